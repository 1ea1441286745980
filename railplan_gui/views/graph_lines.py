"""The lines of a train graph, as rows of (time, distance, time, distance)."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.circulation.roster import Roster
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.simulation.grid import UP, TimeGrid, lay_out, misfit
from railplan_gui.views.drawing import columns
from railplan_gui.views.frame import Frame
from railplan_gui.views.tracks import track_numbers

_TURN_PX, _TRACK_PX, _DEPOT_PX = 4, 3, 13
_MOST_TRACKS_DRAWN = 4


class Lines(NamedTuple):
    """Each line is a run or a stop of the trip in `rows`, which begins at one of `stations`."""

    ends: Floats
    rows: Ints
    stations: Ints


def distances(scenario: Scenario) -> Floats:
    """From the first station, whichever way the line counts its kilometres."""
    km = np.array([station.km for station in scenario.stations])
    return np.abs(km - km[0])


def trip_lines(grid: TimeGrid, km: Floats, shown: Flags, shortest_stop: float = 0) -> Lines:
    """The `shown` trips. A stop shorter than `shortest_stop` is merged into the run before it."""
    rows = np.flatnonzero(shown)
    arrival, departure, up = grid.arrival[rows], grid.departure[rows], grid.direction[rows] == UP
    stops = np.abs(departure - arrival) > shortest_stop
    reached = np.where(stops, arrival, departure)
    trip, section = np.nonzero(~np.isnan(arrival[:, 1:] + arrival[:, :-1]))
    here, there = section + ~up[trip], section + up[trip]
    runs = columns(departure[trip, here], km[here], reached[trip, there], km[there])
    stopping, k = np.nonzero(stops)
    stands = columns(arrival[stopping, k], km[k], departure[stopping, k], km[k])
    owners = rows[np.concatenate([trip, stopping])]
    return Lines(np.vstack([runs, stands]), owners, np.concatenate([here, k]))


def grid_of_fitting(scenario: Scenario, timetable: Timetable) -> TimeGrid:
    """Another scenario's trips on this line, without those that call at other stations."""
    routes = {trip.stations: trip for trip in timetable}
    fitting = {route for route, trip in routes.items() if not misfit(scenario, trip)}
    return lay_out(scenario, Timetable(tuple(t for t in timetable if t.stations in fitting)))


class Links:
    """Turns and depot runs. They stand a few pixels off the station's line at any zoom."""

    def __init__(self, scenario: Scenario, grid: TimeGrid, roster: Roster) -> None:
        stays = np.array(roster.stays, float).reshape(-1, 5)  # None becomes NaN.
        station, self._start, self._end, arriving, leaving = stays.T
        self._out, self._home = np.isnan(arriving), np.isnan(leaving)
        self.rows = np.where(self._out, leaving, arriving).astype(np.int64)
        self._km = distances(scenario)[station.astype(np.int64)]
        # Beyond the end of the trip, which for an up trip is up the screen.
        self._side = np.where((grid.direction[self.rows] == UP) != self._out, -1, 1)
        self._track = np.minimum(track_numbers(roster.stays), _MOST_TRACKS_DRAWN - 1)
        self._rates = scenario.parameters

    def turns(self, frame: Frame, shown: Flags) -> Floats:
        """In pixels: a bracket from each arrival to the departure that its train runs next."""
        pick = shown[self.rows] & ~self._out & ~self._home
        x0, x1, y = frame.x(self._start[pick]), frame.x(self._end[pick]), frame.y(self._km[pick])
        off = y + self._side[pick] * (_TURN_PX + _TRACK_PX * self._track[pick])
        sides = [(x0, y, x0, off), (x0, off, x1, off), (x1, off, x1, y)]
        return np.vstack([columns(*side) for side in sides])

    def depot_runs(self, frame: Frame, shown: Flags) -> Floats:
        """In pixels, from the station to the depot."""
        pick = shown[self.rows] & (self._out | self._home)
        at_station = np.where(self._out, self._end, self._start)
        run = np.where(self._out, -self._rates.depot_exit_s, self._rates.depot_entry_s)
        y = frame.y(self._km)
        off = y + self._side * _DEPOT_PX
        return columns(frame.x(at_station), y, frame.x(at_station + run), off)[pick]
