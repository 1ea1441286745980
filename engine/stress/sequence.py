"""An order of the events in which each comes after all those that it waits for."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.compiled import lean_kernel
from engine.precedences.events import ABSENT
from engine.precedences.gaps import Gaps


class _Waits(NamedTuple):
    """Event e is waited for by `followers[starts[e] : starts[e + 1]]`."""

    starts: Ints
    followers: Ints
    unmet: Ints  # By event: how many it still waits for. Negative once it has its place.


def in_sequence(gaps: Gaps, times: Ints, before: Ints) -> Ints:
    """`before` is, by event, the same unit's event before it, or ABSENT.

    Only a plan with conflicts has trains that wait for each other in a circle. The event that is
    planned first then goes ahead, though never ahead of its own unit's earlier ones.
    """
    by_earlier, count = np.argsort(gaps.earlier, kind="stable"), len(times)
    starts = np.searchsorted(gaps.earlier[by_earlier], np.arange(count + 1))
    waits = _Waits(starts, gaps.later[by_earlier], np.bincount(gaps.later, minlength=count))
    sequence = np.empty(count, np.int64)
    _fill(waits, np.argsort(times, kind="stable"), before, sequence)
    return sequence


@lean_kernel
def _fill(waits: _Waits, by_time: Ints, before: Ints, sequence: Ints) -> None:
    """Kahn's method, with `sequence` as its queue."""
    unmet, placed, oldest = waits.unmet, 0, 0
    for event in by_time:
        if unmet[event] == 0:
            sequence[placed], unmet[event] = event, -1
            placed += 1
    for done in range(len(sequence)):
        if done == placed:
            while unmet[by_time[oldest]] < 0:
                oldest += 1
            event = by_time[oldest]
            while before[event] != ABSENT and unmet[before[event]] >= 0:
                event = before[event]
            sequence[placed], unmet[event] = event, -1
            placed += 1
        for gap in range(waits.starts[sequence[done]], waits.starts[sequence[done] + 1]):
            follower = waits.followers[gap]
            unmet[follower] -= 1
            if unmet[follower] == 0:
                sequence[placed], unmet[follower] = follower, -1
                placed += 1
