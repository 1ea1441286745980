"""A service plan as the rows of its table, one a route, and back."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.errors import InputError, Problem
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.text import tr


class ServiceRow(NamedTuple):
    """`ends` are the stations between which the route runs, or None for the whole line."""

    start: int
    end: int
    headway_s: int
    ends: tuple[str, str] | None = None
    direction: str = "both"
    locked: bool = False


def rows_of(plan: ServicePlan, scenario: Scenario) -> list[ServiceRow]:
    """The whole line is spelled out, if the scenario has one."""
    return [
        ServiceRow(band.start, band.end, band.headway_s, ends, band.direction, band.locked)
        for band in plan.bands
        for ends in band.routes or [_whole_line(scenario)]
    ]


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
    routes = tuple(ends for row in rows if (ends := row.ends or whole))
    if len(routes) == 1 and set(routes[0]) == set(whole or ()):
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


def _whole_line(scenario: Scenario) -> tuple[str, str] | None:
    stations = scenario.stations
    return (stations[0].name, stations[-1].name) if len(stations) > 1 else None
