"""Running one direction's trains, station by station, until their times and passengers agree.

Taking all trains at one station together is what lets a series share the dwell of its busiest
train, and one train overtake another. Dwells only grow from pass to pass, so the passes end.
"""

import numpy as np

from engine.compiled import lean_kernel, subroutine
from engine.search.draft.draft import NONE
from engine.search.draft.pricing import SEVERE_S
from engine.search.draft.states import NEVER
from engine.search.operation.calling import call_at
from engine.search.operation.laps import join_laps
from engine.search.operation.records import (
    ANCHOR,
    COST,
    COURSE,
    FIRST,
    FREES,
    HEADWAY_CHANGES,
    LAST,
    PATIENCE,
    PIN,
    SERVES_FROM,
    SERVES_TO,
    SERVICE_END,
    SERVICE_START,
    TAKES,
    VIOLATION,
    Direction,
    RunSpace,
    Traffic,
)

_MOST_PASSES = 20


@lean_kernel
def run_traffic(
    line: Direction, traffic: Traffic, space: RunSpace, reference: int, overtakes: bool
) -> None:
    """Fill in all of `traffic` from its trains' series, times and profiles.

    Who boards depends on what happens further on where there are `overtakes` and on a ring, so
    there the first pass carries nobody.
    """
    looks_ahead, positions = overtakes or line.is_ring, len(line.stops)
    _set_profiles(traffic, space)
    _set_starts(line, traffic, space)
    for done in range(_MOST_PASSES):
        final, loaded = done == _MOST_PASSES - 1, done > 0 or not looks_ahead
        _clear(line, traffic, space)
        settled = loaded
        for position in range(positions):
            settled &= call_at(line, traffic, space, position, loaded, overtakes)
            # Longer dwells so far mean earlier starts, and the rest of this pass would be wasted.
            timed_here = position == reference and position > 0 and not (looks_ahead or final)
            if timed_here and _set_starts(line, traffic, space):
                settled = False
                break
        if line.is_ring:
            settled &= join_laps(line, traffic, space)
        if final:
            traffic.totals[VIOLATION] += 1
        elif not _set_starts(line, traffic, space) and settled:
            break
    _check_service(line, traffic, space)


@subroutine
def _set_profiles(traffic: Traffic, space: RunSpace) -> None:
    for row in range(len(traffic.trains)):
        train = traffic.trains[row]
        series = traffic.series[train.series]
        train.course, train.last, train.onto = series[COURSE], series[LAST], NONE
        train.pinned, train.runs = series[PIN] != NONE, True
        space.leaders[train.profile] = NONE
        for position in range(space.carried_in.shape[1]):
            space.carried_in[row, position] = 0
    for train in traffic.trains:
        if space.leaders[train.profile] == NONE:
            space.leaders[train.profile] = 0
            dwells, steps = traffic.dwells[train.profile], traffic.courses[train.course]
            for position in range(len(dwells)):
                dwells[position] = max(dwells[position], steps[position].dwell)


@subroutine
def _set_starts(line: Direction, traffic: Traffic, space: RunSpace) -> bool:
    """Start each train so that it keeps its time, and serves only in the day. Has any changed?"""
    limits, changed = line.limits, False
    for train in traffic.trains:
        space.leaders[train.profile] = NONE
    for train in traffic.trains:
        series, steps = traffic.series[train.series], traffic.courses[train.course]
        offsets, first = traffic.offsets[train.profile], series[FIRST]
        if space.leaders[train.profile] == NONE:
            space.leaders[train.profile], offsets[first], here = 0, 0, first
            while here != train.last:
                there = steps[here].next
                offsets[there] = (
                    offsets[here] + steps[here].run + traffic.dwells[train.profile, there]
                )
                here = there
        zero = train.time - offsets[series[ANCHOR]]
        while not train.pinned and first != train.last:
            if steps[first].calls and zero + offsets[first] >= limits.opens:
                break
            first = steps[first].next
        planned = zero + offsets[first]
        end = max(zero + offsets[train.last], train.end if planned == train.planned else 0.0)
        runs = train.pinned or (first != train.last and end <= limits.closes)
        changed |= runs != train.runs or (runs and planned != train.planned)
        train.runs, train.first, train.planned = runs, first, planned
    return changed


@subroutine
def _clear(line: Direction, traffic: Traffic, space: RunSpace) -> None:
    traffic.totals[COST] = traffic.totals[VIOLATION] = 0
    for section in space.sections:
        section.due = section.served = NEVER
        section.trains = section.changes = 0
    for row in range(len(traffic.trains)):
        train = traffic.trains[row]
        train.at = train.first if train.runs else NONE
        train.due = train.unhindered = train.planned - line.stops[train.first].hold
        train.running = train.waited = train.late = train.load = 0
        for position in range(len(line.stops)):
            space.arrived[row, position] = traffic.times[row, TAKES, position]
            traffic.times[row, TAKES, position] = traffic.times[row, FREES, position] = np.nan
        for position in range(space.aboard.shape[1]):
            space.aboard[row, position] = space.carried_in[row, position]
        for position in range(len(line.stops) * line.is_ring):
            train.load += space.carried_in[row, position]


@subroutine
def _check_service(line: Direction, traffic: Traffic, space: RunSpace) -> None:
    """Trains that wait too long, sections whose service ends too soon, and the promises."""
    limits, violation, most, changes = line.limits, 0.0, -1, 0
    traffic.totals[SERVICE_START], traffic.totals[SERVICE_END] = limits.closes, limits.opens
    for row in range(len(traffic.trains)):
        train = traffic.trains[row]
        series = traffic.series[train.series]
        violation += max(0.0, train.waited - series[PATIENCE]) + train.late
        if train.runs and series[SERVES_FROM] < series[SERVES_TO]:
            start = traffic.times[row, FREES, max(train.first, series[SERVES_FROM])]
            end = traffic.times[row, TAKES, series[SERVES_TO]]
            traffic.totals[SERVICE_START] = min(traffic.totals[SERVICE_START], start)
            traffic.totals[SERVICE_END] = max(traffic.totals[SERVICE_END], end)
    for section in space.sections:
        early = limits.closes - limits.lead - max(section.served, limits.opens)
        violation += max(0.0, early) + SEVERE_S * (section.served == NEVER)
        if section.trains > most or (section.trains == most and section.changes < changes):
            most, changes = section.trains, section.changes
    for i in range(len(line.promises)):
        promise, first, last = line.promises[i], SEVERE_S, -SEVERE_S
        beyond = promise.towards - len(line.stops) + 1
        for row in range(len(traffic.trains)):
            train, leaves = traffic.trains[row], traffic.times[row, FREES, promise.position]
            steps = traffic.courses[train.course]
            if beyond <= 0:
                reaches = steps[promise.towards].calls
            else:
                reaches = train.onto != NONE and steps[-1].calls
                reaches = (
                    reaches and traffic.courses[traffic.trains[train.onto].course, beyond].calls
                )
            if reaches and steps[promise.position].calls and not np.isnan(leaves):
                first, last = min(first, leaves), max(last, leaves)
        traffic.missed[i, 0], traffic.missed[i, 1] = first - promise.first, promise.last - last
        violation += max(0.0, traffic.missed[i, 0]) + max(0.0, traffic.missed[i, 1])
    traffic.totals[VIOLATION] += violation
    traffic.totals[HEADWAY_CHANGES] = changes
