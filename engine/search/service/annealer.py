"""Simulated annealing over service plans, by two chains that meet now and then."""

import math
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from engine.search.annealing.schedule import trip_worth
from engine.search.budget import Budget
from engine.search.draft.draft import TripLists
from engine.search.draft.line import Line
from engine.search.service.moves import Draw
from engine.search.service.neighbours import Constraints, Neighbours
from engine.search.service.pricing import PatternPricer, PricedPattern

# Temperatures and penalties are shares of what one trip is worth.
_HOTTEST, _COLDEST = 0.25, 0.004
_FIRST_VIOLATION_COST, _LEAST_VIOLATION_COST, _MOST_VIOLATION_COST = 2e-3, 3e-4, 10  # A second.
_LAXER, _STRICTER = 0.85, 1.25  # For each hundredth of the search.
_STRICT_FROM = 0.7
_LEVELS, _MOST_LEVEL_MOVES = 100, 40
_MEETINGS = 5  # At which the chain that is behind takes the other's plan.
# Each join between two bands can change the headway twice, and promised trains come on top.
_USUAL_HEADWAY_CHANGES = 20
_EXTRA_CHANGE_COST = 3


class _Level(NamedTuple):
    temperature: float
    violation_cost: float
    moves: int


class _Chain:
    def __init__(
        self, pricer: PatternPricer, constraints: Constraints, start: PricedPattern, seed: int
    ) -> None:
        self.current, self.best = start, None if start.day.violation else start
        self.by_move: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(3))
        self._pricer, self._neighbours = pricer, Neighbours(pricer, constraints)
        self._draw, self._worth = Draw(seed), trip_worth(pricer.line, start.day)
        self._most_changes = max(_USUAL_HEADWAY_CHANGES, 2 * constraints.choices.grid.bands)

    def cost(self, one: PricedPattern) -> float:
        extra_changes = max(0, one.headway_changes - self._most_changes)
        return one.day.cost + self._worth * (
            _EXTRA_CHANGE_COST * extra_changes + 1e-7 * one.day.units
        )

    def energy(self, one: PricedPattern, level: _Level) -> float:
        return self.cost(one) + level.violation_cost * one.day.violation

    def run(self, level: _Level) -> None:
        energy = self.energy(self.current, level)
        for _ in range(level.moves):
            move, pattern = self._neighbours.some(self.current, self._draw)
            if pattern is None:
                continue
            trial = self._pricer.price(pattern)
            gain = energy - self.energy(trial, level)
            accepted = gain >= level.temperature * math.log(1 - self._draw.random())
            self.by_move[move.__name__] += 1, accepted, max(0.0, gain)
            if accepted:
                self.current, energy = trial, energy - gain
            if not trial.day.violation and (
                not self.best or self.cost(trial) < self.cost(self.best)
            ):
                self.best = trial


def anneal_patterns(
    line: Line,
    pinned: TripLists,
    constraints: Constraints,
    starts: Sequence[PricedPattern],
    budget: Budget,
    rng: np.random.Generator,
    *,
    until_feasible: bool = False,
) -> PricedPattern:
    """The best plan without violations, or else the one that came nearest."""
    worth = trip_worth(line, min(starts, key=lambda one: one.day.violation).day)
    violation_cost = _FIRST_VIOLATION_COST
    ranked = sorted(
        starts, key=lambda one: one.day.cost + worth * violation_cost * one.day.violation
    )
    chains = [
        _Chain(PatternPricer(line, pinned), constraints, start, int(rng.integers(2**32)))
        for start in (ranked * 2)[:2]
    ]
    best = min((one for one in starts if not one.day.violation), key=chains[0].cost, default=None)
    fraction = 0.0
    with ThreadPoolExecutor(len(chains)) as pool:
        while budget.running and not (best and until_feasible):
            temperature = worth * _HOTTEST * (_COLDEST / _HOTTEST) ** fraction
            moves = int(
                min(max(min(budget.moves / _LEVELS, _MOST_LEVEL_MOVES), 2), budget.moves_left)
            )
            level = _Level(temperature, worth * violation_cost, moves)
            shares = (math.ceil(moves / 2), math.floor(moves / 2))
            list(pool.map(_Chain.run, chains, [level._replace(moves=share) for share in shares]))
            budget.monitor.moves += moves
            found = [one for one in (best, *(chain.best for chain in chains)) if one]
            best = min(found, key=chains[0].cost, default=None)
            ahead = min(
                (chain.current for chain in chains), key=lambda one: chains[0].energy(one, level)
            )
            before, fraction = fraction, budget.fraction
            if int(before * _MEETINGS) < int(fraction * _MEETINGS):
                chains[0].current = chains[1].current = ahead
            factor = _STRICTER if ahead.day.violation else _LAXER if fraction < _STRICT_FROM else 1
            violation_cost *= factor ** min(100 * (fraction - before), 10)
            violation_cost = min(max(violation_cost, _LEAST_VIOLATION_COST), _MOST_VIOLATION_COST)
            least = best.day.cost if best else math.inf
            budget.report(
                temperature, least if ahead.day.violation and best else ahead.day.cost, least
            )
    for chain in chains:
        for name, record in chain.by_move.items():
            budget.monitor.note_move(name, *record.tolist())
            budget.monitor.accepted += int(record[1])
    return best or min((chain.current for chain in chains), key=lambda one: one.day.violation)
