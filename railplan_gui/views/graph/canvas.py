"""The train graph's drawing area, with handles on the selected train."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen

from engine.edits.timetable.runs import whole_runs
from engine.edits.timetable.times import events_of, move_event
from engine.model.timetable import Timetable, Trip
from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.actions.calls import switch_calls
from railplan_gui.views.gestures.canvas import Canvas, Press
from railplan_gui.views.gestures.drags import Drag, Modifiers
from railplan_gui.views.gestures.notes import event_title, trip_note
from railplan_gui.views.gestures.time_drags import TimeDrag, carry_for
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.handles import Handles, handles_of
from railplan_gui.views.graph.layer import Layer
from railplan_gui.views.graph.lines import grid_of_fitting
from railplan_gui.views.graph.picture import GraphPicture, Overlay

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class GraphCanvas(Canvas):
    picture: GraphPicture | None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.colouring = Colouring.DIRECTION
        self.active_event: int | None = None  # The handle that the arrow keys move.
        self.layer: Layer | None = None
        self._overlay: Overlay | None = None
        self._in_focus: list[tuple[float, float]] = []  # Times and places.
        document.overlay_changed.connect(self.refresh)
        document.selection_changed.connect(self._forget_marks)
        self.refresh()

    def picture_of(self, evaluation: "Evaluation") -> GraphPicture:
        if not self.document.previewing:
            self._overlay, self._in_focus = self._overlay_on(evaluation), []
        return GraphPicture(evaluation, self.colouring, self._overlay)

    def handles(self) -> Handles:
        if not self.picture or len(self.document.selection) != 1:
            return Handles()
        return handles_of(self.picture, self.scales, min(self.document.selection))

    def handle_drag(self, point: QPointF) -> Drag | None:
        event = self._event_at(point)
        if event is None:
            return None
        return TimeDrag(self, point, self.snap, min(self.document.selection), event)

    def note_at(self, point: QPointF) -> list[str]:
        event, stop = self._event_at(point), self._stop_at(point)
        if not self.picture or (event is None and stop is None):
            return self._layer_note(point) or super().note_at(point) or self._mark_note(point)
        evaluation, trip = self.picture.evaluation, self._selected
        row = evaluation.timetable.index[trip.name]
        if stop is None:
            title, time = event_title(trip, event or 0), events_of(trip)[event or 0]
        else:
            station, time = trip.stations[stop], trip.departures[stop]
            title = (
                tr("Click to make {trip} call at {station}", trip=trip.name, station=station)
                if station in trip.passed
                else tr("Click to make {trip} pass {station}", trip=trip.name, station=station)
            )
        return [title, *trip_note(evaluation, row, time)[1:]]

    def click(self, press: Press) -> None:
        event, stop = self._event_at(press.point), self._stop_at(press.point)
        if stop is None or press.keys:
            super().click(press)
        elif not press.second:  # The first click may only just have selected the train.
            self._switch_call(stop)
        self.active_event = event if self.document.selection and not press.keys else None

    def choose_call(self) -> None:
        stop = ((self.active_event or 0) + 1) // 2
        trip = self._selected if self.picture and stop else None
        if trip and not trip.empty and stop < len(trip.stations) - 1:
            self._switch_call(stop)
        else:
            super().choose_call()

    def nudged(self, seconds: int, keys: Modifiers) -> Timetable:
        if self.active_event is None or self.active_event >= len(self.handles().events):
            return super().nudged(seconds, keys)
        name, plan = min(self.document.selection), (self.document.scenario, self.document.timetable)
        return move_event(*plan, name, self.active_event, seconds, carry_for(keys))

    def focus_on(self, focus: Focus) -> None:
        super().focus_on(focus)
        if self.picture:
            time = (focus.start + focus.end) / 2
            places = self.picture.places_of(focus.station, self.document.selection, time)
            self._in_focus = [(time, place) for place in places]
            self.bring_into_sight(places[0])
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
        if self.layer and self.picture:
            painter.save()
            painter.setClipRect(scales.rect)
            self.layer.paint(painter, scales, colours)
            selected = self.picture.flags(self.document.selection)
            self.picture.trains.paint(painter, scales, colours, selected, 3)
            painter.restore()
        if self.picture:
            self._paint_pointed_at(painter, self.picture)
        painter.setPen(QPen(colours.conflict, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for time, place in self._in_focus:
            centre = QPointF(scales.x(time), scales.y(place))
            if scales.rect.contains(centre):
                painter.drawEllipse(centre, 13, 13)
        handles = self.handles()
        handles.paint(painter, scales.rect, colours, self.active_event)
        if self.picture and len(handles.switches):  # They lie just where the crosses do.
            painter.setClipRect(scales.rect)
            self.picture.paint_conflicts(painter, scales, colours)
            painter.setClipping(False)
        super().paint_over(painter)

    @property
    def _selected(self) -> Trip:
        """Only while one trip alone is."""
        return self.document.timetable.trip(min(self.document.selection))

    def _paint_pointed_at(self, painter: QPainter, picture: GraphPicture) -> None:
        """Where a train is drawn in several parts, they all light up."""
        point = self.pointer if picture.axis.repeats and self.note and not self.pressed else None
        name = None if point is None else self.trip_at(point)
        if name and name not in self.document.selection:
            run = whole_runs(picture.evaluation.scenario, picture.evaluation.timetable, [name])
            painter.save()
            painter.setClipRect(self.scales.rect)
            picture.trains.paint(painter, self.scales, self.colours, picture.flags(run), 2)
            painter.restore()

    def _switch_call(self, stop: int) -> None:
        switch_calls(self.document, self, [(self._selected.name, self._selected.stations[stop])])

    def _layer_note(self, point: QPointF) -> list[str]:
        inside = self.scales.rect.contains(point)
        return self.layer.note_at(self.scales, point) if self.layer and inside else []

    def _mark_note(self, point: QPointF) -> list[str]:
        inside = self.scales.rect.contains(point)
        return self.picture.mark_note(self.scales, point) if self.picture and inside else []

    def _event_at(self, point: QPointF) -> int | None:
        return self.handles().event_at(point) if self.scales.rect.contains(point) else None

    def _stop_at(self, point: QPointF) -> int | None:
        return self.handles().stop_at(point) if self.scales.rect.contains(point) else None

    def _forget_marks(self) -> None:
        self.active_event, self._in_focus = None, []

    def _overlay_on(self, evaluation: "Evaluation") -> Overlay | None:
        case = self.document.overlay
        if case is None:
            return None
        grid = grid_of_fitting(evaluation.scenario, case.timetable)
        if missing := len(case.timetable) - len(grid.first):
            title = tr("{name} (trips off this line: {count})", name=case.name, count=missing)
            return Overlay(title, grid)
        return Overlay(case.name, grid)
