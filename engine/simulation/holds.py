"""When trains hold the platforms between the terminals, and which follows which on a track."""

import heapq
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.network.places import Platforms
from engine.simulation.grid import NO_TRIP, TimeGrid


class Holds(NamedTuple):
    """[row, station]: when a train takes the platform, or NaN, and when it frees it.

    The first rows are the time grid's, and a join is one stop, in the leaving trip's row. After
    them, each lap that does not run on has a row for its end, since it is at that station twice.
    """

    trip: Ints  # By row.
    enters: Floats
    leaves: Floats


def platform_holds(platforms: Platforms, grid: TimeGrid) -> Holds:
    every, ending = np.arange(len(grid.first)), grid.runs_on_into == NO_TRIP
    laps = every[grid.is_lap & ending]
    blank = np.full((len(laps), grid.shape.stations), np.nan)
    enters, leaves = np.vstack([grid.arrival, blank]), np.vstack([grid.departure, blank])
    end_row = every.copy()
    end_row[laps] = len(every) + np.arange(len(laps))
    enters[end_row, grid.last] = np.where(ending, grid.end, np.nan)
    leaves[end_row, grid.last] = grid.end + platforms.min_dwell_s[grid.last]
    enters[every, grid.first] = np.where(
        grid.runs_on_from == NO_TRIP,
        grid.start - platforms.min_dwell_s[grid.first],
        grid.end[grid.runs_on_from],
    )
    leaves[every, grid.first] = grid.start
    enters[:, ~platforms.through] = np.nan
    return Holds(np.concatenate([every, laps]), enters, leaves)


def predecessors_on_tracks(leaves: Floats, tracks: int) -> Ints:
    """The train whose track each train takes. Once all are in use, it takes the first to be freed.

    `leaves` are in the order in which the trains come. The result is for all but the first
    `tracks` of them.
    """
    queue = [(time, train) for train, time in enumerate(leaves.tolist())]
    on_tracks = sorted(queue[:tracks])
    return np.array([heapq.heapreplace(on_tracks, train)[1] for train in queue[tracks:]], np.int64)
