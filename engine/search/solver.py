"""`solve`: from a scenario to a plan without conflicts."""

import math
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import NamedTuple

import numpy as np

from engine.bound.lower import lower_bounds
from engine.circulation.duties import build_duties
from engine.errors import InputError, NoPlanError
from engine.evaluation import Evaluation, evaluate
from engine.model.demand import Demand
from engine.model.line import Period, Station
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.search.annealer import anneal
from engine.search.budget import Budget, Watch
from engine.search.cycle import fleet_is_hopeless
from engine.search.draft.bench import Bench, Priced
from engine.search.draft.line import Line, describe, with_dwells, with_later_starts
from engine.search.draft.timetables import sketch_from, timetable_from
from engine.search.even_dwells import lines_to_try
from engine.search.paper import paper_search, temperatures
from engine.search.refusals import explain_failure, refuse_impossible
from engine.search.routes import Route, depot_routes, depots_of, full_route, short_routes
from engine.search.solution import Progress, Solution
from engine.search.start import first_plan, mended, promising_start
from engine.search.worker import Worker
from engine.simulation.grid import lay_out
from engine.text import tr

_DEFAULT_WORK = 220_000_000  # About four seconds on two cores.
_DEFAULT_MOVES_PER_TRIP = 4000
_USUAL_STATIONS = 55  # Longer lines get more work, since each move takes more.
_SHORT_TURN_EFFORT = 4


class _Stage(NamedTuple):
    """A plan, the line that it was priced on, and the routes that it may use."""

    routes: set[Route]
    line: Line
    plan: Priced


