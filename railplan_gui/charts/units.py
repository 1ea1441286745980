"""How many units are out through the day, against the fleet."""

import math
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from engine.arrays import Ints
from engine.model.clock import format_clock
from engine.text import tr
from railplan_gui.charts.chart import Hit, TimeChart
from railplan_gui.charts.series import CountsOverTime, trips_running, units_out
from railplan_gui.project.document import Document
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.plot import Plot

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_LOWEST_TOP = 5  # A shorter axis would have fractions of a unit.


class UnitsChart(TimeChart):
    def __init__(self, document: Document) -> None:
        super().__init__(document, AmountAxis("left"))
        self.out = self.running = self.in_service = CountsOverTime(
            np.zeros(0), np.zeros(0, np.int64)
        )
        self._entries: list[LegendEntry] = []
        self._areas = [
            pg.BarGraphItem(x0=[], x1=[], height=[], pen=pg.mkPen(None)) for _ in range(3)
        ]
        self._selected_area = pg.BarGraphItem(x0=[], x1=[], height=[], pen=pg.mkPen(None))
        self.limit = pg.InfiniteLine(angle=0)
        for item in (*self._areas, self._selected_area, self.limit):
            self.plot.addItem(item)

    def name_axes(self) -> None:
        self.plot.set_titles(left=tr("Units"))

    def draw(self, evaluation: "Evaluation") -> None:
        colours, limit = self.plot.colours, evaluation.scenario.parameters.fleet_limit
        self.out, self.running = units_out(evaluation), trips_running(evaluation)
        strong, pale = (colours.faded(colours.series(0), strength) for strength in (0.6, 0.25))
        empty = colours.faded(colours.series(1), 0.8)
        self.in_service = trips_running(evaluation, np.flatnonzero(~evaluation.grid.empty))
        layers = [(self.out, pale), (self.running, empty), (self.in_service, strong)]
        for area, (steps, colour) in zip(self._areas, layers, strict=True):
            _fill(area, steps, colour)
        self._entries = [
            LegendEntry(tr("In passenger service"), strong, "box"),
            *[LegendEntry(tr("Running empty"), empty, "box")]
            * bool(evaluation.figures.empty_trips),
            LegendEntry(tr("Turning, or to and from the depot"), pale, "box"),
        ]
        self.limit.setVisible(math.isfinite(limit))
        if math.isfinite(limit):
            self.limit.setPos(limit)
            self.limit.setPen(self.plot.pen(colours.conflict, style=Qt.PenStyle.DashLine))
            text = tr("Fleet limit: {limit}", limit=int(limit))
            self._entries.append(LegendEntry(text, colours.conflict, "dashes"))
        most = int(self.out.counts.max(initial=0))
        # A limit that is far above the plan would flatten the chart.
        self.scale_up_to(max(most, limit if limit <= 4 * most else 0, _LOWEST_TOP))
        text = tr(
            "Units in the plan: {units}. Most on duty at once: {most}, from {time}.",
            units=evaluation.figures.units,
            most=most,
            time=format_clock(self.out.times[self.out.counts.argmax() if most else 0] // 60 * 60),
        )
        self.caption.setText(text)

    def mark_selected(self, evaluation: "Evaluation", rows: Ints) -> None:
        entry = LegendEntry(tr("Selected trips"), self.plot.colours.text, "box")
        _fill(self._selected_area, trips_running(evaluation, rows), entry.colour)
        self.legend.set_entries([*self._entries, entry] if rows.size else self._entries)

    def hit(self, evaluation: "Evaluation", plot: Plot, place: QPointF) -> Hit:
        """A click selects the trips that are running then."""
        time, grid = place.x(), evaluation.grid
        if place.y() > self.out.at(time):
            return Hit()
        text = tr(
            "{time}: {out} on duty, {serving} in passenger service, {empty} running empty.",
            time=format_clock(time // 60 * 60),
            out=self.out.at(time),
            serving=self.in_service.at(time),
            empty=self.running.at(time) - self.in_service.at(time),
        )
        return Hit(text, np.flatnonzero((grid.start <= time) & (time < grid.end)).tolist())


def _fill(area: pg.BarGraphItem, steps: CountsOverTime, colour: QColor) -> None:
    """Rectangles are drawn much faster than one filled outline with thousands of corners."""
    area.setOpts(x0=steps.times[:-1], x1=steps.times[1:], height=steps.counts, brush=colour)
