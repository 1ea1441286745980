"""Starting and stopping searches and studies."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDialog, QWidget

from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.icons import icon
from railplan_gui.appearance.messages import ask, show_error
from railplan_gui.project.workspace import Workspace


class SearchCommands(QObject):
    planned = Signal()  # A search or a study has put a new plan on screen.

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace, self._optimiser = window, workspace, workspace.optimiser
        self._study: QDialog | None = None
        tip = tr("Find the trips, times and duties of lowest cost")
        self.optimise = action(self, tr("&Optimise"), self._optimise, "F5", tip=tip)
        self.optimise.setIcon(icon("optimise", QPalette.ColorRole.HighlightedText))
        self.optimise.setIconVisibleInMenu(False)
        tip = tr("Keep the pinned trips exactly as they are, and plan the others anew")
        text = tr("Re-optimise around &pinned trips")
        self.reoptimise = action(self, text, self._reoptimise, "Ctrl+F5", tip=tip)
        tip = tr("Stop, and keep the best plan so far")
        self.stop = action(self, tr("&Stop"), self._optimiser.stop, "Shift+F5", "stop", tip)
        tip = tr("Optimise for a range of values of one parameter, and compare the plans")
        self.study = action(self, tr("S&tudy…"), self._open_study, "F6", "study", tip)
        self._optimiser.planned.connect(self.planned)
        self._optimiser.refused.connect(self._show_refusal)
        self._optimiser.state_changed.connect(self._enable)
        workspace.document.changed.connect(self._enable)
        workspace.status_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        workspace, running = self._workspace, self._optimiser.running
        self.optimise.setEnabled(workspace.is_open and not running)
        self.reoptimise.setEnabled(len(workspace.document.timetable) > 0 and not running)
        self.stop.setEnabled(running and not self._optimiser.stopping)
        self.study.setEnabled(workspace.is_open)

    def _optimise(self) -> None:
        commit_typing()
        answer: int | None = 1
        if pinned := sum(trip.pinned for trip in self._workspace.document.timetable):
            text = tr("Pinned trips: {count}. Keep them exactly as they are?", count=pinned)
            answer = ask(self._window, text, [tr("Keep them"), tr("Start afresh")])
        if answer is not None:
            self._optimiser.start(keep_pinned=answer == 0)

    def _reoptimise(self) -> None:
        commit_typing()
        self._optimiser.start(keep_pinned=True)

    def _show_refusal(self, reason: str) -> None:
        text = tr(
            "No plan can be made for “{name}” as it stands.\n\n{reason}",
            name=self._optimiser.case.name,
            reason=reason,
        )
        show_error(self._window, text)

    def _open_study(self) -> None:
        from railplan_gui.dialogs.study import StudyDialog

        commit_typing()
        if self._study is None:
            self._study = study = StudyDialog(self._window, self._workspace)
            study.plan_opened.connect(self.planned)
        self._study.show()
        self._study.raise_()
        self._study.activateWindow()
