"""Running one trip behind another: its times and its passengers together.

Most of a search is spent here. Indices are unsigned so that numba need not allow for negative ones.
"""

import numpy as np
from numpy import uint64 as index

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined, subroutine
from engine.search.draft.boarding import stand
from engine.search.draft.draft import NONE
from engine.search.draft.line import Costs, Limits, Line
from engine.search.draft.states import (
    CLEARED,
    LEFT,
    NEEDS,
    NEVER,
    ON_BOARD,
    REACHED,
    SERVED,
    States,
    copy_state,
)
from engine.search.draft.trip_rules import check_trip


@subroutine
def run_trip(line: Line, states: States, direction: int, trip: Record) -> tuple[float, float]:
    """Fill in a trip from its nominal departure, and write the state that it leaves behind.

    It runs at full speed. Returns what `check_trip` does.
    """
    limits, stops, first = line.limits, line.stops[direction], trip.first
    copy_state(states, trip.state_before, trip.state)
    times, alighting, dwells = states.times[trip.state], states.alighting, line.dwells[direction]
    alighting[:] = 0
    serves_from, serves_to, interval = trip.serves_from, trip.serves_to, NONE
    arrival, on_board, passenger_s, running_s = -np.inf, 0.0, 0.0, 0.0
    trip.held, trip.violation = False, 0
    for position in range(first, trip.last):
        p, next_p, carries = (
            index(position),
            index(position + 1),
            serves_from <= position < serves_to,
        )
        leaves, run = _earliest(line, times, stops, trip, position, arrival + dwells[p])
        needs = dwells[p]
        if carries or position == serves_to > serves_from:
            on_board -= alighting[p]
            leaves, doors, boarded, interval = stand(
                line, states, direction, trip, position, (arrival, leaves), on_board, interval
            )
            needs, on_board = max(needs, doors), on_board + boarded
        states.calls[NEEDS, p], states.calls[ON_BOARD, p] = needs, on_board
        arrival = leaves + run
        times[LEFT, p], times[REACHED, next_p], times[CLEARED, p] = leaves, arrival, leaves
        if carries:
            times[SERVED, p] = leaves
        running_s += run
        passenger_s += alighting[next_p] * (arrival - limits.opens)
    times[CLEARED, trip.last] = arrival + stops[trip.last].platform_hold
    times[CLEARED, 0] = times[CLEARED, -1] = NEVER  # Terminals have turning tracks instead.
    trip.start, trip.end = times[LEFT, first], arrival
    trip.nominal = trip.start - stops[first].offset
    trip.passenger_cost = line.costs.passenger_second * passenger_s
    trip.cost = trip.passenger_cost + train_cost(line.costs, stops, trip, running_s)
    return check_trip(line, states, stops, trip)


@inlined
def _earliest(
    line: Line, times: Floats, stops: Records, trip: Record, position: int, ready: float
) -> tuple[float, float]:
    """When a trip can leave a position, but for its passengers, and how long it then runs."""
    limits, stop, pinned = line.limits, stops[index(position)], trip.pin != NONE
    run = (
        line.pins[trip.pin, 0, position + 1] - line.pins[trip.pin, 1, position]
        if pinned
        else stop.run
    )
    free = clear_ahead(limits, times, position, run)
    if position == trip.first:
        free = max(free, times[CLEARED, position] + limits.clearance + stop.platform_hold)
        ready = trip.nominal + stop.offset
    if pinned:
        leaves = line.pins[trip.pin, 1, position]
        trip.violation += max(0.0, np.ceil(free) - leaves)
        return leaves, run
    leaves = np.ceil(max(ready, free))
    if position == trip.serves_from:
        leaves = max(leaves, limits.opens) if position < trip.serves_to else leaves
    if position == trip.last - 1 and position > trip.first and leaves + run < trip.due:
        leaves, trip.held = trip.due - run, True
    return leaves, run


@inlined
def clear_ahead(limits: Limits, times: Floats, position: int, run: float) -> float:
    """When the headways and the next platform let a train leave."""
    p, next_p = index(position), index(position + 1)
    behind = max(times[LEFT, p], times[REACHED, next_p] - run) + limits.headway
    return max(behind, times[CLEARED, next_p] + limits.clearance - run)


@inlined
def train_cost(costs: Costs, stops: Records, trip: Record, running_s: float) -> float:
    first, last = stops[trip.first], stops[trip.last]
    moving = costs.running_second * running_s + costs.km * (last.km - first.km)
    return moving + costs.duty_second * (trip.end - trip.start) + last.turn_cost
