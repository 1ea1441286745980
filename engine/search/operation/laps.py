"""Where a ring's laps end: which run on into the next, and which trains leave for the depot."""

import numpy as np

from engine.arrays import Record
from engine.compiled import subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.states import NEVER
from engine.search.operation.boarding import dwell_for
from engine.search.operation.records import COST, FREES, TAKES, Direction, RunSpace, Traffic

_SAME_LOAD = 1e-6


@subroutine
def join_laps(line: Direction, traffic: Traffic, space: RunSpace) -> bool:
    """Give each departure the last train that is in time for it, or else one from the depot.

    Departures keep their times, so a train that would meet one at the platform arrives after it.
    Returns whether the joins, and the passengers who stay aboard, are as in the pass before.
    """
    limits, lap, trains = line.limits, len(line.stops) - 1, traffic.trains
    stop, starts, ends = line.stops[lap], 0, 0
    for train in trains:
        starts += train.runs and train.first == 0
        ends += train.runs and train.last == lap
        space.leaders[train.profile], train.runs_in = NONE, False
    settled, j, free, came = True, 0, NEVER, NEVER
    for rank in range(ends):
        row = space.leaving[rank]
        train, onto = trains[row], NONE
        arrival = np.ceil(max(train.end, free + limits.clearance, came + limits.headway))
        while j < starts and not _in_time(line, train, arrival, trains[space.starting[j]]):
            arrival = max(arrival, np.ceil(trains[space.starting[j]].start + limits.clearance))
            j += 1
        free = arrival + stop.hold
        if j < starts:
            onto = space.starting[j]
            if rank + 1 < ends:
                behind = trains[space.leaving[rank + 1]]
                comes = np.ceil(max(behind.end, free + limits.clearance, arrival + limits.headway))
                onto = NONE if _in_time(line, behind, comes, trains[onto]) else onto
        if onto != NONE:
            following, j = trains[onto], j + 1
            free, following.runs_in = following.start, True
            too_long = np.ceil(free - arrival - stop.longest_dwell)
            if too_long > 0:
                arrival += too_long
                if following.profile == train.profile:
                    settled &= not _spread(line, traffic, space, train, too_long)
        slower = arrival - train.end
        if train.pinned:
            train.waited, arrival, slower = train.waited + slower, train.end, 0.0
        traffic.totals[COST] += line.passenger_second * train.alighted * slower
        traffic.times[row, TAKES, lap], traffic.times[row, FREES, lap] = arrival, free
        train.end, train.running, came = arrival, train.running + slower, arrival
        settled &= train.onto == onto
        train.onto = onto
    for row in range(len(trains)):
        trains[row].onto = trains[row].onto if trains[row].runs else NONE
        onto = trains[row].onto
        for position in range(1, lap):
            if not trains[row].runs_in:
                space.carried_in[row, position] = 0
            if onto != NONE:
                people = space.aboard[row, lap + position]
                settled &= abs(people - space.carried_in[onto, position]) < _SAME_LOAD
                space.carried_in[onto, position] = people
    return settled


@subroutine
def _in_time(line: Direction, train: Record, arrival: float, following: Record) -> bool:
    dwell = max(line.stops[0].dwell, dwell_for(line.limits, train.alighted + following.boarded))
    return bool(arrival + dwell <= following.start)


@subroutine
def _spread(
    line: Direction, traffic: Traffic, space: RunSpace, train: Record, spare_s: float
) -> bool:
    """Share out among all stops what a band's laps cannot stand at one. Has any dwell grown?"""
    if space.leaders[train.profile] != NONE:
        return False
    space.leaders[train.profile], lap, grown = 0, len(line.stops) - 1, False
    for position in range(1, lap):
        dwell, share = traffic.dwells[train.profile, position], np.ceil(spare_s / (lap - position))
        more = min(share, line.stops[position].longest_dwell - dwell)
        if more > 0 and traffic.courses[train.course, position].calls:
            traffic.dwells[train.profile, position], spare_s, grown = (
                dwell + more,
                spare_s - more,
                True,
            )
    return grown
