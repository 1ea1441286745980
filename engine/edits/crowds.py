"""How many people may get on and off one train, judged from the demand with no timetable."""

import math
from functools import lru_cache

import numpy as np

from engine.arrays import Floats
from engine.model.demand import Demand
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario

_MINUTES = LATEST_TIME // 60 + 1


def largest_crowds(scenario: Scenario, headway_s: float, capacity: float) -> Floats:
    """[direction, station]: on and off together, after such a gap at the station's busiest."""
    minutes = min(math.ceil(headway_s / 60), _MINUTES - 1)
    return np.minimum(_busiest(scenario.demand, scenario.names, minutes), capacity).sum(axis=0)


@lru_cache(maxsize=4)
def _busiest(demand: Demand, names: tuple[str, ...], minutes: int) -> Floats:
    """[on or off, direction, station]: the most passengers in any so many minutes."""
    origin, destination = demand.positions(names)
    counted = (origin >= 0) & (destination >= 0) & (origin != destination)
    start, end = demand.start[counted] // 60, -(-demand.end[counted] // 60)
    rate, down = demand.passengers[counted] / (end - start), (destination < origin)[counted]
    shape = (2, len(names), _MINUTES)
    busiest = []
    for station in (origin[counted], destination[counted]):
        row = (down * len(names) + station) * _MINUTES
        rises, falls = (np.bincount(row + time, rate, math.prod(shape)) for time in (start, end))
        totals = (rises - falls).reshape(shape).cumsum(axis=2).cumsum(axis=2)
        totals[..., minutes:] -= totals[..., :-minutes].copy()
        busiest.append(totals.max(axis=2))
    return np.array(busiest, float)
