"""Showing a table's cells and headings, and selecting among them."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QRect, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QTableView

from engine.arrays import Flags
from railplan_gui.editors.table.header import TableHeader
from railplan_gui.editors.table.model import Cell, Index, TableModel, cell_of
from railplan_gui.editors.table.painting import CellPainter

_ROW_PADDING_PX, _COLUMN_PADDING_PX = 8, 14


class CellGrid(QTableView):
    """`widths` are in digits of the font; the last one serves all further columns."""

    moved = Signal()  # The selection, the current cell or what the cells hold.

    def __init__(self, source: TableModel, widths: Sequence[int]) -> None:
        super().__init__()
        self.source, self.widths = source, widths
        self.stretched: tuple[int, ...] = ()  # The columns that share the spare width.
        self.resume_at: Cell = (0, 0)  # The current cell, kept while the table changes shape.
        self._painter: CellPainter | None = None
        self.column_header = TableHeader(Qt.Orientation.Horizontal, source)
        self.row_header = TableHeader(Qt.Orientation.Vertical, source)
        self.setHorizontalHeader(self.column_header)
        self.setVerticalHeader(self.row_header)
        source.setParent(self)
        self.setModel(source)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        source.modelAboutToBeReset.connect(self._keep_place)
        source.modelReset.connect(self._reshaped)
        source.refreshed.connect(self.moved)
        source.refreshed.connect(self.row_header.viewport().update)
        source.headerDataChanged.connect(self._fit_header)

    def row_px(self) -> int:
        return self.fontMetrics().height() + _ROW_PADDING_PX

    def column_px(self, digits: int) -> int:
        return digits * self.fontMetrics().horizontalAdvance("0") + _COLUMN_PADDING_PX

    def size_sections(self) -> None:
        pixels = [self.column_px(digits) for digits in self.widths]
        self.verticalHeader().setDefaultSectionSize(self.row_px())
        self.horizontalHeader().setDefaultSectionSize(pixels[-1])
        for column, width in enumerate(pixels[:-1]):
            self.setColumnWidth(column, width)
        for column in self.stretched:
            self.horizontalHeader().setSectionResizeMode(column, TableHeader.ResizeMode.Stretch)
        for header in (self.column_header, self.row_header):
            header.fit()

    def current_cell(self) -> Cell | None:
        return cell_of(self.currentIndex()) if self.currentIndex().isValid() else None

    def selected_blocks(self) -> list[tuple[range, range]]:
        """The rows and columns of each rectangle in the selection."""
        selection = self.selectionModel().selection()
        parts = (selection.at(k) for k in range(selection.count()))
        return [(range(p.top(), p.bottom() + 1), range(p.left(), p.right() + 1)) for p in parts]

    def selected_cells(self) -> list[Cell]:
        return [(row, column) for row, column in np.argwhere(self.selection_mask()).tolist()]

    def selected_rows(self) -> list[int]:
        return sorted({row for rows, _ in self.selected_blocks() for row in rows})

    def selection_mask(self) -> Flags:
        mask = np.zeros(self.source.shape, bool)
        for rows, columns in self.selected_blocks():
            mask[rows.start : rows.stop, columns.start : columns.stop] = True
        return mask

    def reveal(self, cell: Cell) -> None:
        """Make it the current cell, in the middle of the view. The selection stays."""
        index = self.source.index(*cell)
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.scrollTo(index, self.ScrollHint.PositionAtCenter)

    def go_to(self, cell: Cell) -> None:
        flags = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(self.source.index(*cell), flags)
        self.setFocus()

    def select_rows(self, rows: Sequence[int]) -> None:
        selection, last = QItemSelection(), self.source.columnCount() - 1
        for block in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if rows else ():
            selection.select(self.source.index(block[0], 0), self.source.index(block[-1], last))
        flags = QItemSelectionModel.SelectionFlag
        if rows:
            current = self.source.index(rows[0], max(0, self.currentIndex().column()))
            self.selectionModel().setCurrentIndex(current, flags.NoUpdate)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._painter = None

    def paintEvent(self, event: QPaintEvent) -> None:
        cells = self._painter = self._painter or CellPainter(self.palette(), self.font())
        selected = self.selection_mask()
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.font())
            for area in event.region():  # type: ignore[attr-defined]
                painter.setClipRect(area)
                columns = self.column_header.spans_between(area.left(), area.right())
                rows = self.row_header.spans_between(area.top(), area.bottom())
                cells.paint(painter, self.source, rows, columns, selected)
                if rows and columns and self.showGrid():
                    cells.paint_grid(painter, rows, columns)
            painter.setClipping(False)
            for down, across in self.selected_blocks():
                ends = (self.source.index(down[end], across[end]) for end in (0, -1))
                cells.paint_outline(painter, QRect.united(*map(self.visualRect, ends)))
            if self.hasFocus() and self.currentIndex().isValid():
                cells.paint_cursor(painter, self.visualRect(self.currentIndex()))

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.viewport().update()  # The outline runs through cells that stay selected.
        self.moved.emit()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        for header in (self.column_header, self.row_header):
            header.viewport().update()
        self.moved.emit()

    def _fit_header(self, orientation: Qt.Orientation) -> None:
        (self.row_header if orientation == Qt.Orientation.Vertical else self.column_header).fit()

    def _keep_place(self) -> None:
        self.resume_at = self.current_cell() or self.resume_at

    def _reshaped(self) -> None:
        self.size_sections()
        rows, columns = self.source.shape
        if rows and columns:
            row, column = self.resume_at
            nearest = self.source.index(min(row, rows - 1), min(column, columns - 1))
            self.selectionModel().setCurrentIndex(
                nearest, QItemSelectionModel.SelectionFlag.ClearAndSelect
            )
