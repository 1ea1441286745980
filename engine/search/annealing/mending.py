"""Clearing a draft's violations with the annealer's own moves. It does not depend on the seed."""

from engine.search.annealing.chain import Level
from engine.search.annealing.judging import Penalties
from engine.search.annealing.moves.catalogue import move_chances
from engine.search.annealing.schedule import trip_worth
from engine.search.annealing.worker import Worker
from engine.search.draft.pricer import PricedDraft

# Mending goes in short rounds, and gives up after a few that achieve nothing.
_ROUND_MOVES, _ROUND_WORK = 4000, 1_500_000
_MOST_ROUNDS, _IDLE_ROUNDS = 40, 4
_IDLE_ABOVE = 0.85  # The share of its violation that a round leaves.


def mended(worker: Worker, priced: PricedDraft) -> PricedDraft | None:
    """The plan after the first moves that clear its violations, or None if they do not."""
    line = worker.pricer.line
    worth, idle = trip_worth(line.costs, priced.cost, priced.trips), 0
    for done in range(_MOST_ROUNDS):
        if not priced.violation or idle == _IDLE_ROUNDS:
            break
        temperature = worth * 0.01 * 10**idle
        level = Level(
            seed=done,
            moves=_ROUND_MOVES,
            work=_ROUND_WORK,
            temperature=temperature,
            heat=1e-3,
            penalties=Penalties(
                violation=worth * 0.3 * 5**idle, zigzag=0.0, outside_day=temperature / 60, trip=0.0
            ),
            chances=move_chances(restructure=0.2, short_routes=len(line.ends) > 2),
            settling=20,
            until_feasible=True,
        )
        before, priced = priced, worker.pricer.price(worker.run(priced.lists, level).current)
        idle += priced.violation > _IDLE_ABOVE * before.violation
    return None if priced.violation else priced
