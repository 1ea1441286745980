"""The first and last trains that a line can promise, and keeping them right as it changes."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from engine.edits.crowds import largest_crowds
from engine.errors import InputError, Problem
from engine.model.clock import format_clock
from engine.model.limits import LATEST_TIME
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.network.track import Route
from engine.text import tr

Promises = tuple[FirstLast, ...]

# A suggested time is a round one, which small edits of the line then leave as it is.
_ROUND_S = 300
# Of the journey, for a train that is held behind another.
_SPARE_SHARE = 0.03


def suggested(scenario: Scenario, stations: Collection[str]) -> Promises:
    """From these stations to each terminal: at opening, and as late as is sure to arrive in time.

    The times are empty while the line or its day is unfinished.
    """
    names, network = scenario.names, _network(scenario)
    ends = (len(names) - 1, 0)
    pairs = [(k, end) for k, name in enumerate(names) if name in stations for end in ends]
    return tuple(
        FirstLast(names[k], names[end], *(_times(scenario, network, k, end) if network else ()))
        for k, end in pairs
        if k != end
    )


def fill_in(scenario: Scenario, stations: Collection[str]) -> Promises:
    """The table with the suggested rows, each in place of any for the same two stations."""
    require_line_and_day(scenario)
    fresh = {(row.station, row.towards): row for row in suggested(scenario, stations)}
    rows = [fresh.get((row.station, row.towards), row) for row in scenario.first_last]
    return tuple(dict.fromkeys([*rows, *fresh.values()]))


def has_line_and_day(scenario: Scenario) -> bool:
    return _network(scenario) is not None


def require_line_and_day(scenario: Scenario) -> None:
    if not has_line_and_day(scenario):
        raise InputError(tr("Finish the stations and the periods first."))


def blank_promise(
    line: Sequence[str], taken: Iterable[FirstLast], station: str | None = None
) -> FirstLast:
    """A row with no times, towards a terminal: from `station`, or the first that has none yet."""
    if len(line) < 2:
        raise InputError(tr("Enter the stations first."))
    stations = [station] if station else [line[0], line[-1], *line[1:-1]]
    pairs = [(name, end) for name in stations for end in (line[-1], line[0]) if name != end]
    used = {(row.station, row.towards) for row in taken}
    return FirstLast(*next((pair for pair in pairs if pair not in used), pairs[0]))


def impossible_promises(scenario: Scenario) -> Iterator[Problem]:
    """The times that no timetable can keep, even with nobody on board."""
    network, index = _network(scenario), scenario.index
    if network is None:
        return
    for row, promise in enumerate(scenario.first_last):
        if promise.first is not None and promise.first < scenario.opens:
            message = tr(
                "The first train from {station} cannot leave before service starts at {opens}.",
                station=promise.station,
                opens=format_clock(scenario.opens),
            )
            yield Problem(message, "first_last", row, "first")
        ends = {index.get(promise.station), index.get(promise.towards)}
        if promise.last is None or None in ends or len(ends) < 2:
            continue
        route = network.sections.route(index[promise.station], index[promise.towards])
        latest = scenario.closes - _ride_s(network, route, 0)
        if promise.last > latest:
            message = tr(
                "The last train from {station} must leave by {latest} to reach {towards} before "
                "service ends at {closes}. Promise an earlier one, or end the day later.",
                station=promise.station,
                latest=format_clock(latest // 60 * 60),
                towards=promise.towards,
                closes=format_clock(scenario.closes),
            )
            yield Problem(message, "first_last", row, "last")


def renamed(promises: Iterable[FirstLast], names: Mapping[str, str]) -> Promises:
    return tuple(
        replace(
            row,
            station=names.get(row.station, row.station),
            towards=names.get(row.towards, row.towards),
        )
        for row in promises
    )


def without_stations(
    promises: Iterable[FirstLast], line: Sequence[str], gone: Collection[str]
) -> Promises:
    """Trains towards a station that is gone now go to the last one left on their way there."""
    kept = []
    for row in promises:
        if row.station in gone:
            continue
        if row.towards not in gone:
            kept.append(row)
        elif row.station in line:
            here, there = line.index(row.station), line.index(row.towards)
            way_back = (line[k] for k in range(there, here, -1 if there > here else 1))
            if towards := next((name for name in way_back if name not in gone), None):
                kept.append(replace(row, towards=towards))
    return tuple(kept)


def _network(scenario: Scenario) -> Network | None:
    """Of the line and its day alone. None while they are unfinished."""
    line = Scenario(scenario.stations, scenario.periods, parameters=scenario.parameters)
    return None if line.problems else network_of(line)


def _times(
    scenario: Scenario, network: Network, station: int, towards: int
) -> tuple[int | None, int | None]:
    day, route = network.day, network.sections.route(station, towards)
    crowds = largest_crowds(scenario, float(day.max_headway_s.max()), network.unit.capacity)
    ride_s = _ride_s(network, route, crowds[route.direction]) * (1 + _SPARE_SHARE)
    # Full trains may have left a backlog, so allow for one more trainload getting on and off.
    backlog = min(network.unit.capacity, crowds[route.direction].sum())
    ride_s += 2 * backlog * network.platforms.planned_per_passenger_s
    # An empty run may lie outside the service day, but not before 00:00 or after 48:00.
    first = max(day.opens, math.ceil(_depot_run_s(network, station) / _ROUND_S) * _ROUND_S)
    arrive_by = min(day.closes, LATEST_TIME - _depot_run_s(network, towards))
    last = math.floor((arrive_by - ride_s) / _ROUND_S) * _ROUND_S
    return (first, last) if first <= last else (None, None)


def _ride_s(network: Network, route: Route, people: ArrayLike) -> int:
    """With every margin, if so many get on and off at each station."""
    dwells = whole_seconds(network.platforms.planned_dwell_s(people))
    runs = network.sections.planned_run_s[route.direction, route.sections]
    return int(runs.sum() + dwells[route.stations[1:-1]].sum())


def _depot_run_s(network: Network, station: int) -> int:
    """Time enough for an empty run, either way, between a station and the nearest depot."""
    depots = np.flatnonzero(network.depots.is_depot)
    if not depots.size or station in depots:
        return 0
    along = np.cumsum([0, *network.sections.planned_run_s.max(axis=0)])
    turn_s = network.turning.planned_turnaround_s.max()
    return int(np.abs(along[depots] - along[station]).min() + turn_s)
