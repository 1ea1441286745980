"""The passengers at one station, by groups of destinations.

`groups` is the range of those that lie ahead. A moment is an interval of the demand's times and the
share of it that has passed.
"""

import numpy as np

from engine.arrays import Record
from engine.compiled import inlined, subroutine
from engine.search.draft.boarding import note_destinations
from engine.search.draft.draft import NONE
from engine.search.draft.line import Limits
from engine.search.operation.records import COST, Direction, RunSpace, Traffic
from engine.simulation.arrivals import locate
from engine.simulation.queues import come_by, cut_off, queue_at

# Rows of `RunSpace.queues`: how many are taken; the same, but infinite for the groups that the
# train at hand does not serve; and until when they are taken.
_TAKEN, _OWN, _UNTIL = range(3)
_ROUNDING_S = 1e-7  # Well inside the tolerance of the dwell check.


@inlined
def dwell_for(limits: Limits, people: float) -> float:
    return np.ceil(limits.reaction + limits.per_passenger * people - _ROUNDING_S)


@subroutine
def line_up(
    line: Direction, traffic: Traffic, space: RunSpace, position: int, count: int, overtakes: bool
) -> tuple[int, int]:
    """Add up the demand by groups, and note which of them each of the trains would take."""
    stop, lap = line.stops[position], len(line.stops) - 1
    low = high = 0
    while low < len(traffic.groups) and traffic.groups[low] <= position:
        low = high = low + 1
    nearest = position + 1
    while nearest <= stop.furthest and count:
        furthest = min(traffic.groups[high], stop.furthest)
        for i in range(len(line.times)):
            come = 0.0
            for pair in range(stop.row + nearest, stop.row + furthest + 1):
                come += line.totals[i, np.uint64(pair)]
            space.people[i, high] = come
        space.queues[_UNTIL, high], soonest = 0, np.inf
        for rank in range(count - 1, -1, -1):
            row = by = space.leaving[rank]
            there = furthest
            # On a ring they stay aboard until the train calls there, in whichever lap that is.
            while by != NONE and (
                there > lap or not traffic.courses[traffic.trains[by].course, there].calls
            ):
                through = line.is_ring and traffic.courses[traffic.trains[by].course, lap].calls
                by, there = (
                    traffic.trains[by].onto if through else NONE,
                    there - lap * (there > lap),
                )
            serves = by != NONE
            if overtakes and serves and traffic.courses[traffic.trains[row].course, position].calls:
                # Nobody boards a train if a later one gets there sooner.
                serves = not space.arrived[by, there] > soonest
                soonest = (
                    space.arrived[by, there] if space.arrived[by, there] < soonest else soonest
                )
            space.serves[row, high] = serves
        nearest, high = furthest + 1, high + 1
    return low, high


@inlined
def stand(
    line: Direction,
    space: RunSpace,
    train: Record,
    row: int,
    position: int,
    groups: tuple[int, int],
    arrival: float,
    leaves: float,
    latest: float,
) -> float:
    """Note whom a train takes if it leaves between two times. Returns when its doors can close."""
    (low, high), taken, own = groups, space.queues[_TAKEN], space.queues[_OWN]
    for group in range(low, high):
        own[group] = taken[group] if space.serves[row, group] else np.inf
    alighting = space.aboard[row, position]
    room = max(0.0, line.limits.capacity - train.load + alighting)
    while True:  # More come while the train stands, so it may have to stand longer.
        i, share = locate(line.times, line.slot, leaves)
        waiting = queue_at(space.people, own, low, high, i, share)
        needed = arrival + dwell_for(line.limits, alighting + min(waiting, room))
        if needed <= leaves or needed > latest:
            break
        leaves = needed
    if waiting > room:
        i, share = cut_off(space.people, own, low, high, i, share, room)
    train.moment = i + share
    for group in range(low, high):
        if space.serves[row, group]:
            taken[group] = max(taken[group], come_by(space.people, i, share, group))
    return max(needed, leaves)


@inlined
def board(
    line: Direction,
    traffic: Traffic,
    space: RunSpace,
    row: int,
    position: int,
    groups: tuple[int, int],
) -> float:
    """Put those whom a train takes aboard. Returns how many they are."""
    stop, until, moment = line.stops[position], space.queues[_UNTIL], traffic.trains[row].moment
    i = min(int(moment), len(line.times) - 2)
    boarded, nearest = 0.0, position + 1
    for group in range(groups[0], groups[1]):
        beyond = min(traffic.groups[group], stop.furthest) + 1
        if space.serves[row, group] and moment > until[group]:
            since, stops = until[group], (nearest, beyond)
            note_destinations(
                line.totals, stop.row, stops, since, (i, moment - i), space.aboard[row]
            )
            boarded += come_by(space.people, i, moment - i, group)
            boarded -= come_by(space.people, int(since), since - int(since), group)
            until[group] = moment
        nearest = beyond
    return boarded


@subroutine
def credit(
    line: Direction, traffic: Traffic, space: RunSpace, position: int, groups: tuple[int, int]
) -> None:
    """Credit all who were carried: they are not stranded, and had not waited since opening."""
    stop, times, nearest = line.stops[position], line.times, position + 1
    came_s = worth = 0.0
    for group in range(groups[0], groups[1]):
        until, beyond = space.queues[_UNTIL, group], min(traffic.groups[group], stop.furthest) + 1
        last = min(int(until), len(times) - 2)
        for i in range(last + 1):
            share = min(1.0, until - i)
            people = share * (space.people[i + 1, group] - space.people[i, group])
            came_s += people * (times[i] - times[0] + share * (times[i + 1] - times[i]) / 2)
        for pair in range(stop.row + nearest, stop.row + beyond):
            worth += line.worth[pair] * come_by(line.totals, last, until - last, pair)
        nearest = beyond
    traffic.totals[COST] -= line.passenger_second * came_s + worth
