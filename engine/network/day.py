"""What the service day demands: longest headways, load ceilings, and first and last trains."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints
from engine.model.scenario import Scenario
from engine.network.journeys import Journeys


class Promise(NamedTuple):
    """A row of the first and last trains, with its stations by number."""

    station: int
    towards: int
    direction: int
    first: float  # A train must leave by then. Infinite if none is promised.
    last: float  # A train must leave then or later. Minus infinity if none is promised.


@dataclass(frozen=True, eq=False)
class ServiceDay:
    """The hours of service, in seconds from midnight. The arrays are by period."""

    opens: int
    closes: int
    starts: Ints
    ends: Ints
    max_headway_s: Floats
    max_load: Floats  # In passengers; infinite where only the capacity limits it.
    promises: tuple[Promise, ...]

    @property
    def first_departure_due(self) -> float:
        """Some passenger trip must start by then."""
        return self.opens + float(self.max_headway_s[0])

    @property
    def last_arrival_due(self) -> float:
        """Some passenger trip must end then or later."""
        return self.closes - float(self.max_headway_s[-1])

    def period_at(self, times: ArrayLike) -> Ints:
        """Times outside the day count to its first or last period."""
        return np.searchsorted(self.starts[1:], times, side="right")

    def loosest_period(self, earlier: ArrayLike, later: ArrayLike) -> Ints:
        """Of the periods that each gap touches, the first with the largest longest headway."""
        low = np.searchsorted(self.ends[:-1], earlier)
        high = np.maximum(self.period_at(later), low)
        loosest = low
        for step in range(1, int(np.max(high - low, initial=0)) + 1):
            touched = np.minimum(low + step, high)
            looser = self.max_headway_s[touched] > self.max_headway_s[loosest]
            loosest = np.where(looser, touched, loosest)
        return loosest

    def longest_gap_s(self, earlier: ArrayLike, later: ArrayLike) -> Floats:
        """The gap allowed between two departures. Wholly outside the day, any is."""
        outside = np.greater(earlier, self.closes) | np.less(later, self.opens)
        return np.where(outside, np.inf, self.max_headway_s[self.loosest_period(earlier, later)])

    @cached_property
    def longest_gap_after_s(self) -> Ints:
        """For each second of the day, the longest gap from then that `longest_gap_s` allows."""
        gaps = np.zeros(self.closes - self.opens + 1, np.int64)
        for start, end, gap in zip(
            self.starts - self.opens, self.ends - self.opens, self.max_headway_s, strict=True
        ):
            touching = gaps[max(0, start - math.floor(gap)) : end + 1]
            np.maximum(touching, math.floor(gap), out=touching)
        return gaps


def service_day_of(scenario: Scenario, journeys: Journeys) -> ServiceDay:
    periods, capacity = scenario.periods, scenario.parameters.capacity
    promises = []
    for row in scenario.first_last:
        station, towards = scenario.index[row.station], scenario.index[row.towards]
        first = math.inf if row.first is None else row.first
        last = -math.inf if row.last is None else row.last
        direction = journeys.legs(station, towards)[0].direction
        promises.append(Promise(station, towards, direction, first, last))
    return ServiceDay(
        opens=scenario.opens,
        closes=scenario.closes,
        starts=np.array([period.start for period in periods]),
        ends=np.array([period.end for period in periods]),
        max_headway_s=np.array([period.max_headway_s for period in periods], float),
        max_load=np.array([capacity * (period.max_load or math.inf) for period in periods]),
        promises=tuple(promises),
    )
