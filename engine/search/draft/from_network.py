"""Making the kernels' `Line` from a scenario's network."""

import math
from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Flags, Floats, Ints, Records
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.search.draft.groups import destination_groups
from engine.search.draft.line import PROMISE, STOP, Line
from engine.search.draft.runs import Run, pinned_times
from engine.search.draft.terms import costs_of, later_lead, limits_of, periods_of, places_of
from engine.search.routes import Route
from engine.simulation.arrivals import arrivals_of


def line_for(
    scenario: Scenario,
    routes: Collection[Route],
    *,
    kept: Sequence[Run] = (),
    no_turns_at: Collection[int] = (),
    outside_day: bool = False,
    regular: bool = False,
) -> Line:
    """`routes` may be run at will. `kept` are the runs of a warm start, which may have others."""
    network, count = network_of(scenario), len(scenario.stations)
    ends = _ends(network, routes, kept)
    places = places_of(network, scenario.parameters.operator_weight, no_turns_at)
    stops = _running_line(network, ends, places)
    day, terminals = network.day, stops[:, -1]
    round_trip = terminals["offset"].sum() + network.turning.planned_turnaround_s[[0, -1]].sum()
    limits = limits_of(network, round_trip, len(ends))
    limits = limits._replace(outside_day=outside_day, regular=regular)
    trip = (terminals[name].mean() for name in ("running", "offset", "km", "turn_cost"))
    line = Line(
        limits=limits,
        costs=costs_of(scenario, *trip),
        stops=stops,
        dwells=stops["dwell"].copy(),
        periods=periods_of(network),
        period_at=day.period_at(np.arange(day.opens, day.closes + 1)).astype(np.int64),
        promises=_promises(network),
        ends=ends,
        allowed=_allowed(count, routes),
        pins=pinned_times(kept, count),
        arrivals=arrivals_of(scenario),
        groups=destination_groups(scenario, ends),
    )
    return with_lead(line, limits.lead)


def with_dwells(line: Line, dwells: Floats) -> Line:
    """The line with other least dwells, by direction and position."""
    stops = line.stops.copy()
    stops["dwell"] = dwells
    stops["offset"] = _offsets(stops)
    return line._replace(stops=stops, dwells=stops["dwell"].copy())


def with_later_starts(line: Line) -> Line:
    return with_lead(line, later_lead(line.limits, line.periods))


def with_limits(line: Line, **limits: float | bool) -> Line:
    return line._replace(limits=line.limits._replace(**limits))  # type: ignore[arg-type]


def with_lead(line: Line, lead: float) -> Line:
    stops, promises = line.stops.copy(), line.promises
    stops["first_due"] = line.limits.opens + lead
    at = promises["direction"], promises["position"]
    np.minimum.at(stops["first_due"], at, promises["first"])
    np.logical_or.at(stops["promised"], at, promises["first"] < np.inf)
    return with_limits(line._replace(stops=stops), lead=float(lead))


def _ends(network: Network, routes: Collection[Route], kept: Sequence[Run]) -> Ints:
    ends = {0, len(network.names) - 1, *(k for route in routes for k in route)}
    ends |= {k for run in kept for k in run.ends}
    # A last train may have to stop carrying passengers where its promise ends.
    ends |= {promise.towards for promise in network.day.promises if promise.last > -math.inf}
    return np.array(sorted(ends), np.int64)


def _allowed(count: int, routes: Collection[Route]) -> Flags:
    allowed = np.zeros((2, count, count), bool)
    for low, high in routes:
        allowed[UP, low, high] = allowed[DOWN, count - 1 - high, count - 1 - low] = True
    return allowed


def _both_ways(by_station: ArrayLike) -> Floats:
    return np.array([by_station, np.flip(by_station)])


def _running_line(network: Network, ends: Ints, places: Records) -> Records:
    count, sections, platforms = len(network.names), network.sections, network.platforms
    stops, positions = np.array([places, places[::-1]], STOP), np.arange(count)
    for direction, route in enumerate([sections.route(0, count - 1), sections.route(count - 1, 0)]):
        stops["run"][direction, :-1] = sections.planned_run_s[direction, route.sections]
        stops["km"][direction, 1:] = np.cumsum(sections.km[route.sections])
        group_ends = np.flatnonzero(np.isin(route.stations, ends))[1:]
        stops["group"][direction] = np.searchsorted(group_ends, positions)
    stops["running"] = np.cumsum(stops["run"], axis=1) - stops["run"]
    stops["dwell"] = _both_ways(whole_seconds(platforms.planned_dwell_s(0)) * platforms.through)
    stops["longest_dwell"] = _both_ways(np.floor(platforms.max_dwell_s))
    stops["platform_hold"] = _both_ways(platforms.min_dwell_s)
    stops["offset"] = _offsets(stops)
    stops["end"] = _both_ways(np.searchsorted(ends, positions))
    return stops


def _offsets(stops: Records) -> Floats:
    return np.cumsum(stops["run"] + stops["dwell"], axis=1) - stops["run"]


def _promises(network: Network) -> Records:
    last = len(network.names) - 1
    rows = [
        (way, *(last - k if way == DOWN else k for k in (station, towards)), earliest, latest)
        for station, towards, way, earliest, latest in network.day.promises
    ]
    return np.array(rows, PROMISE)
