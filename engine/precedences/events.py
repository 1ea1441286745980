"""Every arrival and departure of a timetable, numbered in one row."""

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
    """After MIDNIGHT come the trips in the timetable's order, each from first departure to last
    arrival.

    By trip:
        `first`, `last`: its first departure and its last arrival.
    By [trip, station], with ABSENT where the trip does not call:
        `arrival`, `departure`: at either end of a trip, both are its one event there.
    By event:
        `row`, `station`: its trip and its place.
        `times`: when the timetable has it.
        `previous`: the train's event before, across a run-on too; ABSENT after a turn or depot.
        `ends_run`, `ends_stop`: what the train has done since `previous`.
    """

    def __init__(self, scenario: Scenario, timetable: Timetable) -> None:
        self.timetable, self.grid = timetable, lay_out(scenario, timetable)
        grid = self.grid
        counts = 2 * np.abs(grid.last - grid.first)
        self.last = np.cumsum(counts)
        self.first = self.last - counts + 1
        self.row = np.concatenate([[0], np.repeat(np.arange(len(counts)), counts)])
        number = np.maximum(np.arange(len(self.row)) - self.first[self.row], 0)
        step = 1 - 2 * grid.direction
        self.station = grid.first[self.row] + step[self.row] * ((number + 1) // 2)
        self.previous = np.arange(len(self.row)) - 1
        self.previous[self.first] = np.where(
            grid.runs_on_from == NO_TRIP, ABSENT, self.last[grid.runs_on_from]
        )
        self.ends_run = number % 2 == 1
        self.ends_stop = ~self.ends_run & (self.previous != ABSENT)
        twice_stop = 2 * np.abs(np.arange(len(scenario.stations)) - grid.first[:, None])
        self.arrival, self.departure = (
            np.where(
                np.isnan(grid.arrival),
                ABSENT,
                self.first[:, None] + (twice_stop - earlier).clip(0, counts[:, None] - 1),
            )
            for earlier in (1, 0)
        )
        self.times = self.times_in(timetable)

    def times_in(self, other: Timetable) -> Ints:
        """The times of the same trips in `other`. A trip that it lacks keeps its own."""
        trips = (other.trip(t.name) if t.name in other.index else t for t in self.timetable)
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

    def _trip_at(self, row: int, times: Ints) -> Trip:
        own = times[self.first[row] : self.last[row] + 1].tolist()
        arrivals, departures = (own[0], *own[1::2]), (*own[::2], own[-1])
        return replace(self.timetable.trips[row], arrivals=arrivals, departures=departures)
