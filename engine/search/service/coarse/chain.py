"""Annealing a coarse plan at one temperature."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.compiled import lean_kernel, subroutine
from engine.search.annealing.moves.catalogue import some_move
from engine.search.annealing.moves.draws import below, chance, either_way
from engine.search.service.annealing.legibility import (
    BAND_COST,
    HEADWAYS_ALIKE,
    ODD_BAND_COST,
    TWIN_BAND_COST,
)
from engine.search.service.coarse.editing import copy_plan, differs
from engine.search.service.coarse.moves import CoarseChoices, CoarseMove, make_coarse_move
from engine.search.service.coarse.records import (
    BandResults,
    CoarseLine,
    CoarsePlan,
    CoarseSpace,
    Cycles,
)
from engine.search.service.coarse.running import last_train, price_bands, run_bands
from engine.search.service.coarse.stock import price_coarse_stock

_ANOTHER_MOVE = 0.3  # How often an adjustment is judged only together with the next.
_AIMED, _NEAR_S = 0.5, 4500  # How often a move goes where passengers are left behind, and how near.
# A new structure seldom fits at once. So many adjustments may follow it, within so many seconds of
# it, and may be expected to win back so many trips' worth.
_SETTLING, _SETTLING_S, _CATCH_UP_TRIPS = 90, 14_400.0, 30
_LONG_JOIN_COST = 0.002  # In trips' worth, for each second that a gap exceeds both headways.


class CoarseChain(NamedTuple):
    current: CoarsePlan
    trial: CoarsePlan
    saved: CoarsePlan  # To go back to, if settling fails.
    results: BandResults
    space: CoarseSpace


class CoarseLevel(NamedTuple):
    worth: float  # Of one trip.
    temperature: float
    violation_cost: float  # For each second.
    chances: Floats  # By `CoarseMove`.
    seed: int
    moves: int


class CoarseScore(NamedTuple):
    cost: float  # With the penalties for bands that read badly.
    violation: float
    energy: float


@lean_kernel
def run_coarse_chain(
    line: CoarseLine, choices: CoarseChoices, chain: CoarseChain, level: CoarseLevel
) -> CoarseScore:
    """Anneal `chain.current`, and return its score."""
    np.random.seed(level.seed)
    trial, cycles, moves = chain.trial, choices.cycles, 0
    copy_plan(chain.current, trial)
    score = _judge(line, cycles, chain, level, CoarseScore(np.inf, 0.0, np.inf), np.inf)
    while moves < level.moves:
        limit = score.energy - level.temperature * np.log(1 - np.random.random())
        move, (way, time) = some_move(level.chances, len(level.chances) - 1), _some_time(chain)
        make_coarse_move(choices, trial, move, way, time)
        moves += 1
        if move > CoarseMove.CHANGE_HEADWAY:
            score, more = _settle(line, choices, chain, level, score, limit, time)
            moves += more
            continue
        while chance(_ANOTHER_MOVE):
            make_coarse_move(choices, trial, _some_adjustment(level), *_some_time(chain))
        score = _judge(line, cycles, chain, level, score, limit)
    return score


@subroutine
def _settle(
    line: CoarseLine,
    choices: CoarseChoices,
    chain: CoarseChain,
    level: CoarseLevel,
    before: CoarseScore,
    limit: float,
    time: int,
) -> tuple[CoarseScore, int]:
    """Judge a new structure, after adjusting it near `time` if only its violation is too high.

    Returns the score of whichever plan is then current, and the number of adjustments.
    """
    cycles, reach, steps = choices.cycles, _CATCH_UP_TRIPS * level.worth, 0
    copy_plan(chain.current, chain.saved)
    score = _judge(line, cycles, chain, level, before, limit + reach)
    cheap_enough = score.cost - before.cost < limit - before.energy
    while cheap_enough and limit < score.energy <= limit + reach * (1 - steps / _SETTLING):
        near = time + either_way(_SETTLING_S)
        make_coarse_move(choices, chain.trial, _some_adjustment(level), below(2), near)
        score, steps = _judge(line, cycles, chain, level, score, score.energy), steps + 1
    if score.energy > limit:
        copy_plan(chain.saved, chain.trial)
        score = _judge(line, cycles, chain, level, score, np.inf)
    return score, steps


@subroutine
def _judge(
    line: CoarseLine,
    cycles: Cycles,
    chain: CoarseChain,
    level: CoarseLevel,
    score: CoarseScore,
    limit: float,
) -> CoarseScore:
    """Make the trial the current plan if its energy is no more than `limit`; else undo it."""
    current, trial, results = chain.current, chain.trial, chain.results
    cost, violation, up, down = -line.demand.before_coming, 0.0, 0, 0
    for way in range(2):
        copy = results.current[way]
        if score.energy == np.inf or differs(current, trial, way):
            run_bands(line, cycles, trial, results, chain.space, way)
            copy = 1 - copy
        own_cost, own_violation = price_bands(line, results, copy, way)
        cost += own_cost + level.worth * _penalties(cycles, results, copy, way)
        cost += level.worth * BAND_COST * trial.counts[way]
        violation += own_violation
        up, down = (up, copy) if way else (copy, down)
    if cost + level.violation_cost * violation <= limit:
        own_cost, own_violation = price_coarse_stock(line, cycles, results, chain.space, (up, down))
        cost, violation = cost + own_cost, violation + own_violation
        if cost + level.violation_cost * violation <= limit:
            results.current[0], results.current[1] = up, down
            copy_plan(trial, current)
            return CoarseScore(cost, violation, cost + level.violation_cost * violation)
    copy_plan(current, trial)
    return score


@subroutine
def _penalties(cycles: Cycles, results: BandResults, copy: int, way: int) -> float:
    """What a direction's bands are charged for reading badly, in trips' worth."""
    bands, total = results.bands[copy, way], 0.0
    for i in range(results.counts[copy, way]):
        band, before = bands[i], bands[max(i - 1, 0)]
        total += ODD_BAND_COST * (band.trains < 2 * cycles.length[band.cycle])
        if i:
            alike = abs(band.headway - before.headway) < HEADWAYS_ALIKE * before.headway
            total += TWIN_BAND_COST * (alike and band.cycle == before.cycle)
            gap = band.first - last_train(before)
            total += _LONG_JOIN_COST * max(0, gap - max(band.headway, before.headway))
    return total


@subroutine
def _some_adjustment(level: CoarseLevel) -> int:
    return some_move(level.chances, CoarseMove.CHANGE_HEADWAY.value)


@subroutine
def _some_time(chain: CoarseChain) -> tuple[int, int]:
    """A direction and a time: in any band, or near where passengers are left behind."""
    plan, results, way = chain.trial, chain.results, below(2)
    i = below(plan.counts[way])
    start, end = plan.bands[way, i].edge, plan.bands[way, i + 1].edge
    chosen, seen = (way, start + below(end - start)), 0.0
    for way in range(2 * chance(_AIMED)):
        copy = results.current[way]
        for band in results.bands[copy, way, : results.counts[copy, way]]:
            seen += band.left_behind
            if band.left_behind and chance(band.left_behind / seen):
                middle = int(band.left_behind_at / band.left_behind)
                chosen = way, middle + below(2 * _NEAR_S) - _NEAR_S
    return chosen
