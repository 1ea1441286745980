"""How often trains should run through the day, by the square-root rule and by capacity."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.search.draft.line import Line

STEP_S = 120
# Crowds stretch a trip, and so carry it into later periods than its least times would.
_STRETCH = 1.1
_CEILING_IN_HAND = 0.95


class Need(NamedTuple):
    """What trips face, by nominal departure on a grid of `STEP_S`. Rates are per second."""

    times: Floats
    boarding: Floats
    load: Floats  # On the busiest section.
    longest: Floats  # The longest headway that the rules allow all the way along the line.

    def joined(self, back: "Need", lag: float) -> "Need":
        """The need per trip of round trips whose trip back is `lag` later."""
        boarding, load, longest = (np.interp(self.times + lag, back.times, v) for v in back[1:])
        return Need(
            self.times,
            (self.boarding + boarding) / 2,
            np.maximum(self.load, load),
            np.minimum(self.longest, longest),
        )


def need_of(line: Line, direction: int) -> Need:
    limits, arrivals, offsets = line.limits, line.arrivals, line.stops["offset"][direction]
    times = np.arange(limits.opens, limits.closes + STEP_S, STEP_S)
    edges = np.append(times, times[-1] + STEP_S) - STEP_S / 2
    count, totals = len(offsets), arrivals.totals[direction]
    boarding, crossing = np.zeros(len(times)), np.zeros((len(times), count - 1))
    for origin in range(count - 1):
        place = np.interp(edges + offsets[origin], arrivals.times, np.arange(len(arrivals.times)))
        i = np.minimum(place.astype(int), len(arrivals.times) - 2)
        pairs = slice(arrivals.row[origin] + origin + 1, arrivals.row[origin] + count)
        come = totals[i, pairs] + (place - i)[:, None] * (totals[i + 1, pairs] - totals[i, pairs])
        beyond = np.cumsum(np.maximum(np.diff(come, axis=0), 0)[:, ::-1], axis=1)[:, ::-1] / STEP_S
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
    return Need(times, boarding, crossing.max(axis=1), longest)


class Frequency(NamedTuple):
    """In trips per second, on the grid of a `Need`."""

    wanted: Floats
    for_load: Floats  # With fewer, people are left behind.


def frequency(line: Line, need: Need, shortest: float, generosity: float) -> Frequency:
    """A `generosity` of 0 gives the minimum service, and 1 the likely best."""
    costs = line.costs
    trip_cost = max(costs.trip, 1e-12 * costs.passenger_second, 1e-300)
    by_waiting = np.sqrt(costs.passenger_second * need.boarding / (2 * trip_cost))
    least, most = 1 / np.maximum(need.longest, shortest), 1 / shortest
    for_load, backlog = (generosity * need.load / line.limits.capacity).tolist(), 0.0
    for i, load in enumerate(for_load):  # Those left behind need later trains.
        for_load[i] = min(most, load + backlog)
        backlog += load - for_load[i]
    wanted = np.clip(np.maximum(generosity * by_waiting, for_load), least, most)
    return Frequency(wanted, np.array(for_load))
