"""The handles of a train that is selected alone. They are shown only where they have room."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from engine.arrays import Flags, Floats
from engine.edits.timetable.times import events_of
from railplan_gui.views.graph.handle_drag import planned_runs_s
from railplan_gui.views.graph.picture import GraphPicture
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_marks, squares
from railplan_gui.views.plotting.scales import Scales, nearest_point

_HALF_SIDE_PX, _ACTIVE_HALF_SIDE_PX = 2.5, 4.5
_REACH_PX = 4.5
# A stop's two handles keep this far to each side, so that the line between can still be dragged.
_APART_PX, _APART_FOR_CALL_MARK_PX = 7, 10
# On a shorter section, the handles at its ends would leave too little of the train to take hold of.
_SHORTEST_SECTION_PX = 32
# With more seconds to the pixel, the least move of a handle would be as long as a dwell.
_COARSEST_S = 12


class Handles(NamedTuple):
    """The points are rows of (x, y) in pixels. One that is not shown is NaN."""

    events: Floats = np.empty((0, 2))  # For each departure and arrival, as in `events_of`.
    # For each stop between the ends, where a click makes the train call or pass.
    call_marks: Floats = np.empty((0, 2))
    passes: Flags = np.empty(0, bool)  # For each of those stops.

    @property
    def shown(self) -> Flags:
        """Which events have a handle."""
        return ~np.isnan(self.events[:, 0])

    def event_at(self, point: QPointF) -> int | None:
        return nearest_point(self.events, point, _REACH_PX)

    def stop_at(self, point: QPointF) -> int | None:
        """The number of the trip's stop whose call mark is there."""
        mark = nearest_point(self.call_marks, point, _REACH_PX)
        return None if mark is None else mark + 1

    def paint(self, painter: QPainter, rect: QRectF, colours: Colours, active: int | None) -> None:
        boxes = squares(self.events, _HALF_SIDE_PX)
        departures, arrivals = boxes[::2], boxes[1::2]
        draw_boxes(painter, rect, arrivals, colours.background, colours.text)
        draw_boxes(painter, rect, departures, colours.muted, colours.text)
        if active is not None:
            larger = squares(self.events[[active]], _ACTIVE_HALF_SIDE_PX)
            draw_boxes(painter, rect, larger, colours.accent, colours.text)
        for these, fill in [(self.passes, colours.background), (~self.passes, colours.text)]:
            draw_marks(painter, rect, self.call_marks[these], "ring", QPen(colours.text, 1.2), fill)


def handles_of(picture: GraphPicture, scales: Scales, name: str) -> Handles:
    """There are call marks on a line that is meant for expresses, and in a plan that has any."""
    scenario, timetable = picture.evaluation.scenario, picture.evaluation.timetable
    row, trip = timetable.index[name], timetable.trip(name)
    stations = [scenario.index[station] for station in trip.stations]
    places = columns(picture.trips.arrival[row, stations], picture.trips.departure[row, stations])
    xs, ys = scales.x(np.array(events_of(trip), float)), scales.y(places.ravel()[1:-1])
    has_room = _stops_with_room(scales, planned_runs_s(picture.evaluation, row), ys)
    xs[~np.repeat(has_room, 2)[1:-1]] = np.nan
    for_expresses = scenario.has_passing_tracks or scenario.parameters.stop_loss_s > 0
    marks_calls = not trip.empty and (for_expresses or picture.trains.express.any())
    arriving, leaving = slice(1, -1, 2), slice(2, None, 2)  # At the stops between the ends.
    middles = (xs[arriving] + xs[leaving]) / 2
    apart = _APART_FOR_CALL_MARK_PX if marks_calls else _APART_PX
    xs[arriving] = np.minimum(xs[arriving], middles - apart)
    xs[leaving] = np.maximum(xs[leaving], middles + apart)
    if not marks_calls:
        return Handles(columns(xs, ys))
    passes = picture.evaluation.grid.passes[row, stations[1:-1]]
    return Handles(columns(xs, ys), columns(middles, ys[leaving]), passes)


def _stops_with_room(scales: Scales, runs_s: Floats, event_ys: Floats) -> Flags:
    """The sections are measured by their planned times, so that no drag hides its own handle."""
    left, reached = event_ys.reshape(-1, 2).T
    lengths_px = np.hypot(runs_s / scales.seconds_per_pixel, reached - left)
    long_enough = np.concatenate([[True], lengths_px >= _SHORTEST_SECTION_PX, [True]])
    before, after = long_enough[:-1], long_enough[1:]
    return before & after & (scales.seconds_per_pixel <= _COARSEST_S)
