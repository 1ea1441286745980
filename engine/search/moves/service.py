"""Moves that change how many trips run. Each returns the other trip that it touched, or NONE."""

from engine.arrays import Record
from engine.compiled import inlined, subroutine
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line, mirror
from engine.search.moves.editing import (
    any_size,
    below,
    chance,
    either_way,
    insert,
    key_of_return,
    partner,
    rank_of,
    remove,
    set_key,
)

_WIDEST, _WHOLE_DAY = 64, 200  # In trips on each side.


@subroutine
def add_round_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    trips, others = trips_of(draft, direction), trips_of(draft, 1 - direction)
    first, last = _some_route(line, draft, direction, i)
    if line.stops[direction, first].room == 0 and line.stops[direction, last].room > 0:
        return NONE  # The same pair is proposed from the depot's end, where a train is to be had.
    rank, reach = min(i + below(2), len(trips)), _some_reach()
    if not insert(line, draft, direction, rank, (first, last), reach):
        return NONE
    key = key_of_return(line, direction, draft.trips[direction, rank].key, last)
    back = rank_of(others, key) + below(2)
    if line.stops[direction, last].room == 0 and last == mirror(line, 0):
        back = _rank_in_turn(draft, direction, rank, last, back)
    back, reach = _stray(line, draft, direction, last, back, reach)
    back = min(back, len(others))
    route = (mirror(line, last), mirror(line, first))
    if not insert(line, draft, 1 - direction, back, route, reach):
        return NONE
    added = draft.trips[1 - direction, back]
    if line.stops[direction, last].room == 0 and 0 < key - added.key < line.rules.headway:
        set_key(added, key)
    return back


@subroutine
def remove_round_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    trip, others = draft.trips[direction, i], trips_of(draft, 1 - direction)
    onward = _turns_more_tightly_ahead(line, direction, trip)
    back, reach = partner(line, draft, direction, i, onward), _some_reach()
    if back == NONE:
        back = below(len(others))
    position = trip.last if onward else trip.first
    back, back_reach = _stray(line, draft, direction, position, back, reach)
    first, last = mirror(line, trip.last), mirror(line, trip.first)
    for distance in range(8):
        j = back + (distance + 1) // 2 * (1 if distance % 2 else -1)
        if 0 <= j < len(others) and others[j].first == first and others[j].last == last:
            if remove(draft, direction, i, reach) and remove(draft, 1 - direction, j, back_reach):
                return j
            break
    return NONE


@inlined
def _turns_more_tightly_ahead(line: Line, direction: int, trip: Record) -> bool:
    ahead, behind = line.stops[direction, trip.last].room, line.stops[direction, trip.first].room
    return chance(0.5) if (ahead == 0) == (behind == 0) else ahead == 0


@inlined
def _stray(
    line: Line, draft: Draft, direction: int, position: int, back: int, reach: int
) -> tuple[int, int]:
    """The trip back need not be the train's own: a depot or spare tracks make up for it."""
    count = draft.counts[1 - direction]
    if line.stops[direction, position].room > 0 and chance(0.7):
        return (below(count + 1) if chance(0.9) else below(2) * count), _some_reach()
    if position in (0, mirror(line, 0)) and chance(0.5):
        return min(max(back + either_way(24), 0), count), _some_reach()
    return back, reach


@subroutine
def move_trip(line: Line, draft: Draft, direction: int, i: int) -> int:
    """Run a trip at quite another time."""
    route = (draft.trips[direction, i].first, draft.trips[direction, i].last)
    if not remove(draft, direction, i, _some_reach()):
        return NONE
    rank = below(draft.counts[direction] + 1)
    return rank if insert(line, draft, direction, rank, route, _some_reach()) else NONE


@subroutine
def add_or_remove_one(line: Line, draft: Draft, direction: int, i: int) -> int:
    """Mends a warm start in which more trains go one way than come back."""
    if draft.counts[direction] and chance(0.5):
        return i if remove(draft, direction, i, _some_reach()) else NONE
    route = _some_route(line, draft, direction, i)
    return i if insert(line, draft, direction, i, route, _some_reach()) else NONE


@inlined
def _some_reach() -> int:
    if chance(0.2):  # Where most trains are full, only the whole day has enough give.
        return _WHOLE_DAY
    return any_size(_WIDEST) - 1 if chance(0.4) else below(_WIDEST // 2)


@subroutine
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
