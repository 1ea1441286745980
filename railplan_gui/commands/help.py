"""The Help menu."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QMainWindow

from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.dialogs.about import AboutDialog
from railplan_gui.dialogs.manual import ManualDialog
from railplan_gui.dialogs.shortcuts import ShortcutsDialog


class HelpCommands(QObject):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.tutorial = action(self, tr("&Tutorial"), self._show_tutorial, "F1")
        self.manual = action(self, tr("&Manual"), self._show_manual)
        self.shortcuts = action(self, tr("&Shortcuts and gestures"), self._show_shortcuts, "Ctrl+/")
        self.about = action(self, tr("&About Railplan"), self._show_about)
        self.about.setMenuRole(QAction.MenuRole.AboutRole)

    def _show_tutorial(self) -> None:
        _show(ManualDialog(self._window, "tutorial.md"))

    def _show_manual(self) -> None:
        _show(ManualDialog(self._window, "window.md"))

    def _show_shortcuts(self) -> None:
        _show(ShortcutsDialog(self._window))

    def _show_about(self) -> None:
        _show(AboutDialog(self._window))


def _show(dialog: QDialog) -> None:
    """Show the dialog without blocking the window, since help is read while working."""
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()
