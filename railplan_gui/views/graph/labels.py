"""Trip names along their lines, wherever there is room to tell which line is meant."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF, QTransform

from engine.arrays import Flags, Floats
from engine.model.timetable import Timetable
from engine.network.track import UP
from engine.simulation.grid import TimeGrid
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.scales import Scales, overlapping

_MOST_LABELS = 160
_MOST_HIGHLIGHTED = 40
_EDGE_PX = 16
_HANDLES_PX = 11  # A selected trip's name keeps clear of its handles.


class Label(NamedTuple):
    """`box` is in the label's own coordinates, which `transform` turns into pixels."""

    row: int
    text: str
    box: QRectF
    transform: QTransform

    @property
    def outline(self) -> QPolygonF:
        return self.transform.map(QPolygonF(self.box))


def place_labels(
    timetable: Timetable,
    grid: TimeGrid,
    km: Floats,
    scales: Scales,
    highlighted: Flags,
    others: Flags,
) -> list[Label]:
    """Label the highlighted trips, then those `others` that have room. No two labels touch."""
    metrics = QFontMetricsF(label_font())
    height = metrics.capHeight() + 3
    in_sight = (grid.end > scales.start) & (grid.start < scales.end)
    spots = (
        _spots(grid, km, scales, highlighted & in_sight, 0)
        if highlighted.sum() <= _MOST_HIGHLIGHTED
        else []
    )
    if np.count_nonzero(others & in_sight) * height < 4 * scales.rect.width():
        spots += _spots(grid, km, scales, others & in_sight, height + 3)[:_MOST_LABELS]
    labels: list[Label] = []
    taken = np.empty((len(spots), 4))
    for row, x, y, angle in spots:
        text, lift = timetable.trips[row].name, _HANDLES_PX if highlighted[row] else 2
        width = metrics.horizontalAdvance(text) + 4
        box = QRectF(-width / 2, -lift - height, width, height)
        label = Label(row, text, box, QTransform().translate(x, y).rotate(angle))
        bounds = label.transform.mapRect(box)
        near = np.flatnonzero(overlapping(taken[: len(labels)], bounds))
        if scales.rect.contains(bounds) and not any(
            label.outline.intersects(labels[k].outline) for k in near
        ):
            taken[len(labels)] = bounds.left(), bounds.top(), bounds.right(), bounds.bottom()
            labels.append(label)
    return labels


def paint_labels(painter: QPainter, labels: list[Label], ink: QColor, colours: Colours) -> None:
    upright = painter.transform()
    painter.setFont(label_font())
    painter.setPen(ink)
    for label in labels:
        painter.setTransform(label.transform * upright)
        painter.fillRect(label.box, colours.background)
        painter.drawText(QPointF(label.box.left() + 2, label.box.bottom() - 1.5), label.text)
    painter.setTransform(upright)


def _spots(
    grid: TimeGrid, km: Floats, scales: Scales, shown: Flags, room: float
) -> list[tuple[int, float, float, float]]:
    """Row, x, y and angle for each trip that has `room` beside it.

    The spot is the middle of a section in sight: low on the graph going up, and high going down.
    """
    rows, rect = np.flatnonzero(shown), scales.rect
    if not len(rows):
        return []
    up, (enters, leaves) = grid.direction[rows] == UP, grid.sections
    xs, ys = scales.x((enters[rows] + leaves[rows]) / 2), scales.y((km[1:] + km[:-1]) / 2)
    in_sight = abs(xs - rect.center().x()) < rect.width() / 2 - _EDGE_PX
    in_sight &= abs(ys - rect.center().y()) < rect.height() / 2 - _EDGE_PX
    band = rect.top() + rect.height() * np.where(up, 0.82, 0.18)
    section = np.where(in_sight, abs(ys - band[:, None]), np.inf).argmin(axis=1)
    every = np.arange(len(rows))
    across = abs(leaves[rows, section] - enters[rows, section]) / scales.seconds_per_pixel
    rise = np.diff(scales.y(km))[section] * np.where(up, 1, -1)
    wanted = in_sight[every, section]
    if room:
        apart = np.where(up, *(_apart(xs, same)[every, section] for same in (up, ~up)))
        wanted &= apart * abs(rise) >= room * np.hypot(rise, across)
    parts = rows, xs[every, section], ys[section], np.degrees(np.arctan2(rise, across))
    return list(zip(*(part[wanted].tolist() for part in parts), strict=True))


def _apart(xs: Floats, among: Flags) -> Floats:
    """[trip, section]: how far across it is to the nearest other trip `among` these."""
    xs = np.where(among[:, None], xs, np.nan)
    order = np.argsort(xs, axis=0)
    steps = np.diff(np.take_along_axis(xs, order, 0), axis=0, prepend=np.nan, append=np.nan)
    apart = np.empty_like(xs)
    np.put_along_axis(apart, order, np.fmin(np.fmin(steps[:-1], steps[1:]), 1e6), 0)
    return apart
