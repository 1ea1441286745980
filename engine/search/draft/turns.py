"""Which trains turn at a station, given when they arrive and leave and how many tracks it has."""

import numpy as np

from engine.arrays import Ints, Record
from engine.compiled import inlined, lean_kernel, subroutine

# The columns of a table of arrivals or departures, whose rows are in order of time. An arrival can
# turn into a departure of the same SIDE: the arrival's direction, the opposite of the departure's.
TIME, SIDE, TURNS, _BUSY, _BELOW = range(5)


def movement_table(rows: int) -> Ints:
    return np.zeros((rows, 5), np.int64)


@inlined
def missed_at(missed_when: Ints, time: int, earliest: float) -> float:
    """The seconds by which a movement is too soon. `missed_when` notes it, for moves to aim at."""
    if time >= earliest:
        return 0.0
    missed_when[0] = time
    return earliest - time


@lean_kernel
def choose_turns(stop: Record, arrivals: Ints, departures: Ints, hold: float) -> int:
    """Set TURNS, which must be 0, for as many as fit, and count the movements left with no track.

    Every movement holds a track for `hold`; a turn also holds it in between. Each departure takes
    the latest train that is ready, which keeps tracks free and sends the others away soonest.
    """
    turnaround, tracks = stop.turn, stop.tracks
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
        if i < 0 or departures[j, TIME] - arrivals[i, TIME] > stop.longest_turn:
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


@subroutine
def turn_in_order(
    stop: Record, arrivals: Ints, departures: Ints, missed_when: Ints
) -> tuple[float, int]:
    """Mark the TURNS where there is no depot: each side's trains leave in the order they came.

    As few of the first departures as need it take a stabled unit, and as many of the last
    arrivals stay the night. Returns the seconds missed, and the movements that have no partner.
    """
    if stop.turn == np.inf:
        return 0.0, 0
    missed, unpaired, places = 0.0, 0, stop.places
    for side in range(2):
        stabled = np.intp(0).item()  # Given a plain 0, numba compiles `_pair_off` twice.
        while True:
            too_quick, no_train, no_trip = _pair_off(
                stop.turn, arrivals, departures, side, stabled, missed_when
            )
            if stabled >= places or not (too_quick or no_train):
                break
            stabled += 1
        missed, places = missed + too_quick, places - stabled
        unpaired += no_train + (0 if stop.places else no_trip)
    standing = j = 0
    for i in range(len(arrivals)):
        standing += arrivals[i, TURNS]
        while standing > stop.tracks:
            if departures[j, TURNS]:
                missed += missed_at(missed_when, arrivals[i, TIME], departures[j, TIME])
                standing -= 1
            j += 1
    return missed, unpaired


@subroutine
def _pair_off(
    turnaround: float, arrivals: Ints, departures: Ints, side: int, stabled: int, missed_when: Ints
) -> tuple[float, int, int]:
    """The seconds by which turns are too quick, and the departures and arrivals left over."""
    too_quick, no_train, no_trip, i = 0.0, 0, 0, 0
    for j in range(len(departures)):
        if departures[j, SIDE] != side:
            continue
        while i < len(arrivals) and arrivals[i, SIDE] != side:
            i += 1
        departures[j, TURNS] = stabled == 0 and i < len(arrivals)
        if departures[j, TURNS]:
            too_quick += missed_at(missed_when, departures[j, TIME], arrivals[i, TIME] + turnaround)
            arrivals[i, TURNS], i = 1, i + 1
        elif stabled:
            stabled -= 1
        else:
            no_train += 1
    for rest in range(i, len(arrivals)):
        if arrivals[rest, SIDE] == side:
            arrivals[rest, TURNS], no_trip = 0, no_trip + 1
    return too_quick, no_train, no_trip


@inlined
def _count_holds(arrivals: Ints, departures: Ints, hold: float) -> None:
    """Set _BUSY to the tracks held just after each movement takes its own."""
    _count_at(arrivals, 0.0, arrivals, departures, hold)
    _count_at(departures, hold, arrivals, departures, hold)


@subroutine
def _count_at(table: Ints, lead: float, arrivals: Ints, departures: Ints, hold: float) -> None:
    came = went = called = left = 0
    for row in range(len(table)):
        table[row, _BUSY] = 0
        if hold == 0:
            continue
        now = table[row, TIME] - lead
        while came < len(arrivals) and arrivals[came, TIME] <= now:
            came += 1
        while went < came and arrivals[went, TIME] + hold <= now:
            went += 1
        while called < len(departures) and departures[called, TIME] - hold <= now:
            called += 1
        while left < called and departures[left, TIME] <= now:
            left += 1
        table[row, _BUSY] = came - went + called - left


@subroutine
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


@subroutine
def _busiest(table: Ints, low: int, high: int) -> int:
    busiest = 0
    for row in range(low, high):
        busiest = max(busiest, table[row, _BUSY])
    return busiest


@subroutine
def _add_busy(table: Ints, low: int, high: int, change: int) -> None:
    for row in range(low, high):
        table[row, _BUSY] += change


@subroutine
def _overflows(table: Ints, tracks: int) -> int:
    count = 0
    for row in range(len(table)):
        count += table[row, _BUSY] > tracks
    return count
