"""Make a scenario from a timetable, for a user who has nothing else yet."""

import math
from collections import Counter
from dataclasses import replace
from itertools import accumulate

from engine.formats.gtfs import runs as feed
from engine.formats.gtfs.operation import derive_operation
from engine.formats.gtfs.sequence import choose_line, way
from engine.formats.imports.timetable.duties import with_duties
from engine.formats.imports.timetable.passing import with_passing_times
from engine.formats.tables.reading import Reading, listed
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.text import tr

_ASSUMED_KM_H = 40


def split_by_line(timetable: Timetable) -> tuple[tuple[str, ...], Timetable, list[Trip]]:
    """The stations that most trains run along, the trips that do, and those that do not."""
    public = [trip for trip in timetable if not trip.empty] or timetable
    patterns = Counter(trip.stations for trip in public)
    runs = [
        run
        for stations, trips in patterns.items()
        for run in [feed.Run("", "", "", "", tuple(_call(name) for name in stations))] * trips
    ]
    line = choose_line(runs)
    if next(way(stations, line) for stations in patterns if way(stations, line)) < 0:
        line = line[::-1]  # Up is the way of the first train.
    bare = Scenario(tuple(map(Station, line)))
    trips = (with_passing_times(bare, trip) if trip.empty else trip for trip in timetable)
    fitting = Timetable(tuple(trip for trip in trips if way(trip.stations, line)))
    return line, fitting, [trip for trip in timetable if trip.name not in fitting.index]


def _call(station: str) -> feed.Call:
    return feed.Call(station, math.nan, math.nan, math.nan)


def scenario_for(line: tuple[str, ...], timetable: Timetable, reading: Reading) -> Scenario:
    """One that allows what the trips do."""
    scenario, _, _ = derive_operation([Station(name) for name in line], timetable)
    hours = ((s.run_up_s + s.run_down_s) / 2 / 3600 for s in scenario.stations[:-1])
    distances = accumulate((time * _ASSUMED_KM_H for time in hours), initial=0.0)
    stations = (
        replace(station, km=round(km, 3))
        for station, km in zip(scenario.stations, distances, strict=True)
    )
    reading.note(
        tr(
            "The {count} stations, their running times and the operating rules are made from the "
            "timetable. Check the distances, which assume {speed} km/h, and the turning tracks "
            "and depots, which are put where the trains need them.",
            count=len(line),
            speed=_ASSUMED_KM_H,
        )
    )
    return replace(scenario, stations=tuple(stations))


def with_duties_on_own_line(timetable: Timetable, reading: Reading) -> Timetable:
    """Every trip is kept; one that does not fit the line of the others is a duty of its own."""
    line, fitting, others = split_by_line(timetable)
    linked = with_duties(scenario_for(line, fitting, Reading()), fitting, reading)
    if others:
        text = tr(
            "Trips that skip stations or leave the line are kept as they are, but no scenario can "
            "take them with the rest ({count}): {names}.",
            count=len(others),
            names=listed(trip.name for trip in others),
        )
        reading.note(text)
    return linked.with_trips(
        replace(trip, duty=trip.duty or f"X{trip.name}", unit=trip.unit or f"X{trip.name}")
        for trip in others
    )
