"""The two fluid models of a line's day, and the service plans that they propose."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.draft.line import Line
from engine.search.service.building.day_ends import span_of, within_the_day
from engine.search.service.building.following import lag_of, leading_direction
from engine.search.service.building.phasing import phased
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.cycle import Cycle, quickest_cycle, shortest_headway, shortest_spacing
from engine.search.service.fluid.banding import Banding, Granularity, Offer
from engine.search.service.fluid.flow_bands import pattern_for
from engine.search.service.fluid.profile import STEP_S, Need, Passengers
from engine.search.service.fluid.train_flow import TrainFlow
from engine.search.service.pattern import Pattern, all_slot_times, moved_by, slot_count, with_way

CELLS, FEW_CELLS = 100, 64  # Of a flow's day.
_BUSY_TRIPS = 0.75  # The quantile of trips' times that a flow goes by.
_SPARE_UNITS = (0.3, 1, 2)
_HALVINGS = 5
_MOST_FAVOUR = 0.8  # The share by which one direction's trips may be made to seem cheaper.
_TRIPS_IN_HAND = 4  # Under a train-km limit, for promised trains and empty runs.
_PHASING_TRIES = 60


class FluidDay:
    """The flow of trains is for plain lines only, and needs their `line`."""

    def __init__(
        self, pricer: PatternPricer, granularity: Granularity, line: Line | None = None
    ) -> None:
        self.pricer, self.granularity, self.line = pricer, granularity, line
        self.railway = railway = pricer.railway
        self.spacing, self._leading = shortest_spacing(railway), leading_direction(railway)
        self._passengers = [Passengers(railway, way) for way in (UP, DOWN)]
        self.needs, self._offers = cache(self._new_needs), cache(self._new_offers)
        self.flow = cache(self._new_flow)

    def priced(self, pattern: Pattern, phasing_tries: int = _PHASING_TRIES) -> PricedPattern:
        return phased(
            self.pricer, within_the_day(self.pricer, pattern, self.granularity), phasing_tries
        )

    def by_demand(
        self,
        cycles: Sequence[Cycle] = (),
        *,
        shortest: float = 0,
        units: float = math.inf,
        lap_stretch: float = 1,
        passenger_weight: float | None = None,
        alike: bool = False,
    ) -> Pattern:
        """The bands that follow the demand. Each takes one of `cycles`, by default the whole line.

        No headway is under `shortest` or needs more `units`, and directions that are `alike` need
        fewest. `passenger_weight` is as for `Banding.bands`; by default, as much as the train-km
        limit allows. A ring's laps are taken to last `lap_stretch` times the least.
        """
        railway, offers = self.railway, []
        for cycle in [one for one in cycles if self.needs(one)] or [railway.whole]:
            least = max(shortest, quickest_cycle(railway, cycle) / units)
            least = shortest_headway(railway, cycle, self.granularity.step, least)
            offers.append(self._offers(cycle, least, alike, len(cycles) > 1, lap_stretch))
        ways = (UP, DOWN) if self._leading is None else (self._leading,)
        bandings = [
            Banding(railway, own, span_of(railway, way, self.granularity), self.granularity)
            for way, own in zip(ways, zip(*offers, strict=True), strict=True)
        ]
        if passenger_weight is None:
            passenger_weight = self._within_train_km(bandings)
        if self._leading is not None:
            pattern = with_way(((), ()), self._leading, bandings[0].bands(passenger_weight))
        else:
            pattern = _in_balance(
                bandings, passenger_weight, 1 if alike or railway.is_ring else _HALVINGS
            )
        at, offsets = self.pricer.references(pattern), railway.stops["offset"]
        up, down = (
            moved_by(pattern[d], self.granularity.round_up(offsets[d, at[d]])) for d in (UP, DOWN)
        )
        return up, down

    def by_flow(self) -> Iterator[PricedPattern]:
        """Plans from a flow.

        Whole trains need more units, so more are left spare until one fits.
        """
        model = self.flow(CELLS)
        ideal = model.solve(self.railway.whole)
        for spare in _SPARE_UNITS:
            if pattern := pattern_for(model, ideal, self.granularity, spare):
                yield (priced := self.priced(pattern))
                if priced.day.units <= self.railway.limits.fleet:
                    return

    def _new_needs(self, cycle: Cycle) -> list[Need]:
        """Each direction's need; none if the cycle does not serve everyone."""
        needs = [passengers.need_of(cycle) for passengers in self._passengers]
        return [need for need in needs if need] if all(needs) else []

    def _new_offers(
        self, cycle: Cycle, shortest: int, alike: bool, rivals: bool, lap_stretch: float
    ) -> list[Offer]:
        railway, needs, leading = self.railway, self.needs(cycle), self._leading
        if leading is not None:
            lag = sum(lag_of(railway, cycle, leading, self.pricer.references(((), ()))))
            met = {leading: [needs[leading], needs[1 - leading].earlier(lag)]}
        else:
            met = {UP: needs} if alike else {way: [needs[way]] for way in (UP, DOWN)}
        offers = [
            Offer(
                railway,
                cycle,
                met[d],
                shortest,
                span_of(railway, d, self.granularity),
                self.granularity,
                rivals,
                lap_stretch,
            )
            for d in met
        ]
        return offers * 2 if alike and leading is None else offers

    def _new_flow(self, cells: int) -> TrainFlow:
        railway, limits, pattern = (
            self.railway,
            self.railway.limits,
            self.by_demand(passenger_weight=1.0),
        )
        assert self.line
        timed = [self.pricer.timed_traffic(pattern, way) for way in (UP, DOWN)]
        trains = [one.traffic.trains[one.runs] for one in timed]
        took = np.concatenate([way["end"] - way["start"] for way in trains])
        least = railway.stops["offset"][:, -1].mean()
        stretch = max(1.0, np.quantile(took, _BUSY_TRIPS) / least) if len(took) else 1.0
        spans = [span_of(railway, direction, self.granularity) for direction in (UP, DOWN)]
        cells = min(cells, math.ceil((limits.closes - limits.opens) / STEP_S / 2))
        needs = self.needs(railway.whole)
        return TrainFlow(self.line, railway, needs, spans, float(stretch), cells)

    def _within_train_km(self, bandings: Sequence[Banding]) -> float:
        """The greatest weight on the passengers, up to 1, that keeps the limit."""
        railway, km = self.railway, self.railway.stops["km"][UP]

        def length(cycle: Cycle) -> float:
            return float(np.mean([np.ptp(km[[*railway.path(route, UP)]]) for route in cycle]))

        def fits(passenger_weight: float) -> bool:
            total = sum(
                len(slots) * length(band.cycle)
                for bands in (one.bands(passenger_weight) for one in bandings)
                for band, slots in zip(bands, all_slot_times(bands), strict=True)
            )
            in_hand = _TRIPS_IN_HAND * length(railway.whole)
            return bool(total * 2 / len(bandings) + in_hand <= railway.limits.train_km)

        if railway.limits.train_km == np.inf or fits(1.0):
            return 1.0
        low, high = 0.0, 1.0
        for _ in range(2 * _HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if fits(middle) else (low, middle)
        return low


def _in_balance(bandings: Sequence[Banding], passenger_weight: float, tries: int) -> Pattern:
    """Both directions' bands, with the quieter one favoured until as many trains come as go."""
    low, high, tried = -_MOST_FAVOUR, _MOST_FAVOUR, []
    for _ in range(tries):
        favour = (low + high) / 2
        up = bandings[UP].bands(passenger_weight / (1 + favour))
        down = bandings[DOWN].bands(passenger_weight / (1 - favour))
        tried.append((surplus := slot_count(up) - slot_count(down), (up, down)))
        if not surplus:
            break
        low, high = (favour, high) if surplus > 0 else (low, favour)
    return min(tried, key=lambda one: abs(one[0]))[1]
