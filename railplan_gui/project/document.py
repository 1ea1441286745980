"""The one open project. Every change is an undo command on it, and every view only listens."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.errors import InputError
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from engine.model.timetable import NameSource, Timetable
from engine.numbering.scheme import numbers_after_edit
from engine.text import tr
from railplan_gui.project.default_promises import DefaultPromises
from railplan_gui.project.selection import Selection, SelectionMemory, same_trains, under_new_names

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


@dataclass(frozen=True)
class Focus:
    """A place that every view should bring into sight. `station` may be empty."""

    start: float
    end: float
    station: str = ""


class Document(QObject):
    changed = Signal()  # The project, or which of its scenarios is the current one.
    evaluated = Signal()  # After `changed`, and at each step of a drag's preview.
    selection_changed = Signal()
    focus_requested = Signal(Focus)
    overlay_changed = Signal()
    announced = Signal(str)  # What an action did, for the user to read.
    opened = Signal()  # Another project has taken this one's place. After `changed`.

    def __init__(
        self, project: Project, parent: QObject | None = None, *, pricing: bool = True
    ) -> None:
        """Without `pricing`, nothing is evaluated or compiled until `start_pricing`."""
        super().__init__(parent)
        self.pricing = pricing
        self.undo_stack = QUndoStack(self)
        self.project = project
        self.default_promises = DefaultPromises()
        self.default_promises.note_opened(project)
        self.selection: frozenset[str] = frozenset()
        # Trips that a tool asks about. Like the selection, they stay the same trains after an edit.
        self.followed: frozenset[str] = frozenset()
        self.overlay: Case | None = None  # Another scenario, drawn under this one's graph.
        # Of the preview while there is one. None if there is no plan; `obstacle` then says why.
        self.evaluation: Evaluation | None = None
        self.obstacle = ""
        self._evaluate(self.timetable)

    @property
    def case(self) -> Case:
        return self.project.case

    @property
    def scenario(self) -> Scenario:
        return self.case.scenario

    @property
    def timetable(self) -> Timetable:
        return self.case.timetable

    @property
    def currency(self) -> str:
        return self.project.currency

    @property
    def previewing(self) -> bool:
        """Whether the plan shown is a step of a drag."""
        return self.evaluation is not None and self.evaluation.timetable is not self.timetable

    def edit(
        self,
        text: str,
        *,
        merge_key: object = None,
        renamed: Mapping[str, str] | None = None,
        new_plan: bool = False,
        **parts: Any,
    ) -> None:
        """Replace parts of the current case, such as its `scenario` or `timetable`, as one step."""
        project = self.project.with_case(replace(self.case, **parts))
        self.edit_project(text, project, merge_key, renamed=renamed, new_plan=new_plan)

    def edit_project(
        self,
        text: str,
        project: Project,
        merge_key: object = None,
        *,
        renamed: Mapping[str, str] | None = None,
        new_plan: bool = False,
    ) -> None:
        """Consecutive edits with the same `merge_key` become one step.

        A trip is the same train as long as it has the same name, but for those `renamed` (old name
        to new), and unless the edit brings a `new_plan`.
        """
        before, renamed = self.project, renamed or {}
        project = self.default_promises.updated(before, project)
        if (project.current, len(project.cases)) == (before.current, len(before.cases)):
            project, renamed = _following_scheme(self.timetable, project, renamed)
        else:
            new_plan = True
        if project == before:
            self.preview(None)
        else:
            self.undo_stack.push(_Change(self, text, _Edit(project, renamed, new_plan), merge_key))

    def preview(self, timetable: Timetable | None) -> None:
        """Show a timetable in every view without changing the project. None ends the preview."""
        self._evaluate(self.timetable if timetable is None else timetable)
        self.evaluated.emit()

    def select(self, trips: Iterable[str]) -> None:
        selection = frozenset(name for name in trips if name in self.timetable.index)
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def set_overlay(self, case: Case | None) -> None:
        self.overlay = case
        self.overlay_changed.emit()

    def start_pricing(self) -> None:
        self.pricing = True
        self.show(self.project)

    def open(self, project: Project) -> None:
        """Start afresh with another project, and no history."""
        self.select(())
        self.set_overlay(None)
        self.undo_stack.clear()
        self.default_promises.note_opened(project)
        self.show(project)
        self.opened.emit()

    def switch_to(self, position: int) -> None:
        """Looking at another scenario is no edit. Undo goes back to the one that was edited."""
        if position != self.project.current:
            self.select(())
            self.show(replace(self.project, current=position))

    def show(self, project: Project, selection: Selection | None = None) -> None:
        """Make `project` the open one, outside the undo history. By default the selection stays."""
        self.project = project
        self._evaluate(self.timetable)
        selected = self.selection
        wanted = selected if selection is None else selection
        self.selection = frozenset(name for name in wanted if name in self.timetable.index)
        self.changed.emit()
        self.evaluated.emit()
        if self.selection != selected:
            self.selection_changed.emit()

    def price(self, scenario: Scenario, timetable: Timetable) -> "tuple[Evaluation | None, str]":
        """The evaluation, or the reason why there is none."""
        if not len(timetable):
            return None, tr(
                "There is no timetable yet. Press Optimise, type a service plan, or import one."
            )
        if not self.pricing:
            return None, tr("Getting ready to show the timetable…")
        from engine.evaluation import evaluate  # Loading numba is slow, so not at start-up.

        try:
            return evaluate(scenario, timetable), ""
        except InputError as error:
            return None, tr(
                "The timetable is kept, but it does not fit the scenario. {reason}",
                reason=error.problems[0].message,
            )

    def _evaluate(self, timetable: Timetable) -> None:
        known = self.evaluation
        if known and known.scenario is self.scenario and known.timetable is timetable:
            return
        self.evaluation, self.obstacle = self.price(self.scenario, timetable)


def _following_scheme(
    before: Timetable, project: Project, renamed: Mapping[str, str]
) -> tuple[Project, dict[str, str]]:
    """The edited project with its trips numbered by its scheme, and all the trips renamed."""
    case = project.case
    numbers = numbers_after_edit(case.scenario, before, case.timetable, case.numbering)
    if numbers:
        timetable = case.timetable.renamed(numbers, NameSource.AUTOMATIC)
        project = project.with_case(replace(case, timetable=timetable))
    edited = {name: renamed.get(name, name) for name in before.index}
    final = {name: numbers.get(now, now) for name, now in edited.items()}
    return project, {name: now for name, now in final.items() if name != now}


class _Edit(NamedTuple):
    """The project that an edit leads to. The rest is as for `Document.edit_project`."""

    project: Project
    renamed: Mapping[str, str]
    new_plan: bool


class _Change(QUndoCommand):
    """Projects are immutable and share what did not change, so a step keeps both whole."""

    def __init__(self, document: Document, text: str, step: _Edit, merge_key: object) -> None:
        super().__init__(text)
        self._document, self._merge_key = document, merge_key
        self._before, (self._after, self._renamed, self._new_plan) = document.project, step
        self._memories = SelectionMemory(), SelectionMemory()  # Of the selected and the followed.

    def id(self) -> int:
        return -1 if self._merge_key is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other._merge_key != self._merge_key:
            return False
        if other._before is not self._after or self._renamed or other._renamed:
            return False
        self._after = other._after
        self._memories = (
            (SelectionMemory(), SelectionMemory()) if self._new_plan else other._memories
        )
        self._new_plan |= other._new_plan
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._go(self._before, self._after, self._renamed)

    def undo(self) -> None:
        self._go(self._after, self._before, {new: old for old, new in self._renamed.items()})

    def _go(self, start: Project, end: Project, renamed: Mapping[str, str]) -> None:
        document, old = self._document, start.case.timetable

        def carried_over(trips: Selection, memory: SelectionMemory) -> Selection:
            # The user may have gone to another scenario since, and selected trains there.
            trips = same_trains(trips, document.timetable, old)
            if self._new_plan:
                return memory.across(trips, old, end.case.timetable)
            return under_new_names(trips, renamed)

        of_selected, of_followed = self._memories
        document.followed = carried_over(document.followed, of_followed)
        document.show(end, carried_over(document.selection, of_selected))
