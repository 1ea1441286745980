"""Carrying the passengers on any timetable: first come, first served, until the train is full."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.compiled import inlined, lean_kernel
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.simulation.arrivals import Arrivals, arrivals_of, locate
from engine.simulation.destinations import (
    Departures,
    Reach,
    departures_of,
    overtaken_rides,
    reach_of,
)
from engine.simulation.grid import NO_TRIP, TimeGrid
from engine.simulation.queues import come_by, cut_off, queue_at


class PassengerFlow(NamedTuple):
    """Where the passengers go. The tables by [trip, station] are like those of the time grid.

    At a lap's first station, `alighting` is at its end and the others are at its start.
    """

    boarding: Floats  # [trip, station]
    alighting: Floats  # [trip, station]
    load: Floats  # [trip, station]: those on board as it leaves.
    left_behind: Floats  # [trip, station]: those who wanted this train, but found it full.
    carried: Floats  # [direction, station where they came]
    stranded: Floats  # [direction, station where they came]: those whom no train takes.
    wait_s: Floats  # [direction, station where they came]: the waits of those carried, in all.
    by_pair: Floats  # [direction, pair]: those carried, like `Arrivals.totals`.


class _Trips(NamedTuple):
    """What the kernel needs of the time grid."""

    first: Ints
    runs_on_from: Ints
    departure: Floats
    passes: Flags


def carry_passengers(scenario: Scenario, grid: TimeGrid) -> PassengerFlow:
    count, stations = grid.arrival.shape
    arrivals, capacity = arrivals_of(scenario), scenario.parameters.capacity
    pairs = arrivals.totals.shape[2]
    boarding, alighting, load, left_behind = np.zeros((4, count, stations))
    carried, stranded, wait_s = np.zeros((3, 2, stations))
    by_pair = np.zeros((2, pairs))
    flow = PassengerFlow(boarding, alighting, load, left_behind, carried, stranded, wait_s, by_pair)
    trips = _Trips(grid.first, grid.runs_on_from, grid.departure, grid.passes)
    for direction in (UP, DOWN):
        reach = reach_of(grid, direction)
        departures = departures_of(grid, direction, reach)
        overtaken = np.zeros((0, stations), bool)
        if scenario.has_passing_tracks:
            overtaken = overtaken_rides(grid, reach, departures)
        _carry(
            arrivals,
            direction,
            trips,
            reach,
            departures,
            overtaken,
            capacity,
            np.zeros(pairs),
            flow,
        )
    # A train that leaves before it has arrived sets down people whom it never counted aboard.
    np.maximum(flow.load, 0, out=flow.load)
    return flow


@lean_kernel
def _carry(
    arrivals: Arrivals,
    direction: int,
    trips: _Trips,
    reach: Reach,
    departures: Departures,
    overtaken: Flags,
    capacity: float,
    not_boarding: Floats,
    flow: PassengerFlow,
) -> None:
    """Board the passengers of one direction, one departure after another, and fill in `flow`.

    `not_boarding` is working space, by pair: those already taken, or infinity if the train is of no
    use to that pair.
    """
    times, slot, totals = arrivals.times, arrivals.slot, arrivals.totals[direction]
    stations, taken = trips.departure.shape[1], flow.by_pair[direction]
    for nth in range(len(departures.trip)):
        trip, position = departures.trip[nth], departures.position[nth]
        k = reach.station[position]
        came_as = trips.runs_on_from[trip] if k == trips.first[trip] else trip
        on_board = 0.0
        if came_as != NO_TRIP:  # The trip as which the train arrived.
            before = _station_before(trips.departure[came_as], reach.station, position)
            on_board = flow.load[came_as, before] - flow.alighting[came_as, k]
        flow.load[trip, k] = on_board
        if trips.passes[trip, k]:
            continue
        # The pairs from `low` to before `high` are those from here to where the train goes.
        origin = position if position < stations else position - stations
        low = arrivals.row[origin] + origin + 1
        high = low + min(reach.furthest[trip] - position, stations - 1)
        to_position, excluded = position + 1 - low, taken
        if reach.skips[trip] or len(overtaken):
            excluded = not_boarding
            for pair in range(low, high):
                serves = reach.arrives_as[trip, pair + to_position] != NO_TRIP
                if len(overtaken):
                    serves &= not overtaken[nth, pair - low]
                excluded[pair] = taken[pair] if serves else np.inf
        room = max(0.0, capacity - on_board)
        i, share = locate(times, slot, trips.departure[trip, k])
        waiting = queue_at(totals, excluded, low, high, i, share)
        if waiting > room:
            flow.left_behind[trip, k] = waiting - room
            i, share = cut_off(totals, excluded, low, high, i, share, room)
        boarded = 0.0
        for pair in range(low, high):
            # Unsigned, so that numba need not allow for negative indices.
            at, there = np.uint64(pair), np.uint64(pair + to_position)
            arrives_as = reach.arrives_as[np.uint64(trip), there]
            if arrives_as != NO_TRIP:
                people = max(0.0, come_by(totals, i, share, pair) - excluded[at])
                flow.alighting[np.uint64(arrives_as), np.uint64(reach.station[there])] += people
                taken[at] += people
                boarded += people
        flow.boarding[trip, k], flow.load[trip, k] = boarded, on_board + boarded
        flow.wait_s[direction, k] += boarded * (trips.departure[trip, k] - times[0])
    _add_up(arrivals, direction, reach.station, flow)


@inlined
def _station_before(departure: Floats, station: Ints, position: int) -> int:
    """The trip's station before `position`. On a ring, the last comes before the first."""
    position -= 1
    while np.isnan(departure[station[position]]):
        position -= 1
    return station[position]


@inlined
def _add_up(arrivals: Arrivals, direction: int, station: Ints, flow: PassengerFlow) -> None:
    """Fill in the day's totals by station, once every train has left."""
    times, totals, taken = arrivals.times, arrivals.totals[direction], flow.by_pair[direction]
    end = len(taken)
    for position in range(len(arrivals.row) - 1, -1, -1):
        k, start = station[position], arrivals.row[position] + position + 1
        for pair in range(start, end):
            flow.carried[direction, k] += taken[pair]
            flow.stranded[direction, k] += max(0.0, totals[-1, pair] - taken[pair])
            flow.wait_s[direction, k] -= sum_of_arrival_times(times, totals, pair, taken[pair])
        end = start


@inlined
def sum_of_arrival_times(times: Floats, totals: Floats, pair: int, people: float) -> float:
    """When the first `people` of a pair came, in seconds since opening, added up."""
    total = 0.0
    for i in range(len(times) - 1):
        came = totals[i + 1, pair] - totals[i, pair]
        counted = min(came, people - totals[i, pair])
        if counted > 0:
            total += counted * (
                times[i] - times[0] + (times[i + 1] - times[i]) * counted / came / 2
            )
    return total
