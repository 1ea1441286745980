"""All of a direction's trains at one station: their order, their platforms and their stops."""

import numpy as np

from engine.arrays import Record
from engine.compiled import inlined, subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.line import period_of
from engine.search.draft.states import NEVER
from engine.search.operation.boarding import board, credit, line_up, stand
from engine.search.operation.overtaking import order_departures
from engine.search.operation.records import (
    COST,
    FREES,
    SERVES_FROM,
    SERVES_TO,
    TAKES,
    VIOLATION,
    Direction,
    RunSpace,
    Traffic,
)

_ROUNDING = 1e-7
_ROUNDING_PASSENGERS = 1e-5


@subroutine
def call_at(
    line: Direction, traffic: Traffic, space: RunSpace, position: int, loaded: bool, overtakes: bool
) -> bool:
    """Take the trains through a station. Returns whether they leave in the same order as before."""
    count, same_order = _order_arrivals(traffic, space, position), True
    if overtakes and line.stops[position].tracks > 1:
        order_departures(line, traffic, space, position, count)
    for rank in range(count - 1, -1, -1):
        row = space.leaving[rank]
        space.leaders[traffic.trains[row].profile] = row
        if overtakes:
            same_order &= space.ranks[row, position] == rank
            space.ranks[row, position] = rank
        if position == 0:
            space.starting[rank] = row
    groups = line_up(line, traffic, space, position, count * loaded, overtakes)
    while not _time_stops(line, traffic, space, position, count, groups, loaded):
        pass
    _leave(line, traffic, space, position, count, groups)
    credit(line, traffic, space, position, groups)
    return same_order


@subroutine
def _order_arrivals(traffic: Traffic, space: RunSpace, position: int) -> int:
    trains, order, count = traffic.trains, space.arriving, 0
    for row in range(len(trains)):
        if trains[row].at == position:
            rank, count = count, count + 1
            while rank > 0 and trains[order[rank - 1]].due > trains[row].due:
                order[rank] = order[rank - 1]
                rank -= 1
            order[rank] = row
    for rank in range(count):
        space.leaving[rank] = order[rank]
        trains[order[rank]].rank, trains[order[rank]].overtaken = rank, False
    return count


@subroutine
def _time_stops(
    line: Direction,
    traffic: Traffic,
    space: RunSpace,
    position: int,
    count: int,
    groups: tuple[int, int],
    loaded: bool,
) -> bool:
    """Time the trains' stops.

    Returns False if a shared dwell grew, so that all must be timed again.
    """
    limits, stop = line.limits, line.stops[position]
    for track in range(len(space.free)):
        space.free[track] = NEVER
    for section in space.sections:
        section.entered = section.cleared = NEVER
    for group in range(groups[0], groups[1]):
        space.queues[0, group] = 0
    arrived, settled = 0, True
    for rank in range(count):
        row = space.leaving[rank]
        train = traffic.trains[row]
        while arrived <= train.rank:
            coming = space.arriving[arrived]
            traffic.times[coming, TAKES, position] = _arrive(
                line, space, stop, traffic.trains[coming]
            )
            arrived += 1
        arrival, step = traffic.times[row, TAKES, position], traffic.courses[train.course, position]
        leaves = arrival + stop.hold
        if position != train.last:
            starts, section = position == train.first, space.sections[step.section]
            ready = arrival + traffic.dwells[train.profile, position]
            ready = np.ceil(leaves - _ROUNDING) if starts else ready
            leaves = max(ready, section.entered + limits.headway)
            if train.pinned:
                train.delay += leaves - ready
                leaves = ready
            elif not train.overtaken:
                train.delay += leaves - ready
            if loaded and step.calls:
                longest = leaves if starts or train.pinned else np.inf
                needed = stand(line, space, train, row, position, groups, arrival, leaves, longest)
                if needed > leaves and train.pinned and not starts:
                    train.delay += needed - leaves
                elif needed > leaves and not starts:
                    leaves, traffic.dwells[train.profile, position] = needed, needed - arrival
                    settled &= space.leaders[train.profile] == row
            section.entered = leaves
            if leaves - arrival > stop.longest_dwell and not (starts or train.pinned):
                # What it may not wait at the platform, it loses on the way there.
                longest = max(stop.longest_dwell, traffic.dwells[train.profile, position])
                traffic.times[row, TAKES, position] = max(arrival, leaves - longest)
                space.sections[train.section].cleared = traffic.times[row, TAKES, position]
        traffic.times[row, FREES, position] = space.free[train.track] = leaves
    return settled


