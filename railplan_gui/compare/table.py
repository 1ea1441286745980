"""Compare's table: a row a figure, under headings that stay in view."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from engine.comparison.rows import ComparedRow, RowGroup
from engine.text import tr
from railplan_gui.appearance.messages import plain_tooltip
from railplan_gui.appearance.theme import verdict_colour
from railplan_gui.panels.report_table import COPIED_AS, ReportTable

_WIDEST_PX, _NARROWEST_PX, _PADDING_PX = 320, 110, 12


class CompareTable(ReportTable):
    def __init__(self) -> None:
        super().__init__()
        self.verticalHeader().show()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        )

    def show_groups(self, names: Sequence[str], groups: Sequence[RowGroup]) -> None:
        """The first is the baseline. Each of the others has a second column for its difference."""
        self.clear()
        self.setColumnCount(2 * len(names) - 1)
        self.setRowCount(sum(1 + len(group.rows) for group in groups))
        titles = [names[0], *(title for name in names[1:] for title in (name, tr("Difference")))]
        for column, title in enumerate(titles):
            self.setHorizontalHeaderItem(
                column, self._heading(title, "", _WIDEST_PX - 2 * _PADDING_PX)
            )
        bold, line = self.font(), 0
        bold.setBold(True)
        for title, rows in groups:
            self.setVerticalHeaderItem(line, heading := QTableWidgetItem(title))
            heading.setFont(bold)
            for offset, row in enumerate(rows, 1):
                self._put_row(line + offset, row)
            line += 1 + len(rows)
        self.resizeColumnsToContents()
        for column in range(self.columnCount()):
            width = max(_NARROWEST_PX, self.columnWidth(column) + _PADDING_PX)
            self.setColumnWidth(column, min(_WIDEST_PX, width))

    def scroll_to_scenario(self, number: int) -> None:
        """Bring its columns into view, and leave the rows where they are."""
        self.updateGeometries()  # Or the scroll bar would not yet reach a new column.
        row = max(0, self.rowAt(0))
        self.scrollTo(self.model().index(row, 2 * number))

    def _put_row(self, line: int, row: ComparedRow) -> None:
        def shown(number: float | None) -> float | None:
            return number if number is None or row.decimals is None else round(number, row.decimals)

        self.setVerticalHeaderItem(line, heading := self._heading(row.label, row.help, _WIDEST_PX))
        heading.setData(COPIED_AS, row.label_of_numbers)
        baseline, *others = row.cells
        self.put(line, 0, baseline.marked, shown(baseline.number))
        for column, cell in zip(range(1, self.columnCount(), 2), others, strict=True):
            self.put(line, column, cell.marked, shown(cell.number))
            item = self.put(line, column + 1, cell.marked_change, shown(cell.difference))
            if cell.change == "=":
                item.setData(COPIED_AS, "" if cell.difference is None else 0.0)
            if cell.verdict:
                item.setForeground(verdict_colour(self.palette(), good=cell.verdict > 0))

    def _heading(self, text: str, tip: str, width: int) -> QTableWidgetItem:
        shown = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, width)
        item = QTableWidgetItem(shown)
        item.setData(COPIED_AS, text)
        item.setToolTip(plain_tooltip(tip or (text if shown != text else "")))
        return item
