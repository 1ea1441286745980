"""How early a first train, and how late a last one, can safely be promised."""

import math
from collections.abc import Collection

import numpy as np
from numpy.typing import ArrayLike

from engine.edits.crowds import largest_crowds
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.network.network import Network
from engine.network.seconds import whole_seconds
from engine.network.track import Route

# A last train's time is a round one, which small edits of the line then leave as it is.
_ROUND_S = 300
# Of the journey, for a train that is held behind another.
_SPARE_SHARE = 0.03
_LEAST_SPACING_S = 300


def promisable_times(
    scenario: Scenario, network: Network, stations: Collection[int], terminal: int
) -> dict[int, tuple[int, int]]:
    """First and last departures towards a terminal, for the stations whose day has room for any."""
    day, origin = network.day, len(network.names) - 1 - terminal
    line = network.sections.route(origin, terminal)
    crowds = largest_crowds(scenario, float(day.max_headway_s.max()), network.unit.capacity)
    people = crowds[line.direction]
    # Full trains may have left a backlog, so allow for one more trainload getting on and off.
    backlog = min(network.unit.capacity, people.sum())
    backlog_s = 2 * backlog * network.platforms.planned_per_passenger_s
    # An empty run may lie outside the service day, but not after 48:00.
    arrive_by = min(day.closes, LATEST_TIME - _depot_run_s(network, terminal))
    times = {}
    for k, first in _first_departures(network, line, stations, people).items():
        journey_s = ride_s(network, network.sections.route(k, terminal), people)
        latest = arrive_by - journey_s * (1 + _SPARE_SHARE) - backlog_s
        if first <= (last := math.floor(latest / _ROUND_S) * _ROUND_S):
            times[k] = first, last
    return times


def ride_s(network: Network, route: Route, people: ArrayLike) -> int:
    """With every margin, if so many get on and off at each station."""
    dwells = whole_seconds(network.platforms.planned_dwell_s(people))
    runs = network.sections.planned_run_s[route.direction, route.sections]
    return int(runs.sum() + dwells[route.stations[1:-1]].sum())


def _first_departures(
    network: Network, line: Route, stations: Collection[int], people: ArrayLike
) -> dict[int, int]:
    """At opening, unless the train behind starts so close that this station must wait for it."""
    origin, *between, _ = line.stations.tolist()
    opens, dwells = network.day.opens, network.platforms.planned_dwell_s(people)
    spacing_s = max(_LEAST_SPACING_S, 2 * network.sections.min_headway_s)
    # No empty run can set out before 00:00.
    ready = math.ceil(_depot_run_s(network, origin) / _ROUND_S) * _ROUND_S
    firsts, behind = {origin: max(opens, ready)}, origin
    for k in (k for k in between if k in stations):
        route = network.sections.route(behind, k)
        reachable = ready + ride_s(network, network.sections.route(origin, k), 0) + spacing_s
        if ride_s(network, route, 0) >= spacing_s and reachable <= opens:
            firsts[k], behind = opens, k
        else:
            leaves = firsts[behind] + ride_s(network, route, people) + dwells[k]
            firsts[k] = math.ceil(leaves / 60) * 60
    return firsts


def _depot_run_s(network: Network, station: int) -> int:
    """Time enough for an empty run, either way, between a station and the nearest depot."""
    depots = network.depots
    if depots.is_depot[station] or not depots.is_depot.any():
        return 0
    routes = [
        network.sections.route(*ends)
        for depot in np.flatnonzero(depots.is_depot).tolist()
        for ends in [(depot, station), (station, depot)]
    ]
    runs_s = np.reshape([ride_s(network, route, 0) for route in routes], (-1, 2)).max(axis=1)
    return int(runs_s.min() + network.turning.planned_turnaround_s[station] + depots.exit_s.max())