@inlined
def _arrive(line: Direction, space: RunSpace, stop: Record, train: Record) -> float:
    """A train that finds no free platform, or is too near the one ahead, runs more slowly."""
    arrival, train.track = train.due, 0
    for track in range(1, stop.tracks):
        if space.free[track] < space.free[train.track]:
            train.track = track
    if stop.tracks:
        arrival = max(arrival, space.free[train.track] + line.limits.clearance)
        space.free[train.track] = np.inf
    if train.at != train.first:
        arrival = np.ceil(max(arrival, space.sections[train.section].cleared + line.limits.headway))
    train.delay = arrival - train.unhindered
    arrival = train.unhindered if train.pinned else arrival
    if train.at != train.first:
        space.sections[train.section].cleared = arrival
    return arrival


@subroutine
def _leave(
    line: Direction,
    traffic: Traffic,
    space: RunSpace,
    position: int,
    count: int,
    groups: tuple[int, int],
) -> None:
    """With the times settled: let people off and on, check the rules, and send the trains on."""
    limits, stop = line.limits, line.stops[position]
    passenger_s = wrong_s = 0.0
    for rank in range(count):
        row = space.leaving[rank]
        train, alighting = traffic.trains[row], space.aboard[row, position]
        arrival, leaves = traffic.times[row, TAKES, position], traffic.times[row, FREES, position]
        step = traffic.courses[train.course, position]
        if line.is_ring and not step.calls:
            space.aboard[row, position + len(line.stops) - 1] += alighting
            alighting = 0
        passenger_s += alighting * (arrival - limits.opens)
        train.load, train.waited = train.load - alighting, train.waited + train.delay
        if position != train.first:
            train.running += arrival - train.left
        if position == train.last:
            train.end, train.alighted, train.at = arrival, alighting, NONE
            continue
        boarded = board(line, traffic, space, row, position, groups) if step.calls else 0.0
        train.load += boarded
        if position == train.first:
            train.start, train.boarded = leaves, boarded
            traffic.times[row, TAKES, position] = leaves - stop.hold
        elif leaves - arrival > stop.longest_dwell:
            series = traffic.series[train.series]
            if series[SERVES_FROM] < position < series[SERVES_TO]:
                wrong_s += leaves - arrival - stop.longest_dwell
        section = space.sections[step.section]
        if step.calls and position != traffic.series[train.series, SERVES_TO]:
            train.late = max(train.late, _note_service(line, section, leaves))
        if train.load > limits.lowest_ceiling:
            ceiling = line.periods[period_of(line, leaves)].max_load
            over = (train.load - _ROUNDING_PASSENGERS) / ceiling - 1
            wrong_s += (1 + over * limits.tightest) / 4 if over > 0 else 0.0
        train.at, train.section, train.left = step.next, step.section, leaves
        train.unhindered = leaves + step.run
        section.due = train.due = max(train.unhindered, section.due + limits.headway)
    traffic.totals[COST] += line.passenger_second * passenger_s
    traffic.totals[VIOLATION] += wrong_s


@inlined
def _note_service(line: Direction, section: Record, leaves: float) -> float:
    """Note a train that takes up passengers, and return by how much it comes too late."""
    limits, gap = line.limits, leaves - section.served
    late = leaves - limits.opens - limits.lead
    if section.trains:
        late = gap - limits.tightest
        if late > 0:
            for touched in range(period_of(line, section.served - 1), period_of(line, leaves) + 1):
                late = min(late, gap - line.periods[touched].longest)
    section.changes += section.trains > 1 and gap != section.gap
    section.served, section.gap, section.trains = leaves, gap, section.trains + 1
    return late
