"""A direction's working timetable: a column a trip, and two rows a section."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Literal, NamedTuple

from engine.formats.printed.order import (
    Step,
    direction_title,
    places_in,
    steps_in_order,
    trips_in_order,
)
from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.model.timetable import Trip
from engine.simulation.grid import NO_TRIP
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

Kind = Literal["time", "passing", "overtaken", "elsewhere", "other_branch"]
Rule = Literal["none", "station", "branch"]

# A workbook has these labels in English, as it is read back in any language.
TRIP, DUTY, UNIT = phrase("Trip"), phrase("Duty"), phrase("Unit")
EMPTY, RUNS_ON = phrase("Empty run"), phrase("Runs on as")
ARRIVES, DEPARTS = phrase("arr"), phrase("dep")
YES = phrase("yes")

_KEY: dict[Kind, str] = {
    "passing": phrase("6/12:30 passes without calling"),
    "overtaken": phrase("Bold: waits to be overtaken"),
    "other_branch": phrase("|| goes by another branch"),
    "elsewhere": phrase("… does not go there"),
}
_SIGNS: dict[Kind, str] = {"elsewhere": "…", "other_branch": "||"}


class Entry(NamedTuple):
    """One cell. It has no `time` if it is blank or holds a sign."""

    time: int | None = None
    kind: Kind = "time"

    @property
    def text(self) -> str:
        if self.time is None:
            return _SIGNS.get(self.kind, "")
        clock = format_clock(self.time, seconds=True).removeprefix("0")
        return clock.replace(":", "/", 1) if self.kind == "passing" else clock


_BLANK = Entry()
_ELSEWHERE, _OTHER_BRANCH = Entry(kind="elsewhere"), Entry(kind="other_branch")


class Row(NamedTuple):
    """The arrivals or the departures at one station.

    Attributes:
        station: Empty for departures that stand right under the same station's arrivals.
        event: ARRIVES or DEPARTS.
        rule: What ends with this row, and so which line is drawn under it.
        entries: One for each trip.
    """

    station: str
    event: str
    rule: Rule
    entries: Sequence[Entry]


@dataclass(frozen=True)
class WorkingTimetable:
    """`head` and `foot` give a text for each trip, by label. `key` explains the signs in use."""

    title: str
    trips: Sequence[Trip]
    head: dict[str, list[str]]
    rows: Sequence[Row]
    foot: dict[str, list[str]]
    key: Sequence[str]

    def page_breaks(self, rows_a_page: int) -> list[int]:
        """The rows that start a further page. An arrival is never parted from its departure."""
        breaks = [0]
        while (row := breaks[-1] + rows_a_page) < len(self.rows):
            breaks.append(row if self.rows[row].station else row - 1)
        return breaks[1:]


def working_timetable(evaluation: "Evaluation", direction: int) -> WorkingTimetable:
    scenario, all_trips = evaluation.scenario, evaluation.timetable.trips
    positions = trips_in_order(evaluation.grid, direction)
    trips = [all_trips[position] for position in positions]
    steps = steps_in_order(scenario, direction, [trip.stations for trip in trips])
    columns = _columns(scenario, steps, trips)
    labels = {
        DUTY: [trip.duty for trip in trips],
        UNIT: [trip.unit for trip in trips],
        EMPTY: [YES if trip.empty else "" for trip in trips],
    }
    following = [
        "" if position == NO_TRIP else all_trips[position].name
        for position in evaluation.grid.runs_on_into[positions]
    ]
    kinds = {entry.kind for column in columns for entry in column}
    return WorkingTimetable(
        title=tr("Working timetable: {line}", line=direction_title(scenario, direction)),
        trips=trips,
        head={TRIP: [trip.name for trip in trips]} | {k: v for k, v in labels.items() if any(v)},
        rows=list(_rows(steps, columns)),
        foot={RUNS_ON: following} if any(following) else {},
        key=[tr(text) for kind, text in _KEY.items() if kind in kinds],
    )


def overtaken(scenario: Scenario, trips: Sequence[Trip]) -> Iterator[tuple[str, str]]:
    """Of one direction's trips: each name and station where a later train leaves sooner."""
    for station in (station.name for station in scenario.stations if station.passing_tracks):
        stays = [
            (trip.arrivals[stop], trip.departures[stop], trip.name)
            for trip in trips
            if station in trip.stations[1:-1]
            for stop in [trip.stations.index(station)]
        ]
        soonest = float("inf")
        for _, departure, name in sorted(stays, reverse=True):
            if departure > soonest:
                yield name, station
            soonest = min(soonest, departure)


def _rows(steps: Sequence[Step], columns: Sequence[Sequence[Entry]]) -> Iterator[Row]:
    for k, (start, end) in enumerate(steps):
        departures, arrivals = ([column[row] for column in columns] for row in (2 * k, 2 * k + 1))
        is_named_above = k > 0 and steps[k - 1].end == start
        yield Row("" if is_named_above else start, DEPARTS, "station", departures)
        rule: Rule = "station"
        if k + 1 < len(steps):
            rule = "none" if steps[k + 1].start == end else "branch"
        yield Row(end, ARRIVES, rule, arrivals)


def _columns(scenario: Scenario, steps: Sequence[Step], trips: Sequence[Trip]) -> list[list[Entry]]:
    """By trip. Rows 2k and 2k + 1 are the departure on to step k and the arrival at its end."""
    waiting = set(overtaken(scenario, trips))
    places = {path: places_in(steps, path) for path in {trip.stations for trip in trips}}
    signs = {path: _signs(steps, path, own) for path, own in places.items()}
    columns = []
    for trip in trips:
        column = [*signs[trip.stations]] if scenario.shape.junctions else [_BLANK] * 2 * len(steps)
        stops = [_stop(trip, stop, waiting) for stop in range(len(trip.stations))]
        for k, (here, there) in zip(places[trip.stations], pairwise(stops), strict=True):
            column[2 * k], column[2 * k + 1] = here.departure, there.arrival
        columns.append(column)
    return columns


def _signs(steps: Sequence[Step], path: Sequence[str], places: Sequence[int]) -> list[Entry]:
    """For the stations that are not on a train's way."""
    return [
        _BLANK if name in path else _OTHER_BRANCH if places[0] < k < places[-1] else _ELSEWHERE
        for k, step in enumerate(steps)
        for name in step
    ]


class _Stop(NamedTuple):
    arrival: Entry
    departure: Entry


def _stop(trip: Trip, stop: int, waiting: set[tuple[str, str]]) -> _Stop:
    station, arrival, departure = trip.stations[stop], trip.arrivals[stop], trip.departures[stop]
    if station in trip.passed:
        stands = arrival != departure
        return _Stop(Entry(arrival, "passing") if stands else _BLANK, Entry(departure, "passing"))
    kind: Kind = "overtaken" if (trip.name, station) in waiting else "time"
    return _Stop(Entry(arrival, kind), Entry(departure, kind))
