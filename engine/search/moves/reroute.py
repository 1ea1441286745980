"""Moves that change where trips turn. Each returns the other trip that it touched, or NONE."""

import numpy as np

from engine.compiled import inlined, subroutine
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line, mirror
from engine.search.moves.editing import (
    any_size,
    below,
    chance,
    insert,
    key_of_return,
    partner,
    rank_of,
    remove,
    set_key,
)


@subroutine
def turn_elsewhere(line: Line, draft: Draft, direction: int, i: int) -> int:
    """End a trip at another station, and start there a trip back that started where it ended."""
    trip, others = draft.trips[direction, i], trips_of(draft, 1 - direction)
    was, now = trip.last, _some_end(line, draft, direction, i)
    if trip.frozen or now == was or not line.allowed[direction, trip.first, now]:
        return NONE
    key = key_of_return(line, direction, trip.key, now) + _delay(line, draft, direction, i, now)
    if line.stops[direction, was].room == 0 and chance(0.6):
        back = _move_return(line, draft, direction, i, now, key)
    else:
        anywhere = min(line.stops[direction, was].room, line.stops[direction, now].room) > 0
        near = below(len(others)) if anywhere and chance(0.5) else rank_of(others, key) - below(2)
        back = _starting_at(draft, 1 - direction, mirror(line, was), max(near, 0))
    if back == NONE:
        return NONE
    other = draft.trips[1 - direction, back]
    if other.frozen or not line.allowed[1 - direction, mirror(line, now), other.last]:
        return NONE
    trip.last, other.first = now, mirror(line, now)
    trip.wake = other.wake = NONE
    if line.stops[direction, now].room == 0 and other.key < key:
        share = np.random.random()
        set_key(trip, trip.key - share * (key - other.key))
        set_key(other, key - share * (key - other.key))
    return back


@subroutine
def swap_ends(line: Line, draft: Draft, direction: int, i: int) -> int:
    """Exchange the first stations, the last or both of two trips that run close together."""
    trips = trips_of(draft, direction)
    j = i + any_size(4)
    if j >= len(trips) or trips[i].frozen or trips[j].frozen:
        return NONE
    one, other = trips[i], trips[j]
    before = (one.first, one.last)
    which = below(3)
    if which != 0:
        one.first, other.first = other.first, one.first
    if which != 1:
        one.last, other.last = other.last, one.last
    one.wake = other.wake = NONE
    allowed = line.allowed[direction]
    if before == (one.first, one.last) or not allowed[one.first, one.last]:
        return NONE
    return j if allowed[other.first, other.last] else NONE


@inlined
def _some_end(line: Line, draft: Draft, direction: int, i: int) -> int:
    if chance(0.4):  # Where trips close by turn.
        trips = trips_of(draft, direction)
        return trips[min(max(i + below(9) - 4, 0), len(trips) - 1)].last
    station = line.ends[below(len(line.ends))]
    return mirror(line, station) if direction else station


@inlined
def _delay(line: Line, draft: Draft, direction: int, i: int, position: int) -> float:
    """About how far crowded stops will have put a trip behind an empty one by `position`."""
    trip, stops = draft.trips[direction, i], line.stops[direction]
    whole = trip.end - (trip.key + stops[trip.last].offset - stops[trip.last].dwell)
    return whole * min(1.2, 1.2 * (position - trip.first) / (trip.last - trip.first))


@inlined
def _starting_at(draft: Draft, direction: int, position: int, near: int) -> int:
    for j in range(near, min(near + 4, draft.counts[direction])):
        if draft.trips[direction, j].first == position:
            return j
    return NONE


@inlined
def _move_return(line: Line, draft: Draft, direction: int, i: int, now: int, key: float) -> int:
    """Take the trip's own return out of its place, and put it where it suits the new turn."""
    back = partner(line, draft, direction, i, True)
    if back == NONE:
        return NONE
    route = (mirror(line, now), draft.trips[1 - direction, back].last)
    reach = any_size(12) - 1
    if not remove(draft, 1 - direction, back, reach):
        return NONE
    others = trips_of(draft, 1 - direction)
    rank = min(rank_of(others, key) + below(2), len(others))
    return rank if insert(line, draft, 1 - direction, rank, route, reach) else NONE
