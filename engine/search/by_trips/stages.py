"""The search trip by trip, in stages that each allow more routes and keep the best so far."""

from collections.abc import Iterator
from enum import Enum, auto

from engine.circulation.duties import build_duties
from engine.evaluation import Evaluation, evaluate
from engine.search.annealing.annealer import anneal
from engine.search.by_trips.first import Stage
from engine.search.by_trips.starts import middle_depot_start, service_plan_start, short_turn_start
from engine.search.draft.from_network import line_for, with_dwells, with_later_starts
from engine.search.draft.pricer import DraftPricer, PricedDraft
from engine.search.finishing import finished
from engine.search.routes import (
    Route,
    full_route,
    routes_to,
    short_routes,
    stabling_places,
    usable_depots,
)
from engine.search.task import Task, spans_of


class _Step(Enum):
    FULL_LENGTH = auto()
    DEPOTS_ALONG_THE_LINE = auto()
    SHORT_TURNS = auto()
    SERVICE_PLAN = auto()  # Finding one with short routes, to start from.
    FROM_SERVICE_PLAN = auto()


# Each step's work, where that of full-length trips is 1.
_EFFORTS = {
    _Step.FULL_LENGTH: 1,
    _Step.DEPOTS_ALONG_THE_LINE: 1.1,
    _Step.SHORT_TURNS: 3,
    _Step.SERVICE_PLAN: 0.6,
    _Step.FROM_SERVICE_PLAN: 2,
}


def search_by_trips(task: Task, first: Stage, share: float) -> tuple[list[Evaluation], set[Route]]:
    """Each stage's plan, and the routes that were searched. It is this `share` of the search.

    A later stage never changes an earlier one, so allowing short turns never does harm.
    """
    scenario, short = task.scenario, short_routes(task.scenario, task.options)
    feeding = routes_to(scenario, [*usable_depots(scenario), *stabling_places(scenario)])
    wanted = {_Step.FULL_LENGTH}
    if not feeding <= first.routes:
        wanted.add(_Step.DEPOTS_ALONG_THE_LINE)
    if not short <= first.routes:
        wanted |= {_Step.SHORT_TURNS, _Step.SERVICE_PLAN, _Step.FROM_SERVICE_PLAN}
    spans = spans_of({step: _EFFORTS[step] for step in _Step if step in wanted}, (0.0, share))
    stages: list[Stage] = []

    def may_start_afresh() -> bool:
        return all(run.pinned for run in task.runs) and not task.monitor.stopping()

    def add_stage(step: _Step, stage: Stage, start: PricedDraft | None) -> None:
        # With more places to turn at, even the stage's own plan may be circulated otherwise.
        start = start or DraftPricer(stage.line).price(stage.plan.lists)
        budget = task.trip_budget(spans[step], stage.plan.trips, _EFFORTS[step])
        stages.append(stage._replace(plan=anneal(stage.line, start, stage.plan, budget, task.rng)))

    start = None
    if may_start_afresh() and not first.line.stops["is_depot"][:, 0].any():
        start = middle_depot_start(task, first.line, first.routes, first.plan)
    add_stage(_Step.FULL_LENGTH, first, start)
    if _Step.DEPOTS_ALONG_THE_LINE in wanted:
        stage = _widened(task, stages[-1], feeding, may_turn=False)
        add_stage(_Step.DEPOTS_ALONG_THE_LINE, stage, None)
    if _Step.SHORT_TURNS in wanted:
        stage, routes = (
            _widened(task, stages[-1], short, may_turn=True),
            {full_route(scenario), *short},
        )
        start = (
            short_turn_start(task, stage.line, routes, stage.plan) if may_start_afresh() else None
        )
        add_stage(_Step.SHORT_TURNS, stage, start)
        stage, step = stages[-1], _Step.SERVICE_PLAN
        budget = task.service_start_budget(spans[step], stage.plan.trips, _EFFORTS[step])
        if may_start_afresh() and (
            start := service_plan_start(task, stage.line, routes, stage.plan, budget)
        ):
            add_stage(_Step.FROM_SERVICE_PLAN, stage, start)
    plans = [finished(scenario, stage.plan, task.runs, stage.no_turns_at) for stage in stages]
    return plans, stages[-1].routes


def _widened(task: Task, stage: Stage, more: set[Route], may_turn: bool) -> Stage:
    """A stage with `more` routes. Unless trains `may_turn` there, they only feed the line."""
    limits, routes = stage.line.limits, stage.routes | more
    turning = set(stage.line.ends.tolist()) - set(stage.no_turns_at)
    turning |= {k for route in more for k in route if may_turn}
    no_turns_at = tuple(sorted({k for route in routes for k in route} - turning))
    line = line_for(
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
