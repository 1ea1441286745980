"""The actions on the plan that the window's menus and tool bar offer."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.model.project import Case
from engine.text import tr
from railplan_gui.controls import action
from railplan_gui.document import Document
from railplan_gui.jobs import run_job
from railplan_gui.messages import show_error
from railplan_gui.views.just_moved import JustMoved
from railplan_gui.views.trip_actions import TripActions

if TYPE_CHECKING:
    from engine.edits.rebuild import Outcome

Report = Callable[[float], None]
ShouldStop = Callable[[], bool]


class PlanActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        self._just_moved = JustMoved(document, self)
        self._busy = False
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
        evaluation = None if self._busy else self._document.evaluation
        self.repair.setEnabled(bool(evaluation and evaluation.conflicts))
        self.rebuild_duties.setEnabled(evaluation is not None)

    def _repair(self) -> None:
        self._run(tr("Repair"), partial(_repaired, self._just_moved.trips), releases=True)

    def _rebuild(self) -> None:
        self._run(tr("Rebuild duties"), _rebuilt, releases=False)

    def _run(
        self, title: str, work: Callable[[Case, Report, ShouldStop], "Outcome"], *, releases: bool
    ) -> None:
        case = self._document.case
        done = partial(self._apply, title, case, releases)
        run_job(self._widget, title, partial(work, case), done).finished.connect(self._rest)
        self._busy = True
        self._enable()

    def _rest(self) -> None:
        self._busy = False
        self._enable()

    def _apply(self, title: str, case: Case, releases: bool, outcome: "Outcome") -> None:
        document = self._document
        if document.scenario is not case.scenario or document.timetable is not case.timetable:
            document.announced.emit(tr("The plan was edited meanwhile, so nothing was changed."))
            return
        document.edit(title, timetable=outcome.timetable)
        if releases:
            self._just_moved.forget()
        document.announced.emit(outcome.report)
        if outcome.trouble:
            show_error(self._widget, f"{outcome.report}\n\n{outcome.trouble}")


# These import on the worker's thread: SciPy and numba are slow to load.
def _repaired(keep: frozenset[str], case: Case, report: Report, stop: ShouldStop) -> "Outcome":
    from engine.edits.repair.repair import repair

    return repair(case.scenario, case.timetable, keep, progress=report, should_stop=stop)


def _rebuilt(case: Case, report: Report, stop: ShouldStop) -> "Outcome":
    from engine.edits.rebuild import rebuild_duties

    return rebuild_duties(case.scenario, case.timetable)
