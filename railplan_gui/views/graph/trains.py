"""Drawing the trains, with the calls of expresses and the waits of those that they overtake."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats, Ints
from engine.network.track import UP
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.lines import draw_trips, lines_in
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_dots, draw_lines
from railplan_gui.views.plotting.overtakes import overtakes
from railplan_gui.views.plotting.placed_trips import PlacedTrips
from railplan_gui.views.plotting.scales import Scales
from railplan_gui.views.plotting.train_kinds import expresses

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_DETAIL_S = 30  # With more seconds to the pixel, dots and bold lines would merge into a blot.
_EXPRESS_PX, _DOT_PX, _WAIT_PX = 0.7, 3.5, 4


class TrainPainter:
    def __init__(self, evaluation: "Evaluation", trips: PlacedTrips, colouring: Colouring) -> None:
        self._evaluation, self._trips, self._colouring = evaluation, trips, colouring

    @cached_property
    def express(self) -> Flags:
        return expresses(self._trips.grid)

    @cached_property
    def waits(self) -> Floats:
        """Rows of (start, place, end, direction), for the trains that are overtaken."""
        waits = np.array(overtakes(self._evaluation)).reshape(-1, 5)
        stations, rows = waits[:, :2].T.astype(np.int64)
        places, grid = self._trips.departure[rows, stations], self._trips.grid
        return columns(waits[:, 3], places, waits[:, 4], grid.direction[rows].astype(float))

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
        keys, rect = self._colouring.keys(self._evaluation, colours), scales.rect
        inks = [colours.faded(ink, strength) for ink in (*(k.colour for k in keys), colours.muted)]
        detailed = width > 1 or scales.seconds_per_pixel < _DETAIL_S
        lines = lines_in(self._trips, scales, rect, shown)
        numbers = self._ink_numbers(lines.rows, lines.stations, len(keys))
        empty, bold = self._trips.grid.empty[lines.rows], self.express[lines.rows] & detailed
        for is_bold in (False, True) if bold.any() else (False,):
            for number, ink in enumerate(inks):
                if (these := (numbers == number) & (bold == is_bold)).any():
                    wide = width + _EXPRESS_PX * is_bold
                    draw_trips(painter, rect, lines.ends[these], empty[these], ink, wide)
        if bold.any():
            self._paint_calls(painter, scales, inks, shown, width)
        if detailed and self._trips.axis.repeats:
            self._paint_crossings(painter, scales, inks, shown, width)

    def paint_waits(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        """A bar stands behind the station's line, on the side from which its train came."""
        if len(self.waits) and scales.seconds_per_pixel < _DETAIL_S:
            start, place, end, direction = self.waits.T
            y = scales.y(place) + np.where(direction == UP, 1, -_WAIT_PX)
            bars = columns(scales.x(start), y, scales.x(end), y + _WAIT_PX - 1)
            draw_boxes(painter, scales.rect, bars, colours.muted)

    def _ink_numbers(self, rows: Ints, stations: Ints, grey: int) -> Ints:
        numbers = self._colouring.key_numbers(self._evaluation, rows, stations)
        if self._colouring in (Colouring.LOAD, Colouring.ROUTE):  # An empty run has neither.
            return np.where(self._trips.grid.empty[rows], grey, numbers)
        return numbers

    def _paint_calls(
        self, painter: QPainter, scales: Scales, inks: list[QColor], shown: Flags, width: int
    ) -> None:
        grid = self._trips.grid
        rows, k = np.nonzero(grid.between_ends & ~grid.passes & (shown & self.express)[:, None])
        times = (grid.arrival[rows, k] + grid.departure[rows, k]) / 2
        points = columns(scales.x(times), scales.y(self._trips.departure[rows, k]))
        numbers = self._ink_numbers(rows, k, len(inks) - 1)
        for number in np.unique(numbers).tolist():
            dots = points[numbers == number]
            draw_dots(painter, scales.rect, dots, inks[number], _DOT_PX + 1.5 * width)

    def _paint_crossings(
        self, painter: QPainter, scales: Scales, inks: list[QColor], shown: Flags, width: int
    ) -> None:
        """A dot at each end, one above the other, tells where to look for the rest of a train."""
        crossings, rect = self._trips.crossings, scales.rect
        these = shown[crossings.rows]
        ends, rows = scales.pixels(crossings.ends[these]), crossings.rows[these]
        numbers = self._ink_numbers(rows, crossings.stations[these], len(inks) - 1)
        for number in np.unique(numbers).tolist():
            links, ink = ends[numbers == number], inks[number]
            draw_dots(painter, rect, links.reshape(-1, 2), ink, _DOT_PX + 1.5 * width)
            if width > 1:
                draw_lines(painter, rect, links, ink, style=Qt.PenStyle.DotLine)
