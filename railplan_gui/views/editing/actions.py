"""The actions on the plan that the window's menus and tool bar offer."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.appearance.messages import ask, show_error
from railplan_gui.jobs import run_job
from railplan_gui.project.document import Document
from railplan_gui.views.editing.just_moved import JustMoved
from railplan_gui.views.editing.trip_actions import TripActions

if TYPE_CHECKING:
    from engine.edits.rebuild import Revision

Report = Callable[[float], None]
ShouldStop = Callable[[], bool]


class PlanActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        self._just_moved = JustMoved(document, self)
        self._jobs = 0
        self.editing = TripActions(document, parent).all
        tip = tr(
            "Clear the conflicts with the smallest shifts, keeping pinned trips and the one just "
            "moved"
        )
        self.repair = action(self, tr("Repair"), self._repair, "F7", "repair", tip)
        tip = tr("Work out turns, duties and units anew for these times")
        text = tr("Rebuild duties")
        self.rebuild_duties = action(self, text, self._rebuild, "F8", "rebuild", tip)
        self.mending = [self.repair, self.rebuild_duties]
        document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        evaluation = None if self._jobs else self._document.evaluation
        self.repair.setEnabled(bool(evaluation and evaluation.conflicts))
        self.rebuild_duties.setEnabled(evaluation is not None)

    def _repair(self) -> None:
        self._run(tr("Repair"), partial(_repaired, self._just_moved.trips), self._after_repair)

    def _rebuild(self) -> None:
        self._run(tr("Rebuild duties"), _rebuilt)

    def _run(
        self,
        title: str,
        work: Callable[[Case, Report, ShouldStop], "Revision"],
        then: Callable[["Revision"], None] | None = None,
    ) -> None:
        document, case = self._document, self._document.case

        def apply(outcome: "Revision") -> None:
            if document.scenario is not case.scenario or document.timetable is not case.timetable:
                document.announced.emit(tr("The plan was edited meanwhile, so it was left alone."))
                return
            document.edit(title, timetable=outcome.timetable)
            document.announced.emit(outcome.report)
            if then:
                then(outcome)

        job = run_job(self._widget, title, partial(work, case), apply)
        self._jobs += 1
        job.succeeded.connect(self._job_ended)
        job.failed.connect(self._job_ended)
        self._enable()

    def _job_ended(self) -> None:
        self._jobs -= 1
        self._enable()

    def _after_repair(self, outcome: "Revision") -> None:
        self._just_moved.forget()
        text = f"{outcome.report}\n\n{outcome.trouble}"
        if outcome.held_back:
            if ask(self._widget, text, [tr("Repair again")]) is not None:
                self._repair()
        elif outcome.trouble:
            show_error(self._widget, text)


# These import on the worker's thread: SciPy and numba are slow to load.
def _repaired(keep: frozenset[str], case: Case, report: Report, stop: ShouldStop) -> "Revision":
    from engine.edits.repair.repair import repair

    return repair(case.scenario, case.timetable, keep, progress=report, should_stop=stop)


def _rebuilt(case: Case, report: Report, stop: ShouldStop) -> "Revision":
    from engine.edits.rebuild import rebuild_duties

    return rebuild_duties(case.scenario, case.timetable)
