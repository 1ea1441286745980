"""Which trips can run on into which, and which cannot share the line."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.circulation.levels import Change
from engine.circulation.turning import earliest_follow_on
from engine.model.shape import DOWN, UP
from engine.network.network import Network
from engine.network.seconds import whole_seconds
from engine.simulation.grid import NO_TRIP, TimeGrid
from engine.simulation.holds import platform_holds

# How many departures an arrival is offered even though other trains use the platform first.
_OUT_OF_TURN = 3


class RunOn(NamedTuple):
    """A trip that could go on as another in the same direction. Both are given by their rows."""

    arriving: int
    leaving: int
    # The stop is long enough and not too long, and no train needs its one platform meanwhile.
    is_valid: bool
    is_needed: bool  # As two trains, they would be too close at that platform.
    blocked_runs: Ints  # The optional runs that need it meanwhile.

    @property
    def trips(self) -> tuple[int, int]:
        return self.arriving, self.leaving


class _Visits(NamedTuple):
    """The trains that come to a platform, in order. A lap comes to its first station twice."""

    trips: Ints
    times: Floats


class LineUse:
    """How the trips use sections and platforms while none runs on. Not all `optional` need run.

    Where there are passing tracks, no two trains exclude each other: see `passing_track_holds`.
    Unless `spaced`, optional runs take no notice of each other.
    """

    def __init__(self, network: Network, grid: TimeGrid, optional: Flags, spaced: bool) -> None:
        self._network, self._grid, self._optional = network, grid, optional
        self._spaced = spaced
        apart = np.full(len(grid.first), NO_TRIP)
        self._holds = platform_holds(
            network.platforms, replace(grid, runs_on_from=apart, runs_on_into=apart)
        )
        # By trip: the row of the holds that has its last station. Only a lap has a second row.
        self._end_row = np.arange(len(grid.first))
        self._end_row[self._holds.trip] = np.arange(len(self._holds.trip))  # The later one wins.
        self._shortest_stop_s = whole_seconds(network.platforms.planned_dwell_s(0))

    def run_ons(self) -> Iterator[RunOn]:
        grid = self._grid
        ends = set(zip(grid.last.tolist(), grid.direction.tolist(), strict=True))
        starts = set(zip(grid.first.tolist(), grid.direction.tolist(), strict=True))
        for k, direction in sorted(ends & starts):
            same_way = grid.direction == direction
            starting = np.flatnonzero(same_way & (grid.first == k))
            calling = np.flatnonzero(same_way & ~np.isnan(grid.arrival[:, k]))
            laps = starting[grid.is_lap[starting]]
            times = np.concatenate([grid.arrival[calling, k], grid.start[laps]])
            order = np.argsort(times, kind="stable")
            visits = _Visits(np.concatenate([calling, laps])[order], times[order])
            ending = calling[grid.last[calling] == k]
            for arriving in ending[np.argsort(grid.end[ending], kind="stable")].tolist():
                yield from self._run_ons_of(arriving, starting, visits)

    def clashes(self) -> Iterator[tuple[int, int]]:
        """Each optional run with each trip that is too close to it, unless one runs on."""
        grid, headway_s = self._grid, self._network.sections.min_headway_s
        platforms, (enters, leaves) = self._network.platforms, grid.sections
        reach_s = headway_s + platforms.clearance_s + 2 * platforms.min_dwell_s.max()
        for run in np.flatnonzero(self._optional).tolist():
            near = np.flatnonzero(
                (grid.direction == grid.direction[run])
                & (grid.start < grid.end[run] + reach_s)
                & (grid.end > grid.start[run] - reach_s)
            )
            near = near[((near > run) & self._spaced) | ~self._optional[near]]
            entering, leaving = enters[near] - enters[run], leaves[near] - leaves[run]
            on_section = (np.minimum(entering, leaving) < headway_s) & (
                np.maximum(entering, leaving) > -headway_s
            )
            close = on_section.any(axis=1)
            for own in {run, self._end_row[run]}:
                for others in (near, self._end_row[near]) if grid.shape.is_ring else (near,):
                    close |= self._share_platform(own, others, slice(None)).any(axis=1)
            yield from ((run, other) for other in near[close].tolist())

    def passing_track_holds(
        self, runs: Ints, joins: Mapping[tuple[int, int], int]
    ) -> Iterator[tuple[list[Change], int]]:
        """The trains at each platform with passing tracks that a choice affects, and its tracks.

        `runs` and `joins` are the variables for the trips and the run-ons.
        """
        grid, platforms, (trip, takes, frees) = self._grid, self._network.platforms, self._holds
        arriving, leaving = np.array(list(joins), np.int64).reshape(-1, 2).T
        joined, frees = np.array(list(joins.values()), np.int64), frees + platforms.clearance_s
        for k, direction in product(np.flatnonzero(platforms.tracks > 1).tolist(), (UP, DOWN)):
            rows = np.flatnonzero((grid.direction[trip] == direction) & ~np.isnan(takes[:, k]))
            here = (grid.last[arriving] == k) & (grid.direction[arriving] == direction)
            if here.any() or self._optional[trip[rows]].any():
                changes = [
                    Change(takes[rows, k], runs[trip[rows]], 1),
                    Change(frees[rows, k], runs[trip[rows]], -1),
                    # A train that runs on keeps its track, and the next trip takes no other.
                    Change(frees[self._end_row[arriving[here]], k], joined[here], 1),
                    Change(takes[leaving[here], k], joined[here], -1),
                ]
                yield changes, platforms.tracks[k]

    def _run_ons_of(self, arriving: int, starting: Ints, visits: _Visits) -> Iterator[RunOn]:
        """`starting` are the trips that start at its last platform, and `visits` all that come."""
        grid, optional, (calling, times) = self._grid, self._optional, visits
        k, came = grid.last[arriving], grid.end[arriving]
        spare_tracks = self._network.platforms.tracks[k] - 1
        after = np.searchsorted(times, came, "right")
        next_train = times[after:][~optional[calling[after:]]].min(initial=np.inf)
        first = np.searchsorted(grid.start[starting], came)
        in_turn = np.searchsorted(grid.start[starting], next_train, "right")
        offered = starting[max(0, first - 1) : max(in_turn, first + _OUT_OF_TURN) + spare_tracks]
        if spare_tracks and grid.runs_on_into[arriving] != NO_TRIP:
            offered = np.union1d(offered, grid.runs_on_into[arriving])
        if optional[arriving] and not self._spaced:
            offered = offered[~optional[offered]]
        for leaving in offered[grid.start[offered] >= earliest_follow_on(grid, arriving)].tolist():
            left, empty = grid.start[leaving], (grid.empty[arriving], grid.empty[leaving])
            shortest_s = 0 if all(empty) else self._shortest_stop_s[k]
            longest_s = np.inf if any(empty) else self._network.platforms.max_dwell_s[k]
            in_the_way = not spare_tracks and left > next_train
            is_valid = shortest_s <= left - came <= longest_s and not in_the_way
            meanwhile = calling[after : after if spare_tracks else np.searchsorted(times, left)]
            is_needed = bool(self._share_platform(self._end_row[arriving], leaving, k))
            blocked_runs = meanwhile[optional[meanwhile] & self._spaced]
            yield RunOn(arriving, leaving, is_valid, is_needed, blocked_runs)

    def _share_platform(self, row: int, others: Ints | int, stations: slice | int) -> Flags:
        """Whether they need the same platform at once. The rows are those of the holds."""
        platforms, (_, takes, frees) = self._network.platforms, self._holds
        return (
            (takes[others, stations] < frees[row, stations] + platforms.clearance_s)
            & (takes[row, stations] < frees[others, stations] + platforms.clearance_s)
            & (platforms.tracks[stations] == 1)
        )
