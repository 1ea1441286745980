"""Between which stations the search may run trips."""

from collections.abc import Collection, Iterable
from itertools import permutations

import numpy as np

from engine.errors import InputError
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, up_path, whole_line
from engine.model.shape import UP, Path
from engine.network.network import network_of
from engine.text import phrase, tr

# A `NamedRoute` by station numbers, in the order of an up train. Trips run both ways.
Route = tuple[int, ...]

# Every station where trips may end adds a queue at each platform, and so slows every move.
MAX_SHORT_TURN_STATIONS = 12
MAX_STABLING_PLACES = 8


def full_route(scenario: Scenario) -> Route:
    """The route from end to end of a plain line."""
    return 0, len(scenario.stations) - 1


def through_routes(scenario: Scenario) -> tuple[Route, ...]:
    return tuple(numbered(scenario, route) for route in whole_line(scenario))


def up_path_of(scenario: Scenario, route: Route) -> Path:
    return scenario.shape.path(route[0], route[-1], UP) or ()


def is_express(route: Route) -> bool:
    return len(route) > 2


def express_of(scenario: Scenario, route: Route, calls: Collection[int]) -> Route:
    """The route with only those `calls` that lie on it. With all of them, it is no express."""
    first, *between, last = up_path_of(scenario, route)
    called = [k for k in between if k in calls]
    return (first, last) if called == between else (first, *(called or [last]), last)


def numbered(scenario: Scenario, route: NamedRoute) -> Route:
    """A route by station numbers. It must be one that a train can run."""
    path = up_path(scenario, route) or ()
    ends = path[0], path[-1]
    return express_of(scenario, ends, {scenario.index[n] for n in route}) if route[2:] else ends


def express_calls(scenario: Scenario, options: SearchOptions) -> frozenset[int]:
    for name in options.calls:
        if name not in scenario.index:
            raise InputError(
                tr("Expresses are to call at “{name}”, which is not among the stations.", name=name)
            )
    return frozenset(scenario.index[name] for name in options.calls)


def usable_depots(scenario: Scenario) -> list[int]:
    """The depots that trains can use: coming or going, they hold a track for a dwell."""
    network = network_of(scenario)
    reachable = (network.turning.tracks > 0) | (network.depots.track_hold_s == 0)
    return np.flatnonzero(network.depots.is_depot & reachable).tolist()


def stabling_places(scenario: Scenario) -> list[int]:
    """The stabling places to use: of very many, those that hold most units."""
    depots = network_of(scenario).depots
    largest = sorted(np.flatnonzero(depots.is_stabling).tolist(), key=lambda k: -depots.places[k])
    return sorted(largest[:MAX_STABLING_PLACES])


def routes_to(scenario: Scenario, stations: Iterable[int]) -> set[Route]:
    """The full route, and those between each of `stations` and the terminals."""
    first, last = full_route(scenario)
    routes = {route for k in stations for route in ((first, k), (k, last))}
    return {(first, last)} | {(low, high) for low, high in routes if low < high}


def short_routes(scenario: Scenario, options: SearchOptions) -> set[Route]:
    if not options.short_turns:
        return set()
    if options.routes:
        routes = {_named_route(scenario, *names) for names in options.routes}
    else:
        pairs = permutations(_turning_stations(scenario), 2)
        routes = {route for route in pairs if up_path_of(scenario, route)}
    if scenario.shape.is_ring:
        depot = opening_of(scenario, routes if options.routes else ())
        routes = {route for route in routes if depot not in up_path_of(scenario, route)[1:-1]}
    return routes - {*through_routes(scenario)}


def opening_of(scenario: Scenario, routes: Collection[Route] = ()) -> int:
    """The depot at which a ring's laps start. If possible, no short route runs through it."""
    inside = {k for r in routes if r[0] != r[-1] for k in up_path_of(scenario, r)[1:-1]}
    laps = {route[0] for route in routes if route[0] == route[-1]}
    return min(
        usable_depots(scenario),
        key=lambda k: (k in inside, k not in laps, -scenario.stations[k].depot_units),
        default=0,
    )


def _turning_stations(scenario: Scenario) -> list[int]:
    """The terminals and turning stations; of very many, the depots and an even spread."""
    chosen = {*(k for route in through_routes(scenario) for k in route), *usable_depots(scenario)}
    others = [k for k, s in enumerate(scenario.stations) if s.turn_tracks and k not in chosen]
    rank = {k: i for i, k in enumerate(scenario.shape.order)}
    while others and len(chosen) < MAX_SHORT_TURN_STATIONS + 2:
        furthest = max(others, key=lambda k: min(abs(rank[k] - rank[taken]) for taken in chosen))
        others.remove(furthest)
        chosen.add(furthest)
    return sorted(chosen)


def _named_route(scenario: Scenario, one: str, other: str) -> Route:
    for name in (one, other):
        if name not in scenario.index:
            raise InputError(
                tr("A short route names “{name}”, which is not among the stations.", name=name)
            )
        if not scenario.stations[scenario.index[name]].turn_tracks:
            raise InputError(
                tr("A short route ends at {name}, which has no turning track.", name=name)
            )
    if one == other:
        raise InputError(tr("A short route needs two stations, not {name} twice.", name=one))
    if not up_path(scenario, (one, other)):
        wording = phrase("A short route from {one} to {other} would have to reverse at a junction.")
        raise InputError(tr(wording, one=one, other=other))
    return numbered(scenario, (one, other))
