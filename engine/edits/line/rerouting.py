"""Carrying a change of stations into the trips. Where it is ambiguous, no trip is touched."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import pairwise

from engine.edits.line.layout import known_shape
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import misfit


def fits(timetable: Timetable, scenario: Scenario) -> bool:
    if known_shape(scenario) is None:
        return not len(timetable)
    one_of_each_route = {trip.stations: trip for trip in timetable}.values()
    return not any(misfit(scenario, trip) for trip in one_of_each_route)


def renamed(timetable: Timetable, names: Mapping[str, str]) -> Timetable:
    return timetable.with_trips(
        replace(
            trip,
            stations=tuple(names.get(name, name) for name in trip.stations),
            passed=tuple(names.get(name, name) for name in trip.passed),
        )
        for trip in timetable
    )


def reordered(timetable: Timetable, moved: Mapping[str, str]) -> Timetable:
    """The times stay with the track, unless a trip starts or ends at a station that moved."""
    return timetable if _ends(timetable) & moved.keys() else renamed(timetable, moved)


def calling_at(timetable: Timetable, name: str, one: str, other: str) -> Timetable:
    """Trips between two neighbours call at `name` half way, and expresses pass it. Times stay."""
    changed = []
    for trip in timetable:
        for at, section in enumerate(pairwise(trip.stations), 1):
            if section in ((one, other), (other, one)):
                leaves, arrives = trip.departures[at - 1], trip.arrivals[at]
                # An odd second goes to the half nearer `one`, as it does in the running times.
                time = leaves + (arrives - leaves + (section[0] == one)) // 2
                calls = _calls(trip)
                calls.insert(at, (name, time, time))
                passed = (*trip.passed, name) if trip.passed else ()
                changed.append(replace(_with_calls(trip, calls), passed=passed))
    return timetable.with_trips(changed)


def skipping(timetable: Timetable, gone: Collection[str], through: Collection[str]) -> Timetable:
    """Trips run `through` some of the stations that are gone, and are cut back from the others.

    It is ambiguous if a trip turns at one that others run through, as it could then be cut back or
    extended, or if nothing would be left of a trip.
    """
    calls = [[call for call in _calls(trip) if call[0] not in gone] for trip in timetable]
    if _ends(timetable) & {*through} or any(len(left) < 2 for left in calls):
        return timetable
    return timetable.with_trips(map(_with_calls, timetable, calls))


def stopping_short(timetable: Timetable, one: str, other: str) -> Timetable:
    """Trips that start or end on the section between two neighbours are cut back from it.

    It is ambiguous if a trip has other sections on both sides of it, or none.
    """
    changed = []
    for trip in timetable:
        uses = [{*section} == {one, other} for section in pairwise(trip.stations)]
        if any(uses[1:-1]) or uses == [True]:
            return timetable
        if any(uses):
            changed.append(_with_calls(trip, _calls(trip)[1:] if uses[0] else _calls(trip)[:-1]))
    return timetable.with_trips(changed)


def _ends(timetable: Timetable) -> set[str]:
    return {trip.stations[end] for trip in timetable for end in (0, -1)}


def _calls(trip: Trip) -> list[tuple[str, int, int]]:
    return list(zip(trip.stations, trip.arrivals, trip.departures, strict=True))


def _with_calls(trip: Trip, calls: list[tuple[str, int, int]]) -> Trip:
    stations, arrivals, departures = zip(*calls, strict=True)
    return replace(trip, stations=stations, arrivals=arrivals, departures=departures)
