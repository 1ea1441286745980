"""Least gaps between events, held as arrays."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Flags, Ints
from engine.network.seconds import whole_seconds


class Gaps(NamedTuple):
    """Each `later` event comes at least `least` seconds after its `earlier` one.

    A longest gap is a negative `least`, with the two events exchanged.
    """

    earlier: Ints
    later: Ints
    least: Ints

    def broken_at(self, times: Ints) -> Flags:
        return times[self.later] - times[self.earlier] < self.least

    def only(self, which: Flags | Ints) -> "Gaps":
        return Gaps(self.earlier[which], self.later[which], self.least[which])


class Precedences(NamedTuple):
    """The gaps that one rule demands. `rule` is the name that its conflicts have."""

    rule: str
    gaps: Gaps


def at_least(earlier: ArrayLike, later: ArrayLike, seconds: ArrayLike) -> Gaps:
    """Shortest gaps. Single values are repeated, and `seconds` are rounded up."""
    parts = np.broadcast_arrays(earlier, later, whole_seconds(seconds))
    return Gaps(*(part.ravel().astype(np.int64) for part in parts))


def at_most(earlier: ArrayLike, later: ArrayLike, seconds: ArrayLike) -> Gaps:
    """Longest gaps. Single values are repeated, and `seconds` are rounded down."""
    return at_least(later, earlier, np.negative(seconds))


def joined(parts: Iterable[Gaps]) -> Gaps:
    return Gaps(*map(np.concatenate, zip(at_least([], [], []), *parts, strict=True)))
