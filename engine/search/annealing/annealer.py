"""Simulated annealing by two chains that each take a part of the day.

There are always two, and they meet after fixed amounts of work, so the plan does not depend on how
many cores run them.
"""

import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from engine.search.annealing.halves import Halves
from engine.search.annealing.judging import ACCEPTED, ADDED, MOVES, REMOVED, WORK, Penalties
from engine.search.annealing.moves.catalogue import Move
from engine.search.annealing.schedule import OUTSIDE_DAY_COST, Schedule
from engine.search.annealing.worker import ChainEnd, Worker
from engine.search.budget import Budget, Monitor
from engine.search.draft.draft import TripLists
from engine.search.draft.line import Line
from engine.search.draft.pricer import PricedDraft

_LEVELS = 100
_LEVEL_WORK = 3_000_000  # About a tenth of a second, so that Stop is answered at once.
_FEWEST_LEVEL_MOVES = 100


def anneal(
    line: Line, start: PricedDraft, best: PricedDraft, budget: Budget, rng: np.random.Generator
) -> PricedDraft:
    """Search from `start` for a plan that beats `best`. Only `start` may have violations."""
    workers = [Worker(line), Worker(line)]
    schedule = Schedule(line, start)
    work = int(min(budget.work / _LEVELS / len(workers), _LEVEL_WORK))
    current, latest = start, best
    with ThreadPoolExecutor(len(workers)) as pool:
        while budget.running:
            level = schedule.level(budget.fraction, current.violation)
            if schedule.gives_up_on_violations(budget.fraction) and current.violation:
                current = best
            moves = min(max(budget.moves / _LEVELS, _FEWEST_LEVEL_MOVES), budget.moves_left, 1e9)
            levels = [
                level._replace(seed=int(rng.integers(2**32)), moves=share, work=work)
                for share in (math.ceil(moves / 2), math.floor(moves / 2))
            ]
            halves = Halves(line, current.lists, rng)
            chains = list(pool.map(Worker.run, workers, halves.parts, levels))
            _count(budget.monitor, chains)
            currents, bests = zip(*((chain.current, chain.best) for chain in chains), strict=True)
            ends, found = pool.map(_priced, workers, [halves] * 2, [currents, bests])
            current = min(ends, key=partial(_energy, level.penalties))
            feasible = [one for one in (best, *ends, *found) if not one.violation]
            best = min(feasible, key=partial(_rank, line))
            # A draft that breaks rules can be cheaper than the best plan, and would only confuse.
            latest = latest if current.violation else current
            budget.report(level.temperature, latest.cost, best.cost)
    return best


def _priced(worker: Worker, halves: Halves, parts: Sequence[TripLists | None]) -> list[PricedDraft]:
    return [worker.pricer.price(plan) for plan in halves.plans(*parts)]


def _rank(line: Line, plan: PricedDraft) -> tuple[float, int]:
    """A plan's rank. Of two that cost next to the same, empty runs nearer the day win."""
    limits = line.limits
    outside_s = sum(
        np.maximum(limits.opens - trips["start"], 0).sum()
        + np.maximum(trips["end"] - limits.closes, 0).sum()
        for trips in plan.lists
    )
    return plan.cost + OUTSIDE_DAY_COST * line.costs.trip * outside_s, plan.units


def _energy(penalties: Penalties, plan: PricedDraft) -> float:
    return plan.cost + penalties.violation * plan.violation + penalties.trip * plan.trips


def _count(monitor: Monitor, chains: list[ChainEnd]) -> None:
    counters = np.sum([chain.counters for chain in chains], 0).tolist()
    monitor.moves += counters[MOVES]
    monitor.accepted += counters[ACCEPTED]
    monitor.added += counters[ADDED]
    monitor.removed += counters[REMOVED]
    monitor.work += counters[WORK]
    for move, record in zip(Move, np.sum([chain.by_move for chain in chains], 0), strict=True):
        monitor.note_move(move.name.lower(), *record.tolist())
