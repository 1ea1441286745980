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
from railplan_gui.service.building.attempts import BuildAttempt, BuildRequest, attempt
from railplan_gui.service.building.history import BuildHistory
from railplan_gui.service.wording import loss_warning

if TYPE_CHECKING:
    from engine.simulation.cost import Figures


class PendingRebuild(NamedTuple):
    """A timetable that is still to be built for `case`.

    It joins the undo step with this `title` and `merge_key`. Unless it `follows_edit`, the user
    asked for it by the Rebuild command. If the service plan cannot run, `others` are tried in turn.
    """

    title: str
    merge_key: object
    case: Case
    follows_edit: bool
    others: tuple[ServicePlan, ...] = ()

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
    refused = Signal(str)  # Why a rebuild that the user asked for cannot run.

    def __init__(self, document: Document, warm_up: WarmUp) -> None:
        super().__init__(document)
        self.document, self.warm_up = document, warm_up
        self.history = BuildHistory()
        self.pending: PendingRebuild | None = None
        self.replaced: Replaced | None = None
        self._job: Job | None = None
        self._kept: Timetable | None = None  # The user chose to keep it, whatever is edited.
        self._seen = document.case
        document.changed.connect(self._follow_document)
        document.opened.connect(self._start_afresh)
        self._start_afresh()

    @property
    def outcome(self) -> BuildAttempt | None:
        """The build of the service plan on screen, or None while that is still being worked out."""
        case = self.document.case
        if self.pending or self.history.checks_needed(case):
            return None
        return self.history.attempt(BuildRequest.of(case))

    def edit(self, title: str, service: ServicePlan, *, repeats: bool = False) -> None:
        """An edit that `repeats` the last one joins its undo step, if that is still being built."""
        document, pending = self.document, self.pending
        if service == document.case.service:
            return
        rebuilds = pending is not None or unlocked(service) != unlocked(document.case.service)
        key = pending.merge_key if pending and repeats and pending.title == title else object()
        if rebuilds and service.bands and document.timetable is not self._kept:
            case = replace(document.case, service=service)
            self.pending = PendingRebuild(title, key, case, follows_edit=True)
        document.edit(title, merge_key=key, service=service)
        if self.pending:
            self._begin()

    def start_with(self, title: str, services: Sequence[ServicePlan]) -> None:
        """Take the first of the plans that can run, as one edit. If none can, the very first."""
        self.edit(title, services[0])
        if self.pending and len(services) > 1:
            self.pending = self.pending._replace(others=(*services[1:], services[0]))

    def rebuild(self) -> None:
        if not self.pending:
            title = tr("Rebuild the timetable")
            self.pending = PendingRebuild(title, object(), self.document.case, follows_edit=False)
            self._begin()

    def check(self) -> None:
        """Find the `outcome` without changing the project."""
        if self.document.case.service.bands and not (self._job or self.pending or self.outcome):
            self._begin()

    def note_built(self, case: Case) -> None:
        """Record that the timetable of `case` is what its service plan gives."""
        self.history.note_built(case)

    def work_for(self, requests: list[BuildRequest]) -> Work[list[BuildAttempt]]:
        new = [request for request in requests if not self.history.attempt(request)]
        return partial(_attempts, self.warm_up, new)

    def apply(self) -> None:
        pending, document, self.pending = self.pending, self.document, None
        built = pending and self.history.attempt(BuildRequest.of(pending.case))
        if pending and built and built.timetable:
            before = document.evaluation
            timetable, note = numbered_plan(document.case, built.timetable)
            self.replaced = Replaced(before.figures, timetable) if before else None
            self.note_built(replace(pending.case, timetable=timetable))
            document.edit(
                pending.title, merge_key=pending.merge_key, new_plan=True, timetable=timetable
            )
            if note:
                document.announced.emit(note)
        self.state_changed.emit()

    def keep_timetable(self) -> None:
        """Keep the edit but not its timetable. Further edits then ask nothing."""
        self.pending, self._kept = None, self.document.timetable
        self.state_changed.emit()

    def cancel(self) -> None:
        pending, stack, self.pending = self.pending, self.document.undo_stack, None
        if pending and pending.follows_edit and self.document.case == pending.case:
            stack.undo()
        self.state_changed.emit()

    def abandon(self) -> None:
        if self._job:
            self._job.stop()
        self._job = self.pending = None

    def _begin(self) -> None:
        if not self._job:
            case = self.document.case
            checks = self.history.checks_needed(case)
            self._job = Job(self.work_for([BuildRequest.of(case), *checks]))
            self._job.succeeded.connect(self._succeed)
            self._job.failed.connect(self._fail)
            self._job.begin()
        self.state_changed.emit()

    def _succeed(self, attempts: list[BuildAttempt]) -> None:
        job = self._job
        if job is None or self.sender() is not job:
            return
        self._job, case = None, self.document.case
        if job.stopping:
            self.pending = None
            return
        self.history.note_attempts(attempts)
        built = self.history.attempt(BuildRequest.of(case))
        if not self.pending:
            self.state_changed.emit()
        elif not built or self.history.checks_needed(case):
            self._begin()  # It was edited again meanwhile.
        elif built.refusal and self.pending.others:
            self._try_another(self.pending)
        elif built.timetable and (loss := loss_warning(case, self.history.status(case))):
            self.consent_needed.emit(loss)
        else:
            was_asked_for = not self.pending.follows_edit
            self.apply()
            if built.refusal and was_asked_for:
                self.refused.emit(str(built.refusal))

    def _try_another(self, pending: PendingRebuild) -> None:
        case = replace(pending.case, service=pending.others[0])
        self.pending = pending._replace(case=case, others=pending.others[1:])
        self.document.edit(pending.title, merge_key=pending.merge_key, service=case.service)
        self._begin()

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._job:
            self._job = self.pending = None
        raise error

    def _follow_document(self) -> None:
        before, case = self._seen, self.document.case
        self._seen = case
        if (case.timetable, case.service) != (before.timetable, before.service):
            self.history.note_seen(case, before)
        if self.pending and not self.pending.applies_to(case):
            self.pending = None

    def _start_afresh(self) -> None:
        self.abandon()
        self.history, self.replaced, self._kept = BuildHistory(), None, None
        for case in self.document.project.cases:
            self.history.note_seen(case)
        self.state_changed.emit()


def _attempts(
    warm_up: WarmUp, requests: list[BuildRequest], report: object, should_stop: Callable[[], bool]
) -> list[BuildAttempt]:
    attempts: list[BuildAttempt] = []
    for request in requests:
        if not warm_up.wait(should_stop) or should_stop():
            break
        if all(made.key != request.key for made in attempts):
            attempts.append(attempt(request))
    return attempts
