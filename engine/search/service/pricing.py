"""The day that a pattern gives, with its cost and how far it breaks the rules."""

from collections.abc import Sequence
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
from engine.search.service.legibility import HEADWAYS_ALIKE
from engine.search.service.pattern import Pattern, is_in_order, routes_of
from engine.search.service.timing import TimedWay, Timing


class PricedPattern(NamedTuple):
    pattern: Pattern
    ways: tuple[TimedWay, TimedWay]
    day: PricedDay

    @property
    def headway_changes(self) -> int:
        return int(max(timed.way.totals[HEADWAY_CHANGES] for timed in self.ways))

    @property
    def odd_bands(self) -> int:
        """Those that would mislead a reader: with hardly a train, or well off their time."""
        return sum(
            trains < 2 * len(band.cycle) or abs(shift) > band.headway
            for bands, way in zip(self.pattern, self.ways, strict=True)
            for band, trains, shift in zip(bands, way.own_trains, way.shifts, strict=True)
            if not band.locked and len(bands) > 1
        )

    @property
    def twin_bands(self) -> int:
        """Those that a reader could hardly tell from the one before."""
        return sum(
            abs(one.headway - other.headway) < HEADWAYS_ALIKE * one.headway
            and sorted(one.cycle) == sorted(other.cycle)
            for bands in self.pattern
            for one, other in pairwise(bands)
        )

    def trains_in_trouble(self, units: float) -> list[tuple[int, int]]:
        """The direction and time of those that break a rule, or run while `units` are too few."""
        trains = self.day.trains[self.day.trains["runs"]]
        troubled = (trains["late"] > 0) | (trains["waited"] > 0)
        if self.day.units > units:
            starts, ends = np.sort(trains["start"]), np.sort(trains["end"])
            out = np.arange(len(starts)) - ends.searchsorted(starts)
            busiest = starts[out >= out.max() - (self.day.units - units)]
            troubled |= busiest.searchsorted(trains["start"]) < busiest.searchsorted(trains["end"])
        return trains[troubled & (trains["series"] != NONE)][["direction", "time"]].tolist()

    @property
    def empty_running_s(self) -> float:
        return float(self.day.trains["running"][self.day.trains["series"] == NONE].sum())


class PatternPricer:
    """Several threads may use one at once. `own_dwells` is as for `Timing`."""

    def __init__(
        self, railway: Railway, pinned: Sequence[Run] = (), *, own_dwells: bool = False
    ) -> None:
        self.railway, self.pinned, self.own_dwells = railway, pinned, own_dwells
        self.dispatcher = Dispatcher(railway)
        self._timings = [Timing(self.dispatcher, way, pinned, own_dwells) for way in (UP, DOWN)]

    def references(self, pattern: Pattern) -> tuple[int, int]:
        """By direction, the position at which the bands' times hold."""
        return self.railway.references(routes_of(pattern)) or (0, 0)

    def timed_way(self, pattern: Pattern, direction: int) -> TimedWay:
        return self._timings[direction].way(pattern[direction], self.references(pattern)[direction])

    def price(self, pattern: Pattern) -> PricedPattern:
        at = self.references(pattern)
        up, down = (self._timings[way].way(pattern[way], at[way]) for way in (UP, DOWN))
        day = self.dispatcher.price(up.way, down.way)
        if not is_in_order(pattern):
            day = day._replace(violation=100 * SEVERE_S)
        return PricedPattern(pattern, (up, down), day)
