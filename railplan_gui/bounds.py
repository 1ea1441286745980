"""The proven lower bounds found so far. Each holds for as long as its scenario is unchanged."""

from collections import deque
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.model.scenario import Scenario
from engine.search.solution import Solution, gap_sentence

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_MOST_KEPT = 50


class Bound(NamedTuple):
    scenario: Scenario
    objective: float
    covers_search: bool

    @classmethod
    def of(cls, solution: Solution) -> "Bound":
        return cls(solution.evaluation.scenario, solution.lower_bound, solution.bound_covers_search)

    def sentence(self, evaluation: "Evaluation") -> str:
        return gap_sentence(evaluation, self.objective, self.covers_search)


class Bounds(QObject):
    added = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._known: deque[Bound] = deque(maxlen=_MOST_KEPT)

    def add(self, bound: Bound) -> None:
        self._known.appendleft(bound)
        self.added.emit()

    def of(self, scenario: Scenario) -> Bound | None:
        return next((bound for bound in self._known if bound.scenario == scenario), None)
