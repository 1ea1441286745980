"""Drags in the Gantt that change which unit runs a trip."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPen

from engine.edits.timetable.links import exchange_units, move_to_unit, relink
from engine.edits.timetable.runs import run_of, runs_on, whole_runs
from engine.errors import InputError
from engine.text import tr
from railplan_gui.views.gantt.picture import GanttPicture
from railplan_gui.views.gestures.drags import SHIFT, Modifiers
from railplan_gui.views.gestures.time_drags import EditDrag
from railplan_gui.views.plan.plot import PlanPlot


class _ChartDrag(EditDrag):
    """Points at the chart as it was at the press, whatever the preview has moved since."""

    def __init__(self, plot: PlanPlot, origin: QPointF, chart: GanttPicture, name: str) -> None:
        super().__init__(plot, origin)
        self.chart, self.name = chart, name
        self.target: object = None  # What the pointer was last over.


class UnitDrag(_ChartDrag):
    """Gives the selected runs to another unit. With Shift the units exchange their later work."""

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        unit, exchange = self.chart.unit_at(self.scales, point.y()), bool(modifiers & SHIFT)
        if (unit, exchange) == self.target:
            return
        self.target = unit, exchange
        scenario = self.document.scenario
        names = whole_runs(scenario, self.original, self.document.selection)
        if not unit or unit == self.original.trip(self.name).unit:
            self.show(self.original)
            self.note = []
            return
        if exchange:
            first = run_of(scenario, self.original, self.name)[0].name
            self.title = tr("Exchange with unit {unit} from {trip} on", unit=unit, trip=first)
            self.show(exchange_units(scenario, self.original, first, unit))
        else:
            self.title = (
                tr("Give {trip} to unit {unit}", trip=self.name, unit=unit)
                if len(names) == 1
                else tr("Give {count} trips to unit {unit}", count=len(names), unit=unit)
            )
            self.show(move_to_unit(scenario, self.original, names, unit))
        self.note = [self.title, *self.effects()]


class LinkDrag(_ChartDrag):
    """Leads from the knob at the end of a trip to the trip that its train should run next."""

    cursor = Qt.CursorShape.DragLinkCursor
    _tip = QPointF()

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        self._tip, row = point, self.chart.row_at(self.scales, point)
        other = self.name if row is None else self.original.trips[row].name
        if other == self.target:
            return
        self.target, result = other, self.original
        self.note = [tr("Drop on the trip that the train of {trip} runs next", trip=self.name)]
        if other != self.name:
            try:
                result = relink(self.document.scenario, self.original, self.name, other)
            except InputError as refusal:
                self.note = [str(refusal)]
        self.show(result)
        if result is not self.original:
            self.title = (
                tr("Run {trip} on into {other}", trip=self.name, other=other)
                if runs_on(self.document.scenario, result.trip(self.name), result.trip(other))
                else tr("Turn {trip} on to {other}", trip=self.name, other=other)
            )
            self.note = [self.title, *self.effects()]

    def paint(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.plot.colours.text, 1.5, Qt.PenStyle.DashLine))
        painter.drawLine(self.origin, self._tip)
