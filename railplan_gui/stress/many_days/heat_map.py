"""Where delay grows, by station and time of day."""

import math

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.model.clock import format_clock
from engine.model.scenario import Scenario
from engine.stress.result import Growth
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.charts.colour_scale import ColourScale
from railplan_gui.editors.choosers import DirectionBox
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.plan.station_axis import axis_by_rows
from railplan_gui.views.plotting.axes import ClockAxis, NameAxis, Names
from railplan_gui.views.plotting.plot import Plot

_TOP_PERCENTILE = 99.5  # One long incident must not leave all the rest of the map in one shade.


class HeatMap(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._scenario = document, Scenario()
        self._growth: Growth | None = None
        self._axis = NameAxis()
        self.plot, self.image = Plot(ClockAxis(), self._axis), pg.ImageItem(axisOrder="row-major")
        self.plot.addItem(self.image)
        self.plot.setMouseEnabled(False, False)
        self.direction, self.scale, self.caption = DirectionBox(), ColourScale(), label(wrap=True)
        self.caption.setMinimumHeight(2 * self.fontMetrics().height())
        self.direction.activated.connect(self._draw)
        self.plot.restyled.connect(self._draw)
        self.plot.scene().sigMouseMoved.connect(self._hover)
        self.plot.scene().sigMouseClicked.connect(self._click)
        tools, column = QHBoxLayout(), QVBoxLayout(self)
        tools.addWidget(self.direction)
        tools.addStretch()
        tools.addWidget(self.scale)
        column.addLayout(tools)
        column.addWidget(self.plot, 1)
        column.addWidget(self.caption)

    def show_growth(self, scenario: Scenario, growth: Growth) -> None:
        if growth is not self._growth:
            self._scenario, self._growth = scenario, growth
            self.direction.name_ends(scenario)
            self.direction.setCurrentIndex(int(np.nan_to_num(growth.mean_s).max((1, 2)).argmax()))
            self._draw()

    def _draw(self) -> None:
        if not self._growth:
            return
        (edges, mean_s), axis = self._growth, axis_by_rows(self._scenario)
        names = tuple(self._scenario.names[k] for k in axis.stations)
        self._axis.set_names(Names(names, range(len(names)), axis.strip_ends.ravel().tolist()))
        top = max(1, math.ceil(np.nanpercentile(mean_s, _TOP_PERCENTILE)))
        heat = self.plot.colours.heat_map()
        cells = mean_s[self.direction.currentIndex(), axis.stations]
        self.image.setImage(cells, levels=(0, top), lut=heat.getLookupTable(nPts=255))
        area = QRectF(edges[0], -0.5, edges[-1] - edges[0], len(names))
        self.image.setRect(area)
        self.plot.setRange(area, padding=0)
        self.scale.show_scale(
            heat, tr("Time lost by each train: 0 s"), tr("{seconds} s", seconds=top)
        )
        self._hover(QPointF(-1, -1))

    def _cell_at(self, position: QPointF) -> tuple[int, int] | None:
        """The station and the interval, if any train is there then."""
        view = self.plot.getViewBox()
        if not self._growth or not view.sceneBoundingRect().contains(position):
            return None
        (edges, mean_s), place = self._growth, view.mapSceneToView(position)
        station = int(axis_by_rows(self._scenario).stations.take(round(place.y()), mode="clip"))
        interval = int(np.searchsorted(edges[1:-1], place.x()))
        empty = np.isnan(mean_s[self.direction.currentIndex(), station, interval])
        return None if empty else (station, interval)

    def _hover(self, position: QPointF) -> None:
        if not self._growth:
            return
        edges, mean_s = self._growth.edges, self._growth.mean_s[self.direction.currentIndex()]
        cell, shapes = self._cell_at(position), Qt.CursorShape
        self.plot.viewport().setCursor(shapes.PointingHandCursor if cell else shapes.ArrowCursor)
        station, interval = cell or divmod(int(np.nan_to_num(mean_s).argmax()), len(edges) - 1)
        text = tr(
            "{station}, {start}–{end}: each train loses {seconds:,.1f} s on average.",
            station=self._scenario.names[station],
            start=format_clock(edges[interval]),
            end=format_clock(edges[interval + 1]),
            seconds=mean_s[station, interval],
        )
        if cell:
            self.caption.setText(f"{text} {tr('Click to see it on the graph.')}")
        elif mean_s[station, interval] > 0:
            self.caption.setText(tr("The worst place in this direction is {place}", place=text))
        else:
            self.caption.setText(tr("No train loses time in this direction."))

    def _click(self, event: MouseClickEvent) -> None:
        cell = self._cell_at(event.scenePos())
        if self._growth and cell and event.button() == Qt.MouseButton.LeftButton:
            (station, interval), edges = cell, self._growth.edges.tolist()
            focus = Focus(edges[interval], edges[interval + 1], self._scenario.names[station])
            self._document.select(())
            self._document.focus_requested.emit(focus)
