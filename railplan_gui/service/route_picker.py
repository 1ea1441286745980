"""Choosing a band's cycle of routes from the stations where trains can turn."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from engine.edits.band_routes import Cycle, Route, counted, cycle_of, whole_line
from engine.errors import InputError
from engine.model.limits import MAX_CYCLE
from engine.model.scenario import Scenario
from engine.text import tr
from railplan_gui.appearance.controls import button, label


class RouteRow(QWidget):
    removed = Signal()

    def __init__(self, stations: list[str], count: int, route: Route) -> None:
        super().__init__()
        self.count = QSpinBox(minimum=1, maximum=MAX_CYCLE, value=count, suffix=" ×")
        self.count.setAccessibleName(tr("Trains in a row"))
        self.ends = QComboBox(), QComboBox()
        for box, name, title in zip(
            self.ends, route, (tr("One end"), tr("Other end")), strict=True
        ):
            box.addItems(list(dict.fromkeys([*stations, name])))
            box.setCurrentText(name)
            box.setAccessibleName(title)
        self.remove = button(tr("Remove"), self.removed.emit)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.count, self.ends[0], label("–"), self.ends[1], self.remove):
            row.addWidget(widget, widget in self.ends)

    @property
    def route(self) -> Route:
        return self.ends[0].currentText(), self.ends[1].currentText()


class RoutePicker(QDialog):
    chosen = Signal(object)  # A Cycle.

    def __init__(self, parent: QWidget, scenario: Scenario, cycle: Cycle) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Routes"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._names, ends = scenario.names, whole_line(scenario.names)
        self._turning = [s.name for s in scenario.stations if s.turn_tracks or s.name in ends]
        self.rows: list[RouteRow] = []
        self.add = button(tr("Add a route"), self._add_short_route)
        self.refusal = label(role="bad", wrap=True)
        advice = tr("Trains take these routes in turn, from the top, and then begin again.")
        if len(self._turning) <= len(ends):
            advice = tr("For short routes, give a station along the line a turning track.")
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Use these routes"), buttons.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._list, column = QVBoxLayout(), QVBoxLayout(self)
        column.setSizeConstraint(column.SizeConstraint.SetFixedSize)
        column.addWidget(label(advice))
        column.addLayout(self._list)
        column.addWidget(self.add, alignment=Qt.AlignmentFlag.AlignLeft)
        column.addWidget(self.refusal)
        column.addWidget(buttons)
        for count, route in counted(cycle, self._names):
            self._add_row(count, route)

    def accept(self) -> None:
        try:
            if any(len(set(row.route)) < 2 for row in self.rows):
                raise InputError(tr("A route needs two different stations."))
            cycle = cycle_of(((row.count.value(), row.route) for row in self.rows), self._names)
        except InputError as error:
            self.refusal.setText(str(error))
        else:
            super().accept()
            self.chosen.emit(cycle)

    def _add_short_route(self) -> None:
        self._add_row(1, (self._turning[1], self._turning[-1]))
        self.rows[-1].ends[0].setFocus()

    def _add_row(self, count: int, route: Route) -> None:
        row = RouteRow(self._turning, count, route)
        row.removed.connect(self._remove_row)
        self.rows.append(row)
        self._list.addWidget(row)
        self._enable()

    def _remove_row(self) -> None:
        row = next(row for row in self.rows if row is self.sender())
        self.rows.remove(row)
        row.hide()
        row.deleteLater()
        self._enable()

    def _enable(self) -> None:
        self.add.setEnabled(len(self._turning) > 2 and len(self.rows) < MAX_CYCLE)
        for row in self.rows:
            row.remove.setEnabled(len(self.rows) > 1)
