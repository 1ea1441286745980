"""The proven lower bounds found so far. Each holds for as long as its scenario is unchanged."""

import math
from collections import deque
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.model.scenario import Scenario
from engine.search.solution import Solution
from engine.text import tr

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
        """How near the best a plan without conflicts is. Rounded up, so that it stays true."""
        figures, stations = evaluation.figures, len(self.scenario.stations)
        saving = max(0.0, figures.objective - self.objective)
        gap = min(1.0, saving / figures.controllable_cost) if figures.controllable_cost > 0 else 0
        percent = math.ceil(round(gap * 1000, 6)) / 10
        if self.covers_search and all(len(t.stations) == stations for t in evaluation.timetable):
            return tr("No plan can be more than {percent:.1f}% better.", percent=percent)
        return tr(
            "No plan of full-length trips can be more than {percent:.1f}% better. "
            "The proof does not cover short turns.",
            percent=percent,
        )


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
