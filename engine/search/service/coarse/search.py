"""Annealing many coarse plans: first one for each short route, then those that come of the best."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from threading import Event
from typing import NamedTuple

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.annealing.schedule import trip_worth
from engine.search.budget import Budget
from engine.search.routes import Route
from engine.search.service.building.day_ends import span_of
from engine.search.service.building.following import lag_of
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.building.retiming import timed_for
from engine.search.service.coarse.annealer import COLDEST, HOTTEST, CoarseAnnealer
from engine.search.service.coarse.demand import DemandByCell
from engine.search.service.coarse.line import coarse_line
from engine.search.service.cycle import quickest_cycle, usable_units
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import OneWayBand, Pattern, overlaid, routes_of, starting_after

_COARSE_MOVES = 100  # So many count as one move of the budget, on a day as long as the first.
_MOVES_AN_ATTEMPT, _FEWEST_ATTEMPTS = 12_500, 4
_PARENTS = 6  # So many of the best plans are taken further at first, and in the end only one.
_SPLICED = 0.4  # How often one plan's morning is joined to another's evening.
_SPLICED_AT = (0.35, 0.55)  # Between these shares of the day.
_ALREADY_COOLED = 0.1  # A plan that has been annealed starts this far into the cooling.
# The seconds that turns keep in hand. While a plan breaks a rule as a whole day, it is annealed
# again with the next, cold and with this share of the moves.
_IN_HAND_S, _AGAIN_COOLED, _AGAIN_MOVES = (6, 20, 45), 0.9, 0.08
# In trips' worth: what a plan that breaks a rule may yet lose, and for each second in the model.
_UNSOUND_COST, _VIOLATION_COST = 2, 0.05
_ALL_DAY_STRETCH = 1.05  # How much longer than the quickest a unit's cycle is taken to be.
_LAYOVER_S = 60  # Of its short trips, beyond their turn.
_BEFORE_THE_END_S = 60  # For its last trains' longer stops.


class _Attempt(NamedTuple):
    routes: tuple[Route, ...]  # Those that it may use, the whole line first.
    start: Pattern  # Timed where all of them are.
    cooled: float


class _Result(NamedTuple):
    expected_cost: float  # Once its violations are cleared.
    plan: PricedPattern


class CoarseSearch:
    """It starts from `first`, and adds to the whole line at most `most_short` of `short`."""

    def __init__(
        self,
        pricer: PatternPricer,
        granularity: Granularity,
        first: PricedPattern,
        short: Sequence[Route] = (),
        most_short: int = 0,
    ) -> None:
        self._pricer, self._granularity, self._first = pricer, granularity, first
        self._short, self._most_short = short, most_short
        self._railway = railway = pricer.railway
        self._line = cache(partial(coarse_line, railway, DemandByCell(railway)))
        self._worth = trip_worth(railway.costs, first.day.cost, first.day.trips)

    def run(self, budget: Budget, rng: np.random.Generator) -> list[PricedPattern]:
        """The plans found, priced as whole days, with the lowest expected cost first."""
        moves = int(min(_MOVES_AN_ATTEMPT, _COARSE_MOVES * budget.moves / _FEWEST_ATTEMPTS))
        results, first, stop = list[_Result](), self._first_attempts(), Event()
        with ThreadPoolExecutor(1) as pool:
            while budget.running:
                one, other = (
                    next(first, None) or self._next_attempt(results, budget.fraction, rng)
                    for _ in range(2)
                )
                rngs = rng.spawn(2)
                elsewhere = pool.submit(
                    self._annealed, other, moves, rngs[1], lambda: not stop.is_set()
                )
                new = [self._annealed(one, moves, rngs[0], lambda: budget.running)]
                if not budget.running:
                    stop.set()
                new.append(elsewhere.result())
                results = sorted([*results, *new], key=lambda result: result.expected_cost)
                self._report(budget, moves, new, results)
        return [result.plan for result in results]

    def _first_attempts(self) -> Iterator[_Attempt]:
        """Each short route is added to the first plan, unless running it all day is cheaper."""
        for route in self._short:
            routes = (*self._railway.whole, route)
            all_day = self._pricer.price(self._in_turn_all_day(routes))
            cheaper = min((self._first, all_day), key=lambda plan: plan.day.cost)
            yield _Attempt(
                routes, timed_for(self._pricer, cheaper, routes, self._granularity.step), 0
            )

    def _next_attempt(
        self, results: list[_Result], fraction: float, rng: np.random.Generator
    ) -> _Attempt:
        """One of the best plans, or two joined, with another short route if there is room."""
        plans = [result.plan for result in results if all(result.plan.pattern)] or [self._first]
        one = plans[rng.integers(min(len(plans), 1 + round((_PARENTS - 1) * (1 - fraction))))]
        other = plans[rng.integers(min(len(plans), 2 * _PARENTS))]
        both = routes_of(one.pattern) | routes_of(other.pattern) | {*self._railway.whole}
        fits = len(both) <= 1 + self._most_short and self._railway.references(both)
        parents = [one, other] if fits and rng.random() < _SPLICED else [one]
        routes = self._with_a_route_more({r for p in parents for r in routes_of(p.pattern)}, rng)
        patterns = [
            timed_for(self._pricer, plan, routes, self._granularity.step) for plan in parents
        ]
        early, late = patterns[0], patterns[-1]
        if len(parents) > 1:
            early, late = (early, late) if rng.random() < 0.5 else (late, early)
            limits = self._railway.limits
            time = int(limits.opens + (limits.closes - limits.opens) * rng.uniform(*_SPLICED_AT))
            up, down = (overlaid(early[w], starting_after(late[w], time)) for w in (UP, DOWN))
            early = up, down
        return _Attempt(routes, early, _ALREADY_COOLED)

    def _with_a_route_more(self, routes: set[Route], rng: np.random.Generator) -> tuple[Route, ...]:
        railway, short = self._railway, routes - {*self._railway.whole}
        others = [r for r in self._short if r not in short and railway.references([*routes, r])]
        if others and len(short) < self._most_short:
            short.add(others[rng.integers(len(others))])
        return (*railway.whole, *sorted(short))

    def _in_turn_all_day(self, cycle: tuple[Route, ...]) -> Pattern:
        """One band each way that the first plan's units can run, with short trips turning back."""
        railway, granularity, bands = self._railway, self._granularity, list[OneWayBand]()
        units = max(1, min(usable_units(railway), self._first.day.units))
        headway = granularity.round_up(quickest_cycle(railway, cycle) * _ALL_DAY_STRETCH / units)
        at = railway.references(cycle) or (0, 0)
        lag = granularity.round_up(sum(lag_of(railway, cycle[-1:], UP, at)) + _LAYOVER_S)
        for way in (UP, DOWN):
            later = railway.stops["offset"][way, at[way]]
            start, end = (
                granularity.round_up(time + later) for time in span_of(railway, way, granularity)
            )
            start += (bands[UP].start + lag - start) % (headway * len(cycle)) if bands else 0
            bands.append(OneWayBand(start, max(start + 1, end - _BEFORE_THE_END_S), headway, cycle))
        return (bands[UP],), (bands[DOWN],)

    def _annealed(
        self, attempt: _Attempt, moves: int, rng: np.random.Generator, running: Callable[[], bool]
    ) -> _Result:
        routes, start, cooled = attempt
        annealer = CoarseAnnealer(
            self._railway, self._line(routes), routes, self._granularity, start
        )
        for again, seconds in enumerate(_IN_HAND_S):
            score = annealer.anneal(
                self._worth,
                int(moves * _AGAIN_MOVES) if again else moves,
                rng,
                cooled=_AGAIN_COOLED if again else cooled,
                in_hand_s=seconds,
                running=running,
            )
            plan = self._pricer.price(annealer.pattern())
            if not plan.day.violation:
                return _Result(plan.day.cost, plan)
        may_lose = _UNSOUND_COST + _VIOLATION_COST * score.violation
        return _Result(plan.day.cost + self._worth * may_lose, plan)

    def _report(self, budget: Budget, moves: int, new: list[_Result], best: list[_Result]) -> None:
        """A move takes longer on a day with more trips, and so counts for more."""
        length = sum(result.plan.day.trips for result in new) / max(self._first.day.trips, 1)
        spent = min(max(1, moves * length // _COARSE_MOVES), budget.moves_left)
        budget.monitor.moves += int(np.ceil(spent))
        days = [self._first.day, *(result.plan.day for result in best)]
        least = min((day.cost for day in days if not day.violation), default=np.inf)
        temperature = self._worth * HOTTEST * (COLDEST / HOTTEST) ** budget.fraction
        budget.report(temperature, min(best[0].expected_cost, least), least)
