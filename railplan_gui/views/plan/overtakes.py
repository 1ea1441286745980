"""Which trains wait on a passing track while another goes by."""

from itertools import islice, product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.simulation.grid import TimeGrid
from engine.simulation.holds import Holds, platform_holds

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class Overtake(NamedTuple):
    """The trip in the row `waiting` stands from `start` to `end`. `by` is the first to pass it."""

    station: int
    waiting: int
    by: int
    start: float
    end: float


class PlatformStop(NamedTuple):
    """The trip in `row` holds a platform from `start` to `end`."""

    row: int
    start: float
    end: float
    ends_lap: bool  # A lap is at its first station twice, and this is the second time.


def platform_stops(
    holds: Holds, grid: TimeGrid, station: int, direction: int
) -> list[PlatformStop]:
    """The trains at a station's platforms for one direction, in the order in which they come."""
    enters, leaves = holds.enters[:, station], holds.leaves[:, station]
    here = np.flatnonzero((grid.direction[holds.trip] == direction) & ~np.isnan(enters))
    here = here[np.lexsort((leaves[here], enters[here]))]
    parts = holds.trip[here], enters[here], leaves[here], here != holds.trip[here]
    return list(map(PlatformStop, *(part.tolist() for part in parts)))


def overtakes(evaluation: "Evaluation") -> list[Overtake]:
    if not evaluation.scenario.has_passing_tracks:
        return []
    grid, platforms = evaluation.grid, network_of(evaluation.scenario).platforms
    holds, found = platform_holds(platforms, grid), []
    for station, direction in product(np.flatnonzero(platforms.tracks > 1).tolist(), (UP, DOWN)):
        stops = platform_stops(holds, grid, station, direction)
        ends = np.array([stop.end for stop in stops])
        earliest_end_from_here = np.minimum.accumulate(ends[::-1])[::-1]
        for n in np.flatnonzero(earliest_end_from_here < ends).tolist():
            waiting = stops[n]
            by = next(later for later in islice(stops, n + 1, None) if later.end < waiting.end)
            found.append(Overtake(station, waiting.row, by.row, waiting.start, waiting.end))
    return found
