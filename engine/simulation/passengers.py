"""Carrying the passengers on any timetable: first come, first served, until the train is full."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, kernel
from engine.model.scenario import Scenario
from engine.network.track import DOWN, UP
from engine.simulation.arrivals import Arrivals, arrivals_of, locate
from engine.simulation.grid import TimeGrid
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


def carry_passengers(scenario: Scenario, grid: TimeGrid) -> Flow:
    trips, stations = grid.arrival.shape
    flow = Flow(*np.zeros((4, trips, stations)), *np.zeros((3, 2, stations)))
    arrivals, capacity = arrivals_of(scenario), scenario.parameters.capacity
    for direction in (UP, DOWN):
        _carry(arrivals, direction, grid.first, grid.last, grid.departure, capacity, flow)
    return flow


@kernel
def _carry(
    arrivals: Arrivals,
    direction: int,
    first: Ints,
    last: Ints,
    departure: Floats,
    capacity: float,
    flow: Flow,
) -> None:
    times, slot, totals = arrivals.times, arrivals.slot, arrivals.totals[direction]
    boarding, alighting, load, left_behind = flow[:4]
    stations = departure.shape[1]
    step = 1 - 2 * direction
    taken = np.zeros(totals.shape[1])
    on_board = np.zeros(len(first))
    calling = np.empty(len(first), np.int64)
    for position in range(stations - 1):
        k = position if direction == UP else stations - 1 - position
        low = arrivals.row[position] + position + 1
        for call in range(_sort_calls(first, last, departure, k, step, calling)):
            trip = calling[call]
            high = low + (last[trip] - k) * step
            on_board[trip] -= alighting[trip, k]
            room = max(0.0, capacity - on_board[trip])
            i, share = locate(times, slot, departure[trip, k])
            waiting = queue_at(totals, taken, low, high, i, share)
            if waiting > room:
                left_behind[trip, k] = waiting - room
                i, share = cut_off(totals, taken, low, high, i, share, room)
            boarded = 0.0
            for pair in range(low, high):
                people = max(0.0, come_by(totals, i, share, pair) - taken[pair])
                taken[pair] += people
                alighting[trip, k + step * (pair - low + 1)] += people
                boarded += people
            on_board[trip] += boarded
            boarding[trip, k], load[trip, k] = boarded, on_board[trip]
            flow.wait_s[direction, k] += boarded * (departure[trip, k] - times[0])
        for pair in range(low, low + stations - 1 - position):
            flow.carried[direction, k] += taken[pair]
            flow.stranded[direction, k] += max(0.0, totals[-1, pair] - taken[pair])
            flow.wait_s[direction, k] -= _sum_of_arrival_times(times, totals, pair, taken[pair])


@inlined
def _sort_calls(
    first: Ints, last: Ints, departure: Floats, k: int, step: int, calling: Ints
) -> int:
    """List the trips that leave station k by departure. They come nearly sorted."""
    count = 0
    for trip in range(len(first)):
        if first[trip] * step <= k * step < last[trip] * step:
            at = count
            while at and departure[calling[at - 1], k] > departure[trip, k]:
                calling[at] = calling[at - 1]
                at -= 1
            calling[at] = trip
            count += 1
    return count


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
