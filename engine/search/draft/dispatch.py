"""Running a draft of full-length trips with a given stock, holding each until it has a train."""

import numpy as np

from engine.arrays import Ints
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import NONE, Draft
from engine.search.draft.line import Line
from engine.search.draft.pricing import run_in_time
from engine.search.draft.running import run_trip
from engine.search.draft.wakes import OPENING, Wakes, take_wake

# The key of a trip that leaves as soon as its train has turned.
AT_ONCE = -(10**6)
PLENTY = 10**6


@lean_kernel
def dispatch(line: Line, wakes: Wakes, draft: Draft, stock: Ints) -> None:
    """`stock` counts the units at the start of each direction when the day opens.

    Trips that would end after closing are dropped, and as many the other way.
    """
    ahead = 0 if stock[0] >= stock[1] else 1  # The direction whose trains lead.
    led = followed = np.intp(0).item()  # Given a plain 0, numba compiles `_send` twice.
    while True:
        if followed < min(draft.counts[1 - ahead], led + stock[1 - ahead]):
            late = _send(line, wakes, draft, 1 - ahead, followed, stock, led)
            if late > 0 and stock[1 - ahead] == 0 and followed < draft.counts[1 - ahead]:
                # Only an earlier outward trip can bring the return forward.
                draft.trips[ahead, followed].key -= int(late) + 1
                draft.trips[1 - ahead, followed].key = AT_ONCE
                _send(line, wakes, draft, ahead, followed, stock, followed)
                _send(line, wakes, draft, 1 - ahead, followed, stock, led)
            followed += 1
        elif led < min(draft.counts[ahead], followed + stock[ahead]):
            _send(line, wakes, draft, ahead, led, stock, followed)
            led += 1
        else:
            break
    draft.counts[:] = min(led, followed, draft.counts[0], draft.counts[1])


@subroutine
def _send(
    line: Line, wakes: Wakes, draft: Draft, direction: int, rank: int, stock: Ints, opposed: int
) -> float:
    """Run one trip, given that `opposed` trips have run the other way."""
    trip, others = draft.trips[direction, rank], draft.trips[1 - direction]
    trip.after = draft.trips[direction, rank - 1].wake if rank else OPENING
    if trip.wake == NONE:
        trip.wake = take_wake(wakes)
    earliest = AT_ONCE
    if rank >= stock[direction]:
        earliest = others[rank - stock[direction]].end + _quickest_return(line, direction)
    far_end = line.stops[direction, -1]
    clears = rank - far_end.tracks  # The trip that has to free a track at the far end.
    free_from = others[clears].start if far_end.room == 0 and 0 <= clears < opposed else 0
    trip.key, trip.due = max(trip.key, earliest), 0
    late = run_in_time(line, wakes, direction, trip)
    while trip.key < earliest or trip.end < free_from:
        late = max(late, earliest - trip.key)
        trip.key += max(earliest - trip.key, free_from - trip.end)
        run_trip(line, wakes, direction, trip)
    if trip.end > line.rules.closes:
        draft.counts[direction] = rank
    return late


@inlined
def _quickest_return(line: Line, direction: int) -> int:
    turn = line.stops[direction, 0].turn
    return int(turn if turn < np.inf else np.ceil(line.rules.depot_entry + line.rules.depot_exit))
