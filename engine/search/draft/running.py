"""Running one trip behind another: its times, its passengers and its cost together."""

import numpy as np

from engine.arrays import Floats, Record
from engine.compiled import inlined, lean_kernel
from engine.search.draft.draft import NONE
from engine.search.draft.line import Line, period_of
from engine.search.draft.wakes import CLEARED, LEFT, NEVER, REACHED, TAKEN, UNTIL, Wakes, copy_wake
from engine.simulation.arrivals import locate
from engine.simulation.queues import come_by, cut_off, queue_at

_ROUNDING_S = 1e-7  # Well inside the margin of the dwell check.


@lean_kernel
def run_trip(line: Line, wakes: Wakes, direction: int, trip: Record) -> float:
    """Fill in a trip from its key, in the wake `trip.after`, and write its own to `trip.wake`.

    It runs at full speed and waits at a platform for the train ahead, which costs the operator
    nothing. Returns by how much it follows that train too late, which is part of its fault.
    """
    rules, stops, groups = line.rules, line.stops[direction], line.groups.last.shape[1]
    copy_wake(wakes, trip.after, trip.wake)
    times, queues = wakes.times[trip.wake], wakes.queues[trip.wake]
    people, taken, alighting = line.groups.people[direction], queues[TAKEN], wakes.alighting
    alighting[:] = 0
    pinned = trip.pin != NONE
    arrival = on_board = most = passenger_s = running_s = fault = late = 0.0
    for p in range(trip.first, trip.last):
        stop = stops[p]
        run = line.pins[trip.pin, 0, p + 1] - line.pins[trip.pin, 1, p] if pinned else stop.run
        leaves = max(times[LEFT, p], times[REACHED, p + 1] - run) + rules.headway
        leaves = max(leaves, times[CLEARED, p + 1] + rules.clearance - run)
        if p > trip.first:
            leaves = max(leaves, arrival + (stop.hold if pinned else stop.dwell))
        else:
            leaves = max(leaves, times[CLEARED, p] + rules.clearance + stop.hold)
            leaves = max(leaves, rules.opens, trip.key + stop.offset)
        leaves = np.ceil(leaves)
        if pinned:
            fault += max(0.0, leaves - line.pins[trip.pin, 1, p])
            leaves = line.pins[trip.pin, 1, p]

        on_board -= alighting[p]
        room = max(0.0, rules.capacity - on_board)
        low, high = p * groups + stops[p + 1].group, p * groups + stops[trip.last].group + 1
        while True:  # More come while the train stands, so it may have to stand longer.
            i, share = locate(line.arrivals.times, line.arrivals.slot, leaves)
            waiting = queue_at(people, taken, low, high, i, share)
            dwell = rules.reaction + rules.per_passenger * (alighting[p] + min(waiting, room))
            short = np.ceil(arrival + dwell - _ROUNDING_S) - leaves
            if p == trip.first or short <= 0:
                break
            if pinned:
                fault += short
                break
            leaves += short
        if waiting > room:
            i, share = cut_off(people, taken, low, high, i, share, room)
        for column in range(low, high):
            if i + share > queues[UNTIL, column]:
                _board(line, direction, p, column - p * groups, queues, i, share, alighting)
                come = come_by(people, i, share, column)
                on_board += come - taken[column]
                taken[column], queues[UNTIL, column] = come, i + share

        late = max(late, _lateness(line, times[LEFT, p], leaves))
        if p == trip.first:
            trip.start = leaves
        arrival = leaves + run
        times[LEFT, p], times[REACHED, p + 1] = leaves, arrival
        if p > 0:
            times[CLEARED, p] = leaves
        most, running_s = max(most, on_board), running_s + run
        passenger_s += alighting[p + 1] * (arrival - rules.opens)

    if trip.last < len(stops) - 1:
        times[CLEARED, trip.last] = arrival + stops[trip.last].hold
    costs = line.costs
    trip.key, trip.end, trip.load = trip.start - stops[trip.first].offset, arrival, most
    trip.cost = costs.passenger_second * passenger_s + costs.train_second * running_s + costs.turn
    trip.fault = fault + late + max(0.0, arrival - rules.closes)
    return late


@inlined
def _board(
    line: Line,
    direction: int,
    position: int,
    group: int,
    queues: Floats,
    i: int,
    share: float,
    alighting: Floats,
) -> None:
    """Add those who have come since the group's last train to where they will get off."""
    lasts, totals = line.groups.last[direction], line.arrivals.totals[direction]
    nearest = max(position, lasts[group - 1] if group else 0) + 1
    bound = alighting[nearest : lasts[group] + 1]
    pair = line.arrivals.row[position] + nearest
    since = queues[UNTIL, position * len(lasts) + group]
    j = np.int64(since)
    before, after = totals[i, pair:], totals[i + 1, pair:]
    if j == i:
        for d in range(len(bound)):
            bound[d] += (i + share - since) * (after[d] - before[d])
    else:
        earlier, later = totals[j, pair:], totals[j + 1, pair:]
        for d in range(len(bound)):
            bound[d] += before[d] + share * (after[d] - before[d])
            bound[d] -= earlier[d] + (since - j) * (later[d] - earlier[d])


@inlined
def _lateness(line: Line, previous: float, leaves: float) -> float:
    if previous == NEVER:
        return leaves - line.rules.opens - line.rules.lead
    period = period_of(line, previous - 1)
    longest = line.periods[period].longest
    if leaves - previous > longest:
        for touched in range(period + 1, period_of(line, leaves) + 1):
            longest = max(longest, line.periods[touched].longest)
    return leaves - previous - longest
