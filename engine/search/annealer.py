"""Railplan's own search: simulated annealing, by two chains that each take a part of the day.

There are always two, and they meet after fixed amounts of work, so the plan does not depend on how
many cores run them.
"""

import math
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from engine.search.budget import Budget
from engine.search.chain import ACCEPTED, ADDED, MOVES, REMOVED, WORK, Level
from engine.search.draft.bench import Priced
from engine.search.draft.line import Line
from engine.search.halves import Halves
from engine.search.schedule import Schedule
from engine.search.worker import Outcome, Worker

_LEVELS = 100
_LEVEL_WORK = 3_000_000  # About a tenth of a second, so that Stop is answered at once.
_FEWEST_LEVEL_MOVES = 100


def anneal(
    line: Line, start: Priced, best: Priced, budget: Budget, rng: np.random.Generator
) -> Priced:
    """Search from `start` for a plan that beats `best`. Only `start` may have faults."""
    workers = [Worker(line), Worker(line)]
    bench, schedule = workers[0].bench, Schedule(line, start)
    work = int(min(budget.work / _LEVELS / len(workers), _LEVEL_WORK))
    current, latest = start, best
    with ThreadPoolExecutor(len(workers)) as pool:
        while budget.running:
            level = schedule.level(budget.fraction, current.fault)
            if schedule.gives_up_on_faults(budget.fraction) and current.fault:
                current = best
            moves = min(max(budget.moves / _LEVELS, _FEWEST_LEVEL_MOVES), budget.moves_left, 1e9)
            levels = [
                level._replace(seed=int(rng.integers(2**32)), moves=share, work=work)
                for share in (math.ceil(moves / 2), math.floor(moves / 2))
            ]
            halves = Halves(line, current.sketch, rng)
            outcomes = list(pool.map(Worker.run, workers, halves.parts, levels))
            _count(budget, outcomes)
            ends = [bench.price(plan) for plan in halves.plans(*(o.current for o in outcomes))]
            bests = [bench.price(plan) for plan in halves.plans(*(o.best for o in outcomes))]
            current = min(ends, key=partial(_energy, level))
            sound = [one for one in (best, *ends, *bests) if not one.fault]
            best = min(sound, key=lambda one: (one.cost, one.units))
            # A draft that breaks rules can be cheaper than the best plan, and would only confuse.
            latest = latest if current.fault else current
            budget.report(level.temperature, latest.cost, best.cost)
    return best


def _energy(level: Level, plan: Priced) -> float:
    return plan.cost + level.fault_cost * plan.fault + level.trip_tax * plan.trips


def _count(budget: Budget, outcomes: list[Outcome]) -> None:
    counters, watch = np.sum([one.counters for one in outcomes], 0).tolist(), budget.watch
    watch.moves += counters[MOVES]
    watch.accepted += counters[ACCEPTED]
    watch.added += counters[ADDED]
    watch.removed += counters[REMOVED]
    watch.work += counters[WORK]
