"""Carrying the passengers on any timetable: first come, first served, until the train is full."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, lean_kernel
from engine.model.scenario import Scenario
from engine.network.track import DOWN, UP
from engine.simulation.arrivals import Arrivals, arrivals_of, locate
from engine.simulation.grid import NO_TRIP, TimeGrid
from engine.simulation.queues import come_by, cut_off, queue_at


class Flow(NamedTuple):
    """The first four are [trip, station], like the time grid; the rest [direction, station]."""

    boarding: Floats
    alighting: Floats
    load: Floats  # On leaving the station.
    left_behind: Floats  # Wanted this train, but it was full.
    carried: Floats  # By the station where they came, as are the rest.
    stranded: Floats
    wait_s: Floats  # Of those carried.


class _Trips(NamedTuple):
    """What the kernel needs of the time grid."""

    first: Ints
    last: Ints
    rides_to: Ints
    runs_on_from: Ints
    runs_on_into: Ints
    departure: Floats


def carry_passengers(scenario: Scenario, grid: TimeGrid) -> Flow:
    count, stations = grid.arrival.shape
    flow = Flow(*np.zeros((4, count, stations)), *np.zeros((3, 2, stations)))
    arrivals, capacity = arrivals_of(scenario), scenario.parameters.capacity
    trips = _Trips(
        grid.first, grid.last, grid.rides_to, grid.runs_on_from, grid.runs_on_into, grid.departure
    )
    for direction in (UP, DOWN):
        taken = np.zeros(arrivals.totals.shape[2])
        _carry(arrivals, direction, trips, _calls(grid, direction), capacity, taken, flow)
    # A train that leaves before it has arrived sets down people whom it never counted aboard.
    np.maximum(flow.load, 0, out=flow.load)
    return flow


def _calls(grid: TimeGrid, direction: int) -> tuple[Ints, Ints]:
    """The trip and the position of each departure that takes up passengers, in order of time."""
    rows = grid.seniority[((grid.direction == direction) & ~grid.empty)[grid.seniority]]
    # Columns are turned into the order of travel, which settles a trip's ties with itself.
    enters = grid.sections[0][rows, :: 1 if direction == UP else -1].ravel()
    cells = np.flatnonzero(~np.isnan(enters))
    # Sorting numbers that end in their own cell is many times quicker than a stable argsort.
    bits = len(enters).bit_length()
    cells = np.sort(enters[cells].astype(np.int64) << bits | cells) & ((1 << bits) - 1)
    width = grid.sections[0].shape[1]
    rank = cells // width
    return rows[rank], cells - rank * width


@lean_kernel
def _carry(
    arrivals: Arrivals,
    direction: int,
    trips: _Trips,
    calls: tuple[Ints, Ints],
    capacity: float,
    taken: Floats,
    flow: Flow,
) -> None:
    times, slot, totals = arrivals.times, arrivals.slot, arrivals.totals[direction]
    stations = trips.departure.shape[1]
    step = 1 - 2 * direction
    for call in range(len(calls[0])):
        trip, position = calls[0][call], calls[1][call]
        k = position if direction == UP else stations - 1 - position
        came_as = trips.runs_on_from[trip] if k == trips.first[trip] else trip
        on_board = 0.0
        if came_as != NO_TRIP:
            on_board = flow.load[came_as, k - step] - flow.alighting[came_as, k]
        room = max(0.0, capacity - on_board)
        low = arrivals.row[position] + position + 1
        high = low + (trips.rides_to[trip] - k) * step
        i, share = locate(times, slot, trips.departure[trip, k])
        waiting = queue_at(totals, taken, low, high, i, share)
        if waiting > room:
            flow.left_behind[trip, k] = waiting - room
            i, share = cut_off(totals, taken, low, high, i, share, room)
        boarded, arrives_as, pair = 0.0, trip, low
        while pair < high:
            beyond = low + (trips.last[arrives_as] - k) * step
            for bound in range(pair, beyond):
                people = max(0.0, come_by(totals, i, share, bound) - taken[bound])
                taken[bound] += people
                flow.alighting[arrives_as, k + step * (bound - low + 1)] += people
                boarded += people
            arrives_as, pair = trips.runs_on_into[arrives_as], beyond
        flow.boarding[trip, k], flow.load[trip, k] = boarded, on_board + boarded
        flow.wait_s[direction, k] += boarded * (trips.departure[trip, k] - times[0])
    for position in range(stations - 1):
        k = position if direction == UP else stations - 1 - position
        for pair in range(arrivals.row[position] + position + 1, arrivals.row[position] + stations):
            flow.carried[direction, k] += taken[pair]
            flow.stranded[direction, k] += max(0.0, totals[-1, pair] - taken[pair])
            flow.wait_s[direction, k] -= _sum_of_arrival_times(times, totals, pair, taken[pair])


@inlined
def _sum_of_arrival_times(times: Floats, totals: Floats, pair: int, people: float) -> float:
    """Of the first `people` of a pair, in seconds since opening."""
    total = 0.0
    for i in range(len(times) - 1):
        came = totals[i + 1, pair] - totals[i, pair]
        counted = min(came, people - totals[i, pair])
        if counted > 0:
            total += counted * (
                times[i] - times[0] + (times[i + 1] - times[i]) * counted / came / 2
            )
    return total
