"""How far it is between each two stations, and how long the fastest ride takes."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.shape import DOWN, UP
from engine.network.network import Network
from engine.simulation.arrivals import pair_stations


class Rides(NamedTuple):
    """[direction, pair], like `Arrivals.totals`. Meaningless for pairs on different branches."""

    km: Floats
    all_stations_s: Floats
    non_stop_s: Floats


@lru_cache(maxsize=16)
def rides_of(network: Network) -> Rides:
    sections, dwell_s = network.sections, network.platforms.dwell_s(0)
    origin, destination = pair_stations(sections.shape)

    def summed(by_section: Floats) -> Floats:
        """Over the sections between each pair, from values by [direction, section]."""
        far = np.array([sections.shape.distances(by_section[way].tolist()) for way in (UP, DOWN)])
        far[DOWN] *= -1
        between = np.take_along_axis(far, destination, 1) - np.take_along_axis(far, origin, 1)
        if sections.shape.is_ring:
            levels = np.array(sections.shape.levels)
            wraps = (levels[destination] - levels[origin]) * [[1], [-1]] < 0
            between += wraps * by_section.sum(axis=1, keepdims=True)
        return between

    return Rides(
        km=summed(np.array([sections.km, sections.km])),
        all_stations_s=summed(sections.run_s + dwell_s[sections.origin]) - dwell_s[origin],
        non_stop_s=summed(sections.run_s - sections.stop_loss_s) + sections.stop_loss_s,
    )
