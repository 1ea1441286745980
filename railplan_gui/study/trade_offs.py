"""A study's plans as points, one figure against another. A click on a point picks its plan."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from engine.text import phrase, tr
from engine.wording.figures import with_unit
from railplan_gui.study.plots import StudyPlot, StudyRun
from railplan_gui.views.plotting.legend import LegendEntry

_PICK_PX = 12
_LABEL_WIDTH_SHARE, _LABEL_HEIGHT_SHARE = 0.06, 0.1  # Of the points' spread, about.
_MOST_TICKS = 6


class Measure(NamedTuple):
    """What one axis shows."""

    title: str
    read: Callable[[StudyRun], float]
    is_cost: bool = False


_WAIT = Measure(phrase("Mean wait (min)"), lambda run: run.figures.mean_wait_min)
_OPERATING = Measure(phrase("Operating cost"), lambda run: run.figures.operating_cost, is_cost=True)
_CONTROLLABLE = Measure(
    phrase("Controllable cost"), lambda run: run.figures.controllable_cost, is_cost=True
)
_UNITS = Measure(phrase("Units"), lambda run: run.figures.units)
_PUNCTUALITY = Measure(
    phrase("Punctuality (%)"), lambda run: run.stress.mean.punctuality_percent if run.stress else 0
)


def merged_labels(places: list[QPointF], texts: list[str]) -> list[tuple[QPointF, str]]:
    """Successive points so close that their labels would collide share one, such as "4–6"."""
    width = _LABEL_WIDTH_SHARE * np.ptp([place.x() for place in places])
    height = _LABEL_HEIGHT_SHARE * np.ptp([place.y() for place in places])
    groups: list[tuple[QPointF, list[str]]] = []
    for place, text in zip(places, texts, strict=True):
        apart = place - groups[-1][0] if groups else None
        if apart is not None and abs(apart.x()) <= width and abs(apart.y()) <= height:
            groups[-1][1].append(text)
        else:
            groups.append((place, [text]))
    return [
        (place, f"{first}–{others[-1]}" if others else first) for place, (first, *others) in groups
    ]


class TradeOffPlot(StudyPlot):
    picked = Signal(int)  # The run's position.

    def __init__(self, across: Measure = _WAIT, up: Measure = _OPERATING) -> None:
        super().__init__()
        self._across, self._up = across, up
        self.plot.getViewBox().setDefaultPadding(0.14)  # Room for the labels.
        self.plot.scene().sigMouseMoved.connect(self._hover)
        self.plot.scene().sigMouseClicked.connect(self._click)

    def draw(self) -> list[LegendEntry]:
        title = with_unit(tr(self._up.title), self.currency if self._up.is_cost else "")
        self.plot.set_titles(bottom=tr(self._across.title), left=title)
        places = [self._place(run) for run in self.runs]
        self._add_dotted_line([p.x() for p in places], [p.y() for p in places], 0)
        if self._up is _UNITS:  # There are no half trains.
            step = 1 + np.ptp([place.y() for place in places]) // _MOST_TICKS
            self.plot.getAxis("left").setTickSpacing(step, step)
        for place, text in merged_labels(places, [run.text for run in self.runs]):
            name = pg.TextItem(text, self.plot.colours.text, anchor=(0, 1))
            name.setPos(place)
            self.plot.addItem(name, ignoreBounds=True)
        return [
            LegendEntry(
                tr("Click a point to open its plan as a new scenario."),
                self.plot.colours.series(0),
                "ring",
            )
        ]

    def scene_position(self, run: StudyRun) -> QPointF:
        return self.plot.getViewBox().mapViewToScene(self._place(run))

    def _place(self, run: StudyRun) -> QPointF:
        return QPointF(self._across.read(run), self._up.read(run))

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


class MarginPlots(QWidget):
    """What a margin buys: the costs and the units, each against punctuality."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.plots = [TradeOffPlot(_PUNCTUALITY, up) for up in (_OPERATING, _UNITS, _CONTROLLABLE)]
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for plot in self.plots:
            plot.picked.connect(self.picked)
            row.addWidget(plot, 1)

    def show_runs(
        self, parameter: str, runs: Sequence[StudyRun], if_none: str, currency: str
    ) -> None:
        tested = [run for run in runs if run.stress]
        for plot in self.plots:
            plot.show_runs(parameter, tested, if_none, currency)
            plot.setVisible(bool(tested) or plot is self.plots[0])
            if plot is not self.plots[0]:
                plot.legend.set_entries([])
