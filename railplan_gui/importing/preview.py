"""The line that was found, and the file with its header, columns in use and faults marked."""

from collections.abc import Collection
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QTabBar, QTableView, QVBoxLayout, QWidget

from engine.errors import Problem
from engine.formats.imports.checks.card_numbers import HIDDEN
from engine.formats.tables.sheet import Cell, Sheet, cell_position, column_name, text_of
from engine.model.clock import format_duration
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from engine.text import tr
from railplan_gui.appearance.messages import plain_label, plain_tooltip
from railplan_gui.editors.stations.diagram import LineDiagram
from railplan_gui.editors.table.keys import SpreadsheetKeys
from railplan_gui.importing.attempt import Attempt
from railplan_gui.importing.layouts import roles_of

Index = QModelIndex | QPersistentModelIndex

_ROLE = Qt.ItemDataRole
_FAULT = QColor(225, 60, 40, 90)
_LINE_KINDS = ("gtfs", "scenario", "sections", "timetable")
_ROWS_MEASURED, _MOST_COLUMNS_FITTED, _WIDEST_PX = 1000, 300, 220


class SheetModel(QAbstractTableModel):
    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self._view = view
        self.show(Sheet("", "", ()), {}, None, {})

    def show(
        self,
        sheet: Sheet,
        titles: dict[int, str],
        header_row: int | None,
        faults: dict[tuple[int, int], str],
        private: Collection[int] = (),
    ) -> None:
        self.beginResetModel()
        self._private = private
        self.sheet, self._titles, self._header_row, self._faults = sheet, titles, header_row, faults
        widths = (*map(len, sheet.rows[:_ROWS_MEASURED]), *(column + 1 for _, column in faults))
        self._width = max(widths, default=0)
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else self._width

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        place = row, column = index.row(), index.column()
        if role == _ROLE.DisplayRole:
            cell = self.sheet.cell(*place)
            if column in self._private and row != self._header_row and cell != "":
                return HIDDEN
            return f"{cell:.7g}" if isinstance(cell, float) and cell % 1 else text_of(cell)
        if role == _ROLE.ToolTipRole:
            return plain_tooltip(self._faults.get(place, ""))
        if role == _ROLE.BackgroundRole and place in self._faults:
            return _FAULT
        if role == _ROLE.BackgroundRole and row == self._header_row:
            tint = self._view.palette().color(QPalette.ColorRole.Highlight)
            tint.setAlpha(45)
            return tint
        if role == _ROLE.FontRole and row == self._header_row:
            font = self._view.font()
            font.setWeight(QFont.Weight.DemiBold)
            return font
        return None

    def headerData(self, section: int, side: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if role != _ROLE.DisplayRole:
            return None
        if side == Qt.Orientation.Vertical:
            return str(section + 1)
        title = self._titles.get(section)
        return f"{column_name(section)} · {title}" if title else column_name(section)


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.table, self.tabs = QTableView(wordWrap=False), QTabBar(expanding=False)
        self.model = SheetModel(self.table)
        self.table.setModel(self.model)
        self.table.setAccessibleName(tr("Preview"))
        self.table.setTabKeyNavigation(False)
        SpreadsheetKeys(self.table)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.horizontalHeader().setResizeContentsPrecision(30)
        self.table.horizontalHeader().setMaximumSectionSize(_WIDEST_PX)
        self.tabs.currentChanged.connect(self._show_sheet)
        self._attempt: Attempt | None = None
        self._sheets: list[Sheet] = []
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 6)
        layout.setSpacing(0)
        self.diagram = LineDiagram()
        self.diagram.hide()
        layout.addWidget(self.diagram)
        layout.addWidget(self.tabs)
        layout.addWidget(self.table)

    def show_attempt(self, attempt: Attempt) -> None:
        shown = self.model.sheet.name
        self._attempt, self._sheets = attempt, _sheets_of(attempt)
        self.diagram.show_line(_new_line(attempt))
        self.setVisible(bool(self._sheets))
        names = [sheet.name for sheet in self._sheets]
        self.tabs.blockSignals(True)
        while self.tabs.count():
            self.tabs.removeTab(0)
        for name in names:
            self.tabs.addTab(plain_label(name))
        self.tabs.setCurrentIndex(names.index(shown) if shown in names else 0)
        self.tabs.blockSignals(False)
        self.tabs.setVisible(len(names) > 1)
        self._show_sheet(self.tabs.currentIndex())

    def reveal(self, problem: Problem) -> None:
        for position, sheet in enumerate(self._sheets):
            if problem.cell and (sheet.file, sheet.name) == (problem.file, problem.sheet):
                self.tabs.setCurrentIndex(position)
                index = self.model.index(*cell_position(problem.cell))
                self.table.setCurrentIndex(index)
                self.table.scrollTo(index, QTableView.ScrollHint.PositionAtCenter)

    def _show_sheet(self, position: int) -> None:
        attempt = self._attempt
        if attempt is None or not self._sheets:
            self.model.show(Sheet("", "", ()), {}, None, {})
            return
        sheet, found = self._sheets[position], attempt.reading.found
        labels = {role.name: tr(role.label) for role in roles_of(attempt)}
        titles = {column: labels[role] for role, column in found.columns.items() if role in labels}
        faults = {
            cell_position(problem.cell): problem.message
            for problem in attempt.problems
            if problem.cell and (problem.file, problem.sheet) == (sheet.file, sheet.name)
        }
        header_row = found.header_row if attempt.book else 0
        self.model.show(sheet, titles, header_row, faults, attempt.reading.private_columns)
        if self.model.columnCount() <= _MOST_COLUMNS_FITTED:
            self.table.resizeColumnsToContents()


def _sheets_of(attempt: Attempt) -> list[Sheet]:
    if attempt.book is None:
        return [_line_sheet(attempt.outcome.case.scenario)] if attempt.outcome else []
    opened = attempt.book.opened
    return [opened[name] for name in attempt.reading.found.sheets or opened if name in opened]


def _new_line(attempt: Attempt) -> Scenario:
    """The scenario if the import makes or changes its line; else an empty one."""
    if not attempt.outcome or attempt.kind not in _LINE_KINDS:
        return Scenario()
    old, new = attempt.reading.scenario, attempt.outcome.case.scenario
    return Scenario() if attempt.kind == "timetable" and old.stations == new.stations else new


def _line_sheet(scenario: Scenario) -> Sheet:
    """A feed or a folder has no one table to show, so its line stands in."""
    runs = [tr("km"), tr("Run up"), tr("Run down")]
    if scenario.sections:
        rows = [[s.from_station, s.to_station, *_track(s)] for s in scenario.sections]
        return Sheet("", "", [[tr("From station"), tr("To station"), *runs], *rows])
    rows = [[s.name, *_track(s), s.turn_tracks or ""] for s in scenario.stations]
    return Sheet("", "", [[tr("Station"), *runs, tr("Turning tracks")], *rows])


def _track(row: Station | Section) -> list[Cell]:
    return [row.km, *(format_duration(s) if s else "" for s in (row.run_up_s, row.run_down_s))]
