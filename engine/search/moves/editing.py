"""What the moves are made of: random draws, finding trips, and opening or closing a gap."""

import numpy as np

from engine.arrays import Record, Records
from engine.compiled import inlined, lean_kernel
from engine.search.draft.draft import ELSEWHERE, NONE, Draft, trips_of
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


@lean_kernel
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


@lean_kernel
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
    trip.pin, trip.frozen, trip.wake = NONE, 0, NONE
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


@lean_kernel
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
        if low == rank or high == rank:  # The day's first or last trip hands on its time.
            edge = min(rank, count - 2)
            set_key(trips[edge], draft.spare[rank])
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
def _anchors(draft: Draft, direction: int, low: int, high: int, reach: int) -> tuple[int, int]:
    """Widen a span to the two trips that stay put, and note the old keys between them."""
    trips = trips_of(draft, direction)
    low, high = max(low, 0), min(high, len(trips) - 1)
    for _ in range(reach):
        low -= low > 0 and not trips[low].frozen
        high += 0 <= high < len(trips) - 1 and not trips[high].frozen
    for i in range(low, high + 1):
        draft.spare[i] = trips[i].key
    return low, high


@inlined
def _spread(draft: Draft, direction: int, low: int, high: int, change: int) -> None:
    """Lay `change` more trips between two anchors, keeping the shape of the old headways."""
    trips, old = draft.trips[direction], draft.spare
    for step in range(1, high - low + change):
        place = low + step * (high - low) / (high - low + change)
        i = int(place)
        set_key(trips[low + step], old[i] + (place - i) * (old[i + 1] - old[i]))
