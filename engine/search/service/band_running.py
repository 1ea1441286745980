"""Running one band's trains with the same dwells, each long enough for the busiest of them.

Every train takes a slot along the whole line and is empty outside its route. So the path is there
if it has to be brought from a depot or taken to one.
"""

import math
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
_MOST_SOONER_S = 360  # A longer gap does not come of the dwells, but of a hole in the plan.


class BandWork(NamedTuple):
    slots: Records
    trips: Records
    times: Floats  # [arrival or departure, slot, position]
    dwells: Floats  # [those being tried or those known to be needed, position]
    offsets: Floats  # From leaving position 0 to leaving each, with those dwells.


@lean_kernel
def run_band(
    line: Line, states: States, direction: int, work: BandWork, headway: int
) -> tuple[int, int]:
    """Returns the last state, and by how much the join to the band before has moved this one.

    A band with shorter dwells would catch up with the train ahead, and starts later. One with
    longer dwells would fall too far behind it, and its first train runs sooner.
    """
    # A join keeps to the whole minutes, or half minutes, that the headway does.
    stops, step = line.stops[direction], math.gcd(headway, 60)
    room = max(0, int(line.limits.tightest - headway) // step * step)
    state, shift, sooner = INCOMING, 0, 0
    for _ in range(_MOST_PASSES):
        _try_dwells(stops, work)
        first = work.slots[0]
        earliest = _earliest_nominal(line.limits, states.times[INCOMING], stops, work.offsets)
        too_soon = earliest - (first.time - work.offsets[first.anchor])
        first_shift = 0 if first.fixed else int(max(np.ceil(too_soon / step) * step, -sooner))
        shift = max(first_shift, 0) + min(first_shift + room, 0)
        state, settled = INCOMING, True
        for i in range(len(work.slots)):
            late = _run_slot(line, states, direction, work, i, state, shift if i else first_shift)
            if not work.slots[i].runs:
                continue
            state = work.trips[i].state
            if i == 0 and 0 < late <= _MOST_SOONER_S + first_shift and earliest > NEVER / 2:
                sooner = int(np.ceil(late / step)) * step - first_shift
                settled = first.fixed or first_shift - step < too_soon
            settled &= _note_times(states.times[state], work, i)
        if settled:
            return state, shift
    work.trips[0].violation += 1
    return state, shift


@inlined
def _run_slot(
    line: Line, states: States, direction: int, work: BandWork, i: int, state: int, shift: int
) -> float:
    """Returns by how much its train follows the one ahead too late."""
    slot, trip = work.slots[i], work.trips[i]
    wanted = slot.time + shift * (not slot.fixed) - int(work.offsets[slot.anchor])
    trip.nominal, trip.state_before = wanted, state
    trip.state = INCOMING + 1 + (state == INCOMING + 1)
    _enter_service(line.limits, work, i)
    late = run_trip(line, states, direction, trip, work.dwells[0])[0]
    in_day = trip.serves_from < trip.serves_to and trip.service_end <= line.limits.closes
    slot.runs = in_day or trip.pin != NONE
    if trip.pin == NONE:
        trip.violation += trip.nominal - wanted
    return late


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
