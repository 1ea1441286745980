"""Railplan's own search: simulated annealing, by two chains that each take a part of the day.

There are always two, and they meet after fixed amounts of work, so the plan does not depend on how
many cores run them.
"""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from engine.search.budget import Budget
from engine.search.chain import ACCEPTED, ADDED, MOVES, REMOVED, WORK, Level
from engine.search.draft.bench import Priced
from engine.search.draft.line import Line
from engine.search.halves import Halves
from engine.search.start import cost_scale
from engine.search.worker import Outcome, Worker

_LEVELS = 100
_LEVEL_WORK = 4_000_000  # About a tenth of a second, so that Stop is answered at once.


_HOTTEST = 0.01
_COLDEST = 1e-4
_FIRST_FAULT_COST = 0.01
_JITTER_COST = 1e-4
_RESTRUCTURE = 0.1
_SETTLING = 0
_LEAST_FAULT_COST = 1e-3
_STRICTER = 1.5
_LAXER = 0.8


def anneal(line: Line, start: Priced, budget: Budget, rng: np.random.Generator) -> Priced:
    """The best plan without conflicts that is found from `start`, which must have none."""
    workers = [Worker(line), Worker(line)]
    bench, scale = workers[0].bench, cost_scale(line, start)
    trips = sum(len(way) for way in start.sketch)
    hottest, coldest = scale * max(_HOTTEST, 2 / trips**1.5), scale * _COLDEST
    current = best = start
    fault_cost = scale * _FIRST_FAULT_COST
    with ThreadPoolExecutor(len(workers)) as pool:
        while budget.running:
            fraction = budget.fraction
            if current.fault and fraction > 0.9 and fault_cost > scale:
                current = best
            moves = min(budget.moves / _LEVELS + 200, budget.moves_left, 1e9)
            level = Level(
                seed=0,
                moves=0,
                work=int(min(budget.work / _LEVELS / 2, _LEVEL_WORK)),
                temperature=hottest * (coldest / hottest) ** fraction,
                fault_cost=fault_cost,
                jitter_cost=scale * _JITTER_COST if trips > 24 and not line.rules.regular else 0.0,
                restructure=_RESTRUCTURE * (1 - fraction),
                settling=_SETTLING,
                until_sound=False,
            )
            levels = [
                level._replace(seed=int(rng.integers(2**32)), moves=share)
                for share in (math.ceil(moves / 2), int(moves // 2))
            ]
            halves = Halves(line, current.sketch, rng)
            outcomes = list(pool.map(Worker.run, workers, halves.parts, levels))
            _count(budget, outcomes)
            ends = halves.plans(*(outcome.current for outcome in outcomes))
            bests = halves.plans(*(outcome.best for outcome in outcomes))
            priced = [bench.price(sketch) for sketch in ends]
            current = min(priced, key=lambda one: one.cost + fault_cost * one.fault)
            sound = [one for one in (*priced, *map(bench.price, bests)) if not one.fault]
            best = min([best, *sound], key=lambda one: (one.cost, one.units))
            fault_cost = max(
                scale * _LEAST_FAULT_COST,
                fault_cost * (_STRICTER if current.fault else _LAXER),
            )
            budget.report(level.temperature, current.cost, best.cost)
    return best


def _count(budget: Budget, outcomes: list[Outcome]) -> None:
    counters, watch = np.sum([one.counters for one in outcomes], 0).tolist(), budget.watch
    watch.moves += counters[MOVES]
    watch.accepted += counters[ACCEPTED]
    watch.added += counters[ADDED]
    watch.removed += counters[REMOVED]
    watch.work += counters[WORK]
