"""Between which stations the search may run trips."""

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from engine.errors import InputError
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.network.network import network_of
from engine.text import tr

# Two station numbers, the lower first. Trips run both ways.
Route = tuple[int, int]

# Every station where trips may end adds a queue at each platform, and so slows every move.
MAX_SHORT_TURN_STATIONS = 12
MAX_STABLING_PLACES = 8


def full_route(scenario: Scenario) -> Route:
    return 0, len(scenario.stations) - 1


def usable_depots(scenario: Scenario) -> list[int]:
    """The depots that trains can use: coming or going, they hold a track for a dwell."""
    network = network_of(scenario)
    reachable = (network.turning.tracks > 0) | (network.depots.track_hold_s == 0)
    return np.flatnonzero(network.depots.is_depot & reachable).tolist()


def stabling_places(scenario: Scenario) -> list[int]:
    """Of very many, those that hold most units."""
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
        routes = set(combinations(_turning_stations(scenario), 2))
    return routes - {full_route(scenario)}


def _turning_stations(scenario: Scenario) -> list[int]:
    """The terminals and turning stations; of very many, the depots and an even spread."""
    first, last = full_route(scenario)
    chosen = {first, last, *usable_depots(scenario)}
    others = [k for k, s in enumerate(scenario.stations) if s.turn_tracks and k not in chosen]
    while others and len(chosen) < MAX_SHORT_TURN_STATIONS + 2:
        furthest = max(others, key=lambda k: min(abs(k - taken) for taken in chosen))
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
    low, high = sorted((scenario.index[one], scenario.index[other]))
    return low, high
