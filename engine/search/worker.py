"""One chain with its working space, driven from Python."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.search.chain import Chain, Level, run_chain
from engine.search.draft.bench import Bench
from engine.search.draft.draft import Sketch, empty_draft, sketch_of
from engine.search.draft.line import Line


class Outcome(NamedTuple):
    current: Sketch
    best: Sketch | None  # None if every draft had a fault.
    counters: Ints


class Worker:
    def __init__(self, line: Line) -> None:
        self.bench = Bench(line)
        self._drafts = [empty_draft(line) for _ in range(3)]

    def run(self, sketch: Sketch, level: Level) -> Outcome:
        bench, counters = self.bench, np.zeros(5, np.int64)
        bench.price(sketch)
        trial, saved, best = self._drafts
        saved.counts[:] = 0
        chain = Chain(bench.wakes, bench.yard, bench.draft, trial, saved, best, counters)
        found = run_chain(bench.line, chain, level) < np.inf
        return Outcome(sketch_of(bench.draft), sketch_of(best) if found else None, counters)
