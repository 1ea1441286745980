"""A band's cycle of routes as a planner writes it: "2 × Northgate, 1 × Central – Airport"."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import TypeVar

from engine.edits.line.layout import known_shape
from engine.errors import InputError
from engine.model.limits import MAX_CYCLE
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, whole_line
from engine.text import tr

Cycle = tuple[NamedRoute, ...]
T = TypeVar("T")

_COUNT = re.compile(r"(\d{1,6})\s*(?:[×*]|[xX]\s)\s*(.+)", re.DOTALL)
_BETWEEN_ITEMS = re.compile(r"[,;，；、]")
_BETWEEN_ENDS = re.compile(r"——|[-–—－~～→↔至到]|\sto\s")
# These are understood whatever the window's language.
_WHOLE_LINE = ("whole line", "lap", "全程", "全线", "大交路", "环线")
_EXPRESS = ("express", "快车")
_NON_STOP = ("non-stop", "nonstop", "直达")


def counted(cycle: Cycle, scenario: Scenario) -> list[tuple[int, NamedRoute]]:
    """Each route with how many trains in a row run it."""
    through = {frozenset(route): route for route in through_routes(scenario)}
    routes = (
        route if len(route) > 2 else through.get(frozenset(route), route)
        for route in cycle or _whole_line(scenario)
    )
    return [(len(list(run)), route) for route, run in groupby(routes)]


def uncounted(runs: Iterable[tuple[int, NamedRoute]], scenario: Scenario) -> Cycle:
    """The reverse of `counted`. A cycle of nothing but the whole line is empty."""
    runs = list(runs)
    if sum(count for count, _ in runs) > MAX_CYCLE:
        raise InputError(tr("A band may repeat at most {limit} routes.", limit=MAX_CYCLE))
    cycle = tuple(route for count, route in runs for _ in range(count))
    merged = counted(cycle, scenario)
    if len(merged) == 1:
        merged = [(1, merged[0][1])]
    return () if merged == counted((), scenario) else cycle


def through_routes(scenario: Scenario) -> Cycle:
    """From terminal to terminal, or a ring's lap from its depot."""
    shape = known_shape(scenario)
    if shape is None or shape.is_ring:
        return _whole_line(scenario)
    return tuple((scenario.names[a], scenario.names[b]) for a, b in shape.through_routes)


def write_cycle(cycle: Cycle, scenario: Scenario) -> str:
    short = {frozenset(route): name for name, route in reversed(_short_names(scenario).items())}

    def written(route: NamedRoute) -> str:
        ends = route[0], route[-1]
        text = short.get(frozenset(ends)) or " – ".join(ends)
        calls = ", ".join(name for name in route if name not in ends) or tr("non-stop")
        return f"{text} {tr('express')} ({calls})" if len(route) > 2 else text

    runs = counted(cycle, scenario)
    if len(runs) < 2:
        return written(runs[0][1]) if runs else tr("whole line")
    return ", ".join(f"{count} × {written(route)}" for count, route in runs)


def read_cycle(text: str, scenario: Scenario) -> Cycle:
    """Stations' names may hold commas, dashes and brackets themselves."""
    runs, rest = _items(text, _Reader(scenario).runs)
    if rest:
        routes = through_routes(scenario) or (("A", "B"),)
        message = tr(
            "“{text}” is not a route of this line. Write “{example}”, or two stations with a dash "
            "between them. Put “2 ×” before a route that comes twice, and “express” with its calls "
            "in brackets after an express.",
            text=rest,
            example=write_cycle(routes[:1], scenario),
        )
        raise InputError(message)
    return uncounted((run for several in runs for run in several), scenario)


def _whole_line(scenario: Scenario) -> Cycle:
    return whole_line(scenario) if known_shape(scenario) else ()


def _short_names(scenario: Scenario) -> dict[str, NamedRoute]:
    """A through route goes by a terminal that no other has."""
    routes = through_routes(scenario)
    if len(routes) == 1:
        return {tr("lap") if routes[0][0] == routes[0][1] else tr("whole line"): routes[0]}
    ends = [name for route in routes for name in route]
    return {name: route for route in routes for name in route[::-1] if ends.count(name) == 1}


class _Reader:
    def __init__(self, scenario: Scenario) -> None:
        names = scenario.names
        self._names = {name.strip().casefold(): name for name in names} | {n: n for n in names}
        self._whole = _whole_line(scenario)
        self._short = _short_names(scenario)
        words = "|".join(map(re.escape, (*_EXPRESS, tr("express"))))
        self._express = re.compile(rf"(?:{words})\s*[(（]", re.IGNORECASE)

    def runs(self, text: str) -> list[tuple[int, NamedRoute]] | None:
        match = _COUNT.fullmatch(text)
        for count, rest in [(1, text), *([(int(match[1]), match[2])] if match else [])]:
            if count and (routes := next(self._routes(rest), None)) is not None:
                return [(count, route) for route in routes]
        return None

    def _station(self, text: str) -> str | None:
        return self._names.get(text.strip()) or self._names.get(text.strip().casefold())

    def _routes(self, text: str) -> Iterator[Cycle]:
        yield from self._stopping(text)
        for word in self._express.finditer(text) if text.endswith((")", "）")) else ():
            listed = text[word.end() : -1].strip()
            calls, rest = _items(listed, self._station)
            if not rest or listed.casefold() in (*_NON_STOP, tr("non-stop").casefold()):
                for routes in self._stopping(text[: word.start()].strip()):
                    yield tuple((a, *(calls or [b]), b) for a, b in routes)

    def _stopping(self, text: str) -> Iterator[Cycle]:
        if route := self._short.get(self._station(text) or ""):
            yield (route,)
        if text.casefold() in (*_WHOLE_LINE, tr("whole line").casefold(), tr("lap").casefold()):
            yield self._whole
        for dash in _BETWEEN_ENDS.finditer(text):
            one, other = self._station(text[: dash.start()]), self._station(text[dash.end() :])
            if one and other:
                yield ((one, other),)


def _items(text: str, read: Callable[[str], T | None]) -> tuple[list[T], str]:
    """The longest start of a list that can be read, and the rest. An item may hold commas."""
    found: dict[int, list[T]] = {0: []}
    for end in [*(mark.start() for mark in _BETWEEN_ITEMS.finditer(text)), len(text)]:
        for start, items in reversed(found.items()):
            part = text[start:end].strip()
            item = read(part) if part else None
            if item is not None or not part:
                found[end + 1] = items if item is None else [*items, item]
                break
    return found[max(found)], text[max(found) :].strip()
