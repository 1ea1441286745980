"""The small shapes that mean the same on a plot, on its axis and in its legend."""

from typing import Literal

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

Mark = Literal["square", "ring", "dot", "loop", "diamond", "triangle up", "triangle down"]

DEPOT: Mark = "square"
STABLING: Mark = "ring"
PASSING_TRACKS: Mark = "loop"
CALL: Mark = "dot"
PIN: Mark = "diamond"

_CORNERS: dict[Mark, list[tuple[float, float]]] = {
    "loop": [(-5, 2), (5, 2), (3.5, 2), (1.8, -2), (-1.8, -2), (-3.5, 2)],
    "diamond": [(0, -4.5), (4.5, 0), (0, 4.5), (-4.5, 0)],
    "triangle up": [(0, -4.5), (5, 4), (-5, 4)],
    "triangle down": [(0, 4.5), (5, -4), (-5, -4)],
}


def paint_mark(painter: QPainter, centre: QPointF, mark: Mark) -> None:
    """Draw it with the painter's pen and brush."""
    if mark == "ring":
        painter.drawEllipse(centre, 3.5, 3.5)
    elif mark == "dot":
        painter.drawEllipse(centre, 2, 2)
    elif mark == "loop":
        painter.drawPolyline([centre + QPointF(x, y) for x, y in _CORNERS[mark]])
    elif mark == "square":
        painter.drawRect(QRectF(centre.x() - 2, centre.y() - 2, 4, 4))
    else:
        painter.drawPolygon([centre + QPointF(x, y) for x, y in _CORNERS[mark]])
