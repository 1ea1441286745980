"""Trip names along their lines, wherever there is room to tell which line is meant."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF, QTransform

from engine.arrays import Flags, Floats, Ints
from engine.model.shape import UP
from engine.model.timetable import Timetable
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.scales import Scales, overlapping

_MOST_LABELS = 160
_MOST_HIGHLIGHTED = 40
_MOST_WIDTHS = 4  # If the labels side by side would fill the view so often, none is tried.
_EDGE_PX = 16
_HANDLES_PX = 11  # A selected trip's name keeps clear of its handles.

# How far down a strip the names of up and down trains stand, which keeps the two apart.
_UP_BAND, _DOWN_BAND = 0.85, 0.15


class _Spot(NamedTuple):
    """Where a trip's label could stand, in pixels and degrees."""

    row: int
    x: float
    y: float
    angle: float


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
    trips: PlacedTrips,
    scales: Scales,
    highlighted: Flags,
    others: Flags,
) -> list[Label]:
    """Label the highlighted trips, then those `others` that have room. No two labels touch.

    A trip has a label on each strip of the axis that it runs over.
    """
    metrics = QFontMetricsF(label_font())
    height = metrics.capHeight() + 3
    in_sight = (trips.grid.end > scales.start) & (trips.grid.start < scales.end)
    spots = []
    if highlighted.sum() <= _MOST_HIGHLIGHTED:
        spots += _spots(trips, scales, highlighted & in_sight, room=0)
    if np.count_nonzero(others & in_sight) * height < _MOST_WIDTHS * scales.rect.width():
        spots += _spots(trips, scales, others & in_sight, room=height + 3)[:_MOST_LABELS]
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


def _spots(trips: PlacedTrips, scales: Scales, shown: Flags, room: float) -> list[_Spot]:
    rows, strips = np.flatnonzero(shown), trips.axis.strip[trips.axis.lower]
    return [
        spot
        for strip in range(len(trips.axis.strips) if len(rows) else 0)
        for spot in _spots_on(trips, scales, rows, np.flatnonzero(strips == strip), room)
    ]


def _spots_on(
    trips: PlacedTrips, scales: Scales, rows: Ints, sections: Ints, room: float
) -> list[_Spot]:
    """A spot for each trip that has `room` beside it on these sections.

    It is the middle of a section in sight: low going up, and high going down.
    """
    rect, up, lower = scales.rect, trips.grid.direction[rows] == UP, trips.axis.lower[sections]
    enters, leaves = (times[rows][:, sections] for times in trips.grid.sections)
    below, above = (scales.y(trips.axis.places[ticks]) for ticks in (lower, lower + 1))
    xs, ys = scales.x((enters + leaves) / 2), (below + above) / 2
    in_sight = abs(xs - rect.center().x()) < rect.width() / 2 - _EDGE_PX
    in_sight &= abs(ys - rect.center().y()) < rect.height() / 2 - _EDGE_PX
    top, bottom = max(rect.top(), above.min()), min(rect.bottom(), below.max())
    band = top + (bottom - top) * np.where(up, _UP_BAND, _DOWN_BAND)
    section = np.where(in_sight, abs(ys - band[:, None]), np.inf).argmin(axis=1)
    every = np.arange(len(rows))
    across = abs(leaves[every, section] - enters[every, section]) / scales.seconds_per_pixel
    rise = (above - below)[section] * np.where(up, 1, -1)
    wanted = in_sight[every, section]
    if room:
        apart = np.where(up, *(_apart(xs, same)[every, section] for same in (up, ~up)))
        wanted &= apart * abs(rise) >= room * np.hypot(rise, across)
    parts = rows, xs[every, section], ys[section], np.degrees(np.arctan2(rise, across))
    return list(map(_Spot, *(part[wanted].tolist() for part in parts)))


def _apart(xs: Floats, among: Flags) -> Floats:
    """[trip, section]: how far across it is to the nearest other trip `among` these."""
    xs = np.where(among[:, None], xs, np.nan)
    order = np.argsort(xs, axis=0)
    steps = np.diff(np.take_along_axis(xs, order, 0), axis=0, prepend=np.nan, append=np.nan)
    apart = np.empty_like(xs)
    np.put_along_axis(apart, order, np.fmin(np.fmin(steps[:-1], steps[1:]), 1e6), 0)
    return apart
