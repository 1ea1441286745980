"""A table to read and to copy into a spreadsheet."""

import csv
import io

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from engine.formats.formula_guard import guarded


class ReportTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def put(self, row: int, column: int, text: str, *, right: bool = True) -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        side = Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft
        item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        self.setItem(row, column, item)
        return item

    def copy_all(self) -> None:
        self._copy(list(range(self.rowCount())), list(range(self.columnCount())))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            chosen = self.selectedIndexes()
            self._copy(sorted({i.row() for i in chosen}), sorted({i.column() for i in chosen}))
        else:
            super().keyPressEvent(event)

    def _copy(self, rows: list[int], columns: list[int]) -> None:
        """With the headings. A cell's user data, if it has any, is its plain number."""
        lines = [[self.horizontalHeaderItem(column) for column in columns]]
        lines += [[self.item(row, column) for column in columns] for row in rows]
        text = io.StringIO()
        csv.writer(text, csv.excel_tab, lineterminator="\n").writerows(
            [_for_spreadsheet(item) for item in line] for line in lines
        )
        QGuiApplication.clipboard().setText(text.getvalue())


def _for_spreadsheet(item: QTableWidgetItem | None) -> str:
    if item is None:
        return ""
    return item.data(Qt.ItemDataRole.UserRole) or guarded(item.text().replace("\n", " "))
