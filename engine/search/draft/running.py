"""Running one trip behind another: its times, its passengers and its cost together.

Most of a search is spent here. Indices are unsigned so that numba need not allow for negative ones.
"""

import numpy as np
from numpy import uint64 as index

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined, subroutine
from engine.search.draft.boarding import board, moment_at
from engine.search.draft.draft import NONE
from engine.search.draft.line import Costs, Limits, Line, period_of
from engine.search.draft.states import (
    CLEARED,
    LEFT,
    NEVER,
    REACHED,
    SERVED,
    TAKEN,
    States,
    copy_state,
)
from engine.simulation.arrivals import locate
from engine.simulation.queues import cut_off, queue_at

# A train may wait this long, beyond what its passengers need, for the train ahead or for a turning
# track. Any longer and the platform would be serving as a siding.
LONGEST_WAIT_S = 60
_ROUNDING_S = 1e-7  # Well inside the tolerance of the dwell check.
_ROUNDING_PASSENGERS = 1e-5
_NEARLY_S = 3
_LEAST_SLACK, _AMPLE_SLACK = 0.02, 0.2


@subroutine
def run_trip(
    line: Line, states: States, direction: int, trip: Record, dwells: Floats
) -> tuple[float, float]:
    """Fill in a trip from its nominal departure, and write the state that it leaves behind.

    It runs at full speed and stands at least for `dwells`. Returns by how much it follows the
    train ahead too late, and by how much it waits too long at a platform.
    """
    limits, stops = line.limits, line.stops[direction]
    copy_state(states, trip.state_before, trip.state)
    times, alighting = states.times[trip.state], states.alighting
    alighting[:] = 0
    first, last, serves_from, serves_to = trip.first, trip.last, trip.serves_from, trip.serves_to
    pinned, interval = trip.pin != NONE, NONE
    arrival = on_board = load = overload = passenger_s = running_s = overstay = violation = 0.0
    late = -np.inf
    trip.held, trip.service_start, trip.service_end = False, limits.closes, limits.opens
    for position in range(first, last):
        p, next_p = index(position), index(position + 1)
        stop, carries = stops[p], serves_from <= position < serves_to
        run = line.pins[trip.pin, 0, next_p] - line.pins[trip.pin, 1, p] if pinned else stop.run
        needs = 0.0 if pinned else dwells[p]
        ready = arrival + needs if position > first else _start(limits, times, stop, trip)
        if position == serves_from and carries:
            ready = max(ready, limits.opens)
        leaves = np.ceil(max(ready, clear_ahead(limits, times, position, run)))
        if pinned:
            violation += max(0.0, leaves - line.pins[trip.pin, 1, p])
            leaves = line.pins[trip.pin, 1, p]
        elif first < position == last - 1 and leaves + run < trip.due:
            leaves, trip.held = trip.due - run, True

        on_board -= alighting[p]
        if carries or alighting[p] > 0:
            if interval == NONE:
                interval = locate(line.arrivals.times, line.arrivals.slot, leaves)[0]
            earliest = -np.inf if position == first else arrival
            leaves, doors, interval, boarded = _stand(
                line, states, direction, trip, position, (earliest, leaves), on_board, interval
            )
            needs, on_board = max(needs, doors), on_board + boarded
        if position == first:
            trip.start = leaves
        elif pinned:
            if serves_from <= position <= serves_to != serves_from:
                violation += max(0.0, max(needs, stop.dwell) - (leaves - arrival))
        else:
            overstay = max(overstay, leaves - arrival - needs - LONGEST_WAIT_S)
        if serves_from < position < serves_to and leaves - arrival > stop.longest_dwell:
            violation += leaves - arrival - stop.longest_dwell
            overstay = max(overstay, leaves - arrival - max(needs, stop.longest_dwell))

        if carries:
            if position == serves_from:
                trip.service_start = leaves
            if position == serves_from or leaves - times[SERVED, p] > limits.tightest - _NEARLY_S:
                late = max(late, _lateness(line, stop, times[SERVED, p], leaves))
            if on_board > limits.lowest_ceiling * (1 - _AMPLE_SLACK):
                ceiling = line.periods[period_of(line, leaves)].max_load
                overload = max(overload, (on_board - _ROUNDING_PASSENGERS) / ceiling)
            times[SERVED, p], trip.service_end = leaves, leaves + run
        arrival = leaves + run
        times[LEFT, p], times[REACHED, next_p] = leaves, arrival
        if position > 0:
            times[CLEARED, p] = leaves
        load, running_s = max(load, on_board), running_s + run
        passenger_s += alighting[next_p] * (arrival - limits.opens)

    if last < len(stops) - 1:
        times[CLEARED, last] = arrival + stops[last].platform_hold
    trip.nominal, trip.end, trip.load = trip.start - stops[first].offset, arrival, load
    slack = min(-late / limits.tightest, 1 - max(load / limits.capacity, overload))
    trip.slack = min(1.0, max(_LEAST_SLACK, slack / _AMPLE_SLACK))
    trip.passenger_cost = line.costs.passenger_second * passenger_s
    trip.cost = trip.passenger_cost + train_cost(line.costs, stops, trip, running_s)
    if overload > 1:  # About the seconds by which it would have to run sooner.
        violation += 1 + (overload - 1) * limits.tightest
    trip.violation = violation + max(0.0, late) + overstay
    return late, overstay