def solve(
    scenario: Scenario,
    options: SearchOptions | None = None,
    *,
    start: Timetable | None = None,
    progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Solution:
    """Search for the cheapest timetable, with its duties and units.

    `start` is a warm start, whose pinned trips keep their times. `progress` is called from the
    calling thread. Once `should_stop` returns true, the best plan so far is returned.
    Raises InputError for an unfinished scenario, and NoPlanError if no plan keeps the rules.
    """
    search = _Search(scenario, options or SearchOptions(), start, Watch(progress, should_stop))
    with ThreadPoolExecutor(1) as pool:
        first = search.first_stage()
        bound = pool.submit(lower_bounds, scenario, lambda: search.watch.stopped)
        try:
            evaluation, routes = search.improve(first)
            while not bound.done() and not search.watch.stopping():
                wait([bound], timeout=0.05)
        except BaseException:
            search.watch.stopped = True
            raise
    cost = evaluation.figures.controllable_cost
    search.watch.report(1.0, search.watch.temperature, cost, cost)
    short = len(routes) > 1 or not evaluation.timetable.is_full_length(len(scenario.stations))
    watch = search.watch
    return Solution(evaluation, watch.statistics(), watch.stopped, bound.result(), short)


def warm_up() -> None:
    """Compile or load every kernel, by solving a very small line."""
    stations = [Station("A", 0, 60, 60, 0, 1, math.inf), Station("B", 1, turn_tracks=1)]
    demand = Demand.from_rows([(0, 3600, "A", "B", 100.0)])
    solve(Scenario(tuple(stations), (Period(0, 3600),), demand), SearchOptions(moves=10))


class _Search:
    def __init__(
        self, scenario: Scenario, options: SearchOptions, start: Timetable | None, watch: Watch
    ) -> None:
        scenario.require_complete()
        self.watch, self._scenario, self._options = watch, scenario, options
        self._start = start or Timetable()
        lay_out(scenario, self._start)  # Refuses trips that do not fit the line.
        self._pinned = tuple(trip for trip in self._start if trip.pinned)
        self._short = short_routes(scenario, options)
        self._rng = np.random.default_rng(options.seed)
        if options.method == "paper" and (options.short_turns or self._pinned):
            raise InputError(
                tr(
                    "The paper's method has no short turns and no pinned trips. Choose Railplan's "
                    "optimiser for those."
                )
            )
        refuse_impossible(scenario, Timetable(self._pinned))

    def first_stage(self) -> _Stage:
        stage = self._first_stage(self._scenario, self._start)
        if stage:
            return stage
        if self._pinned and self._first_stage(self._scenario, Timetable()):
            raise NoPlanError(
                tr(
                    "No timetable without conflicts was found around the pinned trips. Their "
                    "stops may be too short for their passengers. Unpin some, or use Repair."
                )
            )
        raise NoPlanError(explain_failure(self._scenario, self._units_of_plan))

    def improve(self, stage: _Stage) -> tuple[Evaluation, set[Route]]:
        """The best plan, and the routes that were searched."""
        if self._options.method == "paper":
            return self._best_of([self._by_paper(stage)], ()), stage.routes
        more_routes = not self._short <= stage.routes
        pattern = None if len(self._start) else self._pattern(stage.line, stage.plan, False)
        stages = [self._annealed(stage, (0.0, 0.25 if more_routes else 1.0), 1, pattern)]
        if more_routes:  # The plan without short turns stays in the running, so they never do harm.
            short = self._with_short_turns(stages[0])
            # A pattern is still rough, so it is judged against the other plan as that began.
            pattern = self._pattern(short.line, pattern or stage.plan, True)
            stages.append(self._annealed(short, (0.25, 1.0), _SHORT_TURN_EFFORT, pattern))
        return self._best_of(stages, self._as_given()), stages[-1].routes

    def _pattern(self, line: Line, to_beat: Priced, short_turns: bool) -> Priced | None:
        if self.watch.stopping():
            return None
        return promising_start(line, to_beat, short_turns=short_turns)

    def _with_short_turns(self, stage: _Stage) -> _Stage:
        routes = stage.routes | self._short
        line = with_later_starts(self._line(self._scenario, routes, self._start))
        line = with_dwells(line, stage.line.stops["dwell"])
        return _Stage(routes, line, Bench(line).price(stage.plan.sketch))

    def _line(self, scenario: Scenario, routes: set[Route], start: Timetable) -> Line:
        regular = self._options.headways == "regular" and self._options.method == "anneal"
        return describe(scenario, routes, regular=regular, kept=start.trips)

    def _first_stage(self, scenario: Scenario, start: Timetable) -> _Stage | None:
        """With full-length trips, unless the depots at the ends are too small for them."""
        full, depots = full_route(scenario), set(depots_of(scenario))
        plain = self._stage_for(scenario, {full}, start) if depots & set(full) else None
        room = sum(scenario.stations[k].depot_units for k in full)
        cramped = not plain or plain.plan.units + 2 >= room < scenario.parameters.fleet_limit
        if not (cramped and depots - set(full)) or (plain and self._options.method == "paper"):
            return plain
        stages = (plain, self._stage_for(scenario, depot_routes(scenario), start))
        return min(filter(None, stages), key=lambda stage: stage.plan.cost, default=None)

    def _stage_for(self, scenario: Scenario, routes: set[Route], start: Timetable) -> _Stage | None:
        natural = self._line(scenario, routes, start)
        for line in () if fleet_is_hopeless(natural) else lines_to_try(natural):
            warm = sketch_from(scenario, line, start) if len(start) else None
            loose = with_later_starts(line)
            if plan := first_plan(loose if warm else line, warm):
                return _Stage(routes, loose, plan)
        return None

    def _units_of_plan(self, scenario: Scenario) -> int | None:
        stage = self._first_stage(scenario, Timetable())
        return stage.plan.units if stage else None

    def _annealed(
        self, stage: _Stage, span: tuple[float, float], effort: int, start: Priced | None = None
    ) -> _Stage:
        options, trips = self._options, stage.plan.trips
        if options.seconds is not None:
            seconds = options.seconds * span[1] - self.watch.seconds
            budget = Budget(self.watch, seconds=max(0.0, seconds), span=span)
        elif options.moves is not None:
            budget = Budget(self.watch, moves=options.moves, span=span)
        else:
            size = min(max(len(self._scenario.stations) / _USUAL_STATIONS, 1), 2) ** 2
            moves, work = effort * _DEFAULT_MOVES_PER_TRIP * trips, effort * size * _DEFAULT_WORK
            budget = Budget(self.watch, moves=moves, work=work, span=span)
        return stage._replace(
            plan=anneal(stage.line, start or stage.plan, stage.plan, budget, self._rng)
        )

    def _by_paper(self, stage: _Stage) -> _Stage:
        options = self._options
        if len(stage.routes) > 1:
            raise NoPlanError(
                tr(
                    "The paper's method needs a depot with enough places at an end of the line. "
                    "Choose Railplan's optimiser for depots along it."
                )
            )
        moves = len(temperatures(options)) * options.moves_per_level
        if options.seconds is not None:
            budget = Budget(self.watch, seconds=options.seconds)
        else:
            budget = Budget(self.watch, moves=moves if options.moves is None else options.moves)
        plan = paper_search(self._scenario, stage.line, options, budget, self._rng)
        # Even spacing cannot keep every rule on every line, so the plan may need shifting.
        if plan.fault:
            plan = mended(Worker(stage.line), plan) or stage.plan
        return stage._replace(plan=plan)

    def _as_given(self) -> Iterator[Timetable]:
        """The warm start itself, which may hold trains in ways that the search does not."""
        if len(self._start) and self._options.headways == "free":
            yield build_duties(self._scenario, self._start)
            if all(trip.duty and trip.unit for trip in self._start):
                yield self._start

    def _best_of(self, stages: list[_Stage], others: Iterable[Timetable]) -> Evaluation:
        """Judged by the same evaluation as any timetable, so that no conflict can slip through."""
        scenario = self._scenario
        found = [timetable_from(scenario, s.line, s.plan.sketch, self._pinned) for s in stages]
        evaluations = [evaluate(scenario, timetable) for timetable in (*found, *others)]
        sound = [evaluation for evaluation in evaluations if not evaluation.conflicts]
        if not sound:
            raise NoPlanError(
                tr(
                    "No timetable without conflicts was found. {sentence}",
                    sentence=evaluations[0].conflicts[0].sentence,
                )
            )
        return min(sound, key=lambda one: (one.figures.objective, one.figures.units))
