"""A row that says what a plot's colours mean. It stands beside the plot, so it hides nothing."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.marks import Mark, paint_mark

_SWATCH_PX, _GAP_PX = 16, 12
_FEWEST_LETTERS = 6  # An entry that would be cut shorter is left out.

Swatch = Literal["line", "dashes", "dots", "stub", "bar", "box", "hollow box", "cross"] | Mark


class LegendEntry(NamedTuple):
    text: str
    colour: QColor
    shape: Swatch = "line"


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries: tuple[LegendEntry, ...] = ()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def set_entries(self, entries: Sequence[LegendEntry]) -> None:
        if tuple(entries) != self.entries:
            self.entries = tuple(entries)
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, label_font().pixelSize() + 10)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_legend(painter, QRectF(self.rect()), self.entries, self.palette().text().color())


def paint_legend(
    painter: QPainter, rect: QRectF, entries: Sequence[LegendEntry], ink: QColor
) -> None:
    """Draw as many of the entries as fit in `rect`, on more than one row if need be."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(label_font())
    metrics, row_px = QFontMetricsF(label_font()), label_font().pixelSize() + 1
    rows = _wrapped(entries, metrics, rect.width(), int(rect.height() // row_px))
    for number, row in enumerate(rows):
        x = rect.left() + _GAP_PX / 2
        y = rect.center().y() + (number - (len(rows) - 1) / 2) * rect.height() / len(rows)
        for entry in row:
            left = x + _SWATCH_PX + 4
            text = metrics.elidedText(entry.text, Qt.TextElideMode.ElideRight, rect.right() - left)
            if len(text) < min(len(entry.text), _FEWEST_LETTERS):
                break
            _paint_swatch(painter, QPointF(x + _SWATCH_PX / 2, y), entry)
            painter.setPen(ink)
            painter.drawText(QPointF(left, y + metrics.capHeight() / 2), text)
            x = left + metrics.horizontalAdvance(text) + _GAP_PX
    painter.restore()


def _wrapped(
    entries: Sequence[LegendEntry], metrics: QFontMetricsF, width: float, most_rows: int
) -> list[list[LegendEntry]]:
    rows: list[list[LegendEntry]] = [[]]
    used = 0.0
    for entry in entries:
        needs = _SWATCH_PX + 4 + metrics.horizontalAdvance(entry.text) + _GAP_PX
        if used + needs > width and rows[-1] and len(rows) < most_rows:
            rows.append([])
            used = 0
        rows[-1].append(entry)
        used += needs
    return rows


def _paint_swatch(painter: QPainter, centre: QPointF, entry: LegendEntry) -> None:
    styles = {"dashes": Qt.PenStyle.DashLine, "dots": Qt.PenStyle.DotLine}
    painter.setPen(QPen(entry.colour, 1.6, styles.get(entry.shape, Qt.PenStyle.SolidLine)))
    painter.setBrush(
        Qt.BrushStyle.NoBrush if entry.shape in ("ring", "hollow box") else entry.colour
    )
    half = QPointF(_SWATCH_PX / 2, 0)
    match entry.shape:
        case "line" | "dashes" | "dots":
            painter.drawLine(QLineF(centre - half, centre + half))
        case "box" | "hollow box":
            painter.drawRect(QRectF(centre.x() - 6, centre.y() - 4, 12, 8))
        case "stub":
            painter.drawPolyline([centre + QPointF(x, y) for x, y in [(-6, 5), (2, 1), (2, -5)]])
        case "bar":
            painter.drawRect(QRectF(centre.x() - 6, centre.y() - 1, 12, 2))
        case "cross":
            for arm in (QPointF(3, 3), QPointF(3, -3)):
                painter.drawLine(QLineF(centre - arm, centre + arm))
        case mark:
            paint_mark(painter, centre, mark)
