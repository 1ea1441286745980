"""How the annealer cools, and how dearly it counts violations on the way.

Every amount is a share of what one trip is worth, so any currency works untuned.
"""

import math

from engine.search.annealing.chain import Level
from engine.search.annealing.judging import Penalties
from engine.search.annealing.moves.catalogue import move_chances
from engine.search.draft.line import Costs, Line
from engine.search.draft.pricer import PricedDraft

_HOTTEST, _COLDEST = 0.025, 6e-5
_LINGER = 1.3  # Above 1, more of the time is spent hot, where the number of trips is settled.
_RESTRUCTURE = 0.5  # The share of moves that change the trips, at first. It falls to 0.
_SETTLING = 30  # The most shifts after such a move.
_ZIGZAG_COST = 6e-5  # For each second.
_FEWEST_TRIPS_TO_ZIGZAG = 24
OUTSIDE_DAY_COST = 1e-5  # For each second, at least.
_DRIFT_S = 600  # While it is hot, about how far an empty run may wander from the trip it serves.
# Heat favours plans with more trips, since those have more ways to be timed, and a trip is far
# harder to remove than to add. So each has a penalty, of so many temperatures.
_TRIP_PENALTY, _MOST_TRIP_PENALTY = 10, 0.15

# Violations are cheap at first, so that the search can cross them, and dearer while they last.
_FIRST_VIOLATION_COST, _LEAST_VIOLATION_COST = 1e-3, 1e-4
_LAXER, _STRICTER, _MUCH_STRICTER = 0.8, 1.1, 1.5  # For each hundredth of the search.
_STRICT_FROM, _SLIGHT_VIOLATION_S = 0.6, 1000


def trip_worth(costs: Costs, day_cost: float, trips: int) -> float:
    return min(abs(day_cost) / max(1, trips), 20 * costs.trip or math.inf) or 1.0


class Schedule:
    def __init__(self, line: Line, start: PricedDraft) -> None:
        trips, self._short_routes = start.trips, len(line.ends) > 2
        self._worth = trip_worth(line.costs, start.cost, trips)
        # With few trips, one more or fewer changes every headway, and takes more heat.
        self._hottest = max(_HOTTEST, 4 / trips**1.5)
        smooth = trips > _FEWEST_TRIPS_TO_ZIGZAG and not line.limits.regular
        self._zigzag_cost = _ZIGZAG_COST if smooth else 0.0
        self._violation_cost, self._fraction = _FIRST_VIOLATION_COST, 0.0

    def level(self, fraction: float, violation: float) -> Level:
        """The next level, given how far the search has come and the violation of its plan."""
        percent, self._fraction = 100 * (fraction - self._fraction), fraction
        if not violation:
            factor = _LAXER if fraction < _STRICT_FROM else 1.0
        else:
            urgent = fraction >= _STRICT_FROM or violation > _SLIGHT_VIOLATION_S
            factor = _MUCH_STRICTER if urgent else _STRICTER
        self._violation_cost = min(
            max(_LEAST_VIOLATION_COST, self._violation_cost * factor**percent), 1e3
        )
        heat = self._hottest * (_COLDEST / self._hottest) ** fraction**_LINGER
        return Level(
            temperature=self._worth * heat,
            heat=heat,
            penalties=Penalties(
                violation=self._worth * self._violation_cost,
                zigzag=self._worth * self._zigzag_cost,
                outside_day=self._worth * max(OUTSIDE_DAY_COST, heat / _DRIFT_S),
                trip=self._worth * min(_TRIP_PENALTY * heat, _MOST_TRIP_PENALTY),
            ),
            chances=move_chances(_RESTRUCTURE * (1 - fraction), self._short_routes),
            settling=_SETTLING,
        )

    def gives_up_on_violations(self, fraction: float) -> bool:
        """Whether the rest of the search is better spent on the best plan without any."""
        return fraction > 0.85 and self._violation_cost > 1
