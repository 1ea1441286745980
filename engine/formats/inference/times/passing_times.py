"""When trains pass the stations for which a file gives them no time."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.formats.inference.shape.courses import Course, course_of
from engine.formats.inference.times.running_times import run_times
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import lay_out

# What speaks against a passing time. Doubling one section's share of the run costs 1.
_OVERTAKE_ON_THE_LINE, _TOO_QUICK, _NO_PASSING_TRACK, _SHORT_HEADWAY = 1000, 200, 30, 10
_LEAST_SHARE = 0.6  # Of its running time, which a train takes even to keep the order.
_TIMES_TRIED = 40
_SWEEPS = 2  # An express that is moved may come into another's way.


class Gap(NamedTuple):
    """A part of a trip with times at its ends alone. `least_s` is each section's running time."""

    trip: str
    first: int  # The position in the trip at which it starts.
    stations: Ints
    sections: Ints
    least_s: Floats


def with_passing_times(scenario: Scenario, trips: Sequence[Trip]) -> list[Trip]:
    """The trips with all the stations on their way. They must fit the line.

    The times are in proportion to the running times, unless other times keep the trains in order
    and apart on each section, so that one overtakes another only at a station.
    """
    filled, gaps, run_s = {}, [], run_times(scenario)
    for trip in trips:
        course = course_of(scenario, trip.stations)
        assert course
        filled[trip.name], own = _in_proportion(scenario, run_s, trip, course)
        gaps += own
    if gaps:
        timetable = Timetable(tuple(filled.values()))
        grid = lay_out(scenario, timetable)
        enters, leaves = (times.copy() for times in grid.sections)
        for gap in gaps * _SWEEPS:
            row = timetable.index[gap.trip]
            others = grid.direction == grid.direction[row]
            others[row] = False
            in_gap = enters[:, gap.sections], leaves[:, gap.sections]
            times = _among_others(scenario, gap, *in_gap, row, others)
            if times is not None:
                enters[row, gap.sections], leaves[row, gap.sections] = times[:-1], times[1:]
                filled[gap.trip] = _retimed(filled[gap.trip], gap.first + 1, times[1:-1])
    return list(filled.values())


def _in_proportion(
    scenario: Scenario, run_s: Floats, trip: Trip, course: Course
) -> tuple[Trip, list[Gap]]:
    if len(course.stations) == len(trip.stations):
        return trip, []
    names = tuple(scenario.names[k] for k in course.stations)
    stop_loss_s = scenario.parameters.stop_loss_s
    # An empty run need not stop in any case, so it is marked only where that saves it time.
    skipped = set(names) - set(trip.stations) if stop_loss_s or not trip.empty else set()
    passed = (*trip.passed, *skipped)
    saved = np.array([name in passed for name in names]) * stop_loss_s / 2
    least_s = np.ceil(run_s[course.direction, list(course.sections)] - saved[1:] - saved[:-1])
    least_s = np.maximum(least_s, 1)
    times = np.zeros((2, len(names)), np.int64)
    times[:, list(course.listed)] = trip.times
    gaps = []
    for first, last in pairwise(course.listed):
        if last > first + 1:
            leaves, arrives, own = times[1, first], times[0, last], least_s[first:last]
            elapsed = np.floor((arrives - leaves) * own.cumsum()[:-1] / own.sum() + 0.5)
            times[:, first + 1 : last] = leaves + elapsed
            stations, sections = course.stations[first + 1 : last], course.sections[first:last]
            gaps.append(Gap(trip.name, first, np.array(stations), np.array(sections), own))
    arrivals, departures = map(tuple, times.tolist())
    whole = replace(trip, stations=names, arrivals=arrivals, departures=departures, passed=passed)
    return whole, gaps


def _retimed(trip: Trip, first: int, times: Floats) -> Trip:
    arrivals, departures = (
        (*old[:first], *map(int, times), *old[first + len(times) :])
        for old in (trip.arrivals, trip.departures)
    )
    return replace(trip, arrivals=arrivals, departures=departures)


