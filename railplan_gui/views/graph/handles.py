"""What can be taken hold of on a train that is selected alone, in pixels."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from engine.arrays import Flags, Floats
from engine.edits.timetable.times import events_of
from railplan_gui.views.graph.picture import GraphPicture
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_marks
from railplan_gui.views.plotting.scales import Scales, nearest_point

_HANDLE_PX = 2.5
_REACH_PX = 4.5
# A stop's two handles keep this far to each side, so that the line between can still be dragged.
_APART_PX, _APART_FOR_SWITCH_PX = 7, 10


class Handles(NamedTuple):
    """`events` has a row of (x, y) for each arrival and departure.

    `switches` has one for each stop between the ends, where a click makes the train call or pass.
    """

    events: Floats = np.empty((0, 2))
    switches: Floats = np.empty((0, 2))
    passes: Flags = np.empty(0, bool)

    def event_at(self, point: QPointF) -> int | None:
        return nearest_point(self.events, point, _REACH_PX)

    def stop_at(self, point: QPointF) -> int | None:
        """The number of the trip's stop whose switch this is."""
        switch = nearest_point(self.switches, point, _REACH_PX)
        return None if switch is None else switch + 1

    def paint(self, painter: QPainter, rect: QRectF, colours: Colours, active: int | None) -> None:
        squares = np.tile(self.events, 2) + _HANDLE_PX * np.array([-1, -1, 1, 1])
        draw_boxes(painter, rect, squares[1::2], colours.background, colours.text)
        draw_boxes(painter, rect, squares[::2], colours.muted, colours.text)
        if active is not None:
            larger = squares[active:][:1] + np.array([-2, -2, 2, 2])
            draw_boxes(painter, rect, larger, colours.accent, colours.text)
        for these, fill in [(self.passes, colours.background), (~self.passes, colours.text)]:
            draw_marks(painter, rect, self.switches[these], "ring", QPen(colours.text, 1.2), fill)


def handles_of(picture: GraphPicture, scales: Scales, name: str) -> Handles:
    """There are switches on a line that is meant for expresses, or a plan that has any."""
    scenario, timetable = picture.evaluation.scenario, picture.evaluation.timetable
    row, trip = timetable.index[name], timetable.trip(name)
    stations = [scenario.index[station] for station in trip.stations]
    places = columns(picture.trips.arrival[row, stations], picture.trips.departure[row, stations])
    xs, ys = scales.x(np.array(events_of(trip), float)), scales.y(places.ravel()[1:-1])
    for_expresses = scenario.has_passing_tracks or scenario.parameters.stop_loss_s > 0
    switched = not trip.empty and (for_expresses or picture.trains.express.any())
    middles, apart = (xs[1:-1:2] + xs[2::2]) / 2, _APART_FOR_SWITCH_PX if switched else _APART_PX
    xs[1:-1:2] = np.minimum(xs[1:-1:2], middles - apart)
    xs[2::2] = np.maximum(xs[2::2], middles + apart)
    if not switched:
        return Handles(columns(xs, ys))
    passes = picture.evaluation.grid.passes[row, stations[1:-1]]
    return Handles(columns(xs, ys), columns(middles, ys[2::2]), passes)
