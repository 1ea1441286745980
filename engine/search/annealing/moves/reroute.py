"""Moves that change where trips turn. Each returns the other trip that it touched, or NONE."""

import numpy as np

from engine.compiled import inlined, subroutine
from engine.search.annealing.moves.draws import any_size, below, chance
from engine.search.annealing.moves.editing import (
    insert,
    nominal_of_return,
    partner,
    rank_of,
    remove,
    set_nominal,
)
from engine.search.annealing.moves.outline import Outline
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import mirror

_OWN_RETURN = 0.6  # How often the train's own trip back is moved, and not another one cut.
_LIKE_A_NEIGHBOUR = 0.4  # How often the new end is that of a trip close by.
# Between two depots the trip back may run at any hour. Often it is among the day's first, since
# a unit that ends the day somewhere starts it there too.
_ANY_HOUR, _AT_DAWN = 0.6, 0.4
_NEAR = 4  # In trips.
_DAWN_TRIPS = 24


@subroutine
def turn_elsewhere(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    """End a trip at another station, and start there a trip back that started where it ended."""
    trip, others = draft.trips[direction, i], trips_of(draft, 1 - direction)
    was, now = trip.last, _some_end(outline, draft, direction, i)
    if trip.frozen or now == was or not outline.allowed[direction, trip.first, now]:
        return NONE
    nominal = nominal_of_return(outline, direction, trip.nominal, now) + _delay(
        outline, draft, direction, i, now
    )
    if outline.stops[direction, was].places == 0 and chance(_OWN_RETURN):
        back = _move_return(outline, draft, direction, i, now, nominal)
    else:
        anywhere = (
            min(outline.stops[direction, was].places, outline.stops[direction, now].places) > 0
        )
        near = rank_of(others, nominal) - below(2)
        if anywhere and chance(_ANY_HOUR):
            near = any_size(_DAWN_TRIPS) - 1 if chance(_AT_DAWN) else below(len(others))
        back = _starting_at(draft, 1 - direction, mirror(outline.stops, was), max(near, 0))
    if back == NONE:
        return NONE
    other = draft.trips[1 - direction, back]
    if other.frozen or not outline.allowed[1 - direction, mirror(outline.stops, now), other.last]:
        return NONE
    trip.last, other.first = now, mirror(outline.stops, now)
    trip.state = other.state = NONE
    if outline.stops[direction, now].places == 0 and other.nominal < nominal:
        share = np.random.random()
        set_nominal(trip, trip.nominal - share * (nominal - other.nominal))
        set_nominal(other, nominal - share * (nominal - other.nominal))
    return back


@subroutine
def swap_ends(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    """Exchange the first stations, the last or both of two trips that run close together."""
    trips = trips_of(draft, direction)
    j = i + any_size(_NEAR)
    if j >= len(trips) or trips[i].frozen or trips[j].frozen:
        return NONE
    one, other = trips[i], trips[j]
    before = (one.first, one.last)
    which = below(3)
    if which != 0:
        one.first, other.first = other.first, one.first
    if which != 1:
        one.last, other.last = other.last, one.last
    one.state = other.state = NONE
    allowed = outline.allowed[direction]
    if before == (one.first, one.last) or not allowed[one.first, one.last]:
        return NONE
    return j if allowed[other.first, other.last] else NONE


@inlined
def _some_end(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    if chance(_LIKE_A_NEIGHBOUR):
        trips = trips_of(draft, direction)
        return trips[min(max(i + below(2 * _NEAR + 1) - _NEAR, 0), len(trips) - 1)].last
    station = outline.ends[below(len(outline.ends))]
    return mirror(outline.stops, station) if direction else station


@inlined
def _delay(outline: Outline, draft: Draft, direction: int, i: int, position: int) -> float:
    """About how far crowded stops will have put a trip behind an empty one by `position`."""
    trip, stops = draft.trips[direction, i], outline.stops[direction]
    whole = trip.end - (trip.nominal + stops[trip.last].offset - stops[trip.last].dwell)
    return whole * min(1.2, 1.2 * (position - trip.first) / (trip.last - trip.first))


@inlined
def _starting_at(draft: Draft, direction: int, position: int, near: int) -> int:
    for j in range(near, min(near + _NEAR, draft.counts[direction])):
        if draft.trips[direction, j].first == position:
            return j
    return NONE


@inlined
def _move_return(
    outline: Outline, draft: Draft, direction: int, i: int, now: int, nominal: float
) -> int:
    """Take the trip's own return out of its place, and put it where it suits the new turn."""
    back = partner(outline, draft, direction, i, True)
    if back == NONE:
        return NONE
    route = (mirror(outline.stops, now), draft.trips[1 - direction, back].last)
    reach = any_size(12) - 1
    if not remove(draft, 1 - direction, back, reach):
        return NONE
    others = trips_of(draft, 1 - direction)
    rank = min(rank_of(others, nominal) + below(2), len(others))
    return rank if insert(outline, draft, 1 - direction, rank, route, reach) else NONE
