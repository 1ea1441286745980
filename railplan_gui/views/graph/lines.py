"""The lines of the trains in sight, in pixels."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.simulation.grid import TimeGrid, lay_out, misfit
from railplan_gui.views.plan.placed_trips import Lines, PlacedTrips
from railplan_gui.views.plotting.drawing import draw_lines
from railplan_gui.views.plotting.scales import Scales, dashes

_DASH_PX, _GAP_PX = 4, 3
_EDGE_PX = 8  # A line that ends just outside can still be seen or pointed at.


def lines_in(trips: PlacedTrips, scales: Scales, rect: QRectF, among: Flags | bool = True) -> Lines:
    """The lines of the trips that run at the times of `rect`."""
    start, end = scales.time(rect.left() - _EDGE_PX), scales.time(rect.right() + _EDGE_PX)
    times = np.array([trips.drawn_from, trips.grid.start, trips.grid.end])
    shown = (times.max(axis=0) >= start) & (times.min(axis=0) <= end)
    lines = trips.lines(shown & among, scales.seconds_per_pixel)
    return lines._replace(ends=scales.pixels(lines.ends))


def draw_trips(
    painter: QPainter, rect: QRectF, lines: Floats, empty: Flags, ink: QColor, width: float
) -> None:
    """Draw the lines in one batch, those of empty runs dashed."""
    if empty.any():
        dashed = dashes(lines[empty], rect, _DASH_PX + width, _GAP_PX + width)
        lines = np.vstack([lines[~empty], dashed])
    draw_lines(painter, rect, lines, ink, width)


def grid_of_fitting(scenario: Scenario, timetable: Timetable) -> TimeGrid:
    """Another scenario's trips on this line, without those that call at other stations."""
    routes = {trip.stations: trip for trip in timetable}
    fitting = {route for route, trip in routes.items() if not misfit(scenario, trip)}
    return lay_out(scenario, Timetable(tuple(t for t in timetable if t.stations in fitting)))
