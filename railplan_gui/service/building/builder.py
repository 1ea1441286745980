"""Building the timetable in the background after each edit to the service plan."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.edits.service.bands import unlocked
from engine.model.project import Case
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.numbering.new_plan import numbered_plan
from engine.text import tr
from railplan_gui.jobs import Job, Work
from railplan_gui.project.document import Document
from railplan_gui.project.warm_up import WarmUp
from railplan_gui.service.building.attempts import Attempt, Request, attempt
from railplan_gui.service.building.origins import Origins
from railplan_gui.service.wording import loss_warning

if TYPE_CHECKING:
    from engine.simulation.cost import Figures


class Rebuild(NamedTuple):
    """One that is due for `case`. Its timetable joins the undo step that has this `merge_key`."""

    title: str
    merge_key: object
    case: Case
    follows_edit: bool
    others: tuple[ServicePlan, ...] = ()  # To try in turn in its place, if it cannot run.

    def applies_to(self, case: Case) -> bool:
        mine = self.case
        parts = (case.name, case.service, case.scenario, case.timetable)
        return parts == (mine.name, mine.service, mine.scenario, mine.timetable)


class Replaced(NamedTuple):
    """The figures of the plan that gave way to `timetable`."""

    figures: "Figures"
    timetable: Timetable


class ServiceBuilder(QObject):
    """An edit is in the project at once, whether it can run or not. Its timetable follows."""

    state_changed = Signal()
    # What a rebuild would discard. Answer with `apply`, `keep_timetable` or `cancel`.
    consent_needed = Signal(str)
    refused = Signal(str)  # Why a rebuild that was asked for by name cannot run.

    def __init__(self, document: Document, warm_up: WarmUp) -> None:
        super().__init__(document)
        self.document, self.warm_up = document, warm_up
        self.origins = Origins()
        self.due: Rebuild | None = None
        self.replaced: Replaced | None = None
        self._job: Job | None = None
        self._kept: Timetable | None = None
        self._seen = document.case
        document.changed.connect(self._follow_document)
        document.opened.connect(self._start_afresh)
        self._start_afresh()

    @property
    def outcome(self) -> Attempt | None:
        """Of the service plan on screen, once all about it and its timetable is known."""
        case = self.document.case
        if self.due or self.origins.checks_due(case):
            return None
        return self.origins.attempt(Request.of(case))

    def edit(self, title: str, service: ServicePlan, *, repeats: bool = False) -> None:
        """An edit that `repeats` joins the step of its like while that is still being built."""
        document, due = self.document, self.due
        if service == document.case.service:
            return
        rebuilds = due is not None or unlocked(service) != unlocked(document.case.service)
        key = due.merge_key if due and repeats and due.title == title else object()
        if rebuilds and service.bands and document.timetable is not self._kept:
            self.due = Rebuild(title, key, replace(document.case, service=service), True)
        document.edit(title, merge_key=key, service=service)
        if self.due:
            self._begin()

    def start_with(self, title: str, services: Sequence[ServicePlan]) -> None:
        """The first of them that can run, as one edit. If none can, the very first."""
        self.edit(title, services[0])
        if self.due and len(services) > 1:
            self.due = self.due._replace(others=(*services[1:], services[0]))

    def rebuild(self) -> None:
        if not self.due:
            title = tr("Rebuild from the service plan")
            self.due = Rebuild(title, object(), self.document.case, follows_edit=False)
            self._begin()

    def check(self) -> None:
        """Find the `outcome` without changing the project."""
        if self.document.case.service.bands and not (self._job or self.due or self.outcome):
            self._begin()

    def note_built(self, case: Case) -> None:
        """Its timetable is what its service plan gives."""
        self.origins.note_built(case)

    def work_for(self, requests: list[Request]) -> Work[list[Attempt]]:
        new = [request for request in requests if not self.origins.attempt(request)]
        return partial(_attempts, self.warm_up, new)

    def apply(self) -> None:
        due, document, self.due = self.due, self.document, None
        built = due and self.origins.attempt(Request.of(due.case))
        if due and built and built.timetable:
            before = document.evaluation
            timetable, note = numbered_plan(document.case, built.timetable)
            self.replaced = Replaced(before.figures, timetable) if before else None
            self.note_built(replace(due.case, timetable=timetable))
            document.edit(due.title, merge_key=due.merge_key, new_plan=True, timetable=timetable)
            if note:
                document.announced.emit(note)
        self.state_changed.emit()

    def keep_timetable(self) -> None:
        """Further edits then leave it alone too, and ask nothing."""
        self.due, self._kept = None, self.document.timetable
        self.state_changed.emit()

    def cancel(self) -> None:
        due, stack, self.due = self.due, self.document.undo_stack, None
        if due and due.follows_edit and self.document.case == due.case:
            stack.undo()
        self.state_changed.emit()

    def abandon(self) -> None:
        if self._job:
            self._job.stop()
        self._job = self.due = None

    def _begin(self) -> None:
        if not self._job:
            case = self.document.case
            checks = self.origins.checks_due(case)
            self._job = Job(self.work_for([Request.of(case), *checks]))
            self._job.succeeded.connect(self._succeed)
            self._job.failed.connect(self._fail)
            self._job.begin()
        self.state_changed.emit()

    def _succeed(self, attempts: list[Attempt]) -> None:
        job = self._job
        if job is None or self.sender() is not job:
            return
        self._job, case = None, self.document.case
        if job.stopping:
            self.due = None
            return
        self.origins.note_attempts(attempts)
        built = self.origins.attempt(Request.of(case))
        if not self.due:
            self.state_changed.emit()
        elif not built or self.origins.checks_due(case):
            self._begin()  # It was edited again meanwhile.
        elif built.refusal and self.due.others:
            self._try_another(self.due)
        elif built.timetable and (loss := loss_warning(case, self.origins.standing(case))):
            self.consent_needed.emit(loss)
        else:
            by_name = not self.due.follows_edit
            self.apply()
            if built.refusal and by_name:
                self.refused.emit(str(built.refusal))

    def _try_another(self, due: Rebuild) -> None:
        case = replace(due.case, service=due.others[0])
        self.due = due._replace(case=case, others=due.others[1:])
        self.document.edit(due.title, merge_key=due.merge_key, service=case.service)
        self._begin()

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._job:
            self._job = self.due = None
        raise error

    def _follow_document(self) -> None:
        before, case = self._seen, self.document.case
        self._seen = case
        if (case.timetable, case.service) != (before.timetable, before.service):
            self.origins.note_seen(case, before)
        if self.due and not self.due.applies_to(case):
            self.due = None

    def _start_afresh(self) -> None:
        self.abandon()
        self.origins, self.replaced, self._kept = Origins(), None, None
        for case in self.document.project.cases:
            self.origins.note_seen(case)
        self.state_changed.emit()


def _attempts(
    warm_up: WarmUp, requests: list[Request], report: object, should_stop: Callable[[], bool]
) -> list[Attempt]:
    attempts: list[Attempt] = []
    for request in requests:
        if not warm_up.wait(should_stop) or should_stop():
            break
        if all(made.key != request.key for made in attempts):
            attempts.append(attempt(request))
    return attempts
