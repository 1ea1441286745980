"""Starting and stopping searches and studies."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.icons import icon
from railplan_gui.appearance.messages import ask, show_error, show_notice
from railplan_gui.jobs import run_job
from railplan_gui.project.workspace import Workspace
from railplan_gui.service.building.attempts import BuildAttempt
from railplan_gui.service.wording import loss_warning

if TYPE_CHECKING:
    from railplan_gui.study.dialog import StudyDialog


class SearchCommands(QObject):
    planned = Signal()  # A search or a study has put a new plan on screen.

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace, self._optimiser = window, workspace, workspace.optimiser
        self._study: StudyDialog | None = None
        tip = tr("Find the trips, times and duties of lowest cost")
        self.optimise = action(self, tr("&Optimise"), self._optimise, "F5", tip=tip)
        self.optimise.setIcon(icon("optimise", QPalette.ColorRole.HighlightedText))
        self.optimise.setIconVisibleInMenu(False)
        tip = tr("Find the service plan of lowest cost")
        self.optimise_service = action(self, tr("Optimise"), self._optimise_service, tip=tip)
        tip = tr("Keep the pinned trips exactly as they are, and plan the others anew")
        text = tr("Re-optimise around &pinned trips")
        self.reoptimise = action(self, text, self._reoptimise, "Ctrl+F5", tip=tip)
        tip = tr(
            "Keep this timetable's first and last trains, use no more units and no more train-km, "
            "and put the best plan in a new scenario"
        )
        self.improve = action(self, tr("&Improve on today"), self._improve, tip=tip)
        tip = tr(
            "Keep this timetable's first and last trains, use no more units, and find the fewest "
            "train-km with no more waiting and no more passengers left behind"
        )
        text = tr("Match today with &fewest train-km")
        self.fewest_km = action(self, text, self._match_with_fewest_km, tip=tip)
        tip = tr("Stop, and keep the best plan so far")
        self.stop = action(self, tr("&Stop"), self._optimiser.stop, "Shift+F5", "stop", tip)
        tip = tr("Optimise for a range of values of one setting, and compare the plans")
        self.study = action(self, tr("S&tudy…"), self._open_study, "F6", "study", tip)
        self._optimiser.planned.connect(self.planned)
        self._optimiser.refused.connect(self._show_refusal)
        self._optimiser.unimproved.connect(self._show_unimproved)
        self._optimiser.state_changed.connect(self._enable)
        workspace.document.changed.connect(self._enable)
        workspace.status_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        workspace, running = self._workspace, self._optimiser.running
        self.optimise.setEnabled(workspace.is_open and not running)
        for entry in (self.reoptimise, self.improve, self.fewest_km):
            entry.setEnabled(len(workspace.document.timetable) > 0 and not running)
        self.stop.setEnabled(running and not self._optimiser.stopping)
        self.study.setEnabled(workspace.is_open)

    def _optimise(self) -> None:
        self._after_checks(self._ask_and_start)

    def _reoptimise(self) -> None:
        self._after_checks(partial(self._ask_and_start, keep_pinned=True))

    def _improve(self) -> None:
        commit_typing()
        self._optimiser.improve()

    def _match_with_fewest_km(self) -> None:
        commit_typing()
        self._optimiser.improve(fewest_km=True)

    def _optimise_service(self) -> None:
        document = self._workspace.document
        options = replace(document.case.options, method="anneal", headways="pattern")
        document.edit(tr("Change the kind of headways"), options=options)
        self.optimise.trigger()

    def _after_checks(self, then: Callable[[], None]) -> None:
        """First find out whether the timetable was changed by hand, which can take a build."""
        commit_typing()
        builder, case = self._workspace.builder, self._workspace.document.case
        checks = builder.history.checks_needed(case)
        if not (checks and _finds_service_plan(case)):
            then()
            return

        def checked(attempts: list[BuildAttempt]) -> None:
            builder.history.note_attempts(attempts)
            then()

        title = tr("Looking for changes made by hand…")
        run_job(self._window, title, builder.work_for(checks), checked)

    def _ask_and_start(self, *, keep_pinned: bool = False) -> None:
        case, history = self._workspace.document.case, self._workspace.builder.history
        lines, choices, keep = [], [tr("Optimise")], tr("Keep the pinned trips")
        if _finds_service_plan(case) and (loss := loss_warning(case, history.status(case))):
            lines += [loss, tr("Optimising replaces the timetable. Only pinned trips can stay.")]
        if not keep_pinned and (pinned := sum(trip.pinned for trip in case.timetable)):
            lines.append(tr("Pinned trips: {count}. Keep them exactly as they are?", count=pinned))
            choices = [keep, tr("Plan all trips anew")]
        answer = ask(self._window, "\n\n".join(lines), choices) if lines else 0
        if answer is not None:
            self._optimiser.start(keep_pinned=keep_pinned or choices[answer] == keep)

    def _show_unimproved(self, text: str) -> None:
        show_notice(self._window, text)

    def _show_refusal(self, reason: str) -> None:
        text = tr(
            "No plan can be made for “{name}” as it stands.\n\n{reason}",
            name=self._optimiser.case.name,
            reason=reason,
        )
        show_error(self._window, text)

    def study_margin(self) -> None:
        self._open_study().vary("run_margin")

    def _open_study(self) -> "StudyDialog":
        from railplan_gui.study.dialog import StudyDialog

        commit_typing()
        if self._study is None:
            self._study = study = StudyDialog(self._window, self._workspace)
            study.plan_opened.connect(self.planned)
        self._study.show()
        self._study.raise_()
        self._study.activateWindow()
        return self._study


def _finds_service_plan(case: Case) -> bool:
    return case.options.headways == "pattern" and case.options.method != "paper"
