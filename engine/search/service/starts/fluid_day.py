"""The two fluid models of a line's day, and the service plans that they propose."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.routes import Route
from engine.search.service.cycle import shortest_spacing
from engine.search.service.day_ends import span_of, within_the_day
from engine.search.service.fluid.banding import Banding, Grid
from engine.search.service.fluid.flow_bands import pattern_for
from engine.search.service.fluid.profile import STEP_S, need_of
from engine.search.service.fluid.train_flow import TrainFlow
from engine.search.service.following import leading_direction
from engine.search.service.pattern import Pattern, slot_count, with_way
from engine.search.service.phasing import phased
from engine.search.service.pricing import PatternPricer, PricedPattern

CELLS, COARSE_CELLS = 100, 64  # Of a flow's day.
_BUSY_TRIPS = 0.75  # The quantile of trips' times that a flow goes by.
_HALVINGS = 5
_MOST_FAVOUR = 0.8  # The share by which one direction's trips may be made to seem cheaper.
_TRIPS_IN_HAND = 4  # Under a train-km limit, for promised trains and empty runs.
_PHASING_TRIES = 60


class FluidDay:
    def __init__(self, pricer: PatternPricer, grid: Grid) -> None:
        self.pricer, self.grid = pricer, grid
        self.line = line = pricer.line
        self.needs = [need_of(line, direction) for direction in (UP, DOWN)]
        self.full = (0, line.stops.shape[1] - 1)
        self._leading = leading_direction(line)
        self._bandings, self.flow = cache(self._new_bandings), cache(self._new_flow)

    def priced(self, pattern: Pattern, phasing_tries: int = _PHASING_TRIES) -> PricedPattern:
        return phased(self.pricer, within_the_day(self.pricer, pattern, self.grid), phasing_tries)

    def by_demand(
        self, shortest: float, generosity: float | None = None, *, alike: bool = False
    ) -> Pattern:
        """With no headway under `shortest`. Directions that are `alike` need fewest units.

        `generosity` is as for `Banding.bands`; by default, as much as the train-km limit allows.
        """
        if generosity is None:
            generosity = self._within_train_km(shortest)
        bandings = self._bandings(self.grid.up(shortest), alike and self._leading is None)
        if self._leading is not None:
            return with_way(((), ()), self._leading, bandings[0].bands(generosity))
        # As many trains must come back as go, so the quieter direction is favoured until they do.
        low, high = -_MOST_FAVOUR, _MOST_FAVOUR
        tried = []
        for _ in range(1 if alike else _HALVINGS):
            favour = (low + high) / 2
            up = bandings[UP].bands(generosity / (1 + favour))
            down = bandings[DOWN].bands(generosity / (1 - favour))
            tried.append((surplus := slot_count(up) - slot_count(down), (up, down)))
            if not surplus:
                break
            low, high = (favour, high) if surplus > 0 else (low, favour)
        return min(tried, key=lambda one: abs(one[0]))[1]

    def by_flow(
        self, cells: int, routes: list[Route], spare_units: Sequence[float]
    ) -> Iterator[PricedPattern]:
        """Whole trains need more units than a fluid, so more are left spare until the day fits."""
        model = self.flow(cells)
        ideal = model.solve(routes)
        for spare in spare_units:
            if pattern := pattern_for(model, routes, ideal, self.grid, spare):
                yield (priced := self.priced(pattern))
                if priced.day.units <= self.line.limits.fleet:
                    return

    def _new_bandings(self, shortest: int, alike: bool) -> list[Banding]:
        line, needs, leading = self.line, self.needs, self._leading
        if leading is None:
            met = {direction: needs if alike else [needs[direction]] for direction in (UP, DOWN)}
        else:
            far_end = line.stops[leading, -1]
            back = needs[1 - leading].earlier(far_end["offset"] + far_end["quickest_return"])
            met = {leading: [needs[leading], back]}
        return [
            Banding(line, met[d], shortest, span_of(line, d, self.grid), self.grid) for d in met
        ]

    def _new_flow(self, cells: int) -> TrainFlow:
        line, pattern = self.line, self.by_demand(shortest_spacing(self.line), 1.0)
        timed = [self.pricer.timed_way(pattern, way).timed.trips for way in (UP, DOWN)]
        took = np.concatenate([trips["end"] - trips["start"] for trips in timed])
        least = line.stops["offset"][:, -1].mean()
        stretch = max(1.0, np.quantile(took, _BUSY_TRIPS) / least) if len(took) else 1.0
        spans = [span_of(line, direction, self.grid) for direction in (UP, DOWN)]
        most_cells = math.ceil((line.limits.closes - line.limits.opens) / STEP_S / 2)
        return TrainFlow(line, self.needs, spans, float(stretch), min(cells, most_cells))

    def _within_train_km(self, shortest: float) -> float:
        """The greatest generosity, up to 1, that keeps the limit."""
        most_trips = self.line.limits.train_km / self.line.stops["km"][UP, -1] - _TRIPS_IN_HAND

        def fits(generosity: float) -> bool:
            bandings = self._bandings(self.grid.up(shortest), False)
            trips = sum(slot_count(one.bands(generosity)) for one in bandings)
            return bool(trips * 2 / len(bandings) <= most_trips)

        if most_trips == np.inf or fits(1.0):
            return 1.0
        low, high = 0.0, 1.0
        for _ in range(2 * _HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if fits(middle) else (low, middle)
        return low
