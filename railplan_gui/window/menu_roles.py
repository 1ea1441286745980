"""Keeping each command in its own menu on macOS."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QAction, QActionEvent
from PySide6.QtWidgets import QMenu, QMenuBar


class FixedMenuRoles(QObject):
    """Gives `NoRole` to every entry of a menu bar that has no role of its own, now or later.

    Otherwise Qt guesses a role from the text, in any language, and moves an entry such as
    View ▸ Settings into the application's menu.
    """

    def __init__(self, bar: QMenuBar) -> None:
        """Make it while the bar is still empty."""
        super().__init__(bar)
        bar.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ActionAdded and isinstance(event, QActionEvent):
            if isinstance(watched, QMenu):
                self._fix_role(event.action())
            else:  # A title in the bar is never moved.
                self._watch_menu_of(event.action())
        return False

    def _fix_role(self, entry: QAction) -> None:
        if entry.menuRole() == QAction.MenuRole.TextHeuristicRole:
            entry.setMenuRole(QAction.MenuRole.NoRole)
        self._watch_menu_of(entry)

    def _watch_menu_of(self, entry: QAction) -> None:
        if menu := QMenu.menuInAction(entry):
            menu.installEventFilter(self)
            for inner in menu.actions():
                self._fix_role(inner)
