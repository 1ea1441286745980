"""Scenarios as a GTFS feed of one route: a service for each, a block for each duty."""

import csv
import io
import math
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError, Problem
from engine.formats.atomic import replacing
from engine.formats.gtfs.feed import id_prefix
from engine.formats.gtfs.writing.agency import Agency
from engine.formats.gtfs.writing.refusals import case_problems, shared_stations, unlocated
from engine.formats.printed.order import default_line_name
from engine.model.clock import format_clock
from engine.model.edition import WEEKDAYS, format_weekdays
from engine.model.line import Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import lay_out
from engine.text import tr

_Rows = Iterator[Sequence[object]]

_AGENCY_ID, _ROUTE_ID, _ONLY_SERVICE_ID = "agency", "line", "service"
_METRO = 1  # As a route_type.
_EXACT = 1  # As a timepoint.
_UNKNOWN_LANGUAGE = "und"


class _Service(NamedTuple):
    """A scenario's part of the feed. `prefix` keeps its trip and block ids from the others'."""

    id: str
    prefix: str
    case: Case
    public: Timetable  # Without the empty runs.


def write_feed(cases: Sequence[Case], agency: Agency, path: str | Path) -> None:
    """Raises one InputError with everything that stands in the way of a valid feed."""
    problems = [*agency.problems(), *case_problems(cases)]
    if names := unlocated(cases):
        message = tr(
            "These stations need a latitude and longitude: {names}.", names=", ".join(names)
        )
        problems.append(Problem(message))
    if problems:
        raise InputError(*problems)
    services, stations = list(_services(cases)), shared_stations(cases)
    stop_ids = {name: f"S{number:03}" for number, name in enumerate(stations, 1)}
    tables = {
        "agency.txt": _agency(agency),
        "routes.txt": _routes(cases),
        "calendar.txt": _calendar(services),
        "stops.txt": _stops(stations.values(), stop_ids),
        "trips.txt": _trips(services),
        "stop_times.txt": _stop_times(services, stop_ids),
    }
    if any(case.edition.version for case in cases):
        tables["feed_info.txt"] = _feed_info(agency, cases)
    with (
        replacing(path) as temporary,
        zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED) as archive,
    ):
        for name, rows in tables.items():
            archive.writestr(name, _csv(rows))


def _services(cases: Sequence[Case]) -> Iterator[_Service]:
    """Several are named after their days, as GTFS advises against ids that are not ASCII."""
    seen = Counter[str]()
    for case in cases:
        public = Timetable(tuple(trip for trip in case.timetable if not trip.empty))
        if len(cases) == 1:
            yield _Service(_ONLY_SERVICE_ID, "", case, public)
        else:
            days = format_weekdays(case.edition.weekdays).replace(",", "+")
            seen[days] += 1
            name = f"{days}-{seen[days]}" if seen[days] > 1 else days
            yield _Service(name, id_prefix(name), case, public)


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    # GTFS allows no tab or line break in a value, and no space around it.
    plain = str.maketrans("\t\r\n", "   ")
    csv.writer(text).writerows([str(v).translate(plain).strip() for v in row] for row in rows)
    return text.getvalue().encode("utf-8", "replace")


def _agency(agency: Agency) -> _Rows:
    yield "agency_id", "agency_name", "agency_url", "agency_timezone"
    yield _AGENCY_ID, agency.agency_name, agency.agency_url, agency.timezone


def _feed_info(agency: Agency, cases: Sequence[Case]) -> _Rows:
    versions = dict.fromkeys(filter(None, (case.edition.version for case in cases)))
    dates = [date for case in cases for date in _dates(case)]
    fields = {
        "feed_publisher_name": agency.agency_name,
        "feed_publisher_url": agency.agency_url,
        "feed_lang": _UNKNOWN_LANGUAGE,
        "feed_version": " / ".join(versions),
        "feed_start_date": min(dates),
        "feed_end_date": max(dates),
    }
    yield list(fields)
    yield list(fields.values())


def _dates(case: Case) -> list[str]:
    """The first and the last, as YYYYMMDD."""
    return [str(date).replace("-", "") for date in (case.edition.start_date, case.edition.end_date)]


def _routes(cases: Sequence[Case]) -> _Rows:
    name = next(filter(None, (case.edition.line_name for case in cases)), "")
    yield "route_id", "agency_id", "route_long_name", "route_type"
    yield _ROUTE_ID, _AGENCY_ID, name or default_line_name(cases[0].scenario), _METRO


def _calendar(services: Sequence[_Service]) -> _Rows:
    yield "service_id", *WEEKDAYS, "start_date", "end_date"
    for service in services:
        days = [int(day in service.case.edition.weekdays) for day in range(len(WEEKDAYS))]
        yield service.id, *days, *_dates(service.case)


def _stops(stations: Iterable[Station], stop_ids: dict[str, str]) -> _Rows:
    yield "stop_id", "stop_name", "stop_lat", "stop_lon"
    for station in stations:
        yield stop_ids[station.name], station.name, f"{station.lat:.7f}", f"{station.lon:.7f}"


def _trips(services: Sequence[_Service]) -> _Rows:
    """Where ids have a prefix, trip_short_name holds the train's own number."""
    header = ("route_id", "service_id", "trip_id", "trip_headsign", "direction_id", "block_id")
    yield *header, *(["trip_short_name"] if len(services) > 1 else [])
    for service_id, prefix, case, public in services:
        directions = lay_out(case.scenario, public).direction.tolist()
        for trip, direction in zip(public, directions, strict=True):
            block = prefix + trip.duty if trip.duty else ""
            row = _ROUTE_ID, service_id, prefix + trip.name, _headsign(trip), direction, block
            yield *row, *([trip.name] if prefix else [])


def _headsign(trip: Trip) -> str:
    """Laps end at the same station both ways, so theirs also name one a quarter round."""
    *calls, last = (name for name in trip.stations if name not in trip.passed)
    if last != calls[0]:
        return last
    return tr(
        "{last} via {station}", last=last, station=calls[math.ceil(len(calls) / 4) % len(calls)]
    )


def _stop_times(services: Sequence[_Service], stop_ids: dict[str, str]) -> _Rows:
    """A station that is passed is listed with its time, as one where nobody gets on or off."""
    header = ("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence")
    any_passes = any(trip.passed for service in services for trip in service.public)
    doors = ("pickup_type", "drop_off_type") if any_passes else ()
    yield *header, "shape_dist_traveled", "timepoint", *doors
    for service in services:
        for trip in service.public:
            trip_id = service.prefix + trip.name
            for i, km in enumerate(_distances(service.case.scenario, trip)):
                clocks = [
                    format_clock(t[i], seconds=True) for t in (trip.arrivals, trip.departures)
                ]
                shut = [int(trip.stations[i] in trip.passed)] * len(doors)
                yield (
                    trip_id,
                    *clocks,
                    stop_ids[trip.stations[i]],
                    i + 1,
                    f"{km:.4f}",
                    _EXACT,
                    *shut,
                )


def _distances(scenario: Scenario, trip: Trip) -> Iterator[float]:
    """In kilometres from the trip's start to each of its stations."""
    path = [scenario.index[name] for name in trip.stations]
    steps = (scenario.shape.steps[here, there] for here, there in pairwise(path))
    return accumulate((scenario.all_sections[section].km for _, section in steps), initial=0.0)
