"""What a search reports while it runs and when it ends."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.model.timetable import Timetable
from engine.text import tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


@dataclass(frozen=True)
class Progress:
    """Costs are controllable costs. `best` is infinite until a plan without conflicts is found."""

    fraction: float
    moves: int
    temperature: float
    current: float
    best: float


@dataclass(frozen=True)
class Statistics:
    """`added` and `removed` count the moves tried that add or remove trips."""

    moves: int
    accepted: int
    added: int
    removed: int
    seconds: float
    history: tuple[Progress, ...]


@dataclass(frozen=True)
class Solution:
    """A plan without conflicts.

    No plan of full-length trips has an objective below `lower_bound`. `bound_covers_search` is
    false if this search could also use short trips, which may beat that bound.
    """

    evaluation: "Evaluation"
    lower_bound: float
    bound_covers_search: bool
    statistics: Statistics
    cancelled: bool

    @property
    def timetable(self) -> Timetable:
        return self.evaluation.timetable

    @property
    def gap(self) -> float:
        """The most that a plan covered by the bound could save, as a share of controllable cost."""
        return _gap(self.evaluation, self.lower_bound)


def gap_sentence(evaluation: "Evaluation", lower_bound: float, covers_search: bool) -> str:
    """How near the best a plan without conflicts is. Rounded up, so that it stays true."""
    percent = math.ceil(round(_gap(evaluation, lower_bound) * 1000, 6)) / 10
    stations = len(evaluation.scenario.stations)
    if covers_search and all(len(trip.stations) == stations for trip in evaluation.timetable):
        return tr("No plan can be more than {percent:.1f}% better.", percent=percent)
    return tr(
        "No plan of full-length trips can be more than {percent:.1f}% better. "
        "The proof does not cover short turns.",
        percent=percent,
    )


def _gap(evaluation: "Evaluation", lower_bound: float) -> float:
    figures = evaluation.figures
    saving = max(0.0, figures.objective - lower_bound)
    return min(1.0, saving / figures.controllable_cost) if figures.controllable_cost > 0 else 0.0
