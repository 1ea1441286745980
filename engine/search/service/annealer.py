"""Simulated annealing over service plans."""

import math
from collections.abc import Sequence

import numpy as np

from engine.search.annealing.schedule import trip_worth
from engine.search.budget import Budget
from engine.search.service.moves import Draw
from engine.search.service.neighbours import Constraints, Neighbours
from engine.search.service.pricing import PatternPricer, PricedPattern

# Temperatures and penalties are shares of what one trip is worth.
_HOTTEST, _COLDEST = 0.1, 0.005
_FIRST_VIOLATION_COST, _LEAST_VIOLATION_COST, _MOST_VIOLATION_COST = 2e-3, 3e-4, 10  # A second.
_LAXER, _STRICTER = 0.85, 1.25  # For each hundredth of the search.
_STRICT_FROM = 0.7
_EXTRA_CHANGE_COST = 3  # For each change of headway too many.
_UNIT_TIE_BREAK = 1e-7
_MOVES_BETWEEN_REPORTS = 20


class PatternAnnealer:
    """One chain only: its time goes mostly into Python, so a second would only slow it down."""

    def __init__(
        self, pricer: PatternPricer, constraints: Constraints, starts: Sequence[PricedPattern]
    ) -> None:
        self._pricer, self._neighbours = pricer, Neighbours(pricer, constraints)
        self._most_changes = constraints.most_changes
        self._worth = trip_worth(
            pricer.line, min((one.day for one in starts), key=lambda day: (day.violation, day.cost))
        )
        self._violation_cost = _FIRST_VIOLATION_COST
        self._current = min(starts, key=self.energy)
        self._best = min(starts, key=self._rank)

    def run(
        self, budget: Budget, rng: np.random.Generator, *, until_feasible: bool = False
    ) -> PricedPattern:
        """The best plan without violations, or else the one that came nearest."""
        draw, fraction = Draw(int(rng.integers(2**32))), 0.0
        while budget.running and (self._best.day.violation or not until_feasible):
            temperature = self._worth * _HOTTEST * (_COLDEST / _HOTTEST) ** fraction
            for _ in range(int(min(_MOVES_BETWEEN_REPORTS, budget.moves_left))):
                self._try_a_move(budget, temperature, draw)
            before, fraction = fraction, budget.fraction
            self._adapt_violation_cost(before, fraction)
            current, best = self._current.day, self._best.day
            least = math.inf if best.violation else best.cost
            # A plan that breaks rules can be cheaper than the best, and would only confuse.
            budget.report(temperature, best.cost if current.violation else current.cost, least)
        return self._best

    def energy(self, one: PricedPattern) -> float:
        return self._cost(one) + self._worth * self._violation_cost * one.day.violation

    def _try_a_move(self, budget: Budget, temperature: float, draw: Draw) -> None:
        budget.monitor.moves += 1
        move, pattern = self._neighbours.some(self._current, draw)
        if pattern is None:
            return
        trial = self._pricer.price(pattern)
        gain = self.energy(self._current) - self.energy(trial)
        accepted = gain >= temperature * math.log(1 - draw.random())
        budget.monitor.accepted += accepted
        budget.monitor.note_move(move.__name__, 1, accepted, max(0.0, gain))
        if accepted:
            self._current = trial
        self._best = min(self._best, trial, key=self._rank)

    def _adapt_violation_cost(self, before: float, fraction: float) -> None:
        laxer = _LAXER if fraction < _STRICT_FROM else 1.0
        factor = _STRICTER if self._current.day.violation else laxer
        cost = self._violation_cost * factor ** min(100 * (fraction - before), 10)
        self._violation_cost = min(max(cost, _LEAST_VIOLATION_COST), _MOST_VIOLATION_COST)

    def _cost(self, one: PricedPattern) -> float:
        extra_changes = max(0, one.headway_changes - self._most_changes)
        penalties = _EXTRA_CHANGE_COST * extra_changes + _UNIT_TIE_BREAK * one.day.units
        return one.day.cost + self._worth * penalties

    def _rank(self, one: PricedPattern) -> tuple[float, float]:
        return one.day.violation, self._cost(one)
