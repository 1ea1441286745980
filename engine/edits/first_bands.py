"""Plain service plans to start from."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.edits.band_demand import busiest_load
from engine.model.line import Period
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan, up_path, whole_line
from engine.model.shape import Path
from engine.network.network import network_of

_ROUND_HEADWAY_S = 30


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
    routes = [up_path(scenario, route) or () for route in whole_line(scenario)]
    network, load = network_of(scenario), busiest_load(scenario, routes=routes)
    shortest = _ROUND_HEADWAY_S * math.ceil(network.sections.min_headway_s / _ROUND_HEADWAY_S)
    sections, turn = network.sections, _longest_turn(routes)
    run_s = max(sections.planned_run_s[:, sections.along(p).sections].sum(1).max() for p in routes)

    def headway(period: Period) -> int:
        # Its trains are still on the line in the periods that follow, whose limits then hold.
        met = [p for p in scenario.periods if period.start < p.end and p.start < period.end + run_s]
        longest = min(other.max_headway_s for other in met) / turn
        room = network.unit.capacity * min(other.max_load or 1 for other in met)
        busiest = load.highest(period.start, period.end).max()
        needed = 3600 * room / max(busiest, 1e-9)
        rounded = min(needed, longest) // _ROUND_HEADWAY_S * _ROUND_HEADWAY_S
        return max(1, int(min(max(rounded, shortest), longest)))

    return map(headway, scenario.periods)


def _longest_turn(routes: Sequence[Path]) -> int:
    """The most headways that a section waits for its turn, as trains take the routes in order."""
    users: dict[tuple[int, int], list[int]] = {}
    for place, path in enumerate(routes):
        for section in pairwise(path):
            users.setdefault(section, []).append(place)
    return max(b - a for at in users.values() for a, b in pairwise([*at, at[0] + len(routes)]))
