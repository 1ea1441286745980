"""Fitting a trip into the day: where it carries passengers, and small shifts that keep a rule."""

import numpy as np

from engine.arrays import Record, Records
from engine.compiled import inlined, subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.line import Limits, Line
from engine.search.draft.running import run_trip
from engine.search.draft.states import States
from engine.search.draft.trip_rules import LONGEST_WAIT_S

# A trip that misses a time by no more than this is shifted to keep it. Without that, a first train
# promised for the very second of opening could hardly be found by chance.
_SNAP_S = 30
_MOST_SHIFTS = 2


@subroutine
def run_in_time(line: Line, states: States, direction: int, trip: Record) -> float:
    """Run a trip, and again if it is only just too late or has to wait too long on its way.

    Returns by how much it follows the train ahead too late.
    """
    limits, stops = line.limits, line.stops[direction]
    shifts = 0 if limits.regular else _MOST_SHIFTS
    enter_service(limits, stops, trip)
    while True:
        wanted = trip.nominal
        late, overstay = run_trip(line, states, direction, trip)
        past_closing = trip.service_end - limits.closes
        missed = max(late, past_closing)
        if trip.pin != NONE:
            return late
        if shifts and (overstay > 0 or 0 < missed <= _SNAP_S):
            trip.nominal += np.int32(overstay if overstay > 0 else -np.ceil(missed))
            shifts -= 1
        elif past_closing > 0 and limits.outside_day:
            _end_service_sooner(stops, trip)
            continue
        elif trip.nominal == wanted or trip.serves_from == trip.first:
            return late
        enter_service(limits, stops, trip)


@inlined
def enter_service(limits: Limits, stops: Records, trip: Record) -> None:
    """Set where a trip carries passengers, leaving out what it runs before opening."""
    trip.serves_from, trip.serves_to = trip.first + trip.empty_before, trip.last - trip.empty_after
    if trip.pin != NONE:
        return
    while trip.serves_from < trip.serves_to:
        stop = stops[trip.serves_from]
        early = limits.opens - trip.nominal - stop.offset
        # One that is a little early for a promised first train waits there for opening.
        if not limits.outside_day or early <= (LONGEST_WAIT_S if stop.promised else 0):
            trip.nominal += np.int32(max(0.0, early) * (trip.serves_from == trip.first))
            return
        trip.serves_from += 1


@inlined
def _end_service_sooner(stops: Records, trip: Record) -> None:
    """End a trip's service with the group of destinations before, or else run it all empty."""
    group = stops[trip.serves_to].group
    while trip.serves_to > trip.serves_from and stops[trip.serves_to].group == group:
        trip.serves_to -= 1
