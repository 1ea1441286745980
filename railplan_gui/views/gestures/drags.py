"""Drags that change the view or the selection, and what all drags have in common."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from railplan_gui.views.plan.plot import PlanPlot

Modifiers = Qt.KeyboardModifier
SHIFT, CONTROL = Modifiers.ShiftModifier, Modifiers.ControlModifier


class Drag:
    """A drag lasts from a press at `origin` to its release. `note` is shown by the pointer."""

    cursor = Qt.CursorShape.ClosedHandCursor
    note_above = False

    def __init__(self, plot: PlanPlot, origin: QPointF) -> None:
        self.plot, self.document, self.scales = plot, plot.document, plot.scales
        self.origin = origin
        self.note: list[str] = []

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Keep the result."""

    def cancel(self) -> None:
        """Leave everything as it was before the press."""

    def paint(self, painter: QPainter) -> None:
        """Draw whatever shows the drag's progress."""


class Pan(Drag):
    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self.plot.pan(self.scales, point - self.origin)

    def cancel(self) -> None:
        self.plot.pan(self.scales, QPointF())


class RubberBand(Drag):
    """Selects the trips that it touches. With Ctrl they join the selection."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, plot: PlanPlot, origin: QPointF) -> None:
        super().__init__(plot, origin)
        self._band, self._adding = QRectF(origin, origin), False

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self._band = QRectF(self.origin, point).normalized()
        self._adding = bool(modifiers & CONTROL)

    def finish(self) -> None:
        if picture := self.plot.picture:
            band = self._band.adjusted(-0.5, -0.5, 0.5, 0.5) & self.scales.rect
            trips = picture.evaluation.timetable.trips
            names = {trips[row].name for row in picture.rows_in(self.scales, band)}
            self.document.select(names | self.document.selection if self._adding else names)

    def paint(self, painter: QPainter) -> None:
        painter.setPen(self.plot.colours.accent)
        painter.setBrush(self.plot.colours.tint)
        painter.drawRect(self._band)
