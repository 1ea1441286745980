"""How often trains should run through the day, by the square-root rule and by capacity."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.search.draft.line import Line

STEP_S = 120


class Need(NamedTuple):
    """What trips face, by key, on a grid of `STEP_S` from opening. Rates are per second."""

    keys: Floats
    boarding: Floats
    load: Floats  # On the busiest section.
    longest: Floats  # The longest headway that is allowed all the way along the line.

    def joined(self, back: "Need", lag: float) -> "Need":
        """The need per trip of round trips whose return has a key `lag` later."""
        boarding, load, longest = (np.interp(self.keys + lag, back.keys, v) for v in back[1:])
        return Need(
            self.keys,
            (self.boarding + boarding) / 2,
            np.maximum(self.load, load),
            np.minimum(self.longest, longest),
        )


def need_of(line: Line, direction: int) -> Need:
    rules, arrivals, offsets = line.rules, line.arrivals, line.stops["offset"][direction]
    keys = np.arange(rules.opens, rules.closes + STEP_S, STEP_S)
    edges = np.append(keys, keys[-1] + STEP_S) - STEP_S / 2
    count, totals = len(offsets), arrivals.totals[direction]
    boarding, crossing = np.zeros(len(keys)), np.zeros((len(keys), count - 1))
    for origin in range(count - 1):
        place = np.interp(edges + offsets[origin], arrivals.times, np.arange(len(arrivals.times)))
        i = np.minimum(place.astype(int), len(arrivals.times) - 2)
        pairs = slice(arrivals.row[origin] + origin + 1, arrivals.row[origin] + count)
        come = totals[i, pairs] + (place - i)[:, None] * (totals[i + 1, pairs] - totals[i, pairs])
        beyond = np.cumsum(np.maximum(np.diff(come, axis=0), 0)[:, ::-1], axis=1)[:, ::-1] / STEP_S
        boarding += beyond[:, 0]
        crossing[:, origin:] += beyond
    periods = line.periods
    met = (periods["start"] < keys[:, None] + 1.1 * offsets[-1] + STEP_S) & (
        periods["end"] >= np.minimum(keys[:, None] - STEP_S, rules.closes)
    )
    longest = np.where(met, periods["longest"], np.inf).min(axis=1)
    return Need(keys, boarding, crossing.max(axis=1), longest)


def frequency(line: Line, need: Need, shortest: float, generosity: float) -> Floats:
    """Trips per second. A `generosity` of 0 gives the minimum service, and 1 the likely best."""
    costs = line.costs
    trip_cost = max(costs.trip, 1e-12 * costs.passenger_second, 1e-300)
    by_waiting = np.sqrt(costs.passenger_second * need.boarding / (2 * trip_cost))
    by_load = need.load / line.rules.capacity
    least, most = 1 / np.maximum(need.longest * 0.98, shortest), 1 / shortest
    wanted = np.clip(generosity * np.maximum(by_waiting, by_load), least, most)
    backlog = 0.0
    for i, load in enumerate(generosity * by_load):  # Those left behind need later trains.
        wanted[i] = min(most, max(wanted[i], load + backlog))
        backlog = max(0.0, backlog + load - wanted[i])
    return wanted


def trips_between(need: Need, rate: Floats, first: float, last: float) -> float:
    low, high = np.interp([first, last], need.keys, _running_total(rate))
    return float(high - low)


def spaced_keys(need: Need, rate: Floats, first: float, last: float, count: int) -> Floats:
    """`count` keys from `first` to `last`, as close together as `rate` is high."""
    total = _running_total(rate)
    low, high = np.interp([first, last], need.keys, total)
    return np.interp(np.linspace(low, high, count), total, need.keys)


def _running_total(rate: Floats) -> Floats:
    return (np.cumsum(rate) - rate / 2) * STEP_S
