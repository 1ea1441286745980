"""The lines of a train graph, as rows of (time, distance, time, distance)."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats, Ints
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.track import UP
from engine.simulation.grid import NO_TRIP, TimeGrid, lay_out, misfit
from railplan_gui.views.plotting.drawing import columns, draw_lines
from railplan_gui.views.plotting.scales import Scales, dashes

_DASH_PX, _GAP_PX = 4, 3
_EDGE_PX = 8  # A line that ends just outside can still be seen or pointed at.


class Lines(NamedTuple):
    """Each line is a run or a stop of the trip in `rows`, which begins at one of `stations`."""

    ends: Floats
    rows: Ints
    stations: Ints
    empty: Flags


def distances(scenario: Scenario) -> Floats:
    """Distances from the first station, whichever way the line counts its kilometres."""
    km = np.array([station.km for station in scenario.stations])
    return np.abs(km - km[0])


def trip_lines(grid: TimeGrid, km: Floats, shown: Flags, shortest_stop: float = 0) -> Lines:
    """The `shown` trips. A stop shorter than `shortest_stop` is merged into the run before it.

    Where one trip runs on into another, the stop between them belongs to the second.
    """
    rows = np.flatnonzero(shown)
    arrival, departure, up = grid.arrival[rows], grid.departure[rows], grid.direction[rows] == UP
    arrival[np.arange(len(rows)), grid.first[rows]] = _drawn_from(grid)[rows]
    stops = np.abs(departure - arrival) > shortest_stop
    reached = np.where(stops, arrival, departure)
    trip, section = np.nonzero(~np.isnan(arrival[:, 1:] + arrival[:, :-1]))
    here, there = section + ~up[trip], section + up[trip]
    runs = columns(departure[trip, here], km[here], reached[trip, there], km[there])
    stopping, k = np.nonzero(stops)
    stands = columns(arrival[stopping, k], km[k], departure[stopping, k], km[k])
    owners = rows[np.concatenate([trip, stopping])]
    return Lines(np.vstack([runs, stands]), owners, np.concatenate([here, k]), grid.empty[owners])


def lines_in(
    grid: TimeGrid, km: Floats, scales: Scales, rect: QRectF, among: Flags | bool = True
) -> Lines:
    """The lines, in pixels, of the trips that run at the times of `rect`."""
    start, end = scales.time(rect.left() - _EDGE_PX), scales.time(rect.right() + _EDGE_PX)
    times = np.array([_drawn_from(grid), grid.start, grid.end])
    shown = (times.max(axis=0) >= start) & (times.min(axis=0) <= end)
    lines = trip_lines(grid, km, shown & among, scales.seconds_per_pixel)
    return lines._replace(ends=scales.pixels(lines.ends))


def draw_trips(
    painter: QPainter, rect: QRectF, lines: Floats, empty: Flags, ink: QColor, width: int
) -> None:
    """Draw the lines in one batch, those of empty runs dashed."""
    if empty.any():
        dashed = dashes(lines[empty], rect, _DASH_PX + width, _GAP_PX + width)
        lines = np.vstack([lines[~empty], dashed])
    draw_lines(painter, rect, lines, ink, width)


def _drawn_from(grid: TimeGrid) -> Floats:
    """When each trip's line begins: at its start, or as the trip that runs on into it arrives."""
    return np.where(grid.runs_on_from != NO_TRIP, grid.end[grid.runs_on_from], grid.start)


def grid_of_fitting(scenario: Scenario, timetable: Timetable) -> TimeGrid:
    """Another scenario's trips on this line, without those that call at other stations."""
    routes = {trip.stations: trip for trip in timetable}
    fitting = {route for route, trip in routes.items() if not misfit(scenario, trip)}
    return lay_out(scenario, Timetable(tuple(t for t in timetable if t.stations in fitting)))
