"""The dialog that asks where and when a new trip runs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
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
from engine.network.network import network_of
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.project.document import Document


class AddTripDialog(QDialog):
    """It offers a trip from near `station` to the further terminal, empty outside the day."""

    def __init__(self, parent: QWidget, document: Document, time: float, station: int) -> None:
        super().__init__(parent)
        self._document = document
        self.setWindowTitle(tr("Add a trip"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        network = network_of(document.scenario)
        last = len(network.names) - 1
        can_end = (network.turning.tracks > 0) | (network.depots.places > 0)
        ends = [k for k in range(last + 1) if can_end[k] or k in (0, last)]
        self.origin, self.destination = QComboBox(), QComboBox()
        for k in ends:
            self.origin.addItem(network.names[k], k)
            self.destination.addItem(network.names[k], k)
        first = min(ends, key=lambda k: abs(k - station))
        self.origin.setCurrentIndex(ends.index(first))
        self.destination.setCurrentIndex(ends.index(0 if 2 * first > last else last))
        start = max(0, round(time / 60) * 60)
        self.departure = QLineEdit(format_clock(start))
        self.departure.setToolTip(tr("A time such as 07:30 or 24:05:30"))
        self.empty = QCheckBox(tr("Empty run"))
        self.empty.setToolTip(tr("It carries nobody, does not stop, and may run at any hour"))
        self.empty.setChecked(not network.day.opens <= start < network.day.closes)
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
        form.addRow("", self.empty)
        form.addRow(self.refusal)
        form.addRow(buttons)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)

    def accept(self) -> None:
        document = self._document
        ends = self.origin.currentData(), self.destination.currentData()
        try:
            start, empty = parse_clock(self.departure.text()), self.empty.isChecked()
            trip = new_trip(document.scenario, document.timetable, *ends, start, empty=empty)
            timetable = document.timetable.with_trips([trip])
        except InputError as refusal:
            self.refusal.setText(str(refusal))
            self.refusal.show()
            return
        document.edit(tr("Add {trip}", trip=trip.name), timetable=timetable)
        document.select([trip.name])
        super().accept()
