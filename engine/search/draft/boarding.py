"""The passengers of one stop of a trip, by groups of destinations.

A moment is an interval `i` of the demand's times and the share of it that has passed. Indices are
unsigned so that numba need not allow for negative ones.
"""

import numpy as np
from numpy import uint64 as index

from engine.arrays import Floats, Record
from engine.compiled import inlined
from engine.search.draft.draft import NONE
from engine.search.draft.line import Line
from engine.search.draft.states import TAKEN, UNTIL, States
from engine.simulation.arrivals import locate
from engine.simulation.queues import come_by, cut_off, queue_at

_ROUNDING_S = 1e-7  # Well inside the tolerance of the dwell check.


@inlined
def stand(
    line: Line,
    states: States,
    direction: int,
    trip: Record,
    position: int,
    stay: tuple[float, float],
    on_board: float,
    interval: int,
) -> tuple[float, float, float, int]:
    """Let passengers off and on, given the arrival and the earliest departure in `stay`.

    Returns the departure, the dwell that they need, and how many have boarded; and the interval of
    the departure, from which to look on at the next stop.
    """
    limits, stops, people = line.limits, line.stops[direction], line.groups.people[direction]
    queues, alighting = states.queues[trip.state], states.alighting
    arrival, leaves = stay
    if interval == NONE:
        interval = locate(line.arrivals.times, line.arrivals.slot, leaves)[0]
    nearest, furthest = stops[index(position + 1)].group, stops[index(trip.serves_to)].group
    groups, queue = (nearest, furthest + 1), position * line.groups.last.shape[1]
    low, high, room = queue + groups[0], queue + groups[1], max(0.0, limits.capacity - on_board)
    while True:  # More come while the train stands, so it may have to stand longer.
        interval, share = _moment_at(line.arrivals.times, interval, leaves)
        waiting = queue_at(people, queues[TAKEN], low, high, interval, share)
        exchange = alighting[index(position)] + min(waiting, room)
        doors = np.ceil(limits.reaction + limits.per_passenger * exchange - _ROUNDING_S)
        if arrival + doors <= leaves or trip.pin != NONE:
            break
        leaves = arrival + doors
    moment = interval, share
    if waiting > room:
        moment = cut_off(people, queues[TAKEN], low, high, interval, share, room)
    boarded = _board(line, direction, position, groups, moment, queues, alighting)
    return leaves, doors, boarded, interval


@inlined
def _moment_at(moments: Floats, i: int, time: float) -> tuple[int, float]:
    """The moment of `time`, looking on from interval `i`."""
    while moments[index(i + 1)] <= time and i < len(moments) - 2:
        i += 1
    since = moments[index(i)]
    return i, min(max((time - since) / (moments[index(i + 1)] - since), 0.0), 1.0)


@inlined
def _board(
    line: Line,
    direction: int,
    position: int,
    groups: tuple[int, int],
    moment: tuple[int, float],
    queues: Floats,
    alighting: Floats,
) -> float:
    """Take those of a range of `groups` who came before `moment`. Returns how many they are."""
    people, totals = line.groups.people[direction], line.arrivals.totals[direction]
    taken, until, lasts = queues[TAKEN], queues[UNTIL], line.groups.last[direction]
    i, share = moment
    boarded, low = 0.0, position + 1
    for group in range(groups[0], groups[1]):
        column, high = position * len(lasts) + group, lasts[index(group)] + 1
        at = index(column)
        if i + share > until[at]:
            row = line.arrivals.row[index(position)]
            note_destinations(totals, row, (low, high), until[at], moment, alighting)
            come = come_by(people, i, share, column)
            boarded += come - taken[at]
            taken[at], until[at] = come, i + share
        low = high
    return boarded


@inlined
def note_destinations(
    totals: Floats,
    row: int,
    stops: tuple[int, int],
    since: float,
    moment: tuple[int, float],
    alighting: Floats,
) -> None:
    """Add those who have come `since` the last train to a range of `stops`."""
    i, share = moment
    j = int(since)
    now, soon, then, later = index(i), index(i + 1), index(j), index(j + 1)
    stop, pair, count = index(stops[0]), index(row + stops[0]), index(stops[1] - stops[0])
    if j == i:
        for d in range(count):
            come = totals[soon, pair + d] - totals[now, pair + d]
            alighting[stop + d] += (i + share - since) * come
    else:
        for d in range(count):
            come = (1 - share) * totals[now, pair + d] + share * totals[soon, pair + d]
            gone = (j + 1 - since) * totals[then, pair + d] + (since - j) * totals[later, pair + d]
            alighting[stop + d] += come - gone
