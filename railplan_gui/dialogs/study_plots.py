"""What a study found, as plots."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.search.solution import Solution
from engine.text import tr
from engine.wording.figures import exact, with_unit
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.legend import Key, Legend
from railplan_gui.views.plotting.plot import Plot

_PICK_PX = 12
_DOT_PX = 10


class StudyRun(NamedTuple):
    """A value that gave a plan. `position` counts those that were refused too."""

    position: int
    value: float
    solution: Solution

    @property
    def text(self) -> str:
        return exact(self.value)


class Series(NamedTuple):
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

    def draw(self) -> list[Key]:
        raise NotImplementedError

    def _redraw(self) -> None:
        self.plot.clear()
        self.legend.set_keys(self.draw() if self.runs else [])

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

    def __init__(self, title: str, *series: Series, of_costs: bool = False) -> None:
        super().__init__()
        self._title, self._series, self._of_costs = title, series, of_costs

    def draw(self) -> list[Key]:
        title = with_unit(self._title, self.currency if self._of_costs else "")
        self.plot.set_titles(bottom=self.parameter, left=title)
        for number, series in enumerate(self._series):
            ys = [series.read(run.solution) for run in self.runs]
            self._add_dotted_line([run.value for run in self.runs], ys, number)
        keys = [Key(s.name, self.plot.colours.series(k)) for k, s in enumerate(self._series)]
        return keys if len(keys) > 1 else []


class HistoryPlot(StudyPlot):
    """How the best cost fell in each run."""

    def draw(self) -> list[Key]:
        title = with_unit(tr("Best controllable cost"), self.currency)
        self.plot.set_titles(bottom=tr("Moves tried"), left=title)
        keys = []
        for number, run in enumerate(self.runs):
            history = run.solution.statistics.history
            dashed = number % 14 >= 7  # The colours repeat after seven.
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
            keys.append(Key(run.text, colour, "dashes" if dashed else "line"))
        return keys


def _labels(places: list[QPointF], texts: list[str]) -> list[tuple[QPointF, str]]:
    """Successive points so close that their labels would collide share one."""
    xs, ys = [place.x() for place in places], [place.y() for place in places]
    groups: list[tuple[QPointF, list[str]]] = []
    for place, text in zip(places, texts, strict=True):
        apart = place - groups[-1][0] if groups else None
        if (
            apart is not None
            and abs(apart.x()) <= 0.06 * (max(xs) - min(xs))
            and abs(apart.y()) <= 0.1 * (max(ys) - min(ys))
        ):
            groups[-1][1].append(text)
        else:
            groups.append((place, [text]))
    return [(place, "–".join(names[:1] + names[1:][-1:])) for place, names in groups]


class TradeOffPlot(StudyPlot):
    """Operating cost against waiting. A click on a point picks its plan."""

    picked = Signal(int)  # The run's position.

    def __init__(self) -> None:
        super().__init__()
        self.plot.scene().sigMouseMoved.connect(self._hover)
        self.plot.scene().sigMouseClicked.connect(self._click)

    def draw(self) -> list[Key]:
        title = with_unit(tr("Operating cost"), self.currency)
        self.plot.set_titles(bottom=tr("Mean wait (min)"), left=title)
        places = [_place(run) for run in self.runs]
        self._add_dotted_line([p.x() for p in places], [p.y() for p in places], 0)
        for place, text in _labels(places, [run.text for run in self.runs]):
            name = pg.TextItem(text, self.plot.colours.text, anchor=(0, 1))
            name.setPos(place)
            self.plot.addItem(name, ignoreBounds=True)
        return [
            Key(
                tr("Click a point to open its plan as a new scenario."),
                self.plot.colours.series(0),
                "ring",
            )
        ]

    def scene_position(self, run: StudyRun) -> QPointF:
        return self.plot.getViewBox().mapViewToScene(_place(run))

    def _run_at(self, position: QPointF) -> StudyRun | None:
        gaps = [np.hypot(*(self.scene_position(run) - position).toTuple()) for run in self.runs]
        return self.runs[int(np.argmin(gaps))] if gaps and min(gaps) <= _PICK_PX else None

    def _hover(self, position: QPointF) -> None:
        shapes = Qt.CursorShape
        shape = shapes.PointingHandCursor if self._run_at(position) else shapes.ArrowCursor
        self.plot.viewport().setCursor(shape)

    def _click(self, event: MouseClickEvent) -> None:
        run = self._run_at(event.scenePos())
        if run and event.button() == Qt.MouseButton.LeftButton and not event.double():
            self.picked.emit(run.position)


def _place(run: StudyRun) -> QPointF:
    figures = run.solution.evaluation.figures
    return QPointF(figures.mean_wait_min, figures.operating_cost)


def study_plots() -> dict[str, StudyPlot]:
    """Those beside the trade-off, by title: Figures 7 to 11 of the paper."""
    waited = Series(tr("Minutes waited"), lambda s: s.evaluation.figures.wait_min)
    operating = Series(tr("Operating cost"), lambda s: s.evaluation.figures.operating_cost)
    stranded = Series(tr("Stranded cost"), lambda s: s.evaluation.figures.stranded_cost)
    added = Series(tr("Moves that add trips"), lambda s: s.statistics.added)
    removed = Series(tr("Moves that remove trips"), lambda s: s.statistics.removed)
    seconds = Series(tr("Run time"), lambda s: s.statistics.seconds)
    return {
        tr("Waiting"): ValuePlot(waited.name, waited),
        tr("Costs"): ValuePlot(tr("Cost"), operating, stranded, of_costs=True),
        tr("Convergence"): HistoryPlot(),
        tr("Moves"): ValuePlot(tr("Moves tried"), added, removed),
        tr("Run time"): ValuePlot(tr("Seconds"), seconds),
    }
