"""The units in a depot through the day, from the movements there that are no turns."""

import numpy as np

from engine.arrays import Floats, Ints, Record
from engine.compiled import subroutine
from engine.search.draft.turns import TIME, TURNS, missed_at

# Whether a depot holds fewer units than overnight, or more.
OUT, IN = range(2)


@subroutine
def follow_depot(
    stop: Record, durations: Floats, deepest: Ints, arrivals: Ints, departures: Ints
) -> int:
    """Fill in how long the depot holds each number of units. Returns how many duties start."""
    level = duties = i = j = 0
    since = 0.0
    while True:
        while i < len(arrivals) and arrivals[i, TURNS]:
            i += 1
        while j < len(departures) and departures[j, TURNS]:
            j += 1
        enters = arrivals[i, TIME] + stop.entry if i < len(arrivals) else np.inf
        leaves = departures[j, TIME] - stop.exit if j < len(departures) else np.inf
        now = min(enters, leaves)
        if now == np.inf:
            return duties
        durations[IN if level > 0 else OUT, abs(level)] += now - since
        since = now
        if enters == now:  # A unit that enters as another is wanted goes straight out again.
            level, i = level + 1, i + 1
        if leaves == now:
            level, j, duties = level - 1, j + 1, duties + 1
        way = IN if level > 0 else OUT
        if abs(level) > deepest[way]:
            deepest[way], durations[way, abs(level)] = abs(level), 1.0


@subroutine
def too_close(movements: Ints, headway: float, missed_when: Ints) -> float:
    """The seconds by which runs into the depot, or out of it, miss its headway."""
    missed, previous = 0.0, -np.inf
    for row in range(len(movements) if headway else 0):
        if not movements[row, TURNS]:
            missed += missed_at(missed_when, movements[row, TIME], previous + headway)
            previous = movements[row, TIME]
    return missed


@subroutine
def overfull(durations: Floats, deepest: Ints, places: float) -> float:
    """The time for which the depot needs the places that it lacks."""
    out, back = deepest[OUT], deepest[IN]
    violation = out_for = back_for = 0.0
    while out + back > places:
        if back == 0 or (out and durations[OUT, out] < durations[IN, back]):
            out_for, out = out_for + durations[OUT, out], out - 1
            violation += out_for
        else:
            back_for, back = back_for + durations[IN, back], back - 1
            violation += back_for
    return violation


@subroutine
def over_fleet(durations: Floats, deepest: Ints, excess: float, stabled_s: float) -> float:
    """The time for which the least used units of all depots are out. It uses up the durations.

    Where the stabled units alone are too many, each counts as `stabled_s`.
    """
    violation = 0.0
    while excess > 0:
        briefest, least = 0, np.inf
        for end in range(len(deepest)):
            out = deepest[end, OUT]
            if out and durations[end, OUT, out] < least:
                briefest, least = end, durations[end, OUT, out]
        if least == np.inf:
            return violation + excess * stabled_s
        deepest[briefest, OUT] -= 1
        durations[briefest, OUT, deepest[briefest, OUT]] += least
        violation, excess = violation + least, excess - 1
    return violation
