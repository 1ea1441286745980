"""What a study found, as plots."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.search.solution import Solution
from engine.search.sweep import COLUMNS
from engine.stress.result import StressResult
from engine.text import tr
from engine.wording.figures import exact, with_unit
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.legend import Legend, LegendEntry
from railplan_gui.views.plotting.plot import Plot

if TYPE_CHECKING:
    from engine.simulation.cost import Figures

_DOT_PX = 10
_COLOURS = 7  # After so many series the colours repeat, and dashes tell them apart.


class StudyRun(NamedTuple):
    """A value that gave a plan. `position` counts those that were refused too."""

    position: int
    value: float
    solution: Solution
    stress: StressResult | None = None

    @property
    def figures(self) -> "Figures":
        return self.solution.evaluation.figures

    @property
    def text(self) -> str:
        return exact(self.value)


class PlotSeries(NamedTuple):
    name: str
    read: Callable[[Solution], float]


class StudyPlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plot, self.legend = Plot(AmountAxis("bottom"), AmountAxis("left")), Legend()
        self.plot.setMouseEnabled(False, False)
        self.plot.showGrid(x=True, y=True, alpha=0.25)
        self.plot.getViewBox().setDefaultPadding(0.08)
        self.plot.restyled.connect(self._redraw)
        self.runs: Sequence[StudyRun] = ()
        self.parameter = self.currency = ""
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.plot)
        layout.addWidget(self.legend)

    def show_runs(
        self, parameter: str, runs: Sequence[StudyRun], if_none: str, currency: str
    ) -> None:
        self.parameter, self.runs, self.currency = parameter, runs, currency
        self.plot.set_message("" if runs else if_none)
        self._redraw()

    def draw(self) -> list[LegendEntry]:
        raise NotImplementedError

    def _redraw(self) -> None:
        self.plot.clear()
        self.legend.set_entries(self.draw() if self.runs else [])

    def _add_dotted_line(self, xs: Sequence[float], ys: Sequence[float], series: int) -> None:
        colour = self.plot.colours.series(series)
        self.plot.addItem(
            pg.PlotCurveItem(list(xs), list(ys), pen=pg.mkPen(colour, width=1.5), antialias=True)
        )
        self.plot.addItem(
            pg.ScatterPlotItem(xs, ys, size=_DOT_PX, pen=None, brush=colour, antialias=True)
        )


class ValuePlot(StudyPlot):
    """Figures against the value tried."""

    def __init__(self, title: str, *series: PlotSeries, of_costs: bool = False) -> None:
        super().__init__()
        self._title, self._series, self._of_costs = title, series, of_costs

    def draw(self) -> list[LegendEntry]:
        title = with_unit(self._title, self.currency if self._of_costs else "")
        self.plot.set_titles(bottom=self.parameter, left=title)
        for number, series in enumerate(self._series):
            ys = [series.read(run.solution) for run in self.runs]
            self._add_dotted_line([run.value for run in self.runs], ys, number)
        entries = [
            LegendEntry(s.name, self.plot.colours.series(k)) for k, s in enumerate(self._series)
        ]
        return entries if len(entries) > 1 else []


class HistoryPlot(StudyPlot):
    """How the cost of the best plan fell during each search."""

    def draw(self) -> list[LegendEntry]:
        title = with_unit(tr("Controllable cost"), self.currency)
        self.plot.set_titles(bottom=tr("Changes tried"), left=title)
        entries = []
        for number, run in enumerate(self.runs):
            history = run.solution.statistics.history
            dashed = number // _COLOURS % 2 == 1
            style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
            colour = self.plot.colours.series(number)
            curve = pg.PlotCurveItem(
                [step.moves for step in history],
                [step.best for step in history],
                connect="finite",
                pen=pg.mkPen(colour, width=1.5, style=style),
                antialias=True,
            )
            self.plot.addItem(curve)
            entries.append(LegendEntry(run.text, colour, "dashes" if dashed else "line"))
        return entries


def study_plots() -> dict[str, StudyPlot]:
    """The plots that follow the trade-off, by title: Figures 7 to 11 of the paper."""
    waited = PlotSeries(tr("Minutes waited"), lambda s: s.evaluation.figures.wait_min)
    operating = PlotSeries(tr("Operating cost"), lambda s: s.evaluation.figures.operating_cost)
    stranded = PlotSeries(tr("Stranded cost"), lambda s: s.evaluation.figures.stranded_cost)
    added = PlotSeries(tr(COLUMNS["added"]), lambda s: s.statistics.added)
    removed = PlotSeries(tr(COLUMNS["removed"]), lambda s: s.statistics.removed)
    seconds = PlotSeries(tr(COLUMNS["seconds"]), lambda s: s.statistics.seconds)
    return {
        tr("Waiting"): ValuePlot(waited.name, waited),
        tr("Costs"): ValuePlot(tr("Cost"), operating, stranded, of_costs=True),
        tr("Progress of each search"): HistoryPlot(),
        tr("Changes tried"): ValuePlot(tr("Changes tried"), added, removed),
        tr("Computing time"): ValuePlot(seconds.name, seconds),
    }
