"""The demand that trips meet through the day, and the longest headway that they may have."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.search.draft.line import Line

STEP_S = 120
# Crowds stretch a trip, and so carry it into later periods than its least times would.
_STRETCH = 1.1
_CEILING_IN_HAND = 0.95
_SECTIONS_KEPT = 4


class Need(NamedTuple):
    """What trips face, by nominal departure on a grid of `STEP_S`. Rates are per second."""

    times: Floats
    boarding: Floats
    crossing: Floats  # [time, section], for the few sections that are ever the busiest.
    longest: Floats  # The longest headway that the rules allow all the way along the line.

    @property
    def load(self) -> Floats:
        return self.crossing.max(axis=1)

    def earlier(self, lag: float) -> "Need":
        """On the clock of the trips that bring this direction's trains, `lag` before."""
        rows = np.minimum(np.arange(len(self.times)) + round(lag / STEP_S), len(self.times) - 1)
        return Need(self.times, self.boarding[rows], self.crossing[rows], self.longest[rows])


def need_of(line: Line, direction: int) -> Need:
    limits, offsets = line.limits, line.stops["offset"][direction]
    times = np.arange(limits.opens, limits.closes + STEP_S, STEP_S)
    edges = np.append(times, times[-1] + STEP_S) - STEP_S / 2
    count = len(offsets)
    boarding, crossing = np.zeros(len(times)), np.zeros((len(times), count - 1))
    for origin in range(count - 1):
        come = coming_to(line, direction, origin, edges + offsets[origin])
        beyond = np.cumsum(come[:, ::-1], axis=1)[:, ::-1] / STEP_S
        boarding += beyond[:, 0]
        crossing[:, origin:] += beyond
    periods = line.periods
    met = (periods["start"] < times[:, None] + _STRETCH * offsets[-1] + STEP_S) & (
        periods["end"] >= np.minimum(times[:, None] - STEP_S, limits.closes)
    )
    longest = np.where(met, periods["longest"], np.inf).min(axis=1)
    for stretch in (1, _STRETCH) if limits.lowest_ceiling < np.inf else ():
        leaving = times[:, None] + stretch * offsets[:-1]
        ceiling = periods["max_load"][np.searchsorted(periods["start"][1:], leaving, "right")]
        filling = (crossing / ceiling).max(axis=1)
        longest = np.minimum(longest, _CEILING_IN_HAND / np.maximum(filling, 1e-9))
    when_busiest = np.bincount(crossing.argmax(axis=1), crossing.max(axis=1), count - 1)
    return Need(times, boarding, crossing[:, np.argsort(-when_busiest)[:_SECTIONS_KEPT]], longest)


def coming_to(line: Line, direction: int, origin: int, edges: Floats) -> Floats:
    """[span between two `edges`, later position]: the passengers who come to a position."""
    arrivals, totals = line.arrivals, line.arrivals.totals[direction]
    place = np.interp(edges, arrivals.times, np.arange(len(arrivals.times)))
    i = np.minimum(place.astype(int), len(arrivals.times) - 2)
    pairs = slice(arrivals.row[origin] + origin + 1, arrivals.row[origin] + line.stops.shape[1])
    come = totals[i, pairs] + (place - i)[:, None] * (totals[i + 1, pairs] - totals[i, pairs])
    return np.maximum(np.diff(come, axis=0), 0)
