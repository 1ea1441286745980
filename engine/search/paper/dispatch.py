"""Running a draft of full-length trips with a given stock, holding each until it has a train."""

import numpy as np

from engine.arrays import Ints
from engine.compiled import lean_kernel, subroutine
from engine.search.draft.draft import NONE, Draft
from engine.search.draft.line import Line
from engine.search.draft.placing import run_in_time
from engine.search.draft.running import run_trip
from engine.search.draft.states import OPENING, States, take_state

# The nominal departure of a trip that leaves as soon as its train has turned.
AT_ONCE = -(10**6)
PLENTY = 10**6


@lean_kernel
def dispatch(line: Line, states: States, draft: Draft, stock: Ints) -> None:
    """`stock` counts the units at the start of each direction when the day opens.

    Trips that would end after closing are dropped, and as many the other way.
    """
    ahead = 0 if stock[0] >= stock[1] else 1  # The direction whose trains lead.
    led = followed = np.intp(0).item()  # Given a plain 0, numba compiles `_send` twice.
    while True:
        if followed < min(draft.counts[1 - ahead], led + stock[1 - ahead]):
            late = _send(line, states, draft, 1 - ahead, followed, stock, led)
            if late > 0 and stock[1 - ahead] == 0 and followed < draft.counts[1 - ahead]:
                # Only an earlier outward trip can bring the return forward.
                draft.trips[ahead, followed].nominal -= int(late) + 1
                draft.trips[1 - ahead, followed].nominal = AT_ONCE
                _send(line, states, draft, ahead, followed, stock, followed)
                _send(line, states, draft, 1 - ahead, followed, stock, led)
            followed += 1
        elif led < min(draft.counts[ahead], followed + stock[ahead]):
            _send(line, states, draft, ahead, led, stock, followed)
            led += 1
        else:
            break
    draft.counts[:] = min(led, followed, draft.counts[0], draft.counts[1])


@subroutine
def _send(
    line: Line, states: States, draft: Draft, direction: int, rank: int, stock: Ints, opposed: int
) -> float:
    """Run one trip, given that `opposed` trips have run the other way."""
    trip, others = draft.trips[direction, rank], draft.trips[1 - direction]
    trip.state_before = draft.trips[direction, rank - 1].state if rank else OPENING
    if trip.state == NONE:
        trip.state = take_state(states)
    earliest = AT_ONCE
    if rank >= stock[direction]:
        earliest = others[rank - stock[direction]].end + int(
            line.stops[direction, 0].quickest_return
        )
    far_end = line.stops[direction, -1]
    clears = rank - far_end.tracks  # The trip that has to free a track at the far end.
    free_from = others[clears].start if far_end.places == 0 and 0 <= clears < opposed else 0
    trip.nominal, trip.due = max(trip.nominal, earliest), 0
    late = run_in_time(line, states, direction, trip)
    while trip.nominal < earliest or trip.end < free_from:
        late = max(late, earliest - trip.nominal)
        trip.nominal += max(earliest - trip.nominal, free_from - trip.end)
        run_trip(line, states, direction, trip)
    if trip.end > line.limits.closes:
        draft.counts[direction] = rank
    return late
