"""Running one trip behind another: its times, its passengers and its cost together.

Most of a search is spent here. Indices are unsigned so that numba need not allow for negative ones.
"""

import numpy as np
from numpy import uint64 as index

from engine.arrays import Floats, Record
from engine.compiled import inlined, subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.line import Line, period_of
from engine.search.draft.wakes import CLEARED, LEFT, NEVER, REACHED, TAKEN, UNTIL, Wakes, copy_wake
from engine.simulation.arrivals import locate
from engine.simulation.queues import come_by, cut_off

_ROUNDING_S = 1e-7  # Well inside the margin of the dwell check.
_NEARLY_S = 3
_LEAST_GIVE, _AMPLE_SLACK = 0.02, 0.2


@subroutine
def run_trip(line: Line, wakes: Wakes, direction: int, trip: Record) -> float:
    """Fill in a trip from its key, in the wake `trip.after`, and write its own to `trip.wake`.

    It runs at full speed, and waits at a platform for the train ahead or for a turning track, which
    costs the operator nothing. Returns by how much it follows that train too late.
    """
    rules, stops, moments = line.rules, line.stops[direction], line.arrivals.times
    copy_wake(wakes, trip.after, trip.wake)
    times, queues = wakes.times[trip.wake], wakes.queues[trip.wake]
    people, totals = line.groups.people[direction], line.arrivals.totals[direction]
    taken, until, lasts = queues[TAKEN], queues[UNTIL], line.groups.last[direction]
    alighting = wakes.alighting
    alighting[:] = 0
    first, last, pinned = trip.first, trip.last, trip.pin != NONE
    groups, furthest = len(lasts), stops[last].group + 1
    arrival = on_board = most = passenger_s = running_s = fault = 0.0
    late, i = -np.inf, NONE
    trip.held = False
    for position in range(first, last):
        p, next_p = index(position), index(position + 1)
        stop = stops[p]
        run = line.pins[trip.pin, 0, next_p] - line.pins[trip.pin, 1, p] if pinned else stop.run
        leaves = max(times[LEFT, p], times[REACHED, next_p] - run) + rules.headway
        leaves = max(leaves, times[CLEARED, next_p] + rules.clearance - run)
        if position > first:
            leaves = max(leaves, arrival + (stop.hold if pinned else stop.dwell))
        else:
            leaves = max(leaves, times[CLEARED, p] + rules.clearance + stop.hold)
            leaves = max(leaves, rules.opens, trip.key + stop.offset)
        leaves = np.ceil(leaves)
        if pinned:
            fault += max(0.0, leaves - line.pins[trip.pin, 1, p])
            leaves = line.pins[trip.pin, 1, p]
        elif first < position == last - 1 and leaves + run < trip.due:
            leaves, trip.held = trip.due - run, True
        if position == first:
            trip.start, i = leaves, locate(moments, line.arrivals.slot, leaves)[0]
            late = _lateness(line, times[LEFT, p], leaves)

        on_board -= alighting[p]
        room = max(0.0, rules.capacity - on_board)
        queue, nearest = position * groups, stops[next_p].group
        while True:  # More come while the train stands, so it may have to stand longer.
            while moments[index(i + 1)] <= leaves and i < len(moments) - 2:
                i += 1
            since = moments[index(i)]
            share = min(max((leaves - since) / (moments[index(i + 1)] - since), 0.0), 1.0)
            waiting = 0.0
            for column in range(queue + nearest, queue + furthest):
                waiting += max(0.0, come_by(people, i, share, column) - taken[index(column)])
            dwell = rules.reaction + rules.per_passenger * (alighting[p] + min(waiting, room))
            short = np.ceil(arrival + dwell - _ROUNDING_S) - leaves
            if position == first or short <= 0:
                break
            if pinned:
                fault += short
                break
            leaves += short
        cut = i
        if waiting > room:
            cut, share = cut_off(people, taken, queue + nearest, queue + furthest, i, share, room)
        low = position + 1
        for group in range(nearest, furthest):
            c, high = index(queue + group), lasts[index(group)] + 1
            if cut + share > until[c]:
                _board(totals, line.arrivals.row[p], low, high, until[c], cut, share, alighting)
                come = come_by(people, cut, share, queue + group)
                on_board += come - taken[c]
                taken[c], until[c] = come, cut + share
            low = high

        if leaves - times[LEFT, p] > rules.tightest - _NEARLY_S:
            late = max(late, _lateness(line, times[LEFT, p], leaves))
        arrival = leaves + run
        times[LEFT, p], times[REACHED, next_p] = leaves, arrival
        if position > 0:
            times[CLEARED, p] = leaves
        most, running_s = max(most, on_board), running_s + run
        passenger_s += alighting[next_p] * (arrival - rules.opens)

    if last < len(stops) - 1:
        times[CLEARED, last] = arrival + stops[last].hold
    costs = line.costs
    trip.key, trip.end, trip.load = trip.start - stops[first].offset, arrival, most
    slack = min(-late / rules.tightest, 1 - most / rules.capacity)
    trip.give = min(1.0, max(_LEAST_GIVE, slack / _AMPLE_SLACK))
    trip.cost = costs.passenger_second * passenger_s + costs.train_second * running_s + costs.turn
    trip.fault = fault + max(0.0, late) + max(0.0, arrival - rules.closes)
    return late


@inlined
def _board(
    totals: Floats,
    row: int,
    low: int,
    high: int,
    since: float,
    i: int,
    share: float,
    alighting: Floats,
) -> None:
    """Add those come `since` the last train to their stops, from `low` to before `high`."""
    j = int(since)
    now, soon, then, later = index(i), index(i + 1), index(j), index(j + 1)
    stop, pair = index(low), index(row + low)
    if j == i:
        for d in range(index(high - low)):
            come = totals[soon, pair + d] - totals[now, pair + d]
            alighting[stop + d] += (i + share - since) * come
    else:
        for d in range(index(high - low)):
            come = (1 - share) * totals[now, pair + d] + share * totals[soon, pair + d]
            gone = (j + 1 - since) * totals[then, pair + d] + (since - j) * totals[later, pair + d]
            alighting[stop + d] += come - gone


@inlined
def _lateness(line: Line, previous: float, leaves: float) -> float:
    if previous == NEVER:
        return leaves - line.rules.opens - line.rules.lead
    longest = 0.0
    for touched in range(period_of(line, previous - 1), period_of(line, leaves) + 1):
        longest = max(longest, line.periods[touched].longest)
    return leaves - previous - longest
