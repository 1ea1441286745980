"""Which trains turn at a station, given when they arrive and leave and how many tracks it has."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.compiled import inlined, lean_kernel

# The columns of a table of arrivals or departures, whose rows are in order of time. An arrival can
# turn into a departure of the same SIDE: the arrival's direction, the opposite of the departure's.
TIME, SIDE, TURNS, _BUSY, _BELOW = range(5)


class Movements(NamedTuple):
    arrivals: Ints
    departures: Ints


def movement_table(rows: int) -> Ints:
    return np.zeros((rows, 5), np.int64)


@lean_kernel
def choose_turns(movements: Movements, turnaround: float, hold: float, tracks: int) -> int:
    """Mark in TURNS as many turns as fit, and count the movements that find no track even so.

    Every movement holds a track for `hold`; a turn also holds it in between. Each departure takes
    the latest train that is ready, which keeps tracks free and sends the others away soonest.
    """
    arrivals, departures = movements
    _count_holds(arrivals, departures, hold)
    ready = 0
    latest_up = latest_down = -1  # For each side, the top of a stack of waiting trains.
    for j in range(len(departures)):
        while ready < len(arrivals) and arrivals[ready, TIME] + turnaround <= departures[j, TIME]:
            if arrivals[ready, SIDE]:
                arrivals[ready, _BELOW], latest_down = latest_down, ready
            else:
                arrivals[ready, _BELOW], latest_up = latest_up, ready
            ready += 1
        i = latest_down if departures[j, SIDE] else latest_up
        if i < 0:
            continue
        since, until = arrivals[i, TIME] + hold, departures[j, TIME] - hold
        a_low, a_high = _between(arrivals, i, min(since, until), max(since, until))
        d_low, d_high = _between(departures, j, min(since, until) + hold, max(since, until) + hold)
        busiest = max(_busiest(arrivals, a_low, a_high), _busiest(departures, d_low, d_high))
        below = -1  # If this train cannot wait, nor can any that came before it.
        if until <= since or busiest < tracks:
            change = 1 if since < until else -1  # In a very quick turn the two holds overlap.
            _add_busy(arrivals, a_low, a_high, change)
            _add_busy(departures, d_low, d_high, change)
            arrivals[i, TURNS] = departures[j, TURNS] = 1
            below = arrivals[i, _BELOW]
        if departures[j, SIDE]:
            latest_down = below
        else:
            latest_up = below
    return _overflows(arrivals, tracks) + _overflows(departures, tracks)


@inlined
def _count_holds(arrivals: Ints, departures: Ints, hold: float) -> None:
    """Set _BUSY to the tracks held just after each movement takes its own."""
    if hold == 0:
        arrivals[:, TURNS:_BELOW] = departures[:, TURNS:_BELOW] = 0
        return
    _count_at(arrivals, 0.0, arrivals, departures, hold)
    _count_at(departures, hold, arrivals, departures, hold)


@inlined
def _count_at(table: Ints, lead: float, arrivals: Ints, departures: Ints, hold: float) -> None:
    came = went = called = left = 0
    for row in range(len(table)):
        now = table[row, TIME] - lead
        while came < len(arrivals) and arrivals[came, TIME] <= now:
            came += 1
        while went < came and arrivals[went, TIME] + hold <= now:
            went += 1
        while called < len(departures) and departures[called, TIME] - hold <= now:
            called += 1
        while left < called and departures[left, TIME] <= now:
            left += 1
        table[row, _BUSY], table[row, TURNS] = came - went + called - left, 0


@inlined
def _between(table: Ints, near: int, since: float, until: float) -> tuple[int, int]:
    """The rows from `since` to before `until`, found by walking from a row close by."""
    low = near
    while low > 0 and table[low - 1, TIME] >= since:
        low -= 1
    while low < len(table) and table[low, TIME] < since:
        low += 1
    high = low
    while high < len(table) and table[high, TIME] < until:
        high += 1
    return low, high


@inlined
def _busiest(table: Ints, low: int, high: int) -> int:
    busiest = 0
    for row in range(low, high):
        busiest = max(busiest, table[row, _BUSY])
    return busiest


@inlined
def _add_busy(table: Ints, low: int, high: int, change: int) -> None:
    for row in range(low, high):
        table[row, _BUSY] += change


@inlined
def _overflows(table: Ints, tracks: int) -> int:
    count = 0
    for row in range(len(table)):
        count += table[row, _BUSY] > tracks
    return count
