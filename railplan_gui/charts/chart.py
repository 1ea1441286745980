"""What the charts share: their frame, pointing and clicking, and an axis of time."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QToolTip, QVBoxLayout, QWidget

from engine.arrays import Ints
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.project.document import Document, Focus
from railplan_gui.project.listener import Listener
from railplan_gui.views.plotting.axes import ClockAxis
from railplan_gui.views.plotting.legend import Legend
from railplan_gui.views.plotting.plot import Plot
from railplan_gui.views.plotting.viewport import TIME_LIMITS

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_LEAST_SPAN_S, _FOCUS_MARGIN_S = 300, 1800
_HEADROOM = 1.12  # The axis reaches this far above the highest value.


class Hit(NamedTuple):
    """What is under the pointer: words for it, and the trips that a click there selects."""

    text: str = ""
    rows: Sequence[int] = ()


class Chart(Listener):
    shows_plan = True

    def __init__(self, document: Document, plots: Sequence[Plot]) -> None:
        super().__init__(document)
        self.plots, self.plot = plots, plots[0]
        self.rescaling = True  # Not while a train is dragged: the axes then hold still.
        self._drawn = False
        self.legend, self.caption = Legend(), label(role="muted", wrap=True)
        self._head, self._pressed_at = QWidget(), QPoint()
        self.tools = QHBoxLayout(self._head)
        self.tools.setContentsMargins(8, 4, 8, 4)
        self.tools.addWidget(self.legend, 1)
        self.caption.setContentsMargins(8, 5, 8, 5)
        self.row, column = QHBoxLayout(), QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._head)
        column.addLayout(self.row, 1)
        column.addWidget(self.caption)
        for plot in plots:
            self.row.addWidget(plot, 1)
            plot.viewport().installEventFilter(self)
            plot.disableAutoRange()
        plots[-1].restyled.connect(self.invalidate)

    def name_axes(self) -> None:
        """Set the titles, which take their colour from the theme."""

    def draw(self, evaluation: "Evaluation") -> None:
        raise NotImplementedError

    def mark_selected(self, evaluation: "Evaluation", rows: Ints) -> None:
        """Show the selected trips."""
        raise NotImplementedError

    def hit(self, evaluation: "Evaluation", plot: Plot, place: QPointF) -> Hit:
        raise NotImplementedError

    def refresh(self) -> None:
        evaluation = self.document.evaluation
        self.plot.set_message("" if evaluation else self.document.obstacle)
        extras: list[QWidget] = [self._head, self.caption, *self.plots[1:]]
        for part in extras:
            part.setVisible(evaluation is not None)
        if evaluation:
            self.rescaling = not (self._drawn and self.document.previewing)
            if self.rescaling:
                self.name_axes()
            self.draw(evaluation)
        self._drawn = evaluation is not None

    def show_selection(self) -> None:
        if evaluation := self.document.evaluation:
            self.mark_selected(evaluation, self.selected_rows(evaluation))

    def selected_rows(self, evaluation: "Evaluation") -> Ints:
        index = evaluation.timetable.index
        return np.array(sorted(index[n] for n in self.document.selection if n in index), np.int64)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent) and (evaluation := self.document.evaluation):
            self._point(evaluation, next(p for p in self.plots if p.viewport() is watched), event)
        # The scene would answer this with an empty tooltip, which hides the one just shown.
        return event.type() == QEvent.Type.ToolTip

    def _point(self, evaluation: "Evaluation", plot: Plot, event: QMouseEvent) -> None:
        at, left = event.position().toPoint(), event.button() == Qt.MouseButton.LeftButton
        view, scene = plot.getViewBox(), plot.mapToScene(at)
        inside = view.sceneBoundingRect().contains(scene)
        still = (at - self._pressed_at).manhattanLength() < QApplication.startDragDistance()
        hit = self.hit(evaluation, plot, view.mapSceneToView(scene)) if inside else Hit()
        if event.type() == QEvent.Type.MouseMove and not event.buttons():
            QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(hit.text), plot)
        elif event.type() == QEvent.Type.MouseButtonPress:
            self._pressed_at = at
        elif event.type() == QEvent.Type.MouseButtonRelease and left and inside and still:
            names = {evaluation.timetable.trips[row].name for row in hit.rows}
            adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            self.document.select(self.document.selection ^ names if adding else names)


class TimeChart(Chart):
    """The wheel zooms time and a drag pans it."""

    def __init__(self, document: Document, left: pg.AxisItem) -> None:
        super().__init__(document, [Plot(ClockAxis(), left)])
        self._day = (0, 0)  # The opening and closing time for which the axis was last set.
        self.whole_day = button(tr("Whole day"), self.show_whole_day)
        self.tools.addWidget(self.whole_day)
        self.plot.setMouseEnabled(True, False)
        earliest, latest = TIME_LIMITS
        self.plot.setLimits(xMin=earliest, xMax=latest, minXRange=_LEAST_SPAN_S)

    def refresh(self) -> None:
        super().refresh()
        scenario = self.document.scenario
        if self.document.evaluation and self._day != (scenario.opens, scenario.closes):
            self._day = scenario.opens, scenario.closes
            self.show_whole_day()

    def show_whole_day(self) -> None:
        if evaluation := self.document.evaluation:
            start, end = evaluation.grid.start.min(), evaluation.grid.end.max()
            opens, closes = self._day
            self.plot.setXRange(min(start, opens), max(end, closes), padding=0.01)

    def show_focus(self, focus: Focus) -> None:
        self.plot.setXRange(focus.start - _FOCUS_MARGIN_S, focus.end + _FOCUS_MARGIN_S, padding=0)

    def scale_up_to(self, most: float) -> None:
        if self.rescaling:
            self.plot.setYRange(0, max(1, most) * _HEADROOM, padding=0)
