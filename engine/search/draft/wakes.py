"""What each trip leaves behind it: when the line was last used, and who has been taken.

A trip depends on earlier ones only through the wake of the one before. Wakes are never changed, so
drafts share them, and re-pricing stops at the first trip that finds the same wake as before.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import Draft, trips_of
from engine.search.draft.line import Line

OPENING = 0  # The wake that the first trip runs in.
NEVER = -1e9
# Rows of `Wakes.times`: the latest departure from, arrival at and clearing of each platform.
LEFT, REACHED, CLEARED = range(3)
# Rows of `Wakes.queues`: how many are taken, and until when, as a fractional index of time.
TAKEN, UNTIL = range(2)
_DRAFTS_HELD = 4  # The current one, the one saved, and two passes over a trial.


class Wakes(NamedTuple):
    times: Floats  # [wake, row, position]
    queues: Floats  # [wake, row, column of `Groups`]
    closing: Floats  # [wake]: the cost and fault if no trip follows; NaN until asked for.
    unused: Ints  # A stack of wakes, which `height[0]` counts.
    height: Ints
    in_use: Flags
    alighting: Floats  # Room for one trip's passengers by destination.


def new_wakes(line: Line, draft: Draft) -> Wakes:
    size, stations = _DRAFTS_HELD * draft.trips.size + 1, line.stops.shape[1]
    times = np.empty((size, 3, stations))
    queues = np.empty((size, 2, line.groups.people.shape[2]))
    times[OPENING], queues[OPENING] = NEVER, 0
    return Wakes(
        times,
        queues,
        np.full((size, 2), np.nan),
        np.zeros(size, np.int64),
        np.zeros(1, np.int64),
        np.zeros(size, bool),
        np.zeros(stations),
    )


@lean_kernel
def reclaim(wakes: Wakes, one: Draft, other: Draft) -> None:
    """Make every wake unused that neither draft holds."""
    wakes.in_use[:] = False
    for draft in (one, other):
        for direction in range(2):
            for trip in trips_of(draft, direction):
                wakes.in_use[max(trip.wake, OPENING)] = True
    wakes.height[0] = 0
    for wake in range(len(wakes.in_use) - 1, OPENING, -1):
        if not wakes.in_use[wake]:
            wakes.unused[wakes.height[0]] = wake
            wakes.height[0] += 1


@inlined
def take_wake(wakes: Wakes) -> int:
    wakes.height[0] -= 1
    return wakes.unused[wakes.height[0]]


@inlined
def same_wake(wakes: Wakes, one: int, other: int) -> bool:
    if one == other:
        return True
    return _same(wakes.times[one], wakes.times[other]) and _same(
        wakes.queues[one], wakes.queues[other]
    )


@inlined
def copy_wake(wakes: Wakes, source: int, target: int) -> None:
    _copy(wakes.times[source], wakes.times[target])
    _copy(wakes.queues[source], wakes.queues[target])
    wakes.closing[target, 0] = np.nan


@subroutine
def _same(one: Floats, other: Floats) -> bool:
    for row in range(one.shape[0]):
        for column in range(one.shape[1] - 1, -1, -1):  # Delays grow along the line.
            if one[row, column] != other[row, column]:
                return False
    return True


@inlined
def _copy(source: Floats, target: Floats) -> None:
    values, copies = source.flat, target.flat
    for i in range(source.size):
        copies[i] = values[i]
