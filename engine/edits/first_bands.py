"""The demand that a service plan must carry, and plain plans to start from."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.limits import LATEST_TIME
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.network.network import network_of
from engine.network.track import DOWN, UP

STEP_S = 300
_ROUND_HEADWAY_S = 30


class BusiestLoad(NamedTuple):
    """`per_hour` is [direction, step of STEP_S from midnight]."""

    per_hour: Floats

    def highest(self, start: float, end: float) -> Floats:
        """By direction."""
        steps = self.per_hour[:, int(start // STEP_S) : math.ceil(end / STEP_S)]
        return np.max(steps, axis=1, initial=0)


def busiest_load(scenario: Scenario, stretch: tuple[int, int] | None = None) -> BusiestLoad:
    """Passengers an hour on the busiest section, on the clock of the bands.

    Each counts at the time when their train passes the start of the shared `stretch`.
    """
    network, demand, count = network_of(scenario), scenario.demand, len(scenario.stations)
    origin, destination = demand.positions(scenario.names)
    start, end = (np.clip(t, scenario.opens, scenario.closes) for t in (demand.start, demand.end))
    rate = demand.passengers * 3600 / (demand.end - demand.start)
    steps, per_hour = LATEST_TIME // STEP_S, []
    dwell_s = np.array([station.min_dwell_s for station in scenario.stations[1:]])
    for direction, timed_at in zip((UP, DOWN), stretch or (0, count - 1), strict=True):
        sign = 1 if direction == UP else -1
        along = np.cumsum([0, *(network.sections.planned_run_s[direction] + dwell_s)])
        rows = np.flatnonzero(sign * (destination - origin) > 0)
        lead = sign * (along - along[timed_at])[origin[rows]]
        low, high = (pick(origin[rows], destination[rows]) for pick in (np.minimum, np.maximum))
        changes = np.zeros((steps + 2) * count)
        for times, change in [(start, rate[rows]), (end, -rate[rows])]:
            step, late = np.divmod(np.clip((times[rows] - lead) / STEP_S, 0, steps), 1)
            for at, share in [(step.astype(int), 1 - late), (step.astype(int) + 1, late)]:
                for station, boards in [(low, 1), (high, -1)]:
                    weights = boards * change * share
                    changes += np.bincount(at * count + station, weights, len(changes))
        loads = changes.reshape(-1, count).cumsum(axis=0).cumsum(axis=1)
        per_hour.append(loads[:steps].max(axis=1).round(6).clip(0))
    return BusiestLoad(np.array(per_hour))


def one_band(scenario: Scenario) -> ServicePlan:
    """The whole day at the headway that its busiest period needs."""
    headway = min(_headways(scenario))
    return ServicePlan((Band(scenario.opens, scenario.closes, headway),))


def bands_by_period(scenario: Scenario) -> ServicePlan:
    """Periods in a row that need the same headway share a band."""
    bands: list[Band] = []
    for period, headway in zip(scenario.periods, _headways(scenario), strict=True):
        if bands and bands[-1].headway_s == headway:
            bands[-1] = replace(bands[-1], end=period.end)
        else:
            bands.append(Band(period.start, period.end, headway))
    return ServicePlan(tuple(bands))


def _headways(scenario: Scenario) -> Iterable[int]:
    """For each period, the longest round one that carries its demand and keeps its limit."""
    scenario.require_complete()
    network, load = network_of(scenario), busiest_load(scenario)
    shortest = _ROUND_HEADWAY_S * math.ceil(network.sections.min_headway_s / _ROUND_HEADWAY_S)
    run_s = network.sections.planned_run_s.sum(axis=1).max()

    def headway(period: Period) -> int:
        # Its trains are still on the line in the periods that follow, whose limits then hold.
        met = [p for p in scenario.periods if period.start < p.end and p.start < period.end + run_s]
        longest = min(other.max_headway_s for other in met)
        room = network.unit.capacity * min(other.max_load or 1 for other in met)
        busiest = load.highest(period.start, period.end).max()
        needed = 3600 * room / max(busiest, 1e-9)
        rounded = min(needed, longest) // _ROUND_HEADWAY_S * _ROUND_HEADWAY_S
        return max(1, int(min(max(rounded, shortest), longest)))

    return map(headway, scenario.periods)
