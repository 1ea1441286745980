"""The rules that a trip can break by itself once it has been run: its stops, gaps and loads."""

import numpy as np
from numpy import uint64 as index

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined
from engine.search.draft.draft import NONE
from engine.search.draft.line import Line, period_of
from engine.search.draft.states import LEFT, NEEDS, NEVER, ON_BOARD, REACHED, SERVED, States

# A train may wait this long, beyond what its passengers need, for the train ahead or for a turning
# track. Any longer and the platform would be serving as a siding.
LONGEST_WAIT_S = 60
_ROUNDING_PASSENGERS = 1e-5
_NEARLY_S = 3
_LEAST_SLACK, _AMPLE_SLACK = 0.02, 0.2


@inlined
def check_trip(line: Line, states: States, stops: Records, trip: Record) -> tuple[float, float]:
    """Add to a trip's violation, and set its load, its slack and the times of its service.

    Returns by how much it follows the train ahead too late, and by how much it waits too long.
    """
    limits, times = line.limits, states.times[trip.state]
    wrong_s, overstay = _check_stops(stops, trip, times, states.calls[NEEDS])
    late = _lateness(line, stops, trip, states.times[trip.state_before, SERVED], times[LEFT])
    load, overload = _loads(line, trip, times[LEFT], states.calls[ON_BOARD])
    if overload > 1:  # About the seconds by which it would have to run sooner.
        wrong_s += 1 + (overload - 1) * limits.tightest
    trip.violation += wrong_s + overstay + max(0.0, late)
    slack = min(-late / limits.tightest, 1 - max(load / limits.capacity, overload))
    trip.load, trip.slack = load, min(1.0, max(_LEAST_SLACK, slack / _AMPLE_SLACK))
    trip.service_start, trip.service_end = limits.closes, limits.opens
    if trip.serves_from < trip.serves_to:
        trip.service_start = times[LEFT, trip.serves_from]
        trip.service_end = times[REACHED, trip.serves_to]
    return late, overstay


@inlined
def _check_stops(stops: Records, trip: Record, times: Floats, needs: Floats) -> tuple[float, float]:
    """The seconds by which stops are too short or too long, and the most that is only waiting."""
    wrong_s = overstay = 0.0
    for position in range(trip.first + 1, trip.last):
        p = index(position)
        stands, longest = times[LEFT, p] - times[REACHED, p], stops[p].longest_dwell
        if stands == needs[p] <= longest:
            continue
        if trip.serves_from < position < trip.serves_to and stands > longest:
            wrong_s += stands - longest
            overstay = max(overstay, stands - max(needs[p], longest))
        if trip.pin == NONE:
            overstay = max(overstay, stands - needs[p] - LONGEST_WAIT_S)
        elif trip.serves_from <= position <= trip.serves_to != trip.serves_from:
            wrong_s += max(0.0, needs[p] - stands)
    return wrong_s, overstay


@inlined
def _lateness(line: Line, stops: Records, trip: Record, served: Floats, leaves: Floats) -> float:
    """`ServiceDay.longest_gap_s` for kernels, with a time by which each first train is due."""
    late = -np.inf
    for position in range(trip.serves_from, trip.serves_to):
        p = index(position)
        if (
            position > trip.serves_from
            and leaves[p] - served[p] <= line.limits.tightest - _NEARLY_S
        ):
            continue
        due = stops[p].first_due
        if served[p] != NEVER:
            due = served[p]
            for touched in range(period_of(line, served[p] - 1), period_of(line, leaves[p]) + 1):
                due = max(due, served[p] + line.periods[touched].longest)
        late = max(late, leaves[p] - due)
    return late


@inlined
def _loads(line: Line, trip: Record, leaves: Floats, on_board: Floats) -> tuple[float, float]:
    """The highest, and the highest as a share of the load ceiling if that comes near."""
    load = overload = 0.0
    for position in range(trip.serves_from, trip.serves_to):
        p = index(position)
        load = max(load, on_board[p])
        if on_board[p] > line.limits.lowest_ceiling * (1 - _AMPLE_SLACK):
            ceiling = line.periods[period_of(line, leaves[p])].max_load
            overload = max(overload, (on_board[p] - _ROUNDING_PASSENGERS) / ceiling)
    return load, overload
