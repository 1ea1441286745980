"""Drawing the cells. One loop does it ten times faster than a call from Qt for each cell."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QLine, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPalette, QPen, QStaticText

from engine.arrays import Flags
from railplan_gui.editors.table.model import Look, TableModel
from railplan_gui.views.plotting.colours import Colours

_HEAT_STEPS, _ARROW_PX = 32, 22
_PADDING_PX, _TICK_PX, _NARROWEST_TEXT_PX, _LOWEST_TEXT_PX = 6, 14, 34, 12


class Span(NamedTuple):
    """Where a row or a column is drawn, in pixels."""

    number: int
    start: int
    size: int


def tick_box(cell: QRect) -> QRect:
    box = QRect(0, 0, _TICK_PX, _TICK_PX)
    box.moveCenter(cell.center())
    return box


def arrow_box(cell: QRect) -> QRect:
    return cell.adjusted(cell.width() - _ARROW_PX, 0, 0, 0)


class CellPainter:
    def __init__(self, palette: QPalette, font: QFont) -> None:
        colours = self._colours = Colours.of(palette)
        self._muted, self._fault_ink = colours.muted, colours.conflict
        self._fault_fill, self._shade = (
            colours.faded(self._fault_ink, 0.14),
            colours.faded(colours.text, 0.05),
        )
        self._selection = colours.tint
        step = (0.6 if colours.dark else 0.9) / _HEAT_STEPS
        self._heat = [colours.faded(colours.series(1), k * step) for k in range(_HEAT_STEPS + 1)]
        self._plain, self._bold = QFont(font), QFont(font)
        self._bold.setBold(True)
        self._line_px = QFontMetrics(font).height()
        self._laid_out = lru_cache(4096)(self._lay_out)

    def paint(
        self,
        painter: QPainter,
        source: TableModel,
        rows: Sequence[Span],
        columns: Sequence[Span],
        selected: Flags,
    ) -> None:
        for row, y, height in rows:
            for column, x, width in columns:
                look = source.look((row, column))
                if fill := self._fill(look):
                    painter.fillRect(x, y, width, height, fill)
                if selected[row, column] and not look.fault:
                    painter.fillRect(x, y, width, height, self._selection)
                if look.text and width >= _NARROWEST_TEXT_PX and height >= _LOWEST_TEXT_PX:
                    top, room = y + (height - self._line_px) // 2, width - look.arrow * _ARROW_PX
                    self._paint_text(painter, look, x, top, room)
                if look.arrow:
                    self._paint_arrow(painter, arrow_box(QRect(x, y, width, height)).center())
                if look.tick is not None:
                    self._paint_tick(painter, tick_box(QRect(x, y, width, height)), look.tick)
                if look.fault:  # A corner mark, so that a fault is not told by colour alone.
                    painter.setPen(self._fault_ink)
                    painter.setBrush(self._fault_ink)
                    painter.drawPolygon([QPoint(x, y), QPoint(x + 6, y), QPoint(x, y + 6)])

    def paint_grid(self, painter: QPainter, rows: Sequence[Span], columns: Sequence[Span]) -> None:
        ys, xs = ([start + size - 1 for _, start, size in part] for part in (rows, columns))
        painter.setPen(self._colours.grid)
        painter.drawLines([QLine(columns[0].start, y, xs[-1], y) for y in ys])
        painter.drawLines([QLine(x, rows[0].start, x, ys[-1]) for x in xs])

    def paint_cursor(self, painter: QPainter, cell: QRect) -> None:
        painter.setPen(QPen(self._colours.accent, 2, j=Qt.PenJoinStyle.MiterJoin))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(cell.adjusted(1, 1, -1, -1))

    def paint_outline(self, painter: QPainter, block: QRect) -> None:
        """A tint alone would be lost on a heat map."""
        painter.setPen(self._colours.accent)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(block.adjusted(0, 0, -1, -1))

    def _fill(self, look: Look) -> QColor | None:
        if look.fault:
            return self._fault_fill
        if look.heat:
            return self._heat[round(look.heat * _HEAT_STEPS)]
        return self._shade if look.shaded else None

    def _lay_out(self, text: str, bold: bool, room: int) -> tuple[QStaticText, int]:
        metrics = QFontMetrics(self._bold if bold else self._plain)
        text = metrics.elidedText(text.replace("\n", " "), Qt.TextElideMode.ElideRight, room)
        static = QStaticText(text)
        static.setTextFormat(Qt.TextFormat.PlainText)
        return static, metrics.horizontalAdvance(text)

    def _paint_text(self, painter: QPainter, look: Look, x: int, y: int, width: int) -> None:
        room = width - 2 * _PADDING_PX
        text, used = self._laid_out(look.text, look.bold, room)
        painter.setPen(
            self._fault_ink if look.fault else self._muted if look.muted else self._colours.text
        )
        if look.bold:
            painter.setFont(self._bold)
        painter.drawStaticText(x + _PADDING_PX + (0 if look.left else room - used), y, text)
        if look.bold:
            painter.setFont(self._plain)

    def _paint_arrow(self, painter: QPainter, centre: QPoint) -> None:
        painter.setPen(self._muted)
        painter.setBrush(self._muted)
        painter.drawPolygon([centre + QPoint(*p) for p in [(-3, -1), (3, -1), (0, 2)]])

    def _paint_tick(self, painter: QPainter, box: QRect, ticked: bool) -> None:
        accent, base = self._colours.accent, self._colours.background
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(accent if ticked else self._muted)
        painter.setBrush(accent if ticked else base)
        painter.drawRoundedRect(box.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
        if ticked:
            painter.setPen(QPen(base, 2))
            painter.drawPolyline([box.topLeft() + QPoint(*p) for p in [(4, 7), (6, 10), (10, 4)]])
        painter.restore()
