"""The one open project. Every change is an undo command on it, and every view only listens."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.errors import InputError
from engine.model.project import Case, Project
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr
from railplan_gui.project.default_promises import DefaultPromises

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

    def edit(self, text: str, *, merge_key: object = None, **parts: Any) -> None:
        """Replace parts of the current case, such as its `scenario` or `timetable`, as one step.

        Consecutive edits with the same `merge_key` become one step.
        """
        self.edit_project(text, self.project.with_case(replace(self.case, **parts)), merge_key)

    def edit_project(self, text: str, project: Project, merge_key: object = None) -> None:
        project = self.default_promises.updated(self.project, project)
        if project == self.project:
            self.preview(None)
        else:
            self.undo_stack.push(_Change(self, text, project, merge_key))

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

    def show(self, project: Project) -> None:
        """Make `project` the open one, outside the undo history."""
        self.project = project
        self._evaluate(self.timetable)
        selected = self.selection
        self.selection = frozenset(name for name in selected if name in self.timetable.index)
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


class _Change(QUndoCommand):
    """Projects are immutable and share what did not change, so a step keeps both whole."""

    def __init__(self, document: Document, text: str, after: Project, merge_key: object) -> None:
        super().__init__(text)
        self._document, self._merge_key = document, merge_key
        self._before, self._after = document.project, after

    def id(self) -> int:
        return -1 if self._merge_key is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other._merge_key != self._merge_key:
            return False
        if other._before is not self._after:
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document.show(self._after)

    def undo(self) -> None:
        self._document.show(self._before)
