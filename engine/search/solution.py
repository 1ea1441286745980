"""What a search reports while it runs and when it ends."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.bound.claims import Bounds, gap
from engine.model.timetable import Timetable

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
    """A plan without conflicts. `bounds` and `short_trips_searched` are not public API."""

    evaluation: "Evaluation"
    statistics: Statistics
    cancelled: bool
    bounds: Bounds | None
    short_trips_searched: bool

    @property
    def timetable(self) -> Timetable:
        return self.evaluation.timetable

    @property
    def lower_bound(self) -> float | None:
        """No plan of the kind searched, with short trips or without, has a lower objective.

        None where the scenario uses something that the proof does not cover.
        """
        if self.bounds is None:
            return None
        return self.bounds.any_plan if self.short_trips_searched else self.bounds.full_length

    @property
    def gap(self) -> float | None:
        """The most that such a plan could save, as a share of the controllable cost."""
        return None if self.lower_bound is None else gap(self.evaluation, self.lower_bound)
