"""The directed sections of a line, and the routes over them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.scenario import Scenario
from engine.network.seconds import whole_seconds

UP, DOWN = 0, 1
NO_SECTION = -1


class Route(NamedTuple):
    """The stations and the sections between two stations, in the order of travel."""

    direction: int
    stations: Ints
    sections: Ints


@dataclass(frozen=True, eq=False)
class Sections:
    """The tables are [direction, section], but for `km`, which is the same both ways."""

    origin: Ints
    destination: Ints
    km: Floats
    run_s: Floats
    planned_run_s: Ints
    min_headway_s: float

    def __len__(self) -> int:
        return len(self.km)

    @cached_property
    def leaving(self) -> Ints:
        """[direction, station]: the section that starts there, or NO_SECTION at the terminal."""
        leaving = np.full((2, len(self) + 1), NO_SECTION)
        np.put_along_axis(leaving, self.origin, np.arange(len(self)), axis=1)
        return leaving

    @cached_property
    def station_km(self) -> Floats:
        """How far each station is from the first."""
        return np.concatenate([[0.0], np.cumsum(self.km)])

    def route(self, first: int, last: int) -> Route:
        direction, step = (UP, 1) if last > first else (DOWN, -1)
        stations = np.arange(first, last + step, step)
        return Route(direction, stations, self.leaving[direction, stations[:-1]])


def sections_of(scenario: Scenario) -> Sections:
    rows, rates = scenario.stations[:-1], scenario.parameters
    lower = np.arange(len(rows))
    run_s = np.array([[row.run_up_s for row in rows], [row.run_down_s for row in rows]], float)
    return Sections(
        origin=np.array([lower, lower + 1]),
        destination=np.array([lower + 1, lower]),
        km=np.abs(np.diff([station.km for station in scenario.stations])),
        run_s=run_s,
        planned_run_s=np.maximum(
            whole_seconds(run_s * (1 + rates.run_margin)), np.ceil(run_s).astype(np.int64)
        ),
        min_headway_s=rates.min_headway_s,
    )
