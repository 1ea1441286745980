"""How far passengers can stay aboard a train that runs on from one trip into the next."""

import numpy as np

from engine.arrays import Flags, Ints
from engine.simulation.grid import TimeGrid


def calls_later(grid: TimeGrid, station: int) -> Flags:
    """By trip: whether passengers who stay aboard when it runs on can get off there."""
    calls, later = grid.sets_down[:, station], np.zeros(len(grid.first), bool)
    for arriving, leaving in _joins_backwards(grid):
        later[arriving] = calls[leaving] or later[leaving]
    return later


def last_stations(grid: TimeGrid) -> Ints:
    """By trip: where the last of its passengers must get off."""
    last = grid.last.copy()
    for arriving, leaving in _joins_backwards(grid):
        last[arriving] = last[leaving]
    return last


def _joins_backwards(grid: TimeGrid) -> list[list[int]]:
    """The arriving and the leaving trip of each join between passenger trips, latest first."""
    pairs = np.transpose([grid.joins.arriving, grid.joins.leaving])
    return pairs[~grid.empty[pairs].any(axis=1)][::-1].tolist()
