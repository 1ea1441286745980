"""The train graph's drawing area, with handles on the selected train."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen

from engine.arrays import Floats
from engine.edits.times import events_of, move_event
from engine.model.timetable import Timetable
from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.editing.canvas import Canvas, Press
from railplan_gui.views.editing.drags import Drag, Modifiers
from railplan_gui.views.editing.notes import event_title, trip_note
from railplan_gui.views.editing.time_drags import TimeDrag, carry_for
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.lines import distances, grid_of_fitting
from railplan_gui.views.graph.picture import GraphPicture, Overlay
from railplan_gui.views.plotting.drawing import columns, draw_boxes

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_HANDLE_PX = 2.5
_HANDLE_REACH_PX = 4.5
# A stop's two handles keep this far to each side, so that the line between can still be dragged.
_APART_PX = 7


class GraphCanvas(Canvas):
    picture: GraphPicture | None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.colouring = Colouring.DIRECTION
        self.active_event: int | None = None  # The handle that the arrow keys move.
        self._overlay: Overlay | None = None
        self._focus: Focus | None = None
        document.overlay_changed.connect(self.refresh)
        document.selection_changed.connect(self._forget_marks)
        self.refresh()

    def picture_of(self, evaluation: "Evaluation") -> GraphPicture:
        if not self.document.previewing:
            self._overlay, self._focus = self._overlay_on(evaluation), None
        return GraphPicture(evaluation, self.colouring, self._overlay)

    def handles(self) -> Floats:
        """Rows of (x, y) for each arrival and departure, if one train alone is selected."""
        if not self.picture or len(self.document.selection) != 1:
            return np.empty((0, 2))
        evaluation, scales = self.picture.evaluation, self.scales
        trip = evaluation.timetable.trip(min(self.document.selection))
        km = distances(evaluation.scenario)[[evaluation.scenario.index[s] for s in trip.stations]]
        xs = scales.x(np.array(events_of(trip), float))
        middles = (xs[1:-1:2] + xs[2::2]) / 2
        xs[1:-1:2] = np.minimum(xs[1:-1:2], middles - _APART_PX)
        xs[2::2] = np.maximum(xs[2::2], middles + _APART_PX)
        return columns(xs, scales.y(np.repeat(km, 2)[1:-1]))

    def handle_drag(self, point: QPointF) -> Drag | None:
        event = self._event_at(point)
        if event is None:
            return None
        return TimeDrag(self, point, self.snap, min(self.document.selection), event)

    def note_at(self, point: QPointF) -> list[str]:
        if not self.picture or (event := self._event_at(point)) is None:
            return super().note_at(point) or self._mark_note(point)
        evaluation = self.picture.evaluation
        row = evaluation.timetable.index[min(self.document.selection)]
        trip = evaluation.timetable.trips[row]
        return [event_title(trip, event), *trip_note(evaluation, row, events_of(trip)[event])[1:]]

    def click(self, press: Press) -> None:
        event = self._event_at(press.point)
        super().click(press)
        self.active_event = event if self.document.selection and not press.keys else None

    def nudged(self, seconds: int, keys: Modifiers) -> Timetable:
        if self.active_event is None or self.active_event >= len(self.handles()):
            return super().nudged(seconds, keys)
        name, plan = min(self.document.selection), (self.document.scenario, self.document.timetable)
        return move_event(*plan, name, self.active_event, seconds, carry_for(keys))

    def focus_on(self, focus: Focus) -> None:
        super().focus_on(focus)
        if self.picture:
            self._focus = focus
            self.bring_into_sight(self.picture.place_of(focus.station))
            self.redraw()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point, scales = event.position(), self.scales
        free = scales.rect.contains(point) and not self.note_at(point)
        if self.picture and free and event.button() == Qt.MouseButton.LeftButton:
            self.trip_actions.add_near(
                scales.time(point.x()), self.picture.station_at(scales, point.y())
            )
        else:
            super().mouseDoubleClickEvent(event)

    def paint_over(self, painter: QPainter) -> None:
        colours, scales = self.colours, self.scales
        if self.picture and (focus := self._focus):
            y = scales.y(self.picture.place_of(focus.station))
            centre = QPointF(scales.x((focus.start + focus.end) / 2), y)
            painter.setPen(QPen(colours.conflict, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if scales.rect.contains(centre):
                painter.drawEllipse(centre, 13, 13)
        self._paint_handles(painter)
        super().paint_over(painter)

    def _paint_handles(self, painter: QPainter) -> None:
        colours, scales = self.colours, self.scales
        squares = np.tile(self.handles(), 2) + _HANDLE_PX * np.array([-1, -1, 1, 1])
        draw_boxes(painter, scales.rect, squares[1::2], colours.background, colours.text)
        draw_boxes(painter, scales.rect, squares[::2], colours.muted, colours.text)
        if self.active_event is not None:
            active = squares[self.active_event :][:1] + np.array([-2, -2, 2, 2])
            draw_boxes(painter, scales.rect, active, colours.accent, colours.text)

    def _mark_note(self, point: QPointF) -> list[str]:
        inside = self.scales.rect.contains(point)
        return self.picture.mark_note(self.scales, point) if self.picture and inside else []

    def _event_at(self, point: QPointF) -> int | None:
        away = np.hypot(*(self.handles() - point.toTuple()).T)
        within = away.min(initial=np.inf) <= _HANDLE_REACH_PX and self.scales.rect.contains(point)
        return int(away.argmin()) if within else None

    def _forget_marks(self) -> None:
        self.active_event, self._focus = None, None

    def _overlay_on(self, evaluation: "Evaluation") -> Overlay | None:
        case = self.document.overlay
        if case is None:
            return None
        grid = grid_of_fitting(evaluation.scenario, case.timetable)
        if missing := len(case.timetable) - len(grid.first):
            title = tr("{name} (trips off this line: {count})", name=case.name, count=missing)
            return Overlay(title, grid)
        return Overlay(case.name, grid)
