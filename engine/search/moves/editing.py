"""What the moves are made of: random draws, finding trips, and opening or closing a gap."""

import numpy as np

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined, subroutine
from engine.search.draft.draft import ELSEWHERE, GIVE, KEYS, NONE, Draft, trips_of
from engine.search.draft.line import Line, mirror


@inlined
def chance(probability: float) -> bool:
    return np.random.random() < probability


@inlined
def below(count: int) -> int:
    return int(np.random.random() * count)


@inlined
def any_size(largest: float) -> int:
    """From 1 to `largest`, with every order of magnitude as likely."""
    return int((max(largest, 1.0) + 1) ** np.random.random())


@inlined
def either_way(largest: float) -> int:
    return any_size(largest) * (1 if chance(0.5) else -1)


@inlined
def set_key(trip: Record, key: float) -> None:
    whole = np.int32(np.rint(key))
    if whole != trip.key and not trip.frozen:
        trip.key, trip.wake = whole, NONE


@inlined
def headway_at(line: Line, trips: Records, i: int) -> float:
    low, high = max(i - 1, 0), min(i + 1, len(trips) - 1)
    if low >= high:
        return (line.rules.closes - line.rules.opens) / 2
    return max(line.rules.headway, (trips[high].key - trips[low].key) / (high - low))


@inlined
def rank_of(trips: Records, key: float) -> int:
    """Where a trip with this key belongs."""
    low, high = 0, len(trips)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if trips[middle].key < key else (low, middle)
    return low


@inlined
def key_of_return(line: Line, direction: int, key: float, position: int) -> float:
    """The key of the first trip back that a trip with `key` could turn into at `position`."""
    stop = line.stops[direction, position]
    turn = (
        min(stop.turn, line.rules.depot_entry + line.rules.depot_exit) if stop.room else stop.turn
    )
    ready = key + stop.offset - stop.dwell + turn
    return ready - line.stops[1 - direction, mirror(line, position)].offset


@subroutine
def partner(line: Line, draft: Draft, direction: int, i: int, onward: bool) -> int:
    """The trip that the same train probably runs next, or ran before; NONE if there is none."""
    trips, others = trips_of(draft, direction), trips_of(draft, 1 - direction)
    position = trips[i].last if onward else trips[i].first
    stop, there = line.stops[direction, position], mirror(line, position)
    if stop.room == 0:  # Trains leave in the order in which they came.
        earlier = 0
        for j in range(i):
            earlier += (trips[j].last if onward else trips[j].first) == position
        for j in range(len(others)):
            if (others[j].first if onward else others[j].last) == there:
                if earlier == 0:
                    return j
                earlier -= 1
        return NONE
    found, turn = NONE, min(stop.turn, line.rules.depot_entry + line.rules.depot_exit)
    for j in range(len(others)):
        if onward and others[j].first == there and others[j].start >= trips[i].end + turn:
            return j
        if not onward and others[j].last == there and others[j].end + turn <= trips[i].start:
            found = j
    return found


@subroutine
def insert(
    line: Line, draft: Draft, direction: int, rank: int, route: tuple[int, int], reach: int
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
    trip.pin, trip.frozen, trip.wake, trip.give = NONE, 0, NONE, 1.0
    if 0 < rank < count:
        _spread(draft, direction, low, high, 1)
    elif count == 0:
        trip.key = line.rules.opens
    else:
        gap = headway_at(
            line, trips[1 : count + 1] if rank == 0 else trips[:count], max(rank - 1, 0)
        )
        trip.key = trips[1].key - gap if rank == 0 else trips[rank - 1].key + gap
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
            if chance(0.5):  # The service then starts later or ends sooner.
                return True
            set_key(trips[min(rank, count - 2)], draft.spare[KEYS, rank])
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
def key_at(keys: Floats, low: int, high: int, place: float) -> float:
    """The key at a fractional rank, from those of ranks `low` to `high`."""
    i = min(max(int(np.floor(place)), low), high - 1)
    return keys[i] + (place - i) * (keys[i + 1] - keys[i])


@inlined
def _anchors(draft: Draft, direction: int, low: int, high: int, reach: int) -> tuple[int, int]:
    """Widen a span to the two trips that stay put, and note the keys and give between them."""
    trips = trips_of(draft, direction)
    low, high = max(low, 0), min(high, len(trips) - 1)
    for _ in range(reach):
        low -= low > 0 and not trips[low].frozen
        high += 0 <= high < len(trips) - 1 and not trips[high].frozen
    heed_give = chance(0.6)
    for i in range(low, high + 1):
        draft.spare[KEYS, i], draft.spare[GIVE, i] = (
            trips[i].key,
            trips[i].give if heed_give else 1,
        )
    return low, high


@subroutine
def _spread(draft: Draft, direction: int, low: int, high: int, change: int) -> None:
    """Lay `change` more trips between two anchors, keeping the shape of the old headways."""
    trips, keys, gives = draft.trips[direction], draft.spare[KEYS], draft.spare[GIVE]
    total = 0.0
    for i in range(low + 1, high + 1):
        total += gives[i]
    rank, reached = low + 1, float(low)  # The new rank that the start of each old gap gets.
    for i in range(low + 1, high + 1):
        width = 1 + change * gives[i] / total
        while rank < high + change and rank <= reached + width:
            set_key(trips[rank], keys[i - 1] + (rank - reached) / width * (keys[i] - keys[i - 1]))
            rank += 1
        reached += width
