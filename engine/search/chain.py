"""The annealer's inner loop: one chain of moves at one temperature."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import NONE, Draft, copy_draft
from engine.search.draft.line import Line
from engine.search.draft.pricing import PASSES, SEVERE_S, jitter, price_trips, run_changed
from engine.search.draft.stock import Yard, price_stock
from engine.search.draft.wakes import Wakes, reclaim
from engine.search.moves.editing import any_size, below, chance, either_way
from engine.search.moves.regular import even_out
from engine.search.moves.reroute import swap_ends, turn_elsewhere
from engine.search.moves.retime import shift, smooth
from engine.search.moves.service import (
    add_or_remove_one,
    add_round_trip,
    move_trip,
    remove_round_trip,
)

# The entries of `Chain.counters`. Work counts stops and trips looked at, as a stand-in for time.
MOVES, ACCEPTED, ADDED, REMOVED, WORK = range(5)

_WIDEST_SHIFT, _WIDEST_SETTLING = 56, 8  # In trips on each side.
# The most that settling can be hoped to win back, in trips' costs and in seconds of fault.
_CATCH_UP_TRIPS, _CATCH_UP_S = 0.4, 400


class Chain(NamedTuple):
    wakes: Wakes
    yard: Yard
    current: Draft
    trial: Draft
    saved: Draft
    best: Draft
    counters: Ints


class Level(NamedTuple):
    temperature: float
    heat: float  # The temperature in trips' costs.
    fault_cost: float  # For each second.
    jitter_cost: float
    restructure: float  # The share of moves that change the trips or their routes.
    settling: int  # How many shifts may follow such a move before it is judged.
    trip_tax: float = 0.0
    seed: int = 0
    moves: int = 0
    work: int = 0
    until_sound: bool = False  # Stop at the first draft without a fault.


class Score(NamedTuple):
    trips: float  # With their faults and jitter.
    stock: float
    fault: float


@lean_kernel
def run_chain(line: Line, chain: Chain, level: Level) -> float:
    """Anneal `chain.current`. Returns the cost of `chain.best`: infinite if all had faults."""
    np.random.seed(level.seed)
    copy_draft(chain.current, chain.trial)
    score = _judge(line, chain, level, Score(np.inf, 0.0, np.inf), np.inf)
    best = np.inf
    while True:
        if score.fault == 0 and score.trips + score.stock < best:
            best = score.trips + score.stock
            copy_draft(chain.current, chain.best)
        if chain.counters[MOVES] >= level.moves or chain.counters[WORK] >= level.work:
            return best
        if level.until_sound and score.fault == 0:
            return best
        limit = score.trips + score.stock - level.temperature * np.log(1 - np.random.random())
        direction, i = _some_trip(chain.current)
        if chain.current.counts[direction] == 0 or chance(level.restructure):
            score = _restructure(line, chain, level, score, limit, direction, i)
        else:
            _retime(line, level, chain.trial, direction, i, _WIDEST_SHIFT)
            score = _judge(line, chain, level, score, limit)


@inlined
def _some_trip(draft: Draft) -> tuple[int, int]:
    direction = i = 0
    for _ in range(16):
        direction = below(2)
        count = draft.counts[direction]
        i = below(count)
        if chance(0.1):  # Much hangs on the day's first and last trips.
            i = min(any_size(8), max(count, 1)) - 1
            i = i if chance(0.5) else max(count, 1) - 1 - i
        if draft.counts[direction] == 0 or not draft.trips[direction, i].frozen:
            break
    return direction, i


@subroutine
def _retime(line: Line, level: Level, draft: Draft, direction: int, i: int, widest: int) -> None:
    if chance(0.08):
        smooth(draft, direction, i, 6)
    else:
        shift(line, draft, direction, i, widest if chance(0.35) else 2, level.heat)


@subroutine
def _restructure(
    line: Line, chain: Chain, level: Level, score: Score, limit: float, direction: int, i: int
) -> Score:
    """Change the trips. If only their timing is against the change, let it settle first."""
    trial, before = chain.trial, chain.trial.counts[0] + chain.trial.counts[1]
    other_direction, draw = 1 - direction, np.random.random() * (2 if len(line.ends) > 2 else 1)
    if trial.counts[direction] == 0 or (score.fault >= SEVERE_S and chance(0.3)):
        other_direction, j = direction, add_or_remove_one(line, trial, direction, i)
    elif draw < 0.4:
        j = add_round_trip(line, trial, direction, i)
    elif draw < 0.8:
        j = remove_round_trip(line, trial, direction, i)
    elif draw < 1:
        other_direction, j = direction, move_trip(line, trial, direction, i)
    elif draw < 1.8:
        j = turn_elsewhere(line, trial, direction, i)
    else:
        other_direction, j = direction, swap_ends(line, trial, direction, i)
    if j == NONE:
        chain.counters[MOVES] += 1
        copy_draft(chain.current, trial)
        return score
    chain.counters[ADDED] += trial.counts[0] + trial.counts[1] > before
    chain.counters[REMOVED] += trial.counts[0] + trial.counts[1] < before
    if level.settling == 0:
        return _judge(line, chain, level, score, limit)

    copy_draft(chain.current, chain.saved)
    accepted = chain.counters[ACCEPTED]
    changed = _judge(line, chain, level, Score(np.inf, 0.0, np.inf), np.inf)
    for step in range(level.settling):
        energy = changed.trips + changed.stock
        # Give up on a change that is too far behind for the shifts that are left to catch up.
        patience = 1 - step / level.settling
        behind = energy - level.fault_cost * (changed.fault - score.fault) - limit
        if energy <= limit or chain.counters[MOVES] >= level.moves:
            break
        if (
            behind > line.costs.trip * _CATCH_UP_TRIPS * patience
            or changed.fault - score.fault > _CATCH_UP_S * patience
        ):
            break
        way, near = (direction, i) if chance(0.5) else (other_direction, j)
        near = min(max(near + (either_way(6) if chance(0.6) else 0), 0), trial.counts[way] - 1)
        if near >= 0:
            _retime(line, level, trial, way, near, _WIDEST_SETTLING)
            changed = _judge(line, chain, level, changed, energy)
    chain.counters[ACCEPTED] = accepted
    if changed.trips + changed.stock <= limit:
        chain.counters[ACCEPTED] += 1
        return changed
    copy_draft(chain.saved, chain.current)
    copy_draft(chain.saved, trial)
    return score


@subroutine
def _judge(line: Line, chain: Chain, level: Level, score: Score, limit: float) -> Score:
    """Price the trial, and make it the current draft if it costs no more than `limit`."""
    wakes, trial, counters = chain.wakes, chain.trial, chain.counters
    trips = trial.counts[0] + trial.counts[1]
    if wakes.height[0] < PASSES * trips:
        reclaim(wakes, chain.current, chain.saved)
    height = wakes.height[0]
    if line.rules.regular:
        even_out(line, trial)
    counters[MOVES] += 1
    counters[WORK] += run_changed(line, wakes, trial) * _trip_work(line) + trips // 4 + 20
    cost, fault = price_trips(line, wakes, trial)
    cost += level.fault_cost * fault + level.jitter_cost * jitter(trial) + level.trip_tax * trips
    # The circulation is slow to work out and seldom changes, so mostly trust that it has not.
    hope = score.stock if score.fault == 0 and chance(0.85) else 0.0
    if cost + min(hope, score.stock) <= limit:
        counters[WORK] += trips
        stock_cost, stock_fault, units = price_stock(line, chain.yard, trial)
        # Among plans of equal cost, the one with fewer units wins.
        stock_cost += level.fault_cost * stock_fault + 1e-7 * line.costs.trip * units
        if cost + stock_cost <= limit:
            counters[ACCEPTED] += 1
            copy_draft(trial, chain.current)
            return Score(cost, stock_cost, fault + stock_fault)
    wakes.height[0] = height
    copy_draft(chain.current, trial)
    return score


@inlined
def _trip_work(line: Line) -> int:
    stations = line.stops.shape[1]
    return stations * (1 + len(line.ends)) // 2 + stations * stations // 64
