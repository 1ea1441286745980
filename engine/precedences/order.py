"""The order in which trains should follow each other, even where they now overtake.

Passing tracks divide a line into stretches on which no train can overtake. A *passage* is one
train's way through one stretch, whatever trips it runs there. A ring without passing tracks is
divided on its closing section, across which the trains keep their order.
"""

import heapq
from bisect import insort
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.limits import LATEST_TIME
from engine.model.shape import DOWN, UP, Shape
from engine.precedences.events import ABSENT, MIDNIGHT, Events


class Order:
    """Trains that overtake only at passing tracks, and have room to, keep the order that they have.

    `tracks` is by station. `can_wait` is by event: whether the train could be overtaken during the
    stop that it ends. `rank`, by event, sorts those of one section, or of one platform without
    passing tracks.
    """

    def __init__(self, events: Events, tracks: Ints, can_wait: Flags) -> None:
        self._events, stretches = events, _stretches(events.grid.shape, tracks > 1)
        next_round = events.ends_run & (events.section == stretches.closing_section)
        goes_on = next_round | events.ends_stop & (tracks[events.station] > 1)
        passage = _passages(events, goes_on | (events.previous == ABSENT))
        mean = _mean_times(events, passage, stretches)
        after = np.flatnonzero(goes_on)
        before, room = events.previous[after], np.where(next_round, 1, tracks[events.station])
        boundary = np.transpose([events.direction[after], *events.section[[before, after]]])
        onward = {
            came: _Onward(leaves, tuple(where), trains, waits)
            for came, leaves, where, trains, waits in zip(
                *(column.tolist() for column in (passage[before], passage[after], boundary)),
                room[after].tolist(),
                can_wait[after].tolist(),
                strict=True,
            )
        }
        self.rank = np.argsort(_in_running_order(mean.tolist(), onward))[passage]

    @cached_property
    def boardings(self) -> tuple[Ints, Ints]:
        """Each departure that takes up passengers, and the next on its section that does."""
        return self.on_sections(self._events.boardings)

    def on_sections(self, which: Ints) -> tuple[Ints, Ints]:
        """Of these events, each with the next on its section: the leaders and the followers."""
        return self._successive(which, self._events.section)

    def at_platforms(self, which: Ints) -> tuple[Ints, Ints]:
        """The leaders and followers at their stations, which must have no passing tracks."""
        return self._successive(which, self._events.station)

    def times_in_order(self) -> Ints:
        """By event: the times at each end of each section, shared out again by rank."""
        events = self._events
        # A number for each end of each section in each direction.
        place = 4 * events.section + 2 * events.direction + events.ends_run
        place[MIDNIGHT] = ABSENT
        times = np.empty_like(events.times)
        times[np.lexsort((self.rank, place))] = events.times[np.lexsort((events.times, place))]
        return times

    def _successive(self, which: Ints, places: Ints) -> tuple[Ints, Ints]:
        place = 2 * places[which] + self._events.direction[which]
        order = np.lexsort((self.rank[which], place))
        queue, same = which[order], np.diff(place[order]) == 0
        return queue[:-1][same], queue[1:][same]


class _Onward(NamedTuple):
    """How a train goes on from one passage into its next."""

    passage: int
    boundary: tuple[int, ...]  # The direction, and the sections before and after.
    tracks: int
    can_wait: bool


class _Stretches(NamedTuple):
    """A point is a station, or where a section meets a station with passing tracks."""

    points: Ints  # [section, lower or upper end]
    links: list[tuple[int, int]]  # Between points: from each stretch's ends inwards to one of them.
    closing_section: int  # Or ABSENT.
    height: Floats  # By section: how many stretches up the line it lies. 0 on a ring.


