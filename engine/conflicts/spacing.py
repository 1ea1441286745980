"""Rules about the gap between one train and the next."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.conflicts.conflict import Conflict, Plan, cells_where
from engine.model.shape import DOWN, UP
from engine.simulation.holds import platform_holds, predecessors_on_tracks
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
    """Both headway rules, which share the sorting where every train calls everywhere."""
    grid = plan.grid
    for direction in (UP, DOWN):
        rows = grid.tie_order[grid.direction[grid.tie_order] == direction]
        queue = _section_queue(plan, direction, rows, grid.sections.enters)
        yield from _min_headway(plan, queue)
        if grid.empty[rows].any() or grid.passes[rows].any():
            queue = _section_queue(plan, direction, rows, grid.boarding_times)
        yield from _max_headway(plan, queue)


def platform(plan: Plan) -> Iterator[Conflict]:
    platforms = plan.network.platforms
    trip, enters, leaves = platform_holds(platforms, plan.grid)
    for direction in (UP, DOWN):
        rows = np.flatnonzero(plan.grid.direction[trip] == direction)
        order = np.lexsort((leaves[rows], enters[rows]), axis=0)
        queue = _queue(direction, rows, enters, leaves, order)
        # For each train but the first, the one whose track it takes, and when that one frees it.
        ahead, freed = queue.rows[:-1].copy(), queue.leaves[:-1].copy()
        for k in np.flatnonzero(platforms.tracks > 1).tolist():
            tracks, trains = platforms.tracks[k], np.count_nonzero(~np.isnan(queue.enters[:, k]))
            ranks = predecessors_on_tracks(queue.leaves[:trains, k], tracks)
            taking = tracks - 1 + np.arange(len(ranks))
            freed[:, k] = np.nan
            ahead[taking, k], freed[taking, k] = queue.rows[ranks, k], queue.leaves[ranks, k]
        for rank, k in cells_where(queue.enters[1:] - freed < platforms.clearance_s):
            pair = trip[ahead[rank, k]], trip[queue.rows[rank + 1, k]]
            yield _platform_taken(plan, pair, k, (freed[rank, k], queue.enters[rank + 1, k]))


def _platform_taken(
    plan: Plan, pair: tuple[int, int], k: int, span: tuple[float, float]
) -> Conflict:
    platforms, (freed, taken) = plan.network.platforms, span
    gap = taken - freed
    if gap >= 0:
        wording = phrase(
            "{other} takes the platform at {station} {gap_s} after {trip} leaves it; "
            "it needs {needs_s}."
        )
    elif platforms.tracks[k] > 1:
        wording = phrase("{other} finds every track at {station} taken until {trip} leaves.")
    else:
        wording = phrase("{other} needs the platform at {station} while {trip} still stands there.")
    shortfall, needs_s = platforms.clearance_s - gap, math.ceil(platforms.clearance_s)
    return plan.conflict(
        "platform",
        rows=pair,
        station=k,
        span=span,
        shortfall=shortfall,
        wording=wording,
        gap_s=gap,
        needs_s=needs_s,
    )


def _section_queue(plan: Plan, direction: int, rows: Ints, enters: Floats) -> _Queue:
    leaves = plan.grid.sections.leaves
    return _queue(direction, rows, enters, leaves, np.argsort(enters[rows], 0, "stable"))


def _queue(direction: int, rows: Ints, enters: Floats, leaves: Floats, order: Ints) -> _Queue:
    ranked = rows[order]
    cells = ranked * enters.shape[1] + np.arange(enters.shape[1])
    return _Queue(direction, ranked, enters.take(cells), leaves.take(cells))


def _min_headway(plan: Plan, queue: _Queue) -> Iterator[Conflict]:
    sections = plan.network.sections
    needed = sections.min_headway_s
    entering, leaving = np.diff(queue.enters, axis=0), np.diff(queue.leaves, axis=0)
    for rank, section in cells_where(np.minimum(entering, leaving) < needed):
        here = sections.origin[queue.direction, section]
        there = sections.destination[queue.direction, section]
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
            rows=queue.pair(rank, section),
            station=station,
            span=span,
            shortfall=needed - gap,
            wording=wording,
            gap_s=gap,
            needs_s=math.ceil(needed),
        )


def _max_headway(plan: Plan, queue: _Queue) -> Iterator[Conflict]:
    day = plan.network.day
    earlier, later = queue.enters[:-1], queue.enters[1:]
    # A gap within the strictest limit of the day needs no closer look.
    suspect = later - earlier > day.max_headway_s.min()
    allowed_s = np.full(earlier.shape, np.inf)
    allowed_s[suspect] = day.longest_gap_s(earlier[suspect], later[suspect])
    for rank, section in cells_where(later - earlier > allowed_s):
        span = (earlier[rank, section], later[rank, section])
        gap, allowed = span[1] - span[0], allowed_s[rank, section]
        yield plan.conflict(
            "max_headway",
            rows=queue.pair(rank, section),
            station=plan.network.sections.origin[queue.direction, section],
            span=span,
            shortfall=gap - allowed,
            wording=phrase(
                "{other} leaves {station} {gap_s} after {trip}; the longest gap allowed is "
                "{allowed_s}."
            ),
            gap_s=gap,
            allowed_s=math.floor(allowed),
        )
