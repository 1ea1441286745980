"""A table that answers to the keys and gestures of a spreadsheet."""

from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QComboBox, QMenu, QTableView, QWidget

from engine.arrays import Flags
from engine.errors import InputError
from engine.text import tr
from railplan_gui.editors.table.delegate import CellDelegate
from railplan_gui.editors.table.exchange import copy_cells, paste_cells
from railplan_gui.editors.table.header import Header
from railplan_gui.editors.table.model import Cell, Index, TableModel, cell_of
from railplan_gui.messages import show_error

Key = Qt.Key
Standard = QKeySequence.StandardKey
_OWN_KEYS = {
    *(Key.Key_Left, Key.Key_Right, Key.Key_Up, Key.Key_Down, Key.Key_Home, Key.Key_End),
    *(Key.Key_Return, Key.Key_Enter, Key.Key_F2, Key.Key_Delete, Key.Key_Backspace),
}


class Table(QTableView):
    """`widths` are in digits of the font; the last one serves all further columns."""

    moved = Signal()  # The selection, the current cell or what the cells hold.
    rows_deleted = Signal()  # Delete was pressed on whole rows, if `deletes_rows`.

    def __init__(self, source: TableModel, widths: Sequence[int]) -> None:
        super().__init__()
        self.source, self.widths = source, widths
        self.deletes_rows = False
        self.stretched: tuple[int, ...] = ()
        self.row_actions: list[QAction] = []
        self.resume_at: Cell = (0, 0)  # The current cell, kept while the table changes shape.
        self.headers = [Header(orientation, source) for orientation in Qt.Orientation]
        self.setHorizontalHeader(self.headers[0])
        self.setVerticalHeader(self.headers[1])
        self.delegate = CellDelegate(self)
        self.setItemDelegate(self.delegate)
        source.setParent(self)
        self.setModel(source)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        source.modelReset.connect(self._reshaped)
        source.refreshed.connect(self.moved)
        source.headerDataChanged.connect(self._fit_header)
        self.size_sections()

    def row_px(self) -> int:
        return self.fontMetrics().height() + 8

    def column_px(self, digits: int) -> int:
        return digits * self.fontMetrics().horizontalAdvance("0") + 14

    def size_sections(self) -> None:
        pixels = [self.column_px(digits) for digits in self.widths]
        self.verticalHeader().setDefaultSectionSize(self.row_px())
        self.horizontalHeader().setDefaultSectionSize(pixels[-1])
        for column, width in enumerate(pixels[:-1]):
            self.setColumnWidth(column, width)
        for column in self.stretched:
            self.horizontalHeader().setSectionResizeMode(column, Header.ResizeMode.Stretch)
        for header in self.headers:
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

    def commit_typing(self) -> None:
        if self.state() == self.State.EditingState and (
            typed := self.indexWidget(self.currentIndex())
        ):
            self.commitData(typed)
            self.closeEditor(typed, QAbstractItemDelegate.EndEditHint.NoHint)

    def reveal(self, cell: Cell) -> None:
        index = self.source.index(*cell)
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.scrollTo(index, self.ScrollHint.PositionAtCenter)

    def go_to(self, cell: Cell) -> None:
        flags = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(self.source.index(*cell), flags)
        self.setFocus()

    def select_rows(self, rows: Sequence[int]) -> None:
        selection, last = QItemSelection(), self.source.shape[1] - 1
        for row in rows:
            selection.select(self.source.index(row, 0), self.source.index(row, last))
        flags = QItemSelectionModel.SelectionFlag
        if rows:
            current = self.source.index(rows[0], max(0, self.currentIndex().column()))
            self.selectionModel().setCurrentIndex(current, flags.NoUpdate)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def copy(self) -> None:
        if cells := self.selected_cells():
            copy_cells(self.source, cells, headings=False)

    def copy_with_headings(self) -> None:
        """Of the selection, or of the whole table if no more than a cell is selected."""
        if len(self.selected_cells()) <= 1:
            self.selectAll()
        if cells := self.selected_cells():
            copy_cells(self.source, cells, headings=True)
            self.source.document.announced.emit(tr("Copied. Paste it into a spreadsheet."))

    def cut(self) -> None:
        self.copy()
        self._delete()

    def paste(self) -> None:
        try:
            paste_cells(self, self.source, self.selected_cells())
        except InputError as error:
            show_error(self, str(error))

    def clear_cells(self) -> None:
        self.source.enter({c: "" for c in self.selected_cells() if self.source.editable(c)})

    def _commands(self) -> dict[Standard, tuple[str, Callable[[], None]]]:
        return {
            Standard.Cut: (tr("Cut"), self.cut),
            Standard.Copy: (tr("Copy"), self.copy),
            Standard.Paste: (tr("Paste"), self.paste),
            Standard.Delete: (tr("Clear cells"), self.clear_cells),
            Standard.SelectAll: (tr("Select all"), self.selectAll),
        }

    def event(self, event: QEvent) -> bool:
        # The window uses some of these keys to nudge and delete trains; here they are the table's.
        if event.type() == QEvent.Type.ShortcutOverride and self._wants(event):
            event.accept()
            return True
        if event.type() == QEvent.Type.PaletteChange and "delegate" in vars(self):
            self.delegate.restyle()
        return super().event(event)

    def _wants(self, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            return False
        control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        typing = not control and event.text() and event.text().isprintable()
        withdrawing = event.key() == Key.Key_Escape and self.source.refused
        commanding = any(map(event.matches, self._commands()))
        return bool(typing or withdrawing or commanding or event.key() in _OWN_KEYS)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        commands = [run for key, (_, run) in self._commands().items() if event.matches(key)]
        if self.state() == self.State.EditingState:
            super().keyPressEvent(event)
        elif event.key() in (Key.Key_Delete, Key.Key_Backspace) and not event.modifiers():
            self._delete()
        elif commands:
            commands[0]()
        elif event.key() == Key.Key_Escape and self.source.refused:
            self.source.withdraw(self.selected_cells())
        elif event.key() in (Key.Key_Return, Key.Key_Enter):
            self._step_down()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for key, (text, run) in self._commands().items():
            menu.addAction(text, QKeySequence(key), run)
        menu.addAction(tr("Copy with headings"), self.copy_with_headings)
        menu.addSeparator()
        menu.addActions(self.row_actions)
        menu.popup(event.globalPos())

    def edit(  # type: ignore[override]
        self,
        index: Index,
        trigger: QTableView.EditTrigger = QTableView.EditTrigger.AllEditTriggers,
        event: QEvent | None = None,
    ) -> bool:
        """A tick box has no editor, and a list of choices drops down at one click."""
        cell = cell_of(index)
        kind = (
            self.source.field(cell).kind if index.isValid() and self.source.editable(cell) else ""
        )
        if kind == "flag":
            trigger = self.EditTrigger.NoEditTriggers
        elif kind == "choice" and event and event.type() == QEvent.Type.MouseButtonRelease:
            trigger = self.EditTrigger.AllEditTriggers
        opened = super().edit(index, trigger, event)  # type: ignore[arg-type]
        if opened and isinstance(box := self.indexWidget(index), QComboBox):
            box.showPopup()
        return opened

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        cell = self.current_cell()
        if (
            hint == hint.SubmitModelCache
            and cell
            and self.source.key(cell) not in self.source.refused
        ):
            self._step_down()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.moved.emit()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.resume_at = self.current_cell() or self.resume_at
        for header in self.headers:
            header.viewport().update()
        self.moved.emit()

    def _delete(self) -> None:
        rows = self.selected_rows()
        if self.deletes_rows and rows and self.selection_mask()[rows].all():
            self.rows_deleted.emit()
        else:
            self.clear_cells()

    def _step_down(self) -> None:
        row, column = self.resume_at
        below = ((later, column) for later in range(row + 1, self.source.shape[0]))
        if cell := next(filter(self.source.editable, below), None):
            self.go_to(cell)

    def _fit_header(self, orientation: Qt.Orientation) -> None:
        self.headers[orientation == Qt.Orientation.Vertical].fit()

    def _reshaped(self) -> None:
        self.size_sections()
        rows, columns = self.source.shape
        if rows and columns:
            row, column = self.resume_at
            nearest = self.source.index(min(row, rows - 1), min(column, columns - 1))
            self.selectionModel().setCurrentIndex(nearest, QItemSelectionModel.SelectionFlag.Select)
