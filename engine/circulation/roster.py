"""The duties, units and stays at turning stations that a timetable's labels describe."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from engine.model.scenario import Scenario
from engine.model.timetable import Timetable


class Duty(NamedTuple):
    """From leaving a depot to entering one. `trips` are rows of the timetable, in order."""

    name: str
    unit: str
    trips: tuple[int, ...]


class Unit(NamedTuple):
    name: str
    duties: tuple[Duty, ...]


class Stay(NamedTuple):
    """A train on a turning track. `arriving` is None from the depot, and `leaving` None to it."""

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


def roster_of(scenario: Scenario, timetable: Timetable) -> Roster:
    """A trip with no duty is a duty of its own, and a duty with no unit has a unit of its own."""
    trips = timetable.trips
    rows_by_duty: dict[str | int, list[int]] = {}
    for row, trip in enumerate(trips):
        rows_by_duty.setdefault(trip.duty or row, []).append(row)
    duties = tuple(
        Duty(trips[rows[0]].duty, trips[rows[0]].unit, tuple(rows))
        for rows in rows_by_duty.values()
    )
    duties_by_unit: dict[str | int, list[Duty]] = {}
    for number, duty in enumerate(duties):
        duties_by_unit.setdefault(duty.unit or number, []).append(duty)
    units = tuple(Unit(work[0].unit, tuple(work)) for work in duties_by_unit.values())
    stays = [stay for duty in duties for stay in _stays(scenario, timetable, duty)]
    return Roster(duties, units, tuple(sorted(stays, key=lambda stay: stay[1:3])))


def overnight_stock(timetable: Timetable, roster: Roster) -> dict[str, int]:
    """How many units start the day at each station."""
    stock: dict[str, int] = {}
    for unit in roster.units:
        depot = timetable.trips[unit.duties[0].trips[0]].stations[0]
        stock[depot] = stock.get(depot, 0) + 1
    return stock


def _stays(scenario: Scenario, timetable: Timetable, duty: Duty) -> list[Stay]:
    trips, index, stations = timetable.trips, scenario.index, scenario.stations
    first, last = trips[duty.trips[0]], trips[duty.trips[-1]]
    out, home = index[first.stations[0]], index[last.stations[-1]]
    return [
        Stay(out, first.start - stations[out].min_dwell_s, first.start, None, duty.trips[0]),
        *(
            Stay(index[trips[a].stations[-1]], trips[a].end, trips[b].start, a, b)
            for a, b in pairwise(duty.trips)
            if trips[a].stations[-1] == trips[b].stations[0]
        ),
        Stay(home, last.end, last.end + stations[home].min_dwell_s, duty.trips[-1], None),
    ]
