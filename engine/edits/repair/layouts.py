"""The orders of trains and the links that Repair tries."""

from collections.abc import Collection, Iterator

import numpy as np

from engine.edits.repair.linking import linkings
from engine.edits.times import shift_trips
from engine.evaluation import Evaluation
from engine.model.timetable import Timetable

_MOST_SWAPS = 3


def layouts(plan: Evaluation, kept: Collection[str]) -> Iterator[Timetable]:
    """The same trips, in several orders and with several links. Times only say who goes first."""
    for ordered in (plan.timetable, *_swaps(plan, kept)):
        yield from linkings(plan.scenario, ordered)


def _swaps(plan: Evaluation, kept: Collection[str]) -> Iterator[Timetable]:
    """Of two trains that are too close, the one that may move could go on the other side."""
    timetable, headway = plan.timetable, plan.scenario.parameters.min_headway_s
    worst: dict[frozenset[str], float] = {}
    for conflict in plan.conflicts:
        if conflict.rule in ("min_headway", "platform"):
            pair = frozenset(conflict.trips)
            worst[pair] = max(worst.get(pair, 0), conflict.shortfall)
    pairs = [sorted(pair, key=lambda name: (name in kept, name)) for pair in worst]
    pairs = [pair for pair in pairs if pair[0] not in kept]
    pairs.sort(key=lambda pair: (pair[1] not in kept, -worst[frozenset(pair)]))
    for moving, staying in pairs[:_MOST_SWAPS]:
        rows = [timetable.index[staying], timetable.index[moving]]
        behind = float(np.nanmean(np.diff(plan.grid.departure[rows], axis=0)))
        side = -1 if behind > 0 or (behind == 0 and rows[1] > rows[0]) else 1
        yield shift_trips(timetable, [moving], round(side * max(headway / 2, 1) - behind))
