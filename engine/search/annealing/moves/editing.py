"""What the moves are made of: finding trips, and opening or closing a gap."""

import numpy as np

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined, subroutine
from engine.search.annealing.moves.draws import chance
from engine.search.annealing.moves.outline import Outline
from engine.search.draft.draft import ELSEWHERE, NONE, OLD_NOMINAL, OLD_SLACK, Draft, trips_of
from engine.search.draft.line import mirror

# How often room is made mostly where the gaps have slack, and not evenly.
_BY_SLACK = 0.6
# How often the day starts later, or ends sooner, when its first or last trip is removed.
_SHORTEN_DAY = 0.5


@inlined
def set_nominal(trip: Record, nominal: float) -> None:
    whole = np.int32(np.rint(nominal))
    if whole != trip.nominal and not trip.frozen:
        trip.nominal, trip.state = whole, NONE


@inlined
def headway_at(outline: Outline, trips: Records, i: int) -> float:
    low, high = max(i - 1, 0), min(i + 1, len(trips) - 1)
    if low >= high:
        return (outline.closes - outline.opens) / 2
    return max(outline.headway, (trips[high].nominal - trips[low].nominal) / (high - low))


@inlined
def rank_of(trips: Records, nominal: float) -> int:
    """The rank at which a trip with this nominal departure belongs."""
    low, high = 0, len(trips)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if trips[middle].nominal < nominal else (low, middle)
    return low


@inlined
def nominal_of_return(outline: Outline, direction: int, nominal: float, position: int) -> float:
    """The nominal departure of the first trip back that could follow a turn at `position`."""
    stop = outline.stops[direction, position]
    ready = nominal + stop.offset - stop.dwell + stop.quickest_return
    return ready - outline.stops[1 - direction, mirror(outline.stops, position)].offset


@subroutine
def partner(outline: Outline, draft: Draft, direction: int, i: int, onward: bool) -> int:
    """The trip that the same train probably runs next, or ran before; NONE if there is none."""
    trips, others = trips_of(draft, direction), trips_of(draft, 1 - direction)
    position = trips[i].last if onward else trips[i].first
    stop, there = outline.stops[direction, position], mirror(outline.stops, position)
    if stop.places == 0:  # Trains leave in the order in which they came.
        earlier = 0
        for j in range(i):
            earlier += (trips[j].last if onward else trips[j].first) == position
        for j in range(len(others)):
            if (others[j].first if onward else others[j].last) == there:
                if earlier == 0:
                    return j
                earlier -= 1
        return NONE
    found, turn = NONE, stop.quickest_return
    for j in range(len(others)):
        if onward and others[j].first == there and others[j].start >= trips[i].end + turn:
            return j
        if not onward and others[j].last == there and others[j].end + turn <= trips[i].start:
            found = j
    return found


@subroutine
def insert(
    outline: Outline, draft: Draft, direction: int, rank: int, route: tuple[int, int], reach: int
) -> bool:
    """Add a trip before `rank`, closing up as many as `reach` trips on each side to make room."""
    count, trips = draft.counts[direction], draft.trips[direction]
    if count == len(trips) or _is_elsewhere(trips[:count], rank):
        return False
    low, high = _anchors(draft, direction, rank - 1, rank, reach)
    for i in range(count, rank, -1):
        trips[i] = trips[i - 1]
    draft.counts[direction] += 1
    trip = trips[rank]
    trip.first, trip.last = route
    trip.pin, trip.frozen, trip.state, trip.slack = NONE, 0, NONE, 1.0
    trip.empty_before = trip.empty_after = 0
    if 0 < rank < count:
        _spread(draft, direction, low, high, 1)
    elif count == 0:
        trip.nominal = outline.opens
    else:
        gap = headway_at(
            outline, trips[1 : count + 1] if rank == 0 else trips[:count], max(rank - 1, 0)
        )
        trip.nominal = trips[1].nominal - gap if rank == 0 else trips[rank - 1].nominal + gap
    return True


@subroutine
def remove(draft: Draft, direction: int, rank: int, reach: int) -> bool:
    """Take a trip out, spreading as many as `reach` trips on each side over the gap."""
    count, trips = draft.counts[direction], draft.trips[direction]
    if trips[rank].frozen:
        return False
    low, high = _anchors(draft, direction, rank - 1, rank + 1, reach)
    for i in range(rank, count - 1):
        trips[i] = trips[i + 1]
    draft.counts[direction] -= 1
    if reach and high - low > 1:
        if low == rank or high == rank:
            if chance(_SHORTEN_DAY):
                return True
            set_nominal(trips[min(rank, count - 2)], draft.scratch[OLD_NOMINAL, rank])
        _spread(draft, direction, low, high, -1)
    return True


@inlined
def _is_elsewhere(trips: Records, rank: int) -> bool:
    """Whether a gap lies in the part of the day that the other chain is working on."""
    if len(trips) == 0:
        return False
    before, after = trips[max(rank - 1, 0)], trips[min(rank, len(trips) - 1)]
    return before.frozen == ELSEWHERE and after.frozen == ELSEWHERE


@inlined
def nominal_at(old: Floats, low: int, high: int, place: float) -> float:
    """The nominal departure at a fractional rank, from those of ranks `low` to `high`."""
    i = min(max(int(np.floor(place)), low), high - 1)
    return old[i] + (place - i) * (old[i + 1] - old[i])


@inlined
def _anchors(draft: Draft, direction: int, low: int, high: int, reach: int) -> tuple[int, int]:
    """Widen a span to the two trips that stay put, and note the times and slack between them."""
    trips = trips_of(draft, direction)
    low, high = max(low, 0), min(high, len(trips) - 1)
    for _ in range(reach):
        low -= low > 0 and not trips[low].frozen
        high += 0 <= high < len(trips) - 1 and not trips[high].frozen
    by_slack = chance(_BY_SLACK)
    for i in range(low, high + 1):
        draft.scratch[OLD_NOMINAL, i], draft.scratch[OLD_SLACK, i] = (
            trips[i].nominal,
            trips[i].slack if by_slack else 1,
        )
    return low, high


@subroutine
def _spread(draft: Draft, direction: int, low: int, high: int, change: int) -> None:
    """Lay `change` more trips between two anchors, keeping the shape of the old headways."""
    trips, old, slacks = (
        draft.trips[direction],
        draft.scratch[OLD_NOMINAL],
        draft.scratch[OLD_SLACK],
    )
    total = 0.0
    for i in range(low + 1, high + 1):
        total += slacks[i]
    rank, reached = low + 1, float(low)  # The new rank that the start of each old gap gets.
    for i in range(low + 1, high + 1):
        width = 1 + change * slacks[i] / total
        while rank < high + change and rank <= reached + width:
            set_nominal(trips[rank], old[i - 1] + (rank - reached) / width * (old[i] - old[i - 1]))
            rank += 1
        reached += width
