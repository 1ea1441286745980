"""Moves that change when trips run."""

from typing import NamedTuple

import numpy as np

from engine.compiled import subroutine
from engine.search.annealing.moves.draws import any_sign, any_size, chance, coin
from engine.search.annealing.moves.editing import (
    headway_at,
    nominal_at,
    partner,
    set_nominal,
)
from engine.search.annealing.moves.outline import Outline
from engine.search.draft.draft import NONE, OLD_NOMINAL, Draft, trips_of

# The chances that shape a shift.
_SYMMETRIC = 0.5  # It fades over as many gaps as it grew.
_LARGE_STEPS_ONLY = 0.75  # It is large enough to matter at this temperature.
_BY_SLACK = 0.7  # It is taken up mostly by the gaps that have slack.
_ONE_DIRECTION = 0.5  # The trips that the same trains run next stay put.
_TOWARDS_THE_TURN = 0.8  # Otherwise it is passed on at the end that has no depot.
_ROUND_THE_DUTY = 0.5  # With a scarce fleet no train has time in hand, so it may go on and on.
_KEEP_DAYS_ENDS = 0.7  # Where the day ends inside it, the first or last trip stays put.
_LONGEST_DUTY = 8  # In trips.
_WIDEST_SMOOTHING = 6


class _Shift(NamedTuple):
    """A shift that grows over the gaps `before` a trip, and fades over those `after` it.

    It is counted in headways, not seconds: trips then slide along the day's pattern of headways,
    which stays where the demand wants it.
    """

    before: int
    after: int
    height: float
    by_slack: bool


@subroutine
def shift(outline: Outline, draft: Draft, direction: int, i: int, widest: int, heat: float) -> None:
    """Shift a trip, its neighbours by less and less, and often what their trains run next.

    `heat` is the temperature in trips' costs. Shifts far too small to matter at it are rare.
    """
    trip, before = draft.trips[direction, i], any_size(widest)
    after = before if chance(_SYMMETRIC) else any_size(widest)
    headway = headway_at(outline, trips_of(draft, direction), i)
    largest = headway * min(1.0, (before + after) / 8)
    step = max(1.0, min(largest / 4, 0.3 * headway * np.sqrt(heat * (before + after) / 2)))
    step = step if chance(_LARGE_STEPS_ONLY) else 1.0
    seconds = np.rint(step * (largest / step) ** np.random.random()) * any_sign()
    change = _Shift(before, after, seconds / headway, chance(_BY_SLACK))
    _apply(outline, draft, direction, i, change)
    if chance(_ONE_DIRECTION):
        return
    turns_first = outline.stops[direction, trip.first].places == 0
    turns_last = outline.stops[direction, trip.last].places == 0
    onward = turns_last if turns_first != turns_last and chance(_TOWARDS_THE_TURN) else coin()
    for _ in range(any_size(_LONGEST_DUTY) if outline.scarce and chance(_ROUND_THE_DUTY) else 1):
        i, direction = partner(outline, draft, direction, i, onward), 1 - direction
        if i == NONE:
            return
        _apply(outline, draft, direction, i, change)


@subroutine
def smooth(draft: Draft, direction: int, i: int) -> None:
    """Move each of a few trips towards the middle of its two neighbours."""
    trips, old = trips_of(draft, direction), draft.scratch[OLD_NOMINAL]
    reach, pull = any_size(_WIDEST_SMOOTHING) - 1, 0.25 if coin() else 0.5
    low, high = max(1, i - reach), min(len(trips) - 2, i + reach)
    for j in range(low - 1, min(high + 2, len(trips))):
        old[j] = trips[j].nominal
    for j in range(low, high + 1):
        set_nominal(trips[j], old[j] + pull * (old[j - 1] + old[j + 1] - 2 * old[j]))


@subroutine
def _apply(outline: Outline, draft: Draft, direction: int, i: int, change: _Shift) -> None:
    trips, old = trips_of(draft, direction), draft.scratch[OLD_NOMINAL]
    if len(trips) == 1 or change.before + change.after == 2:
        set_nominal(trips[i], trips[i].nominal + change.height * headway_at(outline, trips, i))
        return
    low, high = max(0, i - change.before), min(len(trips) - 1, i + change.after)
    for j in range(low, high + 1):
        old[j] = trips[j].nominal
    for step, reach in ((-1, change.before), (1, change.after)):
        gaps = i - low if step < 0 else high - i
        total = 0.0 if gaps == reach or (gaps and chance(_KEEP_DAYS_ENDS)) else float(reach - gaps)
        for k in range(gaps):
            total += trips[i + step * k + (step > 0)].slack if change.by_slack else 1.0
        left = total
        for k in range(gaps):
            left -= trips[i + step * k + (step > 0)].slack if change.by_slack else 1.0
            j = i + step * (k + 1)
            set_nominal(trips[j], nominal_at(old, low, high, j + change.height * left / total))
    set_nominal(trips[i], nominal_at(old, low, high, i + change.height))
