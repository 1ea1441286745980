"""What a draft asks of the rolling stock: duties, units, tracks and depot places.

Faults are measured in seconds that would have to be saved, so that small shifts can lower them.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Record
from engine.circulation.matching import SIDE, TIME, TURNS, Movements, choose_turns, movement_table
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import Draft
from engine.search.draft.line import Line
from engine.search.draft.pricing import SEVERE_S

_ARRIVING, _LEAVING = range(2)
_OUT, _IN = range(2)


class Yard(NamedTuple):
    """Working space. The first index is that of `Line.ends`."""

    movements: Ints  # [end, arriving or leaving, row, column]
    counts: Ints
    # [end, out or in, n]: for how long a depot holds n units fewer, or more, than overnight.
    spells: Floats
    deepest: Ints  # [end, out or in]: the largest such n.


def new_yard(line: Line, draft: Draft) -> Yard:
    ends, rows = len(line.ends), draft.trips.size
    return Yard(
        movement_table(ends * 2 * rows).reshape(ends, 2, rows, -1),
        np.zeros((ends, 2), np.int64),
        np.zeros((ends, 2, rows + 1)),
        np.zeros((ends, 2), np.int64),
    )


@lean_kernel
def price_stock(line: Line, yard: Yard, draft: Draft) -> tuple[float, float, int]:
    """The cost and fault of the best circulation for a draft that has been run, and its units."""
    _list_movements(line, yard, draft)
    fault, duties, units = 0.0, 0, 0
    for end in range(len(line.ends)):
        stop = line.stops[0, line.ends[end]]
        arrivals = yard.movements[end, _ARRIVING, : yard.counts[end, _ARRIVING]]
        departures = yard.movements[end, _LEAVING, : yard.counts[end, _LEAVING]]
        yard.deepest[end, _OUT] = yard.deepest[end, _IN] = 0
        if stop.room == 0:
            fault += _turn_all(stop, arrivals, departures)
            continue
        clashes = choose_turns(Movements(arrivals, departures), stop.turn, stop.hold, stop.tracks)
        duties += _follow_depot(line, yard, end, arrivals, departures)
        units += yard.deepest[end, _OUT]
        fault += clashes * stop.hold + SEVERE_S * abs(len(arrivals) - len(departures))
        fault += _overfull(yard, end, stop.room)
    fault += _over_fleet(yard, units - line.rules.fleet)
    return line.costs.duty * duties + line.costs.unit * units, fault, units


@inlined
def _list_movements(line: Line, yard: Yard, draft: Draft) -> None:
    yard.counts[:] = 0
    up = down = 0
    # Taking the directions in turn keeps each station's list nearly sorted as it grows.
    for _ in range(draft.counts[0] + draft.counts[1]):
        if down == draft.counts[1] or (
            up < draft.counts[0] and draft.trips[0, up].start <= draft.trips[1, down].start
        ):
            direction, trip, up = 0, draft.trips[0, up], up + 1
        else:
            direction, trip, down = 1, draft.trips[1, down], down + 1
        _note(yard, line.stops[direction, trip.first].end, _LEAVING, trip.start, 1 - direction)
        _note(yard, line.stops[direction, trip.last].end, _ARRIVING, trip.end, direction)


@inlined
def _note(yard: Yard, end: int, kind: int, time: int, side: int) -> None:
    table, row = yard.movements[end, kind], yard.counts[end, kind]
    yard.counts[end, kind] += 1
    while row > 0 and table[row - 1, TIME] > time:
        table[row, TIME], table[row, SIDE] = table[row - 1, TIME], table[row - 1, SIDE]
        row -= 1
    table[row, TIME], table[row, SIDE] = time, side


@subroutine
def _turn_all(stop: Record, arrivals: Ints, departures: Ints) -> float:
    """With no depot, the trains of each side leave in the order in which they came."""
    fault = 0.0
    for side in range(2):
        i = 0
        for j in range(len(departures)):
            if departures[j, SIDE] != side:
                continue
            while i < len(arrivals) and arrivals[i, SIDE] != side:
                i += 1
            if i == len(arrivals):
                fault += SEVERE_S
            else:
                fault += max(0.0, arrivals[i, TIME] + stop.turn - departures[j, TIME])
                i += 1
        for rest in range(i, len(arrivals)):
            fault += SEVERE_S * (arrivals[rest, SIDE] == side)
    for i in range(stop.tracks, min(len(arrivals), len(departures) + stop.tracks)):
        fault += max(0, departures[i - stop.tracks, TIME] - arrivals[i, TIME])
    return fault


@subroutine
def _follow_depot(line: Line, yard: Yard, end: int, arrivals: Ints, departures: Ints) -> int:
    """Fill in the depot's spells, and return how many duties start there."""
    spells, deepest = yard.spells[end], yard.deepest[end]
    level = duties = i = j = 0
    since = 0.0
    while True:
        while i < len(arrivals) and arrivals[i, TURNS]:
            i += 1
        while j < len(departures) and departures[j, TURNS]:
            j += 1
        enters = arrivals[i, TIME] + line.rules.depot_entry if i < len(arrivals) else np.inf
        leaves = departures[j, TIME] - line.rules.depot_exit if j < len(departures) else np.inf
        now = min(enters, leaves)
        if now == np.inf:
            return duties
        spells[_IN if level > 0 else _OUT, abs(level)] += now - since
        since = now
        if enters == now:  # A unit that enters as another is wanted goes straight out again.
            level, i = level + 1, i + 1
        if leaves == now:
            level, j, duties = level - 1, j + 1, duties + 1
        way = _IN if level > 0 else _OUT
        if abs(level) > deepest[way]:
            deepest[way], spells[way, abs(level)] = abs(level), 1.0


@inlined
def _overfull(yard: Yard, end: int, room: float) -> float:
    out, back = yard.deepest[end, _OUT], yard.deepest[end, _IN]
    fault = out_for = back_for = 0.0
    while out + back > room:
        if back == 0 or (out and yard.spells[end, _OUT, out] < yard.spells[end, _IN, back]):
            out_for, out = out_for + yard.spells[end, _OUT, out], out - 1
            fault += out_for
        else:
            back_for, back = back_for + yard.spells[end, _IN, back], back - 1
            fault += back_for
    return fault


@inlined
def _over_fleet(yard: Yard, excess: float) -> float:
    """The time for which the least used units are out. It uses up the yard's spells."""
    fault = 0.0
    while excess > 0:
        briefest, least = 0, np.inf
        for end in range(len(yard.deepest)):
            out = yard.deepest[end, _OUT]
            if out and yard.spells[end, _OUT, out] < least:
                briefest, least = end, yard.spells[end, _OUT, out]
        yard.deepest[briefest, _OUT] -= 1
        yard.spells[briefest, _OUT, yard.deepest[briefest, _OUT]] += least
        fault, excess = fault + least, excess - 1
    return fault
