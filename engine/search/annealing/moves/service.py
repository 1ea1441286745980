"""Moves that change how many trips run. Each returns the other trip that it touched, or NONE."""

from engine.arrays import Record
from engine.compiled import inlined, subroutine
from engine.search.annealing.moves.draws import any_size, below, chance, coin, either_way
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

# How many trips on each side make room. Where most trains are full, only the whole day has enough.
_WIDEST, _WHOLE_DAY = 64, 200
_WHOLE_DAY_CHANCE, _NARROW_CHANCE = 0.2, 0.4
# How often the trip back is at any hour, where a depot allows it; and then the day's first or last.
_ANY_HOUR, _DAYS_END = 0.7, 0.1
_FURTHEST_RETURN = 24  # In trips, at a terminal whose spare tracks have to make up for it.
_TRIES = 8


@subroutine
def add_round_trip(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    trips, others = trips_of(draft, direction), trips_of(draft, 1 - direction)
    first, last = _some_route(outline, draft, direction, i)
    if outline.stops[direction, first].places == 0 and outline.stops[direction, last].places > 0:
        return NONE  # The same pair is proposed from the depot's end, where a train is to be had.
    rank, reach = min(i + below(2), len(trips)), _some_reach()
    if not insert(outline, draft, direction, rank, (first, last), reach):
        return NONE
    nominal = nominal_of_return(outline, direction, draft.trips[direction, rank].nominal, last)
    back = rank_of(others, nominal) + below(2)
    if outline.stops[direction, last].places == 0 and last == mirror(outline.stops, 0):
        back = _rank_in_turn(draft, direction, rank, last, back)
    back, reach = _other_return(outline, draft, direction, last, back, reach)
    back = min(back, len(others))
    route = (mirror(outline.stops, last), mirror(outline.stops, first))
    if not insert(outline, draft, 1 - direction, back, route, reach):
        return NONE
    added = draft.trips[1 - direction, back]
    if outline.stops[direction, last].places == 0 and 0 < nominal - added.nominal < outline.headway:
        set_nominal(added, nominal)
    return back


@subroutine
def remove_round_trip(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    trip, others = draft.trips[direction, i], trips_of(draft, 1 - direction)
    onward = _turns_more_tightly_ahead(outline, direction, trip)
    back, reach = partner(outline, draft, direction, i, onward), _some_reach()
    if back == NONE:
        back = below(len(others))
    position = trip.last if onward else trip.first
    back, back_reach = _other_return(outline, draft, direction, position, back, reach)
    first, last = mirror(outline.stops, trip.last), mirror(outline.stops, trip.first)
    for distance in range(_TRIES):
        j = back + (distance + 1) // 2 * (1 if distance % 2 else -1)
        if 0 <= j < len(others) and others[j].first == first and others[j].last == last:
            if remove(draft, direction, i, reach) and remove(draft, 1 - direction, j, back_reach):
                return j
            break
    return NONE


@inlined
def _turns_more_tightly_ahead(outline: Outline, direction: int, trip: Record) -> bool:
    ahead, behind = (
        outline.stops[direction, trip.last].places,
        outline.stops[direction, trip.first].places,
    )
    return coin() if (ahead == 0) == (behind == 0) else ahead == 0


@inlined
def _other_return(
    outline: Outline, draft: Draft, direction: int, position: int, back: int, reach: int
) -> tuple[int, int]:
    """The trip back need not be the train's own: a depot or spare tracks make up for it."""
    count = draft.counts[1 - direction]
    if outline.stops[direction, position].places > 0 and chance(_ANY_HOUR):
        return (below(2) * count if chance(_DAYS_END) else below(count + 1)), _some_reach()
    if position in (0, mirror(outline.stops, 0)) and coin():
        return min(max(back + either_way(_FURTHEST_RETURN), 0), count), _some_reach()
    return back, reach


@subroutine
def move_trip(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    """Run a trip at quite another time."""
    route = (draft.trips[direction, i].first, draft.trips[direction, i].last)
    if not remove(draft, direction, i, _some_reach()):
        return NONE
    rank = below(draft.counts[direction] + 1)
    return rank if insert(outline, draft, direction, rank, route, _some_reach()) else NONE


@subroutine
def add_or_remove_one(outline: Outline, draft: Draft, direction: int, i: int) -> int:
    """Add or remove one trip, to mend a start in which more trains go than come back."""
    if draft.counts[direction] and coin():
        return i if remove(draft, direction, i, _some_reach()) else NONE
    route = _some_route(outline, draft, direction, i)
    return i if insert(outline, draft, direction, i, route, _some_reach()) else NONE


@subroutine
def _some_reach() -> int:
    if chance(_WHOLE_DAY_CHANCE):
        return _WHOLE_DAY
    return any_size(_WIDEST) - 1 if chance(_NARROW_CHANCE) else below(_WIDEST // 2)


@subroutine
def _some_route(outline: Outline, draft: Draft, direction: int, i: int) -> tuple[int, int]:
    """Draw a route, often that of a trip close by: one that pays once will often pay again."""
    trips = trips_of(draft, direction)
    for _ in range(_TRIES if len(outline.ends) > 2 else 0):
        if len(trips) and coin():
            like = trips[min(max(i + below(7) - 3, 0), len(trips) - 1)]
            first, last = like.first, like.last
        else:
            first, last = (
                outline.ends[below(len(outline.ends))],
                outline.ends[below(len(outline.ends))],
            )
            if direction:
                first, last = mirror(outline.stops, first), mirror(outline.stops, last)
        if outline.allowed[direction, first, last]:
            return first, last
    return 0, mirror(outline.stops, 0)


@inlined
def _rank_in_turn(draft: Draft, direction: int, rank: int, terminal: int, otherwise: int) -> int:
    """The rank of a new trip's return, where trains leave a terminal in order of arrival."""
    earlier = 0
    for j in range(rank):
        earlier += draft.trips[direction, j].last == terminal
    for j in range(draft.counts[1 - direction]):
        if draft.trips[1 - direction, j].first == 0:
            if earlier == 0:
                return j
            earlier -= 1
    return draft.counts[1 - direction] if earlier == 0 else otherwise
