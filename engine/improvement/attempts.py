"""One search within today's limits, which may well find nothing."""

from dataclasses import replace
from typing import NamedTuple

from engine.errors import NoPlanError
from engine.evaluation import Evaluation, evaluate
from engine.improvement.today import Today
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.search.km_price import Rounds
from engine.search.solver import solution_of, task_for


class Candidate(NamedTuple):
    """A plan that was found, judged with today's limits whatever scenario was searched."""

    plan: Evaluation
    service: ServicePlan | None = None


class Request(NamedTuple):
    """What one call of `solve_like` has been asked."""

    today: Today
    options: SearchOptions
    service: ServicePlan | None

    @property
    def pinned(self) -> Timetable:
        return Timetable(tuple(trip for trip in self.today.plan.timetable if trip.pinned))

    def attempt(
        self, scenario: Scenario, rounds: Rounds, start: Timetable | None = None
    ) -> Candidate | None:
        limited = self.today.limited
        start = replace(start or self.pinned, assumed=frozenset())
        with rounds.next(self.options, own_rates=scenario is limited) as (options, monitor):
            try:
                found = solution_of(task_for(scenario, options, start, self.service, monitor))
            except NoPlanError:
                return None
        return Candidate(evaluate(limited, found.timetable), found.service) if found else None
