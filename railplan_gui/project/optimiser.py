"""One search at a time in the background, and putting its plan into the project."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from engine.errors import RailplanError
from engine.improvement.outcome import Improvement
from engine.model.project import Case, Project
from engine.numbering.new_plan import numbered_plan
from engine.search.solution import Progress, Solution
from engine.text import tr
from railplan_gui.jobs import Job
from railplan_gui.project.bounds import KnownBounds
from railplan_gui.project.cases import with_case_added
from railplan_gui.project.document import Document
from railplan_gui.project.improving import with_improvement
from railplan_gui.project.warm_up import WarmUp

_Outcome = Solution | Improvement | None


class Optimiser(QObject):
    """The search works on the scenario as it was at the start, so the user is free to edit."""

    state_changed = Signal()
    progressed = Signal()
    planned = Signal()  # A new plan is in the current scenario.
    built = Signal(Case)  # With a service plan and its timetable. Before it is in the project.
    refused = Signal(str)
    improved = Signal(str)  # The current scenario is new, and improves on the one of this name.
    unimproved = Signal(str)  # With what to tell the user.

    def __init__(self, document: Document, warm_up: WarmUp, bounds: KnownBounds) -> None:
        super().__init__(document)
        self.history: list[Progress] = []
        self.solution: Solution | None = None
        self.refusal = ""
        self._document, self._warm_up, self._bounds = document, warm_up, bounds
        self._job: Job | None = None
        self._started_from = document.project
        self._fewest_km = False
        document.opened.connect(self.abandon)

    @property
    def running(self) -> bool:
        return self._job is not None

    @property
    def stopping(self) -> bool:
        return self._job is not None and self._job.stopping

    @property
    def case(self) -> Case:
        """What the latest search started from."""
        return self._started_from.case

    def start(self, *, keep_pinned: bool = False) -> None:
        def search(case: Case, **shared: Any) -> Solution:
            from engine.search.solver import solve

            start = case.timetable if keep_pinned else None
            return solve(case.scenario, case.options, start=start, **shared)

        self._begin(search)

    def improve(self, *, fewest_km: bool = False) -> None:
        """Take the timetable on screen as today's. The better plan goes into a new scenario."""

        def search(case: Case, **shared: Any) -> Improvement:
            from engine.improvement.search import solve_like

            today = case.timetable
            return solve_like(case.scenario, today, case.options, fewest_km=fewest_km, **shared)

        if not self.running:
            self._fewest_km = fewest_km
            self._begin(search)

    def _begin(self, search: Callable[..., _Outcome]) -> None:
        if self.running:
            return
        self._started_from = self._document.project
        self.history, self.solution, self.refusal = [], None, ""
        case, warm_up = self.case, self._warm_up

        def work(report: Callable[[Progress], None], stop: Callable[[], bool]) -> _Outcome:
            case.scenario.require_complete()
            if not warm_up.wait(stop):
                return None
            return search(case, progress=report, should_stop=stop, service=case.service)

        self._job = Job(work)
        self._job.reported.connect(self._record)
        self._job.succeeded.connect(self._succeed)
        self._job.failed.connect(self._fail)
        self._job.begin()
        self.state_changed.emit()

    def stop(self) -> None:
        """End early with the best plan so far."""
        if self._job:
            self._job.stop()
            self.state_changed.emit()

    def abandon(self) -> None:
        """End early, and forget the search."""
        self.stop()
        self._job, self.history, self.solution, self.refusal = None, [], None, ""
        self.state_changed.emit()

    def _record(self, progress: Progress) -> None:
        if self._job and self.sender() is self._job:
            self.history.append(progress)
            self.progressed.emit()

    def _succeed(self, solution: _Outcome) -> None:
        if self.sender() is not self._job:
            return
        self._job = None
        if isinstance(solution, Improvement):
            self._keep_improvement(solution)
            return
        self.solution = solution
        if solution:
            self.history = list(solution.statistics.history) or self.history
            if not solution.cancelled:  # A proof that was cut short says next to nothing.
                self._bounds.add(solution.evaluation.scenario, solution.bounds)
            self._keep(solution)
        self.state_changed.emit()

    def _fail(self, error: Exception) -> None:
        if self.sender() is not self._job:
            return
        stopped, self._job = self.stopping, None
        self.refusal = str(error) if isinstance(error, RailplanError) else ""
        self.state_changed.emit()
        if not self.refusal:
            raise error
        if not stopped:
            self.refused.emit(self.refusal)

    def _keep(self, solution: Solution) -> None:
        document, figures = self._document, solution.evaluation.figures
        project, position = document.project, _unchanged(self._started_from, document.project)
        service = solution.service or self.case.service
        timetable, note = numbered_plan(self.case, solution.timetable)
        found = replace(self.case, timetable=timetable, service=service)
        if solution.service:
            self.built.emit(found)
        if position is None:
            name = tr("{name} (optimised)", name=self.case.name)
            case = replace(found, name=name)
            project = replace(with_case_added(project, case), current=project.current)
            text = tr(
                "The scenario changed during the search, so its plan is in a new one, “{name}”.",
                name=project.cases[-1].name,
            )
        else:
            case = replace(project.cases[position], timetable=found.timetable, service=service)
            project = project.with_case(case, position)
            text = tr(
                "“{name}” has a new plan without conflicts: {trips:,} trips, {units:,} units.",
                name=case.name,
                trips=figures.trips,
                units=figures.units,
            )
            if project == document.project:
                text = tr("The search ended with the plan that you already have.")
        document.edit_project(tr("Optimise"), project, new_plan=True)
        document.announced.emit(f"{text} {note}".strip())
        if position == project.current:
            self.planned.emit()

    def _keep_improvement(self, found: Improvement) -> None:
        document, text = self._document, "\n\n".join([found.sentence, *found.notes])
        self.state_changed.emit()
        if not found.new:
            self.unimproved.emit(text)
            return
        position = _unchanged(self._started_from, document.project)
        project, today = with_improvement(
            document.project, position, self.case, found, self._fewest_km
        )
        if found.solution.service:
            self.built.emit(project.case)
        document.edit_project(tr("Improve on today"), project)
        self.improved.emit(today)
        document.announced.emit(text)


def _unchanged(before: Project, now: Project) -> int | None:
    """Where the scenario searched is now, if no more than its name or options have changed."""
    names = [case.name for case in now.cases]
    if before.case.name in names:
        position = names.index(before.case.name)
    elif len(names) == len(before.cases):
        position = before.current
    else:
        return None
    old, new = before.case, now.cases[position]
    return position if replace(old, name=new.name, options=new.options) == new else None
