"""The promised first and last trains, marked at their stations."""

import math
from itertools import compress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter, QPen

from engine.arrays import Floats
from engine.conflicts.service import trips_serving
from engine.model.clock import format_clock
from engine.model.shape import UP
from engine.network.day import Promise
from engine.network.network import network_of
from engine.text import phrase, tr
from railplan_gui.views.plan.station_axis import StationAxis
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_lines, draw_marks
from railplan_gui.views.plotting.scales import REACH_PX, Scales

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_OFFSET_PX = 9  # A mark stands behind the station's line, so that it hides no departure.


class PromiseMark(NamedTuple):
    """`row` is the trip that is in fact the first or last, and `leaves` its time, if any is."""

    promise: Promise
    place: float
    is_first: bool
    due: float
    row: int | None
    leaves: float

    @property
    def kept(self) -> bool:
        in_time = self.leaves <= self.due if self.is_first else self.leaves >= self.due
        return self.row is not None and in_time


def promised_trains(evaluation: "Evaluation", axis: StationAxis) -> list[PromiseMark]:
    network, trains = network_of(evaluation.scenario), []
    for promise in network.day.promises:
        leg = network.journeys.legs(promise.station, promise.towards)[0]
        path = network.sections.route(leg.origin, leg.destination, leg.direction).stations
        place = float(axis.places[axis.tick_towards(*path[:2].tolist())])
        rows = trips_serving(evaluation.grid, promise)
        times = evaluation.grid.departure[rows, promise.station]
        for is_first, due in [(True, promise.first), (False, promise.last)]:
            if not math.isfinite(due):
                continue
            if len(rows):
                k = times.argmin() if is_first else times.argmax()
                row, leaves = int(rows[k]), float(times[k])
                trains.append(PromiseMark(promise, place, is_first, due, row, leaves))
            else:
                trains.append(PromiseMark(promise, place, is_first, due, None, due))
    return trains


def paint_promises(
    painter: QPainter, scales: Scales, colours: Colours, trains: list[PromiseMark]
) -> None:
    """Draw a triangle at each promised time, and a line to the train that in fact leaves."""
    for kept in (True, False):  # A broken promise lies on top of a kept one at the same place.
        ink, fill = (colours.text,) * 2 if kept else (colours.conflict, colours.background)
        if not (these := [train for train in trains if train.kept == kept]):
            continue
        points = _points(scales, these)
        if kept:  # A broken promise has the line of its conflict.
            leaves = scales.x(np.array([train.leaves for train in these]))
            at_station = scales.y(np.array([train.place for train in these]))
            x, y = points.T
            leads = np.vstack([columns(x, y, leaves, y), columns(leaves, y, leaves, at_station)])
            draw_lines(painter, scales.rect, leads, ink)
        up = np.array([train.promise.direction == UP for train in these])
        draw_marks(painter, scales.rect, points[up], "triangle up", QPen(ink, 1.4), fill)
        draw_marks(painter, scales.rect, points[~up], "triangle down", QPen(ink, 1.4), fill)


def promise_note(
    evaluation: "Evaluation", scales: Scales, trains: list[PromiseMark], at: QPointF
) -> list[str]:
    """What the marks under the pointer promise, and whether that is kept."""
    under = np.hypot(*(_points(scales, trains) - at.toTuple()).T) <= REACH_PX
    return [line for train in compress(trains, under) for line in _describe(evaluation, train)]


def _describe(evaluation: "Evaluation", train: PromiseMark) -> tuple[str, str]:
    names, due = evaluation.scenario.names, format_clock(train.due)
    title = tr(
        phrase("First train from {station} to {towards}")
        if train.is_first
        else phrase("Last train from {station} to {towards}"),
        station=names[train.promise.station],
        towards=names[train.promise.towards],
    )
    if train.row is None:
        return title, tr("Promised for {due}, but no train runs.", due=due)
    verdict = (
        phrase("Promised for {due}, and kept: {trip} leaves at {time}.")
        if train.kept
        else phrase("Promised for {due}, but {trip} leaves at {time}.")
    )
    trip = evaluation.timetable.trips[train.row].name
    return title, tr(verdict, due=due, trip=trip, time=format_clock(train.leaves))


def _points(scales: Scales, trains: list[PromiseMark]) -> Floats:
    behind = [_OFFSET_PX if train.promise.direction == UP else -_OFFSET_PX for train in trains]
    ys = scales.y(np.array([train.place for train in trains], float)) + behind
    return columns(scales.x(np.array([train.due for train in trains], float)), ys)
