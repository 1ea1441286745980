"""Every kind of move, how often it is tried, and making one."""

from enum import IntEnum

import numpy as np

from engine.arrays import Floats
from engine.compiled import inlined, subroutine
from engine.search.annealing.moves.draws import any_size, below, chance, coin
from engine.search.annealing.moves.outline import Outline
from engine.search.annealing.moves.reroute import swap_ends, turn_elsewhere
from engine.search.annealing.moves.retime import shift, smooth
from engine.search.annealing.moves.service import (
    add_or_remove_one,
    add_round_trip,
    move_trip,
    remove_round_trip,
)
from engine.search.draft.draft import NONE, Draft


class Move(IntEnum):
    """The kinds of move. Those up to SMOOTH only change times; the others change the trips."""

    NUDGE = 0
    SHIFT = 1
    SMOOTH = 2
    ADD_ROUND_TRIP = 3
    REMOVE_ROUND_TRIP = 4
    MOVE_TRIP = 5
    TURN_ELSEWHERE = 6
    SWAP_ENDS = 7
    ADD_OR_REMOVE_ONE = 8  # Has no weight: it is tried only where nothing else can help.


_RETIMING = {Move.NUDGE: 0.6, Move.SHIFT: 0.32, Move.SMOOTH: 0.08}
_ON_ANY_LINE = {Move.ADD_ROUND_TRIP: 0.4, Move.REMOVE_ROUND_TRIP: 0.4, Move.MOVE_TRIP: 0.2}
_WITH_SHORT_ROUTES = {Move.TURN_ELSEWHERE: 0.8, Move.SWAP_ENDS: 0.2}

_NUDGE_REACH = 2  # In trips on each side.
_DAYS_END_CHANCE, _DAYS_END_TRIPS = 0.1, 8  # Much hangs on the day's first and last trips.
_NEAR_A_VIOLATION, _TRIPS_AHEAD = 0.3, 2
_NEAR_S = 300
_TRIES = 16


def move_chances(restructure: float, short_routes: bool) -> Floats:
    """The chance of each `Move`, where a share `restructure` of all moves change the trips."""
    chances = np.zeros(len(Move))
    restructuring = _ON_ANY_LINE | (_WITH_SHORT_ROUTES if short_routes else {})
    for weights, share in [(_RETIMING, 1 - restructure), (restructuring, restructure)]:
        for move, weight in weights.items():
            chances[move] = share * weight / sum(weights.values())
    return chances


@subroutine
def some_move(chances: Floats, last: int) -> int:
    """Draw one of the moves up to `last`, by their chances."""
    total = 0.0
    for move in range(last + 1):
        total += chances[move]
    draw = np.random.random() * total
    for move in range(last):
        draw -= chances[move]
        if draw < 0:
            return move
    return last


@subroutine
def some_trip(draft: Draft, violation: float, missed_when: int) -> tuple[int, int]:
    """A direction and a rank, if possible of a trip that is free to move."""
    direction = i = 0
    if violation and chance(_NEAR_A_VIOLATION):
        direction, i = _near_a_violation(draft, missed_when)
        if i != NONE:
            return direction, i
    for _ in range(_TRIES):
        direction = below(2)
        count = draft.counts[direction]
        i = below(count)
        if chance(_DAYS_END_CHANCE):
            i = min(any_size(_DAYS_END_TRIPS), max(count, 1)) - 1
            i = i if coin() else max(count, 1) - 1 - i
        if count == 0 or not draft.trips[direction, i].frozen:
            break
    return direction, i


@inlined
def _near_a_violation(draft: Draft, missed_when: int) -> tuple[int, int]:
    """A trip that breaks a rule or starts or ends near `missed_when`, or one just ahead of it."""
    chosen, seen = (0, NONE), 0
    for direction in range(2):
        for i in range(draft.counts[direction]):
            trip = draft.trips[direction, i]
            away = min(abs(trip.start - missed_when), abs(trip.end - missed_when))
            if trip.violation or (missed_when != NONE and away < _NEAR_S):
                near = max(0, i - below(_TRIPS_AHEAD + 1))
                seen += not draft.trips[direction, near].frozen
                if not draft.trips[direction, near].frozen and below(seen) == 0:
                    chosen = direction, near
    return chosen


@subroutine
def make_move(
    outline: Outline, draft: Draft, move: int, trip: tuple[int, int], reach: int, heat: float
) -> tuple[int, int]:
    """Make a move. Returns the direction and rank of another trip touched, or NONE if it fails."""
    direction, i = trip
    if move <= Move.SHIFT:
        shift(outline, draft, direction, i, reach if move == Move.SHIFT else _NUDGE_REACH, heat)
        return trip
    if move == Move.SMOOTH:
        smooth(draft, direction, i)
        return trip
    if move == Move.ADD_ROUND_TRIP:
        return 1 - direction, add_round_trip(outline, draft, direction, i)
    if move == Move.REMOVE_ROUND_TRIP:
        return 1 - direction, remove_round_trip(outline, draft, direction, i)
    if move == Move.MOVE_TRIP:
        return direction, move_trip(outline, draft, direction, i)
    if move == Move.TURN_ELSEWHERE:
        return 1 - direction, turn_elsewhere(outline, draft, direction, i)
    if move == Move.SWAP_ENDS:
        return direction, swap_ends(outline, draft, direction, i)
    return direction, add_or_remove_one(outline, draft, direction, i)
