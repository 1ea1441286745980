"""A scenario for a day's trips, with the tracks and depots that they need."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from engine.circulation.duties import build_duties
from engine.circulation.roster import roster_of
from engine.edits.line.equipment import TERMINAL_TRACKS
from engine.formats.inference.expresses import overtaking_notes, with_passing_tracks
from engine.formats.inference.first_last import with_first_and_last
from engine.formats.inference.times.timing import with_times
from engine.model.clock import format_duration
from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Assumed, Timetable, Trip
from engine.simulation.grid import NO_TRIP, lay_out
from engine.text import tr

_MOST_TRACKS = int(fields_of(Station)["turn_tracks"].high)


def derive_operation(
    line: Scenario, trips: Sequence[Trip]
) -> tuple[Scenario, Timetable, list[str]]:
    """A scenario that allows what the trips do, the trips with duties, and notes for the user."""
    timed, whole, notes = with_times(line, trips)
    scenario, timetable = equipped(timed, whole)
    unblocked = sum(not trip.duty for trip in whole)
    notes += [*overtaking_notes(timed, scenario, timetable), *_notes(scenario, unblocked)]
    return scenario, timetable, notes


def equipped(scenario: Scenario, timetable: Timetable) -> tuple[Scenario, Timetable]:
    """The scenario with the tracks, depots and first and last trains that the trips show.

    The timetable comes with the duties for which they are placed.
    """
    if not all(trip.duty for trip in timetable):
        timetable = _with_duties(with_passing_tracks(scenario, timetable), timetable)
    scenario = with_turning_tracks(_with_depots(scenario, timetable), timetable)
    return with_first_and_last(with_passing_tracks(scenario, timetable), timetable), timetable


def _with_duties(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The timetable with duties for trips that have no block, as if every station had a depot."""
    loose = Timetable(tuple(trip for trip in timetable if not trip.duty))
    stations = [
        replace(s, turn_tracks=TERMINAL_TRACKS, depot_units=UNLIMITED) for s in scenario.stations
    ]
    built = build_duties(replace(scenario, stations=tuple(stations)), loose)
    blocks, mark = {trip.duty for trip in timetable}, ""
    while any(mark + label in blocks for trip in built for label in (trip.duty, trip.unit)):
        mark += "X"
    marked = (replace(trip, duty=mark + trip.duty, unit=mark + trip.unit) for trip in built)
    return timetable.with_trips(marked).assuming(Assumed.UNITS)


def _with_depots(scenario: Scenario, timetable: Timetable) -> Scenario:
    """The scenario with a depot wherever a duty starts or ends."""
    stays = roster_of(scenario, timetable).stays
    depots = {stay.station for stay in stays if None in (stay.arriving, stay.leaving)}
    stations = (
        replace(station, depot_units=UNLIMITED if k in depots else 0)
        for k, station in enumerate(scenario.stations)
    )
    return replace(scenario, stations=tuple(stations))


def with_turning_tracks(scenario: Scenario, timetable: Timetable) -> Scenario:
    """The scenario with as many turning tracks as the trains need, and none where they run on."""
    grid = lay_out(scenario, timetable)
    stays = roster_of(scenario, timetable, grid).stays
    ends = {*grid.first[grid.runs_on_from == NO_TRIP], *grid.last[grid.runs_on_into == NO_TRIP]}
    changes: list[Counter[float]] = [Counter() for _ in scenario.stations]
    for stay in stays:
        if stay.end > stay.start:
            changes[stay.station][stay.start] += 1
            changes[stay.station][stay.end] -= 1
    stations, terminals = [], scenario.shape.terminals(UP) + scenario.shape.terminals(DOWN)
    for k, station in enumerate(scenario.stations):
        least = TERMINAL_TRACKS if k in terminals else int(k in ends)
        tracks = max([least, *accumulate(change for _, change in sorted(changes[k].items()))])
        stations.append(replace(station, turn_tracks=min(tracks, _MOST_TRACKS)))
    return replace(scenario, stations=tuple(stations))


def place_notes(scenario: Scenario) -> list[str]:
    """The notes on the turning tracks and on the depots of a line that `equipped` has made."""
    stations = scenario.stations
    return [
        tr(
            "Turning tracks are assumed where trips start or end, as many as they need: "
            "{stations}.",
            stations=", ".join(f"{s.name} ({s.turn_tracks})" for s in stations if s.turn_tracks),
        ),
        tr(
            "A depot without limit is assumed where duties start or end: {stations}.",
            stations=", ".join(station.name for station in stations if station.depot_units),
        ),
    ]


def _notes(scenario: Scenario, unblocked: int) -> Iterator[str]:
    parameters = scenario.parameters
    yield tr(
        "Running times and dwells are the shortest of any passenger trip, and each period's "
        "longest headway is the longest that is run in it."
    )
    if unblocked:
        yield tr(
            "{count:,} trips have no block in the feed, so Railplan links them into duties.",
            count=unblocked,
        )
    if scenario.first_last:
        yield tr(
            "The first and last trains of this timetable become the promised first and last trains."
        )
    yield from place_notes(scenario)
    yield tr(
        "The shortest headway is taken as {headway} and the shortest turnaround as {turnaround}. "
        "Capacity, costs and depot runs are Railplan's defaults, and a feed has no demand.",
        headway=format_duration(parameters.min_headway_s),
        turnaround=format_duration(parameters.min_turnaround_s),
    )
