"""The cells of any table or list: which can be seen, which are filled, and which are selected."""

from collections.abc import Collection

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt
from PySide6.QtWidgets import QAbstractItemView, QScrollBar, QTableView

from railplan_gui.editors.table.navigation import COLUMN, ROW, Cell

_Flag = QItemSelectionModel.SelectionFlag
_Mode = QAbstractItemView.SelectionMode


class Cells:
    """As in a spreadsheet, the current cell stays where a selection began."""

    def __init__(self, view: QAbstractItemView) -> None:
        self.view = view

    @property
    def current(self) -> Cell | None:
        return _cell(self.view.currentIndex())

    @property
    def is_list(self) -> bool:
        return not isinstance(self.view, QTableView)

    @property
    def selects_several(self) -> bool:
        return self.view.selectionMode() not in (_Mode.SingleSelection, _Mode.NoSelection)

    @property
    def selects_rows(self) -> bool:
        return self.view.selectionBehavior() == QAbstractItemView.SelectionBehavior.SelectRows

    def at(self, point: QPoint) -> Cell | None:
        return _cell(self.view.indexAt(point))

    def shown(self, axis: int) -> list[int]:
        """The rows or the columns that are not hidden."""
        view = self.view
        if not isinstance(view, QTableView):
            return list(range(view.model().rowCount() if axis == ROW else 1))
        header = view.verticalHeader() if axis == ROW else view.horizontalHeader()
        numbers = range(header.count())
        if header.sectionsHidden():
            return [number for number in numbers if not header.isSectionHidden(number)]
        return list(numbers)

    def is_filled(self, cell: Cell) -> bool:
        """By what would be edited, so that a placeholder is empty and a tick box is not."""
        if self.is_list:
            return True
        held = self._index(cell).data(Qt.ItemDataRole.EditRole)
        return (self._index(cell).data() if held is None else held) not in (None, "")

    def is_editable(self, cell: Cell) -> bool:
        return bool(self._index(cell).flags() & Qt.ItemFlag.ItemIsEditable)

    def page(self, axis: int, at: Cell) -> int:
        """How many rows or columns of the size of that cell's are in sight."""
        cell, area = self.view.visualRect(self._index(at)), self.view.viewport()
        room, size = (area.height(), cell.height()) if axis == ROW else (area.width(), cell.width())
        return max(1, room // (size + 1))  # With the grid's line.

    def block_at(self, cell: Cell) -> tuple[Cell, Cell]:
        """The top left and bottom right of the selected block that holds this cell."""
        selection = self.view.selectionModel().selection()
        for block in (selection.at(k) for k in reversed(range(selection.count()))):
            if block.contains(self._index(cell)):
                return (block.top(), block.left()), (block.bottom(), block.right())
        return cell, cell

    def select(self, corner: Cell, opposite: Cell) -> None:
        rows, columns = (sorted([corner[axis], opposite[axis]]) for axis in (ROW, COLUMN))
        first, last = map(self._index, zip(rows, columns, strict=True))
        self.view.selectionModel().select(QItemSelection(first, last), self._replacing)

    def go_to(self, cell: Cell) -> None:
        self.view.selectionModel().setCurrentIndex(self._index(cell), self._replacing)
        self.scroll_to(cell)

    def make_current(self, cell: Cell) -> None:
        """Neither the selection nor the scrolling changes."""
        scrolls = self.view.hasAutoScroll()
        self.view.setAutoScroll(False)
        self.view.selectionModel().setCurrentIndex(self._index(cell), _Flag.NoUpdate)
        self.view.setAutoScroll(scrolls)

    def scroll_to(self, cell: Cell, axes: Collection[int] = (ROW, COLUMN)) -> None:
        bars = [self.scroll_bar(axis) for axis in (ROW, COLUMN) if axis not in axes]
        kept = [bar.value() for bar in bars]
        self.view.scrollTo(self._index(cell))
        for bar, value in zip(bars, kept, strict=True):
            bar.setValue(value)

    def scroll_bar(self, axis: int) -> QScrollBar:
        return self.view.verticalScrollBar() if axis == ROW else self.view.horizontalScrollBar()

    @property
    def _replacing(self) -> QItemSelectionModel.SelectionFlag:
        if self.view.selectionMode() == _Mode.NoSelection:
            return _Flag.NoUpdate
        return _Flag.ClearAndSelect | (_Flag.Rows if self.selects_rows else _Flag.NoUpdate)

    def _index(self, cell: Cell) -> QModelIndex:
        return self.view.model().index(*cell)


def _cell(index: QModelIndex) -> Cell | None:
    return (index.row(), index.column()) if index.isValid() else None
