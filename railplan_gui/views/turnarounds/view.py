"""The turnaround view: what stands on the tracks of each turning or passing station."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QComboBox

from engine.text import tr
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.gestures.canvas import GestureCanvas
from railplan_gui.views.panel import ViewPanel
from railplan_gui.views.turnarounds.lanes import Lane, lanes_at, overview
from railplan_gui.views.turnarounds.picture import TurnPicture

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_FIRST_SPAN_S = 3 * 3600  # Over a whole day the bars would be too narrow to read.
_SPAN_PER_TRIP = 1.4  # Times its length: enough to show the turns at both its ends.


class TurnCanvas(GestureCanvas):
    picture: TurnPicture | None
    row_px = 12

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.station = ""  # The one that is shown alone. Empty for the overview.
        self._lanes: list[Lane] = []
        document.selection_changed.connect(self._reveal_selection)
        self.refresh()

    def picture_of(self, evaluation: "Evaluation") -> TurnPicture:
        if not self.document.previewing:
            k = evaluation.scenario.index.get(self.station)
            self._lanes = overview(evaluation) if k is None else lanes_at(evaluation, k)
        return TurnPicture(evaluation, self._lanes)

    def refresh(self) -> None:
        lanes = self._lanes
        super().refresh()
        if self.picture and self._lanes != lanes:
            self.show_places(*self.picture.extent)
            self.size_rows()

    def fit_new_line(self) -> None:
        self.fit()
        self.size_rows()
        self.show_times(self.scales.start, min(self.scales.end, self.scales.start + _FIRST_SPAN_S))

    def focus_on(self, focus: Focus) -> None:
        super().focus_on(focus)
        k = self.document.scenario.index.get(focus.station)
        if lanes := [number for number, lane in enumerate(self._lanes) if lane.station == k]:
            self.bring_into_sight(lanes[len(lanes) // 2])

    def note_at(self, point: QPointF) -> list[str]:
        if not self.picture or not self.scales.rect.contains(point):
            return []
        bar = self.picture.bar_at(self.scales, point)
        return self.picture.note(bar) if bar else []

    def _reveal_selection(self) -> None:
        """Bring the stays of a selected train into sight, before it is dragged."""
        if len(self.document.selection) != 1 or self.pressed:
            return
        trip, scales = self.document.timetable.trip(min(self.document.selection)), self.scales
        if trip.start < scales.start or trip.end > scales.end:
            half = max(scales.end - scales.start, _SPAN_PER_TRIP * (trip.end - trip.start)) / 2
            middle = (trip.start + trip.end) / 2
            self.show_times(middle - half, middle + half)


class TurnaroundView(ViewPanel):
    canvas: TurnCanvas

    def __init__(self, document: Document) -> None:
        super().__init__(TurnCanvas(document))
        self.canvas.setAccessibleName(tr("Turnarounds"))
        self.station_box = QComboBox()
        self.station_box.setToolTip(tr("Show all the tracks of one station"))
        self.station_box.setMinimumContentsLength(14)
        self.station_box.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.station_box.activated.connect(self._show_chosen)
        self.add_choice(tr("Station"), self.station_box)
        self.add_buttons(self.fit_action)
        document.changed.connect(self._list_stations)
        document.focus_requested.connect(self._focus_on)
        self._list_stations()

    def _list_stations(self) -> None:
        document, box = self.canvas.document, self.station_box
        ends = {trip.stations[end] for trip in document.timetable for end in (0, -1)}
        box.clear()
        box.addItem(tr("Overview"), "")
        for station in document.scenario.stations:
            if station.turn_tracks or station.passing_tracks or station.name in ends:
                box.addItem(station.name, station.name)
        box.setCurrentIndex(max(0, box.findData(self.canvas.station)))
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        self.canvas.station = box.currentData()

    def _show_chosen(self) -> None:
        self.canvas.station = self.station_box.currentData()
        self.canvas.refresh()

    def _focus_on(self, focus: Focus) -> None:
        if self.canvas.station and (row := self.station_box.findData(focus.station)) > 0:
            self.station_box.setCurrentIndex(row)
            self._show_chosen()
