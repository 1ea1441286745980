"""The search for a service plan: first of full-length trips, then with short routes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.network.track import DOWN, UP
from engine.search.budget import Budget, Monitor
from engine.search.draft.describe import with_later_starts, with_limits
from engine.search.draft.line import Line
from engine.search.draft.runs import Run
from engine.search.draft.timetables import lists_from, pinned_of
from engine.search.first_plan import needs_empty_runs
from engine.search.routes import Route, full_route, short_routes
from engine.search.service.annealer import PatternAnnealer
from engine.search.service.builder import line_for
from engine.search.service.cycle import is_hopeless, shortest_spacing
from engine.search.service.day_ends import without_slots_left_out
from engine.search.service.fluid.banding import Grid
from engine.search.service.moves import Choices
from engine.search.service.neighbours import Constraints, Neighbours
from engine.search.service.pattern import Pattern, pattern_of, plan_of, routes_of, with_way
from engine.search.service.pricing import PatternPricer, PricedPattern
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.full_length import full_length_starts
from engine.search.service.starts.short_routes import short_route_starts
from engine.search.task import Task

_MENDING_MOVES = 1000
_SHORT_ROUTE_EFFORT = 1.8
_FULL_LENGTH_SHARE = 0.35  # Of a search that goes on to short routes.


class Patterns(NamedTuple):
    """What prices service plans, what is asked of them, and some to start from."""

    pricer: PatternPricer
    constraints: Constraints
    starts: list[PricedPattern]

    def annealed(
        self, budget: Budget, rng: np.random.Generator, until_feasible: bool = False
    ) -> PricedPattern:
        return PatternAnnealer(*self).run(budget, rng, until_feasible=until_feasible)


def first_patterns(
    scenario: Scenario, options: SearchOptions, runs: Sequence[Run], service: ServicePlan
) -> Patterns | None:
    """With at least one that keeps the rules. It does not depend on the seed."""
    given, pinned_runs = pattern_of(scenario, service), [run for run in runs if run.pinned]
    locked = _locked(given)
    promised = needs_empty_runs(scenario, pinned_runs) or any(locked)
    line = with_later_starts(line_for(scenario, routes_of(locked), pinned_runs))
    if is_hopeless(line):
        return None
    for outside_day in dict.fromkeys((promised, True)):
        line = with_limits(line, outside_day=outside_day)
        patterns = _patterns(line, pinned_runs, options, {full_route(scenario)}, given)
        budget = Budget(Monitor(), moves=_MENDING_MOVES)
        nearest = patterns.annealed(budget, np.random.default_rng(0), until_feasible=True)
        if not nearest.day.violation:
            known = any(nearest is start for start in patterns.starts)
            return patterns._replace(starts=patterns.starts + [nearest] * (not known))
    return None


def search_by_bands(task: Task, first: Patterns) -> tuple[list[ServicePlan], set[Route]]:
    """Each stage's service plan, and the routes that were searched."""
    scenario, short = task.scenario, short_routes(task.scenario, task.options)
    trips, middle = first.starts[0].day.trips, _FULL_LENGTH_SHARE if short else 1.0
    found = [first.annealed(task.pattern_budget((0.0, middle), trips), task.rng)]
    routes, locked = {full_route(scenario), *short}, routes_of(first.constraints.locked)
    pricer = first.pricer
    if short and not task.monitor.stopping():
        given, runs = pattern_of(scenario, task.service), [run for run in task.runs if run.pinned]
        line = with_later_starts(line_for(scenario, routes | locked, runs))
        line = with_limits(line, outside_day=pricer.line.limits.outside_day)
        patterns = _patterns(line, runs, task.options, routes, given, found[0].pattern)
        budget = task.pattern_budget((middle, 1.0), trips, _SHORT_ROUTE_EFFORT)
        found.append(patterns.annealed(budget, task.rng))
        pricer = patterns.pricer
    plans = [plan_of(scenario, _tidied(pricer, one)) for one in found if not one.day.violation]
    return plans, routes | locked


def _patterns(
    line: Line,
    runs: Sequence[Run],
    options: SearchOptions,
    routes: set[Route],
    given: Pattern,
    full_length: Pattern | None = None,
) -> Patterns:
    """`given` is the planner's service plan, and `full_length` the best so far."""
    pinned, grid = pinned_of(lists_from(line, runs)), Grid(options.bands, options.headway_step)
    choices = Choices(grid, tuple(sorted(routes)), grid.up(shortest_spacing(line)))
    constraints = Constraints(choices, options.max_routes, _locked(given))
    pricer = PatternPricer(line, pinned)
    neighbours, day = Neighbours(pricer, constraints), FluidDay(pricer, grid)
    if full_length:
        starts = [pricer.price(full_length), *short_route_starts(day, routes, options.max_routes)]
    else:
        starts = list(full_length_starts(day))
        nearest = min(starts, key=lambda one: (one.day.violation, one.day.cost))
        # Promised and pinned trains use up some of the changes of headway.
        if (too_many := nearest.headway_changes - constraints.most_changes) > 0:
            fewer = max(1, grid.bands - math.ceil(too_many / 2))
            starts += full_length_starts(FluidDay(pricer, grid._replace(bands=fewer)))
    if any(constraints.locked):
        starts = [pricer.price(neighbours.with_locked(one.pattern)) for one in starts]
    starts = [one for one in starts if neighbours.allows(one.pattern)] or starts[:1]
    free = [band for bands in given for band in bands if not band.locked]
    fits = all(set(band.cycle) <= routes and band.headway % grid.step == 0 for band in free)
    if fits and neighbours.allows(given):
        starts.append(pricer.price(given))
    return Patterns(pricer, constraints, starts)


def _locked(pattern: Pattern) -> Pattern:
    up, down = (tuple(band for band in bands if band.locked) for bands in pattern)
    return up, down


def _tidied(pricer: PatternPricer, found: PricedPattern) -> Pattern:
    """Without bands that hold no train or slots that do not run, if the day stays as good."""
    for direction in (UP, DOWN):
        bands, timed = found.pattern[direction], found.ways[direction].bands
        in_use = tuple(band for band, one in zip(bands, timed, strict=True) if band.locked or one)
        found = _no_worse(pricer.price(with_way(found.pattern, direction, in_use)), found)
        if not (bands[0].locked or bands[-1].locked):
            in_time = without_slots_left_out(found, direction)
            found = _no_worse(pricer.price(with_way(found.pattern, direction, in_time)), found)
    return found.pattern


def _no_worse(trial: PricedPattern, best: PricedPattern) -> PricedPattern:
    no_dearer = trial.day.cost <= best.day.cost or math.isclose(trial.day.cost, best.day.cost)
    return trial if no_dearer and not trial.day.violation else best
