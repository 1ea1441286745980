"""The train graph: clock time across, and stations by distance with the first at the bottom."""

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats
from engine.simulation.grid import TimeGrid
from engine.text import tr
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.conflict_marks import ConflictMarks
from railplan_gui.views.graph.labels import paint_labels, place_labels
from railplan_gui.views.graph.lines import distances, draw_trips, lines_in
from railplan_gui.views.graph.links import links_of
from railplan_gui.views.graph.promises import (
    PromisedTrain,
    paint_promises,
    promise_note,
    promised_trains,
)
from railplan_gui.views.plotting.axes import Names
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import (
    columns,
    draw_boxes,
    draw_closed_hours,
    draw_grid,
    draw_pins,
)
from railplan_gui.views.plotting.legend import Key
from railplan_gui.views.plotting.marks import DEPOT, PIN, STABLING
from railplan_gui.views.plotting.picture import Picture
from railplan_gui.views.plotting.scales import Scales, clipped, nearest_line

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_MARGIN = 0.05  # Of the line's length, beyond each terminal: room for turns and depot runs.
_MOST_SMOOTH_TRIPS = 800
_DIMMED = 0.62  # The strength of the other trains while a duty is highlighted.


class Overlay(NamedTuple):
    title: str
    grid: TimeGrid


