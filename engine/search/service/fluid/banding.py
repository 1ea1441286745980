"""The best few bands for passengers taken as a fluid, by dynamic programming."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.search.draft.line import Line
from engine.search.service.fluid.profile import STEP_S, Need
from engine.search.service.pattern import Bands, OneWayBand

_MOST_CELLS = 100
_MOST_HEADWAYS = 40
# Those still left behind when a band ends wait about this long, and fill this much of their places
# in trains that would not otherwise run.
_LEFT_BEHIND_S, _LEFT_BEHIND_PLACES = 900, 0.7
_FORBIDDEN = 1e6  # In trips, for each trip fewer than the rules ask.


class Grid(NamedTuple):
    """How finely a service plan may follow the demand."""

    bands: int  # In each direction.
    step: int  # Headways and edges are multiples of so many seconds.

    def up(self, seconds: float) -> int:
        return math.ceil(seconds / self.step) * self.step

    def down(self, seconds: float) -> int:
        return math.floor(seconds / self.step) * self.step


class Banding:
    """For trips that leave in `span` and meet all these `needs`: one direction's, or both's."""

    def __init__(
        self, line: Line, needs: Sequence[Need], shortest: float, span: tuple[int, int], grid: Grid
    ) -> None:
        self._line, self._span, self._grid = line, span, grid
        times = needs[0].times
        rows = max(1, int(np.count_nonzero(times < span[1])))
        self._size = math.ceil(rows / _MOST_CELLS)
        cells = np.arange(0, rows, self._size)
        longest = np.min([need.longest[:rows] for need in needs], axis=0)
        self._headways = headways = _headways(shortest, float(longest.max()), grid)
        self._seconds = STEP_S * np.diff([*cells, rows])
        self._too_few = np.add.reduceat(
            np.maximum(1 / longest[:, None] - 1 / headways - 1e-12, 0) * STEP_S, cells
        )
        # [first cell, last cell, headway], for each direction that the trips run.
        self._passengers = np.mean([self._passenger_costs(one, cells, rows) for one in needs], 0)

    def bands(self, generosity: float) -> Bands:
        """`generosity` weighs the passengers' cost: 0 gives the minimum service, and 1 the best."""
        trip = max(self._line.costs.trip, 1e-9 * self._line.costs.passenger_second) or 1.0
        trips = np.cumsum(self._seconds[:, None] / self._headways + _FORBIDDEN * self._too_few, 0)
        before = np.pad(trips[:-1], ((1, 0), (0, 0)))
        costs = generosity / trip * self._passengers + trips - before[:, None]
        chosen = costs.argmin(axis=2)
        least = np.take_along_axis(costs, chosen[..., None], axis=2)[..., 0]
        least[np.tril_indices(len(least), -1)] = np.inf
        first, last = self._span
        opens, cell_s = self._line.limits.opens, self._size * STEP_S
        bands: list[OneWayBand] = []
        for low, high in cheapest_division(least, self._grid.bands):
            start = bands[-1].end if bands else first
            end = (
                last + 1 if high == len(least) - 1 else self._grid.down(opens + (high + 1) * cell_s)
            )
            headway = int(self._headways[chosen[low, high]])
            if bands and bands[-1].headway == headway:
                start = bands.pop().start
            if start < end:
                bands.append(OneWayBand(start, end, headway, ((0, self._line.stops.shape[1] - 1),)))
        return tuple(bands)

    def _passenger_costs(self, need: Need, cells: Ints, rows: int) -> Floats:
        line, headways, seconds = self._line, self._headways, self._seconds
        capacity, second = line.limits.capacity, line.costs.passenger_second
        offered = np.cumsum(seconds[:, None] * capacity / headways, axis=0)
        come = np.cumsum(np.add.reduceat(need.crossing[:rows], cells) * STEP_S, axis=0)
        come -= _backlog(come - offered[:, :1], 0)  # No headway helps those.
        excess = come.T[:, :, None] - offered  # [section, cell, headway]
        waiting = np.add.reduceat(need.boarding[:rows], cells)[:, None] * STEP_S * headways / 2
        at_the_end = second * _LEFT_BEHIND_S + _LEFT_BEHIND_PLACES * line.costs.trip / capacity
        costs = np.zeros((len(cells), *waiting.shape))
        for first in range(len(cells)):
            before = excess[:, first - 1 : first] if first else 0
            left = _backlog(excess[:, first:] - before, 1).max(axis=0)
            waited = np.cumsum(waiting[first:] + left * seconds[first:, None], axis=0)
            costs[first, first:] = second * waited + at_the_end * left
        return costs


def _backlog(excess: Floats, axis: int) -> Floats:
    """Of a queue, from the running total of those who come less the places offered."""
    return excess - np.minimum(np.minimum.accumulate(excess, axis=axis), 0)


def _headways(shortest: float, longest: float, grid: Grid) -> Ints:
    spread = np.geomspace(shortest, max(shortest, longest), _MOST_HEADWAYS)
    return np.unique([max(grid.up(shortest), grid.down(one + 1e-6)) for one in spread])


def cheapest_division(costs: Floats, most_parts: int) -> list[tuple[int, int]]:
    """The first and last cell of each part, given what a part costs by [first cell, last cell]."""
    best = np.full(len(costs) + 1, np.inf)  # By the number of cells covered.
    best[0], firsts = 0, []
    for _ in range(most_parts):
        totals = best[:-1, None] + costs
        firsts.append(totals.argmin(axis=0))
        best[1:] = totals.min(axis=0)
    parts, last = [], len(costs) - 1
    while last >= 0:
        parts.append((int(firsts.pop()[last]), last))
        last = parts[-1][0] - 1
    return parts[::-1]
