"""By station: how long passengers wait, how many a full train leaves, and how many get none."""

from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QResizeEvent

from engine.arrays import Floats, Ints
from engine.model.shape import DOWN, UP
from engine.text import tr
from engine.wording.figures import minutes
from railplan_gui.charts.chart import Chart, Hit
from railplan_gui.charts.series import left_behind, mean_wait_min
from railplan_gui.editors.choosers import direction_names
from railplan_gui.project.document import Document
from railplan_gui.views.plan.station_axis import axis_by_rows
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.axes import NameAxis, Names
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.plot import Plot

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

WAIT, LEFT_BEHIND, STRANDED = range(3)
_BAR = 0.38  # Its height, in stations.
_FEWEST_PEOPLE = 10  # A shorter axis would have fractions of a person.


class WaitingChart(Chart):
    def __init__(self, document: Document) -> None:
        self._axis = NameAxis()
        plots = [Plot(AmountAxis("bottom"), axis) for axis in (self._axis, None, None)]
        super().__init__(document, plots)
        self.values = np.zeros((3, 2, 0))  # [plot, direction, station]
        self._places: list[int] = []  # Where each station lies on the axis.
        self.bars = [[_bars(plot), _bars(plot)] for plot in plots]
        self.selected = [_bars(plots[LEFT_BEHIND]), _bars(plots[LEFT_BEHIND])]
        for plot in plots:
            plot.setMouseEnabled(False, False)
            plot.showAxis("left", plot is self.plot)

    def name_axes(self) -> None:
        titles = tr("Mean wait (min)"), tr("Left behind by a full train"), tr("Stranded")
        for plot, title in zip(self.plots, titles, strict=True):
            plot.set_titles(bottom=title)

    def draw(self, evaluation: "Evaluation") -> None:
        names, colours = evaluation.scenario.names, self.plot.colours
        axis = axis_by_rows(evaluation.scenario)
        # A station has its bars once, so a junction's other ticks leave a gap before each branch.
        self._places = axis.own.tolist()
        named = Names(names, self._places, axis.stations[axis.strip_ends.ravel()].tolist())
        if self._axis.names != named:
            self._axis.set_names(named)
            self._share_width()
        measures = mean_wait_min(evaluation), left_behind(evaluation), evaluation.flow.stranded
        self.values = np.array(measures)
        for plot, bars, values in zip(self.plots, self.bars, measures, strict=True):
            for direction in (UP, DOWN):
                self._set_bars(bars[direction], values, direction, colours.series(direction))
            if self.rescaling:
                most = max(values.max() * 1.08, 1 if plot is self.plot else _FEWEST_PEOPLE)
                plot.setRange(xRange=(0, most), yRange=(-0.7, max(self._places) + 0.7), padding=0)
        for k, text in [
            (LEFT_BEHIND, tr("No train is too full.")),
            (STRANDED, tr("Nobody is stranded.")),
        ]:
            self.plots[k].set_message("" if round(self.values[k].sum()) else text)
        figures = evaluation.figures
        text = tr(
            "Mean wait: {wait}. Left behind by a full train: {left:,.0f}. "
            "Stranded, with no train to take them: {stranded:,.0f}.",
            wait=minutes(figures.mean_wait_min),
            left=self.values[LEFT_BEHIND].sum(),
            stranded=figures.stranded,
        )
        self.caption.setText(text)

    def mark_selected(self, evaluation: "Evaluation", rows: Ints) -> None:
        colours, theirs = self.plot.colours, left_behind(evaluation, rows)
        for direction in (UP, DOWN):
            self._set_bars(self.selected[direction], theirs, direction, colours.text)
        names = direction_names(evaluation.scenario)
        entries = [LegendEntry(names[way], colours.series(way), "box") for way in (UP, DOWN)]
        if theirs.any():
            entries.append(LegendEntry(tr("By the selected trips"), colours.text, "box"))
        self.legend.set_entries(entries)

    def hit(self, evaluation: "Evaluation", plot: Plot, place: QPointF) -> Hit:
        """A click selects the trips that leave people behind there."""
        tick, names = round(place.y()), evaluation.scenario.names
        if tick not in self._places:
            return Hit()
        k, direction = self._places.index(tick), UP if place.y() > tick else DOWN
        wait, left, stranded = self.values[:, direction, k]
        text = tr(
            "{station}\n{direction}\nMean wait: {wait}\nLeft behind: {left:,.0f}\n"
            "Stranded: {stranded:,.0f}",
            station=names[k],
            direction=direction_names(evaluation.scenario)[direction],
            wait=minutes(wait),
            left=left,
            stranded=stranded,
        )
        full = (evaluation.flow.left_behind[:, k] > 0) & (evaluation.grid.direction == direction)
        return Hit(text, np.flatnonzero(full).tolist())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _set_bars(self, bars: pg.BarGraphItem, values: Floats, way: int, colour: QColor) -> None:
        bars.setOpts(y0=np.array(self._places) - _BAR * way, width=values[way], brush=colour)

    def _share_width(self) -> None:
        """The first plot also holds the names, so it needs more room for bars as long."""
        names = int(self._axis.names.width())
        each = max(60, (self.width() - names) // len(self.plots))
        for k in range(len(self.plots)):
            self.row.setStretch(k, each + (0 if k else names))


def _bars(plot: Plot) -> pg.BarGraphItem:
    bars = pg.BarGraphItem(x0=0, y0=[], width=[], height=_BAR, pen=pg.mkPen(None))
    plot.addItem(bars)
    return bars
