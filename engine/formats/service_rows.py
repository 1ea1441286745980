"""A service plan as the rows of its table, one a route, and back."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.edits.line.layout import known_shape
from engine.errors import InputError, Problem
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, NamedRoute, ServicePlan, up_path, whole_line
from engine.text import tr


class ServiceRow(NamedTuple):
    """`ends` are the stations between which the route runs, or None for the whole line.

    `calls` are an express's, which may name its ends too. With None it calls everywhere.
    """

    start: int
    end: int
    headway_s: int
    ends: tuple[str, str] | None = None
    direction: str = "both"
    locked: bool = False
    calls: tuple[str, ...] | None = None


def rows_of(plan: ServicePlan, scenario: Scenario) -> list[ServiceRow]:
    """The rows of all bands. The whole line is spelled out, if the scenario has one."""
    return [row for band in plan.bands for row in rows_of_band(band, scenario)]


def rows_of_band(band: Band, scenario: Scenario) -> list[ServiceRow]:
    row = ServiceRow(band.start, band.end, band.headway_s, None, band.direction, band.locked)
    return [
        row._replace(ends=(one, other), calls=_between(calls, one, other) if calls else None)
        for one, *calls, other in band.routes or _whole_line(scenario)
    ] or [row]


def routes_of(row: ServiceRow, scenario: Scenario) -> tuple[NamedRoute, ...]:
    """The row's route, or several if it stands for the whole of a line with branches."""
    ends = (row.ends,) if row.ends else _whole_line(scenario)
    if row.calls is None:
        return ends
    ways = {route: _way(route, scenario) for route in ends}
    # A call that is on no route's way stays in them all, and the plan's problems then name it.
    off_route = [name for name in row.calls if not any(name in way for way in ways.values())]
    routes = []
    for (one, other), way in ways.items():
        calls = _between([*(name for name in way if name in row.calls), *off_route], one, other)
        routes.append((one, *(calls or [one]), other))
    return tuple(routes)


def plan_of(rows: Sequence[ServiceRow], scenario: Scenario) -> ServicePlan:
    """A Problem's `row` counts `rows`. Whether the bands fit together is not checked."""
    bands, problems = [], []
    for direction, numbers in rows_by_band(rows):
        try:
            bands.append(_band([rows[k] for k in numbers], direction, scenario))
        except InputError as error:
            problems += [
                Problem(p.message, "service", numbers[0], p.column) for p in error.problems
            ]
        else:
            problems += _disagreements(bands[-1], rows, numbers)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return ServicePlan(tuple(bands))


def rows_by_band(rows: Sequence[ServiceRow]) -> list[tuple[str, list[int]]]:
    """For each band of `plan_of`, its direction and the numbers of its rows.

    Rows with the same times are one band, or one each way if any of them holds one way only.
    """
    one_way = {(row.start, row.end) for row in rows if row.direction != "both"}
    bands: dict[tuple[int, int, str], list[int]] = {}
    for number, row in enumerate(rows):
        split = row.direction == "both" and (row.start, row.end) in one_way
        for direction in DIRECTIONS if split else (row.direction,):
            bands.setdefault((row.start, row.end, direction), []).append(number)
    return [(direction, numbers) for (*_, direction), numbers in bands.items()]


def _band(rows: Sequence[ServiceRow], direction: str, scenario: Scenario) -> Band:
    whole = _whole_line(scenario)
    routes = tuple(route for row in rows for route in routes_of(row, scenario))
    if list(map(sorted, routes)) == list(map(sorted, whole)):
        routes = ()  # So that the band follows the line when that is extended.
    first = rows[0]
    locked = any(row.locked for row in rows)
    return Band(first.start, first.end, first.headway_s, routes, direction, locked)


def _disagreements(band: Band, rows: Sequence[ServiceRow], numbers: list[int]) -> Iterator[Problem]:
    for number in numbers:
        if rows[number].headway_s != band.headway_s:
            message = tr(
                "The band {band} has a headway of {one} s in its first row and {other} s here. "
                "Give all its rows the time between trains on the stretch that they share.",
                band=band.label,
                one=band.headway_s,
                other=rows[number].headway_s,
            )
            yield Problem(message, "service", number, "headway_s")


def _whole_line(scenario: Scenario) -> tuple[NamedRoute, ...]:
    return whole_line(scenario) if known_shape(scenario) else ()


def _way(route: NamedRoute, scenario: Scenario) -> list[str]:
    """The route's stations in order; none if no train can run it."""
    if not known_shape(scenario) or not set(route) <= scenario.index.keys():
        return []
    names = [scenario.names[k] for k in up_path(scenario, route) or ()]
    return names if route[0] in names[:1] else names[::-1]


def _between(calls: Sequence[str], one: str, other: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for name in calls if name not in (one, other)))
