"""Moves that change when trips run."""

import numpy as np

from engine.arrays import Records
from engine.compiled import inlined, lean_kernel
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line
from engine.search.moves.editing import any_size, chance, either_way, headway_at, partner, set_key


@lean_kernel
def shift(line: Line, draft: Draft, direction: int, i: int, widest: int) -> None:
    """Shift a trip, its neighbours by less and less, and often what their trains run next."""
    trips = trips_of(draft, direction)
    before, after = any_size(widest), any_size(widest)
    if chance(0.5):
        after = before
    flat = any_size(widest) - 1 if chance(0.2) else 0
    seconds = either_way(headway_at(line, trips, i) * min(1.0, (before + after) / 6))
    _wave(trips, i, before, flat, after, seconds)
    if not chance(0.5):
        return
    onward = chance(0.5)
    if (line.stops[direction, trips[i].first].room == 0) != (
        line.stops[direction, trips[i].last].room == 0
    ) and chance(0.8):
        onward = line.stops[direction, trips[i].last].room == 0
    # With a scarce fleet no train has time in hand, so the shift may go on round its duty.
    for _ in range(1 if line.rules.fleet == np.inf or chance(0.5) else any_size(8)):
        i, direction = partner(line, draft, direction, i, onward), 1 - direction
        if i == NONE:
            return
        _wave(trips_of(draft, direction), i, before, flat, after, seconds)


@lean_kernel
def smooth(draft: Draft, direction: int, i: int, widest: int) -> None:
    """Move each of a few trips towards the middle of its two neighbours."""
    trips = trips_of(draft, direction)
    reach, pull = any_size(widest) - 1, 0.25 if chance(0.5) else 0.5
    low, high = max(1, i - reach), min(len(trips) - 2, i + reach)
    for j in range(low - 1, min(high + 2, len(trips))):
        draft.spare[j] = trips[j].key
    for j in range(low, high + 1):
        bend = draft.spare[j - 1] + draft.spare[j + 1] - 2 * draft.spare[j]
        set_key(trips[j], draft.spare[j] + pull * bend)


@inlined
def _wave(trips: Records, i: int, before: int, flat: int, after: int, seconds: int) -> None:
    for j in range(max(0, i - before + 1), min(len(trips), i + flat + after)):
        share = min(1 - (i - j) / before, 1.0, 1 - (j - i - flat) / after)
        set_key(trips[j], trips[j].key + share * seconds)
