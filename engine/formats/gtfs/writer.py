"""A plan as a GTFS feed of one route, with a block for each duty and no empty runs."""

import csv
import io
import math
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, pairwise
from pathlib import Path

from engine.circulation.roster import roster_of
from engine.edits.line.layout import terminal_names
from engine.errors import InputError, Problem
from engine.formats.atomic import replacing
from engine.formats.gtfs.calendar import WEEKDAYS
from engine.formats.gtfs.publication import Publication, unlocated
from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.model.service import ring_home
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import lay_out
from engine.text import tr

_Rows = Iterator[Sequence[object]]

_AGENCY, _ROUTE, _SERVICE = "agency", "line", "service"
_METRO = 1


def write_gtfs(
    scenario: Scenario, timetable: Timetable, publication: Publication, path: str | Path
) -> None:
    """Raises one InputError with everything that stands in the way of a valid feed."""
    scenario.require_complete()
    public = Timetable(tuple(trip for trip in timetable if not trip.empty))
    directions = lay_out(scenario, public).direction.tolist()
    problems = [*publication.problems(), *plan_problems(scenario, timetable)]
    if names := unlocated(scenario):
        message = tr(
            "These stations need a latitude and longitude: {names}.", names=", ".join(names)
        )
        problems.append(Problem(message))
    if problems:
        raise InputError(*problems)
    tables = {
        "agency.txt": _agency(publication),
        "routes.txt": _routes(scenario, publication),
        "calendar.txt": _calendar(publication),
        "stops.txt": _stops(scenario),
        "trips.txt": _trips(public, directions),
        "stop_times.txt": _stop_times(scenario, public),
    }
    with replacing(path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, rows in tables.items():
            archive.writestr(name, _csv(rows))


def plan_problems(scenario: Scenario, timetable: Timetable) -> Iterator[Problem]:
    """The few conflicts that make a feed invalid. Others, such as a short headway, do not."""
    trips = timetable.trips
    if not trips:
        yield Problem(tr("There is no timetable to export."))
    elif all(trip.empty for trip in trips):
        yield Problem(tr("Every trip is an empty run, so there is nothing to publish."))
    for trip in (trip for trip in trips if not trip.empty):
        times = list(chain.from_iterable(zip(trip.arrivals, trip.departures, strict=True)))
        if times != sorted(times):
            yield Problem(tr("The times of {trip} run backwards.", trip=trip.name))
    for duty in roster_of(scenario, timetable).duties:
        for one, other in pairwise(trips[row] for row in duty.trips if not trips[row].empty):
            if other.start < one.end:
                message = tr(
                    "Duty {duty} starts {other} before it has finished {trip}.",
                    duty=duty.name,
                    other=other.name,
                    trip=one.name,
                )
                yield Problem(message)


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    # GTFS allows no tab or line break in a value, and no space around it.
    plain = str.maketrans("\t\r\n", "   ")
    csv.writer(text).writerows([str(v).translate(plain).strip() for v in row] for row in rows)
    return text.getvalue().encode("utf-8", "replace")


def _agency(publication: Publication) -> _Rows:
    yield "agency_id", "agency_name", "agency_url", "agency_timezone"
    yield _AGENCY, publication.agency_name, publication.agency_url, publication.timezone


def _routes(scenario: Scenario, publication: Publication) -> _Rows:
    yield "route_id", "agency_id", "route_long_name", "route_type"
    yield _ROUTE, _AGENCY, publication.route_name.strip() or _route_name(scenario), _METRO


def _route_name(scenario: Scenario) -> str:
    if scenario.shape.is_ring:
        return tr("{station} ring", station=scenario.names[ring_home(scenario)])
    return f"{terminal_names(scenario, DOWN)} - {terminal_names(scenario, UP)}"


def _calendar(publication: Publication) -> _Rows:
    days = [int(day in publication.weekdays) for day in range(len(WEEKDAYS))]
    dates = [str(date).replace("-", "") for date in (publication.start_date, publication.end_date)]
    yield "service_id", *WEEKDAYS, "start_date", "end_date"
    yield _SERVICE, *days, *dates


def _stops(scenario: Scenario) -> _Rows:
    yield "stop_id", "stop_name", "stop_lat", "stop_lon"
    for k, station in enumerate(scenario.stations):
        yield _stop_id(k), station.name, f"{station.lat:.7f}", f"{station.lon:.7f}"


def _trips(timetable: Timetable, directions: list[int]) -> _Rows:
    yield "route_id", "service_id", "trip_id", "trip_headsign", "direction_id", "block_id"
    for trip, direction in zip(timetable, directions, strict=True):
        yield _ROUTE, _SERVICE, trip.name, _headsign(trip), direction, trip.duty


def _headsign(trip: Trip) -> str:
    """Laps end at the same station both ways, so theirs also name one early on the way."""
    *calls, last = (name for name in trip.stations if name not in trip.passed)
    if last != calls[0]:
        return last
    return tr(
        "{last} via {station}", last=last, station=calls[math.ceil(len(calls) / 4) % len(calls)]
    )


def _stop_times(scenario: Scenario, timetable: Timetable) -> _Rows:
    """A station that is passed is listed with its time, as one where nobody gets on or off."""
    header = ("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence")
    doors = ("pickup_type", "drop_off_type") if any(trip.passed for trip in timetable) else ()
    yield *header, "shape_dist_traveled", "timepoint", *doors
    for trip in timetable:
        path = [scenario.index[name] for name in trip.stations]
        sections = (scenario.all_sections[scenario.shape.steps[step][1]] for step in pairwise(path))
        for i, km in enumerate(accumulate((section.km for section in sections), initial=0.0)):
            clocks = [format_clock(t[i], seconds=True) for t in (trip.arrivals, trip.departures)]
            shut = [int(trip.stations[i] in trip.passed)] * len(doors)
            yield trip.name, *clocks, _stop_id(path[i]), i + 1, f"{km:.4f}", 1, *shut


def _stop_id(k: int) -> str:
    return f"S{k + 1:03}"
