"""Duplicating, renaming, deleting and overlaying a project's scenarios."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QInputDialog, QMenu, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.messages import plain_label, show_error
from railplan_gui.project.cases import free_name, with_case_added, without_current_case
from railplan_gui.project.document import Document


class ScenarioCommands(QObject):
    laid_over = Signal()

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._last_name = document.case.name
        self.duplicate = action(self, tr("&Duplicate scenario…"), self._duplicate, "Ctrl+Shift+D")
        self.rename = action(self, tr("&Rename scenario…"), self._rename)
        self.delete = action(self, tr("De&lete scenario"), self._delete)
        self.next = action(self, tr("&Next scenario"), self._next, "Ctrl+Shift+N")
        self.overlays = QMenu(tr("Lay &over the graph"), window)
        self.overlays.aboutToShow.connect(self._list_overlays)
        self.overlays.triggered.connect(self._choose_overlay)
        document.changed.connect(self._follow_project)
        self._follow_project()

    def lay_over(self, name: str) -> None:
        """Draw the scenario of this name with the current one's graph. "" draws none."""
        self._overlay(name)
        if name:
            text = tr(
                "“{name}” is drawn in grey. Scenario ▸ Lay over the graph takes it away again.",
                name=name,
            )
            self._document.announced.emit(text)
            self.laid_over.emit()

    def _duplicate(self) -> None:
        commit_typing()
        document = self._document
        suggested = free_name(document.project, tr("{name} copy", name=document.case.name))
        if name := self._ask_name(tr("Duplicate scenario"), suggested):
            project = with_case_added(document.project, replace(document.case, name=name))
            document.edit_project(tr("Duplicate scenario"), project)
            document.announced.emit(tr("You are now working on “{name}”.", name=name))

    def _rename(self) -> None:
        old = self._document.case.name
        if name := self._ask_name(tr("Rename scenario"), old, allowed=old):
            self._document.edit(tr("Rename scenario"), name=name)

    def _delete(self) -> None:
        document, name = self._document, self._document.case.name
        document.edit_project(tr("Delete scenario"), without_current_case(document.project))
        document.announced.emit(tr("Deleted “{name}”. Undo brings it back.", name=name))

    def _next(self) -> None:
        commit_typing()
        project = self._document.project
        self._document.switch_to((project.current + 1) % len(project.cases))

    def _ask_name(self, title: str, name: str, allowed: str = "") -> str:
        """The name that the user types, or "" if they cancel."""
        while True:
            name, accepted = QInputDialog.getText(self._window, title, tr("Name:"), text=name)
            name = name.strip()
            if not accepted:
                return ""
            if name and (name == allowed or name == free_name(self._document.project, name)):
                return name
            show_error(self._window, tr("Each scenario needs a name of its own."))

    def _list_overlays(self) -> None:
        document = self._document
        others = [case for case in document.project.cases if case is not document.case]
        self.overlays.clear()
        for case in [None, *others]:
            entry = self.overlays.addAction(
                plain_label(case.name) if case else tr("No other scenario")
            )
            entry.setData(case.name if case else "")
            entry.setCheckable(True)
            entry.setChecked(case is document.overlay)
            entry.setEnabled(case is None or len(case.timetable) > 0)

    def _choose_overlay(self, entry: QAction) -> None:
        self.lay_over(entry.data())

    def _overlay(self, name: str) -> None:
        document = self._document
        others = (case for case in document.project.cases if case is not document.case)
        case = next((case for case in others if case.name == name), None)
        if case is not document.overlay:
            document.set_overlay(case)

    def _follow_project(self) -> None:
        document = self._document
        for each in (self.delete, self.next, self.overlays.menuAction()):
            each.setEnabled(len(document.project.cases) > 1)
        if overlay := document.overlay:
            # On switching to the scenario that is laid over, the two change places.
            self._overlay(self._last_name if overlay.name == document.case.name else overlay.name)
        self._last_name = document.case.name
