"""Rules about the gap between one train and the next."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.conflicts.conflict import Conflict, Plan
from engine.model.scenario import Scenario
from engine.network.track import DOWN, UP
from engine.text import phrase


class _Queue(NamedTuple):
    """The trains of one direction in the order that they use each place: [rank, place]."""

    direction: int
    rows: Ints
    enters: Floats
    leaves: Floats

    def pair(self, rank: int, place: int) -> tuple[int, int]:
        return self.rows[rank, place], self.rows[rank + 1, place]


def headways(plan: Plan) -> Iterator[Conflict]:
    """Both headway rules, which share the sorting."""
    enters, leaves = plan.grid.sections
    for direction in (UP, DOWN):
        rows = np.flatnonzero(plan.grid.direction == direction)
        queue = _queue(direction, rows, enters, leaves, np.argsort(enters[rows], 0, "stable"))
        yield from _min_headway(plan, queue)
        yield from _max_headway(plan, queue)


def platform(plan: Plan) -> Iterator[Conflict]:
    grid, clearance = plan.grid, plan.scenario.parameters.platform_clearance_s
    dwells = np.array([station.min_dwell_s for station in plan.scenario.stations])
    enters, leaves = grid.arrival.copy(), grid.departure.copy()
    every = np.arange(len(grid.first))
    enters[every, grid.first] -= dwells[grid.first]
    leaves[every, grid.last] += dwells[grid.last]
    enters[:, [0, -1]] = np.nan
    for direction in (UP, DOWN):
        rows = np.flatnonzero(grid.direction == direction)
        order = np.lexsort((leaves[rows], enters[rows]), axis=0)
        queue = _queue(direction, rows, enters, leaves, order)
        gaps = queue.enters[1:] - queue.leaves[:-1]
        for rank, k in np.argwhere(gaps < clearance).tolist():
            yield plan.conflict(
                "platform",
                queue.pair(rank, k),
                k,
                (queue.leaves[rank, k], queue.enters[rank + 1, k]),
                clearance - gaps[rank, k],
                phrase("{other} needs the platform at {station} while {trip} still stands there.")
                if gaps[rank, k] < 0
                else phrase(
                    "{other} takes the platform at {station} {gap_s} after {trip} leaves it; "
                    "it needs {needs_s}."
                ),
                gap_s=gaps[rank, k],
                needs_s=math.ceil(clearance),
            )


def longest_gap(scenario: Scenario, earlier: float, later: float) -> float:
    """The gap allowed between two departures: the largest of the periods that it touches."""
    touched = (p.max_headway_s for p in scenario.periods if p.start <= later and earlier <= p.end)
    return max(touched, default=math.inf)


def _queue(direction: int, rows: Ints, enters: Floats, leaves: Floats, order: Ints) -> _Queue:
    ranked, places = rows[order], np.arange(enters.shape[1])
    return _Queue(direction, ranked, enters[ranked, places], leaves[ranked, places])


def _min_headway(plan: Plan, queue: _Queue) -> Iterator[Conflict]:
    needed = plan.scenario.parameters.min_headway_s
    entering, leaving = np.diff(queue.enters, axis=0), np.diff(queue.leaves, axis=0)
    for rank, section in np.argwhere(np.minimum(entering, leaving) < needed).tolist():
        here, there = section + queue.direction, section + 1 - queue.direction
        if entering[rank, section] <= leaving[rank, section]:
            station, times = here, queue.enters
            wording = phrase("{other} leaves {station} {gap_s} after {trip}; it needs {needs_s}.")
        elif leaving[rank, section] < 0:
            station, times = there, queue.leaves
            wording = phrase("{other} overtakes {trip} on the way to {station}.")
        else:
            station, times = there, queue.leaves
            wording = phrase("{other} reaches {station} {gap_s} after {trip}; it needs {needs_s}.")
        span = (times[rank, section], times[rank + 1, section])
        gap = span[1] - span[0]
        yield plan.conflict(
            "min_headway",
            queue.pair(rank, section),
            station,
            span,
            needed - gap,
            wording,
            gap_s=gap,
            needs_s=math.ceil(needed),
        )


def _max_headway(plan: Plan, queue: _Queue) -> Iterator[Conflict]:
    periods = plan.scenario.periods
    earlier, later = queue.enters[:-1], queue.enters[1:]
    # A gap within the limit of the period in which it starts needs no closer look.
    starts_in = np.searchsorted([period.end for period in periods[:-1]], earlier)
    suspect = later - earlier > np.array([period.max_headway_s for period in periods])[starts_in]
    for rank, section in np.argwhere(suspect).tolist():
        span = (earlier[rank, section], later[rank, section])
        gap, allowed = span[1] - span[0], longest_gap(plan.scenario, *span)
        if gap > allowed:
            yield plan.conflict(
                "max_headway",
                queue.pair(rank, section),
                section + queue.direction,
                span,
                gap - allowed,
                phrase(
                    "{other} leaves {station} {gap_s} after {trip}; the longest gap allowed is "
                    "{allowed_s}."
                ),
                gap_s=gap,
                allowed_s=math.floor(allowed),
            )
