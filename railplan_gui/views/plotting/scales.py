"""From times and places to pixels and back, and the geometry of pointing at lines."""

from typing import NamedTuple, TypeVar

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from engine.arrays import Flags, Floats

REACH_PX = 5  # How near the pointer must come to pick something.

Values = TypeVar("Values", float, Floats)


class Scales(NamedTuple):
    """`rect` shows the times from `start` to `end`, and the places from `top` to `bottom`."""

    rect: QRectF
    start: float
    end: float
    top: float
    bottom: float

    @property
    def seconds_per_pixel(self) -> float:
        return (self.end - self.start) / max(self.rect.width(), 1)

    @property
    def pixels_per_place(self) -> float:
        """The scale is negative where places count upwards."""
        return max(self.rect.height(), 1) / (self.bottom - self.top)

    def x(self, time: Values) -> Values:
        return self.rect.left() + (time - self.start) / self.seconds_per_pixel

    def y(self, place: Values) -> Values:
        return self.rect.top() + (place - self.top) * self.pixels_per_place

    def time(self, x: float) -> float:
        return self.start + (x - self.rect.left()) * self.seconds_per_pixel

    def place(self, y: float) -> float:
        return self.top + (y - self.rect.top()) / self.pixels_per_place

    def pixels(self, lines: Floats) -> Floats:
        """Rows of (time, place, time, place) as rows of (x, y, x, y)."""
        scale = np.array([1 / self.seconds_per_pixel, self.pixels_per_place] * 2)
        return lines * scale + np.array([self.x(0.0), self.y(0.0)] * 2)


def snapped_shift(time: int, seconds: float, snap: int) -> int:
    """The shift nearest `seconds` that lands `time` on a multiple of `snap`, or leaves it alone."""
    shift = round((time + seconds) / snap) * snap - time
    return shift if abs(shift - seconds) < abs(seconds) else 0


def nearest_point(points: Floats, point: QPointF, reach: float) -> int | None:
    """The row of the nearest, if it is within `reach`. All are in pixels, or NaN if hidden."""
    away = np.nan_to_num(np.hypot(*(points - point.toTuple()).T), nan=np.inf)
    return int(away.argmin()) if away.min(initial=np.inf) <= reach else None


def nearest_line(lines: Floats, point: QPointF) -> int | None:
    """The row of (x, y, x, y) that passes closest to `point`, if any is within reach."""
    square = QRectF(point.x() - REACH_PX, point.y() - REACH_PX, 2 * REACH_PX, 2 * REACH_PX)
    near = np.flatnonzero(overlapping(lines, square))
    to_point, along = point.toTuple() - lines[near, :2], lines[near, 2:] - lines[near, :2]
    share = (to_point * along).sum(1) / np.maximum((along**2).sum(1), 1e-12)
    distance = np.hypot(*(to_point - share.clip(0, 1)[:, None] * along).T)
    return int(near[distance.argmin()]) if distance.min(initial=np.inf) <= REACH_PX else None


def overlapping(boxes: Floats, rect: QRectF) -> Flags:
    """Which boxes, each given by two opposite corners, touch `rect`."""
    x0, y0, x1, y1 = boxes.T
    across = (np.maximum(x0, x1) >= rect.left()) & (np.minimum(x0, x1) <= rect.right())
    return across & (np.maximum(y0, y1) >= rect.top()) & (np.minimum(y0, y1) <= rect.bottom())


def clipped(lines: Floats, rect: QRectF) -> tuple[Floats, Flags]:
    """The lines cut to `rect`, and which of them pass through it at all."""
    low, high = np.array(rect.topLeft().toTuple()), np.array(rect.bottomRight().toTuple())
    starts, along = lines[:, :2], lines[:, 2:] - lines[:, :2]
    safe = np.where(along == 0, 1e-12, along)
    to_low, to_high = (low - starts) / safe, (high - starts) / safe
    enters = np.minimum(to_low, to_high).max(1, initial=0)[:, None]
    leaves = np.maximum(to_low, to_high).min(1, initial=1)[:, None]
    return np.hstack([starts + enters * along, starts + leaves * along]), (enters <= leaves)[:, 0]


def dashes(lines: Floats, rect: QRectF, dash_px: float, gap_px: float) -> Floats:
    """The dashes of the lines within `rect`.

    A pen's pattern would start anew on each line, and make a train of short sections look solid.
    These lie on a fixed raster, so they carry on from one line to the next.
    """
    lines, inside = clipped(lines, rect)
    starts, along = lines[inside, :2], lines[inside, 2:] - lines[inside, :2]
    axis, every, period = abs(along).argmax(axis=1), np.arange(len(along)), dash_px + gap_px
    origin, extent = starts[every, axis], along[every, axis]
    low, high = np.minimum(origin, origin + extent), np.maximum(origin, origin + extent)
    counts = (high // period - low // period).astype(np.int64) + 1
    line = np.repeat(every, counts)
    number = np.arange(len(line)) - (np.cumsum(counts) - counts)[line]
    begins = (low[line] // period + number) * period
    spans = np.array([np.maximum(begins, low[line]), np.minimum(begins + dash_px, high[line])])
    drawn = spans[0] < spans[1]
    line, spans = line[drawn], spans[:, drawn]
    shares = (spans - origin[line]) / extent[line]
    return np.hstack([starts[line] + share[:, None] * along[line] for share in shares])


def nearest_box(boxes: Floats, point: QPointF) -> int | None:
    """The topmost box under `point`, or else the nearest within reach to its left or right."""
    left, top, right, bottom = boxes.T
    level = (top <= point.y() + 1) & (point.y() - 1 <= bottom)
    away = np.maximum(np.maximum(left - point.x(), point.x() - right), 0)
    away = np.where(level, away, np.inf)[::-1]  # The last box is drawn on top.
    return len(away) - 1 - int(away.argmin()) if away.min(initial=np.inf) <= REACH_PX else None
