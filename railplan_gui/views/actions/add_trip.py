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

from engine.edits.line.layout import line_ends
from engine.edits.timetable.trips import new_trip
from engine.errors import InputError
from engine.model.clock import format_clock, parse_clock
from engine.network.network import Network, network_of
from engine.numbering.scheme import numbered_additions
from engine.text import tr
from railplan_gui.appearance.controls import label
from railplan_gui.editors.choosers import DirectionBox
from railplan_gui.project.document import Document


class AddTripDialog(QDialog):
    """It offers a trip from near `station` to the furthest terminal, or round a ring.

    Outside the service day, it offers an empty run.
    """

    def __init__(self, parent: QWidget, document: Document, time: float, station: int) -> None:
        super().__init__(parent)
        self._document = document
        self.setWindowTitle(tr("Add a trip"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        scenario, network = document.scenario, network_of(document.scenario)
        can_end = (network.turning.tracks > 0) | (network.depots.places > 0)
        can_end[list(line_ends(scenario))] = True
        self._ends = [k for k in scenario.shape.order if can_end[k]]
        self.origin, self.destination, self.direction = QComboBox(), QComboBox(), DirectionBox()
        self.direction.name_ends(scenario)
        for k in self._ends:
            self.origin.addItem(network.names[k], k)
        first = min(self._ends, key=lambda k: _km_between(network, station, k))
        self.origin.setCurrentIndex(self._ends.index(first))
        self.origin.currentIndexChanged.connect(self._list_destinations)
        self._list_destinations()
        start = max(0, round(time / 60) * 60)
        self.departure = QLineEdit(format_clock(start))
        self.departure.setToolTip(tr("A time such as 07:30 or 24:05:30"))
        self.empty = QCheckBox(tr("Empty run"))
        self.empty.setToolTip(tr("It carries nobody, does not stop, and may run at any hour"))
        self.empty.setChecked(not network.day.opens <= start < network.day.closes)
        self.refusal = label(role="bad", wrap=True)
        self.refusal.hide()
        self._lay_out()

    def accept(self) -> None:
        document = self._document
        ends = self.origin.currentData(), self.destination.currentData()
        way = self.direction.currentIndex() if document.scenario.shape.is_ring else None
        try:
            start, empty = parse_clock(self.departure.text()), self.empty.isChecked()
            plan = document.scenario, document.timetable
            trip = new_trip(*plan, *ends, start, empty=empty, direction=way)
            (trip,) = numbered_additions(document.case, [trip])
            timetable = document.timetable.with_trips([trip])
        except InputError as refusal:
            self.refusal.setText(str(refusal))
            self.refusal.show()
            return
        document.edit(tr("Add {trip}", trip=trip.name), timetable=timetable)
        document.select([trip.name])
        super().accept()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("From"), self.origin)
        form.addRow(tr("To"), self.destination)
        form.addRow(tr("Direction"), self.direction)
        form.setRowVisible(self.direction, self._document.scenario.shape.is_ring)
        form.addRow(tr("Leaves at"), self.departure)
        form.addRow("", self.empty)
        form.addRow(self.refusal)
        form.addRow(buttons)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)

    def _list_destinations(self) -> None:
        """Those reached without turning. The choice stays if it can; else it is the furthest."""
        scenario, box, first = self._document.scenario, self.destination, self.origin.currentData()
        chosen = box.currentData()
        paths = {k: path for k in self._ends if (path := scenario.shape.path(first, k))}
        box.clear()
        for k in paths:
            name = scenario.names[k]
            box.addItem(tr("{station} (a full lap)", station=name) if k == first else name, k)
        furthest = max(reversed(paths), key=lambda k: len(paths[k]))
        box.setCurrentIndex(box.findData(chosen if chosen in paths else furthest))


def _km_between(network: Network, one: int, other: int) -> float:
    return 0 if one == other else sum(leg.km for leg in network.journeys.legs(one, other))
