"""How full the trains are, by section and time."""

import math
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF

from engine.arrays import Ints
from engine.model.clock import format_clock
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP
from engine.text import tr
from engine.wording.shares import percent
from railplan_gui.charts.ceilings import CeilingBand
from railplan_gui.charts.chart import Hit, TimeChart
from railplan_gui.charts.colour_scale import ColourScale
from railplan_gui.charts.series import LOAD_STEP_S, LoadMap, above_ceiling, load_map
from railplan_gui.editors.choosers import DirectionBox
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.station_axis import axis_by_rows
from railplan_gui.views.plotting.axes import NameAxis, Names
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.plot import Plot

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_BAND_SHARE = 0.05  # Of the map's height.
_MOST_OUTLINED = 20  # Wide lines are slow to draw.
_SHADES = 254  # With an empty train's and none for no train, the 256 colours of an indexed image.


class LoadChart(TimeChart):
    def __init__(self, document: Document) -> None:
        self._axis = NameAxis()
        super().__init__(document, self._axis)
        self.direction, self.scale = DirectionBox(), ColourScale()
        self.direction.activated.connect(self.invalidate)
        self.tools.insertWidget(0, self.direction)
        self.tools.insertWidget(2, self.scale)
        self.map = LoadMap(0, np.zeros((0, 0), np.int64), np.zeros((0, 0)))
        self.image = pg.ImageItem(axisOrder="row-major")
        self.selected = [pg.PlotCurveItem(), pg.PlotCurveItem()]
        self.too_full = pg.ScatterPlotItem(size=9, symbol="d")
        for item in (self.image, *self.selected, self.too_full):
            self.plot.addItem(item)
        self.ceilings = CeilingBand(self.plot)

    def draw(self, evaluation: "Evaluation") -> None:
        scenario, capacity = evaluation.scenario, evaluation.scenario.parameters.capacity
        self.direction.name_ends(scenario)
        axis = axis_by_rows(scenario)
        names = tuple(scenario.names[k] for k in axis.stations)
        named = Names(names, range(len(names)), axis.strip_ends.ravel().tolist())
        if self._axis.names != named:
            self._axis.set_names(named)
        self.map = load_map(evaluation, self.direction.currentIndex())
        heat, steps = self.plot.colours.heat_map(), len(self.map.rows)
        shades = np.zeros((len(names) - 1, steps), np.uint8)
        # Shade 0 is for no train, and 1 for an empty one. The half rounds to the nearest.
        shades[axis.lower] = np.nan_to_num(self.map.loads.T * (_SHADES / capacity) + 1.5)
        table = np.vstack([[0, 0, 0, 0], heat.getLookupTable(nPts=_SHADES + 1, alpha=True)])
        self.image.setImage(shades, autoLevels=False, lut=table.astype(np.uint8))
        self.image.setRect(QRectF(self.map.start, 0, steps * LOAD_STEP_S, axis.length))
        self.scale.show_scale(heat, tr("Empty"), tr("Full: {capacity:,.0f}", capacity=capacity))
        self._show_ceilings(evaluation)
        self._name_the_fullest(evaluation)

    def mark_selected(self, evaluation: "Evaluation", rows: Ints) -> None:
        grid, shown = evaluation.grid, np.zeros(len(evaluation.timetable), bool)
        shown[rows] = grid.direction[rows] == self.direction.currentIndex()
        lines = PlacedTrips(grid, axis_by_rows(evaluation.scenario)).lines(shown, np.inf)
        times, places = lines.ends.reshape(-1, 2).T
        # A pale line inside a dark one shows on every colour of the map.
        widths = (3 if shown.sum() <= _MOST_OUTLINED else 1, 1)
        for line, colour, width in zip(self.selected, ("black", "white"), widths, strict=True):
            line.setData(times, places, connect="pairs", pen=pg.mkPen(colour, width=width))

    def hit(self, evaluation: "Evaluation", plot: Plot, place: QPointF) -> Hit:
        step = math.floor((place.x() - self.map.start) / LOAD_STEP_S)
        axis, tick = axis_by_rows(evaluation.scenario), math.floor(place.y())
        rows = self.map.rows[step, axis.lower == tick] if 0 <= step < len(self.map.rows) else []
        if not len(rows) or rows[0] == NO_TRIP:
            return Hit()
        # Up trains enter a section at its lower tick, and down trains at the one above.
        row, station = int(rows[0]), axis.stations[tick + self.direction.currentIndex()]
        return Hit(_describe(evaluation, row, station), [row])

    def show_focus(self, focus: Focus) -> None:
        """Turns to the direction of the selected trips, which are those that the focus is about."""
        super().show_focus(focus)
        if evaluation := self.document.evaluation:
            ways = set(evaluation.grid.direction[self.selected_rows(evaluation)].tolist())
            if len(ways) == 1:
                self.direction.setCurrentIndex(ways.pop())
                self.invalidate()

    def _show_ceilings(self, evaluation: "Evaluation") -> None:
        axis = axis_by_rows(evaluation.scenario)
        periods, top = evaluation.scenario.periods, axis.length
        colours, entries = self.plot.colours, []
        band = _BAND_SHARE * top * any(period.max_load for period in periods)
        if self.rescaling:
            self.ceilings.show(periods, top + 0.1 * band, 0.9 * band)
            self.plot.setYRange(0, top + band, padding=0.01)
        rows, stations = above_ceiling(evaluation, self.direction.currentIndex())
        times = evaluation.grid.departure[rows, stations]
        places = PlacedTrips(evaluation.grid, axis).departure[rows, stations]
        self.too_full.setData(times, places, brush=colours.conflict, pen=pg.mkPen("white"))
        if band:
            entries.append(
                LegendEntry(tr("Load ceiling"), colours.faded(colours.text, 0.12), "box")
            )
        if rows.size:
            entries.append(LegendEntry(tr("Above the ceiling"), colours.conflict, "diamond"))
        self.legend.set_entries(entries)

    def _name_the_fullest(self, evaluation: "Evaluation") -> None:
        this_way = evaluation.grid.direction == self.direction.currentIndex()
        loads = evaluation.flow.load * this_way[:, None]
        row, station = divmod(int(loads.argmax()), loads.shape[1])
        if loads[row, station] > 0:
            self.caption.setText(tr("Fullest: {train}", train=_describe(evaluation, row, station)))
        else:
            self.caption.setText(tr("Nobody travels in this direction."))


def _describe(evaluation: "Evaluation", row: int, station: int) -> str:
    scenario, load = evaluation.scenario, evaluation.flow.load[row, station]
    time = evaluation.grid.departure[row, station]
    text = tr(
        "{trip} leaves {station} at {time} with {load:,.0f} passengers ({share:.0%} full).",
        trip=evaluation.timetable.trips[row].name,
        station=scenario.names[station],
        time=format_clock(time),
        load=load,
        share=load / scenario.parameters.capacity,
    )
    if ceiling := scenario.periods[int(network_of(scenario).day.period_at(time))].max_load:
        text += " " + tr("The ceiling then is {share}.", share=percent(ceiling))
    return text
