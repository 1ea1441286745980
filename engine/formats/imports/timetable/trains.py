"""Trains as a file gives them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from engine.formats.tables.sheet import Sheet, cell_name
from engine.formats.tables.values.times import DAY

_NEAR_MIDNIGHT = 3600


@dataclass(frozen=True)
class Call:
    """A stop, and the row and column of a cell that holds its time."""

    station: str
    arrival: int
    departure: int
    at: tuple[int, int]
    passes: bool = False


@dataclass
class Run:
    sheet: Sheet
    name: str = ""
    duty: str = ""
    unit: str = ""
    pinned: bool = False
    empty: bool = False
    day: str = ""
    calls: list[Call] = field(default_factory=list)
    remarks: dict[str, str] = field(default_factory=dict)  # From headings that have no other use.

    def shift(self, seconds: int) -> None:
        self.calls = [
            replace(c, arrival=c.arrival + seconds, departure=c.departure + seconds)
            for c in self.calls
        ]

    @property
    def place(self) -> str:
        return self.name or cell_name(*self.calls[0].at)


def step(earlier: int, later: int) -> int:
    """The seconds from one time to the next, either of which may be past midnight."""
    return (later - earlier + DAY // 2) % DAY - DAY // 2


def runs_backwards(calls: Sequence[Call]) -> bool:
    return sum(np.sign(step(a.departure, b.departure)) for a, b in pairwise(calls)) < 0


def without_placeholders(calls: Sequence[Call]) -> list[Call]:
    """Some systems write 00:00:00 for no time. It is one only on a train that runs at midnight."""
    times = [time for call in calls for time in (call.arrival, call.departure) if time]
    if any(abs(step(0, time)) <= _NEAR_MIDNIGHT for time in times):
        return list(calls)
    return [
        replace(c, arrival=c.arrival or c.departure, departure=c.departure or c.arrival)
        if not (c.arrival and c.departure)
        else c
        for c in calls
        if c.arrival or c.departure
    ]
