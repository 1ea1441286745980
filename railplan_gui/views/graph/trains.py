"""Drawing the trains, with the calls of expresses and the waits of those that they overtake."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Ints
from engine.model.shape import UP
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.lines import draw_trips, lines_in
from railplan_gui.views.plan.overtakes import Overtake, overtakes
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.train_kinds import expresses
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_dots, draw_lines
from railplan_gui.views.plotting.scales import Scales

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_DETAIL_S = 30  # With more seconds to the pixel, dots and bold lines would merge into a blot.
_EXPRESS_PX, _DOT_PX, _STUB_PX, _WAIT_PX = 1.2, 3.5, 7, 3


class TrainPainter:
    def __init__(self, evaluation: "Evaluation", trips: PlacedTrips, colouring: Colouring) -> None:
        self._evaluation, self._trips, self._colouring = evaluation, trips, colouring

    @cached_property
    def express(self) -> Flags:
        return expresses(self._trips.grid)

    @cached_property
    def overtakes(self) -> list[Overtake]:
        return overtakes(self._evaluation)

    def paint(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        shown: Flags,
        width: int = 1,
        strength: float = 1,
    ) -> None:
        """Trains that are drawn wide always have their marks, and a line across each junction."""
        if not shown.any():
            return
        inks, rect = self._inks(colours, strength), scales.rect
        detailed = width > 1 or scales.seconds_per_pixel < _DETAIL_S
        lines = lines_in(self._trips, scales, rect, shown)
        empty, bold = self._trips.grid.empty[lines.rows], self.express[lines.rows] & detailed
        for ink, these in self._by_ink(inks, lines.rows, lines.stations):
            for part, wide in [(these & ~bold, width), (these & bold, width + _EXPRESS_PX)]:
                if part.any():
                    draw_trips(painter, rect, lines.ends.compress(part, 0), empty[part], ink, wide)
        if bold.any():
            self._paint_calls(painter, scales, inks, shown, width)
        if detailed and self._trips.axis.repeats:
            self._paint_crossings(painter, scales, inks, shown, width)

    def paint_waits(
        self, painter: QPainter, scales: Scales, colours: Colours, shown: Flags, strength: float
    ) -> None:
        """A wait to be overtaken is a bar by the station's line, where its train came from."""
        if scales.seconds_per_pixel >= _DETAIL_S or not self.overtakes:
            return
        waits = [one for one in self.overtakes if shown[one.waiting]]
        stations, rows, _, start, end = np.array(waits).reshape(-1, len(Overtake._fields)).T
        stations, rows = stations.astype(np.int64), rows.astype(np.int64)
        y = scales.y(self._trips.departure[rows, stations])
        y += np.where(self._trips.grid.direction[rows] == UP, 0.5, -_WAIT_PX - 0.5)
        bars = columns(scales.x(start), y, scales.x(end), y + _WAIT_PX)
        for ink, these in self._by_ink(self._inks(colours, strength), rows, stations):
            draw_boxes(painter, scales.rect, bars[these], ink)

    def _inks(self, colours: Colours, strength: float) -> list[QColor]:
        """The colours of the legend's entries, and then grey."""
        inks = [entry.colour for entry in self._colouring.legend(self._evaluation, colours)]
        return [colours.faded(ink, strength) for ink in (*inks, colours.muted)]

    def _by_ink(self, inks: list[QColor], rows: Ints, stations: Ints) -> list[tuple[QColor, Flags]]:
        """Each ink in use, and which of these trips have it on leaving these stations."""
        numbers = self._colouring.entry_numbers(self._evaluation, rows, stations)
        if self._colouring in (Colouring.LOAD, Colouring.ROUTE):  # An empty run has neither.
            numbers = np.where(self._trips.grid.empty[rows], len(inks) - 1, numbers)
        return [(inks[n], numbers == n) for n in np.flatnonzero(np.bincount(numbers)).tolist()]

    def _paint_calls(
        self, painter: QPainter, scales: Scales, inks: list[QColor], shown: Flags, width: int
    ) -> None:
        grid = self._trips.grid
        rows, k = np.nonzero(grid.between_ends & ~grid.passes & (shown & self.express)[:, None])
        times = (grid.arrival[rows, k] + grid.departure[rows, k]) / 2
        points = columns(scales.x(times), scales.y(self._trips.departure[rows, k]))
        for ink, these in self._by_ink(inks, rows, k):
            draw_dots(painter, scales.rect, points[these], ink, _DOT_PX + 1.5 * width)

    def _paint_crossings(
        self, painter: QPainter, scales: Scales, inks: list[QColor], shown: Flags, width: int
    ) -> None:
        """Where a train goes on in another strip, both parts have a stub the way of travel."""
        crossings, rect = self._trips.crossings, scales.rect
        wanted = shown[crossings.rows]
        ends, rows = scales.pixels(crossings.ends[wanted]), crossings.rows[wanted]
        ahead = np.where(self._trips.grid.direction[rows] == UP, -_STUB_PX, _STUB_PX)
        x0, y0, x1, y1 = ends.T
        stubs = np.stack([columns(x0, y0, x0, y0 + ahead), columns(x1, y1 - ahead, x1, y1)], axis=1)
        for ink, these in self._by_ink(inks, rows, crossings.stations[wanted]):
            draw_lines(painter, rect, stubs[these].reshape(-1, 4), ink, width + 1)
            if width > 1:
                draw_lines(painter, rect, ends[these], ink, style=Qt.PenStyle.DotLine)
