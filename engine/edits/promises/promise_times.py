"""How early a first train, and how late a last one, can safely be promised."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from numpy.typing import ArrayLike

from engine.edits.line.layout import through_paths
from engine.edits.promises.crowds import largest_crowds
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import DOWN, Path
from engine.network.network import Network
from engine.network.seconds import whole_seconds
from engine.network.track import TrackPath

# A last train's time is a round one, which small edits of the line then leave as it is.
_ROUND_S = 300
# The share of its journey that a last train has to spare, in case it is held behind another.
_SPARE_SHARE = 0.03
_LEAST_SPACING_S = 300

Departures = dict[int, float]  # Of one train, by station.


def promisable_times(
    scenario: Scenario, network: Network, stations: Collection[int], direction: int
) -> dict[tuple[int, int], tuple[int, int]]:
    """First and last departures, by station and the end of the route, where the day has room.

    The routes are those from terminal to terminal, or a ring's lap. Their trains are kept apart
    wherever they share the track.
    """
    shape, home = scenario.shape, ring_home(scenario)
    lap = shape.path(home, home, direction)
    paths = [lap] if lap else through_paths(shape, direction)
    headway_s, line = float(network.day.max_headway_s.max()), replace(scenario, first_last=())
    people = largest_crowds(line, headway_s, network.unit.capacity)[direction]
    # A ring's laps use one depot both ways, so the down train lets the up train go first.
    depot_s = network.depots.headway_s[home] if lap and direction == DOWN else 0
    gives_way_s = math.ceil(depot_s / _ROUND_S) * _ROUND_S
    opens, closes = network.day.opens + gives_way_s, network.day.closes - gives_way_s
    firsts = _first_departures(network, paths, stations, people, opens)
    lasts = _last_departures(network, paths, stations, people, closes)
    times: dict[tuple[int, int], tuple[int, int]] = {}
    for path, earliest, latest in zip(paths, firsts, lasts, strict=True):
        for k in (k for k in earliest if earliest[k] <= latest[k]):
            first, last = times.get((k, path[-1]), (earliest[k], latest[k]))
            times[k, path[-1]] = min(first, earliest[k]), max(last, latest[k])
    return times


def ride_s(network: Network, route: TrackPath, people: ArrayLike) -> int:
    """The ride with every margin, if so many `people` get on and off at each station."""
    dwells = whole_seconds(network.platforms.planned_dwell_s(people))
    runs = network.sections.planned_run_s[route.direction, route.sections]
    return int(runs.sum() + dwells[route.stations[1:-1]].sum())


def _first_departures(
    network: Network,
    paths: Sequence[Path],
    stations: Collection[int],
    people: ArrayLike,
    opens: int,
) -> list[dict[int, int]]:
    """For each path, its first departures by station.

    They are at opening, unless another train is so close that this one must follow it, or be it.
    """
    dwells = network.platforms.planned_dwell_s(people)
    spacing_s, along = _spacing_s(network), network.sections.along
    # No empty run can set out before 00:00.
    ready = [math.ceil(_depot_run_s(network, path[0]) / _ROUND_S) * _ROUND_S for path in paths]
    trains: list[list[Departures]] = []
    firsts = []
    for path, earliest in zip(paths, ready, strict=True):
        others = [train for of_route in trains for train in of_route]
        tried = (_departures_of(network, path, start) for start in count(max(opens, earliest), 60))
        trains.append([next(train for train in tried if _apart(train, others, spacing_s))])
        firsts.append({path[0]: int(trains[-1][0][path[0]])})
    for path, earliest, own, times in zip(paths, ready, trains, firsts, strict=True):
        others, behind = [t for of_route in trains if of_route is not own for t in of_route], 0
        for place, k in enumerate(path[1:-1], 1):
            if k not in stations:
                continue
            route, train = (
                along(path[behind : place + 1]),
                _departures_of(network, path[place:], opens),
            )
            reachable = earliest + ride_s(network, along(path[: place + 1]), 0) + spacing_s
            clear = ride_s(network, route, 0) >= spacing_s and _apart(train, others, spacing_s)
            if clear and reachable <= opens:
                times[k], behind = opens, place
                own.append(train)
            else:
                leaves = times[path[behind]] + ride_s(network, route, people) + dwells[k]
                times[k] = math.ceil(leaves / 60) * 60
    return firsts


def _last_departures(
    network: Network,
    paths: Sequence[Path],
    stations: Collection[int],
    people: ArrayLike,
    closes: int,
) -> Iterator[dict[int, int]]:
    """For each path, its last departures by station.

    They are in time for closing, or so much sooner that other routes' last trains can follow.
    """
    # Full trains may have left a backlog, so allow for one more trainload getting on and off.
    backlog = min(network.unit.capacity, np.sum(people))
    backlog_s = 2 * backlog * network.platforms.planned_per_passenger_s
    trains: list[Departures] = []
    for path in paths:
        # An empty run may lie outside the service day, but not after 48:00.
        arrive_by = min(closes, LATEST_TIME - _depot_run_s(network, path[-1]))
        journeys_s = {
            k: ride_s(network, network.sections.along(path[place:]), people) * (1 + _SPARE_SHARE)
            for place, k in enumerate(path[:-1])
            if k in stations or not place
        }
        for sooner_s in count(backlog_s, _ROUND_S):
            latest = {k: arrive_by - sooner_s - journey_s for k, journey_s in journeys_s.items()}
            lasts = {k: math.floor(time / _ROUND_S) * _ROUND_S for k, time in latest.items()}
            # For the stations further on, it may have to leave later than the round time.
            both = [_departures_of(network, path, times[path[0]]) for times in (lasts, latest)]
            if all(_apart(train, trains, _spacing_s(network)) for train in both):
                trains += both
                yield lasts
                break


def _spacing_s(network: Network) -> float:
    """The gap kept between promised trains. Those of different branches may share a depot."""
    depot_s = network.depots.headway_s.max() if network.sections.shape.junctions else 0
    return float(max(_LEAST_SPACING_S, 2 * network.sections.min_headway_s, depot_s))


def _departures_of(network: Network, path: Path, start: float) -> Departures:
    """An unloaded train's departures. That from the last station is as if it went on."""
    route = network.sections.along(path)
    runs = network.sections.planned_run_s[route.direction, route.sections]
    dwells = whole_seconds(network.platforms.planned_dwell_s(0))[route.stations[1:]]
    onward = dict(zip(path[1:], (start + np.cumsum(runs + dwells)).tolist(), strict=True))
    return onward | {path[0]: start}


def _apart(train: Departures, others: Sequence[Departures], spacing_s: float) -> bool:
    return all(abs(train[k] - one[k]) >= spacing_s for one in others for k in train.keys() & one)


def _depot_run_s(network: Network, station: int) -> int:
    """Time enough for an empty run, either way, between a station and the nearest depot."""
    depots, sections = network.depots, network.sections
    if depots.is_depot[station] or not depots.is_depot.any():
        return 0
    turnaround_s = network.turning.planned_turnaround_s
    # From a depot on another branch, a train may have to go to the far terminal to turn.
    runs_s = [
        sections.planned_run_s.sum()
        + 2 * network.platforms.planned_dwell_s(0).sum()
        + turnaround_s.max()
    ]
    for depot in np.flatnonzero(depots.is_depot).tolist():
        if path := sections.shape.path(depot, station):
            runs_s.append(max(ride_s(network, sections.along(p), 0) for p in (path, path[::-1])))
    return int(min(runs_s) + turnaround_s[station] + depots.exit_s.max())
