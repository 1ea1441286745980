"""The state of the line behind each trip: when each platform was last used, and who has been taken.

A trip depends on earlier ones only through the state behind the one before. States are never
changed, so drafts share them, and re-pricing stops at the first trip that finds the same as before.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import Draft, trips_of
from engine.search.draft.line import Line

OPENING = 0  # The state that the first trip finds.
NEVER = -1e9
# Rows of `States.times`: each platform's latest departure, arrival and clearing, and its latest
# departure with passengers.
LEFT, REACHED, CLEARED, SERVED = range(4)
# Rows of `States.queues`: how many are taken, and until when, as a fractional index of time.
TAKEN, UNTIL = range(2)
# Rows of `States.calls`: the dwell that a trip needs at each position, and its load on leaving.
NEEDS, ON_BOARD = range(2)


class States(NamedTuple):
    times: Floats  # [state, row, position]
    queues: Floats  # [state, row, column of `Groups`]
    closing: Floats  # [state]: the cost and violation if no trip follows; NaN until asked for.
    alighting: Floats  # Room for one trip's passengers by destination.
    calls: Floats  # Room for one trip's [row, position].
    unused: Ints  # A stack of states, which `height[0]` counts.
    height: Ints


def new_states(line: Line, size: int) -> States:
    stations = line.stops.shape[1]
    times = np.empty((size, 4, stations))
    queues = np.empty((size, 2, line.groups.people.shape[2]))
    times[OPENING], queues[OPENING] = NEVER, 0
    return States(
        times=times,
        queues=queues,
        closing=np.full((size, 2), np.nan),
        alighting=np.zeros(stations),
        calls=np.zeros((2, stations)),
        unused=np.zeros(size, np.int64),
        height=np.zeros(1, np.int64),
    )


@lean_kernel
def reclaim(unused: Ints, one: Draft, other: Draft) -> int:
    """Stack up the states that neither draft holds, and return how many they are."""
    for state in range(len(unused)):
        unused[state] = state
    for draft in (one, other):
        for direction in range(2):
            for trip in trips_of(draft, direction):
                unused[max(trip.state, OPENING)] = OPENING
    height = 0
    for state in range(len(unused)):
        if unused[state] != OPENING:
            unused[height] = state
            height += 1
    return height


@inlined
def take_state(states: States) -> int:
    states.height[0] -= 1
    return states.unused[states.height[0]]


@inlined
def same_state(states: States, one: int, other: int) -> bool:
    if one == other:
        return True
    return _same(states.times[one], states.times[other]) and _same(
        states.queues[one], states.queues[other]
    )


@inlined
def copy_state(states: States, source: int, target: int) -> None:
    copy_values(states.times[source], states.times[target])
    copy_values(states.queues[source], states.queues[target])
    states.closing[target, 0] = np.nan


@subroutine
def _same(one: Floats, other: Floats) -> bool:
    for row in range(one.shape[0]):
        for column in range(one.shape[1] - 1, -1, -1):  # Delays grow along the line.
            if one[row, column] != other[row, column]:
                return False
    return True


@subroutine
def copy_values(source: Floats, target: Floats) -> None:
    values, copies = source.flat, target.flat
    for i in range(source.size):
        copies[i] = values[i]
