"""The rolling-stock Gantt: a row a unit, and a bar for each of its trips."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from engine.arrays import Flags, Floats
from engine.simulation.grid import NO_TRIP
from engine.text import tr
from railplan_gui.views.plan.duty_ends import duty_ends
from railplan_gui.views.plan.picture import PlanPicture
from railplan_gui.views.plan.train_kinds import kind_entries, kind_numbers
from railplan_gui.views.plotting.axes import Names, label_font
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import (
    columns,
    draw_boxes,
    draw_captions,
    draw_closed_hours,
    draw_crosses,
    draw_grid,
    draw_outlines,
    draw_pins,
    draw_stabling,
)
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.marks import STABLING
from railplan_gui.views.plotting.scales import Scales, nearest_box, overlapping

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_BAR, _DEPOT_RUN = 0.4, 0.25  # Half their heights, in rows.
_DIMMED = 0.45  # The strength of the other units while a duty is highlighted.
_FEWEST_ROWS = 8
_MARK_PX = 5


class GanttPicture(PlanPicture):
    """`units` gives the rows. `spare` names one more, on to which trips can be dragged."""

    def __init__(self, evaluation: "Evaluation", units: Sequence[str], spare: str = "") -> None:
        super().__init__(evaluation)
        self._units, self._spare = units, spare

    @property
    def names(self) -> Names:
        texts = [tr("Unit {unit}", unit=unit) if unit else tr("No unit") for unit in self._units]
        texts += [tr("New unit")] * bool(self._spare)
        return Names(texts, range(len(texts)))

    @property
    def extent(self) -> tuple[float, float]:
        return -0.6, max(len(self._units) + bool(self._spare), _FEWEST_ROWS) - 0.4

    @cached_property
    def lanes(self) -> Floats:
        """The row of the chart for each trip."""
        lane = {unit: k for k, unit in enumerate(self._units)}
        return np.array([lane.get(t.unit, len(lane)) for t in self.evaluation.timetable], float)

    def unit_at(self, scales: Scales, y: float) -> str:
        """The unit of the row at `y`; "" for the row of trips that have none."""
        lane = max(0, round(scales.place(y)))
        return self._units[lane] if lane < len(self._units) else self._spare

    def bars(self, scales: Scales) -> Floats:
        grid = self.evaluation.grid
        return scales.pixels(columns(grid.start, self.lanes - _BAR, grid.end, self.lanes + _BAR))

    def legend(self, colours: Colours) -> list[LegendEntry]:
        entries = [
            entry._replace(shape="box") for entry in kind_entries(self.evaluation.grid, colours)
        ]
        if self.evaluation.grid.empty.any():
            entries.append(LegendEntry(tr("Empty run"), colours.muted, "hollow box"))
        entries.append(LegendEntry(tr("Turn"), colours.text))
        entries.append(LegendEntry(tr("Depot run"), colours.faded(colours.text, 0.4), "box"))
        if self.network.depots.is_stabling.any():
            entries.append(LegendEntry(tr("Stabling"), colours.text, STABLING))
        entries.append(LegendEntry(tr("Conflict"), colours.conflict, "cross"))
        return entries + self.pin_entries(colours)

    def row_at(self, scales: Scales, point: QPointF) -> int | None:
        return nearest_box(self.bars(scales), point)

    def rows_in(self, scales: Scales, rect: QRectF) -> list[int]:
        return np.flatnonzero(overlapping(self.bars(scales), rect)).tolist()

    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        draw_closed_hours(painter, scales, self.network.day, colours)
        draw_grid(painter, scales, np.arange(-0.5, len(self._units) + bool(self._spare)), colours)
        strength = _DIMMED if highlighted.any() else 1
        self._paint_duties(painter, scales, colours, ~highlighted, strength)

    def paint_front(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
        selected: Flags,
    ) -> None:
        rect, bars = scales.rect, self.bars(scales)
        if overlapping(bars[highlighted], rect).any():
            self._paint_duties(painter, scales, colours, highlighted, 1)
        draw_outlines(painter, rect, bars[self._in_conflict], colours.conflict)
        draw_outlines(painter, rect, bars[selected], colours.text)
        self._paint_marks(painter, rect, bars, colours)

    def _paint_marks(self, painter: QPainter, rect: QRectF, bars: Floats, colours: Colours) -> None:
        """A cross at the right of a bar in conflict, and a pin at the left of a pinned one."""
        left, top, right, bottom = bars.T
        middle = (top + bottom) / 2
        if (crossed := self._in_conflict & (right - left > 3 * _MARK_PX)).any():
            x = right - _MARK_PX - 1
            badges = columns(x - _MARK_PX, top + 1, x + _MARK_PX, bottom - 1)
            draw_boxes(painter, rect, badges[crossed], colours.background)
            draw_crosses(painter, rect, columns(x, middle)[crossed], colours)
        pinned = [trip.pinned for trip in self.evaluation.timetable]
        draw_pins(painter, rect, columns(left + _MARK_PX + 1, middle)[pinned], colours)

    def _paint_duties(
        self, painter: QPainter, scales: Scales, colours: Colours, shown: Flags, strength: float
    ) -> None:
        rect, grid = scales.rect, self.evaluation.grid
        self._paint_links(painter, scales, colours, shown, strength)
        bars = self.bars(scales)
        # A train that runs on is one unbroken bar, with a notch where a lap begins.
        arriving, leaving, _ = grid.joins
        left, top, right, bottom = bars.T  # Views, so that a change to `left` reaches `bars`.
        left[leaving] = np.minimum(left[leaving], right[arriving])
        painter.setFont(label_font())
        kinds = kind_numbers(grid)
        for kind, empty in product(np.unique(kinds).tolist(), (True, False)):
            rows = np.flatnonzero(shown & (kinds == kind) & (grid.empty == empty))
            ink = colours.faded(colours.series(kind), strength)
            if empty:
                draw_boxes(painter, rect, bars[rows] - [0, 0, 0, 1], colours.background, ink)
            else:
                draw_boxes(painter, rect, bars[rows], ink)
            painter.setPen(colours.faded(colours.text, strength) if empty else colours.ink_on(ink))
            draw_captions(painter, rect, bars[rows], [self._captions(row) for row in rows.tolist()])
        laps = leaving[shown[leaving] & grid.is_lap[leaving]]
        notches = columns(left, top, left, (top + bottom) / 2)[laps]
        draw_boxes(painter, rect, notches, colours.background)

    def _captions(self, row: int) -> tuple[str, ...]:
        """On a line with branches, the direction does not tell where a trip goes."""
        trip = self.evaluation.timetable.trips[row]
        if self.evaluation.grid.shape.junctions:
            return f"{trip.name} → {trip.stations[-1]}", trip.name
        return (trip.name,)

    def _paint_links(
        self, painter: QPainter, scales: Scales, colours: Colours, shown: Flags, strength: float
    ) -> None:
        """Draw the turns of these duties, their depot runs and their stabling."""
        grid, lanes, rect = self.evaluation.grid, self.lanes, scales.rect
        ink = colours.faded(colours.text, strength)
        duties = [duty.trips for duty in self.evaluation.roster.duties if shown[duty.trips[0]]]
        came = [row for rows in duties for row in rows[:-1]]
        left = [row for rows in duties for row in rows[1:]]
        until = np.maximum(grid.end[came], grid.start[left])
        waits = scales.pixels(columns(grid.end[came], lanes[came], until, lanes[came]))
        draw_boxes(painter, rect, waits[grid.runs_on_from[left] == NO_TRIP] + [0, -1, 0, 1], ink)
        ends = duty_ends(self.evaluation, shown)
        earlier, later = np.sort([ends.times, ends.depot_times], axis=0)
        lane = lanes[ends.rows]
        depot_runs = scales.pixels(columns(earlier, lane - _DEPOT_RUN, later, lane + _DEPOT_RUN))
        draw_boxes(painter, rect, depot_runs[ends.at_depot], colours.faded(colours.text, 0.4))
        outside = scales.x(ends.times) + np.where(ends.starting, -_MARK_PX, _MARK_PX)
        draw_stabling(painter, rect, columns(outside, scales.y(lane))[ends.stabled], ink, colours)

    @cached_property
    def _in_conflict(self) -> Flags:
        return self.flags({name for one in self.evaluation.conflicts for name in one.trips})
