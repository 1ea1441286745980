"""Read a service plan: a row for each route of each band."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError, Problem
from engine.formats.imports.names import LEFT_OUT
from engine.formats.imports.parts.days import keep_one_day
from engine.formats.imports.service.columns import ROLES, service_header, table_of_headways
from engine.formats.imports.service.headways import read_headways
from engine.formats.imports.service.routes import read_calls, read_routes
from engine.formats.imports.service.spans import fill_in_times, read_directions, read_spans
from engine.formats.imports.values import flag_of, is_nothing
from engine.formats.service_rows import ServiceRow, plan_of, routes_of, rows_by_band
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Sheet, is_blank
from engine.model.limits import MAX_BANDS, MAX_CYCLE, MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, ServicePlan
from engine.text import tr


def read_service(sheet: Sheet, reading: Reading, *, unfinished: bool = False) -> ServicePlan:
    """The sheet's plan. An `unfinished` one may be empty, or have bands that do not fit."""
    records = _records(sheet, reading)
    if not len(records) and unfinished:
        return ServicePlan()
    if not len(records):
        raise InputError(records.header_problem(tr("There are no bands under the header.")))
    rows = _rows(records)
    try:
        plan = plan_of(rows, reading.scenario)
    except InputError as error:
        raise InputError(*(_located(p, p.row, records) for p in error.problems)) from None
    for problem in _plan_problems(plan, rows, records):
        if unfinished:
            reading.note(problem.message)
        else:
            reading.refuse(problem)
    reading.raise_problems()
    return plan


def _records(sheet: Sheet, reading: Reading) -> Records:
    header = service_header(sheet, reading.choices)
    records = Records(sheet, header, ROLES, reading, names_suffice=header.has("route"))
    if "headway_s" not in reading.choices.columns and table_of_headways(sheet) == "periods":
        message = tr(
            "This is a table of periods, with the longest headways allowed. Import it as periods. "
            "A service plan gives each band's start, end, headway and routes."
        )
        raise NotRecognised(records.header_problem(message))
    if missing := [role for role in ("start", "headway_s") if not records.has(role)]:
        raise NotRecognised(*map(records.missing, missing))
    records.require(*(("from", "to") if records.has("from") or records.has("to") else ()))
    if len(reading.scenario.stations) < 2:
        raise InputError(sheet.problem(tr("Import the line's stations before the service plan.")))
    records.fill_down("day")
    keep_one_day(records, "start", _repeated_bands(records))
    if len(records) > (limit := MAX_BANDS * MAX_CYCLE):
        raise InputError(sheet.problem(tr("A service plan has at most {n:,} rows.", n=limit)))
    return records


def _repeated_bands(records: Records) -> list[Ints]:
    """The keys of the bands if one comes again, as on a second day; else none.

    Rows with the same start that follow one another are one band's routes.
    """
    keys = [records.columns[role].codes for role in ("start", "direction") if records.has(role)]
    timed = ~records.columns["start"].holds(is_blank)
    starts = [start for start, _ in groupby(keys[0][timed].tolist())]
    return keys if len(set(starts)) < len(starts) else []


def _rows(records: Records) -> list[ServiceRow]:
    """The plan's rows. Records whose route is left out are dropped, so that the two match."""
    later = fill_in_times(records)
    spans, directions = read_spans(records), read_directions(records, later)
    headways, routes = read_headways(records), read_routes(records)
    calls, locks = read_calls(records), records.each("locked", flag_of, False)
    empty = records.columns["headway_s"].holds(is_nothing)
    rows: list[ServiceRow] = []
    for k, (span, direction) in enumerate(zip(spans, directions, strict=True)):
        headway = headways[k] or 0
        if empty[k]:
            band = [row for row in rows if (row.start, row.end) == span]
            if same_way := [row for row in band if row.direction == direction] or band:
                headway = same_way[-1].headway_s
            else:
                records.refuse(tr("The cell is empty, but a headway is needed."), k, "headway_s")
        rows.append(ServiceRow(*span, headway, routes[k], direction, locks[k], calls[k]))
    records.reading.raise_problems()
    wanted = [LEFT_OUT not in (row.ends or ()) for row in rows]
    records.keep(np.array(wanted))
    return [row for row, kept in zip(rows, wanted, strict=True) if kept]


def _plan_problems(
    plan: ServicePlan, rows: list[ServiceRow], records: Records
) -> Iterator[Problem]:
    scenario, bands = records.reading.scenario, rows_by_band(rows)
    for problem in plan.problems(scenario) or _too_many_trips(plan):
        numbers, route, column = bands[problem.row or 0][1], 0, problem.column
        if column == "routes":
            route, column = _route_at_fault(plan, problem, scenario)
            numbers = [k for k in numbers for _ in routes_of(rows[k], scenario)] or numbers
        yield _located(replace(problem, column=column), numbers[route], records)


def _too_many_trips(plan: ServicePlan) -> Iterator[Problem]:
    """The problem, if any, at the band that has most trips."""
    trips = [band.trips for band in plan.bands]
    if sum(trips) > MAX_TRIPS:
        message = tr(
            "The service plan has {count:,.0f} trips, {most:,.0f} of them at this headway; the "
            "limit is {limit:,}.",
            count=sum(trips),
            most=max(trips),
            limit=MAX_TRIPS,
        )
        yield Problem(message, "service", trips.index(max(trips)), "headway_s")


def _route_at_fault(plan: ServicePlan, problem: Problem, scenario: Scenario) -> tuple[int, str]:
    """The first of its band's routes with which the problem appears, and the column to blame."""
    *before, band = plan.bands[: (problem.row or 0) + 1]

    def appears(*routes: NamedRoute) -> bool:
        return problem in ServicePlan((*before, replace(band, routes=routes))).problems(scenario)

    for count, route in enumerate(band.routes):
        if appears(*band.routes[:count], route):
            by_ends = appears(*band.routes[:count], (route[0], route[-1]))
            return count, "routes" if by_ends else "calls"
    return 0, "routes"


def _located(problem: Problem, record: int | None, records: Records) -> Problem:
    role = problem.column
    if role == "routes":
        role = "route" if records.has("route") else "from"
    return records.problem(problem.message, record, role)
