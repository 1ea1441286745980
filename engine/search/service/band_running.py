"""Running one band's trains with the same dwells, each long enough for the busiest of them.

Every train takes a slot along the whole line and is empty outside its route. So the path is there
if it has to be brought from a depot or taken to one.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Records
from engine.compiled import inlined, lean_kernel
from engine.search.draft.draft import NONE
from engine.search.draft.line import Limits, Line
from engine.search.draft.running import clear_ahead, run_trip
from engine.search.draft.states import LEFT, NEVER, REACHED, States

SLOT = np.dtype(
    [
        ("time", "i8"),  # When it leaves...
        ("anchor", "i8"),  # ...this position.
        ("fixed", "?"),  # A promised or pinned train, which a join does not move.
        ("runs", "?"),  # Set by running: not if it lies outside the service day.
    ],
    align=True,
)
INCOMING = 1  # The state behind the band before. The next two take turns behind this one's trips.
STATES_NEEDED = 4
_MOST_PASSES = 12


class BandWork(NamedTuple):
    slots: Records
    trips: Records
    times: Floats  # [arrival or departure, slot, position]
    dwells: Floats  # [those being tried or those known to be needed, position]
    offsets: Floats  # From leaving position 0 to leaving each, with those dwells.


@lean_kernel
def run_band(
    line: Line, states: States, direction: int, work: BandWork, step: int
) -> tuple[int, int]:
    """Returns the last state, and by how much the join moved the band: a multiple of `step`."""
    stops, dwells = line.stops[direction], work.dwells[0]
    state, shift, advance = INCOMING, 0, 0
    for _ in range(_MOST_PASSES):
        _try_dwells(stops, work)
        earliest = _earliest_nominal(line.limits, states.times[INCOMING], stops, work.offsets)
        too_soon = earliest - (work.slots[0].time - work.offsets[work.slots[0].anchor])
        shift = 0 if work.slots[0].fixed else int(max(np.ceil(too_soon / step), -advance)) * step
        state, settled = INCOMING, True
        for i in range(len(work.slots)):
            slot, trip = work.slots[i], work.trips[i]
            wanted = slot.time + shift * (not slot.fixed) - int(work.offsets[slot.anchor])
            trip.nominal, trip.state_before = wanted, state
            trip.state = INCOMING + 1 + (state == INCOMING + 1)
            _enter_service(line.limits, work, i)
            late = run_trip(line, states, direction, trip, dwells)[0]
            in_day = trip.serves_from < trip.serves_to and trip.service_end <= line.limits.closes
            slot.runs = in_day or trip.pin != NONE
            if not slot.runs:
                continue
            state = trip.state
            if i == 0 and late > 0 and earliest > NEVER / 2 and not slot.fixed:
                advance = int(np.ceil((late - shift) / step))
                settled = shift - step < too_soon
            if trip.pin == NONE:
                trip.violation += trip.nominal - wanted
            settled &= _note_times(states.times[state], work, i)
        if settled:
            break
    else:
        work.trips[0].violation += 1
    return state, shift


@inlined
def _try_dwells(stops: Records, work: BandWork) -> None:
    work.offsets[0] = work.dwells[0, 0] = 0
    for position in range(1, len(stops)):
        dwell = work.dwells[0, position] = work.dwells[1, position]
        work.offsets[position] = work.offsets[position - 1] + stops[position - 1].run + dwell


@inlined
def _earliest_nominal(limits: Limits, times: Floats, stops: Records, offsets: Floats) -> float:
    """At which a train would not have to wait anywhere for the one ahead."""
    earliest = NEVER
    for position in range(len(stops) - 1):
        clear = clear_ahead(limits, times, position, stops[position].run)
        earliest = max(earliest, clear - offsets[position])
    return earliest


@inlined
def _enter_service(limits: Limits, work: BandWork, i: int) -> None:
    trip = work.trips[i]
    position, trip.serves_to = trip.first + trip.empty_before, trip.last - trip.empty_after
    while trip.pin == NONE and position < trip.serves_to:
        if trip.nominal + work.offsets[position] >= limits.opens:
            break
        position += 1
    trip.serves_from = position


@inlined
def _note_times(times: Floats, work: BandWork, i: int) -> bool:
    """Keep a trip's times. Returns whether the dwells being tried were long enough for it."""
    trip, enough = work.trips[i], True
    for position in range(trip.first, trip.last + 1):
        arrival = trip.start if position == trip.first else times[REACHED, position]
        departure = trip.end if position == trip.last else times[LEFT, position]
        work.times[0, i, position], work.times[1, i, position] = arrival, departure
        if trip.pin == NONE and departure - arrival > work.dwells[0, position]:
            work.dwells[1, position] = max(work.dwells[1, position], departure - arrival)
            enough = False
    return enough
