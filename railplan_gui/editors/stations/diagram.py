"""A small diagram of the line, in which a click selects a station."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from engine.edits.line.layout import known_shape, line_ends
from engine.model.scenario import Scenario
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.stations.positions import Place, places_of
from railplan_gui.editors.stations.symbols import equipment_of, paint_key, paint_station
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

_SIDE_PX, _TOP_PX, _KEY_PX, _REACH_PX = 52, 32, 38, 28
_LANE_PX, _ALL_LANES_PX, _WIDEST_STEP_PX, _WIDEST_NAME_PX = 36, 110, 130, 150


class LineDiagram(QWidget):
    clicked = Signal(int, bool)  # The station's row, and whether it is added to the selection.

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Diagram of the line"))
        self.scenario = Scenario()
        self.selected: Collection[int] = ()
        self.section: int | None = None  # The one whose cells are being worked on.
        self._places: dict[int, Place] = {}
        self._lane_px = self._columns = 0.0

    def show_line(self, scenario: Scenario) -> None:
        shape, self.scenario = known_shape(scenario), scenario
        self._places = places_of(shape) if shape else {}
        lanes = max((place.lane for place in self._places.values()), default=0)
        self._columns = max((place.column for place in self._places.values()), default=0)
        self._lane_px = min(_LANE_PX, _ALL_LANES_PX / max(lanes, 1))
        self.setFixedHeight(round(_TOP_PX + lanes * self._lane_px + _KEY_PX + 10 * bool(lanes)))
        self.setVisible(shape is not None)
        self.update()

    def point_of(self, station: int) -> QPointF:
        column, lane = self._places[station]
        step = min(_WIDEST_STEP_PX, (self.width() - 2 * _SIDE_PX) / max(self._columns, 1))
        x = self.width() / 2 + (column - self._columns / 2) * step
        return QPointF(x, _TOP_PX + lane * self._lane_px)

    def station_at(self, point: QPointF) -> int | None:
        distances = {k: QLineF(point, self.point_of(k)).length() for k in self._places}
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
            if not self._places:
                return
            self._paint_track(painter, colours)
            for k in self._places:
                station = self.scenario.stations[k]
                paint_station(painter, self.point_of(k), station, colours, k in self.selected)
            self._paint_names(painter, colours)
            paint_key(painter, QPointF(20, self.height() - 12), colours)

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
            start, end = map(self.point_of, link)
            bend = QPointF((end.x() - start.x()) / 2, 0)
            path = QPainterPath(start)
            if self.scenario.shape.is_ring and start.y() != end.y():
                x = (
                    max(start.x(), end.x()) + 32
                    if start.y() < end.y()
                    else min(start.x(), end.x()) - 32
                )
                path.cubicTo(QPointF(x, start.y()), QPointF(x, end.y()), end)
            else:
                path.cubicTo(start + bend, end - bend, end)
            painter.drawPath(path)

    def _paint_names(self, painter: QPainter, colours: Colours) -> None:
        """As many as there is room for, with the selected stations and the line's ends first."""
        stations = self.scenario.stations
        leading = [
            *list(self.selected)[:1],
            *line_ends(self.scenario),
            *self.scenario.shape.junctions,
        ]
        rest = sorted(self._places, key=lambda k: not equipment_of(stations[k]))
        taken: list[QRectF] = []
        for k in (k for k in dict.fromkeys([*leading, *rest]) if k in self._places):
            painter.setFont(label_font(bold=k in self.selected))
            metrics, point = painter.fontMetrics(), self.point_of(k)
            name = " ".join(stations[k].name.split())
            text = metrics.elidedText(name, Qt.TextElideMode.ElideRight, _WIDEST_NAME_PX)
            width, height = metrics.horizontalAdvance(text) + 6, metrics.height()
            left = min(max(point.x() - width / 2, 0), self.width() - width)
            top = point.y() + 9 if self._places[k].lane else point.y() - 10 - height
            box = QRectF(left, top, width, height)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                painter.setPen(colours.accent if k in self.selected else colours.text)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
