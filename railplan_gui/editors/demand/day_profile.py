"""The demand through the day, above its matrix. A click on it chooses an interval."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent

from engine.edits.demand import Interval, Intervals, intervals_of
from engine.model.demand import Demand
from engine.text import tr
from railplan_gui.views.plotting.amount_axis import AmountAxis
from railplan_gui.views.plotting.axes import ClockAxis
from railplan_gui.views.plotting.plot import Plot

_MOST_STEPS = 600
_LOWEST_TOP = 10  # Passengers an hour. A shorter axis would have fractions of a person.


class DayProfile(Plot):
    interval_clicked = Signal(object)  # An Interval, or None for the whole day.

    def __init__(self) -> None:
        super().__init__(ClockAxis(), AmountAxis("left"))
        self._intervals = intervals_of(Demand())
        self._chosen: Interval | None = None
        self.curve = pg.PlotCurveItem()
        self.band = pg.LinearRegionItem(movable=False)
        self.addItem(self.curve)
        self.addItem(self.band, ignoreBounds=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The keys stay with the matrix.
        self.setMouseEnabled(False, False)
        self.setFixedHeight(self.fontMetrics().height() * 6)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click an interval to open its matrix, and again for the whole day."))
        self.restyled.connect(self._colour)
        self._colour()

    def show_demand(
        self, intervals: Intervals, chosen: Interval | None, day: tuple[int, ...]
    ) -> None:
        """`day` holds times that must be in sight even if there is no demand then."""
        self._chosen = chosen
        self.band.setVisible(chosen is not None)
        self.band.setRegion(chosen or (0, 0))
        if not intervals.start.size:
            return
        if intervals is not self._intervals:
            self._intervals = intervals
            edges, rates = intervals.profile(_MOST_STEPS)
            self.curve.setData(edges, rates, stepMode="center", fillLevel=0)
            self.setYRange(0, max(rates.max() * 1.1, _LOWEST_TOP), padding=0)
        span = np.array([intervals.start[0], intervals.end.max(), *day])
        self.setXRange(span.min(), span.max(), padding=0.01)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Where intervals overlap, each click goes on to the next."""
        if event.button() == Qt.MouseButton.LeftButton:
            place = self.getViewBox().mapSceneToView(self.mapToScene(event.position().toPoint()))
            choices = [*self._intervals.holding(place.x()), None]
            after = choices.index(self._chosen) + 1 if self._chosen in choices[:-1] else 0
            self.interval_clicked.emit(choices[after])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def _colour(self) -> None:
        colours = self.colours
        self.set_titles(left=tr("Per hour"))
        self.curve.setPen(colours.series(1))
        self.curve.setBrush(colours.faded(colours.series(1), 0.35))
        self.band.setBrush(colours.tint)
        for line in self.band.lines:
            line.setPen(colours.accent)
