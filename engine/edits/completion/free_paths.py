"""Threading an empty run between the trains that are there, on sections and at platforms.

A run that must end by some time is found as the earliest one in a day whose clock runs backwards.
"""

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.edits.repair.paths import LATER
from engine.model.limits import LATEST_TIME
from engine.network.network import Network
from engine.network.track import TrackPath
from engine.simulation.grid import TimeGrid
from engine.simulation.holds import platform_holds

Window = tuple[float, float]

_LONGEST_STAND_S = 900  # A run that would wait for longer on the way starts later instead.


class _Gaps(NamedTuple):
    """For each gap between a section's trains, when another can enter and leave. In order."""

    enter_from: list[float]
    enter_until: list[float]
    leave_from: list[float]
    leave_until: list[float]


class _Platform(NamedTuple):
    """The times at which a track is free, in order, and those at which trains take one."""

    free_from: list[float]
    free_until: list[float]
    taken_at: Floats


class FreePaths:
    def __init__(self, network: Network, grid: TimeGrid) -> None:
        self._network, self._grid = network, grid
        self._holds = platform_holds(network.platforms, grid)
        self._gaps: dict[tuple[int, int, int], _Gaps] = {}
        self._platforms: dict[tuple[int, int, int], _Platform] = {}

    def nearest(
        self, route: TrackPath, time: int, sign: int, joined_at: int | None = None
    ) -> list[int] | None:
        """The events of the first run to start at `time` or LATER, or the last to end by it.

        A run that is `joined_at` a trip's end, or start, has the platform there from that time on,
        but only until another train needs it. None if there is no such run.
        """
        direction, platforms = route.direction, self._network.platforms
        stations, sections = route.stations.tolist()[::sign], route.sections.tolist()[::sign]
        start_hold_s, end_hold_s = np.ceil(
            platforms.min_dwell_s[[stations[0], stations[-1]]]
        ).tolist()
        search = _Search(
            [self._gaps_on(sign, direction, section) for section in sections],
            [self._platform_at(sign, direction, k) for k in stations[1:]],
            self._network.sections.planned_run_s[direction, sections].tolist(),
            end_hold_s,
        )
        first, ready = self._platform_at(sign, direction, stations[0]), sign * time
        if joined_at is None:
            later = range(bisect_left(first.free_until, ready), len(first.free_until))
            starts = [(first.free_from[n] + start_hold_s, first.free_until[n]) for n in later]
        else:
            needed = first.taken_at[first.taken_at > sign * joined_at].min(initial=np.inf)
            starts = [
                (ready, min(needed - math.ceil(platforms.clearance_s), ready + _LONGEST_STAND_S))
            ]
        for since, until in starts:
            if found := search.onward(0, (max(ready, since), until)):
                events = [int(sign * event) for event in found][::sign]
                return events if events[0] >= 0 and events[-1] <= LATEST_TIME else None
        return None

    def _gaps_on(self, sign: int, direction: int, section: int) -> _Gaps:
        if (key := (sign, direction, section)) not in self._gaps:
            rows = self._grid.direction == direction
            enters, leaves = _in_order(sign, *(t[rows, section] for t in self._grid.sections))
            headway_s = math.ceil(self._network.sections.min_headway_s)
            # The trains that are there may overtake each other, and leave no gap by doing so.
            ahead, behind = np.maximum.accumulate(leaves), np.minimum.accumulate(leaves[::-1])[::-1]
            bounds = np.array(
                [
                    np.append(-np.inf, enters + headway_s),
                    np.append(enters - headway_s, np.inf),
                    np.append(-np.inf, ahead + headway_s),
                    np.append(behind - headway_s, np.inf),
                ]
            )
            wide = (bounds[0] <= bounds[1]) & (bounds[2] <= bounds[3])
            self._gaps[key] = _Gaps(*bounds[:, wide].tolist())
        return self._gaps[key]

    def _platform_at(self, sign: int, direction: int, k: int) -> _Platform:
        if (key := (sign, direction, k)) not in self._platforms:
            platforms, (trip, enters, leaves) = self._network.platforms, self._holds
            rows = self._grid.direction[trip] == direction
            takes, frees = _in_order(sign, enters[rows, k], leaves[rows, k])
            # All tracks are in use from when a train comes until the one so many before it goes.
            spare = min(int(platforms.tracks[k]) - 1, len(takes))
            full, freed = takes[spare:], np.sort(frees)[: len(takes) - spare]
            busy = (freed + platforms.clearance_s >= full - platforms.clearance_s) | (not spare)
            since = np.append(-np.inf, np.ceil(freed[busy] + platforms.clearance_s))
            until = np.append(np.floor(full[busy] - platforms.clearance_s), np.inf)
            free = since <= until
            self._platforms[key] = _Platform(since[free].tolist(), until[free].tolist(), takes)
        return self._platforms[key]


class _Search:
    """A depth-first search for a path. Being early never hurts, so each gap is tried only once."""

    def __init__(
        self, gaps: list[_Gaps], platforms: list[_Platform], run_s: list[int], end_hold_s: float
    ) -> None:
        self._gaps, self._platforms, self._run_s = gaps, platforms, run_s
        self._end_hold_s = end_hold_s
        self._tried: set[tuple[int, int]] = set()

    def onward(self, step: int, window: Window) -> list[float] | None:
        """The events from a departure within the `window` on to the route's `step`th section."""
        gaps = self._gaps[step]
        for gap in range(bisect_left(gaps.enter_until, window[0]), len(gaps.enter_until)):
            departure = max(window[0], gaps.enter_from[gap])
            if departure > window[1]:
                break
            if (step, gap) not in self._tried:
                self._tried.add((step, gap))
                soonest = max(departure + self._run_s[step], gaps.leave_from[gap])
                if rest := self._arriving(step, (soonest, gaps.leave_until[gap])):
                    return [departure, *rest]
        return None

    def _arriving(self, step: int, window: Window) -> list[float] | None:
        platform, is_last = self._platforms[step], step + 1 == len(self._gaps)
        for n in range(bisect_left(platform.free_until, window[0]), len(platform.free_until)):
            arrival, until = max(window[0], platform.free_from[n]), platform.free_until[n]
            if arrival > window[1]:
                break
            if is_last and arrival + self._end_hold_s <= until:
                return [arrival]
            latest = min(until, arrival + _LONGEST_STAND_S)
            if not is_last and (rest := self.onward(step + 1, (arrival, latest))):
                return [arrival, *rest]
        return None


def _in_order(sign: int, starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """The spans that are not NaN, in order, on a clock that runs backwards for EARLIER."""
    used = ~np.isnan(starts + ends)
    starts, ends = (starts[used], ends[used]) if sign == LATER else (-ends[used], -starts[used])
    order = np.lexsort((ends, starts))
    return starts[order], ends[order]
