"""How many people may get on and off one train, judged from the demand with no timetable."""

import math
from functools import lru_cache

import numpy as np

from engine.arrays import Floats
from engine.model.demand import Demand
from engine.model.journeys import RideTimes, legs_of_demand
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario

_MINUTES = LATEST_TIME // 60 + 1


def largest_crowds(scenario: Scenario, headway_s: float, capacity: float) -> Floats:
    """[direction, station]: on and off together, after such a gap at the station's busiest."""
    minutes = min(math.ceil(headway_s / 60), _MINUTES - 1)
    busiest = _busiest(scenario.demand, scenario.names, scenario.ride_times, minutes)
    return np.minimum(busiest, capacity).sum(axis=0)


@lru_cache(maxsize=4)
def _busiest(demand: Demand, names: tuple[str, ...], times: RideTimes, minutes: int) -> Floats:
    """[on or off, direction, station]: the most passengers in any so many minutes."""
    rows, direction, origin, destination, later_s = legs_of_demand(demand, names, times)
    start, end = demand.start[rows] // 60, -(-demand.end[rows] // 60)
    rate, later = demand.passengers[rows] / (end - start), (later_s // 60).astype(np.int64)
    start, end = (np.minimum(minute + later, _MINUTES - 1) for minute in (start, end))
    shape = (2, len(names), _MINUTES)
    busiest = []
    for station in (origin, destination):
        row = (direction * len(names) + station) * _MINUTES
        rises, falls = (np.bincount(row + time, rate, math.prod(shape)) for time in (start, end))
        totals = (rises - falls).reshape(shape).cumsum(axis=2).cumsum(axis=2)
        totals[..., minutes:] -= totals[..., :-minutes].copy()
        busiest.append(totals.max(axis=2))
    return np.array(busiest, float)
