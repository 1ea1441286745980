"""Every arrival and departure of a timetable, numbered in one row."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats, Ints
from engine.edits.times import events_of, with_events
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.simulation.grid import TimeGrid, lay_out

MIDNIGHT = 0  # An event that never moves, from which clock times are measured.
ABSENT = -1


class Events:
    """After MIDNIGHT come the trips in the timetable's order, each as in `events_of`.

    `arrival` and `departure` are [trip, station], and hold ABSENT where a trip does not call.
    `first` and `last` are by trip; `row`, `station` and `ends_stop` are by event.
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
        self.ends_run = number % 2 == 1
        self.ends_stop = ~self.ends_run & (number > 0)
        twice_stop = 2 * np.abs(np.arange(len(scenario.stations)) - grid.first[:, None])
        self.arrival, self.departure = (
            np.where(
                np.isnan(grid.arrival),
                ABSENT,
                self.first[:, None] + (twice_stop - earlier).clip(0, counts[:, None] - 1),
            )
            for earlier in (1, 0)
        )

    def times_in(self, timetable: Timetable) -> Ints:
        """A trip that `timetable` lacks keeps its own times."""
        times = [0]
        for trip in self.timetable:
            times += events_of(timetable.trip(trip.name) if trip.name in timetable.index else trip)
        return np.array(times, np.int64)

    def grid_at(self, times: Ints) -> TimeGrid:
        padded: Floats = np.append(times, np.nan)  # ABSENT picks the last.
        return replace(self.grid, arrival=padded[self.arrival], departure=padded[self.departure])

    def timetable_at(self, times: Ints) -> Timetable:
        clock = times.clip(0, LATEST_TIME).tolist()
        spans = zip(self.timetable, self.first.tolist(), self.last.tolist(), strict=True)
        return self.timetable.with_trips(
            with_events(trip, clock[first : last + 1])
            for trip, first, last in spans
            if events_of(trip) != clock[first : last + 1]
        )
