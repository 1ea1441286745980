"""The demand divided by which routes can carry it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats
from engine.search.draft.line import Line
from engine.search.operation.railway import Railway
from engine.search.service.fluid.profile import coming_to


class Market(NamedTuple):
    """Passengers whom the same routes serve. The counts are by cell of nominal departures."""

    routes: Flags
    boarding: Floats
    # On the busiest section, with all others who have no further routes to take.
    load: Floats


class Markets:
    def __init__(
        self, line: Line, railway: Railway, direction: int, edges: Floats, stretch: float
    ) -> None:
        """`stretch` is how much longer than the least a trip takes."""
        stops = line.stops[direction]
        count, groups = len(stops), len(line.ends) - 1
        self._ends = np.append(0, line.groups.last[direction])
        # By [cell, section, first stretch between two ends, last such stretch].
        self._crossing = np.zeros((len(edges) - 1, count - 1, groups, groups))
        self._boarding = np.zeros((len(edges) - 1, groups, groups))
        for origin in range(count - 1):
            come = coming_to(
                railway.directions[direction], origin, edges + stretch * stops["offset"][origin]
            )
            first = stops["group"][origin + 1]
            for last in range(first, groups):
                theirs = come * (stops["group"][origin + 1 :] == last)
                self._crossing[:, origin:, first, last] += np.cumsum(theirs[:, ::-1], 1)[:, ::-1]
                self._boarding[:, first, last] += theirs.sum(axis=1)

    def served_by(self, routes: Sequence[tuple[int, int]]) -> list[Market]:
        """Routes are their first and last positions here. Those whom none serves are left out."""
        firsts, lasts = np.array(routes).T
        serves = (firsts <= self._ends[:-1, None, None]) & (self._ends[None, 1:, None] <= lasts)
        journeys = np.triu(np.ones(serves.shape[:2], bool)) & serves.any(axis=2)
        return [
            Market(
                these,
                self._boarding[:, journeys & (serves == these).all(axis=2)].sum(axis=1),
                self._crossing[:, :, journeys & (serves <= these).all(axis=2)].sum(axis=2).max(1),
            )
            for these in np.unique(serves[journeys], axis=0)
        ]
