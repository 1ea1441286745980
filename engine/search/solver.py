"""`solve`: from a scenario to a plan without conflicts."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from importlib import import_module
from typing import NamedTuple

import numpy as np

from engine.bound.lower import lower_bounds
from engine.errors import InputError, NoPlanError
from engine.evaluation import Evaluation, evaluate
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.search.budget import Monitor
from engine.search.by_bands.first import PatternStarts, first_patterns
from engine.search.by_bands.stages import search_by_bands
from engine.search.by_trips.first import Stage, first_stage
from engine.search.by_trips.stages import as_given, search_by_trips
from engine.search.draft.runs import runs_of
from engine.search.km_price import Rounds, with_km_price
from engine.search.paper.search import search_by_paper
from engine.search.refusals.bands import refuse_impossible_bands
from engine.search.refusals.certain import refuse_impossible
from engine.search.refusals.relaxing import explain_failure
from engine.search.routes import Route, express_calls, short_routes
from engine.search.service.building.builder import build_timetable
from engine.search.solution import Progress, Solution
from engine.search.task import Span, Task
from engine.text import tr

_KM_PRICE_ROUNDS, _KM_PRICE_STEP = 5, 30
_BY_TRIPS_SHARE = 0.25  # Of a search that goes on by bands.


class _Candidate(NamedTuple):
    evaluation: Evaluation
    service: ServicePlan | None = None


def solve(
    scenario: Scenario,
    options: SearchOptions | None = None,
    *,
    start: Timetable | None = None,
    progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    service: ServicePlan | None = None,
) -> Solution:
    """Search for the cheapest timetable, with its duties and units.

    `start` is a warm start, whose pinned trips keep their times. With `headways="pattern"`,
    `service` is one too, and its locked bands are kept. `progress` is called from the calling
    thread. Once `should_stop` returns true, the best plan so far is returned.
    Raises InputError for an unfinished scenario, and NoPlanError if no plan keeps the rules.
    """
    monitor = Monitor(progress, should_stop)
    task = task_for(scenario, options or SearchOptions(), start or Timetable(), service, monitor)
    if solution := solution_of(task):
        return solution
    raise refusal_of(task)


def solution_of(task: Task) -> Solution | None:
    """The solution, or None. Saying why there is none takes far longer: see `refusal_of`."""
    scenario, monitor, first = task.scenario, task.monitor, _first(task)
    with ThreadPoolExecutor(1) as pool:
        # The circulation builder needs SciPy at the end, and loading it takes a while.
        pool.submit(import_module, "engine.circulation.highs")
        bound = pool.submit(lower_bounds, scenario, lambda: monitor.stopped or not first)
        try:
            found, routes = _improved(task, first) if first else _within_train_km(task)
            if not found:
                return None
            evaluation, service = _best_of(found)
            while not bound.done() and not monitor.stopping():
                wait([bound], timeout=0.05)
        except BaseException:
            monitor.stopped = True
            raise
    cost = evaluation.figures.controllable_cost
    monitor.report(1.0, monitor.temperature, cost, cost)
    short = len(routes) > 1 or task.options.express
    short = short or not evaluation.timetable.is_full_length(len(scenario.stations))
    statistics = monitor.statistics()
    return Solution(evaluation, statistics, monitor.stopped, bound.result(), short, service)


def refusal_of(task: Task) -> NoPlanError:
    return NoPlanError(explain_failure(task, _units_of_first))


def warm_up() -> None:
    """Compile or load the kernels of the default searches, by solving a very small line."""
    stations = [Station("A", 0, 60, 60, 0, 1, math.inf), Station("B", 1, turn_tracks=1)]
    demand = Demand.from_rows([(0, 3600, "A", "B", 100.0)])
    solve(Scenario(tuple(stations), (Period(0, 3600),), demand), SearchOptions(moves=10))


def task_for(
    scenario: Scenario,
    options: SearchOptions,
    start: Timetable,
    service: ServicePlan | None,
    monitor: Monitor,
) -> Task:
    scenario.require_complete()
    runs = runs_of(scenario, start)
    short_routes(scenario, options)  # Refuses routes that do not fit the line.
    options = replace(options, express=bool(express_calls(scenario, options)) or options.express)
    pinned = Timetable(tuple(trip for run in runs if run.pinned for trip in run.trips))
    if options.method == "paper":
        options = replace(options, headways="free")
        if options.short_turns or len(pinned):
            raise InputError(
                tr(
                    "The paper's method has no short turns and no pinned trips. Choose Railplan's "
                    "optimiser for those."
                )
            )
        if options.express or not scenario.shape.is_plain:
            raise InputError(
                tr(
                    "The paper's method is for a line without branches, a ring or expresses. "
                    "Choose Railplan's optimiser for those."
                )
            )
    if service is None or options.headways != "pattern":
        service = ServicePlan()
    if service.problems(scenario):  # Only the locked bands have to be right.
        service = ServicePlan(tuple(band for band in service.bands if band.locked))
    if problems := service.problems(scenario):
        raise InputError(*problems)
    refuse_impossible(scenario, pinned)
    refuse_impossible_bands(scenario, ServicePlan(tuple(b for b in service.bands if b.locked)))
    rng = np.random.default_rng(options.seed)
    task = Task(scenario, options, start, runs, service, monitor, rng)
    if options.headways == "regular" and (options.express or not task.by_trips):
        raise InputError(
            tr(
                "Even headways in each period are for a line without branches, a ring or "
                "expresses. A service plan gives even headways on those."
            )
        )
    return task


def _first(task: Task) -> Stage | PatternStarts | None:
    scenario, options = task.scenario, task.options
    if options.headways != "pattern" and task.by_trips:
        stage = first_stage(scenario, task.runs, options.headways == "regular")
        # Only a service plan can have short trips from the start.
        if stage or not (options.short_turns and options.headways == "free"):
            return stage
    return first_patterns(scenario, options, task.runs, task.service)


def _units_of_first(task: Task) -> int | None:
    first = _first(task)
    if isinstance(first, PatternStarts):
        return min(one.day.units for one in first.starts if not one.day.violation)
    return first.plan.units if first else None


def _improved(task: Task, first: Stage | PatternStarts) -> tuple[list[_Candidate], set[Route]]:
    """The plans to choose from, and the routes that were searched."""
    if task.options.method == "paper" and isinstance(first, Stage):
        return [_Candidate(search_by_paper(task, first))], first.routes
    found = [_Candidate(evaluation) for evaluation in as_given(task)]
    if isinstance(first, PatternStarts):
        plans, routes = _by_bands(task, first, (0.0, 1.0))
        return plans + found, routes
    # Only a service plan has expresses, so where there may be some, both searches are made.
    both = task.options.express or task.scenario.has_passing_tracks
    middle = _BY_TRIPS_SHARE if both and task.options.headways == "free" else 1.0
    evaluations, routes = search_by_trips(task, first, middle)
    found = [*map(_Candidate, evaluations), *found]
    if middle < 1 and not task.monitor.stopping():
        afresh = task._replace(rng=np.random.default_rng(task.options.seed))
        if patterns := first_patterns(task.scenario, task.options, task.runs, task.service):
            found += _by_bands(afresh, patterns, (middle, 1.0))[0]
    return found, routes


def _by_bands(task: Task, first: PatternStarts, span: Span) -> tuple[list[_Candidate], set[Route]]:
    services, routes, freed = search_by_bands(task, first, span)
    found, refusal = [_Candidate(freed)] if freed else [], None
    for service in services:
        try:
            built = build_timetable(task.scenario, service, start=task.start)
            found.append(
                _Candidate(built.evaluation, None if task.options.headways == "free" else service)
            )
        except NoPlanError as error:
            refusal = error
    if refusal and not found:
        raise refusal
    return found, routes


def _within_train_km(task: Task) -> tuple[list[_Candidate], set[Route]]:
    """Plans for a train-km limit that no first plan keeps, found by a price on each kilometre.

    The first price outweighs all else, which tells whether the limit can be kept at all. The search
    proper then starts from that plan or, if it cannot, lower prices use up more of the limit.
    """
    scenario, rates = task.scenario, task.scenario.parameters
    found, routes = list[_Candidate](), set[Route]()
    if rates.train_km_limit == math.inf:
        return found, routes
    rounds = Rounds(task.monitor, _KM_PRICE_ROUNDS)
    at_stake = (rates.stranded_penalty + 60 * rates.value_of_time_per_min) * scenario.demand.total
    price = 60 * rates.train_cost_per_min + at_stake / max(rates.train_km_limit, 1) + 1
    low, high = 0.0, price
    while rounds.running:
        with rounds.next(task.options) as (options, monitor):
            priced = task._replace(scenario=with_km_price(scenario, price))
            plans, routes = _searched(priced._replace(options=options, monitor=monitor), routes)
        judged = (
            _Candidate(evaluate(scenario, plan.timetable), service) for plan, service in plans
        )
        sound = [one for one in judged if not one.evaluation.conflicts]
        if not (plans or low):  # So few trains can be too crowded to keep time.
            high, price = price, price / _KM_PRICE_STEP
            continue
        if not sound and rounds.done == 1:
            break
        if sound and not found and rounds.running:
            warm = _starting_from(task, _best_of(sound))
            if first := _first(warm):
                rounds.count = rounds.done + 1
                with rounds.next(task.options, own_rates=True) as (options, monitor):
                    plans, _ = _improved(warm._replace(options=options, monitor=monitor), first)
                return sound + plans, routes
        if found := found + sound:
            rounds.cost = _best_of(found).evaluation.figures.controllable_cost
        low, high = (low, price) if sound or not plans else (price, high)
        low = low or high / _KM_PRICE_STEP**2
        price = math.sqrt(low * high)
    given = [_Candidate(plan) for plan in as_given(task) if not plan.conflicts]
    return found + given, routes


def _searched(task: Task, routes: set[Route]) -> tuple[list[_Candidate], set[Route]]:
    first = _first(task)
    return _improved(task, first) if first else ([], routes)


def _starting_from(task: Task, plan: _Candidate) -> Task:
    if plan.service:
        return task._replace(service=plan.service)
    timetable = plan.evaluation.timetable
    return task._replace(start=timetable, runs=runs_of(task.scenario, timetable))


def _best_of(found: list[_Candidate]) -> _Candidate:
    """The cheapest plan, by the same evaluation as any timetable, so that no conflict slips by."""
    sound = [one for one in found if not one.evaluation.conflicts]
    if not sound:
        sentence = found[0].evaluation.conflicts[0].sentence
        raise NoPlanError(
            tr("No timetable without conflicts was found. {sentence}", sentence=sentence)
        )
    return min(
        sound, key=lambda one: (one.evaluation.figures.objective, one.evaluation.figures.units)
    )
