"""How regular a timetable is for its passengers."""

import numpy as np

from engine.model.shape import DOWN, UP
from engine.simulation.grid import TimeGrid


def headway_changes(grid: TimeGrid) -> int:
    """How often a gap differs from the one before, in the less regular direction."""
    return max(_changes(grid, direction) for direction in (UP, DOWN))


def _changes(grid: TimeGrid, direction: int) -> int:
    """The changes on the section with most passenger trains, or the most regular of several."""
    enters = grid.boarding_times[grid.direction == direction]
    trains = (~np.isnan(enters)).sum(axis=0)
    busiest = np.sort(enters.T[trains == trains.max()])[:, : trains.max()]
    return int(np.count_nonzero(np.diff(busiest, 2), axis=1).min())
