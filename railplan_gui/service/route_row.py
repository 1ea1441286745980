"""One route in the picker: how many trains run it, between where, and with which calls."""

from contextlib import suppress

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QWidget

from engine.errors import InputError
from engine.model.limits import MAX_CYCLE
from engine.model.scenario import Scenario
from engine.model.service import NamedRoute, up_path
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.station_dialog import StationDialog


class RouteRow(QWidget):
    removed = Signal()
    changed = Signal()
    refused = Signal(str)

    def __init__(
        self, scenario: Scenario, turning: list[str], count: int, route: NamedRoute
    ) -> None:
        super().__init__()
        self._scenario = scenario
        self._calls = set(route) if len(route) > 2 else None  # None: it calls everywhere.
        self.count = QSpinBox(minimum=1, maximum=MAX_CYCLE, value=count, suffix=" ×")
        self.count.setAccessibleName(tr("Successive trains on this route"))
        self.ends = QComboBox(), QComboBox()
        titles = tr("One end"), tr("Other end")
        for box, name, title in zip(self.ends, (route[0], route[-1]), titles, strict=True):
            box.addItems(list(dict.fromkeys([*turning, name])))
            box.setCurrentText(name)
            box.setAccessibleName(title)
            box.currentIndexChanged.connect(self._refresh)
        self.calls = button("", self._ask_calls)
        self.calls.setMinimumWidth(20 * self.fontMetrics().horizontalAdvance("0"))
        self.remove = button(tr("Remove"), self.removed.emit)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.count, self.ends[0], label("–"), self.ends[1], self.calls, self.remove):
            row.addWidget(widget, widget in self.ends)
        self._refresh()

    @property
    def route(self) -> NamedRoute:
        one, other = (box.currentText() for box in self.ends)
        with suppress(InputError):
            between = self.stations_between()
            if self._calls is not None and not self._calls.issuperset(between):
                return one, *([name for name in between if name in self._calls] or [other]), other
        return one, other

    def stations_between(self) -> list[str]:
        """Raises an InputError if no train can run between the two ends."""
        scenario, (one, other) = self._scenario, (box.currentText() for box in self.ends)
        if unknown := [name for name in (one, other) if name not in scenario.index]:
            raise InputError(tr("“{name}” is not among the stations.", name=unknown[0]))
        if path := up_path(scenario, (one, other)):
            names = [scenario.names[k] for k in path]
            between = names[1:-1]
            return between if names[0] == one else between[::-1]
        if one == other:
            raise InputError(tr("A route needs two different stations."))
        message = tr(
            "A train from {one} to {other} would have to reverse at a junction.",
            one=one,
            other=other,
        )
        raise InputError(message)

    def _ask_calls(self) -> None:
        try:
            between = self.stations_between()
        except InputError as error:
            self.refused.emit(str(error))
            return
        explanation = tr("Untick the stations that this train passes, and it is an express.")
        ticked = between if self._calls is None else self._calls
        dialog = StationDialog(
            self, tr("Choose where the express calls"), explanation, between, ticked
        )
        dialog.chosen.connect(self._set_calls)
        dialog.open()

    def _set_calls(self, calls: list[str]) -> None:
        self._calls = None if calls == self.stations_between() else set(calls)
        self._refresh()

    def _refresh(self) -> None:
        route = self.route
        calls = [name for name in route if name not in (route[0], route[-1])]
        text = tr("Express, calls: {count}…", count=len(calls)) if calls else tr("Non-stop…")
        self.calls.setText(text if len(route) > 2 else tr("All stations…"))
        tip = ", ".join(calls) or tr("Choose the stations at which these trains call.")
        self.calls.setToolTip(plain_tooltip(tip))
        self.changed.emit()
