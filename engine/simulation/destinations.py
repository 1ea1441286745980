"""Where each departure can take its passengers, and where a later train gets there sooner.

Stations are counted by position in one direction's order of travel, as in `Arrivals`. A ring's
positions go on round: a trip starts in the first round, may end in the second, and its passengers
may stay aboard into the third.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.compiled import inlined, lean_kernel
from engine.model.shape import Shape
from engine.simulation.arrivals import stations_by_position
from engine.simulation.grid import NO_TRIP, TimeGrid


class Reach(NamedTuple):
    """Where each trip of one direction can take its passengers. Empty runs are left out."""

    station: Ints  # By position.
    start: Ints  # By trip: the position of its first station.
    # [trip, position]: the trip as which its train next calls there with them aboard, or NO_TRIP.
    arrives_as: Ints
    furthest: Ints  # By trip: the last position that has one.
    skips: Flags  # By trip: whether some position before that has none.


class Departures(NamedTuple):
    """The departures of one direction's passenger trips, passed stations too, in order of time."""

    trip: Ints
    position: Ints


def reach_of(grid: TimeGrid, direction: int) -> Reach:
    (station, position), count = _positions(grid.shape, direction), len(grid.first)
    start = position[grid.first]
    end = start + grid.length if grid.shape.is_ring else position[grid.last]
    arrives_as = np.empty((count, len(station)), np.int64)
    reach = Reach(station, start, arrives_as, end.copy(), np.zeros(count, bool))
    rows = np.flatnonzero((grid.direction == direction) & ~grid.empty)
    _fill_reach(rows, end, grid.sets_down, grid.runs_on_into, grid.empty, reach)
    return reach


def departures_of(grid: TimeGrid, direction: int, reach: Reach) -> Departures:
    rows = grid.tie_order[((grid.direction == direction) & ~grid.empty)[grid.tie_order]]
    # Columns are turned into the order of travel, which settles a trip's ties with itself.
    width = grid.shape.stations
    if grid.shape.is_ring:
        skipped = reach.start[rows]
        leaves = grid.sets_out[rows[:, None], reach.station[skipped[:, None] + np.arange(width)]]
    else:
        skipped, leaves = np.zeros_like(rows), grid.sets_out[rows].take(reach.station, axis=1)
    cells = np.flatnonzero(~np.isnan(leaves))
    # Sorting numbers that end in their own cell is many times quicker than a stable argsort.
    bits = leaves.size.bit_length()
    cells = np.sort(leaves.take(cells).astype(np.int64) << bits | cells) & ((1 << bits) - 1)
    rank = cells // width
    return Departures(rows[rank], cells + (skipped - np.arange(len(rows)) * width)[rank])


def overtaken_rides(grid: TimeGrid, reach: Reach, departures: Departures) -> Flags:
    """[departure, positions ahead less one]: whether a later train from there arrives sooner."""
    stations, here = grid.shape.stations, reach.station[departures.position]
    boards = np.flatnonzero(~grid.passes[departures.trip, here])
    latest_first = boards[np.argsort(-grid.departure[departures.trip, here][boards], kind="stable")]
    overtaken = np.zeros((len(here), stations), bool)
    soonest = np.full((stations, stations), np.inf)
    _mark_overtaken(latest_first, departures, reach, grid.arrival, soonest, overtaken)
    return overtaken


@lru_cache(maxsize=16)
def _positions(shape: Shape, direction: int) -> tuple[Ints, Ints]:
    """The station at each position, and the first position of each station."""
    one_round = stations_by_position(shape)[direction, : shape.stations]
    return np.tile(one_round, 3 if shape.is_ring else 1), np.argsort(one_round)


@lean_kernel
def _fill_reach(
    rows: Ints, end: Ints, sets_down: Flags, runs_on_into: Ints, empty: Flags, reach: Reach
) -> None:
    stations = sets_down.shape[1]
    for trip in rows[::-1]:  # A trip runs on into a later row, which is then already filled.
        onward, arrives_as = runs_on_into[trip], reach.arrives_as[trip]
        for position in range(len(arrives_as)):
            calls = position <= end[trip] and sets_down[trip, reach.station[position]]
            arrives_as[position] = trip if calls else NO_TRIP
        if onward != NO_TRIP and not empty[onward]:
            _stay_aboard(reach, trip, onward, end[trip], stations)
        for position in range(reach.start[trip] + 1, reach.furthest[trip]):
            reach.skips[trip] |= arrives_as[position] == NO_TRIP


@inlined
def _stay_aboard(reach: Reach, trip: int, onward: int, end: int, stations: int) -> None:
    arrives_as, joined_at = reach.arrives_as[trip], reach.start[onward]
    for position in range(reach.start[trip] + 1, min(end + stations, len(arrives_as))):
        if arrives_as[position] == NO_TRIP:
            there = position
            if len(arrives_as) > stations:  # The next time that the train comes round to it.
                there = joined_at + 1 + (position - joined_at - 1) % stations
            arrives_as[position] = reach.arrives_as[onward, there]
        if arrives_as[position] != NO_TRIP:
            reach.furthest[trip] = position


@lean_kernel
def _mark_overtaken(
    latest_first: Ints,
    departures: Departures,
    reach: Reach,
    arrival: Floats,
    soonest: Floats,
    overtaken: Flags,
) -> None:
    for nth in latest_first:
        trip, position = departures.trip[nth], departures.position[nth]
        here = reach.station[position]
        for n in range(min(reach.furthest[trip] - position, len(soonest) - 1)):
            arrives_as = reach.arrives_as[trip, position + 1 + n]
            if arrives_as != NO_TRIP:
                arrives = arrival[arrives_as, reach.station[position + 1 + n]]
                overtaken[nth, n] = arrives > soonest[here, n]
                soonest[here, n] = min(soonest[here, n], arrives)
