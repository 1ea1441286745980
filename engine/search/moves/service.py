"""Moves that change how many trips run. Each returns the other trip that it touched, or NONE."""

from engine.compiled import inlined, lean_kernel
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

_WIDEST = 48


@lean_kernel
def add_round_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    trips, others = trips_of(draft, direction), trips_of(draft, 1 - direction)
    first, last = _some_route(line, draft, direction, i)
    rank, reach = min(i + below(2), len(trips)), _some_reach()
    if not insert(line, draft, direction, rank, (first, last), reach):
        return NONE
    key = key_of_return(line, direction, draft.trips[direction, rank].key, last)
    back = rank_of(others, key) + below(2)
    if line.stops[direction, last].room > 0:
        if chance(0.7):
            back = below(len(others) + 1)
    elif last == mirror(line, 0):
        back = _rank_in_turn(draft, direction, rank, last, back)
    back = min(back, len(others))
    route = (mirror(line, last), mirror(line, first))
    if not insert(line, draft, 1 - direction, back, route, reach):
        return NONE
    if line.stops[direction, last].room == 0:
        added = draft.trips[1 - direction, back]
        set_key(added, max(added.key, key))
    return back


@lean_kernel
def remove_round_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    trip, others = draft.trips[direction, i], trips_of(draft, 1 - direction)
    back = partner(line, draft, direction, i, True)
    if back == NONE or (line.stops[direction, trip.last].room > 0 and chance(0.7)):
        back = below(len(others))
    first, last = mirror(line, trip.last), mirror(line, trip.first)
    for distance in range(8):
        j = back + (distance + 1) // 2 * (1 if distance % 2 else -1)
        if 0 <= j < len(others) and others[j].first == first and others[j].last == last:
            reach = _some_reach()
            if remove(draft, direction, i, reach) and remove(draft, 1 - direction, j, reach):
                return j
            break
    return NONE


@lean_kernel
def move_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    """Run a trip at quite another time."""
    route = (draft.trips[direction, i].first, draft.trips[direction, i].last)
    if not remove(draft, direction, i, _some_reach()):
        return NONE
    rank = below(draft.counts[direction] + 1)
    return rank if insert(line, draft, direction, rank, route, _some_reach()) else NONE


@lean_kernel
def add_or_remove_one(line: Line, draft: Draft, direction: int, i: int) -> int:
    """Mends a warm start in which more trains go one way than come back."""
    if draft.counts[direction] and chance(0.5):
        return i if remove(draft, direction, i, _some_reach()) else NONE
    route = _some_route(line, draft, direction, i)
    return i if insert(line, draft, direction, i, route, _some_reach()) else NONE


@inlined
def _some_reach() -> int:
    return any_size(_WIDEST) - 1 if chance(0.4) else below(_WIDEST // 2)


@lean_kernel
def _some_route(line: Line, draft: Draft, direction: int, i: int) -> tuple[int, int]:
    """Often that of a trip close by, since a route that pays once will often pay again."""
    trips = trips_of(draft, direction)
    for _ in range(8 if len(line.ends) > 2 else 0):
        if len(trips) and chance(0.5):
            like = trips[min(max(i + below(7) - 3, 0), len(trips) - 1)]
            first, last = like.first, like.last
        else:
            first, last = line.ends[below(len(line.ends))], line.ends[below(len(line.ends))]
            if direction:
                first, last = mirror(line, first), mirror(line, last)
        if line.allowed[direction, first, last]:
            return first, last
    return 0, mirror(line, 0)


@inlined
def _rank_in_turn(draft: Draft, direction: int, rank: int, terminal: int, otherwise: int) -> int:
    """Where a new trip's return belongs among those that leave a terminal in order of arrival."""
    earlier = 0
    for j in range(rank):
        earlier += draft.trips[direction, j].last == terminal
    for j in range(draft.counts[1 - direction]):
        if draft.trips[1 - direction, j].first == 0:
            if earlier == 0:
                return j
            earlier -= 1
    return draft.counts[1 - direction] if earlier == 0 else otherwise
