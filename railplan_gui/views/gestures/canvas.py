"""The mouse and keyboard of every view in which trips can be picked."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QMenu

from engine.model.timetable import Timetable
from railplan_gui.project.document import Document
from railplan_gui.views.actions.trips import TripActions
from railplan_gui.views.gestures.drags import CONTROL, SHIFT, Drag, Modifiers, Pan, RubberBand
from railplan_gui.views.gestures.notes import moving_title, paint_note, trip_note
from railplan_gui.views.gestures.time_drags import TimeDrag, shifted
from railplan_gui.views.plan.plot import PlanPlot

Button = Qt.MouseButton

DEFAULT_SNAP_S = 10
_DRAG_PX = 4  # A press that moves less is a click.
_PAN_SHARE = 1 / 8  # Of the width, for each press of an arrow key.
_MODIFIERS = {Qt.Key.Key_Shift: SHIFT, Qt.Key.Key_Control: CONTROL}
_ZOOM_NOTCHES = {Qt.Key.Key_Plus: 2, Qt.Key.Key_Equal: 2, Qt.Key.Key_Minus: -2}
_LEFT_RIGHT = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_UP_DOWN = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class Press(NamedTuple):
    point: QPointF
    button: Button
    modifiers: Modifiers
    second: bool = False  # Whether it is the second press of a double click.


class GestureCanvas(PlanPlot):
    menu_opening = Signal(QMenu, QPointF)  # For others to add what applies at that point.

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.snap = DEFAULT_SNAP_S
        self.drag: Drag | None = None
        self.trip_actions = TripActions(document, self)
        self._press: Press | None = None
        self.pointer: QPointF | None = None
        self._hover: list[str] = []
        self.addActions(self.trip_actions.buttons)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        document.changed.connect(self._cancel_drag)

    @property
    def note(self) -> list[str]:
        return self.drag.note if self.drag else self._hover

    @property
    def pressed(self) -> bool:
        return self._press is not None

    def trip_at(self, point: QPointF) -> str | None:
        if not self.picture or not self.scales.rect.contains(point):
            return None
        row = self.picture.row_at(self.scales, point)
        return None if row is None else self.picture.evaluation.timetable.trips[row].name

    def handle_drag(self, point: QPointF) -> Drag | None:
        """The drag that would start from a handle here, if the view has one here."""
        return None

    def trip_drag(self, name: str, press: Press, point: QPointF) -> Drag | None:
        """What dragging this trip does. None leaves it to the rubber band."""
        if press.modifiers & SHIFT:
            return None
        self.ensure_selected(name)
        return TimeDrag(self, press.point, self.snap, name)

    def note_at(self, point: QPointF) -> list[str]:
        if not self.picture or (name := self.trip_at(point)) is None:
            return []
        evaluation = self.picture.evaluation
        return trip_note(evaluation, evaluation.timetable.index[name], self.scales.time(point.x()))

    def nudge(self, seconds: int, modifiers: Modifiers) -> None:
        """Move what is selected, for an arrow key."""
        scenario, timetable = self.document.scenario, self.document.timetable
        self.keep_nudge(shifted(scenario, timetable, self.document.selection, seconds, modifiers))

    def keep_nudge(self, timetable: Timetable) -> None:
        """Successive nudges of the same trips are one undo step."""
        selection = self.document.selection
        self.document.edit(moving_title(selection), merge_key=selection, timetable=timetable)

    def click(self, press: Press) -> None:
        name, selection = self.trip_at(press.point), self.document.selection
        if self.handle_drag(press.point) and not press.modifiers:
            return
        names = frozenset() if name is None else frozenset([name])
        self.document.select(selection ^ names if press.modifiers & (CONTROL | SHIFT) else names)

    def choose_call(self) -> None:
        """Ask where the selected trips should call or pass."""
        menu = self.trip_actions.calls.menu
        if menu.menuAction().isEnabled():
            menu.popup(self.mapToGlobal(self.rect().center()))

    def ensure_selected(self, name: str) -> None:
        """Select this trip alone, unless it is among those selected."""
        if name not in self.document.selection:
            self.document.select([name])

    def paint_over(self, painter: QPainter) -> None:
        if self.drag:
            self.drag.paint(painter)
        if self.note and self.pointer is not None:
            within = QRectF(self.rect()).adjusted(2, 2, -2, -2)
            above = bool(self.drag and self.drag.note_above)
            paint_note(painter, self.note, self.pointer, within, self.colours, above=above)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.picture and not self._press:
            second = event.type() == QEvent.Type.MouseButtonDblClick
            self._press = Press(event.position(), event.button(), event.modifiers(), second)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.pointer = point = event.position()
        press = self._press
        if not press:
            self._hover_at(point)
            return
        if not self.drag and (point - press.point).manhattanLength() >= _DRAG_PX:
            self.drag = self._drag_from(press, point)
            self.viewport().setCursor(self.drag.cursor)
        if self.drag:
            self.drag.move(point, event.modifiers())
            self.redraw()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, drag = self._press, self.drag
        if not press or event.button() != press.button:
            return
        if not drag and press.button == Button.LeftButton:
            self.click(press)
        self._let_go()
        if drag:
            drag.finish()
        elif press.button == Button.RightButton:
            self._show_menu(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.picture and not self._press:
            self._hover = []
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = Qt.Key(event.key()), event.modifiers() & (SHIFT | CONTROL)
        if self._press:
            self._key_in_drag(key, modifiers | _MODIFIERS.get(key, Modifiers.NoModifier))
        elif key == Qt.Key.Key_Escape and self.document.selection:
            self.document.select(())
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key == Qt.Key.Key_Space:
            self.choose_call()
        elif key in _ZOOM_NOTCHES:
            self.zoom(_ZOOM_NOTCHES[key])
        elif key in _LEFT_RIGHT:
            self._nudge_or_pan(_LEFT_RIGHT[key], modifiers)
        elif key in _UP_DOWN:
            self._select_next(_UP_DOWN[key])
        elif key == Qt.Key.Key_A and modifiers == CONTROL:
            self.document.select(self.document.timetable.index)
        else:
            event.ignore()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if (key := Qt.Key(event.key())) in _MODIFIERS:
            self._key_in_drag(key, event.modifiers() & ~_MODIFIERS[key])

    def event(self, event: QEvent) -> bool:
        # No shortcut may act on a half-finished drag, or take its Esc.
        if event.type() == QEvent.Type.ShortcutOverride and self._press:
            event.accept()
            return True
        return super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._cancel_drag()
        super().focusOutEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover = []
        self.redraw()

    def _drag_from(self, press: Press, point: QPointF) -> Drag:
        if press.button != Button.LeftButton or not self.scales.rect.contains(press.point):
            return Pan(self, press.point)
        name = self.trip_at(press.point)
        drag = self.handle_drag(press.point) or (name and self.trip_drag(name, press, point))
        return drag or (RubberBand if press.modifiers & (SHIFT | CONTROL) else Pan)(
            self, press.point
        )

    def _hover_at(self, point: QPointF) -> None:
        note, handle = self.note_at(point), self.handle_drag(point)
        shapes = Qt.CursorShape
        clickable = note and self.scales.rect.contains(point)
        plain = shapes.PointingHandCursor if clickable else shapes.ArrowCursor
        self.viewport().setCursor(handle.cursor if handle else plain)
        if note or self._hover:
            self._hover = note
            self.redraw()

    def _key_in_drag(self, key: Qt.Key, modifiers: Modifiers) -> None:
        if key == Qt.Key.Key_Escape:
            self._cancel_drag()
        elif self.drag and self.pointer is not None:
            self.drag.move(self.pointer, modifiers)
            self.redraw()

    def _cancel_drag(self) -> None:
        drag = self.drag
        self._let_go()
        if drag:
            drag.cancel()

    def _let_go(self) -> None:
        self._press, self.drag, self._hover = None, None, []
        self.viewport().unsetCursor()
        self.redraw()

    def _nudge_or_pan(self, way: int, modifiers: Modifiers) -> None:
        if not self.picture:
            return
        if self.document.selection:
            self.nudge(way * self.snap, modifiers)
        else:
            self.pan(self.scales, QPointF(-way * self.scales.rect.width() * _PAN_SHARE, 0))

    def _select_next(self, way: int) -> None:
        timetable, scales = self.document.timetable, self.scales
        rows = [timetable.index[name] for name in self.document.selection]
        first_in_sight = sum(trip.start < scales.start for trip in timetable)
        row = (max if way > 0 else min)(rows) + way if rows else first_in_sight
        if 0 <= row < len(timetable):
            trip, half = timetable.trips[row], (scales.end - scales.start) / 2
            self.document.select([trip.name])
            if not scales.start <= trip.start <= scales.end:
                self.show_times(trip.start - half, trip.start + half)

    def _show_menu(self, event: QMouseEvent) -> None:
        if name := self.trip_at(event.position()):
            self.ensure_selected(name)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.trip_actions.all)
        self.menu_opening.emit(menu, event.position())
        menu.popup(event.globalPosition().toPoint())