class GraphPicture(Picture):
    def __init__(
        self, evaluation: "Evaluation", colouring: Colouring, overlay: Overlay | None
    ) -> None:
        super().__init__(evaluation)
        self._colouring, self._overlay = colouring, overlay

    @cached_property
    def km(self) -> Floats:
        return distances(self.evaluation.scenario)

    @property
    def names(self) -> Names:
        depots = self.network.depots
        marks = dict.fromkeys(np.flatnonzero(depots.is_depot).tolist(), DEPOT)
        marks |= dict.fromkeys(np.flatnonzero(depots.is_stabling).tolist(), STABLING)
        turning = np.flatnonzero(self.network.turning.tracks).tolist()
        return Names(self.network.names, self.km, {0, len(self.km) - 1, *turning, *marks}, marks)

    @cached_property
    def promised(self) -> list[PromisedTrain]:
        return promised_trains(self.evaluation)

    @property
    def extent(self) -> tuple[float, float]:
        return self.km[-1] * (1 + _MARGIN), -self.km[-1] * _MARGIN

    def keys(self, colours: Colours) -> list[Key]:
        keys = self._colouring.keys(self.evaluation, colours)
        if self._overlay:
            keys.append(Key(self._overlay.title, _overlay_colour(colours)))
        if self.evaluation.grid.empty.any():
            keys.append(Key(tr("Empty run"), colours.muted, "dashes"))
        keys.append(Key(tr("Conflict"), colours.conflict, "cross"))
        if self.promised:
            keys.append(Key(tr("First or last train"), colours.text, "triangle up"))
        keys.append(Key(tr("Depot"), colours.muted, DEPOT))
        if self.network.depots.is_stabling.any():
            keys.append(Key(tr("Stabling"), colours.muted, STABLING))
        return [*keys, Key(tr("Pinned"), colours.text, PIN)]

    def row_at(self, scales: Scales, point: QPointF) -> int | None:
        lines = lines_in(self.evaluation.grid, self.km, scales, QRectF(point, point))
        nearest = nearest_line(lines.ends, point)
        return None if nearest is None else int(lines.rows[nearest])

    def rows_in(self, scales: Scales, rect: QRectF) -> list[int]:
        lines = lines_in(self.evaluation.grid, self.km, scales, rect)
        return np.unique(lines.rows[clipped(lines.ends, rect)[1]]).tolist()

    def station_at(self, scales: Scales, y: float) -> int:
        return int(np.abs(scales.y(self.km) - y).argmin())

    def place_of(self, station: str) -> float:
        """What concerns the whole line, and so has no station, lies beyond the last."""
        k = self.evaluation.scenario.index.get(station)
        return float(self.km[-1] * (1 + _MARGIN * 0.8) if k is None else self.km[k])

    def mark_note(self, scales: Scales, point: QPointF) -> list[str]:
        """What the promise under the pointer says, or else the conflict if it has no trip."""
        promise = promise_note(self.evaluation, scales, self.km, self.promised, point)
        return promise or self._conflicts.note(scales, point)

    def backdrop_content(self, highlighted: Flags) -> object:
        # Moving one train changes the loads of the others.
        return self if self._colouring is Colouring.LOAD else super().backdrop_content(highlighted)

    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        self._paint_background(painter, scales, colours)
        grid, strength = self.evaluation.grid, _DIMMED if highlighted.any() else 1
        in_sight = int(((grid.end > scales.start) & (grid.start < scales.end)).sum())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, in_sight < _MOST_SMOOTH_TRIPS)
        if self._overlay:
            other = lines_in(self._overlay.grid, self.km, scales, scales.rect)
            draw_trips(painter, scales.rect, other.ends, other.empty, _overlay_colour(colours), 1)
        self._paint_trips(painter, scales, colours, ~highlighted, 1, strength)
        ink = colours.faded(colours.muted, strength)
        links_of(self.evaluation, scales, ~highlighted).paint(painter, scales.rect, ink, colours)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        labels = place_labels(
            self.evaluation.timetable, grid, self.km, scales, highlighted, ~highlighted
        )
        paint_labels(
            painter, [one for one in labels if not highlighted[one.row]], colours.muted, colours
        )

    def paint_front(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
        selected: Flags,
    ) -> None:
        self._paint_trips(painter, scales, colours, highlighted & ~selected, 2, 1)
        self._paint_trips(painter, scales, colours, selected, 3, 1)
        if highlighted.any():
            links = links_of(self.evaluation, scales, highlighted)
            links.paint(painter, scales.rect, colours.text, colours)
            timetable, grid = self.evaluation.timetable, self.evaluation.grid
            labels = place_labels(timetable, grid, self.km, scales, highlighted, self.flags(()))
            paint_labels(painter, labels, colours.text, colours)
        self._paint_pins(painter, scales, colours)
        if self.evaluation.conflicts:
            self._conflicts.paint(painter, scales, colours)
        paint_promises(painter, scales, colours, self.km, self.promised)

    def _paint_trips(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        shown: Flags,
        width: int,
        strength: float,
    ) -> None:
        if not shown.any():
            return
        lines = lines_in(self.evaluation.grid, self.km, scales, scales.rect, shown)
        numbers = self._colouring.key_numbers(self.evaluation, lines.rows, lines.stations)
        inks = [key.colour for key in self._colouring.keys(self.evaluation, colours)]
        if self._colouring is Colouring.LOAD:  # An empty run is not a lightly loaded train.
            numbers = np.where(lines.empty, len(inks), numbers)
            inks.append(colours.muted)
        for number, colour in enumerate(inks):
            ink, these = colours.faded(colour, strength), numbers == number
            draw_trips(painter, scales.rect, lines.ends[these], lines.empty[these], ink, width)

    @cached_property
    def _conflicts(self) -> ConflictMarks:
        return ConflictMarks(self.evaluation.conflicts, self.place_of)

    def _paint_background(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        rect = scales.rect
        draw_closed_hours(painter, scales, self.network.day, colours)
        draw_grid(painter, scales, self.km, colours)
        ys = scales.y(self.km[sorted(self.names.major)])
        turning = columns(rect.left(), ys, rect.right(), ys)
        draw_boxes(painter, rect, turning, colours.faded(colours.text, 0.28))

    def _paint_pins(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        grid = self.evaluation.grid
        rows = [row for row, trip in enumerate(self.evaluation.timetable) if trip.pinned]
        for times, stations in [(grid.start, grid.first), (grid.end, grid.last)] if rows else ():
            points = columns(scales.x(times[rows]), scales.y(self.km[stations[rows]]))
            draw_pins(painter, scales.rect, points, colours)


def _overlay_colour(colours: Colours) -> QColor:
    return colours.faded(colours.text, 0.4)
