"""The trains with the numbers that a scheme would give them."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QSize, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QTreeView

from engine.model.clock import format_clock
from engine.model.line import Station
from engine.model.numbering import Numbering
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable, Trip
from engine.numbering.scheme import scheme_numbers
from engine.text import phrase, tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.editors.table.model import Index, Role

_TITLES = (
    phrase("New number"),
    phrase("Now"),
    phrase("Direction"),
    phrase("Unit"),
    phrase("Leaves"),
    phrase("Route"),
)
_NEW, _NOW, *_, _ROUTE = range(len(_TITLES))
_WIDTH_DIGITS, _HEIGHT_LINES = 78, 17
_DIRECTIONS = {UP: phrase("Up"), DOWN: phrase("Down")}


class NumberPreview(QTreeView):
    def __init__(self) -> None:
        super().__init__(rootIsDecorated=False, uniformRowHeights=True)
        self.setSelectionMode(self.SelectionMode.NoSelection)
        self.setAccessibleName(tr("Preview"))
        self._rows = _Rows(self)
        self.setModel(self._rows)

    def show_trips(self, line: Scenario, timetable: Timetable, numbers: Mapping[str, str]) -> None:
        """Trips that are not among the new `numbers` keep theirs."""
        self._rows.fill([_row(line, trip, numbers.get(trip.name, trip.name)) for trip in timetable])
        self.setColumnHidden(_NOW, False)
        for column in range(_ROUTE):
            self.resizeColumnToContents(column)

    def show_example(self, numbering: Numbering) -> None:
        line, timetable = _example()
        self.show_trips(line, timetable, scheme_numbers(line, timetable, numbering, keep=()))
        self.setColumnHidden(_NOW, True)

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        digit = metrics.horizontalAdvance("0")
        return QSize(_WIDTH_DIGITS * digit, _HEIGHT_LINES * metrics.height())


class _Rows(QAbstractTableModel):
    def __init__(self, parent: NumberPreview) -> None:
        super().__init__(parent)
        self._rows: list[tuple[str, ...]] = []
        self._bold = QFont(parent.font())
        self._bold.setBold(True)

    def fill(self, rows: list[tuple[str, ...]]) -> None:
        """While the trips are the same, the list stays where it was scrolled to."""
        if len(rows) == len(self._rows):
            self._rows = rows
            self.dataChanged.emit(self.index(0, _NEW), self.index(len(rows) - 1, _ROUTE))
        else:
            self.beginResetModel()
            self._rows = rows
            self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(_TITLES)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row = self._rows[index.row()]
        if role == Role.FontRole and index.column() == _NEW and row[_NEW] != row[_NOW]:
            return self._bold
        if role == Role.ToolTipRole:
            return plain_tooltip(row[index.column()])
        return row[index.column()] if role == Role.DisplayRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        is_title = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return tr(_TITLES[section]) if is_title else None


def _row(line: Scenario, trip: Trip, number: str) -> tuple[str, ...]:
    route = f"{trip.stations[0]} → {trip.stations[-1]}"
    if trip.empty:
        route = tr("Empty: {route}", route=route)
    way = line.direction_from(trip.stations[0], trip.stations[1])
    direction = "" if way is None else tr(_DIRECTIONS[way])
    return number, trip.name, direction, trip.unit, format_clock(trip.start, seconds=True), route


def _example() -> tuple[Scenario, Timetable]:
    """Two units on a line of two stations. The first starts with an empty run."""
    up = tr("First station"), tr("Last station")
    opens, apart_s, run_s = 6 * 3600, 900, 1500
    trips = []
    for k in range(8):
        leg, unit = divmod(k, 2)
        times = (opens + k * apart_s, opens + k * apart_s + run_s)
        stations = up[::-1] if leg % 2 else up
        trips.append(Trip(str(k), stations, times, times, unit=str(unit + 1), empty=k == 0))
    return Scenario(tuple(map(Station, up))), Timetable(tuple(trips))
