"""Drawing thousands of lines, boxes and marks in one call each."""

from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen
from shiboken6 import wrapInstance

from engine.arrays import Floats
from engine.network.day import ServiceDay
from railplan_gui.views.plotting.axes import clock_ticks
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.marks import PIN, STABLING, Mark, paint_mark
from railplan_gui.views.plotting.scales import Scales, clipped, overlapping

_CROSS_PX = 3.0
_NARROWEST_CAPTION_PX = 22
_STRAND = 0.85  # Hairlines this many device pixels apart leave no gaps between them.


def columns(*parts: Floats | float) -> Floats:
    """Rows with one value from each part; single numbers are repeated."""
    arrays = [part for part in parts if isinstance(part, np.ndarray)]
    rows = np.empty((len(arrays[0]), len(parts)))
    for k, part in enumerate(parts):
        rows[:, k] = part
    return rows


def squares(centres: Floats, half_side: float) -> Floats:
    """Rows of (left, top, right, bottom) round rows of (x, y)."""
    return np.hstack([centres - half_side, centres + half_side])


def draw_lines(
    painter: QPainter,
    rect: QRectF,
    lines: Floats,
    colour: QColor,
    width: float = 1,
    style: Qt.PenStyle = Qt.PenStyle.SolidLine,
) -> None:
    """Draw rows of (x, y, x, y). They are cut to `rect` here: not every SVG reader clips."""
    if not len(lines := lines.compress(overlapping(lines, rect), axis=0)):
        return
    if painter.paintEngine().type() != QPaintEngine.Type.Raster:
        lines, inside = clipped(lines, rect)
        _stroke(painter, lines[inside], QPen(colour, 0.8 * width, style))
        return
    # Qt draws a hairline far faster than a wider one, so several side by side make up the width.
    pixel = 1 / painter.deviceTransform().m11()
    if (strands := round(width / pixel / _STRAND)) > 1:
        along = lines[:, 2:] - lines[:, :2]
        # A hairline is thinner on a slant, so there the strands lie closer.
        closeness = abs(along).max(axis=1) / ((along**2).sum(axis=1) + 1e-9)
        across = along[:, [1, 0, 1, 0]] * [1, -1, 1, -1] * closeness[:, None]
        offsets = (np.arange(strands) - (strands - 1) / 2) * pixel * _STRAND
        lines = (lines + offsets[:, None, None] * across).reshape(-1, 4)
    _stroke(painter, lines, QPen(colour, 0, style))


def draw_boxes(
    painter: QPainter, rect: QRectF, boxes: Floats, fill: QColor | None, edge: QColor | None = None
) -> None:
    """Draw rows of (left, top, right, bottom), cut to `rect`."""
    if not len(boxes := boxes[overlapping(boxes, rect)]):
        return
    low, high = rect.topLeft().toTuple(), rect.bottomRight().toTuple()
    corners, opposite = boxes[:, :2].clip(low, high), boxes[:, 2:].clip(low, high)
    sizes = np.maximum(opposite - corners, 1)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(QPen(edge, 1) if edge else Qt.PenStyle.NoPen)
    painter.setBrush(fill or Qt.BrushStyle.NoBrush)
    _draw_all(painter.drawRects, QRectF, np.hstack([corners, sizes]))
    painter.restore()


def draw_outlines(painter: QPainter, rect: QRectF, boxes: Floats, colour: QColor) -> None:
    """Draw lines two pixels wide along the edges of the boxes."""
    both = np.vstack([boxes - np.array([0, 0, 1, 1]), boxes - np.array([1, 1, 0, 0])])
    draw_boxes(painter, rect, both, None, colour)


