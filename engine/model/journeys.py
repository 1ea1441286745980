"""The legs in which passengers make their journeys."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.demand import Demand
from engine.model.line import Section
from engine.model.shape import DOWN, UP, Shape

# Rides are sums of decimal fractions, so a tie is found with this much tolerance.
_SAME_RIDE_S = 1e-9


class Leg(NamedTuple):
    """A part of a journey that one train can run."""

    direction: int
    origin: int
    destination: int
    later_s: float  # How long after the journey's start its passengers come to the platform.
    km: float
    ride_s: float  # At the fastest, calling everywhere.
    non_stop_s: float  # At the fastest, calling nowhere.


class RideTimes(NamedTuple):
    """All that the way of a journey depends on."""

    shape: Shape
    sections: tuple[Section, ...]
    shortest_dwell_s: tuple[float, ...]
    stop_loss_s: float
    transfer_s: float

    def legs_from(self, origin: int) -> dict[int, tuple[Leg, ...]]:
        """Each journey's legs, by destination. It has several if it reverses at a junction.

        On a ring it goes the faster way, and up on a tie.
        """
        best: dict[int, tuple[Leg, ...]] = {}
        for first_direction in (UP, DOWN):
            ways: list[tuple[int, int, tuple[Leg, ...]]] = [
                (origin, there, (self._leg(origin, there, 0),))
                for there in self.shape.onward[first_direction][origin]
            ]
            for before, here, legs in ways:
                if here not in best or legs[0].ride_s < best[here][0].ride_s - _SAME_RIDE_S:
                    best[here] = legs
                neighbours = (k for way in self.shape.onward for k in way[here])
                ways += [
                    (here, k, self._extended(legs, k))
                    for k in neighbours
                    if k not in (before, origin)
                ]
        return best

    def _leg(self, here: int, there: int, later_s: float) -> Leg:
        direction, number = self.shape.steps[here, there]
        section = self.sections[number]
        run_s = section.run_up_s if direction == UP else section.run_down_s
        return Leg(direction, here, there, later_s, section.km, run_s, run_s)

    def _extended(self, legs: tuple[Leg, ...], there: int) -> tuple[Leg, ...]:
        last = legs[-1]
        step = self._leg(last.destination, there, last.later_s + last.ride_s + self.transfer_s)
        if step.direction != last.direction:
            return *legs, step
        return *legs[:-1], last._replace(
            destination=there,
            km=last.km + step.km,
            ride_s=last.ride_s + self.shortest_dwell_s[step.origin] + step.ride_s,
            non_stop_s=last.non_stop_s - self.stop_loss_s + step.ride_s,
        )


class DemandLegs(NamedTuple):
    """One entry for each leg of each row of the demand that goes from one station to another."""

    row: Ints
    direction: Ints
    origin: Ints
    destination: Ints
    later_s: Floats


@lru_cache(maxsize=2)
def legs_of_demand(demand: Demand, names: tuple[str, ...], times: RideTimes) -> DemandLegs:
    """The legs of every row. A row that names an unknown station has none."""
    origin, destination = demand.positions(names)
    rows = np.flatnonzero((origin >= 0) & (destination >= 0) & (origin != destination))
    pair = origin[rows] * len(names) + destination[rows]
    pairs = np.flatnonzero(np.bincount(pair)).tolist()
    by_origin = {k: times.legs_from(k) for k in {one // len(names) for one in pairs}}
    journeys = [by_origin[one // len(names)][one % len(names)] for one in pairs]
    table = [leg for legs in journeys for leg in legs]
    counts = np.zeros(len(names) ** 2, np.int64)
    counts[pairs] = [len(legs) for legs in journeys]
    # Each row's legs are a run of the table, and these runs are put end to end.
    each = counts[pair]
    entries = np.repeat(np.cumsum(counts)[pair] - np.cumsum(each), each) + np.arange(each.sum())
    return DemandLegs(
        row=rows.repeat(each),
        direction=np.array([leg.direction for leg in table], np.int64)[entries],
        origin=np.array([leg.origin for leg in table], np.int64)[entries],
        destination=np.array([leg.destination for leg in table], np.int64)[entries],
        later_s=np.array([leg.later_s for leg in table], float)[entries],
    )
