"""The order in which trains should follow each other, even where they now overtake."""

import numpy as np

from engine.arrays import Floats, Ints
from engine.simulation.grid import TimeGrid


def running_order(grid: TimeGrid, direction: int) -> Ints:
    """The rows of one direction, first to last. Trains that never overtake keep their order."""
    rows = np.flatnonzero(grid.direction == direction)
    times = grid.departure[rows]
    stations = times.shape[1]
    # A short trip is carried on to both terminals, keeping its place between its neighbours.
    for here in range(stations - 1):
        _extend(times[:, here], times[:, here + 1])
    for here in range(stations - 1, 0, -1):
        _extend(times[:, here], times[:, here - 1])
    return rows[np.argsort(times.mean(axis=1), kind="stable")]


def _extend(here: Floats, there: Floats) -> None:
    known, missing = ~np.isnan(here + there), np.isnan(there) & ~np.isnan(here)
    if missing.any():
        before, after = np.sort(here[known]), np.sort(there[known])
        run = np.interp(here[missing], before, after - before) if known.any() else 0
        there[missing] = here[missing] + run
