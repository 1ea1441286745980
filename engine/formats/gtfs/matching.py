"""A feed's trips for a scenario that has the line already: which routes, and at which stations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.errors import InputError, Problem
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.reader import GtfsTrips
from engine.formats.imports.names import LEFT_OUT, StationNames, name_key, suggestion
from engine.formats.imports.timetable.trips.conversion import note_misfits, with_all_stations
from engine.formats.imports.timetable.trips.duties import with_duties
from engine.formats.imports.timetable.trips.line import with_room_for_expresses
from engine.formats.inference.shape.courses import course_of
from engine.formats.tables.reading import Reading
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.text import tr

_MOST_ROUTES_TRIED = 100
_LEAST_SHARED = 0.5  # Of the scenario's stations, for routes to be its line.
_LEAST_ON_THE_LINE = 0.9  # Of a further route's stations, for it to be a part of that line.


def matching_routes(feed: Feed, stations: tuple[str, ...]) -> tuple[str, ...]:
    """The route whose stations are most like these, and those that are branches or expresses of
    it. Empty if the feed does not have the line."""
    routes = [route for route in feed.routes if route.rail] or feed.routes
    calls = feed.stop_names([route.id for route in routes[:_MOST_ROUTES_TRIED]])
    known = {name_key(station): station for station in stations}
    found = {name: known.get(name_key(name), "") for names in calls.values() for name in names}
    if len(set(found.values())) <= _LEAST_SHARED * len(stations):  # Slower, so only if need be.
        found = {name: station or suggestion(name, stations) for name, station in found.items()}
    shared = {route: {found[name] for name in names} - {""} for route, names in calls.items()}
    on_line = {r: sum(bool(found[n]) for n in names) / len(names) for r, names in calls.items()}
    ranked = sorted(calls, key=lambda route: -len(shared[route]) * on_line[route])
    chosen = ranked[:1] + [route for route in ranked[1:] if on_line[route] >= _LEAST_ON_THE_LINE]
    covered = set[str]().union(*(shared[route] for route in chosen))
    return tuple(chosen) if len(covered) >= max(2, _LEAST_SHARED * len(stations)) else ()


def onto_line(read: GtfsTrips, reading: Reading) -> tuple[Scenario, Timetable]:
    """The trips on the line of `reading.scenario`, with duties.

    The scenario changes only if expresses need what it lacks.
    """
    scenario, stations = reading.scenario, _matched(read.line.names, reading)
    renamed = list(_renamed(read.trips, stations))
    fitting = [trip for trip in renamed if course_of(scenario, trip.stations)]
    if not fitting:
        raise InputError(tr("None of these trips runs on the scenario's line."))
    reading.notes += read.notes
    kept = {trip.name for trip in fitting}
    note_misfits([trip.name for trip in read.trips if trip.name not in kept], reading)
    timetable = Timetable(tuple(with_all_stations(fitting, reading)))
    scenario = with_room_for_expresses(scenario, timetable, reading)
    return scenario, with_duties(scenario, timetable, reading)


def _matched(names: Sequence[str], reading: Reading) -> dict[str, str]:
    matcher, stations, problems = StationNames(reading), {}, list[Problem]()
    for name in names:
        try:
            stations[name] = matcher.station(name)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return stations


def _renamed(trips: Sequence[Trip], stations: dict[str, str]) -> Iterator[Trip]:
    for trip in trips:
        stops = [k for k, name in enumerate(trip.stations) if stations[name] != LEFT_OUT]
        if len(stops) > 1:
            yield replace(
                trip,
                stations=tuple(stations[trip.stations[k]] for k in stops),
                arrivals=tuple(trip.arrivals[k] for k in stops),
                departures=tuple(trip.departures[k] for k in stops),
                passed=tuple(stations[name] for name in trip.passed),
            )
