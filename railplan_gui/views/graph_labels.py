"""Trip names along their lines, wherever there is room to tell which line is meant."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFontMetricsF, QPolygonF, QTransform

from engine.arrays import Flags, Floats
from engine.model.timetable import Timetable
from engine.simulation.grid import UP, TimeGrid
from railplan_gui.views.axes import label_font
from railplan_gui.views.frame import Frame

_MOST_LABELS = 160
_HANDLES_PX = 11  # A selected trip's name keeps clear of its handles.


class Label(NamedTuple):
    """`box` is in the label's own coordinates, which `transform` turns into pixels."""

    row: int
    box: QRectF
    transform: QTransform

    @property
    def outline(self) -> QPolygonF:
        return self.transform.map(QPolygonF(self.box))


def place_labels(
    timetable: Timetable, grid: TimeGrid, km: Floats, frame: Frame, selected: Flags
) -> list[Label]:
    """The selected trips come first. No label touches another, or leaves the frame."""
    metrics = QFontMetricsF(label_font())
    height = metrics.capHeight() + 3
    labels: list[Label] = []
    taken: list[tuple[QRectF, QPolygonF]] = []
    for row, x, y, angle in _candidates(grid, km, frame, selected, height + 3)[:_MOST_LABELS]:
        width = metrics.horizontalAdvance(timetable.trips[row].name) + 4
        lift = _HANDLES_PX if selected[row] else 2
        box = QRectF(QPointF(-width / 2, -lift - height), QPointF(width / 2, -lift))
        label = Label(row, box, QTransform().translate(x, y).rotate(angle))
        outline = label.outline
        bounds = outline.boundingRect()
        if frame.rect.contains(bounds) and not any(
            bounds.intersects(near) and outline.intersects(shape) for near, shape in taken
        ):
            labels.append(label)
            taken.append((bounds, outline))
    return labels


def _candidates(
    grid: TimeGrid, km: Floats, frame: Frame, selected: Flags, room: float
) -> list[tuple[int, float, float, float]]:
    """Row, x, y and angle: the middle of the section in sight that is nearest the trip's band."""
    rows = np.flatnonzero((grid.end > frame.start) & (grid.start < frame.end))
    up, rect = grid.direction[rows] == UP, frame.rect
    if not selected.any() and len(rows) * room > 4 * rect.width():
        return []
    enters, leaves = (frame.x(times[rows]) for times in grid.sections)
    xs, ys = (enters + leaves) / 2, frame.y((km[1:] + km[:-1]) / 2)
    band = rect.top() + rect.height() * np.where(up, 0.82, 0.18)
    in_sight = (abs(xs - rect.center().x()) < rect.width() / 2 - 16) & (
        abs(ys - rect.center().y()) < rect.height() / 2 - 16
    )
    section = np.where(in_sight, abs(ys - band[:, None]), np.inf).argmin(axis=1)
    every = np.arange(len(rows))
    x, across = xs[every, section], (leaves - enters)[every, section]
    rise = np.diff(frame.y(km))[section] * np.where(up, 1, -1)
    apart = np.full(len(rows), np.inf)
    for k, way in set(zip(section.tolist(), up.tolist(), strict=True)):
        own = (section == k) & (up == way)
        neighbours = np.concatenate([[-np.inf], np.sort(xs[up == way, k]), [np.inf]])
        neighbours = neighbours[~np.isnan(neighbours)]
        at = np.searchsorted(neighbours, x[own]).clip(1, len(neighbours) - 1)
        after = neighbours[np.minimum(at + 1, len(neighbours) - 1)]
        apart[own] = np.minimum(x[own] - neighbours[at - 1], after - x[own])
    roomy = apart * abs(rise) >= room * np.hypot(rise, across)
    wanted = np.flatnonzero(in_sight[every, section] & (roomy | selected[rows]))
    return [
        (int(rows[i]), x[i], ys[section[i]], math.degrees(math.atan2(rise[i], abs(across[i]))))
        for i in sorted(wanted, key=lambda i: not selected[rows[i]])
    ]
