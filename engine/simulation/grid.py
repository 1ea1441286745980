"""A timetable laid out on a line as arrays: a row a trip, a column a station."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError, Problem
from engine.model.scenario import Scenario
from engine.model.shape import UP, Shape
from engine.model.timetable import Timetable, Trip
from engine.text import tr

NO_TRIP = -1

Cell = TypeVar("Cell", bound=np.generic)


class Joins(NamedTuple):
    """By join: the trip that arrives, the trip that it runs on into, and the station."""

    arriving: Ints
    leaving: Ints
    station: Ints


class SectionTimes(NamedTuple):
    """[trip, section], in the order of `Shape.links`. NaN where the trip does not run."""

    enters: Floats
    leaves: Floats


class _Path(NamedTuple):
    """What the trips that list the same stations have in common."""

    first: int
    last: int
    direction: int
    columns: slice | Ints  # Those of the grid, in the order of travel.


@dataclass(frozen=True, eq=False)
class TimeGrid:
    """Rows follow `timetable.trips`. Times are NaN where a trip does not go.

    A lap of a ring is at its first station twice. There, `departure` is its start and `arrival`
    its end.

    A trip runs on into the next of its duty if that starts where it ends and keeps the direction.
    The stop between the two is their join.
    """

    first: Ints  # By trip: the station where it starts.
    last: Ints  # By trip: the station where it ends.
    arrival: Floats  # [trip, station]
    departure: Floats  # [trip, station]
    empty: Flags  # By trip: whether it is an empty run.
    runs_on_from: Ints  # By trip: the row of the trip that runs on into it, or NO_TRIP.
    runs_on_into: Ints  # By trip: the row of the trip that it runs on into, or NO_TRIP.
    duty: Ints  # By trip: the row of the first trip of its duty.
    direction: Ints  # By trip: UP or DOWN.
    passes: Flags  # [trip, station]: whether it goes through without calling.
    shape: Shape

    @cached_property
    def start(self) -> Floats:
        return self.departure[np.arange(len(self.first)), self.first]

    @cached_property
    def end(self) -> Floats:
        return self.arrival[np.arange(len(self.last)), self.last]

    @cached_property
    def is_lap(self) -> Flags:
        return self.first == self.last

    @cached_property
    def ends_duty(self) -> Flags:
        """By trip: whether it is the last of its duty."""
        return self.last_of_duty == np.arange(len(self.duty))

    @cached_property
    def last_of_duty(self) -> Ints:
        """By trip: the row of the last trip of its duty."""
        rows = np.arange(len(self.duty))
        by_first_trip = rows.copy()
        np.maximum.at(by_first_trip, self.duty, rows)
        return by_first_trip[self.duty]

    @cached_property
    def length(self) -> Ints:
        """How many sections each trip runs."""
        return np.where(self.is_lap, self.shape.stations, self.sections_to(self.last))

    def sections_to(self, station: ArrayLike) -> Ints:
        """How many sections lie between each trip's start and a station on its way.

        The last axis is the trip.
        """
        levels = np.array(self.shape.levels)
        ahead = (levels[np.asarray(station)] - levels[self.first]) * (1 - 2 * self.direction)
        return ahead % self.shape.stations

    @cached_property
    def sets_out(self) -> Floats:
        """The departures on to a section: NaN at a trip's last station, unless it is a lap."""
        sets_out, rows = self.departure.copy(), np.flatnonzero(~self.is_lap)
        sets_out[rows, self.last[rows]] = np.nan
        return sets_out

    @cached_property
    def takes_up(self) -> Flags:
        """Where passengers can get on."""
        return ~(np.isnan(self.sets_out) | self.passes | self.empty[:, None])

    @cached_property
    def sets_down(self) -> Flags:
        """Where passengers can get off."""
        sets_down = ~(np.isnan(self.arrival) | self.passes | self.empty[:, None])
        sets_down[np.arange(len(self.first)), self.first] &= self.is_lap
        return sets_down

    @cached_property
    def between_ends(self) -> Flags:
        """Where a trip calls, or passes, between its two ends."""
        between, every = ~np.isnan(self.arrival), np.arange(len(self.first))
        between[every, self.first] = between[every, self.last] = False
        return between

    @cached_property
    def joins(self) -> Joins:
        arriving = np.flatnonzero(self.runs_on_into != NO_TRIP)
        return Joins(arriving, self.runs_on_into[arriving], self.last[arriving])

    @cached_property
    def dwell(self) -> Floats:
        """How long a train stands between a trip's ends, and at a join in the leaving trip's row.

        NaN elsewhere.
        """
        dwell = np.where(self.between_ends, self.departure - self.arrival, np.nan)
        arriving, leaving, station = self.joins
        dwell[leaving, station] = self.start[leaving] - self.end[arriving]
        return dwell

    @cached_property
    def opens_doors(self) -> Flags:
        """Of the stops in `dwell`, those where the train has passengers before or after."""
        opens = ~(self.empty[:, None] | self.passes)
        arriving, leaving, station = self.joins
        opens[leaving, station] |= ~self.empty[arriving]
        return opens

    def people_at_stops(self, boarding: Floats, alighting: Floats) -> Floats:
        """Those who get on and off at the stops in `dwell`."""
        people = boarding + alighting
        arriving, leaving, station = self.joins
        people[leaving, station] = boarding[leaving, station] + alighting[arriving, station]
        return people

    @cached_property
    def tie_order(self) -> Ints:
        """All rows, in the order that settles a tie: the train that set out first goes first."""
        set_out_as = np.arange(len(self.first))
        for arriving in self.joins.arriving.tolist():
            set_out_as[self.runs_on_into[arriving]] = set_out_as[arriving]
        return np.lexsort((set_out_as, self.duty, self.start[set_out_as]))

    @cached_property
    def sections(self) -> SectionTimes:
        up = (self.direction == UP)[:, None]
        lower, upper = (slice(-1), slice(1, None)) if self.shape.is_plain else self._section_ends
        enters = np.where(up, self.departure[:, lower], self.departure[:, upper])
        leaves = np.where(up, self.arrival[:, upper], self.arrival[:, lower])
        unused = np.isnan(enters + leaves)
        if self.shape.is_ring:  # A trip that lacks one section of a lap has times at both its ends.
            origin = np.where(up, *self._section_ends)
            unused |= (origin == self.last[:, None]) & ~self.is_lap[:, None]
        enters[unused] = leaves[unused] = np.nan
        return SectionTimes(enters, leaves)

    @cached_property
    def boarding_times(self) -> Floats:
        """[trip, section]: when each trip enters, if it takes up passengers at the start."""
        enters = self.sections.enters
        if self.passes.any():
            enters = np.where(self.at_section_starts(self.passes), np.nan, enters)
        return np.where(self.empty[:, None], np.nan, enters) if self.empty.any() else enters

    @cached_property
    def passed_ends(self) -> Ints:
        """[trip, section]: how many of its two stations the trip passes."""
        lower, upper = self._section_ends
        return np.add(self.passes[:, lower], self.passes[:, upper], dtype=np.int64)

    def at_section_starts(self, by_station: NDArray[Cell]) -> NDArray[Cell]:
        """[trip, section] from [trip, station], by the direction of each trip."""
        lower, upper = self._section_ends
        return np.where((self.direction == UP)[:, None], by_station[:, lower], by_station[:, upper])

    @property
    def _section_ends(self) -> tuple[Ints, Ints]:
        lower, upper = np.array(self.shape.links, np.int64).reshape(-1, 2).T
        return lower, upper


