"""When trains hold the platforms between the terminals."""

import numpy as np

from engine.arrays import Floats
from engine.network.places import Platforms
from engine.simulation.grid import TimeGrid


def platform_holds(platforms: Platforms, grid: TimeGrid) -> tuple[Floats, Floats]:
    """[trip, station]: when a train takes the platform, or NaN, and when it frees it.

    A join is one stop, in the leaving trip's row.
    """
    enters, leaves = grid.arrival.copy(), grid.departure.copy()
    every = np.arange(len(grid.first))
    enters[every, grid.first] -= platforms.min_dwell_s[grid.first]
    leaves[every, grid.last] += platforms.min_dwell_s[grid.last]
    arriving, leaving, station = grid.joins
    enters[leaving, station], enters[arriving, station] = grid.end[arriving], np.nan
    enters[:, ~platforms.through] = np.nan
    return enters, leaves
