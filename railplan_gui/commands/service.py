"""Rebuilding the timetable from the service plan, and asking before that loses work."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.messages import ask, show_error
from railplan_gui.service.building.builder import ServiceBuilder


class ServiceCommands(QObject):
    def __init__(self, window: QWidget, builder: ServiceBuilder) -> None:
        super().__init__(window)
        self._window, self._builder = window, builder
        tip = tr("Build the timetable from this service plan. Pinned trips stay.")
        text = tr("Rebuild the timetable")
        self.rebuild = action(self, text, self._rebuild, "Ctrl+B", tip=tip)
        builder.consent_needed.connect(self._ask)
        builder.refused.connect(self._show_refusal)
        builder.document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        self.rebuild.setEnabled(bool(self._builder.document.case.service.bands))

    def _rebuild(self) -> None:
        commit_typing()
        self._builder.rebuild()

    def _ask(self, loss: str) -> None:
        builder = self._builder
        question = tr("Rebuilding replaces the timetable. Only pinned trips stay as they are.")
        choices = [tr("Rebuild")]
        if builder.pending and builder.pending.follows_edit:
            choices.append(tr("Keep the timetable"))
        answer = ask(self._window, f"{loss}\n\n{question}", choices)
        {0: builder.apply, 1: builder.keep_timetable, None: builder.cancel}[answer]()

    def _show_refusal(self, reason: str) -> None:
        show_error(self._window, reason)
