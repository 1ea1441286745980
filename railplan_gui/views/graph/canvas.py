"""The train graph's drawing area, with handles on the selected train."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen

from engine.edits.timetable.runs import whole_runs
from engine.edits.timetable.times import events_of
from engine.model.timetable import Trip
from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.actions.calls import switch_calls
from railplan_gui.views.gestures.canvas import GestureCanvas, Press
from railplan_gui.views.gestures.drags import Drag, Modifiers
from railplan_gui.views.gestures.notes import event_title, stop_of, trip_note
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.handle_drag import EventMove, HandleDrag
from railplan_gui.views.graph.handles import Handles, handles_of
from railplan_gui.views.graph.layer import Layer
from railplan_gui.views.graph.lines import grid_of_fitting
from railplan_gui.views.graph.picture import HIGHLIGHTED_PX, SELECTED_PX, GraphPicture, Overlay

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_FOCUS_RADIUS_PX = 13  # Of the circle round the place that the conflict list led to.


class GraphCanvas(GestureCanvas):
    picture: GraphPicture | None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.colouring = Colouring.DIRECTION
        self._clicked_event: int | None = None
        self.layer: Layer | None = None
        self._overlay: Overlay | None = None
        self._in_focus: list[tuple[float, float]] = []  # The times and places to circle.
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

    @property
    def active_event(self) -> int | None:
        """The handle last clicked, which the arrow keys move for as long as it is shown."""
        event = self._clicked_event
        shown = () if event is None else self.handles().shown
        return event if event is not None and event < len(shown) and shown[event] else None

    def handle_drag(self, point: QPointF) -> Drag | None:
        event = self._event_at(point)
        if event is None:
            return None
        return HandleDrag(self, point, self.snap, min(self.document.selection), event)

    def note_at(self, point: QPointF) -> list[str]:
        picture, scales = self.picture, self.scales
        if not picture or not scales.rect.top() <= point.y() <= scales.rect.bottom():
            return []
        if point.x() < scales.rect.left():  # The axis may have cut this name short, or left it out.
            return [picture.network.names[picture.station_at(scales, point.y())]]
        if point.x() > scales.rect.right():
            return []
        return (
            self._handle_note(picture.evaluation, point)
            or (self.layer.note_at(scales, point) if self.layer else [])
            or self._train_note(point)
            or picture.mark_note(scales, point)
        )

    def click(self, press: Press) -> None:
        event, stop = self._event_at(press.point), self._stop_at(press.point)
        if stop is None or press.modifiers:
            super().click(press)
        elif not press.second:  # The first click may only just have selected the train.
            self._switch_call(stop)
        self._clicked_event = event if self.document.selection and not press.modifiers else None

    def choose_call(self) -> None:
        stop = stop_of(self.active_event or 0)
        trip = self._selected if self.picture and stop else None
        if trip and not trip.empty and stop < len(trip.stations) - 1:
            self._switch_call(stop)
        else:
            super().choose_call()

    def nudge(self, seconds: int, modifiers: Modifiers) -> None:
        if not self.picture or (event := self.active_event) is None:
            super().nudge(seconds, modifiers)
            return
        move = EventMove(self.picture.evaluation, self._selected.name, event)
        self.keep_nudge(move.by(seconds, modifiers))
        if reasons := move.why_stopped(seconds, modifiers):
            self.document.announced.emit(" ".join(reasons))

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
        if self.picture:
            painter.save()
            painter.setClipRect(self.scales.rect)
            self._paint_layer(painter, self.picture)
            self._paint_pointed_at(painter, self.picture)
            self._paint_focus(painter)
            self._paint_handles(painter, self.picture)
            painter.restore()
        super().paint_over(painter)

    @property
    def _selected(self) -> Trip:
        """The selected trip, while just one is."""
        return self.document.timetable.trip(min(self.document.selection))

    def _paint_layer(self, painter: QPainter, picture: GraphPicture) -> None:
        if self.layer:
            self.layer.paint(painter, self.scales, self.colours)
            selected = picture.flags(self.document.selection)
            picture.trains.paint(painter, self.scales, self.colours, selected, SELECTED_PX)

    def _paint_focus(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.colours.conflict, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for time, place in self._in_focus:
            centre = QPointF(self.scales.x(time), self.scales.y(place))
            painter.drawEllipse(centre, _FOCUS_RADIUS_PX, _FOCUS_RADIUS_PX)

    def _paint_handles(self, painter: QPainter, picture: GraphPicture) -> None:
        handles = self.handles()
        if handles.shown.any():
            handles.paint(painter, self.scales.rect, self.colours, self.active_event)
            if len(handles.call_marks):  # They lie just where the crosses do.
                picture.paint_conflicts(painter, self.scales, self.colours)

    def _paint_pointed_at(self, painter: QPainter, picture: GraphPicture) -> None:
        """Where a train is drawn in several parts, they all light up."""
        point = self.pointer if picture.axis.repeats and self.note and not self.pressed else None
        name = None if point is None else self.trip_at(point)
        if name and name not in self.document.selection:
            run = whole_runs(picture.evaluation.scenario, picture.evaluation.timetable, [name])
            flags = picture.flags(run)
            picture.trains.paint(painter, self.scales, self.colours, flags, HIGHLIGHTED_PX)

    def _switch_call(self, stop: int) -> None:
        switch_calls(self.document, self, [(self._selected.name, self._selected.stations[stop])])

    def _handle_note(self, evaluation: "Evaluation", point: QPointF) -> list[str]:
        event, stop = self._event_at(point), self._stop_at(point)
        if event is None and stop is None:
            return []
        trip = self._selected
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
        _, *details = trip_note(evaluation, row, time)
        return [title, *details]

    def _train_note(self, point: QPointF) -> list[str]:
        """The selected train's note also tells how to get the handles that it lacks there."""
        note = super().note_at(point)
        if note and self.document.selection == {self.trip_at(point)}:
            time, times = self.scales.time(point.x()), events_of(self._selected)
            nearest = min(range(len(times)), key=lambda event: abs(times[event] - time))
            if not self.handles().shown[nearest]:
                note.append(tr("Zoom in to show handles for single arrivals and departures."))
        return note

    def _event_at(self, point: QPointF) -> int | None:
        return self.handles().event_at(point) if self.scales.rect.contains(point) else None

    def _stop_at(self, point: QPointF) -> int | None:
        return self.handles().stop_at(point) if self.scales.rect.contains(point) else None

    def _forget_marks(self) -> None:
        self._clicked_event, self._in_focus = None, []

    def _overlay_on(self, evaluation: "Evaluation") -> Overlay | None:
        case = self.document.overlay
        if case is None:
            return None
        grid = grid_of_fitting(evaluation.scenario, case.timetable)
        if missing := len(case.timetable) - len(grid.first):
            title = tr("{name} (trips off this line: {count})", name=case.name, count=missing)
            return Overlay(title, grid)
        return Overlay(case.name, grid)
