"""The directed sections of a line, and the routes over them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, Path, Shape
from engine.network.seconds import whole_seconds


class TrackPath(NamedTuple):
    """The stations and the sections between two stations, in the order of travel."""

    direction: int
    stations: Ints
    sections: Ints


@dataclass(frozen=True, eq=False)
class Sections:
    """The tables are [direction, section], but for `km`, which is the same both ways."""

    shape: Shape
    origin: Ints  # The station from which a train enters the section.
    destination: Ints
    km: Floats
    # [passed ends, direction, section]: for a train that calls at both ends, one of them or none.
    fastest_s: Floats
    planned_s: Ints  # The same with the running margin.
    min_headway_s: float
    stop_loss_s: float  # What braking and accelerating add to a train's time at each call.

    def __len__(self) -> int:
        return len(self.km)

    @property
    def run_s(self) -> Floats:
        """The fastest time of a train that calls at both ends."""
        return self.fastest_s[0]

    @property
    def planned_run_s(self) -> Ints:
        return self.planned_s[0]

    @cached_property
    def station_km(self) -> Floats:
        """How far up the line each station lies. On a ring, that is from the first station."""
        km = np.array(self.shape.distances(self.km.tolist()))
        return km - km.min()

    def route(self, first: int, last: int, direction: int | None = None) -> TrackPath:
        """The route along `Shape.path`. Raises LookupError where a train would have to reverse."""
        path = self.shape.path(first, last, direction)
        if path is None and first != last:
            raise LookupError(first, last)
        return (
            self.along(path) if path else TrackPath(DOWN, np.array([first]), np.zeros(0, np.int64))
        )

    def along(self, path: Path) -> TrackPath:
        sections = [self.shape.steps[step][1] for step in pairwise(path)]
        return TrackPath(self.shape.direction_of(path), np.array(path), np.array(sections))


def sections_of(scenario: Scenario) -> Sections:
    rows, parameters, shape = scenario.all_sections, scenario.parameters, scenario.shape
    ends = np.array(shape.links, np.int64).reshape(-1, 2).T
    run_s = np.array([[row.run_up_s for row in rows], [row.run_down_s for row in rows]], float)
    passed_ends = np.arange(3)[:, None, None]
    fastest_s = run_s - parameters.stop_loss_s / 2 * passed_ends
    planned_s = np.maximum(
        whole_seconds(fastest_s * (1 + parameters.run_margin)), np.ceil(fastest_s)
    )
    return Sections(
        shape=shape,
        origin=ends,
        destination=ends[::-1],
        km=np.array([row.km for row in rows], float),
        fastest_s=fastest_s,
        planned_s=planned_s.astype(np.int64),
        min_headway_s=parameters.min_headway_s,
        stop_loss_s=parameters.stop_loss_s,
    )