def lay_out(scenario: Scenario, timetable: Timetable) -> TimeGrid:
    """Raises an InputError that lists the trips which do not fit the line."""
    times = np.full((2, len(timetable), len(scenario.stations)), np.nan)
    arrival, departure = times
    passes = np.zeros(arrival.shape, bool)
    paths = _paths_of(scenario, timetable)
    for row, (trip, path) in enumerate(zip(timetable, paths, strict=True)):
        times[:, row, path.columns] = trip.times
        if path.first == path.last:
            arrival[row, path.first], departure[row, path.first] = trip.end, trip.start
        if trip.passed:
            passes[row, [scenario.index[name] for name in trip.passed]] = True
    first = np.array([path.first for path in paths], np.int64)
    last = np.array([path.last for path in paths], np.int64)
    direction = np.array([path.direction for path in paths], np.int64)
    duty = _first_rows_of_duties(timetable)
    runs_on_from, runs_on_into = _run_ons(first, last, direction, duty)
    return TimeGrid(
        first=first,
        last=last,
        arrival=arrival,
        departure=departure,
        empty=np.array([trip.empty for trip in timetable], bool),
        runs_on_from=runs_on_from,
        runs_on_into=runs_on_into,
        duty=duty,
        direction=direction,
        passes=passes,
        shape=scenario.shape,
    )


