"""What a search reports while it runs and when it ends."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from engine.bound.claims import Bounds, gap, proof_covers_plan
from engine.errors import NoPlanError
from engine.model.service import Band, ServicePlan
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


class MoveRecord(NamedTuple):
    """How one kind of move has done. `gained` adds up the improvements that it made."""

    tried: int
    accepted: int
    gained: float


@dataclass(frozen=True)
class Statistics:
    """`added` and `removed` count the moves tried that add or remove trips.

    `by_move` is for tuning the search, and is not public API.
    """

    moves: int
    accepted: int
    added: int
    removed: int
    seconds: float
    history: tuple[Progress, ...]
    by_move: dict[str, MoveRecord] = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True)
class Solution:
    """A plan without conflicts. `bounds` and `short_trips_searched` are not public API."""

    evaluation: "Evaluation"
    statistics: Statistics
    cancelled: bool
    bounds: Bounds | None
    short_trips_searched: bool
    service: ServicePlan | None = (
        None  # With `headways="pattern"`: the plan that the day is built from.
    )

    @property
    def timetable(self) -> Timetable:
        return self.evaluation.timetable

    @property
    def lower_bound(self) -> float | None:
        """No plan of the kind searched, with short trips or without, has a lower objective.

        None where the scenario or the plan uses something that the proof does not cover.
        """
        if self.bounds is None or not proof_covers_plan(self.evaluation):
            return None
        return self.bounds.any_plan if self.short_trips_searched else self.bounds.full_length

    @property
    def gap(self) -> float | None:
        """The most that such a plan could save, as a share of the controllable cost."""
        return None if self.lower_bound is None else gap(self.evaluation, self.lower_bound)


@dataclass(frozen=True)
class Built:
    """The day that a service plan gives. `notes` tell what was added, moved or left out."""

    evaluation: "Evaluation"
    notes: tuple[str, ...]

    @property
    def timetable(self) -> Timetable:
        return self.evaluation.timetable


class BandError(NoPlanError):
    """A service plan cannot run because of this `band`. `suggestion` is a like plan that can."""

    def __init__(self, message: str, band: Band, suggestion: ServicePlan | None = None) -> None:
        super().__init__(message)
        self.band, self.suggestion = band, suggestion
