"""Trains as a file gives them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from engine.formats.inference.shape.courses import Pattern
from engine.formats.tables.sheet import Position, Sheet
from engine.formats.tables.values.times import HOUR, clock_difference

LONGEST_SECTION_S = 20 * 60  # After a longer gap, the next time is another train's.
_NEAR_MIDNIGHT = HOUR


@dataclass(frozen=True)
class Call:
    """A stop, and the row and column of a cell that holds its time."""

    station: str
    arrival: int
    departure: int
    at: Position
    passes: bool = False


@dataclass
class Train:
    """A grid's column, or the rows with one trip's name. It may yet prove to be several trips."""

    sheet: Sheet
    name: str = ""
    duty: str = ""
    unit: str = ""
    pinned: bool = False
    empty: bool = False
    day: str = ""  # As the file marks it, such as Mon-Fri.
    calls: list[Call] = field(default_factory=list)
    remarks: dict[str, str] = field(default_factory=dict)  # By label, from headings with no use.

    def shift(self, seconds: int) -> None:
        self.calls = [
            replace(c, arrival=c.arrival + seconds, departure=c.departure + seconds)
            for c in self.calls
        ]

    @property
    def start(self) -> int:
        return self.calls[0].departure

    @property
    def stations(self) -> Pattern:
        return stations_of(self.calls)

    @property
    def place(self) -> str:
        """What a note calls it: its name, or else its first cell."""
        return self.name or self.sheet.reference(self.calls[0].at)


def stations_of(calls: Iterable[Call]) -> Pattern:
    return tuple(call.station for call in calls)


def times_of(calls: Iterable[Call]) -> list[int]:
    """Each arrival and departure in turn."""
    return [time for call in calls for time in (call.arrival, call.departure)]


def retimed(calls: Sequence[Call], times: Sequence[int]) -> list[Call]:
    """The calls at other times, which are in the order of `times_of`."""
    pairs = zip(calls, times[::2], times[1::2], strict=True)
    return [replace(call, arrival=a, departure=d) for call, a, d in pairs]


def runs_backwards(calls: Sequence[Call]) -> bool:
    return sum(np.sign(clock_difference(a.departure, b.departure)) for a, b in pairwise(calls)) < 0


def without_placeholders(calls: Sequence[Call]) -> list[Call]:
    """The calls without the 00:00:00 that some systems write for no time.

    It is a time only on a train that runs at midnight.
    """
    times = filter(None, times_of(calls))
    if any(abs(clock_difference(0, time)) <= _NEAR_MIDNIGHT for time in times):
        return list(calls)
    return [
        replace(c, arrival=c.arrival or c.departure, departure=c.departure or c.arrival)
        if not (c.arrival and c.departure)
        else c
        for c in calls
        if c.arrival or c.departure
    ]
