"""Demand as it is read, before it is given its times and checked as a whole."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError
from engine.formats.imports.names import Gate, name_key
from engine.formats.imports.parts.choice import Chosen
from engine.formats.imports.parts.divisions import combined
from engine.formats.tables.sheet import Cell, text_of
from engine.model.demand import Demand
from engine.model.limits import LATEST_TIME
from engine.text import tr

MOST_PASSENGERS = 1e9


@dataclass(frozen=True, eq=False)
class Flows:
    """Passengers between `gates`, which may repeat or be left out. Times may be unknown.

    The `day` is empty for a table that holds just one.
    """

    gates: Sequence[Gate]
    origin: Ints
    destination: Ints
    passengers: Floats
    start: Ints | None = None
    end: Ints | None = None
    day: str = ""
    estimated: bool = False

    def where(self, rows: Flags | Ints) -> "Flows":
        return replace(
            self,
            origin=self.origin[rows],
            destination=self.destination[rows],
            passengers=self.passengers[rows],
            start=None if self.start is None else self.start[rows],
            end=None if self.end is None else self.end[rows],
        )

    def by_day(self, chosen: Chosen) -> list["Flows"]:
        days = ((self.where(part.rows), part) for part in chosen.parts())
        return [
            replace(flows if part.weight == 1 else flows.summed(part.weight), day=part.name)
            for flows, part in days
        ]

    def summed(self, weight: float = 1.0) -> "Flows":
        """The flows times `weight`, with one row for each time and pair, in that order."""
        times = () if self.start is None or self.end is None else (self.start, self.end)
        numbers = combined(*times, self.origin, self.destination)
        examples = np.zeros(numbers.max(initial=-1) + 1, np.int64)
        examples[numbers] = np.arange(len(numbers))
        passengers = np.bincount(numbers, self.passengers).astype(float) * weight
        return replace(self.where(examples), passengers=passengers)

    @property
    def left_out(self) -> Flags:
        """The rows of the stations that the user chose to do without."""
        gone = np.array([not gate.station for gate in self.gates], bool)
        return gone[self.origin] | gone[self.destination]

    @property
    def off_the_line(self) -> Flags:
        """The rows that would join the line and leave it at one and the same station."""
        station = _numbers([gate.station for gate in self.gates])
        name = _numbers([name_key(gate.name) for gate in self.gates])
        same = station[self.origin] == station[self.destination]
        return same & (name[self.origin] != name[self.destination]) & ~self.left_out

    def demand(self) -> Demand:
        """The flows as demand on the line. Those without times are given a second at midnight."""
        names = tuple(dict.fromkeys(gate.station for gate in self.gates if gate.station))
        index = {name: k for k, name in enumerate(names)}
        codes = np.array([index.get(gate.station, -1) for gate in self.gates], np.int64)
        kept = self.where(~self.left_out & ~self.off_the_line)
        start = np.zeros(len(kept.passengers), np.int64)
        end = start + 1
        if kept.start is not None and kept.end is not None:
            access = np.array([gate.access_s for gate in self.gates], np.int64)[kept.origin]
            access = np.clip(LATEST_TIME - kept.end, 0, access)
            start, end = kept.start + access, kept.end + access
        pairs = codes[kept.origin], codes[kept.destination]
        return Demand(names, start, end, *pairs, kept.passengers, self.estimated)


def _numbers(names: list[str]) -> Ints:
    index: dict[str, int] = {}
    return np.array([index.setdefault(name, len(index)) for name in names], np.int64)


def passenger_parser(parse: Callable[[Cell], float]) -> Callable[[Cell], float]:
    """The parser, made to refuse a number that cannot be a count of passengers."""

    def passengers(cell: Cell) -> float:
        if 0 <= (count := parse(cell)) <= MOST_PASSENGERS:
            return count
        raise InputError(tr("{text} cannot be a number of passengers.", text=text_of(cell)))

    return passengers
