"""Taking trips out of service and into it, and running their trains from and to a depot."""

from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from engine.edits.timetable.dwells import lengthen_stops
from engine.edits.timetable.names import fresh_names, fresh_trip_name
from engine.edits.timetable.passing import set_call
from engine.edits.timetable.runs import direction_of, duty_of, run_of
from engine.edits.timetable.times import events_of_run, with_events
from engine.edits.timetable.trips import delete_trips, new_trip, part_of, set_empty
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP, opposite
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of


class Berth(NamedTuple):
    """A depot or stabling place that an empty run of `run_s` can link with one end of a trip."""

    station: int
    is_stabling: bool
    turns: bool  # Otherwise the one trip runs on into the other.
    run_s: int


def switch_service(
    scenario: Scenario, timetable: Timetable, name: str, first: int = 0, last: int | None = None
) -> Timetable:
    """Make a trip empty, or put an empty one in service, between two of its stops.

    The trip is split into parts that run on. What becomes empty keeps its times, and so its path
    among the other trains. What enters service gets its stops, and joins the service next to it.
    A train that passed the station where it changes now stops there.
    """
    trip = timetable.trip(name)
    end = len(trip.stations) - 1
    last = end if last is None else last
    whole = (first, last) == (0, end)
    for station in _new_calls(trip, first, last):
        timetable = set_call(scenario, timetable, name, station, calls=True)
    if not whole:
        timetable, name = _split(scenario, timetable, timetable.trip(name), first, last)
    timetable = set_empty(timetable, [name], not trip.empty)
    if trip.empty:
        start, run = timetable.trip(name).start, run_of(scenario, timetable, name)
        # The times that the public knows stay, if they all come after the new stops.
        public = [other.start for other in run if not other.empty and other.name != name]
        keep_end = bool(public) and min(public) > start
        timetable = lengthen_stops(scenario, timetable, name, keep_end=keep_end)
    return _merged(scenario, timetable, name) if trip.empty or not whole else timetable


def berths_for(scenario: Scenario, timetable: Timetable, name: str, *, before: bool) -> list[Berth]:
    """Where the train can come from `before` the trip, or else go to after it, nearest first.

    There are none if its duty already has a trip that meets it at that end. On a ring, each
    place can be reached both ways round.
    """
    network, trip = network_of(scenario), timetable.trip(name)
    end = 0 if before else -1
    for earlier, later in pairwise(duty_of(timetable, name)):
        if trip is (later if before else earlier) and earlier.stations[-1] == later.stations[0]:
            return []
    day = [other for other in timetable if trip.unit and other.unit == trip.unit] or [trip]
    depots, berths = network.depots, []
    here, heading = scenario.index[trip.stations[end]], direction_of(scenario, trip)
    places = np.flatnonzero(depots.is_depot | (depots.is_stabling & (day[end] is trip))).tolist()
    for k, direction in product(places, (UP, DOWN)):
        origin, destination = (k, here) if before else (here, k)
        path, turns = scenario.shape.path(origin, destination, direction), direction != heading
        if path and k != here and (network.turning.tracks[here] or not turns):
            run_s = network.sections.planned_run_s[direction, network.sections.along(path).sections]
            berths.append(Berth(k, bool(depots.is_stabling[k]), turns, int(run_s.sum())))
    return sorted(berths, key=lambda berth: berth.run_s)


def add_depot_run(
    scenario: Scenario, timetable: Timetable, name: str, berth: Berth, *, before: bool
) -> Timetable:
    """Add the empty run to one of `berths_for`, as close to the trip as its turn or stop allows."""
    trip = _with_duty(timetable, timetable.trip(name))
    here = scenario.index[trip.stations[0 if before else -1]]
    wait = int(network_of(scenario).turning.planned_turnaround_s[here]) if berth.turns else 0
    ends = (berth.station, here) if before else (here, berth.station)
    heading = direction_of(scenario, trip)
    direction = opposite(heading) if berth.turns else heading
    empty = new_trip(scenario, timetable, *ends, 0, empty=True, direction=direction)
    start = trip.start - wait - berth.run_s if before else trip.end + wait
    empty = replace(empty.shifted(start), duty=trip.duty, unit=trip.unit)
    extended = timetable.with_trips([trip, empty])
    return lengthen_stops(scenario, extended, empty.name, keep_end=before)


def _new_calls(trip: Trip, first: int, last: int) -> list[str]:
    """No part may end at a passed station, and a run with no call at all is no service."""
    non_stop = trip.empty and len(trip.passed) == len(trip.stations) - 2
    stops = range(first, last + 1) if non_stop else (first, last)
    return [trip.stations[stop] for stop in stops if trip.stations[stop] in trip.passed]


def _with_duty(timetable: Timetable, trip: Trip) -> Trip:
    """Only the trips of one duty run on or turn into each other."""
    return replace(trip, duty=trip.duty or next(fresh_names(other.duty for other in timetable)))


def _split(
    scenario: Scenario, timetable: Timetable, trip: Trip, first: int, last: int
) -> tuple[Timetable, str]:
    """Make the stretch between two stops a trip of its own. Also gives that trip's name."""
    trip = _with_duty(timetable, trip)
    outer = [(a, b) for a, b in [(0, first), (last, len(trip.stations) - 1)] if a < b]
    timetable = timetable.with_trips([part_of(trip, *outer[0])])
    for stops in [*outer[1:], (first, last)]:
        part, switched = part_of(trip, *stops), stops == (first, last)
        name = fresh_trip_name(scenario, timetable, part.stations, empty=trip.empty != switched)
        timetable = timetable.with_trips([part.renamed(name)])
    return timetable, name


def _merged(scenario: Scenario, timetable: Timetable, name: str) -> Timetable:
    """The trip becomes part of each neighbour in its run that is as empty as it is.

    On a ring it does so only as far as makes one lap.
    """
    run, trip = run_of(scenario, timetable, name), timetable.trip(name)
    place, parts = run.index(trip), [trip]
    room = len(scenario.shape.links) - (len(trip.stations) - 1)
    for other in run[max(0, place - 1) : place + 2]:
        if other is not trip and other.empty == trip.empty and len(other.stations) - 1 <= room:
            parts = sorted([*parts, other], key=run.index)
            room -= len(other.stations) - 1
    if len(parts) == 1:
        return timetable
    stations = (parts[0].stations[0], *(station for part in parts for station in part.stations[1:]))
    blank = (0,) * len(stations)
    merged = replace(
        next(part for part in parts if part is not trip),
        stations=stations,
        arrivals=blank,
        departures=blank,
        pinned=any(part.pinned for part in parts),
        passed=tuple(station for part in parts for station in part.passed),
    )
    rest = delete_trips(timetable, [part.name for part in parts])
    return rest.with_trips([with_events(merged, events_of_run(parts))])
