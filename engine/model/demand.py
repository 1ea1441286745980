"""Who wants to travel, between which stations and when."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError, Problem
from engine.model.limits import LATEST_TIME, MAX_DEMAND_ROWS
from engine.text import tr

DemandRow = tuple[int, int, str, str, float]

_COLUMNS = ("start", "end", "origin", "destination", "passengers")
_MOST_PASSENGERS = 1e9
_FAULTS_LISTED = 1000


def whole_people(passengers: float) -> str:
    """A count for a message. One that would round to 0 is told from none."""
    return "<1" if passengers > 0 and not round(passengers) else f"{passengers:,.0f}"


def _no_rows() -> Ints:
    return np.zeros(0, np.int64)


@dataclass(frozen=True, eq=False)
class Demand:
    """Rows of passengers who arrive evenly from `start` to `end`. Rows add up.

    `origin` and `destination` index `stations`, the demand's own list of names. Demand is
    `estimated` if any of it was worked out from counts of entries and exits, and not observed.
    """

    stations: tuple[str, ...] = ()
    start: Ints = field(default_factory=_no_rows)
    end: Ints = field(default_factory=_no_rows)
    origin: Ints = field(default_factory=_no_rows)
    destination: Ints = field(default_factory=_no_rows)
    passengers: Floats = field(default_factory=lambda: np.zeros(0))
    estimated: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "stations", tuple(self.stations))
        for name in _COLUMNS:
            column = np.array(getattr(self, name), float if name == "passengers" else np.int64)
            column.flags.writeable = False
            object.__setattr__(self, name, column)
        if {getattr(self, name).shape for name in _COLUMNS} != {(self.start.size,)}:
            raise InputError(tr("The demand's columns differ in length."))
        if len(self) > MAX_DEMAND_ROWS:
            raise InputError(tr("Demand may have at most {limit:,} rows.", limit=MAX_DEMAND_ROWS))
        if problems := list(self._problems()):
            raise InputError(*problems)

    @classmethod
    def from_rows(cls, rows: Iterable[DemandRow]) -> Self:
        """Each row is (start, end, origin, destination, passengers), with stations by name."""
        codes: dict[str, int] = {}
        coded = [
            (start, end, codes.setdefault(a, len(codes)), codes.setdefault(b, len(codes)), count)
            for start, end, a, b, count in rows
        ]
        columns = zip(_COLUMNS, zip(*coded, strict=True), strict=False)
        arrays: dict[str, Any] = {name: np.array(column) for name, column in columns}
        return cls(tuple(codes), **arrays)

    def rows(self) -> Iterator[DemandRow]:
        columns = (getattr(self, name).tolist() for name in _COLUMNS)
        for start, end, origin, destination, count in zip(*columns, strict=True):
            yield start, end, self.stations[origin], self.stations[destination], count

    def __len__(self) -> int:
        return len(self.start)

    def __eq__(self, other: object) -> bool:
        """The same rows in the same order, however the stations are numbered."""
        if self is other:
            return True
        if not isinstance(other, Demand) or len(self) != len(other):
            return False
        if self.estimated != other.estimated:
            return False
        mine = (self.start, self.end, self.passengers, *self.positions(self.stations))
        theirs = (other.start, other.end, other.passengers, *other.positions(self.stations))
        return all(np.array_equal(a, b) for a, b in zip(mine, theirs, strict=True))

    def __hash__(self) -> int:
        return len(self)

    def __add__(self, other: "Demand") -> "Demand":
        names = tuple(dict.fromkeys(self.stations + other.stations))
        mine = (self.start, self.end, *self.positions(names), self.passengers)
        theirs = (other.start, other.end, *other.positions(names), other.passengers)
        start, end, origin, destination, passengers = (
            np.concatenate(pair) for pair in zip(mine, theirs, strict=True)
        )
        estimated = self.estimated or other.estimated
        return Demand(names, start, end, origin, destination, passengers, estimated)

    @property
    def total(self) -> float:
        return float(self.passengers.sum())

    def positions(self, names: Sequence[str]) -> tuple[Ints, Ints]:
        """Each row's origin and destination as indices into `names`; -1 where it is not there."""
        index = {name: k for k, name in enumerate(names)}
        lookup = np.array([index.get(name, -1) for name in self.stations], np.int64)
        return lookup[self.origin], lookup[self.destination]

    def where(self, keep: Flags) -> "Demand":
        columns = {name: getattr(self, name)[keep] for name in _COLUMNS}
        return replace(self, estimated=self.estimated and bool(keep.any()), **columns)

    def renamed(self, new_names: Mapping[str, str]) -> "Demand":
        return replace(self, stations=tuple(new_names.get(name, name) for name in self.stations))

    def _problems(self) -> Iterator[Problem]:
        count, known = self.passengers, len(self.stations)
        unknown = tr("The row names no station.")
        faults = [
            ("start", self.start < 0, tr("The interval starts before the service day's midnight.")),
            ("end", self.end <= self.start, tr("The interval must end after it starts.")),
            ("end", self.end > LATEST_TIME, tr("The interval ends later than 48:00.")),
            ("origin", (self.origin < 0) | (self.origin >= known), unknown),
            ("destination", (self.destination < 0) | (self.destination >= known), unknown),
            (
                "passengers",
                ~((count >= 0) & (count <= _MOST_PASSENGERS)),
                tr("Passengers must be a number from 0 to {most:,.0f}.", most=_MOST_PASSENGERS),
            ),
        ]
        for column, faulty, message in faults:
            for row in np.flatnonzero(faulty)[:_FAULTS_LISTED].tolist():
                yield Problem(message, "demand", row, column)
