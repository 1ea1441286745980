"""A table to read and to copy into a spreadsheet."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from railplan_gui.editors.table.clipboard import Copied, copied_number, copy_block
from railplan_gui.editors.table.keys import SpreadsheetKeys

# The role that holds what an item is copied as, if not as its text: a number, or another text.
COPIED_AS = Qt.ItemDataRole.UserRole


class ReportTable(QTableWidget):
    """Rows may have headings, which stay in view and are copied with their cells."""

    def __init__(self) -> None:
        super().__init__()
        SpreadsheetKeys(self)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def put(
        self, row: int, column: int, text: str, number: float | None = None, *, right: bool = True
    ) -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        side = Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft
        item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        item.setData(COPIED_AS, None if number is None else float(number))
        self.setItem(row, column, item)
        return item

    def copy_all(self) -> None:
        self._copy(list(range(self.rowCount())), list(range(self.columnCount())))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
        elif len(chosen := self.selectedIndexes()) == 1:  # One figure goes into one cell.
            copy_block([[_copied(self.itemFromIndex(chosen[0]))]])
        elif chosen:
            self._copy(sorted({i.row() for i in chosen}), sorted({i.column() for i in chosen}))

    def _copy(self, rows: list[int], columns: list[int]) -> None:
        lines = [[self.horizontalHeaderItem(column) for column in columns]]
        lines += [[self.item(row, column) for column in columns] for row in rows]
        if not self.verticalHeader().isHidden():
            for line, heading in zip(
                lines, [None, *map(self.verticalHeaderItem, rows)], strict=True
            ):
                line.insert(0, heading)
        copy_block([[_copied(item) for item in line] for line in lines])


def _copied(item: QTableWidgetItem | None) -> Copied:
    if item is None:
        return Copied("")
    value = item.text() if item.data(COPIED_AS) is None else item.data(COPIED_AS)
    return Copied(" ".join(value.split())) if isinstance(value, str) else copied_number(value)
