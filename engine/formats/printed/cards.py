"""The drivers' cards: each unit's day, duty by duty."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from engine.circulation.roster import Duty, Unit
from engine.formats.printed.order import places_in, steps_in_order
from engine.formats.printed.working_timetable import Entry, overtaken
from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip
from engine.network.network import network_of
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

CARD_COLUMNS = (
    *(phrase("Trip"), phrase("From"), phrase("Departs"), phrase("To"), phrase("Arrives")),
    *(phrase("Then"), phrase("Layover")),
)


class CardTrip(NamedTuple):
    """A row of a card.

    Attributes:
        then: What the train does at the trip's end.
        layover_s: How long it stands there. None at a duty's end, or if the next trip is too soon.
        remark: Sentences on what is unusual about the trip, or nothing.
    """

    trip: Trip
    direction: int
    then: str
    layover_s: int | None
    remark: str


class CardDuty(NamedTuple):
    heading: str
    trips: Sequence[CardTrip]


class Card(NamedTuple):
    title: str
    duties: Sequence[CardDuty]

    @property
    def continued_title(self) -> str:
        return tr("{title}, continued", title=self.title)


def cards_of(evaluation: "Evaluation") -> list[Card]:
    """In the order of the units' names, with 2 before 10."""
    trips, directions = evaluation.timetable.trips, evaluation.grid.direction
    waits: dict[str, list[str]] = defaultdict(list)
    for direction in (UP, DOWN):
        one_way = [trip for trip, way in zip(trips, directions, strict=True) if way == direction]
        for name, station in overtaken(evaluation.scenario, one_way):
            waits[name].append(station)
    return [
        Card(
            tr("Unit {name}", name=unit.name) if unit.name else tr("Unit with no name"),
            [
                CardDuty(_heading(evaluation, duty), list(_card_trips(evaluation, duty, waits)))
                for duty in unit.duties
            ],
        )
        for unit in sorted(evaluation.roster.units, key=_by_name)
    ]


def station_times(scenario: Scenario, trips: Sequence[CardTrip]) -> list[tuple[str, list[Entry]]]:
    """A row for each station on the trips' way, going up the line, with an entry for each trip.

    An entry is the departure, or the arrival where the trip ends. Down trips read upwards.
    """
    paths = [row.trip.stations[:: 1 if row.direction == UP else -1] for row in trips]
    steps = steps_in_order(scenario, UP, paths)
    names: list[str] = []
    start_rows = []  # By step. The row under it is the step's end.
    for step in steps:
        if names[-1:] != [step.start]:
            names.append(step.start)
        start_rows.append(len(names) - 1)
        names.append(step.end)
    table = [[Entry()] * len(trips) for _ in names]
    for column, (row, path) in enumerate(zip(trips, paths, strict=True)):
        entries = list(_entries(row.trip))[:: 1 if row.direction == UP else -1]
        for k, (here, there) in zip(places_in(steps, path), pairwise(entries), strict=True):
            table[start_rows[k]][column], table[start_rows[k] + 1][column] = here, there
    return [(name, row) for name, row in zip(names, table, strict=True) if set(row) != {Entry()}]


def _entries(trip: Trip) -> Iterator[Entry]:
    for station, departure in zip(trip.stations, trip.departures, strict=True):
        yield Entry(departure, "passing" if station in trip.passed else "time")


def _by_name(unit: Unit) -> list[tuple[int, str]]:
    """Numbers within a name go by their length first."""
    return [(len(part) if part.isdecimal() else 0, part) for part in re.split(r"(\d+)", unit.name)]


def _heading(evaluation: "Evaluation", duty: Duty) -> str:
    first, depots = (
        evaluation.timetable.trips[duty.trips[0]],
        network_of(evaluation.scenario).depots,
    )
    station, k = first.stations[0], evaluation.grid.first[duty.trips[0]]
    if depots.is_stabling[k]:
        start = tr("Starts from stabling at {station}", station=station)
    elif depots.is_depot[k]:
        time = format_clock(max(0, first.start - depots.exit_s[k]), seconds=True)
        start = tr("Leaves the depot at {station} at {time}", station=station, time=time)
    else:
        start = tr("Starts at {station}", station=station)
    return tr("Duty {duty}: {start}", duty=duty.name, start=start) if duty.name else start


def _card_trips(
    evaluation: "Evaluation", duty: Duty, waits: dict[str, list[str]]
) -> Iterator[CardTrip]:
    trips = evaluation.timetable.trips
    for row, after in zip(duty.trips, [*duty.trips[1:], None], strict=True):
        trip = trips[row]
        in_time = after is not None and trips[after].start >= trip.end
        yield CardTrip(
            trip,
            direction=int(evaluation.grid.direction[row]),
            then=_then(evaluation, row, after),
            layover_s=trips[after].start - trip.end if after is not None and in_time else None,
            remark=" ".join(_remarks(trip, waits.get(trip.name, ()))),
        )


def _then(evaluation: "Evaluation", row: int, after: int | None) -> str:
    grid, depots = evaluation.grid, network_of(evaluation.scenario).depots
    if after is None:
        if depots.is_stabling[grid.last[row]]:
            return tr("Stabled overnight")
        return tr("To the depot") if depots.is_depot[grid.last[row]] else tr("End of the duty")
    name = evaluation.timetable.trips[after].name
    if grid.runs_on_into[row] == after:
        return tr("Runs on as {trip}", trip=name)
    if grid.last[row] == grid.first[after]:
        return tr("Turns into {trip}", trip=name)
    return tr("{trip} starts elsewhere", trip=name)


def _remarks(trip: Trip, waits_at: Sequence[str]) -> Iterator[str]:
    if trip.empty:
        yield tr("Empty run: no passengers.")
    elif trip.passed:
        yield calling_pattern(trip.stations[1:], trip.passed)
    if waits_at:
        yield tr("Waits to be overtaken at {stations}.", stations=", ".join(waits_at))


def calling_pattern(ahead: Sequence[str], passed: Sequence[str]) -> str:
    """A sentence on an express, which names the fewer: the stations passed, or those called at."""
    calls = [name for name in ahead if name not in passed]
    if len(passed) < len(calls):
        return tr("Express: does not call at {stations}.", stations=", ".join(passed))
    return tr("Express: calls only at {stations}.", stations=", ".join(calls))
