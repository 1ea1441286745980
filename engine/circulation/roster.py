"""The duties, units and stays at turning stations that a timetable's labels describe."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.places import Depots, depots_of
from engine.simulation.grid import TimeGrid, lay_out


class Duty(NamedTuple):
    """From leaving a depot to entering one. `trips` are rows of the timetable, in order."""

    name: str
    unit: str
    trips: tuple[int, ...]


class Unit(NamedTuple):
    name: str
    duties: tuple[Duty, ...]


class Stay(NamedTuple):
    """A train on a turning track. `arriving` is None from the depot, and `leaving` None to it.

    A train that runs on, or is stabled, needs no such track.
    """

    station: int
    start: float
    end: float
    arriving: int | None
    leaving: int | None


@dataclass(frozen=True)
class Roster:
    """Duties and units are in order of first departure, stays in order of start."""

    duties: tuple[Duty, ...]
    units: tuple[Unit, ...]
    stays: tuple[Stay, ...]

    @property
    def turns(self) -> list[Stay]:
        return [s for s in self.stays if s.arriving is not None and s.leaving is not None]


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
    return Roster(duties, units, tuple(sorted(stays, key=itemgetter(1, 2))))


def ends_duty(grid: TimeGrid) -> Flags:
    """By trip: whether it is the last of its duty."""
    rows = np.arange(len(grid.duty))
    last_of_duty = rows.copy()
    np.maximum.at(last_of_duty, grid.duty, rows)
    return last_of_duty[grid.duty] == rows


def count_units(timetable: Timetable, roster: Roster) -> int:
    """A unit that is named only in the middle of another's duty is a physical train too."""
    leading = {"", *(unit.name for unit in roster.units)}
    return len(roster.units) + len({trip.unit for trip in timetable} - leading)


def overnight_stock(timetable: Timetable, roster: Roster) -> dict[str, int]:
    """How many units start the day at each station."""
    stock: dict[str, int] = {}
    for unit in roster.units:
        depot = timetable.trips[unit.duties[0].trips[0]].stations[0]
        stock[depot] = stock.get(depot, 0) + 1
    return stock


def _stays(depots: Depots, grid: TimeGrid, duties: tuple[Duty, ...]) -> Iterator[Stay]:
    first, last, runs_on_into = grid.first.tolist(), grid.last.tolist(), grid.runs_on_into.tolist()
    start, end = grid.start.tolist(), grid.end.tolist()
    hold_s, stabling = depots.track_hold_s.tolist(), depots.is_stabling.tolist()
    for duty in duties:
        out, home = duty.trips[0], duty.trips[-1]
        if not stabling[k := first[out]]:
            yield Stay(k, start[out] - hold_s[k], start[out], None, out)
        for before, after in pairwise(duty.trips):
            if last[before] == first[after] and runs_on_into[before] != after:
                yield Stay(last[before], end[before], start[after], before, after)
        if not stabling[k := last[home]]:
            yield Stay(k, end[home], end[home] + hold_s[k], home, None)