def _paths_of(scenario: Scenario, timetable: Timetable) -> list[_Path]:
    paths: dict[tuple[str, ...], _Path] = {}
    problems = []
    for row, trip in enumerate(timetable):
        if trip.stations in paths:
            continue
        if reason := misfit(scenario, trip):
            problems.append(Problem(reason, "timetable", row, "station"))
            continue
        stations = tuple(scenario.index[name] for name in trip.stations)
        direction = scenario.shape.direction_of(stations)
        paths[trip.stations] = _Path(stations[0], stations[-1], direction, _columns(stations))
    if problems:
        raise InputError(*problems)
    return [paths[trip.stations] for trip in timetable]


def _first_rows_of_duties(timetable: Timetable) -> Ints:
    """A trip with no duty is a duty of its own."""
    first_rows: dict[str | int, int] = {}
    rows = [first_rows.setdefault(trip.duty or row, row) for row, trip in enumerate(timetable)]
    return np.array(rows, np.int64)


def _columns(path: tuple[int, ...]) -> slice | Ints:
    """A slice where one will do, since it is several times quicker."""
    step = 1 if path[1] > path[0] else -1
    if path != tuple(range(path[0], path[-1] + step, step)):
        return np.array(path)
    return slice(path[0], path[-1] + step if path[-1] + step >= 0 else None, step)


def _run_ons(first: Ints, last: Ints, direction: Ints, duty: Ints) -> tuple[Ints, Ints]:
    by_duty = np.argsort(duty, kind="stable")
    before, after = by_duty[:-1], by_duty[1:]
    joined = (duty[before] == duty[after]) & (last[before] == first[after])
    joined &= direction[before] == direction[after]
    runs_on_from, runs_on_into = np.full((2, len(duty)), NO_TRIP, np.int64)
    runs_on_from[after[joined]], runs_on_into[before[joined]] = before[joined], after[joined]
    return runs_on_from, runs_on_into


def misfit(scenario: Scenario, trip: Trip) -> str:
    """Why the trip cannot run on this line; empty if it can."""
    for name in trip.stations:
        if name not in scenario.index:
            return tr(
                "{trip} calls at “{name}”, which is not among the stations.",
                trip=trip.name,
                name=name,
            )
    path = [scenario.index[name] for name in trip.stations]
    steps = [scenario.shape.steps.get(step) for step in pairwise(path)]
    for i, step in enumerate(steps):
        if not step or not steps[0] or step[0] != steps[0][0]:
            return tr(
                "{trip} goes from {here} to {there}, but a trip must call at neighbouring "
                "stations in one direction.",
                trip=trip.name,
                here=trip.stations[i],
                there=trip.stations[i + 1],
            )
    if len(steps) > len(scenario.shape.links):
        return tr("{trip} goes round more than once. Make each lap a trip.", trip=trip.name)
    return ""
