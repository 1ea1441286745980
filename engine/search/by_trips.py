"""The search trip by trip, in stages that each allow more routes and keep the best so far."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from engine.circulation.duties import build_duties
from engine.evaluation import Evaluation, evaluate
from engine.search.annealing.annealer import anneal
from engine.search.draft.describe import describe, with_dwells, with_later_starts
from engine.search.draft.pricer import Priced, Pricer
from engine.search.finishing import finished
from engine.search.first_plan import Stage
from engine.search.flow_starts import middle_depot_start, service_plan_start, short_turn_start
from engine.search.routes import (
    Route,
    full_route,
    routes_to,
    short_routes,
    stabling_places,
    usable_depots,
)
from engine.search.task import Span, Task

# Each stage's work, where that of full-length trips is 1.
_DEPOT_EFFORT, _SHORT_TURN_EFFORT, _SERVICE_PLAN_EFFORT = 1.1, 3, 2


def search_by_trips(task: Task, first: Stage, share: float) -> tuple[list[Evaluation], set[Route]]:
    """Each stage's plan, and the routes that were searched. It is this `share` of the search.

    A later stage never changes an earlier one, so allowing short turns never does harm.
    """
    scenario, short = task.scenario, short_routes(task.scenario, task.options)
    feeding = routes_to(scenario, [*usable_depots(scenario), *stabling_places(scenario)])
    efforts = [1.0, _DEPOT_EFFORT * (not feeding <= first.routes)]
    efforts.append(_SHORT_TURN_EFFORT * (not short <= first.routes))
    efforts.append(_SERVICE_PLAN_EFFORT * bool(efforts[2]))
    spans = list(pairwise(share * done / sum(efforts) for done in accumulate(efforts, initial=0.0)))

    def afresh() -> bool:
        return all(run.pinned for run in task.runs) and not task.monitor.stopping()

    start = None
    if afresh() and not first.line.stops["is_depot"][:, 0].any():
        start = middle_depot_start(task, first.line, first.routes, first.plan)
    stages = [_annealed(task, first, spans[0], 1, start)]
    if efforts[1]:
        stage = _widened(task, stages[-1], feeding, may_turn=False)
        stages.append(_annealed(task, stage, spans[1], efforts[1]))
    if efforts[2]:
        stage, routes = (
            _widened(task, stages[-1], short, may_turn=True),
            {full_route(scenario), *short},
        )
        start = short_turn_start(task, stage.line, routes, stage.plan) if afresh() else None
        stages.append(_annealed(task, stage, spans[2], efforts[2], start))
        if afresh() and (start := service_plan_start(task, stage.line, routes, stages[-1].plan)):
            stages.append(_annealed(task, stages[-1], spans[3], efforts[3], start))
    plans = [finished(scenario, stage.plan, task.runs, stage.no_turns_at) for stage in stages]
    return plans, stages[-1].routes


def _annealed(
    task: Task, stage: Stage, span: Span, effort: float, start: Priced | None = None
) -> Stage:
    # With more places to turn at, even the stage's own plan may be circulated otherwise.
    start = start or Pricer(stage.line).price(stage.plan.lists)
    budget = task.trip_budget(span, stage.plan.trips, effort)
    return stage._replace(plan=anneal(stage.line, start, stage.plan, budget, task.rng))


def _widened(task: Task, stage: Stage, more: set[Route], may_turn: bool) -> Stage:
    """Unless trains `may_turn` at the new ends, those only bring trains in and take them out."""
    limits, routes = stage.line.limits, stage.routes | more
    turning = set(stage.line.ends.tolist()) - set(stage.no_turns_at)
    turning |= {k for route in more for k in route if may_turn}
    no_turns_at = tuple(sorted({k for route in routes for k in route} - turning))
    line = describe(
        task.scenario,
        routes,
        kept=task.runs,
        no_turns_at=no_turns_at,
        outside_day=limits.outside_day,
        regular=limits.regular,
    )
    line = with_dwells(with_later_starts(line), stage.line.dwells)
    return Stage(line, stage.plan, routes, no_turns_at)


def as_given(task: Task) -> Iterator[Evaluation]:
    """The warm start itself, which may hold trains in ways that the search does not."""
    if len(task.start) and task.options.headways == "free":
        yield evaluate(task.scenario, build_duties(task.scenario, task.start))
        if all(trip.duty and trip.unit for trip in task.start):
            yield evaluate(task.scenario, task.start)
