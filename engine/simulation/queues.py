"""Platform queues, from running totals of those who have come and those already taken.

A moment is an interval `i` of `totals` and the `share` of it that has passed. A queue is made of
the columns from `low` to before `high`.
"""

import numpy as np

from engine.arrays import Floats
from engine.compiled import inlined, subroutine


@inlined
def come_by(totals: Floats, i: int, share: float, column: int) -> float:
    """How many passengers of one column have come by that moment."""
    # Unsigned, so that numba need not allow for negative indices.
    now, soon, at = np.uint64(i), np.uint64(i + 1), np.uint64(column)
    return totals[now, at] + share * (totals[soon, at] - totals[now, at])


@inlined
def queue_at(totals: Floats, taken: Floats, low: int, high: int, i: int, share: float) -> float:
    """How many passengers are waiting at that moment."""
    waiting = 0.0
    for column in range(low, high):
        waiting += max(0.0, come_by(totals, i, share, column) - taken[column])
    return waiting


@subroutine
def cut_off(
    totals: Floats, taken: Floats, low: int, high: int, i: int, share: float, room: float
) -> tuple[int, float]:
    """The moment by which exactly `room` of those still waiting had come."""
    while i > 0 and queue_at(totals, taken, low, high, i, 0.0) > room:
        i, share = i - 1, 1.0
    # Within an interval the queue is convex and piecewise linear, so Newton's method is exact.
    for _ in range(high - low + 1):
        waiting = slope = 0.0
        for column in range(low, high):
            people = come_by(totals, i, share, column) - taken[column]
            if people > 0:
                waiting += people
                slope += totals[i + 1, column] - totals[i, column]
        if waiting - room < 1e-10 or slope <= 0:  # Only rounding is left, or nobody comes.
            break
        share = max(0.0, share - (waiting - room) / slope)
    return i, share
