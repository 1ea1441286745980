"""The first and last trains that the timetable runs from each station."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.formats.printed.departures import (
    Departure,
    Platform,
    departures_by_platform,
    public_clock,
)
from engine.formats.printed.order import steps_in_order
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

FIRST_LAST_TITLE = phrase("First and last trains")
OTHER_TRAINS = phrase("Earlier and later trains that go part of the way")


class FirstLastRow(NamedTuple):
    """`times` are a first and a last for each heading, or None. `others` has a line a train."""

    station: str
    times: Sequence[int | None]
    others: str


class FirstLastTable(NamedTuple):
    """There is a heading for each terminal, or for each way round a ring."""

    headings: Sequence[str]
    rows: Sequence[FirstLastRow]

    @property
    def has_others(self) -> bool:
        return any(row.others for row in self.rows)


class _End(NamedTuple):
    """`destination` is empty for all the way round a ring."""

    direction: int
    destination: str


def first_and_last(evaluation: "Evaluation") -> FirstLastTable:
    """A station that no train leaves has no row, and a terminal that none reaches no heading."""
    scenario, departures = evaluation.scenario, departures_by_platform(evaluation)
    served = {_End(p.direction, d.onward.destination) for p, own in departures.items() for d in own}
    headings = {end: heading for end, heading in _ends(scenario) if end in served}
    rows = []
    for name in dict.fromkeys(name for step in steps_in_order(scenario, UP, ()) for name in step):
        by_direction = [departures.get(Platform(name, way), []) for way in (UP, DOWN)]
        times: list[int | None] = []
        for direction, destination in headings:
            own = [d.time for d in by_direction[direction] if d.onward.destination == destination]
            times += [min(own, default=None), max(own, default=None)]
        others = [
            text
            for direction, own in enumerate(by_direction)
            for text in _part_way(scenario, own, {e for way, e in headings if way == direction})
        ]
        if any(by_direction):
            rows.append(FirstLastRow(name, times, "\n".join(others)))
    return FirstLastTable(list(headings.values()), rows)


def _ends(scenario: Scenario) -> Iterator[tuple[_End, str]]:
    for direction in (UP, DOWN):
        if scenario.shape.is_ring:
            first, following = steps_in_order(scenario, direction, ())[0]
            heading = tr("All the way round ({first} → {next})", first=first, next=following)
            yield _End(direction, ""), heading
        for name in (scenario.names[k] for k in scenario.shape.terminals(direction)):
            yield _End(direction, name), tr("To {station}", station=name)


def _part_way(scenario: Scenario, departures: Sequence[Departure], ends: set[str]) -> Iterator[str]:
    """The trains that end short of the `ends`, but are the first or last to where they do end."""
    found = set()
    for station in {d.onward.destination for d in departures} - ends:
        there = [d for d in departures if station in d.onward.stations]
        there = [d for d in there if station not in d.onward.passed]
        found |= {d for d in (there[0], there[-1]) if d.onward.destination == station}
    for time, onward, _ in sorted(found):
        where = onward.destination
        if scenario.shape.is_ring and len(onward.stations) > 1:
            where = tr("{last} via {station}", last=where, station=onward.stations[0])
        yield tr("{time} to {station}", time=public_clock(time), station=where)
