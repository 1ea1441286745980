"""The lines of a train graph, as rows of (time, distance, time, distance)."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.track import UP
from engine.simulation.grid import TimeGrid, lay_out, misfit
from railplan_gui.views.plotting.drawing import columns
from railplan_gui.views.plotting.scales import Scales
from railplan_gui.views.turnarounds.tracks import rows_of, track_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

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


def link_lines(evaluation: "Evaluation", scales: Scales, shown: Flags) -> tuple[Floats, Floats]:
    """The turns of the `shown` trips as brackets, and their runs from station to depot.

    Both are in pixels, as they stand the same way off the station's line at any zoom.
    """
    rates, flags = evaluation.scenario.parameters, shown.tolist()
    stays = [stay for stay in evaluation.roster.stays if flags[rows_of(stay)[0]]]
    station, start, end, arriving, leaving = np.array(stays, float).reshape(-1, 5).T
    out, home = np.isnan(arriving), np.isnan(leaving)
    up = evaluation.grid.direction[np.where(out, leaving, arriving).astype(np.int64)] == UP
    side = np.where(up != out, -1, 1)  # Beyond the end of the trip.
    x0, x1 = scales.x(start), scales.x(end)
    y = scales.y(distances(evaluation.scenario)[station.astype(np.int64)])
    tracks = np.minimum(track_numbers(stays), _MOST_TRACKS_DRAWN - 1)
    off = y + side * (_TURN_PX + _TRACK_PX * tracks)
    sides = [(x0, y, x0, off), (x0, off, x1, off), (x1, off, x1, y)]
    turns = np.vstack([columns(*part)[~(out | home)] for part in sides])
    at_depot = scales.x(np.where(out, end - rates.depot_exit_s, start + rates.depot_entry_s))
    return turns, columns(np.where(out, x1, x0), y, at_depot, y + side * _DEPOT_PX)[out | home]
