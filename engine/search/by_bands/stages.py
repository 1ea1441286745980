"""The search for a service plan: of full-length trips, then with short routes, then with expresses.

No stage changes an earlier one, and the best of all is taken, so allowing more never does harm.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from engine.evaluation import Evaluation
from engine.model.service import ServicePlan
from engine.search.budget import Budget
from engine.search.by_bands.efforts import SearchStep, efforts_for
from engine.search.by_bands.first import (
    PatternStarts,
    can_be_coarse,
    fluid_day_for,
    is_scarce,
    starts_with,
)
from engine.search.routes import (
    Route,
    express_calls,
    is_express,
    short_routes,
)
from engine.search.service.annealing.moves import choices_for
from engine.search.service.annealing.neighbours import Requirements
from engine.search.service.annealing.tidying import tidied
from engine.search.service.building.builder import finished_pattern
from engine.search.service.building.pricing import PatternPricer, PricedPattern, best_of
from engine.search.service.coarse.search import CoarseSearch
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import Pattern, pattern_of, plan_of, routes_of
from engine.search.service.starts.expresses import express_starts
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.full_length import LAP_STRETCHES
from engine.search.service.starts.short_routes import routes_worth_trying, short_route_starts
from engine.search.task import Span, Task, spans_of

_CLEAR_GAIN = 0.01
_FREE_GRANULARITY = Granularity(bands=40, step=1)


class BandsResult(NamedTuple):
    services: list[ServicePlan]  # Each stage's.
    routes: set[Route]  # That were searched.
    freed: Evaluation | None  # With free headways: the best service plan, let off its regularity.


def search_by_bands(task: Task, first: PatternStarts, span: Span = (0.0, 1.0)) -> BandsResult:
    return _Stages(task, first, span).run()


class _Stages:
    """The plans found so far, and what the next stage may use."""

    def __init__(self, task: Task, first: PatternStarts, span: Span) -> None:
        self._task, self._first = task, first
        self._pricer, self._requirements = first.pricer, first.requirements
        self._short = short_routes(task.scenario, task.options)
        self._found: list[PricedPattern] = []
        coarse = can_be_coarse(first.pricer.railway, first.requirements)
        self._efforts = efforts_for(task, first.pricer.railway, is_scarce(first), coarse)
        self._spans = spans_of(self._efforts, span)

    def run(self) -> BandsResult:
        task, freed = self._task, None
        self._full_length()
        if self._short and not task.monitor.stopping():
            self._with_short_routes()
        if task.options.express and not task.monitor.stopping():
            self._with_expresses()
        sound = [one for one in self._found if not one.day.violation]
        regular = [one for one in sound if one.headway_changes <= self._requirements.most_changes]
        services = [plan_of(task.scenario, tidied(self._pricer, one)) for one in regular or sound]
        if task.options.headways == "free" and not task.monitor.stopping():
            patterns = _with_free_headways(
                self._pricer, self._requirements, best_of(self._found).pattern
            )
            freed = finished_pattern(patterns.pricer, self._annealed(SearchStep.FREE, patterns))[0]
        routes = {*self._requirements.choices.routes, *routes_of(self._requirements.locked)}
        return BandsResult(services, routes, freed)

    def _full_length(self) -> None:
        patterns = self._first
        if SearchStep.COARSE_FULL_LENGTH in self._efforts:
            search = CoarseSearch(self._pricer, self._granularity, best_of(patterns.starts))
            patterns = self._after(SearchStep.COARSE_FULL_LENGTH, search, patterns.starts)
        self._found.append(self._annealed(SearchStep.FULL_LENGTH, patterns))

    def _with_short_routes(self) -> None:
        self._allow(routes=tuple(sorted({*self._requirements.choices.routes, *self._short})))
        day, best = (
            fluid_day_for(self._pricer, self._granularity, self._short),
            best_of(self._found),
        )
        most_short = self._task.options.max_routes - 1
        short = routes_worth_trying(day, self._short) if most_short else []
        if short and SearchStep.COARSE_SHORT_ROUTES in self._efforts:
            search = CoarseSearch(self._pricer, self._granularity, best, short, most_short)
            patterns = self._after(SearchStep.COARSE_SHORT_ROUTES, search, [best])
        else:
            patterns = self._from(_clearly_better(short_route_starts(day, short, best), best))
        self._found.append(self._annealed(SearchStep.SHORT_ROUTES, patterns))

    def _with_expresses(self) -> None:
        calls, best = express_calls(self._task.scenario, self._task.options), best_of(self._found)
        starts = express_starts(FluidDay(self._pricer, self._granularity), calls, best)
        self._allow(express=True, calls=calls)
        self._found.append(
            self._annealed(SearchStep.EXPRESSES, self._from(_clearly_better(starts, best)))
        )

    @property
    def _granularity(self) -> Granularity:
        return self._requirements.choices.granularity

    def _allow(self, **choices: Any) -> None:
        allowed = self._requirements.choices._replace(**choices)
        self._requirements = self._requirements._replace(choices=allowed)

    def _from(self, starts: list[PricedPattern]) -> PatternStarts:
        given = pattern_of(self._task.scenario, self._task.service)
        return starts_with(self._pricer, self._requirements, starts, given)

    def _after(
        self, step: SearchStep, search: CoarseSearch, others: list[PricedPattern]
    ) -> PatternStarts:
        """The starts that a coarse search gives. It does not know every rule, and may break one."""
        plans = search.run(self._budget(step), self._task.rng)
        best = best_of([*plans, *others])
        if not plans or plans[0] is best:
            return self._from([best])._replace(annealed_before=True)
        return self._from([best, plans[0]])

    def _annealed(self, step: SearchStep, patterns: PatternStarts) -> PricedPattern:
        return patterns.annealed(self._budget(step), self._task.rng)

    def _budget(self, step: SearchStep) -> Budget:
        passes = 1 + (self._task.scenario.shape.is_ring or self._requirements.choices.express)
        trips = self._first.starts[0].day.trips
        return self._task.pattern_budget(self._spans[step], trips, self._efforts[step], passes)


def _clearly_better(starts: Iterable[PricedPattern], best: PricedPattern) -> list[PricedPattern]:
    """The starts that clearly beat `best`. Any other would win the race and gain nothing."""
    starts = list(starts)
    clearly_less = best.day.cost - _CLEAR_GAIN * abs(best.day.cost)
    return [one for one in starts if one.day.cost < clearly_less] or starts or [best]


def _with_free_headways(
    pricer: PatternPricer, requirements: Requirements, best: Pattern
) -> PatternStarts:
    """Many short bands at any headway, in which each train stands only as long as it needs."""
    railway, routes = pricer.railway, routes_of(best)
    cycles = list({band.cycle: None for bands in best for band in bands})
    day = FluidDay(pricer, _FREE_GRANULARITY)
    fluid = [
        day.priced(day.by_demand(cycles, alike=alike, lap_stretch=stretch), 0).pattern
        for alike in (True, False)
        for stretch in (LAP_STRETCHES if railway.is_ring else (1,))
    ]
    choices = choices_for(railway, _FREE_GRANULARITY)._replace(
        routes=requirements.choices.routes,
        express=any(map(is_express, routes)),
        calls=requirements.choices.calls,
    )
    free = PatternPricer(railway, pricer.pinned, own_dwells=True)
    starts = [free.price(pattern) for pattern in (best, *fluid)]
    return PatternStarts(free, Requirements(choices, len(routes) + len(choices.routes)), starts)
