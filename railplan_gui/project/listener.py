"""A view of the document that does no work while it is hidden."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from railplan_gui.project.document import Document, Focus


class Listener(QWidget):
    shows_plan = False  # If so, it follows a drag's preview as well as the project.

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._stale, self._selection_stale = True, True
        self._focus: Focus | None = None
        (document.evaluated if self.shows_plan else document.changed).connect(self.invalidate)
        document.selection_changed.connect(self._selection_changed)
        document.focus_requested.connect(self._focus_requested)

    def refresh(self) -> None:
        raise NotImplementedError

    def show_selection(self) -> None:
        """Called after each refresh too."""

    def show_focus(self, focus: Focus) -> None:
        """Bring a place into sight."""

    def invalidate(self) -> None:
        self._stale = True
        self._selection_changed()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()

    def _selection_changed(self) -> None:
        self._selection_stale = True
        self._catch_up()

    def _focus_requested(self, focus: Focus) -> None:
        self._focus = focus
        self._catch_up()

    def _catch_up(self) -> None:
        if not self.isVisible():
            return
        if self._stale:
            self._stale = False
            self.refresh()
        if self._selection_stale:
            self._selection_stale = False
            self.show_selection()
        if focus := self._focus:
            self._focus = None
            self.show_focus(focus)
