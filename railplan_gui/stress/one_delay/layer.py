"""The trains as they would run after a delay, drawn over the dimmed plan."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from engine.arrays import Floats
from engine.model.clock import format_clock, format_duration
from engine.stress.wording import absorbed_sentence, handover_sentence
from engine.text import tr
from railplan_gui.views.graph.lines import draw_trips, lines_in
from railplan_gui.views.graph.picture import GraphPicture
from railplan_gui.views.plan.placed_trips import Lines, PlacedTrips
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_dots, draw_lines, draw_marks
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.scales import REACH_PX, Scales, nearest_line, nearest_point

if TYPE_CHECKING:
    from engine.stress.knock_on import KnockOn, RunEvent

_VEIL_OPACITY = 0.72  # Of the layer that dims the plan.
_MOST_SMOOTH_TRIPS = 120  # More would be too slow to draw thick and antialiased.
_REACH_PX = REACH_PX + 2


def legend_entries(colours: Colours) -> list[LegendEntry]:
    return [
        LegendEntry(tr("Delayed trains"), colours.text),
        LegendEntry(tr("Delay passed on"), colours.series(3), "dot"),
        LegendEntry(tr("Delay absorbed"), colours.series(2), "ring"),
        LegendEntry(tr("Back on time"), colours.series(2), "dashes"),
    ]


class LateLayer:
    def __init__(self, picture: GraphPicture, knock_on: "KnockOn") -> None:
        self._picture, self._knock_on = picture, knock_on
        self._trips = PlacedTrips(knock_on.grid, picture.axis)
        # [trip, station]: whether it leaves there late, or reaches the next station late.
        planned, origin = picture.evaluation.grid, picture.network.sections.origin
        self._late_from = knock_on.grid.departure > planned.departure
        rows, sections = np.nonzero(knock_on.grid.sections[1] > planned.sections[1])
        self._late_from[rows, origin[planned.direction[rows], sections]] = True
        self._givers = self._points([one.giver for one in knock_on.handovers])
        self._takers = self._points([one.taker for one in knock_on.handovers])
        self._turns = self._points([one.arrival for one in knock_on.absorbed])

    def paint(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        knock_on, rect, veil = self._knock_on, scales.rect, QColor(colours.background)
        veil.setAlphaF(_VEIL_OPACITY)
        painter.fillRect(rect, veil)
        smooth = int(knock_on.delayed.sum()) <= _MOST_SMOOTH_TRIPS
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, smooth)
        self._picture.trains.paint(painter, scales, colours, knock_on.delayed)
        lines = self._late_lines(scales, rect)
        empty = knock_on.grid.empty[lines.rows]
        draw_trips(painter, rect, lines.ends, empty, colours.text, 1.7 if smooth else 1)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        givers, takers = _pixels(scales, self._givers), _pixels(scales, self._takers)
        level = givers[:, 1] == takers[:, 1]  # A ring's home and a junction are drawn twice.
        draw_lines(painter, rect, np.hstack([givers, takers])[level], colours.series(3), 2)
        draw_dots(painter, rect, takers, colours.series(3), 8)
        good, turns = colours.series(2), _pixels(scales, self._turns)
        wholly = np.array([one.late_out_s <= 0 for one in knock_on.absorbed], bool)
        draw_marks(painter, rect, turns[~wholly], "ring", QPen(good, 2), colours.background)
        draw_marks(painter, rect, turns[wholly], "ring", QPen(good, 2), good)
        if knock_on.recovers and knock_on.delayed.any():
            painter.setPen(QPen(good, 1.6, Qt.PenStyle.DashLine))
            x = scales.x(float(knock_on.span[1]))
            painter.drawLine(QPointF(x, rect.top()), QPointF(x, rect.bottom()))

    def note_at(self, scales: Scales, point: QPointF) -> list[str]:
        knock_on, plan = self._knock_on, self._picture.evaluation
        note = []
        if (k := nearest_point(_pixels(scales, self._turns), point, _REACH_PX)) is not None:
            note.append(absorbed_sentence(knock_on.absorbed[k]))
        if (k := nearest_point(_pixels(scales, self._takers), point, _REACH_PX)) is not None:
            note.append(handover_sentence(knock_on.handovers[k], plan))
        return note or self._train_note(scales, point)

    def _train_note(self, scales: Scales, point: QPointF) -> list[str]:
        lines = self._late_lines(scales, QRectF(point, point))
        if (nearest := nearest_line(lines.ends, point)) is None:
            return []
        plan, as_run = self._picture.evaluation, self._knock_on.grid
        at = row, station = lines.rows[nearest], lines.stations[nearest]
        return [
            tr("{trip}, as it would run", trip=plan.timetable.trips[row].name),
            tr(
                "Leaves {station} at {time}, {late} late",
                station=plan.scenario.names[station],
                time=format_clock(as_run.departure[at]),
                late=format_duration(as_run.departure[at] - plan.grid.departure[at]),
            ),
            tr(
                "Reaches its last station {late} late",
                late=format_duration(as_run.end[row] - plan.grid.end[row]),
            ),
        ]

    def _late_lines(self, scales: Scales, rect: QRectF) -> Lines:
        lines = lines_in(self._trips, scales, rect, self._knock_on.delayed)
        late = self._late_from[lines.rows, lines.stations]
        return Lines(lines.ends[late], lines.rows[late], lines.stations[late])

    def _points(self, events: "list[RunEvent]") -> Floats:
        """The events as rows of (time, place on the station axis)."""
        places = self._trips.departure, self._trips.arrival
        points = [(at.time, places[at.is_arrival][at.row, at.station]) for at in events]
        return np.array(points, float).reshape(-1, 2)


def _pixels(scales: Scales, points: Floats) -> Floats:
    return columns(scales.x(points[:, 0]), scales.y(points[:, 1]))
