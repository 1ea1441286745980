"""A band's cycle of routes: as a planner writes it, and as it follows changes to the line."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from engine.errors import InputError
from engine.model.limits import MAX_CYCLE
from engine.model.line import Station
from engine.model.service import ServicePlan
from engine.text import tr

Route = tuple[str, str]
Cycle = tuple[Route, ...]

_COUNT = re.compile(r"(\d{1,6})\s*(?:[×*]|[xX]\s)\s*(.+)", re.DOTALL)
_BETWEEN_ROUTES = re.compile(r"[,;，；、]")
_BETWEEN_ENDS = re.compile(r"——|[-–—－~～→↔至到]|\sto\s")
_WHOLE_LINE = ("whole line", "全程", "全线", "大交路")


def whole_line(names: Sequence[str]) -> Route:
    return (names[0], names[-1]) if names else ("", "")


def counted(cycle: Cycle, names: Sequence[str]) -> list[tuple[int, Route]]:
    """Each route with how many trains in a row run it."""
    whole = whole_line(names)
    routes = (whole if set(route) == set(whole) else route for route in cycle or (whole,))
    return [(len(list(run)), route) for route, run in groupby(routes)]


def cycle_of(runs: Iterable[tuple[int, Route]], names: Sequence[str]) -> Cycle:
    """The reverse of `counted`. A cycle of nothing but the whole line is empty."""
    runs = list(runs)
    if sum(count for count, _ in runs) > MAX_CYCLE:
        raise InputError(tr("A band may repeat at most {limit} routes.", limit=MAX_CYCLE))
    cycle = tuple(route for count, route in runs for _ in range(count))
    return () if all(set(route) == set(whole_line(names)) for route in cycle) else cycle


def write_cycle(cycle: Cycle, names: Sequence[str]) -> str:
    """Such as "2 × whole line, 1 × Central – Harbour"."""
    runs = [
        (count, tr("whole line") if route == whole_line(names) else " – ".join(route))
        for count, route in counted(cycle, names)
    ]
    return runs[0][1] if len(runs) == 1 else ", ".join(f"{n} × {text}" for n, text in runs)


def read_cycle(text: str, names: Sequence[str]) -> Cycle:
    """Stations' names may hold commas and dashes themselves."""
    known = {name.strip().casefold(): name for name in names} | {name: name for name in names}
    runs: list[tuple[int, Route]] = []
    start = 0
    for end in [*(mark.start() for mark in _BETWEEN_ROUTES.finditer(text)), len(text)]:
        part = text[start:end].strip()
        run = next(_readings(part, known, whole_line(names)), None)
        if run:
            runs.append(run)
        if run or not part:
            start = end + 1
    if start < len(text):
        message = tr(
            "“{text}” is not a route of this line. Write two stations with a dash between them, "
            "or “whole line”, and put “2 ×” before a route that comes twice.",
            text=text[start:].strip(),
        )
        raise InputError(message)
    return cycle_of(runs, names)


def renamed(service: ServicePlan, new_names: Mapping[str, str]) -> ServicePlan:
    return _rerouted(service, lambda r: (new_names.get(r[0], r[0]), new_names.get(r[1], r[1])))


def with_terminals(service: ServicePlan, old: Sequence[str], new: Sequence[str]) -> ServicePlan:
    """A route over the whole line stays one when the line gets other ends."""
    was, now = set(whole_line(old)), whole_line(new)
    if len(new) < 2 or was == set(now):
        return service
    return _rerouted(service, lambda route: now if set(route) == was else route)


def without_stations(
    service: ServicePlan, line: Sequence[Station], gone: Collection[str]
) -> ServicePlan:
    """A route that ended at one of them goes on to the next turning station, or to the terminal."""
    place = {station.name: k for k, station in enumerate(line)}
    kept = [k for k, station in enumerate(line) if station.name not in gone]
    turning = [k for k in kept if line[k].turn_tracks]

    def extended(route: Route) -> Route:
        if len(kept) < 2 or not place.keys() >= set(route) or set(route).isdisjoint(gone):
            return route
        low, high = sorted(place[name] for name in route)
        if low not in kept:
            low = max((k for k in turning if k < low), default=kept[0])
        if high not in kept:
            high = min((k for k in turning if k > high), default=kept[-1])
        low, high = (low, high) if low < high else (kept[0], kept[-1])
        return line[low].name, line[high].name

    return _rerouted(service, extended)


def reversed_directions(service: ServicePlan) -> ServicePlan:
    other = {"up": "down", "down": "up", "both": "both"}
    return ServicePlan(tuple(replace(b, direction=other[b.direction]) for b in service.bands))


def _rerouted(service: ServicePlan, change: Callable[[Route], Route]) -> ServicePlan:
    return ServicePlan(
        tuple(replace(band, routes=tuple(map(change, band.routes))) for band in service.bands)
    )


def _readings(text: str, known: Mapping[str, str], whole: Route) -> Iterator[tuple[int, Route]]:
    match = _COUNT.fullmatch(text)
    for count, route in [(1, text), *([(int(match[1]), match[2])] if match else [])]:
        if count and route.casefold() in (*_WHOLE_LINE, tr("whole line").casefold()):
            yield count, whole
        for dash in _BETWEEN_ENDS.finditer(route) if count else ():
            ends = route[: dash.start()].strip(), route[dash.end() :].strip()
            one, other = (known.get(end) or known.get(end.casefold()) for end in ends)
            if one and other:
                yield count, (one, other)
