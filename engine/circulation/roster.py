"""The duties, units and stays at turning stations that a timetable's labels describe."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.places import Depots, depots_of
from engine.simulation.grid import TimeGrid, lay_out


class Duty(NamedTuple):
    """A unit's work from leaving a depot to entering one."""

    name: str
    unit: str
    trips: tuple[int, ...]  # Rows of the timetable, in order.

    @property
    def first_trip(self) -> int:
        return self.trips[0]

    @property
    def last_trip(self) -> int:
        return self.trips[-1]


class Unit(NamedTuple):
    """A physical train, with its duties in order."""

    name: str
    duties: tuple[Duty, ...]

    @property
    def first_trip(self) -> int:
        return self.duties[0].first_trip

    @property
    def last_trip(self) -> int:
        return self.duties[-1].last_trip


class Stay(NamedTuple):
    """A train's time on a turning track. A train that runs on, or is stabled, needs none."""

    station: int
    start: float
    end: float
    arriving: int | None  # The trip's row, or None for a train from the depot.
    leaving: int | None  # The trip's row, or None for a train that goes into the depot.

    @property
    def is_turn(self) -> bool:
        return self.arriving is not None and self.leaving is not None

    @property
    def trips(self) -> tuple[int, ...]:
        return tuple(row for row in (self.arriving, self.leaving) if row is not None)


@dataclass(frozen=True)
class Roster:
    """Duties and units are in order of first departure, stays in order of start."""

    duties: tuple[Duty, ...]
    units: tuple[Unit, ...]
    stays: tuple[Stay, ...]

    @property
    def turns(self) -> list[Stay]:
        return [stay for stay in self.stays if stay.is_turn]


def roster_of(scenario: Scenario, timetable: Timetable, grid: TimeGrid | None = None) -> Roster:
    """A trip with no duty is a duty of its own, and a duty with no unit has a unit of its own.

    Passing the timetable's `grid` saves laying it out again.
    """
    trips, grid = timetable.trips, grid or lay_out(scenario, timetable)
    rows_by_duty: dict[int, list[int]] = {}
    for row, duty_row in enumerate(grid.duty.tolist()):
        rows_by_duty.setdefault(duty_row, []).append(row)
    duties = tuple(
        Duty(trips[rows[0]].duty, trips[rows[0]].unit, tuple(rows))
        for rows in rows_by_duty.values()
    )
    duties_by_unit: dict[str | int, list[Duty]] = {}
    for number, duty in enumerate(duties):
        duties_by_unit.setdefault(duty.unit or number, []).append(duty)
    units = tuple(Unit(work[0].unit, tuple(work)) for work in duties_by_unit.values())
    stays = _stays(depots_of(scenario), grid, duties)
    return Roster(duties, units, tuple(sorted(stays, key=attrgetter("start", "end"))))


def count_units(timetable: Timetable, roster: Roster) -> int:
    """A unit that is named only in the middle of another's duty is a physical train too."""
    leading = {"", *(unit.name for unit in roster.units)}
    return len(roster.units) + len({trip.unit for trip in timetable} - leading)


def overnight_stock(timetable: Timetable, roster: Roster) -> dict[str, int]:
    """How many units start the day at each station."""
    return dict(Counter(timetable.trips[unit.first_trip].stations[0] for unit in roster.units))


def _stays(depots: Depots, grid: TimeGrid, duties: tuple[Duty, ...]) -> Iterator[Stay]:
    first, last, runs_on_into = grid.first.tolist(), grid.last.tolist(), grid.runs_on_into.tolist()
    start, end = grid.start.tolist(), grid.end.tolist()
    hold_s, stabling = depots.track_hold_s.tolist(), depots.is_stabling.tolist()
    for duty in duties:
        first_trip, last_trip = duty.first_trip, duty.last_trip
        if not stabling[k := first[first_trip]]:
            yield Stay(k, start[first_trip] - hold_s[k], start[first_trip], None, first_trip)
        for before, after in pairwise(duty.trips):
            if last[before] == first[after] and runs_on_into[before] != after:
                yield Stay(last[before], end[before], start[after], before, after)
        if not stabling[k := last[last_trip]]:
            yield Stay(k, end[last_trip], end[last_trip] + hold_s[k], last_trip, None)
