"""The annealer's inner loop: one chain of moves at one temperature."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.compiled import inlined, lean_kernel
from engine.search.annealing.judging import (
    ACCEPTED,
    ADDED,
    GAINED,
    MOVES,
    REMOVED,
    TAKEN,
    TRIED,
    WORK,
    Chain,
    Penalties,
    Score,
    energy,
    judge,
)
from engine.search.annealing.moves.catalogue import Move, make_move, some_move, some_trip
from engine.search.annealing.moves.draws import chance, coin, either_way
from engine.search.annealing.moves.outline import outline_of
from engine.search.draft.draft import NONE, copy_draft, trip_count
from engine.search.draft.line import Line
from engine.search.draft.pricing import SEVERE_S

_WIDEST_SHIFT, _WIDEST_SETTLING = 56, 8  # In trips on each side.
# How often settling shifts a neighbour of the changed trip and not that trip, and how near a one.
_NEIGHBOUR_CHANCE, _NEIGHBOURS = 0.6, 6
# The most that settling may be expected to win back, in trips' costs and in seconds of violation.
_CATCH_UP_TRIPS, _CATCH_UP_S = 0.4, 400
_REBALANCE_CHANCE = 0.3  # Where more trains go one way than come back.


class Level(NamedTuple):
    temperature: float
    heat: float  # The temperature in trips' costs.
    penalties: Penalties
    chances: Floats  # By `Move`.
    settling: int  # How many shifts may follow a change of trips before it is judged.
    seed: int = 0
    moves: int = 0
    work: int = 0
    until_feasible: bool = False  # Stop at the first draft without a violation.


@lean_kernel
def run_chain(line: Line, chain: Chain, level: Level) -> tuple[Score, bool]:
    """Anneal `chain.current`. Returns its score, and whether there is a feasible `chain.best`."""
    np.random.seed(level.seed)
    outline, trial, counters = outline_of(line), chain.trial, chain.counters
    copy_draft(chain.current, trial)
    score, best = _accept(line, chain, level), np.inf
    while True:
        if score.violation == 0 and energy(score) < best:
            best = energy(score)
            copy_draft(chain.current, chain.best)
        spent = counters[MOVES] >= level.moves or counters[WORK] >= level.work
        if spent or (level.until_feasible and score.violation == 0):
            return score, best < np.inf
        limit = energy(score) - level.temperature * np.log(1 - np.random.random())
        trip, move = (
            some_trip(trial, score.violation, chain.circulation.missed_when[0]),
            some_move(level.chances, len(level.chances) - 1),
        )
        unbalanced = score.violation >= SEVERE_S and move > Move.SMOOTH
        if trial.counts[trip[0]] == 0 or (unbalanced and chance(_REBALANCE_CHANCE)):
            move = Move.ADD_OR_REMOVE_ONE.value
        before, trips_before, accepted = score, trip_count(trial), counters[ACCEPTED]
        other = make_move(outline, trial, move, trip, np.intp(_WIDEST_SHIFT).item(), level.heat)
        if other[1] == NONE:
            counters[MOVES] += 1
            copy_draft(chain.current, trial)
            continue
        counters[ADDED] += trip_count(trial) > trips_before
        counters[REMOVED] += trip_count(trial) < trips_before
        if move > Move.SMOOTH and level.settling:
            score = _settle(line, chain, level, score, limit, (trip, other))
        else:
            score = judge(line, chain, level.penalties, score, limit)
        chain.by_move[move, TRIED] += 1
        chain.by_move[move, TAKEN] += counters[ACCEPTED] > accepted
        chain.by_move[move, GAINED] += max(0.0, energy(before) - energy(score))


@inlined
def _accept(line: Line, chain: Chain, level: Level) -> Score:
    return judge(line, chain, level.penalties, Score(np.inf, 0.0, np.inf), np.inf)


@inlined
def _settle(
    line: Line,
    chain: Chain,
    level: Level,
    score: Score,
    limit: float,
    touched: tuple[tuple[int, int], tuple[int, int]],
) -> Score:
    """Judge a change of trips, after letting its neighbours shift if only their timing is wrong."""
    trial, counters = chain.trial, chain.counters
    copy_draft(chain.current, chain.saved)
    accepted = counters[ACCEPTED]
    changed = _accept(line, chain, level)
    for step in range(level.settling):
        worse_s = changed.violation - score.violation
        behind = energy(changed) - level.penalties.violation * worse_s - limit
        patience = 1 - step / level.settling
        hopeless = (
            max(behind / (line.costs.trip * _CATCH_UP_TRIPS), worse_s / _CATCH_UP_S) > patience
        )
        if hopeless or energy(changed) <= limit or counters[MOVES] >= level.moves:
            break
        direction, i = touched[0] if coin() else touched[1]
        i += either_way(_NEIGHBOURS) if chance(_NEIGHBOUR_CHANCE) else 0
        i = min(max(i, 0), trial.counts[direction] - 1)
        if i >= 0:
            move, reach = (
                some_move(level.chances, Move.SMOOTH.value),
                np.intp(_WIDEST_SETTLING).item(),
            )
            make_move(outline_of(line), trial, move, (direction, i), reach, level.heat)
            changed = judge(line, chain, level.penalties, changed, energy(changed))
    counters[ACCEPTED] = accepted + (energy(changed) <= limit)
    if energy(changed) <= limit:
        return changed
    copy_draft(chain.saved, chain.current)
    copy_draft(chain.saved, trial)
    return score
