"""Which trains wait on a passing track while another goes by."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.network.network import network_of
from engine.network.track import DOWN, UP
from engine.simulation.holds import platform_holds

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class Overtake(NamedTuple):
    """The trip in the row `waiting` stands from `start` to `end`. `by` is the first to pass it."""

    station: int
    waiting: int
    by: int
    start: float
    end: float


def overtakes(evaluation: "Evaluation") -> list[Overtake]:
    if not evaluation.scenario.has_passing_tracks:
        return []
    grid, platforms = evaluation.grid, network_of(evaluation.scenario).platforms
    (trip, enters, leaves), found = platform_holds(platforms, grid), []
    for k in np.flatnonzero(platforms.tracks > 1).tolist():
        for direction in (UP, DOWN):
            holds = np.flatnonzero((grid.direction[trip] == direction) & ~np.isnan(enters[:, k]))
            holds = holds[np.lexsort((leaves[holds, k], enters[holds, k]))]
            left = leaves[holds, k]
            waiting = np.flatnonzero(np.minimum.accumulate(left[::-1])[::-1] < left).tolist()
            rows, starts, ends = trip[holds].tolist(), enters[holds, k].tolist(), left.tolist()
            for n in waiting:
                by = next(rows[m] for m in range(n + 1, len(rows)) if ends[m] < ends[n])
                found.append(Overtake(k, rows[n], by, starts[n], ends[n]))
    return found
