"""The search for a service plan: of full-length trips, then with short routes, then with expresses.

No stage changes an earlier one, and the best of all is taken, so allowing more never does harm.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from engine.evaluation import Evaluation
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.search.budget import Budget, Monitor
from engine.search.draft.describe import describe, with_later_starts
from engine.search.draft.runs import Run
from engine.search.draft.terms import later_lead
from engine.search.efforts import Step, efforts_for
from engine.search.first_plan import needs_empty_runs
from engine.search.operation.railway import Railway, railway_of
from engine.search.routes import (
    Route,
    express_calls,
    is_express,
    routes_to,
    short_routes,
    usable_depots,
)
from engine.search.service.annealer import PatternAnnealer
from engine.search.service.builder import finished_pattern
from engine.search.service.coarse.search import CoarseSearch
from engine.search.service.cycle import is_hopeless, usable_units
from engine.search.service.fluid.banding import Grid
from engine.search.service.following import leading_direction
from engine.search.service.moves import choices_for
from engine.search.service.neighbours import Constraints, Neighbours
from engine.search.service.pattern import Pattern, pattern_of, plan_of, routes_of
from engine.search.service.pricing import PatternPricer, PricedPattern
from engine.search.service.starts.expresses import express_starts
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.full_length import LAP_STRETCHES, full_length_starts
from engine.search.service.starts.short_routes import routes_worth_trying, short_route_starts
from engine.search.service.tidying import tidied
from engine.search.task import Span, Task, spans_of

_MENDING_MOVES, _COARSE_MENDING_MOVES = 1000, 1500
_CLEAR_GAIN = 0.01
_FREE_GRID = Grid(bands=40, step=1)


class Patterns(NamedTuple):
    """What prices service plans, what is asked of them, and some to start from."""

    pricer: PatternPricer
    constraints: Constraints
    starts: list[PricedPattern]
    annealed_before: bool = False  # On the coarse model.

    def annealed(
        self, budget: Budget, rng: np.random.Generator, until_feasible: bool = False
    ) -> PricedPattern:
        return PatternAnnealer(*self).run(budget, rng, until_feasible=until_feasible)


class Found(NamedTuple):
    services: list[ServicePlan]  # Each stage's.
    routes: set[Route]  # That were searched.
    freed: Evaluation | None  # With free headways: the best service plan, let off its regularity.


def first_patterns(
    scenario: Scenario, options: SearchOptions, runs: Sequence[Run], service: ServicePlan
) -> Patterns | None:
    """With at least one that keeps the rules. It does not depend on the seed."""
    given, pinned = pattern_of(scenario, service), [run for run in runs if run.pinned]
    locked = _locked(given)
    railway = railway_of(scenario, routes_of(locked))
    railway = railway.with_limits(lead=later_lead(railway.limits, railway.periods))
    if is_hopeless(railway):
        return None
    # The lower bound holds only for plans that keep within the service day. With a depot at each
    # end of a plain line, they lose nothing by that.
    needed = needs_empty_runs(scenario, pinned) or any(locked) or not scenario.shape.is_plain
    needed |= leading_direction(railway) is not None
    for outside_day in dict.fromkeys((needed, True)):
        pricer = PatternPricer(railway.with_limits(outside_day=outside_day), pinned)
        grid = Grid(options.bands, options.headway_step)
        constraints = _constraints(railway, options, grid, locked)
        patterns = _patterns(pricer, constraints, _full_length(pricer, constraints), given)
        budget = Budget(Monitor(), moves=_MENDING_MOVES)
        nearest = patterns.annealed(budget, np.random.default_rng(0), until_feasible=True)
        if not nearest.day.violation:
            known = any(nearest is start for start in patterns.starts)
            return patterns._replace(starts=patterns.starts + [nearest] * (not known))
    return _only_with_short_routes(patterns, nearest, options)


def _only_with_short_routes(
    patterns: Patterns, nearest: PricedPattern, options: SearchOptions
) -> Patterns | None:
    """A fleet that is too small for full-length trips alone may do with short ones between them."""
    pricer, constraints, railway = patterns.pricer, patterns.constraints, patterns.pricer.railway
    short, grid = short_routes(railway.scenario, options), constraints.choices.grid
    scarce = _is_scarce(patterns) and options.max_routes > 1
    if not (short and scarce and _can_be_coarse(railway, constraints)):
        return None
    short_ones = routes_worth_trying(_fluid_day(pricer, grid, short), short)
    search = CoarseSearch(pricer, grid, nearest, short_ones, options.max_routes - 1)
    budget = Budget(Monitor(), moves=_COARSE_MENDING_MOVES * bool(short_ones))
    sound = [one for one in search.run(budget, np.random.default_rng(0)) if not one.day.violation]
    return patterns._replace(starts=[*patterns.starts, sound[0]]) if sound else None


def _is_scarce(patterns: Patterns) -> bool:
    return max(one.day.units for one in patterns.starts) > usable_units(patterns.pricer.railway)


def _can_be_coarse(railway: Railway, constraints: Constraints) -> bool:
    """The coarse model knows neither other shapes nor locked bands."""
    return railway.scenario.shape.is_plain and not any(constraints.locked)


def search_by_bands(task: Task, first: Patterns, span: Span = (0.0, 1.0)) -> Found:
    return _Stages(task, first, span).run()


class _Stages:
    """The plans found so far, and what the next stage may use."""

    def __init__(self, task: Task, first: Patterns, span: Span) -> None:
        self._task, self._first = task, first
        self._pricer, self._constraints = first.pricer, first.constraints
        self._short = short_routes(task.scenario, task.options)
        self._found: list[PricedPattern] = []
        coarse = _can_be_coarse(first.pricer.railway, first.constraints)
        self._efforts = efforts_for(task, first.pricer.railway, _is_scarce(first), coarse)
        self._spans = spans_of(self._efforts, span)

    def run(self) -> Found:
        task, freed = self._task, None
        self._full_length()
        if self._short and not task.monitor.stopping():
            self._with_short_routes()
        if task.options.express and not task.monitor.stopping():
            self._with_expresses()
        sound = [one for one in self._found if not one.day.violation]
        regular = [one for one in sound if one.headway_changes <= self._constraints.most_changes]
        services = [plan_of(task.scenario, tidied(self._pricer, one)) for one in regular or sound]
        if task.options.headways == "free" and not task.monitor.stopping():
            patterns = _unpublished(self._pricer, self._constraints, _best(self._found).pattern)
            freed = finished_pattern(patterns.pricer, self._annealed(Step.FREE, patterns))[0]
        routes = {*self._constraints.choices.routes, *routes_of(self._constraints.locked)}
        return Found(services, routes, freed)

    def _full_length(self) -> None:
        patterns = self._first
        if Step.COARSE_FULL_LENGTH in self._efforts:
            search = CoarseSearch(self._pricer, self._grid, _best(patterns.starts))
            patterns = self._after(Step.COARSE_FULL_LENGTH, search, patterns.starts)
        self._found.append(self._annealed(Step.FULL_LENGTH, patterns))

    def _with_short_routes(self) -> None:
        self._allow(routes=tuple(sorted({*self._constraints.choices.routes, *self._short})))
        day, best = _fluid_day(self._pricer, self._grid, self._short), _best(self._found)
        most_short = self._task.options.max_routes - 1
        short = routes_worth_trying(day, self._short) if most_short else []
        if short and Step.COARSE_SHORT_ROUTES in self._efforts:
            search = CoarseSearch(self._pricer, self._grid, best, short, most_short)
            patterns = self._after(Step.COARSE_SHORT_ROUTES, search, [best])
        else:
            patterns = self._from(_rivals(short_route_starts(day, short, best), best))
        self._found.append(self._annealed(Step.SHORT_ROUTES, patterns))

    def _with_expresses(self) -> None:
        calls, best = express_calls(self._task.scenario, self._task.options), _best(self._found)
        starts = express_starts(FluidDay(self._pricer, self._grid), calls, best)
        self._allow(express=True, calls=calls)
        self._found.append(self._annealed(Step.EXPRESSES, self._from(_rivals(starts, best))))

    @property
    def _grid(self) -> Grid:
        return self._constraints.choices.grid

    def _allow(self, **choices: Any) -> None:
        allowed = self._constraints.choices._replace(**choices)
        self._constraints = self._constraints._replace(choices=allowed)

    def _from(self, starts: list[PricedPattern]) -> Patterns:
        given = pattern_of(self._task.scenario, self._task.service)
        return _patterns(self._pricer, self._constraints, starts, given)

    def _after(self, step: Step, search: CoarseSearch, others: list[PricedPattern]) -> Patterns:
        """Starts from a coarse search. It does not know every rule, so its best may break one."""
        plans = search.run(self._budget(step), self._task.rng)
        best = _best([*plans, *others])
        if not plans or plans[0] is best:
            return self._from([best])._replace(annealed_before=True)
        return self._from([best, plans[0]])

    def _annealed(self, step: Step, patterns: Patterns) -> PricedPattern:
        return patterns.annealed(self._budget(step), self._task.rng)

    def _budget(self, step: Step) -> Budget:
        passes = 1 + (self._task.scenario.shape.is_ring or self._constraints.choices.express)
        trips = self._first.starts[0].day.trips
        return self._task.pattern_budget(self._spans[step], trips, self._efforts[step], passes)


def _best(plans: Iterable[PricedPattern]) -> PricedPattern:
    return min(plans, key=lambda one: (one.day.violation, one.day.cost))


def _rivals(starts: Iterable[PricedPattern], best: PricedPattern) -> list[PricedPattern]:
    """One that keeps the rules but gains nothing would win the race, and go nowhere."""
    starts = list(starts)
    clearly_less = best.day.cost - _CLEAR_GAIN * abs(best.day.cost)
    return [one for one in starts if one.day.cost < clearly_less] or starts or [best]


def _constraints(
    railway: Railway, options: SearchOptions, grid: Grid, locked: Pattern
) -> Constraints:
    """The routes that make the whole line count as one."""
    return Constraints(
        choices_for(railway, grid), options.max_routes + len(railway.whole) - 1, locked
    )


def _fluid_day(pricer: PatternPricer, grid: Grid, routes: Iterable[Route] = ()) -> FluidDay:
    scenario, line = pricer.railway.scenario, None
    if scenario.shape.is_plain:
        routes = {*routes, *routes_to(scenario, usable_depots(scenario))}
        line = describe(scenario, routes, outside_day=pricer.railway.limits.outside_day)
    return FluidDay(pricer, grid, line and with_later_starts(line))


def _full_length(pricer: PatternPricer, constraints: Constraints) -> list[PricedPattern]:
    grid = constraints.choices.grid
    starts = list(full_length_starts(_fluid_day(pricer, grid)))
    nearest = _best(starts)
    # Promised and pinned trains use up some of the changes of headway.
    if (too_many := nearest.headway_changes - constraints.most_changes) > 0:
        fewer = max(1, grid.bands - math.ceil(too_many / 2))
        starts += full_length_starts(_fluid_day(pricer, grid._replace(bands=fewer)))
    return starts


def _patterns(
    pricer: PatternPricer, constraints: Constraints, starts: list[PricedPattern], given: Pattern
) -> Patterns:
    """`given` is the planner's service plan."""
    neighbours, choices = Neighbours(pricer, constraints), constraints.choices
    if any(constraints.locked):
        starts = [pricer.price(neighbours.with_locked(one.pattern)) for one in starts]
    starts = [one for one in starts if neighbours.allows(one.pattern)] or starts[:1]
    fits = all(
        band.locked or (band.headway % choices.grid.step == 0 and all(map(choices.has, band.cycle)))
        for bands in given
        for band in bands
    )
    if fits and neighbours.allows(given):
        starts.append(pricer.price(given))
    return Patterns(pricer, constraints, starts)


def _unpublished(pricer: PatternPricer, constraints: Constraints, best: Pattern) -> Patterns:
    """Many short bands at any headway, in which each train stands only as long as it needs."""
    railway, routes = pricer.railway, routes_of(best)
    cycles = list({band.cycle: None for bands in best for band in bands})
    day = FluidDay(pricer, _FREE_GRID)
    fluid = [
        day.priced(day.by_demand(cycles, alike=alike, lap_stretch=stretch), 0).pattern
        for alike in (True, False)
        for stretch in (LAP_STRETCHES if railway.is_ring else (1,))
    ]
    choices = choices_for(railway, _FREE_GRID)._replace(
        routes=constraints.choices.routes,
        express=any(map(is_express, routes)),
        calls=constraints.choices.calls,
    )
    free = PatternPricer(railway, pricer.pinned, own_dwells=True)
    starts = [free.price(pattern) for pattern in (best, *fluid)]
    return Patterns(free, Constraints(choices, len(routes) + len(choices.routes)), starts)


def _locked(pattern: Pattern) -> Pattern:
    up, down = (tuple(band for band in bands if band.locked) for bands in pattern)
    return up, down
