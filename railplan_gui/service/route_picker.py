"""Choosing a band's cycle of routes from the stations where trains can turn."""

from itertools import combinations

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from engine.edits.line.layout import end_names
from engine.edits.service.route_text import Cycle, counted, through_routes, uncounted
from engine.errors import InputError
from engine.model.limits import MAX_CYCLE
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, up_path
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.editors.settings.expresses import express_hint
from railplan_gui.service.route_row import RouteRow


class RoutePicker(QDialog):
    chosen = Signal(object)  # A Cycle.

    def __init__(self, parent: QWidget, scenario: Scenario, cycle: Cycle) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Routes"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._scenario, ends = scenario, end_names(scenario)
        stations = (scenario.stations[k] for k in scenario.shape.order)
        self._turning_stations = [s.name for s in stations if s.turn_tracks or s.name in ends]
        self.rows: list[RouteRow] = []
        self.add = button(tr("Add a route"), self._add_route)
        self.hint, self.refusal = label(role="muted", wrap=True), label(role="bad", wrap=True)
        advice = [tr("Trains take these routes in turn, from the top, and then begin again.")]
        if scenario.shape.is_ring:
            advice.append(
                tr("Up trains run from left to right. For a lap, choose the same station twice.")
            )
        if len(self._turning_stations) <= len(ends):
            advice.append(tr("For short routes, give a station along the line a turning track."))
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Use these routes"), buttons.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._list, column = QVBoxLayout(), QVBoxLayout(self)
        column.setSizeConstraint(column.SizeConstraint.SetFixedSize)
        column.addWidget(label("\n".join(advice)))
        column.addLayout(self._list)
        column.addWidget(self.add, alignment=Qt.AlignmentFlag.AlignLeft)
        for widget in (self.hint, self.refusal, buttons):
            column.addWidget(widget)
        for count, route in counted(cycle, scenario):
            self._add_row(count, route)

    def accept(self) -> None:
        try:
            for row in self.rows:
                row.stations_between()
            cycle = uncounted(((row.count.value(), row.route) for row in self.rows), self._scenario)
        except InputError as error:
            self.refusal.setText(str(error))
        else:
            super().accept()
            self.chosen.emit(cycle)

    def _add_route(self) -> None:
        """Add a route that the cycle lacks, or else the first again, to be made an express."""
        through, used = through_routes(self._scenario), [{*row.route} for row in self.rows]
        short = [pair[::-1] for pair in combinations(reversed(self._turning_stations), 2)]
        short.sort(key=lambda pair: -len(up_path(self._scenario, pair) or ()))
        fresh = (r for r in (*through, *short) if {*r} not in used and up_path(self._scenario, r))
        self._add_row(1, next(fresh, through[0]))
        self.rows[-1].ends[0].setFocus()

    def _add_row(self, count: int, route: NamedRoute) -> None:
        row = RouteRow(self._scenario, self._turning_stations, count, route)
        row.removed.connect(self._remove_row)
        row.changed.connect(self._refresh)
        row.refused.connect(self.refusal.setText)
        self.rows.append(row)
        self._list.addWidget(row)
        self._refresh()

    def _remove_row(self) -> None:
        row = next(row for row in self.rows if row is self.sender())
        self.rows.remove(row)
        row.hide()
        row.deleteLater()
        self._refresh()

    def _refresh(self) -> None:
        self.add.setEnabled(len(self.rows) < MAX_CYCLE)
        for row in self.rows:
            row.remove.setEnabled(len(self.rows) > 1)
        has_express = any(len(row.route) > 2 for row in self.rows)
        self.hint.setText(express_hint(self._scenario) if has_express else "")
        self.hint.setVisible(bool(self.hint.text()))
        self.refusal.clear()
