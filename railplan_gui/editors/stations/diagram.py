"""A small diagram of the line, in which a click selects a station."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from engine.edits.line.layout import known_shape, line_ends
from engine.model.scenario import Scenario
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.stations.positions import Position, positions_of
from railplan_gui.editors.stations.symbols import equipment_of, paint_legend, paint_station
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

_SIDE_PX, _TOP_PX, _LEGEND_PX, _REACH_PX = 52, 32, 38, 28
_LANE_PX, _ALL_LANES_PX, _WIDEST_STEP_PX, _WIDEST_NAME_PX = 36, 110, 130, 150
_BULGE_PX = 32


class LineDiagram(QWidget):
    clicked = Signal(int, bool)  # The station's row, and whether it is added to the selection.

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Diagram of the line"))
        self.scenario = Scenario()
        self.selected: Collection[int] = ()
        self.section: int | None = None  # The one whose cells are being worked on.
        self._positions: dict[int, Position] = {}
        self._lane_px = self._columns = 0.0

    def show_line(self, scenario: Scenario) -> None:
        shape, self.scenario = known_shape(scenario), scenario
        self._positions = positions_of(shape) if shape else {}
        lanes = max((position.lane for position in self._positions.values()), default=0)
        self._columns = max((position.column for position in self._positions.values()), default=0)
        self._lane_px = min(_LANE_PX, _ALL_LANES_PX / max(lanes, 1))
        self.setFixedHeight(round(_TOP_PX + lanes * self._lane_px + _LEGEND_PX + 10 * bool(lanes)))
        self.setVisible(shape is not None)
        self.update()

    def point_of(self, station: int) -> QPointF:
        column, lane = self._positions[station]
        step = min(_WIDEST_STEP_PX, (self.width() - 2 * _SIDE_PX) / max(self._columns, 1))
        x = self.width() / 2 + (column - self._columns / 2) * step
        return QPointF(x, _TOP_PX + lane * self._lane_px)

    def station_at(self, point: QPointF) -> int | None:
        distances = {k: QLineF(point, self.point_of(k)).length() for k in self._positions}
        nearest = min(distances, key=distances.__getitem__, default=None)
        return nearest if nearest is not None and distances[nearest] <= _REACH_PX else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        station = self.station_at(event.position())
        keeps = event.button() != Qt.MouseButton.LeftButton and station in self.selected
        if station is not None and not keeps:
            adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            self.clicked.emit(station, bool(adding))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            k, text = self.station_at(QPointF(event.pos())), ""
            if k is not None:
                station = self.scenario.stations[k]
                text = "\n".join([station.name, *equipment_of(station)])
            QToolTip.showText(event.globalPos(), plain_tooltip(text), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = Colours.of(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.background)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if not self._positions:
                return
            self._paint_track(painter, colours)
            for k in self._positions:
                station = self.scenario.stations[k]
                paint_station(painter, self.point_of(k), station, colours, k in self.selected)
            self._paint_names(painter, colours)
            paint_legend(painter, QPointF(20, self.height() - 12), colours)

    def _paint_track(self, painter: QPainter, colours: Colours) -> None:
        """A section that lacks its length or a running time is dotted."""
        painter.setBrush(Qt.BrushStyle.NoBrush)
        links = zip(self.scenario.shape.links, self.scenario.all_sections, strict=True)
        for number, (link, section) in enumerate(links):
            finished = section.km and section.run_up_s and section.run_down_s
            style = Qt.PenStyle.SolidLine if finished else Qt.PenStyle.DotLine
            current = number == self.section
            painter.setPen(
                QPen(colours.accent if current else colours.muted, 2 + 2 * current, style)
            )
            painter.drawPath(self._track_between(*map(self.point_of, link)))

    def _track_between(self, start: QPointF, end: QPointF) -> QPainterPath:
        """A branch curves away, and a ring bulges out at either side."""
        path = QPainterPath(start)
        if self.scenario.shape.is_ring and start.y() != end.y():
            left, right = sorted([start.x(), end.x()])
            x = right + _BULGE_PX if start.y() < end.y() else left - _BULGE_PX
            path.cubicTo(QPointF(x, start.y()), QPointF(x, end.y()), end)
        else:
            bend = QPointF((end.x() - start.x()) / 2, 0)
            path.cubicTo(start + bend, end - bend, end)
        return path

    def _paint_names(self, painter: QPainter, colours: Colours) -> None:
        """As many as there is room for, with the selected stations and the line's ends first."""
        stations = self.scenario.stations
        leading = [
            *list(self.selected)[:1],
            *line_ends(self.scenario),
            *self.scenario.shape.junctions,
        ]
        rest = sorted(self._positions, key=lambda k: not equipment_of(stations[k]))
        taken: list[QRectF] = []
        for k in (k for k in dict.fromkeys([*leading, *rest]) if k in self._positions):
            painter.setFont(label_font(bold=k in self.selected))
            metrics, point = painter.fontMetrics(), self.point_of(k)
            name = " ".join(stations[k].name.split())
            text = metrics.elidedText(name, Qt.TextElideMode.ElideRight, _WIDEST_NAME_PX)
            width, height = metrics.horizontalAdvance(text) + 6, metrics.height()
            left = min(max(point.x() - width / 2, 0), self.width() - width)
            top = point.y() + 9 if self._positions[k].lane else point.y() - 10 - height
            box = QRectF(left, top, width, height)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                painter.setPen(colours.accent if k in self.selected else colours.text)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
