"""What one call of `solve` has been asked, and how its effort is shared out."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.search.budget import Budget, Monitor
from engine.search.draft.runs import Run

Span = tuple[float, float]  # A stage's stretch of the whole search's progress.
Key = TypeVar("Key")

_DEFAULT_WORK = 158_000_000  # About three seconds on two cores.
_DEFAULT_MOVES_PER_TRIP = 4000
_USUAL_STATIONS = 55  # Longer lines get more work, since each move takes more.
_DEFAULT_PATTERN_MOVES = 2400
_PATTERN_MOVES_PER_TRIP = 40
_TRIP_MOVES_A_PATTERN_MOVE = 100  # They take about as long.
# A day with more stops than this gets fewer moves, by this power, since each takes longer.
_USUAL_STOPS, _FEWER_MOVES = 14_000, 0.7


def spans_of(efforts: Mapping[Key, float], whole: Span) -> dict[Key, Span]:
    """Each stage's stretch of `whole`, in order and in proportion to its effort."""
    (start, end), total = whole, sum(efforts.values())
    done = accumulate(efforts.values(), initial=0.0)
    edges = (start + (end - start) * effort / total for effort in done)
    return dict(zip(efforts, pairwise(edges), strict=True))


class Task(NamedTuple):
    scenario: Scenario
    options: SearchOptions
    start: Timetable
    runs: list[Run]  # Those of `start`.
    service: ServicePlan
    monitor: Monitor
    rng: np.random.Generator

    @property
    def by_trips(self) -> bool:
        """Whether the search trip by trip can take it. That knows no branch, ring or express."""
        passing = any(trip.passed for run in self.runs if run.pinned for trip in run.trips)
        return self.scenario.shape.is_plain and not passing

    def trip_budget(self, span: Span, trips: int, effort: float = 1) -> Budget:
        """The budget for annealing trip by trip."""
        size = min(max(len(self.scenario.stations) / _USUAL_STATIONS, 1), 2) ** 2
        moves, work = effort * _DEFAULT_MOVES_PER_TRIP * trips, effort * size * _DEFAULT_WORK
        return self._asked(span) or Budget(self.monitor, moves=moves, work=work, span=span)

    def pattern_budget(self, span: Span, trips: int, effort: float, passes: int) -> Budget:
        """The budget for annealing service plans. A move makes so many `passes` over the line."""
        stops = passes * trips * len(self.scenario.stations)
        effort *= min(1, _USUAL_STOPS / max(stops, 1)) ** _FEWER_MOVES
        moves = effort * min(_DEFAULT_PATTERN_MOVES, _PATTERN_MOVES_PER_TRIP * trips)
        return self._asked(span) or Budget(self.monitor, moves=int(moves), span=span)

    def service_start_budget(self, span: Span, trips: int, effort: float) -> Budget:
        """The budget for a service plan from which the search trip by trip is to start."""
        moves = self.options.moves
        options = replace(self.options, moves=moves and moves // _TRIP_MOVES_A_PATTERN_MOVE)
        return self._replace(options=options).pattern_budget(span, trips, effort, passes=1)

    def _asked(self, span: Span) -> Budget | None:
        options = self.options
        if options.seconds is not None:
            seconds = max(0.0, options.seconds * span[1] - self.monitor.seconds)
            return Budget(self.monitor, seconds=seconds, span=span)
        return (
            None if options.moves is None else Budget(self.monitor, moves=options.moves, span=span)
        )
