"""How the annealer cools, and how dearly it counts faults on the way.

Every amount is a share of what one trip is worth, so any currency works untuned.
"""

import math

from engine.search.chain import Level
from engine.search.draft.bench import Priced
from engine.search.draft.line import Line

_HOTTEST, _COLDEST = 0.025, 6e-5
_LINGER = 1.3  # Above 1, more of the time is spent hot, where the number of trips is settled.
_RESTRUCTURE = 0.5
_SETTLING = 30
_JITTER_COST = 6e-5
_FEWEST_TRIPS_TO_JITTER = 24
# Heat favours plans with more trips, since those have more ways to be timed, and a trip is far
# harder to remove than to add. So each is taxed, by so many temperatures.
_TRIP_TAX, _MOST_TAX = 10, 0.15

# Faults are cheap at first, so that the search can cross them, and dearer while they last.
_FIRST_FAULT_COST, _LEAST_FAULT_COST = 1e-3, 1e-4
_LAXER, _STRICTER, _MUCH_STRICTER = 0.8, 1.1, 1.5  # For each hundredth of the search.
_STRICT_FROM, _SLIGHT_FAULT_S = 0.6, 1000


def trip_worth(line: Line, priced: Priced) -> float:
    trips = max(1, priced.trips)
    return min(abs(priced.cost) / trips, 20 * line.costs.trip or math.inf) or 1.0


class Schedule:
    def __init__(self, line: Line, start: Priced) -> None:
        trips = start.trips
        self._worth = trip_worth(line, start)
        # With few trips, one more or fewer changes every headway, and takes more heat.
        self._hottest = max(_HOTTEST, 4 / trips**1.5)
        smooth = trips > _FEWEST_TRIPS_TO_JITTER and not line.rules.regular
        self._jitter_cost = _JITTER_COST if smooth else 0.0
        self._fault_cost, self._fraction = _FIRST_FAULT_COST, 0.0

    def level(self, fraction: float, fault: float) -> Level:
        """The next level, given how far the search has come and the fault of its plan."""
        percent, self._fraction = 100 * (fraction - self._fraction), fraction
        if not fault:
            factor = _LAXER if fraction < _STRICT_FROM else 1.0
        else:
            urgent = fraction >= _STRICT_FROM or fault > _SLIGHT_FAULT_S
            factor = _MUCH_STRICTER if urgent else _STRICTER
        self._fault_cost = min(max(_LEAST_FAULT_COST, self._fault_cost * factor**percent), 1e3)
        heat = self._hottest * (_COLDEST / self._hottest) ** fraction**_LINGER
        return Level(
            temperature=self._worth * heat,
            heat=heat,
            fault_cost=self._worth * self._fault_cost,
            jitter_cost=self._worth * self._jitter_cost,
            restructure=_RESTRUCTURE * (1 - fraction),
            settling=_SETTLING,
            trip_tax=self._worth * min(_TRIP_TAX * heat, _MOST_TAX),
        )

    def gives_up_on_faults(self, fraction: float) -> bool:
        """Whether the rest of the search is better spent on the best plan without any."""
        return fraction > 0.85 and self._fault_cost > 1
