"""Moves that change when trips run."""

from typing import NamedTuple

import numpy as np

from engine.compiled import subroutine
from engine.search.draft.draft import KEYS, NONE, Draft, trips_of
from engine.search.draft.line import Line
from engine.search.moves.editing import (
    any_size,
    chance,
    headway_at,
    key_at,
    partner,
    set_key,
)


class _Wave(NamedTuple):
    """A shift that grows over the gaps `before` a trip, and fades over those `after` it.

    It is counted in headways, not seconds: trips then slide along the day's pattern of headways,
    which stays where the demand wants it.
    """

    before: int
    after: int
    height: float
    heed_give: bool


@subroutine
def shift(line: Line, draft: Draft, direction: int, i: int, widest: int, heat: float) -> None:
    """Shift a trip, its neighbours by less and less, and often what their trains run next.

    `heat` is the temperature in trips' costs. Shifts far too small to matter at it are rare.
    """
    trip, before = draft.trips[direction, i], any_size(widest)
    after = before if chance(0.5) else any_size(widest)
    headway = headway_at(line, trips_of(draft, direction), i)
    largest = headway * min(1.0, (before + after) / 8)
    step = max(1.0, min(largest / 4, 0.3 * headway * np.sqrt(heat * (before + after) / 2)))
    step = step if chance(0.75) else 1.0
    seconds = np.rint(step * (largest / step) ** np.random.random()) * (1 if chance(0.5) else -1)
    wave = _Wave(before, after, seconds / headway, chance(0.7))
    _apply(line, draft, direction, i, wave)
    if chance(0.5):
        return
    turns_first = line.stops[direction, trip.first].room == 0
    turns_last = line.stops[direction, trip.last].room == 0
    onward = turns_last if turns_first != turns_last and chance(0.8) else chance(0.5)
    # With a scarce fleet no train has time in hand, so the shift may go on round its duty.
    for _ in range(1 if line.rules.fleet == np.inf or chance(0.5) else any_size(8)):
        i, direction = partner(line, draft, direction, i, onward), 1 - direction
        if i == NONE:
            return
        _apply(line, draft, direction, i, wave)


@subroutine
def smooth(draft: Draft, direction: int, i: int, widest: int) -> None:
    """Move each of a few trips towards the middle of its two neighbours."""
    trips, keys = trips_of(draft, direction), draft.spare[KEYS]
    reach, pull = any_size(widest) - 1, 0.25 if chance(0.5) else 0.5
    low, high = max(1, i - reach), min(len(trips) - 2, i + reach)
    for j in range(low - 1, min(high + 2, len(trips))):
        keys[j] = trips[j].key
    for j in range(low, high + 1):
        set_key(trips[j], keys[j] + pull * (keys[j - 1] + keys[j + 1] - 2 * keys[j]))


@subroutine
def _apply(line: Line, draft: Draft, direction: int, i: int, wave: _Wave) -> None:
    trips, keys = trips_of(draft, direction), draft.spare[KEYS]
    if len(trips) == 1 or wave.before + wave.after == 2:
        set_key(trips[i], trips[i].key + wave.height * headway_at(line, trips, i))
        return
    low, high = max(0, i - wave.before), min(len(trips) - 1, i + wave.after)
    for j in range(low, high + 1):
        keys[j] = trips[j].key
    for step, reach in ((-1, wave.before), (1, wave.after)):
        gaps = i - low if step < 0 else high - i
        # Where the day ends inside the wave, its first or last trip mostly stays put all the same.
        total = 0.0 if gaps == reach or (gaps and chance(0.7)) else float(reach - gaps)
        for k in range(gaps):
            total += trips[i + step * k + (step > 0)].give if wave.heed_give else 1.0
        left = total
        for k in range(gaps):
            left -= trips[i + step * k + (step > 0)].give if wave.heed_give else 1.0
            j = i + step * (k + 1)
            set_key(trips[j], key_at(keys, low, high, j + wave.height * left / total))
    set_key(trips[i], key_at(keys, low, high, i + wave.height))
