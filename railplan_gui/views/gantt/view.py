"""The rolling-stock Gantt, in which trips are relinked and moved between units."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from engine.edits.timetable.links import units_of
from engine.edits.timetable.names import fresh_names
from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.gantt.drags import LinkDrag, UnitDrag
from railplan_gui.views.gantt.picture import GanttPicture
from railplan_gui.views.gestures.canvas import GestureCanvas, Press
from railplan_gui.views.gestures.drags import Drag
from railplan_gui.views.graph.view import TrainGraph
from railplan_gui.views.panel import ViewPanel
from railplan_gui.views.plotting.scales import REACH_PX

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_KNOB_PX = 4
_SHORTEST_BAR_PX = 16  # A knob on a shorter bar would be caught by a drag of the trip.


class GanttCanvas(GestureCanvas):
    picture: GanttPicture | None
    row_px = 15

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.units: list[str] = []
        self._spare = ""
        document.selection_changed.connect(self._reveal_selection)
        self.refresh()

    def picture_of(self, evaluation: "Evaluation") -> GanttPicture:
        if not self.document.previewing:
            self.units = units_of(evaluation.timetable)
            self._spare = next(fresh_names(self.units))
        return GanttPicture(evaluation, self.units, self._spare)

    def refresh(self) -> None:
        rows = len(self.units)
        super().refresh()
        if len(self.units) != rows:
            self.size_rows()

    def fit_new_line(self) -> None:
        self.fit()
        self.size_rows()

    def knob(self) -> QPointF | None:
        """The knob stands at the end of the selected trip, if one alone is and it has room."""
        if not self.picture or len(self.document.selection) != 1:
            return None
        row = self.picture.evaluation.timetable.index[min(self.document.selection)]
        left, top, right, bottom = self.picture.bars(self.scales)[row]
        knob = QPointF(right + _KNOB_PX / 2, (top + bottom) / 2)
        has_room = right - left >= _SHORTEST_BAR_PX
        return knob if has_room and self.scales.rect.contains(knob) else None

    def handle_drag(self, point: QPointF) -> Drag | None:
        knob = self.knob()
        if not self.picture or knob is None or QLineF(knob, point).length() > REACH_PX:
            return None
        return LinkDrag(self, knob, self.picture, min(self.document.selection))

    def trip_drag(self, name: str, press: Press, point: QPointF) -> Drag | None:
        moved = point - press.point
        if not self.picture or abs(moved.x()) > abs(moved.y()):
            return super().trip_drag(name, press, point)
        self.ensure_selected(name)
        return UnitDrag(self, press.point, self.picture, name)

    def note_at(self, point: QPointF) -> list[str]:
        if self.handle_drag(point):
            return [tr("Drag to the trip that this train should run next")]
        return super().note_at(point)

    def focus_on(self, focus: Focus) -> None:
        super().focus_on(focus)
        self._reveal_selection()

    def paint_over(self, painter: QPainter) -> None:
        if (knob := self.knob()) is not None:
            painter.setPen(QPen(self.colours.text, 1.5))
            painter.setBrush(self.colours.accent)  # A hollow ring would mean stabling.
            painter.drawEllipse(knob, _KNOB_PX, _KNOB_PX)
        super().paint_over(painter)

    def _reveal_selection(self) -> None:
        if self.picture and self.document.selection and not self.pressed:
            lanes = self.picture.lanes[self.picture.flags(self.document.selection)]
            if not ((self.scales.top < lanes) & (lanes < self.scales.bottom)).any():
                self.bring_into_sight(lanes[0])


class Gantt(ViewPanel):
    canvas: GanttCanvas

    def __init__(self, document: Document) -> None:
        super().__init__(GanttCanvas(document))
        self.canvas.setAccessibleName(tr("Gantt"))
        self._graph: TrainGraph | None = None
        self.add_buttons(self.fit_action)

    def share_time_axis(self, graph: TrainGraph) -> None:
        """Keep to the graph's times and snap, and start the chart as far from the left."""
        self._graph = graph
        self.canvas.show_times(graph.canvas.scales.start, graph.canvas.scales.end)
        for one, other in [(self.canvas, graph.canvas), (graph.canvas, self.canvas)]:
            one.times_changed.connect(other.show_times)
            one.names_changed.connect(self._align)
        graph.snap_changed.connect(self._set_snap)
        self._align()

    def paint_page(self, painter: QPainter, rect: QRectF, start: float, end: float) -> None:
        """Draw this span of time with axes and legend, in colours for print."""
        if evaluation := self.canvas.document.evaluation:
            chart = GanttPicture(evaluation, units_of(evaluation.timetable))
            chart.paint_page(painter, rect, start, end)

    def _align(self) -> None:
        axes = [view.canvas.name_axis for view in (self, self._graph) if view]
        for axis in axes:
            axis.setWidth(max(axis.names.width() for axis in axes))

    def _set_snap(self, seconds: int) -> None:
        self.canvas.snap = seconds
