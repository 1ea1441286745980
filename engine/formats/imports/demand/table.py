"""Demand as it is read, before it is given its times and checked as a whole."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.formats.imports.names import LEFT_OUT
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, text_of
from engine.model.demand import Demand
from engine.text import tr

MOST_PASSENGERS = 1e9


@dataclass(frozen=True, eq=False)
class Flows:
    """Passengers between `stations`, which may repeat or be LEFT_OUT. Times may be unknown."""

    stations: list[str]
    origin: Ints
    destination: Ints
    passengers: Floats
    start: Ints | None = None
    end: Ints | None = None

    def demand(self, start: Ints, end: Ints, reading: Reading) -> Demand:
        index = {name: k for k, name in enumerate(dict.fromkeys(filter(None, self.stations)))}
        codes = np.array([index.get(name, -1) for name in self.stations], np.int64)
        origin, destination = codes[self.origin], codes[self.destination]
        kept = (origin >= 0) & (destination >= 0)
        if LEFT_OUT in self.stations:
            reading.left_out += float(self.passengers[~kept].sum())
        pairs = origin[kept], destination[kept]
        return Demand(tuple(index), start[kept], end[kept], *pairs, self.passengers[kept])


def passenger_parser(parse: Callable[[Cell], float]) -> Callable[[Cell], float]:
    def passengers(cell: Cell) -> float:
        if 0 <= (count := parse(cell)) <= MOST_PASSENGERS:
            return count
        raise InputError(tr("{text} cannot be a number of passengers.", text=text_of(cell)))

    return passengers
