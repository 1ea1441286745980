"""What stands in each cell of a working timetable: two lines a section, a column a trip."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from engine.formats.workbook.book import as_time
from engine.formats.workbook.printed_order import Step
from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.model.timetable import Trip
from engine.text import phrase

Kind = Literal["time", "passing", "overtaken", "elsewhere", "other_branch"]

KEY: dict[Kind, str] = {
    "passing": phrase("6/12:30 passes without calling"),
    "overtaken": phrase("Bold: waits to be overtaken"),
    "other_branch": phrase("|| goes by another branch"),
    "elsewhere": phrase("… does not go there"),
}


class Entry(NamedTuple):
    value: float | str | None = None
    kind: Kind = "time"


_BLANK, _ELSEWHERE, _OTHER_BRANCH = Entry(), Entry("…", "elsewhere"), Entry("||", "other_branch")


def columns_of(
    scenario: Scenario, steps: Sequence[Step], trips: Sequence[Trip]
) -> list[list[Entry]]:
    """Lines 2k and 2k + 1 are the departure on to step k and the arrival at its end."""
    overtaken = set(_overtaken(scenario, trips))
    places = {path: _places(steps, path) for path in {trip.stations for trip in trips}}
    marks = {path: _marks(steps, path, own) for path, own in places.items()}
    columns = []
    for trip in trips:
        own = places[trip.stations]
        column = marks[trip.stations][:] if scenario.shape.junctions else [_BLANK] * 2 * len(steps)
        stops = [_stop(trip, i, overtaken) for i in range(len(trip.stations))]
        for place, ((_, departure), (arrival, _)) in zip(own, pairwise(stops), strict=True):
            column[2 * place : 2 * place + 2] = departure, arrival
        columns.append(column)
    return columns


def _places(steps: Sequence[Step], path: Sequence[str]) -> list[int]:
    places = [-1]
    for step in pairwise(path):
        places.append(steps.index(step, places[-1] + 1))
    return places[1:]


def _marks(steps: Sequence[Step], path: Sequence[str], places: Sequence[int]) -> list[Entry]:
    """For the stations that are not on a train's way."""
    return [
        _BLANK if name in path else _OTHER_BRANCH if places[0] < k < places[-1] else _ELSEWHERE
        for k, step in enumerate(steps)
        for name in step
    ]


def _stop(trip: Trip, i: int, overtaken: set[tuple[str, str]]) -> tuple[Entry, Entry]:
    station, arrival, departure = trip.stations[i], trip.arrivals[i], trip.departures[i]
    if station in trip.passed:
        return _BLANK if arrival == departure else _passing(arrival), _passing(departure)
    kind: Kind = "overtaken" if (trip.name, station) in overtaken else "time"
    return Entry(as_time(arrival), kind), Entry(as_time(departure), kind)


def _passing(time: int) -> Entry:
    """As text, since a number's format would not come back when the sheet is read."""
    return Entry(format_clock(time, seconds=True).removeprefix("0").replace(":", "/", 1), "passing")


def _overtaken(scenario: Scenario, trips: Sequence[Trip]) -> Iterator[tuple[str, str]]:
    """Each trip and station where a train that came later leaves sooner."""
    for station in (station.name for station in scenario.stations if station.passing_tracks):
        stays = [
            (trip.arrivals[i], trip.departures[i], trip.name)
            for trip in trips
            if station in trip.stations[1:-1]
            for i in [trip.stations.index(station)]
        ]
        soonest = float("inf")
        for _, departure, name in sorted(stays, reverse=True):
            if departure > soonest:
                yield name, station
            soonest = min(soonest, departure)
