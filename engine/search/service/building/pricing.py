"""The day that a pattern gives, with its cost and how far it breaks the rules."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.draft.draft import NONE
from engine.search.draft.pricing import SEVERE_S
from engine.search.draft.runs import Run
from engine.search.operation.dispatcher import Dispatcher, PricedDay
from engine.search.operation.railway import Railway
from engine.search.operation.records import HEADWAY_CHANGES
from engine.search.service.annealing.legibility import HEADWAYS_ALIKE
from engine.search.service.building.timing import TimedTraffic, Timing
from engine.search.service.pattern import Pattern, is_in_order, routes_of


class PricedPattern(NamedTuple):
    pattern: Pattern
    ways: tuple[TimedTraffic, TimedTraffic]
    day: PricedDay

    @property
    def headway_changes(self) -> int:
        return int(max(timed.traffic.totals[HEADWAY_CHANGES] for timed in self.ways))

    @property
    def odd_bands(self) -> int:
        """How many bands would mislead a reader: with hardly a train, or well off their time."""
        return sum(
            trains < 2 * len(band.cycle) or abs(shift) > band.headway
            for bands, way in zip(self.pattern, self.ways, strict=True)
            for band, trains, shift in zip(bands, way.own_trains, way.shifts, strict=True)
            if not band.locked and len(bands) > 1
        )

    @property
    def twin_bands(self) -> int:
        """How many bands a reader could hardly tell from the one before."""
        return sum(
            abs(one.headway - other.headway) < HEADWAYS_ALIKE * one.headway
            and sorted(one.cycle) == sorted(other.cycle)
            for bands in self.pattern
            for one, other in pairwise(bands)
        )

    def trains_at_fault(self, units: float) -> list[tuple[int, int]]:
        """The direction and time of those that break a rule, or run while `units` are too few."""
        trains = self.day.trains[self.day.trains["runs"]]
        at_fault = (trains["late"] > 0) | (trains["waited"] > 0)
        if self.day.units > units:
            starts, ends = np.sort(trains["start"]), np.sort(trains["end"])
            out = np.arange(len(starts)) - ends.searchsorted(starts)
            busiest = starts[out >= out.max() - (self.day.units - units)]
            at_fault |= busiest.searchsorted(trains["start"]) < busiest.searchsorted(trains["end"])
        return trains[at_fault & (trains["series"] != NONE)][["direction", "time"]].tolist()

    @property
    def empty_running_s(self) -> float:
        return float(self.day.trains["running"][self.day.trains["series"] == NONE].sum())


def best_of(plans: Iterable[PricedPattern]) -> PricedPattern:
    """The plan that comes nearest to keeping the rules and, of several, the cheapest."""
    return min(plans, key=lambda one: (one.day.violation, one.day.cost))


class PatternPricer:
    """Prices patterns as whole days, on several threads at once.

    `own_dwells` is as for `Timing`.
    """

    def __init__(
        self, railway: Railway, pinned: Sequence[Run] = (), *, own_dwells: bool = False
    ) -> None:
        self.railway, self.pinned, self.own_dwells = railway, pinned, own_dwells
        self.dispatcher = Dispatcher(railway)
        self._timings = [Timing(self.dispatcher, way, pinned, own_dwells) for way in (UP, DOWN)]

    def references(self, pattern: Pattern) -> tuple[int, int]:
        """Each direction's position at which the bands' times hold."""
        return self.railway.references(routes_of(pattern)) or (0, 0)

    def timed_traffic(self, pattern: Pattern, direction: int) -> TimedTraffic:
        return self._timings[direction].timed(
            pattern[direction], self.references(pattern)[direction]
        )

    def price(self, pattern: Pattern) -> PricedPattern:
        at = self.references(pattern)
        up, down = (self._timings[way].timed(pattern[way], at[way]) for way in (UP, DOWN))
        day = self.dispatcher.price(up.traffic, down.traffic)
        if not is_in_order(pattern):
            day = day._replace(violation=100 * SEVERE_S)
        return PricedPattern(pattern, (up, down), day)
