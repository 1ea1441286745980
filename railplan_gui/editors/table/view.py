"""A table that answers to the keys and gestures of a spreadsheet."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QComboBox, QMenu, QTableView, QWidget

from engine.errors import InputError
from engine.text import tr
from railplan_gui.appearance.messages import show_error
from railplan_gui.editors.table.delegate import CellDelegate
from railplan_gui.editors.table.exchange import copy_cells, paste_cells
from railplan_gui.editors.table.grid import CellGrid
from railplan_gui.editors.table.model import Index, TableModel, cell_of
from railplan_gui.editors.table.painting import arrow_box

Key = Qt.Key
Standard = QKeySequence.StandardKey
_OWN_KEYS = {
    *(Key.Key_Left, Key.Key_Right, Key.Key_Up, Key.Key_Down, Key.Key_Home, Key.Key_End),
    *(Key.Key_Return, Key.Key_Enter, Key.Key_F2, Key.Key_Delete, Key.Key_Backspace),
}


class Table(CellGrid):
    rows_deleted = Signal()  # Delete was pressed on whole rows, if `deletes_rows`.

    def __init__(self, source: TableModel, widths: Sequence[int]) -> None:
        super().__init__(source, widths)
        self.deletes_rows = False
        self.row_actions: list[QAction] = []
        delegate = CellDelegate(source)
        # Queued, because Enter also picks, and by then has closed the editor itself.
        delegate.picked.connect(self.commit_typing, Qt.ConnectionType.QueuedConnection)
        self.setItemDelegate(delegate)

    def commit_typing(self) -> None:
        if typed := self.indexWidget(self.currentIndex()):
            self.commitData(typed)
            self.closeEditor(typed, QAbstractItemDelegate.EndEditHint.NoHint)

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
        """A tick box has no editor, and one click on a choice or an arrow drops its list down."""
        cell = cell_of(index)
        editable = index.isValid() and self.source.editable(cell)
        kind = self.source.field(cell).kind if editable else ""
        if kind == "flag":
            trigger = self.EditTrigger.NoEditTriggers
        elif editable and isinstance(event, QMouseEvent) and self._drops_down(index, event):
            trigger = self.EditTrigger.AllEditTriggers
        opened = super().edit(index, trigger, event)  # type: ignore[arg-type]
        box = self.indexWidget(index) if opened else None
        typing = trigger == self.EditTrigger.AnyKeyPressed
        if isinstance(box, QComboBox) and not (typing and box.isEditable()):
            box.showPopup()
        return opened

    def _drops_down(self, index: Index, event: QMouseEvent) -> bool:
        cell, place = cell_of(index), event.position().toPoint()
        if event.type() != QEvent.Type.MouseButtonRelease:
            return False
        if self.source.suggestions(cell):
            return arrow_box(self.visualRect(index)).contains(place)
        return self.source.field(cell).kind == "choice"

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        cell, entered = self.current_cell(), hint == hint.SubmitModelCache
        if entered and cell and not self.source.refusal(cell):
            self._step_down()

    def _delete(self) -> None:
        rows = self.selected_rows()
        if self.deletes_rows and rows and self.selection_mask()[rows].all():
            self.rows_deleted.emit()
        else:
            self.clear_cells()

    def _step_down(self) -> None:
        row, column = self.current_cell() or self.resume_at
        below = ((later, column) for later in range(row + 1, self.source.shape[0]))
        if cell := next(filter(self.source.editable, below), None):
            self.go_to(cell)
