"""A row that says what a plot's colours mean. It stands beside the plot, so it hides nothing."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from railplan_gui.views.plotting.axes import label_font

_SWATCH_PX, _GAP_PX = 16, 12


class Key(NamedTuple):
    text: str
    colour: QColor
    shape: Literal["line", "dashes", "dots", "box", "ring", "diamond", "cross"] = "line"


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: tuple[Key, ...] = ()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def set_keys(self, keys: Sequence[Key]) -> None:
        if tuple(keys) != self.keys:
            self.keys = tuple(keys)
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, label_font().pixelSize() + 10)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_keys(painter, QRectF(self.rect()), self.keys, self.palette().text().color())


def paint_keys(painter: QPainter, rect: QRectF, keys: Sequence[Key], ink: QColor) -> None:
    """As many of the keys as fit in `rect`, from the left."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(label_font())
    metrics, x = QFontMetricsF(label_font()), rect.left() + _GAP_PX / 2
    for key in keys:
        left = x + _SWATCH_PX + 4
        text = metrics.elidedText(key.text, Qt.TextElideMode.ElideRight, rect.right() - left)
        if len(text) < min(len(key.text), 6):
            break
        _paint_swatch(painter, QPointF(x + _SWATCH_PX / 2, rect.center().y()), key)
        painter.setPen(ink)
        painter.drawText(QPointF(left, rect.center().y() + metrics.capHeight() / 2), text)
        x = left + metrics.horizontalAdvance(text) + _GAP_PX
    painter.restore()


def paint_diamond(painter: QPainter, centre: QPointF) -> None:
    corners = [(0, -4.5), (4.5, 0), (0, 4.5), (-4.5, 0)]
    painter.drawPolygon([centre + QPointF(x, y) for x, y in corners])


def _paint_swatch(painter: QPainter, centre: QPointF, key: Key) -> None:
    styles = {"dashes": Qt.PenStyle.DashLine, "dots": Qt.PenStyle.DotLine}
    painter.setPen(QPen(key.colour, 1.6, styles.get(key.shape, Qt.PenStyle.SolidLine)))
    painter.setBrush(Qt.BrushStyle.NoBrush if key.shape == "ring" else key.colour)
    half = QPointF(_SWATCH_PX / 2, 0)
    if key.shape == "box":
        painter.drawRect(QRectF(centre.x() - 6, centre.y() - 4, 12, 8))
    elif key.shape == "ring":
        painter.drawEllipse(centre, 4, 4)
    elif key.shape == "diamond":
        paint_diamond(painter, centre)
    elif key.shape == "cross":
        for arm in (QPointF(3, 3), QPointF(3, -3)):
            painter.drawLine(QLineF(centre - arm, centre + arm))
    else:
        painter.drawLine(QLineF(centre - half, centre + half))
