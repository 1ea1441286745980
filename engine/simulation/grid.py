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


@dataclass(frozen=True, eq=False)
class TimeGrid:
    """Rows follow `timetable.trips`. Times are NaN where a trip does not call."""

    first: Ints
    last: Ints
    arrival: Floats
    departure: Floats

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
    return TimeGrid(firsts, lasts, times[0], times[1])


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
