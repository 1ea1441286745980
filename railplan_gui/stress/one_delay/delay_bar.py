"""The bar above the graph: which train is late where, by how much, and what comes of it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.model.stress import Delay
from engine.model.timetable import Trip
from engine.text import tr
from railplan_gui.appearance.controls import ElidingComboBox, button, heading, label
from railplan_gui.appearance.number_box import NumberBox
from railplan_gui.views.plotting.legend import Legend

_LONGEST_MIN = 240
_NAME_PX, _STATION_PX = 110, 220


class DelayBar(QWidget):
    changed = Signal()
    closed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.title, self.station = heading(), ElidingComboBox()
        self.station.setAccessibleName(tr("Station"))
        self.station.setFixedWidth(_STATION_PX)
        self.minutes = NumberBox(decimals=2, maximum=_LONGEST_MIN)
        self.minutes.setKeyboardTracking(False)
        self.minutes.setAccessibleName(tr("Delay (min)"))
        self.legend, self.summary = Legend(), label(wrap=True)
        self.warning = label(role="muted", wrap=True)
        self.close_button = button(tr("Close"), self.closed.emit)
        self._trip = ""
        self.station.activated.connect(self.changed)
        self.minutes.valueChanged.connect(self.changed)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.addWidget(self.title)
        for box in (self.station, self.minutes):
            row.addWidget(label(box.accessibleName(), "muted"))
            row.addWidget(box)
        row.setSpacing(8)
        row.addStretch()
        row.addWidget(self.close_button)
        column.setContentsMargins(12, 2, 6, 4)
        column.setSpacing(2)
        column.addLayout(row)
        column.addWidget(self.summary)
        column.addWidget(self.warning)
        column.addWidget(self.legend)

    @property
    def delay(self) -> Delay:
        return Delay(self._trip, self.station.currentText(), round(60 * self.minutes.value()))

    def show_delay(self, trip: Trip, delay: Delay) -> None:
        self._trip = trip.name
        name = self.fontMetrics().elidedText(trip.name, Qt.TextElideMode.ElideMiddle, _NAME_PX)
        self.title.setText(tr("What if {trip} is late?", trip=name))
        self.station.clear()
        self.station.addItems(trip.stations[:-1])
        self.station.setCurrentIndex(trip.stations.index(delay.station))
        self.station.view().setMinimumWidth(self.station.view().sizeHintForColumn(0) + 32)
        self.minutes.blockSignals(True)
        self.minutes.setValue(delay.seconds / 60)
        self.minutes.blockSignals(False)

    def say(self, summary: str, warning: str = "") -> None:
        self.summary.setText(summary)
        self.warning.setText(warning)
        self.warning.setVisible(bool(warning))
