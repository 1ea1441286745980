"""A timetable on a station axis: its lines, as rows of (time, place, time, place)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.shape import UP
from engine.simulation.grid import NO_TRIP, TimeGrid
from railplan_gui.views.plan.station_axis import StationAxis
from railplan_gui.views.plotting.drawing import columns


class Lines(NamedTuple):
    """Each line belongs to the trip in `rows`, and begins at one of `stations`."""

    ends: Floats
    rows: Ints
    stations: Ints


@dataclass(frozen=True, eq=False)
class PlacedTrips:
    """Where one trip runs on into another, the stop between them belongs to the second."""

    grid: TimeGrid
    axis: StationAxis

    @property
    def arrival(self) -> Floats:
        """[trip, station]: the places of the grid's arrivals."""
        return self._places[0]

    @property
    def departure(self) -> Floats:
        """The same for its departures. The two differ where a train changes to another tick."""
        return self._places[1]

    @cached_property
    def start(self) -> Floats:
        return self.departure[np.arange(len(self.grid.first)), self.grid.first]

    @cached_property
    def end(self) -> Floats:
        return self.arrival[np.arange(len(self.grid.last)), self.grid.last]

    @cached_property
    def drawn_from(self) -> Floats:
        """When each trip's line begins: at its start, or as the trip before it arrives."""
        grid = self.grid
        return np.where(grid.runs_on_from != NO_TRIP, grid.end[grid.runs_on_from], grid.start)

    def lines(self, shown: Flags, shortest_stop: float = 0) -> Lines:
        """The runs and stops. One of `shortest_stop` or less is merged into the run before it."""
        grid, axis = self.grid, self.axis
        (enters, leaves), count = grid.sections, len(axis.lower)
        # Flat indices, because `take` is several times quicker than indexing by two arrays.
        cells = np.flatnonzero(~np.isnan(enters) & shown[:, None])
        row = cells // count
        lower, up = axis.lower.take(cells - row * count), grid.direction.take(row) == UP
        behind, ahead, base = lower + ~up, lower + up, row * grid.shape.stations
        here, there = axis.stations.take(behind), axis.stations.take(ahead)
        stood, stands = grid.dwell.take(base + here), grid.dwell.take(base + there)
        merged = (abs(stands) <= shortest_stop) & (there != grid.last.take(row))
        left, reached = enters.take(cells), leaves.take(cells) + np.where(merged, stands, 0)
        place, stops = axis.places.take(behind), np.flatnonzero(abs(stood) > shortest_stop)
        runs = columns(left, place, reached, axis.places.take(ahead))
        waits = columns(left[stops] - stood[stops], place[stops], left[stops], place[stops])
        ends = np.vstack([runs, waits])
        return Lines(ends, np.append(row, row[stops]), np.append(here, here[stops]))

    @cached_property
    def crossings(self) -> Lines:
        """From where a train arrives on one tick of a station to where it leaves from another."""
        grid = self.grid
        if not self.axis.repeats:
            return Lines(np.empty((0, 4)), np.empty(0, np.int64), np.empty(0, np.int64))
        came, (arriving, leaving, station) = self.arrival.copy(), grid.joins
        came[leaving, station] = self.end[arriving]
        rows, k = np.nonzero((came != self.departure) & ~np.isnan(grid.dwell))
        left = grid.departure[rows, k]
        ends = columns(left - grid.dwell[rows, k], came[rows, k], left, self.departure[rows, k])
        return Lines(ends, rows, k)

    def places_at(self, station: int, rows: Iterable[int], time: float) -> list[float]:
        """Where these trips are drawn at the station, each by its event nearest to `time`."""
        places = set()
        for row in rows:
            arrives, leaves = self.grid.arrival[row, station], self.grid.departure[row, station]
            if not math.isnan(arrives):
                nearer = (
                    self.arrival if abs(arrives - time) < abs(leaves - time) else self.departure
                )
                places.add(float(nearer[row, station]))
        return sorted(places)

    @cached_property
    def _places(self) -> Floats:
        """`arrival` and `departure`, one on the other."""
        grid, axis = self.grid, self.axis
        places = np.broadcast_to(axis.places[axis.own], (2, *grid.arrival.shape))
        if not axis.repeats:
            return places
        places, ticks = places.copy(), axis.lower[:, None] + np.arange(2)  # [section, end]
        (arrival, departure), (enters, _) = places, grid.sections
        for section, end in np.argwhere(axis.own[axis.stations[ticks]] != ticks).tolist():
            rows, tick = np.flatnonzero(~np.isnan(enters[:, section])), ticks[section, end]
            leaves = (grid.direction[rows] == UP) == (end == 0)
            arrival[rows[~leaves], axis.stations[tick]] = axis.places[tick]
            departure[rows[leaves], axis.stations[tick]] = axis.places[tick]
        # A trip has only a departure at its first station, and only an arrival at its last.
        rows = np.flatnonzero(~grid.is_lap)
        arrival[rows, grid.first[rows]] = departure[rows, grid.first[rows]]
        departure[rows, grid.last[rows]] = arrival[rows, grid.last[rows]]
        return places
