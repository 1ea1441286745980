"""A table whose rows each lead to a place on the graph."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from railplan_gui.panels.report_table import ReportTable
from railplan_gui.project.document import Document, Focus

_GAP_PX = 14


class PlaceRow(NamedTuple):
    cells: Sequence[str | tuple[str, float]]  # A text, or a figure and its number.
    focus: Focus
    trips: Sequence[str] = ()  # Those to select.


class PlacesTable(ReportTable):
    def __init__(self, document: Document, titles: Sequence[str]) -> None:
        super().__init__()
        self._document = document
        self._rows: Sequence[PlaceRow] = ()
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setColumnCount(len(titles))
        self.setHorizontalHeaderLabels(list(titles))
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.cellClicked.connect(self._go_to)

    def show_rows(self, rows: Sequence[PlaceRow]) -> None:
        self._rows = rows
        self.clearContents()
        self.setRowCount(len(rows))
        for line, row in enumerate(rows):
            for column, cell in enumerate(row.cells):
                text, number = (cell, None) if isinstance(cell, str) else cell
                item = self.put(line, column, text, number, right=number is not None)
                if not line and (title := self.horizontalHeaderItem(column)):
                    title.setTextAlignment(Qt.AlignmentFlag(item.textAlignment()))
        for column in range(self.columnCount() - self.horizontalHeader().stretchLastSection()):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + _GAP_PX)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self._go_to(self.currentRow())
        else:
            super().keyPressEvent(event)

    def _go_to(self, line: int) -> None:
        self._document.select(self._rows[line].trips)
        self._document.focus_requested.emit(self._rows[line].focus)
