"""The gap between passenger trains through the day at one station, against the limits."""

from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt

from engine.arrays import Floats, Ints
from engine.model.clock import format_clock, format_duration
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.text import tr
from railplan_gui.charts.chart import Hit, TimeChart
from railplan_gui.charts.series import Headways, headways
from railplan_gui.editors.choosers import Chooser, direction_names
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.plot import Plot

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_REACH_PX = 8
_HEADWAY_RULES = ("min_headway", "max_headway")


class HeadwayChart(TimeChart):
    def __init__(self, document: Document) -> None:
        super().__init__(document, AmountAxis("left"))
        self.station = Chooser(tr("Station"), 22)
        self.station.activated.connect(self.invalidate)
        self.tools.insertWidget(0, self.station)
        self._all = Headways(np.zeros(0, np.int64), np.zeros(0), np.zeros(0))
        self.curves = [pg.PlotCurveItem() for _ in (UP, DOWN)]
        self.dots = [pg.ScatterPlotItem(size=4, pen=None, symbol=shape) for shape in "os"]
        self.shortest, self.longest = pg.PlotCurveItem(), pg.PlotCurveItem()
        self.broken = pg.ScatterPlotItem(size=9, symbol="d", pen=None)
        self.selected = pg.ScatterPlotItem(size=13, brush=None)
        limits, marks = (self.shortest, self.longest), (self.broken, self.selected)
        for item in (*limits, *self.curves, *self.dots, *marks):
            self.plot.addItem(item)

    def name_axes(self) -> None:
        self.plot.set_titles(left=tr("Headway (min)"))

    def draw(self, evaluation: "Evaluation") -> None:
        scenario, colours = evaluation.scenario, self.plot.colours
        k, section = self._chosen_place(scenario)
        both = [headways(evaluation, k, direction, section) for direction in (UP, DOWN)]
        self._all = Headways(*map(np.concatenate, zip(*both, strict=True)))
        for direction, (_, times, gaps) in enumerate(both):
            colour = colours.series(direction)
            self.curves[direction].setData(times, gaps / 60, pen=self.plot.pen(colour))
            self.dots[direction].setData(times, gaps / 60, brush=colour)
        self._draw_limits(scenario)
        in_conflict = [
            evaluation.timetable.index[conflict.trips[-1]]  # The later of the two.
            for conflict in evaluation.conflicts
            if conflict.station == scenario.names[k] and conflict.rule in _HEADWAY_RULES
        ]
        times, minutes = self._points(np.array(in_conflict, np.int64))
        self.broken.setData(times, minutes, brush=colours.conflict)
        self._explain(evaluation, both, has_conflicts=bool(times.size))

    def mark_selected(self, evaluation: "Evaluation", rows: Ints) -> None:
        self.selected.setData(*self._points(rows), pen=self.plot.pen(self.plot.colours.text, 2))

    def hit(self, evaluation: "Evaluation", plot: Plot, place: QPointF) -> Hit:
        rows, times, gaps = self._all
        across, up = plot.getViewBox().viewPixelSize()
        pixels = np.hypot((times - place.x()) / across, (gaps / 60 - place.y()) / up)
        if pixels.min(initial=np.inf) > _REACH_PX:
            return Hit()
        i = pixels.argmin()
        text = tr(
            "{trip} at {time}, {gap} after the train before it.",
            trip=evaluation.timetable.trips[rows[i]].name,
            time=format_clock(times[i]),
            gap=format_duration(gaps[i]),
        )
        return Hit(text, [rows[i]])

    def show_focus(self, focus: Focus) -> None:
        super().show_focus(focus)
        if focus.station:
            self.station.setCurrentText(focus.station)
            self.invalidate()

    def _chosen_place(self, scenario: Scenario) -> tuple[int, int | None]:
        """A station, and at a junction perhaps the first section of one branch."""
        shape, names = scenario.shape, scenario.names
        places: dict[str, tuple[int, int | None]] = {}
        for k in shape.order:
            places[names[k]] = k, None
            for other in (other for way in shape.onward if len(way[k]) > 1 for other in way[k]):
                title = tr("{station}, via {other}", station=names[k], other=names[other])
                places[title] = k, shape.steps[k, other][1]
        usual = shape.trunk or shape.order
        title = self.station.currentText()
        title = title if title in places else names[usual[len(usual) // 2]]
        self.station.offer(list(places), list(places).index(title))
        return places[title]

    def _draw_limits(self, scenario: Scenario) -> None:
        ink, styles = self.plot.colours.muted, Qt.PenStyle
        least = scenario.parameters.min_headway_s / 60
        most = np.repeat([period.max_headway_s / 60 for period in scenario.periods], 2)
        edges = np.array([(period.start, period.end) for period in scenario.periods]).ravel()
        self.longest.setData(edges, most, pen=self.plot.pen(ink, style=styles.DashLine))
        dotted = self.plot.pen(ink, style=styles.DotLine)
        self.shortest.setData(edges[[0, -1]], np.full(2, least), pen=dotted)
        widest = self._all.gaps.max(initial=0) / 60
        # A limit that is far above every train would flatten the chart.
        self.scale_up_to(max(widest, least, min(most.max(), 3 * widest or np.inf)))

    def _points(self, rows: Ints) -> tuple[Floats, Floats]:
        chosen = np.isin(self._all.rows, rows)
        return self._all.times[chosen], self._all.gaps[chosen] / 60

    def _explain(
        self, evaluation: "Evaluation", both: list[Headways], *, has_conflicts: bool
    ) -> None:
        colours, names = self.plot.colours, direction_names(evaluation.scenario)
        entries = [
            LegendEntry(tr("Up"), colours.series(UP)),
            LegendEntry(tr("Down"), colours.series(DOWN)),
            LegendEntry(tr("Longest allowed"), colours.muted, "dashes"),
            LegendEntry(tr("Shortest allowed"), colours.muted, "dots"),
        ]
        self.legend.set_entries(
            entries + [LegendEntry(tr("Conflict"), colours.conflict, "diamond")] * has_conflicts
        )
        ranges = [
            tr(
                "{direction}: from {least} to {most} between trains.",
                direction=name,
                least=format_duration(gaps.min()),
                most=format_duration(gaps.max()),
            )
            if gaps.size
            else tr("{direction}: fewer than two trains.", direction=name)
            for name, (_, _, gaps) in zip(names, both, strict=True)
        ]
        self.caption.setText(" ".join(ranges))
