"""Values that are given at evenly spaced knots and run in straight lines between them.

A position is a time counted in cells.
"""

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, kernel, lean_kernel


@inlined
def _between(position: float, knots: int) -> tuple[int, float]:
    """The knot before a position, and how far it is to the next."""
    position = min(max(position, 0.0), knots - 1)
    before = min(int(position), knots - 2)
    return before, position - before


@inlined
def value_at(values: Floats, position: float) -> float:
    """The value at a position. Beyond the first and the last knot it stays level."""
    before, share = _between(position, len(values))
    return values[before] + share * (values[before + 1] - values[before])


@inlined
def add_at(counts: Floats, position: float, amount: float) -> None:
    """Count an amount at the knots on either side of a position, more at the nearer."""
    before, share = _between(position, len(counts))
    counts[before] += amount * (1 - share)
    counts[before + 1] += amount * share


def values_at(values: Floats, cell: int, times: Ints) -> Floats:
    found = np.empty(len(times))
    _values_at(values, 1 / cell, times, found)
    return found


@lean_kernel
def _values_at(values: Floats, per_second: float, times: Ints, found: Floats) -> None:
    for n in range(len(times)):
        found[n] = value_at(values, times[n] * per_second)


@kernel
def count_at_knots(positions: Floats, knots: int) -> Floats:
    counts = np.zeros(knots)
    for position in positions:
        add_at(counts, position, 1.0)
    return counts


def falls(values: Floats) -> Floats:
    """How far the values fall in each cell."""
    return np.maximum(0, -np.diff(values))


def running_total(by_cell: Floats) -> Floats:
    """At each knot, the sum over the cells before it."""
    return np.cumsum(np.insert(by_cell, 0, 0, axis=-1), axis=-1)


def falling_at_most(values: Floats, limits: Floats) -> Floats:
    """The highest values, not above these, that fall by no more than the limit at any step."""
    slack = running_total(limits)
    return np.minimum.accumulate((values + slack)[..., ::-1], axis=-1)[..., ::-1] - slack
