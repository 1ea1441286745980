"""Simulated annealing over service plans.

Two threads make a few moves each. At first they work on rival plans. Once one plan is left, they
both work on it, and their changes are put together where they touch different bands.
"""

import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from engine.search.annealing.schedule import trip_worth
from engine.search.budget import Budget
from engine.search.service.annealing import legibility
from engine.search.service.annealing.moves import Draw
from engine.search.service.annealing.neighbours import Neighbours, Requirements
from engine.search.service.building.pricing import PatternPricer, PricedPattern, best_of
from engine.search.service.cycle import usable_units
from engine.search.service.pattern import merged, routes_of

# Temperatures and penalties are shares of what one trip is worth. Where units are scarce or trains
# turn short, a small change of time can cost several trips, and it takes more heat.
_TEMPERATURES, _RUGGED_TEMPERATURES = (0.1, 0.005), (1.0, 0.03)
_FIRST_VIOLATION_COST, _LEAST_VIOLATION_COST, _MOST_VIOLATION_COST = 5e-3, 3e-4, 10  # A second.
_MOST_IN_A_RACE = 0.008
_LAXER, _STRICTER = 0.85, 1.25  # For each hundredth of the search.
_STRICT_FROM, _GIVE_UP_AT = 0.7, 0.75
_UNIT_TIE_BREAK = 1e-7
_MOVES_A_BATCH = 8
# Plans with different routes race: so many are still annealed up to this share of the search.
_RACE = ((4, 0.2), (2, 0.4))


class _Batch(NamedTuple):
    """What some moves in a row have led to."""

    current: PricedPattern
    best: PricedPattern
    moves: list[tuple[str, bool, float]]  # Each with whether it was accepted, and its gain.


