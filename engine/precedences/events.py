"""Every arrival and departure of a timetable, numbered in one sequence."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import NO_TRIP, TimeGrid, lay_out

MIDNIGHT = 0  # An event that never moves, from which clock times are measured.
ABSENT = -1


class Events:
    """The events of a timetable, and what is known of each.

    MIDNIGHT is number 0. Then come the trips in the timetable's order, each from its first
    departure to its last arrival.

    By trip:
        `first`, `last`: its first departure and its last arrival.
    By [trip, station], with ABSENT where the trip does not go:
        `arrival`, `departure`: at either end of a trip, both are its one event there. At a lap's
        first station they are its end and its start.
    By event:
        `row`, `station`, `direction`: its trip, its place and its way.
        `section`: the one that the train enters or leaves by it.
        `passes`: whether the train goes through there without calling.
        `times`: when the timetable has it.
        `previous`: the train's event before, across a run-on too; ABSENT after a turn or depot.
        `ends_run`, `ends_stop`: what the train has done since `previous`.
    """

    def __init__(self, scenario: Scenario, timetable: Timetable) -> None:
        self.timetable, self.grid = timetable, lay_out(scenario, timetable)
        grid = self.grid
        counts = 2 * grid.length
        self.last = np.cumsum(counts)
        self.first = self.last - counts + 1
        self.row = np.concatenate([[0], np.repeat(np.arange(len(counts)), counts)])
        number = np.maximum(np.arange(len(self.row)) - self.first[self.row], 0)
        self.previous = np.arange(len(self.row)) - 1
        self.previous[self.first] = np.where(
            grid.runs_on_from == NO_TRIP, ABSENT, self.last[grid.runs_on_from]
        )
        self.ends_run = number % 2 == 1
        self.ends_stop = ~self.ends_run & (self.previous != ABSENT)
        self.arrival, self.departure = self._by_trip_and_station()
        self.station, self.section = self._stations_and_sections()
        self.direction, self.passes = grid.direction[self.row], grid.passes[self.row, self.station]
        self.times = self.times_in(timetable)

    @property
    def departures(self) -> Ints:
        """The events with which trains enter sections. The next event leaves it."""
        return np.flatnonzero(self.ends_run) - 1

    @property
    def boardings(self) -> Ints:
        """The departures that take up passengers."""
        leaves = self.departures
        return leaves[self.grid.takes_up[self.row[leaves], self.station[leaves]]]

    def times_in(self, other: Timetable) -> Ints:
        """The times of the same trips in `other`. A trip that it lacks keeps its own."""
        trips = (other.trip(t.name) if t.name in other.index else t for t in self.timetable)
        # A trip has no arrival at its first station, and no departure from its last.
        return np.concatenate([[0], *(t.times.T.ravel()[1:-1] for t in trips)]).astype(np.int64)

    def since_previous(self, times: Ints) -> Ints:
        """By event: the length of the run or stop that it ends, or 0."""
        return (times - times[self.previous]) * (self.previous != ABSENT)

    def grid_at(self, times: Ints) -> TimeGrid:
        padded: Floats = np.append(times, np.nan)  # ABSENT picks the last.
        return replace(self.grid, arrival=padded[self.arrival], departure=padded[self.departure])

    def timetable_at(self, times: Ints) -> Timetable:
        times = times.clip(0, LATEST_TIME)
        moved = np.unique(self.row[times != self.times]).tolist()
        return self.timetable.with_trips(self._trip_at(row, times) for row in moved)

    def _by_trip_and_station(self) -> tuple[Ints, Ints]:
        """The arrivals and the departures."""
        grid, most = self.grid, self.last - self.first
        # These two count from each trip's first event.
        leaves = 2 * grid.sections_to(np.arange(grid.shape.stations)[:, None]).T
        arrives = leaves - 1
        arrives[grid.is_lap, grid.first[grid.is_lap]] = most[grid.is_lap]
        arrival, departure = (
            np.where(
                np.isnan(grid.arrival), ABSENT, self.first[:, None] + nth.clip(0, most[:, None])
            )
            for nth in (arrives, leaves)
        )
        return arrival, departure

    def _stations_and_sections(self) -> tuple[Ints, Ints]:
        station, section = np.zeros((2, len(self.row)), np.int64)
        rows, stations = np.nonzero(~np.isnan(self.grid.arrival))
        station[self.arrival[rows, stations]] = station[self.departure[rows, stations]] = stations
        rows, sections = np.nonzero(~np.isnan(self.grid.sections.enters))
        enters = self.grid.at_section_starts(self.departure)[rows, sections]
        section[enters] = section[enters + 1] = sections
        return station, section

    def _trip_at(self, row: int, times: Ints) -> Trip:
        own = times[self.first[row] : self.last[row] + 1].tolist()
        arrivals, departures = (own[0], *own[1::2]), (*own[::2], own[-1])
        return replace(self.timetable.trips[row], arrivals=arrivals, departures=departures)
