"""The few bands that come nearest to a wanted frequency, by dynamic programming."""

import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.search.routes import Route
from engine.search.service.pattern import Bands, OneWayBand
from engine.search.service.profile import STEP_S, Frequency, Need

_MOST_CELLS = 120
_MOST_HEADWAYS = 80
# In trips: the cost of each trip too few for the load, and of each too few for the rules.
_CROWDING, _FORBIDDEN = 4, 1e6


class Grid(NamedTuple):
    """How finely a service plan may follow the demand."""

    bands: int  # In each direction.
    step: int  # Headways and edges are multiples of so many seconds.

    def up(self, seconds: float) -> int:
        return math.ceil(seconds / self.step) * self.step

    def down(self, seconds: float) -> int:
        return math.floor(seconds / self.step) * self.step


def banded(
    need: Need, rate: Frequency, shortest: float, span: tuple[int, int], grid: Grid, route: Route
) -> Bands:
    """For trips whose nominal departures lie in `span`."""
    inside = np.flatnonzero(need.times <= max(span[1], need.times[0]))
    size = math.ceil(len(inside) / _MOST_CELLS)
    headways = _headways(shortest, float(need.longest.max()), grid)
    costs = _costs(need, rate, headways)[inside]
    cells = np.add.reduceat(costs, np.arange(0, len(inside), size))
    chosen = headways[_cheapest_runs(cells, grid.bands)]
    changes = np.flatnonzero(np.diff(chosen)) + 1
    inner = [grid.down(need.times[0] + cell * size * STEP_S) for cell in changes]
    edges = np.clip([span[0], *inner, span[1] + 1], span[0], span[1] + 1).tolist()
    return tuple(
        OneWayBand(start, end, int(headway), (route,))
        for start, end, headway in zip(edges, edges[1:], chosen[[0, *changes]], strict=False)
        if start < end
    )


def _headways(shortest: float, longest: float, grid: Grid) -> Ints:
    spread = np.geomspace(shortest, max(shortest, longest), _MOST_HEADWAYS)
    return np.unique([max(grid.up(shortest), grid.down(one + 1e-6)) for one in spread])


def _costs(need: Need, rate: Frequency, headways: Ints) -> Floats:
    """[time, headway], in trips per second. By the square-root rule, the wanted one is cheapest."""
    trips = 1 / headways
    waiting = rate.wanted[:, None] ** 2 * headways
    crowding = np.maximum(rate.for_load[:, None] - trips, 0)
    forbidden = np.maximum(1 / need.longest[:, None] - trips - 1e-12, 0)
    return trips + waiting + _CROWDING * crowding + _FORBIDDEN * forbidden


def _cheapest_runs(costs: Floats, most_runs: int) -> Ints:
    """A column for each row, changing fewer than `most_runs` times, with the least total cost."""
    best = np.tile(costs[0], (most_runs, 1))  # [changes allowed, column]
    steps = []
    for row in costs[1:]:
        source = best[:-1].argmin(axis=1)
        changed = best[:-1].min(axis=1, keepdims=True, initial=np.inf)
        changes = changed < best[1:]
        steps.append((source, changes))
        best[1:] = np.minimum(best[1:], changed)
        best += row
    allowed, columns = most_runs - 1, [int(best[-1].argmin())]
    for source, changes in reversed(steps):
        if allowed and changes[allowed - 1, columns[-1]]:
            allowed -= 1
            columns.append(int(source[allowed]))
        else:
            columns.append(columns[-1])
    return np.array(columns[::-1])
