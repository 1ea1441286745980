"""Carrying a change of stations into the trips. Where it is ambiguous, no trip is touched."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import misfit


def fits(timetable: Timetable, scenario: Scenario) -> bool:
    one_of_each_route = {trip.stations: trip for trip in timetable}.values()
    return not any(misfit(scenario, trip) for trip in one_of_each_route)


def renamed(timetable: Timetable, names: Mapping[str, str]) -> Timetable:
    return timetable.with_trips(
        replace(trip, stations=tuple(names.get(name, name) for name in trip.stations))
        for trip in timetable
    )


def reordered(timetable: Timetable, old: Sequence[str], new: Sequence[str]) -> Timetable:
    """The times stay with the track, unless a trip starts or ends at a station that moved."""
    moved = {before: after for before, after in zip(old, new, strict=True) if before != after}
    return timetable if _ends(timetable) & moved.keys() else renamed(timetable, moved)


def calling_at(timetable: Timetable, name: str, one: str, other: str) -> Timetable:
    """Trips between two neighbours call at `name` half way; their other times stay."""
    changed = []
    for trip in timetable:
        for at, section in enumerate(pairwise(trip.stations), 1):
            if section in ((one, other), (other, one)):
                leaves, arrives = trip.departures[at - 1], trip.arrivals[at]
                # An odd second goes to the half nearer `one`, as it does in the running times.
                time = leaves + (arrives - leaves + (section[0] == one)) // 2
                calls = _calls(trip)
                calls.insert(at, (name, time, time))
                changed.append(_with_calls(trip, calls))
    return timetable.with_trips(changed)


def skipping(timetable: Timetable, line: Sequence[str], gone: Collection[str]) -> Timetable:
    """Trips pass the stations that are gone, and are cut back where the line is.

    It is ambiguous if a trip turns at one of them along the line, as it could then be cut back or
    extended, or if nothing would be left of a trip.
    """
    kept = [k for k, name in enumerate(line) if name not in gone]
    if not kept or _ends(timetable) & {*line[kept[0] : kept[-1]]} & {*gone}:
        return timetable
    calls = [[call for call in _calls(trip) if call[0] not in gone] for trip in timetable]
    if any(len(left) < 2 for left in calls):
        return timetable
    return timetable.with_trips(map(_with_calls, timetable, calls))


def _ends(timetable: Timetable) -> set[str]:
    return {trip.stations[end] for trip in timetable for end in (0, -1)}


def _calls(trip: Trip) -> list[tuple[str, int, int]]:
    return list(zip(trip.stations, trip.arrivals, trip.departures, strict=True))


def _with_calls(trip: Trip, calls: list[tuple[str, int, int]]) -> Trip:
    stations, arrivals, departures = zip(*calls, strict=True)
    return replace(trip, stations=stations, arrivals=arrivals, departures=departures)
