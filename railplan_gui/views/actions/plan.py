"""The actions on the plan that the window's menus and tool bar offer."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.edits.completion.places import Places
from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.controls import action, commit_typing
from railplan_gui.appearance.messages import ask, show_error, show_notice
from railplan_gui.jobs import run_job
from railplan_gui.numbering.dialog import NumberingDialog
from railplan_gui.project.document import Document
from railplan_gui.views.actions import completing
from railplan_gui.views.actions.completing import Report, ShouldStop
from railplan_gui.views.actions.just_moved import JustMoved
from railplan_gui.views.actions.trips import TripActions

if TYPE_CHECKING:
    from engine.edits.timetable.rebuild import Revision

Result = TypeVar("Result")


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
        tip = tr("Link the trips into duties and units again, without changing any time")
        text = tr("Rebuild duties")
        self.rebuild_duties = action(self, text, self._rebuild, "F8", "rebuild", tip)
        tip = tr("Complete the day with the fewest units. No passenger trip changes.")
        self.add_empty_runs = action(self, tr("Add the empty runs…"), self._find_places, tip=tip)
        tip = tr("Relax each rule that this timetable breaks, just far enough to allow it")
        text = tr("Take the rules from the timetable…")
        self.take_rules = action(self, text, self._find_rules, tip=tip)
        tip = tr("Set the scheme by which trains are numbered")
        self.numbers = action(self, tr("Train numbers…"), self._set_numbering, tip=tip)
        self.mending = [self.repair, self.rebuild_duties, self.add_empty_runs, self.take_rules]
        document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        evaluation = None if self._jobs else self._document.evaluation
        self.repair.setEnabled(bool(evaluation and evaluation.conflicts))
        self.rebuild_duties.setEnabled(evaluation is not None)
        self.add_empty_runs.setEnabled(evaluation is not None)
        broken = evaluation.conflict_counts.keys() if evaluation else set()
        self.take_rules.setEnabled(bool(broken - {"circulation"}))

    def _repair(self) -> None:
        self._revise(tr("Repair"), partial(_repaired, self._just_moved.trips), self._after_repair)

    def _rebuild(self) -> None:
        self._revise(tr("Rebuild duties"), _rebuilt)

    def _set_numbering(self) -> None:
        commit_typing()
        NumberingDialog(self._widget, self._document).open()

    def _find_places(self) -> None:
        self._start_job(tr("Add the empty runs"), completing.places_for, self._confirm_places)

    def _confirm_places(self, places: Places) -> None:
        dialog = completing.PlacesDialog(self._widget, self._document.case, places)
        dialog.confirmed.connect(self._complete)
        dialog.open()

    def _complete(self, places: Places) -> None:
        title = tr("Add the empty runs")
        self._start_job(title, partial(completing.completed, places), partial(self._apply, title))

    def _find_rules(self) -> None:
        self._start_job(
            tr("Take the rules from the timetable"), completing.eased, self._confirm_rules
        )

    def _confirm_rules(self, proposal: completing.Proposal) -> None:
        case = self._document.case
        if not proposal.question:
            show_notice(self._widget, proposal.report)
            return
        agreed = ask(self._widget, proposal.question, [tr("Take the rules")]) is not None
        if agreed and self._is_unchanged(case):
            self._apply(tr("Take the rules from the timetable"), proposal)

    def _apply(self, title: str, proposal: completing.Proposal) -> None:
        self._document.edit(title, scenario=proposal.scenario, timetable=proposal.timetable)
        self._document.announced.emit(proposal.report)

    def _revise(
        self,
        title: str,
        work: Callable[[Case, Report, ShouldStop], "Revision"],
        then: Callable[["Revision"], None] | None = None,
    ) -> None:
        def apply(revision: "Revision") -> None:
            self._document.edit(title, renamed=revision.renamed, timetable=revision.timetable)
            self._document.announced.emit(revision.report)
            if then:
                then(revision)

        self._start_job(title, work, apply)

    def _start_job(
        self,
        title: str,
        work: Callable[[Case, Report, ShouldStop], Result],
        then: Callable[[Result], None],
    ) -> None:
        case = self._document.case

        def deliver(result: Result) -> None:
            if self._is_unchanged(case):
                then(result)

        job = run_job(self._widget, title, partial(work, case), deliver)
        self._jobs += 1
        job.succeeded.connect(self._job_ended)
        job.failed.connect(self._job_ended)
        self._enable()

    def _is_unchanged(self, case: Case) -> bool:
        """Whether the plan is still that one. If not, the user is told."""
        document = self._document
        if document.scenario is case.scenario and document.timetable is case.timetable:
            return True
        document.announced.emit(tr("The plan was edited meanwhile, so it was left alone."))
        return False

    def _job_ended(self) -> None:
        self._jobs -= 1
        self._enable()

    def _after_repair(self, revision: "Revision") -> None:
        self._just_moved.forget()
        text = f"{revision.report}\n\n{revision.trouble}"
        if revision.held_back:
            if ask(self._widget, text, [tr("Repair again")]) is not None:
                self._repair()
        elif revision.trouble:
            show_error(self._widget, text)


# These import on the worker's thread: SciPy and numba are slow to load.
def _repaired(keep: frozenset[str], case: Case, report: Report, stop: ShouldStop) -> "Revision":
    from engine.edits.repair.repair import repair

    return repair(
        case.scenario,
        case.timetable,
        keep,
        numbering=case.numbering,
        progress=report,
        should_stop=stop,
    )


def _rebuilt(case: Case, report: Report, stop: ShouldStop) -> "Revision":
    from engine.edits.timetable.rebuild import rebuild_duties

    return rebuild_duties(case.scenario, case.timetable)