def _among_others(
    scenario: Scenario, gap: Gap, enters: Floats, leaves: Floats, row: int, others: Flags
) -> Floats | None:
    """Better times for the gap, with its ends; None if no train is in the way of those it has."""
    headway = scenario.parameters.min_headway_s
    now = np.append(enters[row], leaves[row, -1])
    near = others & ((enters < now[-1] + headway) & (leaves > now[0] - headway)).any(axis=1)
    if now[-1] <= now[0] or not near.any():
        return None
    unpassable = [not scenario.stations[k].passing_tracks for k in gap.stations]
    traffic = _Traffic(enters[near].T, leaves[near].T, headway, [*unpassable, False])
    if not any(traffic.cost(k, now[[k]], now[[k + 1]]).any() for k in range(len(gap.sections))):
        return None
    shares = gap.least_s * (now[-1] - now[0]) / gap.least_s.sum()
    least_s = np.minimum(gap.least_s, np.floor(shares))
    elapsed = np.ceil(_LEAST_SHARE * least_s).cumsum()
    earliest, latest = now[0] + elapsed, now[-1] - elapsed[-1] + elapsed
    tried = [
        np.unique(np.clip([*np.linspace(a, b, _TIMES_TRIED), time, *traffic.edges(k)], a, b) // 1)
        for k, (a, b, time) in enumerate(zip(earliest, latest, now[1:-1], strict=False))
    ]
    return _cheapest(traffic, [now[:1], *tried, now[-1:]], shares, least_s)


class _Traffic(NamedTuple):
    """The trains near a gap, as [section, train]. Station k lies at the end of section k."""

    enters: Floats
    leaves: Floats
    headway_s: float
    lacks_passing_track: list[bool]

    def edges(self, k: int) -> Floats:
        """The times at station k at which a conflict with one of them starts or ends."""
        times = np.concatenate([self.leaves[k], self.enters[k + 1]])
        steps = np.array([-1, 0, 1]) * np.ceil(self.headway_s)
        return np.add.outer(times[~np.isnan(times)], steps).ravel()

    def cost(self, k: int, starts: Floats, ends: Floats) -> Floats:
        """What speaks against running section k between these times, as [start, end]."""
        entering, leaving = starts[:, None] - self.enters[k], ends[:, None] - self.leaves[k]
        swaps = 1.0 * (entering > 0) @ (leaving < 0).T + 1.0 * (entering < 0) @ (leaving > 0).T
        at_start, at_end = (self._crowding(gaps) for gaps in (entering, leaving))
        if self.lacks_passing_track[k]:
            standing = (leaving >= 0) & (ends[:, None] <= self.enters[k + 1])
            at_end += _NO_PASSING_TRACK * standing.sum(axis=1)
        return _OVERTAKE_ON_THE_LINE * swaps + at_start[:, None] + at_end

    def _crowding(self, gaps: Floats) -> Floats:
        short = np.where(abs(gaps) < self.headway_s, 2 - abs(gaps) / max(1, self.headway_s), 0)
        return _SHORT_HEADWAY * short.sum(axis=1)


def _cheapest(
    traffic: _Traffic, tried: Sequence[Floats], shares: Floats, least_s: Floats
) -> Floats:
    """One of the times `tried` at each station, as a shortest path."""
    total, came_from = np.zeros(1), []
    for k, (starts, ends) in enumerate(pairwise(tried)):
        taken = ends - starts[:, None]
        cost = total[:, None] + traffic.cost(k, starts, ends) + (taken / shares[k] - 1) ** 2
        cost += _TOO_QUICK * (taken < least_s[k]) * (2 - taken / shares[k])
        cost[taken < _LEAST_SHARE * least_s[k]] = np.inf
        came_from.append(cost.argmin(axis=0))
        total = cost.min(axis=0)
    chosen = [0]
    for best in reversed(came_from):
        chosen.insert(0, best[chosen[0]])
    return np.array([times[k] for times, k in zip(tried, chosen, strict=True)])
