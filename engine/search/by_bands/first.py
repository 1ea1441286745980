"""Service plans to start a search from, and what is asked of those that come of them."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.search.budget import Budget, Monitor
from engine.search.by_trips.first import needs_empty_runs
from engine.search.draft.from_network import line_for, with_later_starts
from engine.search.draft.runs import Run
from engine.search.draft.terms import later_lead
from engine.search.operation.railway import Railway, railway_of
from engine.search.routes import (
    Route,
    routes_to,
    short_routes,
    usable_depots,
)
from engine.search.service.annealing.annealer import PatternAnnealer
from engine.search.service.annealing.moves import choices_for
from engine.search.service.annealing.neighbours import Neighbours, Requirements
from engine.search.service.building.following import leading_direction
from engine.search.service.building.pricing import PatternPricer, PricedPattern, best_of
from engine.search.service.coarse.search import CoarseSearch
from engine.search.service.cycle import is_hopeless, usable_units
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import Pattern, pattern_of, routes_of
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.full_length import full_length_starts
from engine.search.service.starts.short_routes import routes_worth_trying

_MENDING_MOVES, _COARSE_MENDING_MOVES = 1000, 1500


class PatternStarts(NamedTuple):
    """What prices service plans, what is asked of them, and some to start from."""

    pricer: PatternPricer
    requirements: Requirements
    starts: list[PricedPattern]
    annealed_before: bool = False  # On the coarse model.

    def annealed(
        self, budget: Budget, rng: np.random.Generator, until_feasible: bool = False
    ) -> PricedPattern:
        annealer = PatternAnnealer(
            self.pricer, self.requirements, self.starts, self.annealed_before
        )
        return annealer.run(budget, rng, until_feasible=until_feasible)


def first_patterns(
    scenario: Scenario, options: SearchOptions, runs: Sequence[Run], service: ServicePlan
) -> PatternStarts | None:
    """Service plans to start from, of which one keeps the rules. They do not depend on the seed."""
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
        granularity = Granularity(options.bands, options.headway_step)
        requirements = _requirements(railway, options, granularity, locked)
        patterns = starts_with(pricer, requirements, _full_length(pricer, requirements), given)
        budget = Budget(Monitor(), moves=_MENDING_MOVES)
        nearest = patterns.annealed(budget, np.random.default_rng(0), until_feasible=True)
        if not nearest.day.violation:
            known = any(nearest is start for start in patterns.starts)
            return patterns._replace(starts=patterns.starts + [nearest] * (not known))
    return _only_with_short_routes(patterns, nearest, options)


def _only_with_short_routes(
    patterns: PatternStarts, nearest: PricedPattern, options: SearchOptions
) -> PatternStarts | None:
    """A fleet that is too small for full-length trips alone may do with short ones between them."""
    pricer, requirements, railway = patterns.pricer, patterns.requirements, patterns.pricer.railway
    short, granularity = short_routes(railway.scenario, options), requirements.choices.granularity
    scarce = is_scarce(patterns) and options.max_routes > 1
    if not (short and scarce and can_be_coarse(railway, requirements)):
        return None
    short_ones = routes_worth_trying(fluid_day_for(pricer, granularity, short), short)
    search = CoarseSearch(pricer, granularity, nearest, short_ones, options.max_routes - 1)
    budget = Budget(Monitor(), moves=_COARSE_MENDING_MOVES * bool(short_ones))
    sound = [one for one in search.run(budget, np.random.default_rng(0)) if not one.day.violation]
    return patterns._replace(starts=[*patterns.starts, sound[0]]) if sound else None


def is_scarce(patterns: PatternStarts) -> bool:
    return max(one.day.units for one in patterns.starts) > usable_units(patterns.pricer.railway)


def can_be_coarse(railway: Railway, requirements: Requirements) -> bool:
    """The coarse model knows neither other shapes nor locked bands."""
    return railway.scenario.shape.is_plain and not any(requirements.locked)


def _requirements(
    railway: Railway, options: SearchOptions, granularity: Granularity, locked: Pattern
) -> Requirements:
    """The routes that make the whole line count as one."""
    return Requirements(
        choices_for(railway, granularity), options.max_routes + len(railway.whole) - 1, locked
    )


def fluid_day_for(
    pricer: PatternPricer, granularity: Granularity, routes: Iterable[Route] = ()
) -> FluidDay:
    scenario, line = pricer.railway.scenario, None
    if scenario.shape.is_plain:
        routes = {*routes, *routes_to(scenario, usable_depots(scenario))}
        line = line_for(scenario, routes, outside_day=pricer.railway.limits.outside_day)
    return FluidDay(pricer, granularity, line and with_later_starts(line))


def _full_length(pricer: PatternPricer, requirements: Requirements) -> list[PricedPattern]:
    granularity = requirements.choices.granularity
    starts = list(full_length_starts(fluid_day_for(pricer, granularity)))
    nearest = best_of(starts)
    # Promised and pinned trains use up some of the changes of headway.
    if (too_many := nearest.headway_changes - requirements.most_changes) > 0:
        fewer = max(1, granularity.bands - math.ceil(too_many / 2))
        starts += full_length_starts(fluid_day_for(pricer, granularity._replace(bands=fewer)))
    return starts


def starts_with(
    pricer: PatternPricer, requirements: Requirements, starts: list[PricedPattern], given: Pattern
) -> PatternStarts:
    """The `starts` with the locked bands laid over them, and the plan `given` if it is allowed."""
    neighbours, choices = Neighbours(pricer, requirements), requirements.choices
    if any(requirements.locked):
        starts = [pricer.price(neighbours.with_locked(one.pattern)) for one in starts]
    starts = [one for one in starts if neighbours.allows(one.pattern)] or starts[:1]
    fits = all(
        band.locked
        or (band.headway % choices.granularity.step == 0 and all(map(choices.has, band.cycle)))
        for bands in given
        for band in bands
    )
    if fits and neighbours.allows(given):
        starts.append(pricer.price(given))
    return PatternStarts(pricer, requirements, starts)


def _locked(pattern: Pattern) -> Pattern:
    up, down = (tuple(band for band in bands if band.locked) for bands in pattern)
    return up, down
