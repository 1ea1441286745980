"""Which trips can run on into which, and which cannot share the line."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.circulation.turning import earliest_follow_on
from engine.network.network import Network
from engine.network.seconds import whole_seconds
from engine.simulation.grid import NO_TRIP, TimeGrid
from engine.simulation.holds import platform_holds

# How many departures an arrival is offered even though other trains use the platform first.
_OUT_OF_TURN = 3


class RunOn(NamedTuple):
    arriving: int
    leaving: int
    sound: bool  # The stop is long enough and not too long, and no train must call meanwhile.
    needed: bool  # As two trains, they would be too close at the platform.
    shuts_out: Ints  # The optional runs that call meanwhile.


class LineUse:
    """How the trips use sections and platforms while none runs on. Not all `optional` need run."""

    def __init__(self, network: Network, grid: TimeGrid, optional: Flags) -> None:
        self._network, self._grid, self._optional = network, grid, optional
        apart = np.full(len(grid.first), NO_TRIP)
        _, self._takes, self._frees = platform_holds(
            network.platforms, replace(grid, runs_on_from=apart, runs_on_into=apart)
        )
        self._shortest_stop_s = whole_seconds(network.platforms.planned_dwell_s(0))

    def run_ons(self) -> Iterator[RunOn]:
        grid = self._grid
        ends = set(zip(grid.last.tolist(), grid.direction.tolist(), strict=True))
        starts = set(zip(grid.first.tolist(), grid.direction.tolist(), strict=True))
        for k, direction in sorted(ends & starts):
            calling = np.flatnonzero((grid.direction == direction) & ~np.isnan(grid.arrival[:, k]))
            calling = calling[np.argsort(grid.arrival[calling, k], kind="stable")]
            times = grid.arrival[calling, k]
            for arriving in calling[grid.last[calling] == k].tolist():
                yield from self._run_ons_of(arriving, calling, times)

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
            near = near[(near > run) | ~self._optional[near]]
            entering, leaving = enters[near] - enters[run], leaves[near] - leaves[run]
            on_section = (np.minimum(entering, leaving) < headway_s) & (
                np.maximum(entering, leaving) > -headway_s
            )
            close = on_section.any(axis=1) | self._meet(run, near, slice(None)).any(axis=1)
            yield from ((run, other) for other in near[close].tolist())

    def _run_ons_of(self, arriving: int, calling: Ints, times: Floats) -> Iterator[RunOn]:
        """`calling` are all the trips at its last platform, in the order of their `times` there."""
        grid, optional = self._grid, self._optional
        k, came = grid.last[arriving], grid.end[arriving]
        after = np.searchsorted(times, came, "right")
        next_train = times[after:][~optional[calling[after:]]].min(initial=np.inf)
        starting = calling[grid.first[calling] == k]
        first = np.searchsorted(grid.start[starting], came)
        in_turn = np.searchsorted(grid.start[starting], next_train, "right")
        offered = starting[max(0, first - 1) : max(in_turn, first + _OUT_OF_TURN)]
        for leaving in offered[grid.start[offered] >= earliest_follow_on(grid, arriving)].tolist():
            left, empty = grid.start[leaving], (grid.empty[arriving], grid.empty[leaving])
            shortest_s = 0 if all(empty) else self._shortest_stop_s[k]
            longest_s = np.inf if any(empty) else self._network.platforms.max_dwell_s[k]
            sound = left <= next_train and shortest_s <= left - came <= longest_s
            meanwhile = calling[after : np.searchsorted(times, left)]
            needed = bool(self._meet(arriving, leaving, k))
            yield RunOn(arriving, leaving, sound, needed, meanwhile[optional[meanwhile]])

    def _meet(self, trip: int, others: Ints | int, stations: slice | int) -> Flags:
        clearance_s = self._network.platforms.clearance_s
        return (self._takes[others, stations] < self._frees[trip, stations] + clearance_s) & (
            self._takes[trip, stations] < self._frees[others, stations] + clearance_s
        )
