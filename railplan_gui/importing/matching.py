"""Names in the file that are not stations: the user says which station each one is."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.formats.imports.names import LEFT_OUT
from engine.formats.tables.reading import Reading
from engine.model.limits import MAX_STATIONS
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.importing.pickers import Picker

_CHOICE = 2


class NameMatching(QWidget):
    """A suggestion takes effect only once the user accepts it."""

    matched = Signal(object)  # Every choice made so far, by the name in the file.

    def __init__(self) -> None:
        super().__init__()
        self._suggestions: dict[str, str] = {}
        self._chosen: dict[str, str] = {}
        self._stations: tuple[str, ...] = ()
        self.pickers: dict[str, Picker] = {}
        self.table = QTableWidget(0, 3)
        self.table.setHorizontalHeaderLabels([tr("In the file"), tr("Suggestion"), tr("Station")])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.accept_all = button(tr("Accept the suggestions"), self._accept_suggestions)
        self.leave_out = button(tr("Leave the rest out"), self._leave_out_rest)
        actions = QHBoxLayout()
        actions.addWidget(
            label(tr("These names are not among the stations."), "muted", wrap=True), 1
        )
        actions.addWidget(self.accept_all)
        actions.addWidget(self.leave_out)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(actions)
        layout.addWidget(self.table)

    @property
    def open_names(self) -> list[str]:
        return [name for name in self._suggestions if name not in self._chosen]

    def show_reading(self, reading: Reading) -> None:
        shown = self._suggestions, self._stations
        self._suggestions, self._stations = dict(reading.unknown_stations), reading.scenario.names
        self._chosen = dict(reading.choices.stations)
        if shown != (self._suggestions, self._stations):
            self._fill()
        options = [(LEFT_OUT, tr("Leave it out")), *((name, name) for name in self._stations)]
        for name, picker in self.pickers.items():
            picker.offer(options, self._chosen.get(name))
        self.accept_all.setEnabled(any(self._suggestions[name] for name in self.open_names))
        self.leave_out.setEnabled(bool(self.open_names))

    def _fill(self) -> None:
        # A whole network's matrix names more stations than anyone would match one by one.
        names = sorted(self._suggestions, key=lambda n: not self._suggestions[n])[:MAX_STATIONS]
        self.table.setRowCount(0)
        self.table.setRowCount(len(names))
        self.pickers = {name: Picker() for name in names}
        for row, (name, picker) in enumerate(self.pickers.items()):
            self.table.setItem(row, 0, QTableWidgetItem(name))
            self.table.setItem(row, 1, QTableWidgetItem(self._suggestions[name]))
            self.table.setCellWidget(row, _CHOICE, picker)
            picker.picked.connect(self._pick)

    def _pick(self, station: str) -> None:
        name = next(name for name, picker in self.pickers.items() if picker is self.sender())
        self._choose({name: station})

    def _accept_suggestions(self) -> None:
        self._choose({n: self._suggestions[n] for n in self.open_names if self._suggestions[n]})

    def _leave_out_rest(self) -> None:
        self._choose(dict.fromkeys(self.open_names, LEFT_OUT))

    def _choose(self, stations: dict[str, str]) -> None:
        self._chosen |= stations
        self.matched.emit(dict(self._chosen))
