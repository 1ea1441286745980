"""The routes of a service plan as they follow changes to the line."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from engine.edits.line.layout import known_shape, through_paths
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, ServicePlan, ring_home, up_path
from engine.model.shape import DOWN, UP, Path


def rerouted(service: ServicePlan, change: Callable[[NamedRoute], NamedRoute]) -> ServicePlan:
    return ServicePlan(
        tuple(replace(band, routes=tuple(map(change, band.routes))) for band in service.bands)
    )


def renamed(service: ServicePlan, new_names: Mapping[str, str]) -> ServicePlan:
    return rerouted(service, lambda route: tuple(new_names.get(name, name) for name in route))


def reversed_directions(service: ServicePlan) -> ServicePlan:
    other = {"up": "down", "down": "up", "both": "both"}
    return ServicePlan(tuple(replace(b, direction=other[b.direction]) for b in service.bands))


def on_new_line(service: ServicePlan, old: Scenario, new: Scenario) -> ServicePlan:
    """A route over the whole line, or a lap, stays one. An express keeps the calls that are left.

    A route that ended at a station which is gone goes on to the next turning station or terminal.
    """
    was, now = known_shape(old), known_shape(new)
    if not (was and now) or (was, old.names) == (now, new.names):
        return service

    def moved(route: NamedRoute) -> NamedRoute:
        path = up_path(old, route) if old.index.keys() >= {*route} else None
        if path is None:
            return route
        fitting = _new_path(path, old, new)
        ends = new.names[fitting[0]], new.names[fitting[-1]]
        if route[0] != old.names[path[0]] and not now.is_ring:
            ends = ends[::-1]
        calls = [name for name in route[1:-1] if new.index.get(name) in fitting[1:-1]]
        first, last = ends
        is_express = len(route) > 2
        return (first, *(calls or [last]), last) if is_express else ends

    return rerouted(service, moved)


def _new_path(path: Path, old: Scenario, new: Scenario) -> Path:
    kept = [new.index[old.names[k]] for k in path if old.names[k] in new.index]
    whole = _closest_through_path(new, kept)
    if not kept or path[0] == path[-1] or (path[0], path[-1]) in old.shape.through_routes:
        return whole
    first, last = (
        kept[end] if old.names[path[end]] in new.index else _next_turning(new, kept[end], direction)
        for end, direction in [(0, DOWN), (-1, UP)]
    )
    # A route over the place where a ring was opened is lost; one between moved stations is not.
    way = UP if old.shape.is_ring or new.shape.is_ring else None
    return new.shape.path(first, last, way) or whole


def _closest_through_path(scenario: Scenario, stations: Sequence[int]) -> Path:
    shape = scenario.shape
    if shape.is_ring:
        lapped = len(stations) > 1 and stations[0] == stations[-1]
        home = stations[0] if lapped else ring_home(scenario)
        return shape.path(home, home, UP) or ()
    return max(through_paths(shape), key=lambda path: len({*path} & {*stations}))


def _next_turning(scenario: Scenario, station: int, direction: int) -> int:
    for _ in scenario.stations:
        if not (onward := scenario.shape.onward[direction][station]):
            break
        station = onward[0]
        if scenario.stations[station].turn_tracks:
            break
    return station
