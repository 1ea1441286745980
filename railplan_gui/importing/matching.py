"""Names in the file that are not stations: which station each is, or where it joins the line."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.formats.imports.demand.joins import LONGEST_ACCESS_MIN, OutsideStations
from engine.formats.imports.names import ALL_OTHERS, LEFT_OUT, name_key
from engine.formats.tables.reading import Reading
from engine.text import tr
from railplan_gui.appearance.controls import button, label
from railplan_gui.editors.table.keys import SpreadsheetKeys
from railplan_gui.importing.pickers import Picker

_NAME, _SUGGESTION, _CHOICE, _MINUTES = _COLUMNS = range(4)
_MOST_LISTED = 500  # The largest networks have about so many stations.


class NameMatching(QWidget):
    """A suggestion takes effect only once the user accepts it."""

    # Every choice made so far, and the seconds to the line, by the name in the file.
    matched = Signal(object, object)
    table_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._suggestions: dict[str, str] = {}
        self._chosen: dict[str, str] = {}
        self._access_s: dict[str, int] = {}
        self._stations: tuple[str, ...] = ()
        self.pickers: dict[str, Picker] = {}
        self.minutes: dict[str, QSpinBox] = {}
        self.table = QTableWidget(0, len(_COLUMNS))
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        SpreadsheetKeys(self.table)
        self.table.verticalHeader().hide()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.explanation = label("", "muted", wrap=True)
        self.accept_all = button(tr("Accept the suggestions"), self._accept_suggestions)
        self.leave_out = button(tr("Leave the rest out"), self._leave_out_rest)
        self.load = button(tr("Load a table…"), self.table_wanted.emit)
        self.load.setToolTip(
            tr("Read a table with the columns “Station”, “Joins at” and “Minutes”.")
        )
        self.join = Picker()
        self.join.setAccessibleName(tr("Where they join the line"))
        self.join.setMinimumContentsLength(20)
        self.join.picked.connect(self._join)
        self.table.itemSelectionChanged.connect(self._offer_to_join)
        actions = QHBoxLayout()
        for widget in (self.accept_all, self.join, self.leave_out, self.load):
            actions.addWidget(widget)
        actions.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.explanation)
        layout.addLayout(actions)
        layout.addWidget(self.table)

    @property
    def open_names(self) -> list[str]:
        return [name for name in self._suggestions if name not in self._chosen]

    def show_reading(self, reading: Reading, *, is_demand: bool) -> None:
        shown = self._suggestions, self._stations
        self._suggestions, self._stations = dict(reading.unknown_stations), reading.scenario.names
        self._chosen = dict(reading.choices.stations)
        self._access_s = dict(reading.choices.access_s)
        if shown != (self._suggestions, self._stations):
            self._fill()
        for name, picker in self.pickers.items():
            station = self._chosen.get(name)
            picker.setCurrentIndex(picker.values.index(station) if station in picker.values else -1)
            box = self.minutes[name]
            box.setEnabled(bool(station))
            box.blockSignals(True)
            box.setValue(round(self._access_s.get(name, 0) / 60))
            box.blockSignals(False)
        self.accept_all.setEnabled(any(self._suggestions[name] for name in self.open_names))
        self.leave_out.setEnabled(bool(self.open_names))
        self._show_purpose(is_demand)
        self._offer_to_join()

    def take(self, joins: OutsideStations) -> None:
        """Match the listed names as a table of outside stations says."""
        said = {name_key(name): name for name in joins.stations}
        rows = {
            name: row
            for name in self._suggestions
            if (row := said.get(name_key(name), said.get(ALL_OTHERS)))
        }
        self._access_s |= {name: joins.access_s[row] for name, row in rows.items()}
        self._choose({name: joins.stations[row] for name, row in rows.items()})

    def _show_purpose(self, is_demand: bool) -> None:
        choice = tr("Station on the line") if is_demand else tr("Station")
        titles = [tr("Name in the file"), tr("Suggestion"), choice, tr("Time to reach the line")]
        self.table.setHorizontalHeaderLabels(titles)
        self.table.setColumnHidden(_MINUTES, not is_demand)
        modes = QTableWidget.SelectionMode
        self.table.setSelectionMode(modes.ExtendedSelection if is_demand else modes.NoSelection)
        self.join.setVisible(is_demand)
        self.load.setVisible(is_demand)
        self.explanation.setText(
            tr("These names are not on the line. Say where the passengers of each one join it.")
            if is_demand
            else tr("These names are not among the stations.")
        )

    def _fill(self) -> None:
        names = sorted(self._suggestions, key=lambda n: not self._suggestions[n])[:_MOST_LISTED]
        self.table.setRowCount(0)
        self.table.setRowCount(len(names))
        self.pickers = {name: Picker() for name in names}
        self.minutes = {name: QSpinBox(maximum=LONGEST_ACCESS_MIN) for name in names}
        options = [(LEFT_OUT, tr("Leave it out")), *((name, name) for name in self._stations)]
        for row, (name, picker) in enumerate(self.pickers.items()):
            self.table.setItem(row, _NAME, QTableWidgetItem(name))
            self.table.setItem(row, _SUGGESTION, QTableWidgetItem(self._suggestions[name]))
            self.table.setCellWidget(row, _CHOICE, picker)
            self.table.setCellWidget(row, _MINUTES, self.minutes[name])
            picker.offer(options, None)
            picker.picked.connect(self._pick)
            self.minutes[name].setKeyboardTracking(False)
            self.minutes[name].setSuffix(" " + tr("min"))
            self.minutes[name].valueChanged.connect(self._pick_minutes)

    def _selected(self) -> list[str]:
        """The selected names, if several: using a row's own controls selects it too."""
        names, rows = list(self.pickers), self.table.selectionModel().selectedRows()
        return [names[index.row()] for index in rows if len(rows) > 1 and index.row() < len(names)]

    def _offer_to_join(self) -> None:
        selected = self._selected()
        self.join.setPlaceholderText(
            tr("Match the {count} selected to…", count=len(selected))
            if selected
            else tr("Match the rest to…")
        )
        self.join.offer(((name, name) for name in self._stations), None)
        self.join.setEnabled(bool(selected or self.open_names))

    def _pick(self, station: str) -> None:
        name = next(name for name, picker in self.pickers.items() if picker is self.sender())
        self._choose({name: station})

    def _pick_minutes(self, minutes: int) -> None:
        name = next(name for name, box in self.minutes.items() if box is self.sender())
        self._access_s[name] = 60 * minutes
        self._choose({})

    def _join(self, station: str) -> None:
        names = self._selected() or self.open_names
        self.table.clearSelection()
        self._choose(dict.fromkeys(names, station))

    def _accept_suggestions(self) -> None:
        self._choose({n: self._suggestions[n] for n in self.open_names if self._suggestions[n]})

    def _leave_out_rest(self) -> None:
        self._choose(dict.fromkeys(self.open_names, LEFT_OUT))

    def _choose(self, stations: dict[str, str]) -> None:
        self._chosen |= stations
        self.matched.emit(dict(self._chosen), dict(self._access_s))
