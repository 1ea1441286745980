"""The order in which trains should follow each other, even where they now overtake.

Passing tracks divide a line into stretches on which no train can overtake. A *passage* is one
train's way through one stretch, whatever trips it runs there. A ring without passing tracks is
divided on its closing section, across which the trains keep their order.
"""

import heapq
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.shape import DOWN, UP, Shape
from engine.precedences.events import ABSENT, MIDNIGHT, Events


class Order:
    """Trains that overtake only at passing tracks keep the order that they have.

    `rank`, by event, sorts those of one section, or of one platform without passing tracks.
    """

    def __init__(self, events: Events, passing: Flags) -> None:
        self._events, shape = events, events.grid.shape
        stretches = _stretches(shape, passing)
        next_round = events.ends_run & (events.section == stretches.closing_section)
        begins = (
            (events.previous == ABSENT) | events.ends_stop & passing[events.station] | next_round
        )
        passage = _passages(events, begins)
        at_upper_end = events.ends_run == (events.direction == UP)
        point = stretches.points[events.section, at_upper_end.astype(np.int64)]
        # Of a train's two events at a point the later one counts, so they are written in turn.
        times = np.full((passage.max() + 1, stretches.points.max() + 1), np.nan)
        for which in (events.ends_run, ~events.ends_run):
            times[passage[which], point[which]] = events.times[which]
        mean, self.rank = np.zeros(len(times)), np.zeros(len(passage), np.int64)
        for direction in (UP, DOWN):
            own = events.direction == direction
            own[MIDNIGHT] = False
            passages, crossing = np.unique(passage[own]), np.flatnonzero(own & next_round)
            mean[passages] = _mean_times(times[passages], stretches.links)
            onward = dict(
                zip(passage[crossing - 1].tolist(), passage[crossing].tolist(), strict=True)
            )
            place = np.zeros(len(times), np.int64)
            place[_in_turn(passages, mean, onward)] = np.arange(len(passages))
            self.rank[own] = place[passage[own]]

    @cached_property
    def boardings(self) -> tuple[Ints, Ints]:
        """Each departure that takes up passengers, and the next on its section that does."""
        return self.on_sections(self._events.boardings)

    def on_sections(self, which: Ints) -> tuple[Ints, Ints]:
        """Of these events, each with the next on its section: the leaders and the followers."""
        return self._successive(which, self._events.section)

    def at_platforms(self, which: Ints) -> tuple[Ints, Ints]:
        """The same at their stations, which must have no passing tracks."""
        return self._successive(which, self._events.station)

    def times_in_order(self) -> Ints:
        """By event: the times at each end of each section, shared out again by rank."""
        events = self._events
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


class _Stretches(NamedTuple):
    """A point is a station, or where a section meets a station with passing tracks."""

    points: Ints  # [section, lower or upper end]
    links: list[tuple[int, int]]  # Between points: from each stretch's ends inwards to one of them.
    closing_section: int  # Or ABSENT.


def _stretches(shape: Shape, passing: Flags) -> _Stretches:
    points = np.array(shape.links, np.int64)
    apart = passing[points]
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
    return _Stretches(points, outwards[::-1], closing)


def _passages(events: Events, begins: Flags) -> Ints:
    """By event, numbered in the order of their first events."""
    starts_part = begins.copy()
    starts_part[events.first] = True
    part, firsts = np.cumsum(starts_part) - 1, np.flatnonzero(starts_part)
    passage = np.arange(len(firsts))
    for first in firsts[~begins[firsts]].tolist():  # A trip that another runs on into.
        passage[part[first]] = passage[part[events.previous[first]]]
    return np.unique(passage, return_inverse=True)[1][part]


def _mean_times(times: Floats, links: list[tuple[int, int]]) -> Floats:
    """Each passage is carried on to all ends of its stretch, in its place among its neighbours."""
    for here, there in links:
        _extend(times[:, here], times[:, there])
    for there, here in reversed(links):
        _extend(times[:, here], times[:, there])
    return np.nanmean(times, axis=1)  # type: ignore[no-any-return]


def _extend(here: Floats, there: Floats) -> None:
    known, missing = ~np.isnan(here + there), np.isnan(there) & ~np.isnan(here)
    if missing.any():
        before, after = np.sort(here[known]), np.sort(there[known])
        run = np.interp(here[missing], before, after - before) if known.any() else 0
        there[missing] = here[missing] + run


def _in_turn(passages: Ints, mean: Floats, onward: dict[int, int]) -> list[int]:
    """By their `mean` times, but trains begin their `onward` round in the order of the last."""
    joining = {*passages.tolist()} - {*onward.values()}
    queue = sorted((float(mean[passage]), 0, passage) for passage in joining)
    order, latest = list[int](), -np.inf
    while queue:
        time, _, passage = heapq.heappop(queue)
        order.append(passage)
        if passage in onward:
            latest = max(latest, time, float(mean[onward[passage]]))
            heapq.heappush(queue, (latest, len(order), onward[passage]))
    return order
