"""Undo and redo."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence, QUndoStack

from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.appearance.messages import plain_label, plain_tooltip


class HistoryCommands(QObject):
    """Qt's own actions would read a step's name, which may quote the user, as markup."""

    def __init__(self, parent: QObject, stack: QUndoStack) -> None:
        super().__init__(parent)
        self._stack = stack
        self.undo = action(self, tr("Undo"), stack.undo, QKeySequence.StandardKey.Undo, "undo")
        self.redo = action(self, tr("Redo"), stack.redo, icon_name="redo")
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        stack.indexChanged.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        stack = self._stack
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for entry, text, possible in [
            (self.undo, undo, stack.canUndo()),
            (self.redo, redo, stack.canRedo()),
        ]:
            entry.setEnabled(possible)
            entry.setText(plain_label(text))
            entry.setToolTip(plain_tooltip(text))
