"""A table that answers to the keys and gestures of a spreadsheet."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QComboBox, QMenu, QTableView, QWidget

from engine.errors import InputError
from engine.text import tr
from railplan_gui.appearance.messages import show_error
from railplan_gui.editors.table.delegate import CellDelegate, line_of
from railplan_gui.editors.table.exchange import copy_cells, fill_cells, paste_cells
from railplan_gui.editors.table.grid import CellGrid
from railplan_gui.editors.table.keys import (
    ALT,
    CONTROL,
    ENTER,
    PLAIN,
    SHIFT,
    Key,
    Modifiers,
    SpreadsheetKeys,
    keystroke,
)
from railplan_gui.editors.table.model import Index, TableModel, cell_of
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.editors.table.painting import arrow_box

_Standard, _Trigger = QKeySequence.StandardKey, QTableView.EditTrigger
_OPEN_LIST = Key.Key_Down, ALT  # A page that has a shortcut on these keys keeps it.


class _Command(NamedTuple):
    """An entry of the context menu."""

    text: str
    shortcut: QKeySequence.StandardKey | str
    run: Callable[[], None]

    def matches(self, event: QKeyEvent) -> bool:
        if isinstance(self.shortcut, str):
            return QKeySequence(event.keyCombination()) == QKeySequence(self.shortcut)
        return event.matches(self.shortcut)


class Table(CellGrid):
    rows_deleted = Signal()  # Asked for by Ctrl+minus, or by Delete on whole rows.
    row_inserted = Signal()  # Asked for by Ctrl+plus.

    def __init__(self, source: TableModel, widths: Sequence[int]) -> None:
        super().__init__(source, widths)
        self.deletes_rows = False  # Whether `rows_deleted` is sent.
        self.row_actions: list[QAction] = []  # Further entries of the context menu.
        self._keys, self._delegate = SpreadsheetKeys(self), CellDelegate(source)
        # Queued, so that the list has closed before its editor does.
        self._delegate.picked.connect(self.commit_typing, Qt.ConnectionType.QueuedConnection)
        self._delegate.finished.connect(self._finish_typing)
        self.setItemDelegate(self._delegate)

    @property
    def _editor(self) -> QWidget | None:
        return self.indexWidget(self.currentIndex())

    def commit_typing(self) -> None:
        if editor := self._editor:
            self.commitData(editor)
            self._close_editor()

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
        self._enter_in_selection("")

    def fill_down(self) -> None:
        fill_cells(self.source, self.selected_blocks(), ROW)

    def fill_right(self) -> None:
        fill_cells(self.source, self.selected_blocks(), COLUMN)

    def event(self, event: QEvent) -> bool:
        # The window uses some of these keys on trains; here they are the table's.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            key, modifiers = keystroke(event)
            types = not modifiers & (CONTROL | ALT) and event.text() and event.text().isprintable()
            if types or (self._command_for(event) and (key, modifiers) != _OPEN_LIST):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._editor and (command := self._command_for(event)):
            command()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for text, shortcut, run in self._menu_commands():
            menu.addAction(text, QKeySequence(shortcut), run)
        menu.addAction(tr("Copy with headings"), self.copy_with_headings)
        menu.addSeparator()
        menu.addActions(self.row_actions)
        menu.popup(event.globalPos())

    def edit(  # type: ignore[override]
        self,
        index: Index,
        trigger: QTableView.EditTrigger = _Trigger.AllEditTriggers,
        event: QEvent | None = None,
    ) -> bool:
        """A tick box has no editor, and one click on a choice or an arrow drops its list down."""
        cell = cell_of(index)
        editable = index.isValid() and self.source.editable(cell)
        kind = self.source.field(cell).kind if editable else ""
        if kind == "flag":
            trigger = _Trigger.NoEditTriggers
        elif editable and isinstance(event, QMouseEvent) and self._drops_down(index, event):
            trigger = _Trigger.AllEditTriggers
        was_open = self._editor is not None
        opened = super().edit(index, trigger, event)  # type: ignore[arg-type]
        if not was_open and (editor := self.indexWidget(index)):
            self._delegate.typing_over = typing = trigger == _Trigger.AnyKeyPressed
            if isinstance(editor, QComboBox) and not (typing and editor.isEditable()):
                editor.showPopup()
        return opened

    def _menu_commands(self) -> list[_Command]:
        return [
            _Command(tr("Cut"), _Standard.Cut, self.cut),
            _Command(tr("Copy"), _Standard.Copy, self.copy),
            _Command(tr("Paste"), _Standard.Paste, self.paste),
            _Command(tr("Clear cells"), _Standard.Delete, self.clear_cells),
            _Command(tr("Fill down"), "Ctrl+D", self.fill_down),
            _Command(tr("Fill right"), "Ctrl+R", self.fill_right),
            _Command(tr("Select all"), _Standard.SelectAll, self.selectAll),
        ]

    def _command_for(self, event: QKeyEvent) -> Callable[[], None] | None:
        key, modifiers = keystroke(event)
        if key in (Key.Key_Delete, Key.Key_Backspace) and not modifiers:
            return self._delete
        if key == Key.Key_Escape and self.source.refused:
            return self._withdraw
        if (key, modifiers) == (Key.Key_F2, PLAIN):
            return self._amend
        if (key, modifiers) == _OPEN_LIST:
            return self._open_list
        if (key, modifiers) == (Key.Key_Minus, CONTROL) and self.deletes_rows:
            return self.rows_deleted.emit
        if key in (Key.Key_Plus, Key.Key_Equal) and modifiers & ~SHIFT == CONTROL:
            return self.row_inserted.emit
        # Backwards, because some systems also take Ctrl+D for Delete.
        return next((c.run for c in reversed(self._menu_commands()) if c.matches(event)), None)

    def _drops_down(self, index: Index, event: QMouseEvent) -> bool:
        cell, place = cell_of(index), event.position().toPoint()
        if event.type() != QEvent.Type.MouseButtonRelease:
            return False
        if self.source.suggestions(cell):
            return arrow_box(self.visualRect(index)).contains(place)
        return self.source.field(cell).kind == "choice"

    def _amend(self) -> None:
        """Edit what the cell holds, from its end."""
        self.edit(self.currentIndex())
        if line := line_of(self._editor):
            line.end(False)

    def _open_list(self) -> None:
        cell = self.current_cell()
        if cell and (self.source.suggestions(cell) or self.source.field(cell).kind == "choice"):
            self.edit(self.currentIndex())

    def _finish_typing(self, key: Key, modifiers: Modifiers) -> None:
        """Ctrl+Enter fills the selection. Other keys move on, unless the entry is refused."""
        if key in ENTER and modifiers == CONTROL and (line := line_of(self._editor)):
            text = line.text()
            self._close_editor()
            self._enter_in_selection(text)
            return
        self.commit_typing()
        if (cell := self.current_cell()) and not self.source.refusal(cell):
            self._keys.press(key, modifiers)

    def _close_editor(self) -> None:
        if editor := self._editor:  # An entry that changes the table's shape has closed it.
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def _enter_in_selection(self, text: str) -> None:
        cells = filter(self.source.editable, self.selected_cells())
        self.source.enter_and_tell(dict.fromkeys(cells, text))

    def _withdraw(self) -> None:
        self.source.withdraw(self.selected_cells())

    def _delete(self) -> None:
        rows = self.selected_rows()
        if self.deletes_rows and rows and self.selection_mask()[rows].all():
            self.rows_deleted.emit()
        else:
            self.clear_cells()
