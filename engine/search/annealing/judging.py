"""Pricing a chain's trial draft, and accepting or undoing it."""

from typing import NamedTuple

from engine.arrays import Floats, Ints
from engine.compiled import inlined, subroutine
from engine.search.annealing.moves.draws import chance
from engine.search.annealing.moves.regular import even_out
from engine.search.draft.draft import Draft, copy_draft, trip_count
from engine.search.draft.line import Line
from engine.search.draft.pricing import PASSES, price_trips, run_changed, time_outside_day, zigzag
from engine.search.draft.states import States, reclaim
from engine.search.draft.stock import Circulation, price_stock

# The entries of `Chain.counters`. Work counts stops and trips looked at, as a stand-in for time.
MOVES, ACCEPTED, ADDED, REMOVED, WORK = range(5)
# The columns of `Chain.by_move`.
TRIED, TAKEN, GAINED = range(3)

# The circulation is slow to work out and seldom changes, so a move that is too dear without it
# is this often rejected unseen.
_ASSUME_SAME_CIRCULATION = 0.85
_UNIT_TIE_BREAK = 1e-7  # Of a trip's cost: among plans of equal cost, fewer units win.


class Chain(NamedTuple):
    states: States
    circulation: Circulation
    current: Draft
    trial: Draft
    saved: Draft
    best: Draft
    counters: Ints
    by_move: Floats


class Penalties(NamedTuple):
    """What the search adds to a draft's cost, to steer it."""

    violation: float  # For each second, as are the next two.
    zigzag: float
    outside_day: float  # Or empty trains would drift, at no cost, to any hour of the night.
    trip: float


class Score(NamedTuple):
    """The two costs include their penalties."""

    trips: float
    stock: float
    violation: float


@inlined
def energy(score: Score) -> float:
    return score.trips + score.stock


@subroutine
def judge(line: Line, chain: Chain, penalties: Penalties, score: Score, limit: float) -> Score:
    """Make the trial the current draft if its energy is no more than `limit`; else undo it.

    `score` is the current draft's, and the score of whichever is then current is returned.
    """
    states, trial, counters = chain.states, chain.trial, chain.counters
    trips = trip_count(trial)
    if states.height[0] < PASSES * trips:
        states.height[0] = reclaim(states.unused, chain.current, chain.saved)
    height = states.height[0]
    if line.limits.regular:
        even_out(line, trial)
    counters[MOVES] += 1
    counters[WORK] += run_changed(line, states, trial) * _trip_work(line) + trips // 4 + 20
    cost, violation = price_trips(line, states, trial)
    cost += penalties.violation * violation + penalties.trip * trips
    cost += penalties.zigzag * zigzag(trial)
    if line.limits.outside_day:
        cost += penalties.outside_day * time_outside_day(
            trial, line.limits.opens, line.limits.closes
        )
    assumed = score.stock if score.violation == 0 and chance(_ASSUME_SAME_CIRCULATION) else 0.0
    if cost + min(assumed, score.stock) <= limit:
        counters[WORK] += trips
        stock_cost, stock_violation, units = price_stock(
            line.stops, line.costs, line.limits.fleet, chain.circulation, trial
        )
        stock_cost += penalties.violation * stock_violation
        stock_cost += _UNIT_TIE_BREAK * line.costs.trip * units
        if cost + stock_cost <= limit:
            counters[ACCEPTED] += 1
            copy_draft(trial, chain.current)
            return Score(cost, stock_cost, violation + stock_violation)
    states.height[0] = height
    copy_draft(chain.current, trial)
    return score


@inlined
def _trip_work(line: Line) -> int:
    stations = line.stops.shape[1]
    return stations * (1 + len(line.ends)) // 2 + stations * stations // 64