class PatternAnnealer:
    """Anneals from several `starts`. It stays cool if they have been `annealed` already."""

    def __init__(
        self,
        pricer: PatternPricer,
        requirements: Requirements,
        starts: Sequence[PricedPattern],
        annealed: bool = False,
    ) -> None:
        self._pricer, self._neighbours = pricer, Neighbours(pricer, requirements)
        self._most_changes = requirements.most_changes
        nearest = best_of(starts).day
        self._worth = trip_worth(pricer.railway.costs, nearest.cost, nearest.trips)
        self._violation_cost = _FIRST_VIOLATION_COST
        self._best = min(starts, key=self._rank)
        by_routes = {
            frozenset(routes_of(one.pattern)): one
            for one in sorted(starts, key=self._energy, reverse=True)
        }
        self._racing = sorted(by_routes.values(), key=self._energy)
        rugged = len(by_routes) > 1 or self._racing[0].day.units >= usable_units(pricer.railway)
        self._hottest, self._coldest = (
            _RUGGED_TEMPERATURES if rugged and not annealed else _TEMPERATURES
        )

    def run(
        self, budget: Budget, rng: np.random.Generator, *, until_feasible: bool = False
    ) -> PricedPattern:
        """The best plan without violations, or else the one that came nearest."""
        with ThreadPoolExecutor(1) as pool:
            self._anneal(
                budget, [Draw(int(rng.integers(2**32))) for _ in range(2)], pool, until_feasible
            )
        return self._best

    def _anneal(
        self, budget: Budget, draws: list[Draw], pool: ThreadPoolExecutor, until_feasible: bool
    ) -> None:
        fraction = 0.0
        while budget.running and (self._best.day.violation or not until_feasible):
            temperature = self._worth * self._hottest * (self._coldest / self._hottest) ** fraction
            racing = self._racing[: next((count for count, to in _RACE if fraction < to), 1)]
            plans = racing + racing[:1] * (len(racing) % 2)
            moves = int(min(_MOVES_A_BATCH * len(plans), budget.moves_left))
            batches = []
            for i in range(0, len(plans), 2):
                own, other = ((moves + j) // len(plans) for j in (i, i + 1))
                elsewhere = pool.submit(self._batch, plans[i + 1], other, temperature, draws[1])
                batches += [self._batch(plans[i], own, temperature, draws[0]), elsewhere.result()]
            self._note(batches, budget)
            ends = [batch.current for batch in batches]
            if len(plans) > len(racing):
                ends[0] = self._together(racing[0], ends[0], ends.pop())
            self._racing = sorted(ends, key=self._energy)
            before, fraction = fraction, budget.fraction
            if before < _GIVE_UP_AT <= fraction and not self._best.day.violation:
                # The rest is better spent on the best plan than on one that may never be feasible.
                self._racing = [self._best if self._racing[0].day.violation else self._racing[0]]
            self._adapt_violation_cost(before, fraction)
            current, best = self._racing[0].day, self._best.day
            least = math.inf if best.violation else best.cost
            # A plan that breaks rules can be cheaper than the best, and would only confuse.
            budget.report(temperature, best.cost if current.violation else current.cost, least)

    def _batch(self, current: PricedPattern, moves: int, temperature: float, draw: Draw) -> _Batch:
        best, made, energy = self._best, [], self._energy(current)
        for _ in range(moves):
            move, pattern = self._neighbours.some(current, draw)
            trial = self._pricer.price(pattern) if pattern else None
            gain = energy - self._energy(trial) if trial else -math.inf
            accepted = gain >= temperature * math.log(1 - draw.random())
            made.append((move, accepted, max(0.0, gain)))
            if trial and trial.day.violation <= best.day.violation:
                best = min(best, trial, key=self._rank)
            if trial and accepted:
                current, energy = trial, energy - gain
        return _Batch(current, best, made)

    def _note(self, batches: list[_Batch], budget: Budget) -> None:
        self._best = min((batch.best for batch in batches), key=self._rank)
        for name, accepted, gain in (move for batch in batches for move in batch.moves):
            budget.monitor.moves += 1
            budget.monitor.accepted += accepted
            budget.monitor.note_move(name, 1, accepted, gain)

    def _together(
        self, before: PricedPattern, one: PricedPattern, other: PricedPattern
    ) -> PricedPattern:
        if one is before or other is before:
            return other if one is before else one
        plans = [one, other]
        both = merged(before.pattern, one.pattern, other.pattern)
        if both and self._neighbours.allows(both):
            plans.append(self._pricer.price(both))
            self._best = min(self._best, plans[-1], key=self._rank)
        return min(plans, key=self._energy)

    def _adapt_violation_cost(self, before: float, fraction: float) -> None:
        # In a race, it is the cheapest that has to be brought within the rules.
        cheapest = min(self._racing, key=self._cost)
        laxer = _LAXER if fraction < _STRICT_FROM else 1.0
        factor = _STRICTER if cheapest.day.violation else laxer
        cost = self._violation_cost * factor ** min(100 * (fraction - before), 10)
        most = _MOST_VIOLATION_COST if len(self._racing) == 1 else _MOST_IN_A_RACE
        self._violation_cost = min(max(cost, _LEAST_VIOLATION_COST), most)

    def _energy(self, one: PricedPattern) -> float:
        return self._cost(one) + self._worth * self._violation_cost * one.day.violation

    def _cost(self, one: PricedPattern) -> float:
        if self._pricer.own_dwells:  # Nobody is to publish its bands.
            return one.day.cost + self._worth * _UNIT_TIE_BREAK * one.day.units
        penalties: float = legibility.EXTRA_CHANGE_COST * max(
            0, one.headway_changes - self._most_changes
        )
        penalties += (
            legibility.BAND_COST * sum(map(len, one.pattern)) + _UNIT_TIE_BREAK * one.day.units
        )
        penalties += legibility.GAP_FILLER_COST * sum(way.gap_fillers for way in one.ways)
        penalties += (
            legibility.ODD_BAND_COST * one.odd_bands + legibility.TWIN_BAND_COST * one.twin_bands
        )
        return one.day.cost + self._worth * penalties

    def _rank(self, one: PricedPattern) -> tuple[float, float]:
        return one.day.violation, self._cost(one)
