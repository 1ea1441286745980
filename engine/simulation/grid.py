"""A timetable laid out on a line as arrays: a row a trip, a column a station."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError, Problem
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.track import DOWN, UP
from engine.text import tr

NO_TRIP = -1


@dataclass(frozen=True, eq=False)
class TimeGrid:
    """Rows follow `timetable.trips`. Times are NaN where a trip does not call.

    A trip runs on into the next of its duty if that starts where it ends and keeps the direction.
    The stop between the two is their join.
    """

    first: Ints
    last: Ints
    arrival: Floats
    departure: Floats
    empty: Flags
    runs_on_from: Ints  # A row, or NO_TRIP.
    runs_on_into: Ints
    duty: Ints  # The row of the first trip of the same duty.

    @cached_property
    def direction(self) -> Ints:
        return np.where(self.last > self.first, UP, DOWN)

    @cached_property
    def start(self) -> Floats:
        return self.departure[np.arange(len(self.first)), self.first]

    @cached_property
    def end(self) -> Floats:
        return self.arrival[np.arange(len(self.last)), self.last]

    @cached_property
    def between_ends(self) -> Flags:
        """Where a trip calls between its two ends."""
        k = np.arange(self.arrival.shape[1])
        return (k - self.first[:, None]) * (k - self.last[:, None]) < 0

    @cached_property
    def joins(self) -> tuple[Ints, Ints, Ints]:
        """Of each join: the arriving trip, the leaving trip and the station."""
        arriving = np.flatnonzero(self.runs_on_into != NO_TRIP)
        return arriving, self.runs_on_into[arriving], self.last[arriving]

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
        opens = np.repeat(~self.empty[:, None], self.arrival.shape[1], axis=1)
        arriving, leaving, station = self.joins
        opens[leaving, station] |= ~self.empty[arriving]
        return opens

    def people_at_stops(self, boarding: Floats, alighting: Floats) -> Floats:
        """Those who get on and off at the stops in `dwell`."""
        people = boarding + alighting
        arriving, leaving, station = self.joins
        people[leaving, station] += alighting[arriving, station]
        return people

    @cached_property
    def rides_to(self) -> Ints:
        """The furthest station to which a trip's passengers can stay aboard."""
        furthest = self.last.copy()
        for arriving in self.joins[0][::-1].tolist():
            leaving = self.runs_on_into[arriving]
            if not (self.empty[arriving] or self.empty[leaving]):
                furthest[arriving] = furthest[leaving]
        return furthest

    @cached_property
    def seniority(self) -> Ints:
        """All rows, in the order that settles a tie: the train that set out first goes first."""
        set_out_as = np.arange(len(self.first))
        for arriving in self.joins[0].tolist():
            set_out_as[self.runs_on_into[arriving]] = set_out_as[arriving]
        return np.lexsort((set_out_as, self.duty, self.start[set_out_as]))

    @cached_property
    def sections(self) -> tuple[Floats, Floats]:
        """When each trip enters and leaves each section; section k joins stations k and k + 1."""
        up = (self.direction == UP)[:, None]
        enters = np.where(up, self.departure[:, :-1], self.departure[:, 1:])
        leaves = np.where(up, self.arrival[:, 1:], self.arrival[:, :-1])
        unused = np.isnan(enters + leaves)
        enters[unused] = leaves[unused] = np.nan
        return enters, leaves


def lay_out(scenario: Scenario, timetable: Timetable) -> TimeGrid:
    """Raises an InputError that lists the trips which do not fit the line."""
    times = np.full((2, len(timetable), len(scenario.stations)), np.nan)
    spans: dict[tuple[str, ...], tuple[int, int]] = {}
    ends, problems = [], []
    for row, trip in enumerate(timetable):
        if trip.stations not in spans:
            if reason := misfit(scenario, trip):
                problems.append(Problem(reason, "timetable", row, "station"))
                continue
            index = scenario.index
            spans[trip.stations] = index[trip.stations[0]], index[trip.stations[-1]]
        first, last = spans[trip.stations]
        ends.append((first, last))
        if first < last:
            times[:, row, first : last + 1] = trip.times
        else:
            times[:, row, last : first + 1] = trip.times[:, ::-1]
    if problems:
        raise InputError(*problems)
    firsts, lasts = np.array(ends, np.int64).reshape(-1, 2).T.copy()
    empty = np.array([trip.empty for trip in timetable], bool)
    first_rows: dict[str | int, int] = {}
    duty = np.array(
        [first_rows.setdefault(trip.duty or row, row) for row, trip in enumerate(timetable)],
        np.int64,
    )
    return TimeGrid(firsts, lasts, times[0], times[1], empty, *_run_ons(firsts, lasts, duty), duty)


def _run_ons(first: Ints, last: Ints, duty: Ints) -> tuple[Ints, Ints]:
    by_duty, up = np.argsort(duty, kind="stable"), last > first
    before, after = by_duty[:-1], by_duty[1:]
    joined = (
        (duty[before] == duty[after]) & (last[before] == first[after]) & (up[before] == up[after])
    )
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
    positions = [scenario.index[name] for name in trip.stations]
    step = 1 if positions[1] > positions[0] else -1
    for i in range(1, len(positions)):
        if positions[i] != positions[i - 1] + step:
            return tr(
                "{trip} goes from {here} to {there}, but a trip must call at neighbouring "
                "stations in one direction.",
                trip=trip.name,
                here=trip.stations[i - 1],
                there=trip.stations[i],
            )
    return ""
