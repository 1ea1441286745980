"""One chain with its working space, driven from Python."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.search.annealing.chain import Level, run_chain
from engine.search.annealing.judging import Chain, Score
from engine.search.annealing.moves.catalogue import Move
from engine.search.draft.draft import TripLists, empty_draft, lists_of
from engine.search.draft.line import Line
from engine.search.draft.pricer import DraftPricer


class ChainEnd(NamedTuple):
    current: TripLists
    score: Score  # Of `current`, as it was kept up move by move.
    best: TripLists | None  # None if no draft was feasible.
    counters: Ints
    by_move: Floats


class Worker:
    def __init__(self, line: Line) -> None:
        self.pricer = DraftPricer(line)
        self._drafts = [empty_draft(line) for _ in range(3)]

    def run(self, lists: TripLists, level: Level) -> ChainEnd:
        pricer = self.pricer
        pricer.price(lists)
        trial, saved, best = self._drafts
        saved.counts[:] = 0
        chain = Chain(
            states=pricer.states,
            circulation=pricer.circulation,
            current=pricer.draft,
            trial=trial,
            saved=saved,
            best=best,
            counters=np.zeros(5, np.int64),
            by_move=np.zeros((len(Move), 3)),
        )
        score, found = run_chain(pricer.line, chain, level)
        feasible = lists_of(best) if found else None
        return ChainEnd(lists_of(pricer.draft), score, feasible, chain.counters, chain.by_move)
