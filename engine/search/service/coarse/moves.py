"""The changes that are tried on a coarse plan, and how often.

Each is made at a time in one direction. It is often mirrored: made as well to the trips that the
same trains run back, or ran before.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Record
from engine.compiled import subroutine
from engine.model.limits import LATEST_TIME
from engine.search.annealing.moves.draws import any_size, below, chance, coin, either_way
from engine.search.service.coarse.editing import (
    band_at,
    lay_band,
    move_edge,
    remove_band,
    shift_bands,
)
from engine.search.service.coarse.records import WHOLE_LINE, CoarsePlan, Cycles


class CoarseMove(IntEnum):
    """Those up to CHANGE_HEADWAY only adjust a band. The others restructure the plan."""

    MOVE_EDGE = 0
    SHIFT_TRAINS = 1
    CHANGE_HEADWAY = 2
    CHANGE_CYCLE = 3
    ADD_BAND = 4
    MIRROR_BAND = 5
    REMOVE_BAND = 6


WEIGHTS = {
    CoarseMove.MOVE_EDGE: 4.0,
    CoarseMove.SHIFT_TRAINS: 3.0,
    CoarseMove.CHANGE_HEADWAY: 3.0,
    CoarseMove.CHANGE_CYCLE: 0.7,
    CoarseMove.ADD_BAND: 4.0,
    CoarseMove.MIRROR_BAND: 0.7,
    CoarseMove.REMOVE_BAND: 0.3,
}

# The chances that shape a move.
_MIRRORED = 0.6
_SAME_CYCLE = 0.4  # A new band has the cycle of the one that it lies on.
_BRIEF_BAND = 0.75  # A new band's length is as likely to be of any order of magnitude.
_LIKE_ANOTHER_BAND = 0.25  # A new cycle comes from another band, with its headway.
_WITHOUT_SHORT_TRIPS = 0.3  # Otherwise, it is the whole line alone.
_FURTHEST_EDGE, _LONGEST_NEW_BAND = 12, 60  # In headways.
_MOST_HEADWAY_CHANGE = 0.3
_LONGEST_LAYOVER_S = 240


class CoarseChoices(NamedTuple):
    """What a coarse plan may be made of."""

    cycles: Cycles
    # [direction, route]: from a slot to the first in the other direction that its train can take.
    lags: Floats
    step: int  # Headways and anchors are multiples of it.
    longest: int  # The longest headway.


@subroutine
def make_coarse_move(
    choices: CoarseChoices, plan: CoarsePlan, move: int, way: int, time: int
) -> None:
    i = band_at(plan, way, time)
    band, end = plan.bands[way, i], plan.bands[way, i + 1].edge
    lag = _some_lag(choices, way, band.cycle)
    if move == CoarseMove.MOVE_EDGE:
        _move_edges(plan, way, i, lag)
    elif move == CoarseMove.SHIFT_TRAINS:
        _shift_trains(choices, plan, way, i, lag)
    elif move == CoarseMove.CHANGE_HEADWAY:
        _respace(choices, plan, way, i, lag, band.cycle, _other_headway(choices, band.headway))
    elif move == CoarseMove.CHANGE_CYCLE:
        _respace(choices, plan, way, i, lag, *_other_cycle(choices, plan, band))
    elif move == CoarseMove.ADD_BAND:
        _add_band(choices, plan, way, band, time)
    elif move == CoarseMove.MIRROR_BAND:
        span = band.edge + lag, end + lag
        lay_band(plan, 1 - way, span, band.anchor + lag, band.headway, band.cycle)
    else:
        remove_band(plan, way, i, coin())


@subroutine
def _move_edges(plan: CoarsePlan, way: int, i: int, lag: int) -> None:
    """Move one of a band's edges, and often one the other way, to keep the trains in balance."""
    headway, edge = plan.bands[way, i].headway, i + below(2)
    seconds = headway * either_way(_FURTHEST_EDGE)
    if chance(_MIRRORED):
        near = band_at(plan, 1 - way, plan.bands[way, edge].edge + lag) + below(2)
        there = near if coin() else below(plan.counts[1 - way] + 1)
        move_edge(plan, 1 - way, there, seconds if coin() else headway * either_way(4.0))
    move_edge(plan, way, edge, seconds)


@subroutine
def _shift_trains(choices: CoarseChoices, plan: CoarsePlan, way: int, i: int, lag: int) -> None:
    """Shift one band by up to a cycle, perhaps with all those before it or after it."""
    band, end = plan.bands[way, i], plan.bands[way, i + 1].edge
    cycle_s = band.headway * choices.cycles.length[band.cycle]
    seconds = choices.step * either_way(cycle_s / choices.step)
    since, until = band.edge, end
    if coin():
        since, until = (-LATEST_TIME, until) if coin() else (since, 2 * LATEST_TIME)
    shift_bands(plan, way, since, until, seconds)
    if chance(_MIRRORED):
        shift_bands(plan, 1 - way, since + lag, until + lag, seconds)


