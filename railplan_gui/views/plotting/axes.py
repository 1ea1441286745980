"""An axis of clock times, and one of names such as stations or units."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication

from engine.arrays import Floats
from engine.model.clock import format_clock
from railplan_gui.views.plotting.marks import Mark, paint_mark
from railplan_gui.views.plotting.spacing import spread_labels

_CLOCK_STEPS = (1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200)
_CLOCK_LABEL_PX = 72
_TICK_PX = 7
_MARK_PX = 12
_WIDEST_NAME_PX = 300


def label_font(*, bold: bool = False) -> QFont:
    """A font sized in pixels, which keeps its size against the drawing at any density."""
    font = QApplication.font()
    font.setPixelSize(max(10, round(QFontMetricsF(font).height() * 0.66)))
    font.setBold(bold)
    return font


def clock_ticks(start: float, end: float, pixels: float) -> tuple[int, list[int]]:
    """A round step that leaves room for its labels, and its multiples from `start` to `end`."""
    least = (end - start) * _CLOCK_LABEL_PX / max(pixels, 1)
    step = next((step for step in _CLOCK_STEPS if step >= least), _CLOCK_STEPS[-1])
    return step, list(range(math.ceil(start / step) * step, math.floor(end) + 1, step))


class ClockAxis(pg.AxisItem):
    """Seconds from midnight, shown as 07:30 or 24:30."""

    def __init__(self, orientation: str = "bottom") -> None:
        super().__init__(orientation)
        self.enableAutoSIPrefix(False)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[int, list[int]]]:
        return [clock_ticks(min(low, high), max(low, high), size)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [format_clock(value, seconds=spacing < 60) for value in values]


def paint_clock(painter: QPainter, rect: QRectF, start: float, end: float) -> None:
    """Draw a line along the top of `rect`, with ticks and times below it."""
    step, ticks = clock_ticks(start, end, rect.width())
    painter.setFont(label_font())
    metrics, top = painter.fontMetrics(), rect.top()
    half = metrics.horizontalAdvance(format_clock(0, seconds=step < 60)) / 2
    baseline = top + _TICK_PX + metrics.capHeight() + 1
    painter.drawLine(QLineF(rect.topLeft(), rect.topRight()))
    for tick in ticks:
        x = rect.left() + rect.width() * (tick - start) / (end - start)
        painter.drawLine(QLineF(x, top, x, top + 3))
        painter.drawText(QPointF(x - half, baseline), format_clock(tick, seconds=step < 60))


class ClockRuler(ClockAxis):
    """A bottom axis with no grid or title, which is several times quicker to draw."""

    def __init__(self) -> None:
        super().__init__()
        self.setHeight(label_font().pixelSize() + _TICK_PX + 4)

    def boundingRect(self) -> QRectF:
        return QRectF(QPointF(), self.size()).adjusted(-_CLOCK_LABEL_PX, -1, _CLOCK_LABEL_PX, 0)

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setPen(self.textPen())
        paint_clock(painter, QRectF(QPointF(), self.size()), *self.range)


class Names(NamedTuple):
    """The names on an axis.

    `major` numbers those that are set in bold, and are the last to go when room is short.
    `marks` gives the shapes that stand beside some of them.
    """

    texts: Sequence[str] = ()
    positions: Sequence[float] | Floats = ()
    major: Collection[int] = ()
    marks: Mapping[int, Sequence[Mark]] = {}

    @property
    def _marks_px(self) -> int:
        return _MARK_PX * max(map(len, self.marks.values()), default=0)

    def width(self) -> float:
        plain, bold = QFontMetricsF(label_font()), QFontMetricsF(label_font(bold=True))
        widths = [
            (bold if k in self.major else plain).horizontalAdvance(text)
            for k, text in enumerate(self.texts)
        ]
        return (
            math.ceil(min(max(widths, default=0), _WIDEST_NAME_PX)) + self._marks_px + _TICK_PX + 8
        )

    def paint(self, painter: QPainter, rect: QRectF, ys: Floats) -> None:
        """Draw those that fit down the right of `rect`, each with a tick to its place in `ys`."""
        fonts = label_font(), label_font(bold=True)
        height, room = fonts[0].pixelSize() + 1, rect.width() - self._marks_px - _TICK_PX - 4
        align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        for k, y in spread_labels(ys, height, (rect.top(), rect.bottom()), self.major).items():
            painter.setFont(fonts[k in self.major])
            metrics = painter.fontMetrics()
            text = metrics.elidedText(self.texts[k], Qt.TextElideMode.ElideMiddle, int(room) + 1)
            box = QRectF(rect.left(), y - height, room + 1, 2 * height)
            painter.drawText(box, align | Qt.TextFlag.TextSingleLine, text)
            painter.drawLine(QLineF(rect.right() - _TICK_PX + 1, y, rect.right(), ys[k]))
            for number, mark in enumerate(self.marks.get(k, ())):
                painter.save()
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setBrush(Qt.BrushStyle.NoBrush if mark == "ring" else painter.pen().color())
                x = rect.right() - _TICK_PX - _MARK_PX * (number + 0.5)
                paint_mark(painter, QPointF(x, y), mark)
                painter.restore()


class NameAxis(pg.AxisItem):
    """A left axis as wide as its names, which never overlap: zooming in shows the rest."""

    def __init__(self) -> None:
        self.names = Names()
        super().__init__("left")

    def set_names(self, names: Names) -> None:
        self.names = names
        self.setWidth(names.width())
        self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        view = self.linkedView()
        low, high = view.viewRange()[1]
        rect = QRectF(0, 0, self.size().width(), self.size().height())
        share = (np.asarray(self.names.positions, float) - low) / (high - low)
        painter.setPen(self.textPen())
        self.names.paint(painter, rect, rect.height() * (share if view.yInverted() else 1 - share))