def draw_crosses(painter: QPainter, rect: QRectF, points: Floats, colours: Colours) -> None:
    """Draw the mark of a conflict, whose shape tells it apart without its colour."""
    points = _within(points, rect)
    # Of the crosses that would overlap, one is drawn: one in each cell of a coarse grid.
    cells = (points // (2.5 * _CROSS_PX)) @ np.array([1 << 20, 1])
    x, y = points[np.unique(cells, return_index=True)[1]].T
    d = _CROSS_PX
    arms = np.vstack([columns(x - d, y - d, x + d, y + d), columns(x - d, y + d, x + d, y - d)])
    draw_lines(painter, rect, arms, colours.conflict, 1.8)


def draw_dots(painter: QPainter, rect: QRectF, points: Floats, ink: QColor, size: float) -> None:
    if len(points := _within(points, rect)):
        painter.setPen(QPen(ink, size, c=Qt.PenCapStyle.RoundCap))
        _draw_all(painter.drawPoints, QPointF, points)


def draw_marks(
    painter: QPainter, rect: QRectF, points: Floats, mark: Mark, edge: QPen, fill: QColor
) -> None:
    painter.setPen(edge)
    painter.setBrush(fill)
    for x, y in _within(points, rect).tolist():
        paint_mark(painter, QPointF(x, y), mark)


def draw_pins(painter: QPainter, rect: QRectF, points: Floats, colours: Colours) -> None:
    draw_marks(painter, rect, points, PIN, QPen(colours.background), colours.text)


def draw_stabling(
    painter: QPainter, rect: QRectF, points: Floats, ink: QColor, colours: Colours
) -> None:
    draw_marks(painter, rect, points, STABLING, QPen(ink, 1.4), colours.background)


def draw_closed_hours(painter: QPainter, scales: Scales, day: ServiceDay, colours: Colours) -> None:
    """Shade the time before opening and after closing."""
    rect = scales.rect
    lefts, rights = scales.x(np.array([[-np.inf, day.closes], [day.opens, np.inf]]))
    shades = columns(lefts, rect.top(), rights, rect.bottom())
    draw_boxes(painter, rect, shades, colours.faded(colours.text, 0.06))


def draw_grid(painter: QPainter, scales: Scales, places: Floats, colours: Colours) -> None:
    """Draw a line down at each labelled time, and one across at each of `places`."""
    rect = scales.rect
    ticks = np.array(clock_ticks(scales.start, scales.end, rect.width())[1], float)
    down = columns(scales.x(ticks), rect.top(), scales.x(ticks), rect.bottom())
    across = columns(rect.left(), scales.y(places), rect.right(), scales.y(places))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    draw_lines(painter, rect, np.vstack([down, across]), colours.grid)
    painter.restore()


def draw_captions(
    painter: QPainter, rect: QRectF, boxes: Floats, captions: Sequence[Sequence[str]]
) -> None:
    """Write the first of each box's captions that fits in the part of it that is in sight."""
    metrics = painter.fontMetrics()
    lefts, tops, rights, bottoms = boxes.T
    lefts, rights = lefts.clip(rect.left()), rights.clip(None, rect.right())
    middles, roomy = (tops + bottoms) / 2, rights - lefts > _NARROWEST_CAPTION_PX
    roomy &= (bottoms - tops > metrics.capHeight()) & overlapping(boxes, rect)
    baselines, rooms = (middles + metrics.capHeight() / 2).tolist(), (rights - lefts).tolist()
    for k in np.flatnonzero(roomy).tolist():
        for text in captions[k]:
            spare = rooms[k] - metrics.horizontalAdvance(text)
            if spare >= 4:
                painter.drawText(QPointF(lefts[k] + spare / 2, baselines[k]), text)
                break


def _within(points: Floats, rect: QRectF) -> Floats:
    return points[overlapping(squares(points, 0), rect)]


def _stroke(painter: QPainter, lines: Floats, pen: QPen) -> None:
    if len(lines):
        painter.setPen(pen)
        _draw_all(painter.drawLines, QLineF, lines)


def _draw_all(draw: Callable[..., None], kind: type, rows: Floats) -> None:
    """Qt reads the rows in place as an array of `kind`, which is just so many doubles."""
    doubles = np.ascontiguousarray(rows, np.float64)
    draw(wrapInstance(doubles.ctypes.data, kind), len(doubles))
