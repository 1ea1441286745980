"""Values that are given at evenly spaced knots and run in straight lines between them."""

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, kernel


@inlined
def between(position: float, knots: int) -> tuple[int, float]:
    """The knot before a position that is counted in cells, and how far it is to the next."""
    position = min(max(position, 0.0), knots - 1)
    before = min(int(position), knots - 2)
    return before, position - before


@kernel
def values_at(values: Floats, cell: int, times: Ints) -> Floats:
    """Beyond the first and the last knot they stay level."""
    found, per_second = np.empty(len(times)), 1 / cell
    for n in range(len(times)):
        i, share = between(times[n] * per_second, len(values))
        found[n] = values[i] + share * (values[i + 1] - values[i])
    return found


@kernel
def count_at_knots(positions: Floats, knots: int) -> Floats:
    """Each position counts at the knots on either side of it, the more the nearer it is."""
    counts = np.zeros(knots)
    for position in positions:
        i, share = between(position, knots)
        counts[i] += 1 - share
        counts[i + 1] += share
    return counts


def falls(values: Floats) -> Floats:
    """By how much they fall in each cell."""
    return np.maximum(0, -np.diff(values))


def running_total(by_cell: Floats) -> Floats:
    """At each knot, the sum over the cells before it."""
    return np.cumsum(np.insert(by_cell, 0, 0, axis=-1), axis=-1)


def falling_at_most(values: Floats, limits: Floats | float) -> Floats:
    """The highest values, not above these, that fall by no more than the limit in any cell."""
    slack = running_total(np.broadcast_to(limits, values[..., 1:].shape))
    return np.minimum.accumulate((values + slack)[..., ::-1], axis=-1)[..., ::-1] - slack
