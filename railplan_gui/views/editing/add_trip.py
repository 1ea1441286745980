"""The dialog that asks where and when a new trip runs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from engine.edits.trips import new_trip
from engine.errors import InputError
from engine.model.clock import format_clock, parse_clock
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.project.document import Document


class AddTripDialog(QDialog):
    """Starts at the turning station nearest to `station`, towards the further terminal."""

    def __init__(self, parent: QWidget, document: Document, time: float, station: int) -> None:
        super().__init__(parent)
        self._document = document
        self.setWindowTitle(tr("Add a trip"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        stations = document.scenario.stations
        last = len(stations) - 1
        turning = [k for k, one in enumerate(stations) if one.turn_tracks or k in (0, last)]
        self.origin, self.destination = QComboBox(), QComboBox()
        for k in turning:
            self.origin.addItem(stations[k].name, k)
            self.destination.addItem(stations[k].name, k)
        first = min(turning, key=lambda k: abs(k - station))
        self.origin.setCurrentIndex(turning.index(first))
        self.destination.setCurrentIndex(turning.index(0 if 2 * first > last else last))
        self.departure = QLineEdit(format_clock(max(0, round(time / 60) * 60)))
        self.departure.setToolTip(tr("A time such as 07:30 or 24:05:30"))
        self.refusal = label(role="bad", wrap=True)
        self.refusal.hide()
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("From"), self.origin)
        form.addRow(tr("To"), self.destination)
        form.addRow(tr("Leaves at"), self.departure)
        form.addRow(self.refusal)
        form.addRow(buttons)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetMinimumSize)

    def accept(self) -> None:
        document = self._document
        ends = self.origin.currentData(), self.destination.currentData()
        try:
            start = parse_clock(self.departure.text())
            trip = new_trip(document.scenario, document.timetable, *ends, start)
            timetable = document.timetable.with_trips([trip])
        except InputError as refusal:
            self.refusal.setText(str(refusal))
            self.refusal.show()
            return
        document.edit(tr("Add {trip}", trip=trip.name), timetable=timetable)
        document.select([trip.name])
        super().accept()
