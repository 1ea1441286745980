"""Service plans of full-length trips to start a search from. They need only come close."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.routes import Route
from engine.search.service.cycle import quickest_cycle, shortest_spacing, usable_units
from engine.search.service.fluid.banding import Banding, Grid
from engine.search.service.fluid.flow_bands import pattern_for
from engine.search.service.fluid.profile import STEP_S, need_of
from engine.search.service.fluid.route_choice import worth_trying
from engine.search.service.fluid.train_flow import TrainFlow
from engine.search.service.following import followed, leading_direction
from engine.search.service.pattern import (
    Bands,
    OneWayBand,
    Pattern,
    all_slot_times,
    ending_at,
    in_positions,
    references,
    routes_of,
    shared_stretch,
    slot_count,
    with_way,
)
from engine.search.service.phasing import phased
from engine.search.service.pricing import PatternPricer, PricedPattern

_CYCLE_STRETCHES = (1.02, 1.07, 1.15)  # How much longer than the quickest a unit's cycle may be.
CELLS, COARSE_CELLS = 100, 64
_SPARE_UNITS = (0.3, 1, 2)
_WIDER_SPACINGS = (1.15, 1.5)
_MOST_GENEROUS = 8
_ROUTES_PAIRED, _PHASING_TRIES = 3, 60
_VIOLATION_COST = 2e-3  # In trips, for each second.
_BUSY_TRIPS = 0.75  # The quantile of trips' times that a flow goes by.
_MOST_TRIMS = 6
_IN_HAND_S = 5
_HALVINGS = 5
_MOST_FAVOUR = 0.8  # The share by which one direction's trips may be made to seem cheaper.
_TRIPS_IN_HAND = 4  # Under a train-km limit, for promised trains and empty runs.


class FirstPatterns:
    def __init__(self, pricer: PatternPricer, grid: Grid) -> None:
        self.pricer, self.grid = pricer, grid
        self._line = line = pricer.line
        self._leading = leading_direction(line)
        self._needs = [need_of(line, direction) for direction in (UP, DOWN)]
        self._laps = line.stops["offset"][:, -1] + line.stops["quickest_return"][:, -1]
        self._bandings, self.flow = cache(self._new_bandings), cache(self._new_flow)

    def all(self) -> Iterator[PricedPattern]:
        """Of full-length trips."""
        line, spacing = self._line, shortest_spacing(self._line)
        best = self.within_the_day(self.pattern(spacing, self._within_train_km(spacing)))
        yield best
        units = max(1.0, usable_units(line))
        if best.day.units > units or line.costs.unit or (best.day.violation and units < np.inf):
            yield from self._by_flow(self.flow(CELLS), [(0, line.stops.shape[1] - 1)], _SPARE_UNITS)
        steady = [max(spacing, quickest_cycle(line) * one / units) for one in _CYCLE_STRETCHES]
        # Long stops, or trains from the depot, can keep trains further apart than `spacing`.
        wider = dict.fromkeys([*steady, *(spacing * one for one in _WIDER_SPACINGS)])
        for shortest in wider if best.day.violation else ():
            pattern = self.pattern(shortest, self._within_train_km(shortest), alike=True)
            yield phased(self.pricer, self.within_the_day(pattern), _PHASING_TRIES // 3)
        yield self.within_the_day(self.pattern(steady[0], 0.0, alike=True))
        if not line.stops["is_depot"][:, 0].any():
            yield from self._at_one_headway()

    def with_short_routes(self, routes: Collection[Route], most: int) -> Iterator[PricedPattern]:
        """With one short route, and then with two if `most` allows three routes in all.

        A flow sorts passengers into trains better than even headways can. So it only proposes
        routes, and the days built from them decide which are paired.
        """
        model, full = self.flow(COARSE_CELLS), (0, self._line.stops.shape[1] - 1)
        promise = {}
        for route in worth_trying(model, routes) if most > 1 else ():
            for priced in self._by_flow(model, [full, route], _SPARE_UNITS[1:2]):
                promise[route] = (
                    priced.day.cost + _VIOLATION_COST * self._line.costs.trip * priced.day.violation
                )
                yield priced
            yield from self._at_one_headway_by_day(route)
        best = sorted(promise, key=promise.__getitem__)[:_ROUTES_PAIRED]
        for pair in combinations(best if most > 2 else (), 2):
            low, high = shared_stretch(pair)
            yield from self._by_flow(model, [full, *pair], _SPARE_UNITS[1:2]) if low < high else ()

    def _at_one_headway_by_day(self, route: Route) -> Iterator[PricedPattern]:
        """Full and short trips in turn. With few units that is the surest way to keep the rules."""
        line, full = self._line, (0, self._line.stops.shape[1] - 1)
        loop = sum(quickest_cycle(line, one) for one in (full, route)) / 2
        shortest = _CYCLE_STRETCHES[1] * loop / max(1.0, usable_units(line))
        if shortest <= shortest_spacing(line):
            return
        pattern = self.pattern(shortest, _MOST_GENEROUS, alike=True)
        for direction, need in enumerate(self._needs):
            reference = in_positions(route, direction, line.stops.shape[1])[0]
            later = self.grid.up(line.stops["offset"][direction, reference])
            bands = []
            for band in pattern[direction]:
                during = (band.start <= need.times) & (need.times < band.end)
                fits = 2 * band.headway <= need.longest[during].min(initial=np.inf)
                cycle = (full, route) if fits else band.cycle
                bands.append(OneWayBand(band.start + later, band.end + later, band.headway, cycle))
            pattern = with_way(pattern, direction, bands)
        if route in routes_of(pattern):
            yield phased(self.pricer, self.within_the_day(pattern), _PHASING_TRIES)

    def _by_flow(
        self, model: TrainFlow, routes: list[Route], spare_units: Sequence[float]
    ) -> Iterator[PricedPattern]:
        """Whole trains need more units than a fluid, so more are left spare until the day fits."""
        ideal = model.solve(routes)
        for spare in spare_units:
            if pattern := pattern_for(model, routes, ideal, self.grid, spare):
                yield (priced := phased(self.pricer, self.within_the_day(pattern), _PHASING_TRIES))
                if priced.day.units <= self._line.limits.fleet:
                    return

    def _new_flow(self, cells: int) -> TrainFlow:
        timed = [
            self.pricer.timed_way(self.pattern(shortest_spacing(self._line), 1.0), way).timed.trips
            for way in (UP, DOWN)
        ]
        took = np.concatenate([trips["end"] - trips["start"] for trips in timed])
        least = self._line.stops["offset"][:, -1].mean()
        stretch = max(1.0, np.quantile(took, _BUSY_TRIPS) / least) if len(took) else 1.0
        spans = [self._span(direction) for direction in (UP, DOWN)]
        cells = min(
            cells, math.ceil((self._line.limits.closes - self._line.limits.opens) / STEP_S / 2)
        )
        return TrainFlow(self._line, self._needs, spans, float(stretch), cells)

    def pattern(self, shortest: float, generosity: float, alike: bool = False) -> Pattern:
        """With `alike`, both directions have the same headways, which takes the fewest units."""
        bandings = self._bandings(self.grid.up(shortest), alike and self._leading is None)
        if self._leading is not None:
            return with_way(((), ()), self._leading, bandings[0].bands(generosity))
        # As many trains must come back as go, so the quieter direction is favoured until they do.
        low, high = -_MOST_FAVOUR, _MOST_FAVOUR
        tried = []
        for _ in range(1 if alike else _HALVINGS):
            favour = (low + high) / 2
            up, down = (
                one.bands(generosity / (1 + f))
                for one, f in zip(bandings, (favour, -favour), strict=True)
            )
            tried.append((surplus := slot_count(up) - slot_count(down), (up, down)))
            if not surplus:
                break
            low, high = (favour, high) if surplus > 0 else (low, favour)
        return min(tried, key=lambda one: abs(one[0]))[1]

    def within_the_day(self, pattern: Pattern) -> PricedPattern:
        """With last trains that get home just in time, and as many trips each way."""
        for direction in (UP, DOWN) if self._leading is None else (self._leading,):
            pattern = with_way(pattern, direction, self._from_opening(pattern, direction))
            pattern = with_way(pattern, direction, self._to_the_last_minute(pattern, direction))
        for trims_left in range(_MOST_TRIMS, -1, -1):
            if self._leading is not None:
                pattern = followed(self.pricer, pattern, self._leading, self.grid.step)
            priced = self.pricer.price(pattern)
            if not trims_left or (trimmed := self._trimmed(priced)) == pattern:
                break
            pattern = trimmed
        return priced

    def _from_opening(self, pattern: Pattern, direction: int) -> Bands:
        """Bands are timed along the line, and their first train must not start too soon for that."""
        first, *later = pattern[direction]
        timed = self.pricer.timed_way(pattern, direction).bands[0]
        reference = references(pattern, self._line.stops.shape[1])[direction]
        start = self.grid.up(self._span(direction)[0] + (timed.offsets[reference] if timed else 0))
        moved = first._replace(start=max(first.start, start)) if reference else first
        return (moved, *later) if moved.start < moved.end else (*later,) or (first,)

    def _to_the_last_minute(self, pattern: Pattern, direction: int) -> Bands:
        """Only running the last band tells how much longer its passengers make a trip."""
        bands, least = pattern[direction], self._line.stops["offset"][direction]
        timed = [band for band in self.pricer.timed_way(pattern, direction).bands if band]
        if not timed:
            return bands
        reference = references(pattern, len(least))[direction]
        delay = timed[-1].offsets[-1] - timed[-1].offsets[reference] - least[-1]
        return ending_at(bands, self.grid.down(self._span(direction)[1] - delay - _IN_HAND_S))

    def _trimmed(self, priced: PricedPattern) -> Pattern:
        pattern, limits, leading = priced.pattern, self._line.limits, self._leading
        counts = [len(way.band_of) for way in priced.ways]
        if leading is None:  # The day's first trains are those that fewest would miss.
            direction = int(np.argmax(counts))
            slots = [time for times in all_slot_times(pattern[direction]) for time in times]
            surplus = counts[direction] - counts[1 - direction]
            if not 0 < surplus < len(slots):
                return pattern
            later = (b._replace(start=max(b.start, slots[surplus])) for b in pattern[direction])
            return with_way(pattern, direction, (band for band in later if band.start < band.end))
        late = max(trips["end"].max(initial=0) for trips in priced.day.lists) - limits.closes
        slots = [time for times in all_slot_times(pattern[leading]) for time in times]
        if limits.outside_day or late <= 0 or len(slots) < 2:
            return pattern
        last = max(slots[-1] - self.grid.up(min(late, slots[-1] - slots[-2])), slots[0])
        return with_way(pattern, leading, ending_at(pattern[leading], last))

    def _new_bandings(self, shortest: int, alike: bool) -> list[Banding]:
        needs, leading = self._needs, self._leading
        if leading is not None:
            met = {leading: [needs[leading], needs[1 - leading].earlier(self._laps[leading])]}
        else:
            met = {direction: needs if alike else [needs[direction]] for direction in (UP, DOWN)}
        return [Banding(self._line, met[d], shortest, self._span(d), self.grid) for d in met]

    def _span(self, direction: int) -> tuple[int, int]:
        """The first and last nominal departure, allowing for the way from a depot and back."""
        limits, stops = self._line.limits, self._line.stops
        first, last = limits.opens, limits.closes - stops["offset"][direction, -1]
        if not limits.outside_day:
            first += self._way_to_depot(direction)
            last -= self._way_to_depot(1 - direction)
        return int(first), int(max(first, last))

    def _way_to_depot(self, direction: int) -> int:
        """The turn where a direction starts, and the run from there to the nearest depot."""
        stops = self._line.stops[direction]
        ends = self._line.ends if direction == UP else len(stops) - 1 - self._line.ends
        nearest = min((p for p in ends if stops["is_depot"][p]), default=0)
        return self.grid.up(stops["offset"][nearest] + stops["quickest_return"][0] * (nearest > 0))

    def _within_train_km(self, shortest: float) -> float:
        """The greatest generosity, up to 1, that keeps the limit."""
        most_trips = self._line.limits.train_km / self._line.stops["km"][UP, -1] - _TRIPS_IN_HAND
        if most_trips == np.inf:
            return 1.0
        bandings = self._bandings(self.grid.up(shortest), False)

        def fits(generosity: float) -> bool:
            trips = sum(slot_count(one.bands(generosity)) for one in bandings)
            return bool(trips * 2 / len(bandings) <= most_trips)

        low, high = (1.0, 1.0) if fits(1.0) else (0.0, 1.0)
        for _ in range(2 * _HALVINGS * (low < high)):
            middle = (low + high) / 2
            low, high = (middle, high) if fits(middle) else (low, middle)
        return low

    def _at_one_headway(self) -> Iterator[PricedPattern]:
        """Where trains turn at both ends, a whole number of them can go round all day."""
        line, cycle = self._line, quickest_cycle(self._line)
        longest = min(float(need.longest.min()) for need in self._needs)
        first, last = self._span(UP)
        most = min(usable_units(line), cycle // shortest_spacing(line))
        for stretch in _CYCLE_STRETCHES:
            fewest = math.ceil(cycle * stretch / longest)
            for units in dict.fromkeys(
                np.geomspace(fewest, max(fewest, most), 4).astype(int).tolist()
            ):
                headway = self.grid.up(cycle * stretch / units)
                band = OneWayBand(first, last + 1, headway, ((0, line.stops.shape[1] - 1),))
                yield self.within_the_day(((band,), ()))


def without_last(priced: PricedPattern, direction: int, trips: int) -> Bands:
    """A direction's bands, ending before its last few `trips` and any that were left out."""
    timed = [band for band in priced.ways[direction].bands if band]
    times = [t - b.shift for b in timed for t in b.slots["time"][~b.slots["fixed"]].tolist()]
    bands = priced.pattern[direction]
    if len(times) <= trips:
        return bands
    last = times[-1 - trips]
    kept = [band for band in bands if band.start <= last]
    return (*kept[:-1], kept[-1]._replace(end=min(kept[-1].end, last + kept[-1].headway)))
