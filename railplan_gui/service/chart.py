"""The chart of the bands, whose edges and tops are dragged."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from engine.edits.service import bands as edits
from engine.edits.service.route_text import write_cycle
from engine.model.clock import format_clock, format_duration
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import phrase, tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.service.picture import BandPicture
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.scales import REACH_PX, snapped_shift

GESTURES = (
    (phrase("Drag a bar's side"), phrase("Move the band's start or end. Esc cancels")),
    (phrase("Drag a bar's top"), phrase("Change the headway")),
    (phrase("Alt+Up, Alt+Down"), phrase("More trains, or fewer, in the selected bands")),
)
_LONGEST_DRAGGED_S = 3600
_CURSORS = {
    "start": Qt.CursorShape.SizeHorCursor,
    "end": Qt.CursorShape.SizeHorCursor,
    "top": Qt.CursorShape.SizeVerCursor,
}


class Grip(NamedTuple):
    """Where a bar is taken hold of. `part` is "start", "end", "top" or "body"."""

    row: int
    direction: int
    part: str


class BandDrag(NamedTuple):
    grip: Grip
    pressed_at: QPointF
    service: ServicePlan  # As it was before the drag.


class BandChart(QWidget):
    clicked = Signal(int, bool)  # The band's row, and whether it is added to the selection.
    dragged = Signal(str, object)  # The undo step's name, and the ServicePlan.
    restyled = Signal()

    def __init__(self) -> None:
        super().__init__(minimumHeight=170, mouseTracking=True)
        self.picture = BandPicture()
        self.scenario = Scenario()
        self.headway_step_s, self.shortest_headway_s = 15, 1
        self.drag: BandDrag | None = None
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(tr("Service plan"))

    @property
    def area(self) -> QRectF:
        return QRectF(self.rect())

    def sizeHint(self) -> QSize:
        return QSize(600, 280)

    def grip_at(self, point: QPointF) -> Grip | None:
        """An edge can be taken at any height of its lane."""
        bars = [
            bar
            for bar in self.picture.bars(self.area)
            if (lane := self.picture.lane(self.area, bar.direction).rect).top() <= point.y()
            and point.y() <= lane.bottom()
        ]
        edges = [
            (abs(point.x() - x), Grip(row, direction, part))
            for row, direction, rect in bars
            for part, x in [("start", rect.left()), ("end", rect.right())]
        ]
        under = [bar for bar in bars if bar.rect.left() <= point.x() <= bar.rect.right()]
        reach = min([REACH_PX, *(bar.rect.width() / 3 for bar in under)])
        if edges and min(edges)[0] <= reach:
            return min(edges)[1]
        for row, direction, rect in reversed(under):
            return Grip(
                row, direction, "top" if abs(point.y() - rect.top()) <= REACH_PX else "body"
            )
        return None

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.picture.paint(painter, self.area, Colours.of(self.palette()))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            grip = self.grip_at(QPointF(event.pos()))
            text = self._describe(grip) if grip else ""
            QToolTip.showText(event.globalPos(), plain_tooltip(text), self)
            return True
        if event.type() == QEvent.Type.PaletteChange:
            self.restyled.emit()
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        grip = self.grip_at(event.position())
        if event.button() != Qt.MouseButton.LeftButton or not grip:
            self._end_drag()
            return
        self.clicked.emit(grip.row, bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier))
        if grip.part != "body":
            self.drag = BandDrag(grip, event.position(), self.picture.service)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if drag := self.drag:
            self.picture.service = self._dragged_to(drag, event.position())
            band, part = self.picture.service.bands[drag.grip.row], drag.grip.part
            text = (
                format_duration(band.headway_s)
                if part == "top"
                else format_clock(getattr(band, part))
            )
            QToolTip.showText(event.globalPosition().toPoint(), text, self)
            self.update()
        else:
            grip = self.grip_at(event.position())
            self.setCursor(_CURSORS.get(grip.part if grip else "", Qt.CursorShape.ArrowCursor))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if drag := self.drag:
            self._end_drag()
            title = (
                tr("Change the headway") if drag.grip.part == "top" else tr("Move a band's edge")
            )
            self.dragged.emit(title, self._dragged_to(drag, event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.drag and event.key() == Qt.Key.Key_Escape:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def _end_drag(self) -> None:
        if self.drag:
            self.picture.service, self.drag = self.drag.service, None
            QToolTip.hideText()
            self.update()

    def _dragged_to(self, drag: BandDrag, point: QPointF) -> ServicePlan:
        (row, direction, part), moved = drag.grip, point - drag.pressed_at
        band, lane = drag.service.bands[row], self.picture.lane(self.area, direction)
        if moved.manhattanLength() < QApplication.startDragDistance() / 3:
            return drag.service
        if part != "top":
            time = getattr(band, part)
            time += snapped_shift(time, moved.x() * lane.seconds_per_pixel, 60)
            return edits.move_edge(drag.service, row, part, time)
        offered = min(self.picture.offered(band), self.picture.most)
        offered += moved.y() / lane.pixels_per_place
        seconds = min(self.picture.capacity * 3600 / max(offered, 1e-9), _LONGEST_DRAGGED_S)
        step = self.headway_step_s
        headway = max(round(seconds / step) * step, self.shortest_headway_s)
        return edits.with_values(drag.service, {row: {"headway_s": headway}})

    def _describe(self, grip: Grip) -> str:
        band, load = self.picture.service.bands[grip.row], self.picture.load
        return tr(
            "{band}, every {headway}: {routes}\nCapacity {offered:,.0f} an hour, for a demand of "
            "up to {demand:,.0f}.",
            band=band.label,
            headway=format_duration(band.headway_s),
            routes=write_cycle(band.routes, self.scenario),
            offered=self.picture.offered(band),
            demand=load.highest(band.start, band.end)[grip.direction] if load else 0,
        )