def _stretches(shape: Shape, passing: Flags) -> _Stretches:
    points = np.array(shape.links, np.int64)
    apart = passing[points]
    height = np.array(shape.distances(apart[:, 0].tolist()))[points[:, 1]] * (not shape.is_ring)
    points[apart] = shape.stations + np.arange(apart.sum())
    closing = shape.steps[shape.order[-1], shape.order[0]][1] if shape.is_ring else ABSENT
    closing = ABSENT if passing.any() else closing
    neighbours: dict[int, list[int]] = {point: [] for point in np.unique(points).tolist()}
    for section, (lower, upper) in enumerate(points.tolist()):
        if section != closing:
            neighbours[lower].append(upper)
            neighbours[upper].append(lower)
    outwards: list[tuple[int, int]] = []
    while neighbours:
        reached = [max(neighbours)]
        for here in reached:
            for there in neighbours.pop(here):
                if there in neighbours:
                    reached.append(there)
                    outwards.append((there, here))
    return _Stretches(points, outwards[::-1], closing, height)


def _passages(events: Events, begins: Flags) -> Ints:
    """By event: its passage. They are numbered in the order of their first events."""
    starts_part = begins.copy()
    starts_part[events.first] = True
    part, firsts = np.cumsum(starts_part) - 1, np.flatnonzero(starts_part)
    passage = np.arange(len(firsts))
    for first in firsts[~begins[firsts]].tolist():  # A trip that another runs on into.
        passage[part[first]] = passage[part[events.previous[first]]]
    return np.unique(passage, return_inverse=True)[1][part]


def _mean_times(events: Events, passage: Ints, stretches: _Stretches) -> Floats:
    """By passage: its mean time over its stretch, by which the passages are sorted.

    A train that runs only part of the stretch is given times for the rest from its neighbours.
    """
    at_upper_end = events.ends_run == (events.direction == UP)
    point = stretches.points[events.section, at_upper_end.astype(np.int64)]
    table = np.full((passage.max() + 1, stretches.points.max() + 1), np.nan)
    # Of a train's two events at a point the later one counts, so they are written in turn.
    for which in (events.ends_run, ~events.ends_run):
        table[passage[which], point[which]] = events.times[which]
    mean = np.zeros(len(table))
    for direction in (UP, DOWN):
        own = np.unique(passage[1:][events.direction[1:] == direction])
        times = table[own]
        for here, there in stretches.links:
            _extend(times[:, here], times[:, there])
        for there, here in reversed(stretches.links):
            _extend(times[:, here], times[:, there])
        mean[own] = np.nanmean(times, axis=1)
    # A long branch must not put a passage's mean after that of the same train's next. So each
    # stretch further on adds more than any two means can differ by.
    height = np.zeros(len(table))
    height[passage] = stretches.height[events.section] * (1 - 2 * events.direction)
    return mean + 4 * LATEST_TIME * (height - height.min())


def _extend(here: Floats, there: Floats) -> None:
    """Fill the gaps in the times `there`, by how long other trains take from `here`."""
    known, missing = ~np.isnan(here + there), np.isnan(there) & ~np.isnan(here)
    if missing.any():
        before, after = np.sort(here[known]), np.sort(there[known])
        run = np.interp(here[missing], before, after - before) if known.any() else 0
        there[missing] = here[missing] + run


def _in_running_order(mean: list[float], onward: dict[int, _Onward]) -> list[int]:
    """The passages by their `mean` times, but later where a train finds no way past another."""
    joining = {*range(len(mean))} - {step.passage for step in onward.values()}
    queue, order = sorted((mean[passage], 0, passage) for passage in joining), list[int]()
    # By boundary: the latest times of those that have come to it, and the latest that cannot wait.
    latest: dict[tuple[int, ...], list[float]] = defaultdict(list)
    blocked: dict[tuple[int, ...], float] = defaultdict(float)
    while queue:
        time, _, passage = heapq.heappop(queue)
        order.append(passage)
        if step := onward.get(passage):
            ahead = latest[step.boundary]
            no_track = ahead[-step.tracks] if len(ahead) >= step.tracks else 0
            time = max(time, mean[step.passage], blocked[step.boundary], no_track)
            insort(ahead, time)
            if not step.can_wait:
                blocked[step.boundary] = time
            heapq.heappush(queue, (time, len(order), step.passage))
    return order