@subroutine
def _respace(
    choices: CoarseChoices, plan: CoarsePlan, way: int, i: int, lag: int, cycle: int, headway: int
) -> None:
    """Give a band another headway or cycle. Its first train, its last or another keeps its time."""
    band, end = plan.bands[way, i], plan.bands[way, i + 1].edge
    pivot = band.edge if chance(1 / 3) else end if coin() else band.edge + below(end - band.edge)
    if chance(_MIRRORED):
        other = plan.bands[1 - way, band_at(plan, 1 - way, (band.edge + end) // 2 + lag)]
        alike = other.headway == band.headway or coin()
        its_headway = headway if alike else other.headway + headway - band.headway
        its_cycle = other.cycle if cycle == band.cycle else cycle
        _set_slots(choices, other, pivot + lag, its_cycle, its_headway)
    _set_slots(choices, band, pivot, cycle, headway)


@subroutine
def _set_slots(choices: CoarseChoices, band: Record, pivot: int, cycle: int, headway: int) -> None:
    slot = round((pivot - band.anchor) / band.headway)
    time, place = band.anchor + slot * band.headway, slot % choices.cycles.length[cycle]
    band.cycle, band.headway = cycle, _allowed(choices, cycle, headway)
    band.anchor = time - place * band.headway


@subroutine
def _add_band(choices: CoarseChoices, plan: CoarsePlan, way: int, under: Record, time: int) -> None:
    """Lay a new band from, or up to, a train of the one `under` it. Short trips also come back."""
    pivot = time + (under.anchor - time) % under.headway
    cycle, headway = under.cycle, _other_headway(choices, under.headway)
    if not chance(_SAME_CYCLE):
        cycle, headway = _other_cycle(choices, plan, under)
    headway, length = _allowed(choices, cycle, headway), choices.cycles.length[cycle]
    trains = 2 + below(_LONGEST_NEW_BAND)
    if chance(_BRIEF_BAND):
        trains = length * (1 + any_size(_LONGEST_NEW_BAND / length))
    start = pivot - headway * trains * coin()
    end, anchor = start + headway * trains, pivot - headway * below(length)
    lay_band(plan, way, (start, end), anchor, headway, cycle)
    if cycle != WHOLE_LINE or chance(_MIRRORED):
        lag = _some_lag(choices, way, cycle)
        lay_band(plan, 1 - way, (start + lag, end + lag), anchor + lag, headway, cycle)


@subroutine
def _some_lag(choices: CoarseChoices, way: int, cycle: int) -> int:
    """The time to the trips back, or from those that bring the trains, with a short layover.

    It is mostly that of a short route, whose trains have no depot to wait in.
    """
    cycles, route = choices.cycles, WHOLE_LINE
    for _ in range(cycles.length[cycle]):
        route = route or cycles.routes[cycle, below(cycles.length[cycle])]
    onward = coin()
    steps = int(np.ceil(choices.lags[way if onward else 1 - way, route] / choices.step))
    steps += any_size(_LONGEST_LAYOVER_S / choices.step) - 1
    return choices.step * (steps if onward else -steps)


@subroutine
def _other_headway(choices: CoarseChoices, headway: int) -> int:
    return headway + choices.step * either_way(_MOST_HEADWAY_CHANGE * headway / choices.step)


@subroutine
def _other_cycle(choices: CoarseChoices, plan: CoarsePlan, band: Record) -> tuple[int, int]:
    """A cycle for a band, and a headway that about keeps its whole-line trains or its units."""
    cycles, way = choices.cycles, below(2)
    like = plan.bands[way, below(plan.counts[way])]
    if chance(_LIKE_ANOTHER_BAND):
        return like.cycle, like.headway
    cycle = below(len(cycles.length))
    if like.cycle != band.cycle and coin():
        cycle = like.cycle
    elif band.cycle != WHOLE_LINE and chance(_WITHOUT_SHORT_TRIPS):
        cycle = WHOLE_LINE
    same_trains = cycles.whole_line[cycle] / cycles.whole_line[band.cycle]
    same_units = cycles.unit_s[cycle] / cycles.unit_s[band.cycle]
    factor = same_trains + (same_units - same_trains) * 1.5 * np.random.random()
    headway = choices.step * round(band.headway * factor / choices.step)
    return cycle, headway if coin() else _other_headway(choices, headway)


@subroutine
def _allowed(choices: CoarseChoices, cycle: int, headway: int) -> int:
    return max(min(headway, choices.longest), choices.cycles.shortest[cycle])