@inlined
def clear_ahead(limits: Limits, times: Floats, position: int, run: float) -> float:
    """When the headways and the next platform let a train leave."""
    p, next_p = index(position), index(position + 1)
    behind = max(times[LEFT, p], times[REACHED, next_p] - run) + limits.headway
    return max(behind, times[CLEARED, next_p] + limits.clearance - run)


@inlined
def _start(limits: Limits, times: Floats, stop: Record, trip: Record) -> float:
    platform_free = times[CLEARED, trip.first] + limits.clearance + stop.platform_hold
    return platform_free if trip.pin != NONE else max(platform_free, trip.nominal + stop.offset)


@inlined
def _stand(
    line: Line,
    states: States,
    direction: int,
    trip: Record,
    position: int,
    stay: tuple[float, float],
    on_board: float,
    interval: int,
) -> tuple[float, float, int, float]:
    """Let passengers off and on, from the arrival and earliest departure in `stay`.

    Returns the departure, the dwell that they need, the interval of the departure, and how many
    have boarded.
    """
    limits, stops, people = line.limits, line.stops[direction], line.groups.people[direction]
    queues, alighting = states.queues[trip.state], states.alighting
    arrival, leaves = stay
    groups = stops[index(position + 1)].group, stops[index(trip.serves_to)].group + 1
    if position == trip.serves_to:
        groups = groups[0], groups[0]
    queue = position * line.groups.last.shape[1]
    low, high, room = queue + groups[0], queue + groups[1], max(0.0, limits.capacity - on_board)
    while True:  # More come while the train stands, so it may have to stand longer.
        interval, share = moment_at(line.arrivals.times, interval, leaves)
        waiting = queue_at(people, queues[TAKEN], low, high, interval, share)
        exchange = alighting[index(position)] + min(waiting, room)
        doors = np.ceil(limits.reaction + limits.per_passenger * exchange - _ROUNDING_S)
        if arrival + doors <= leaves or trip.pin != NONE:
            break
        leaves = arrival + doors
    moment = interval, share
    if waiting > room:
        moment = cut_off(people, queues[TAKEN], low, high, interval, share, room)
    return (
        leaves,
        doors,
        interval,
        board(line, direction, position, groups, moment, queues, alighting),
    )


@inlined
def _lateness(line: Line, stop: Record, previous: float, leaves: float) -> float:
    """`ServiceDay.longest_gap_s` for kernels, with a time by which the first train is due."""
    if previous == NEVER:
        return leaves - stop.first_due
    longest = 0.0
    for touched in range(period_of(line, previous - 1), period_of(line, leaves) + 1):
        longest = max(longest, line.periods[touched].longest)
    return leaves - previous - longest


@inlined
def train_cost(costs: Costs, stops: Records, trip: Record, running_s: float) -> float:
    first, last = stops[trip.first], stops[trip.last]
    moving = costs.running_second * running_s + costs.km * (last.km - first.km)
    return moving + costs.duty_second * (trip.end - trip.start) + last.turn_cost
