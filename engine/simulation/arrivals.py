"""The demand as running totals, so that "how many have come by now" is one look-up."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined
from engine.model.demand import Demand
from engine.model.scenario import Scenario


class Arrivals(NamedTuple):
    """Stations are counted in the order of travel here: position 0 is where a direction starts."""

    times: Floats  # The moments at which some rate changes, from opening to closing.
    slot: Ints  # For each second since opening, the interval of `times` that holds it.
    totals: Floats  # [direction, index into `times`, pair]: passengers who have come by then.
    row: Ints  # The pair from position a to a later position b is row[a] + b.


def arrivals_of(scenario: Scenario) -> Arrivals:
    return _tabulate(scenario.demand, scenario.names, scenario.opens, scenario.closes)


def pair_positions(stations: int) -> tuple[Ints, Ints]:
    """The origin and destination position of each pair, in the order of `Arrivals.totals`."""
    origin, destination = np.triu_indices(stations, 1)
    return origin.astype(np.int64), destination.astype(np.int64)


@inlined
def locate(times: Floats, slot: Ints, time: float) -> tuple[int, float]:
    """The interval that holds `time`, and how far through it that is."""
    time = min(max(time, times[0]), times[-1])
    i = slot[np.int64(time - times[0])]
    return i, (time - times[i]) / (times[i + 1] - times[i])


@lru_cache(maxsize=2)
def _tabulate(demand: Demand, names: tuple[str, ...], opens: int, closes: int) -> Arrivals:
    count = len(names)
    origin, destination = demand.positions(names)
    start, end = np.clip(demand.start, opens, closes), np.clip(demand.end, opens, closes)
    rate = demand.passengers / (demand.end - demand.start)
    counted = (origin != destination) & (start < end) & (rate > 0)
    origin, destination, start, end, rate = (
        column[counted] for column in (origin, destination, start, end, rate)
    )

    changes = np.zeros(closes - opens + 1, bool)
    changes[np.concatenate([start - opens, end - opens, [0, -1]])] = True
    times = (np.flatnonzero(changes) + opens).astype(np.float64)
    slot = np.cumsum(changes, dtype=np.int64) - 1

    position = np.arange(count, dtype=np.int64)
    row = position * (2 * count - position - 1) // 2 - position - 1
    down = (destination < origin).astype(np.int64)
    origin, destination = (np.where(down, count - 1 - k, k) for k in (origin, destination))
    pair = row[origin] + destination

    # One array holds in turn the changes of rate, the rates and the totals: it can be large.
    totals = np.zeros((2, len(times) + 1, count * (count - 1) // 2))
    np.add.at(totals, (down, slot[start - opens] + 1, pair), rate)
    np.subtract.at(totals, (down, slot[end - opens] + 1, pair), rate)
    np.cumsum(totals, axis=1, out=totals)
    np.maximum(totals, 0, out=totals)  # Rounding must not make a total fall.
    totals[:, 1:-1] *= np.diff(times)[:, None]
    totals[:, -1] = 0
    np.cumsum(totals, axis=1, out=totals)

    slot[-1] -= 1
    return Arrivals(times, slot, np.ascontiguousarray(totals[:, :-1]), row)
