"""Starts in which some trains turn short."""

from collections.abc import Collection, Iterator
from itertools import combinations

import numpy as np

from engine.search.draft.line import Line
from engine.search.draft.pricer import Priced
from engine.search.routes import Route
from engine.search.service.cycle import quickest_cycle, shortest_spacing, usable_units
from engine.search.service.fluid.route_choice import worth_trying
from engine.search.service.pattern import (
    OneWayBand,
    in_positions,
    routes_of,
    shared_stretch,
    with_way,
)
from engine.search.service.pricing import PricedPattern
from engine.search.service.starts.fluid_day import COARSE_CELLS, FluidDay

_SPARE_UNITS = (1,)
_ROUTES_PAIRED = 3
_VIOLATION_COST = 2e-3  # In trips, for each second.
_CYCLE_STRETCH = 1.07  # How much longer than the quickest a unit's cycle is taken to be.
_FLAT_OUT = 8  # A generosity at which every unit runs nearly all day.


def short_route_starts(
    day: FluidDay, routes: Collection[Route], most: int
) -> Iterator[PricedPattern]:
    """With one short route, and then with two if `most` allows three routes in all.

    A flow sorts passengers into trains better than even headways can. So it only proposes routes,
    and the days built from them decide which are paired.
    """
    promise = {}
    for route in worth_trying(day.flow(COARSE_CELLS), routes) if most > 1 else ():
        for priced in day.by_flow(COARSE_CELLS, [day.full, route], _SPARE_UNITS):
            promise[route] = promise_of(day.line, priced.day)
            yield priced
        yield from _in_turn(day, route)
    best = sorted(promise, key=promise.__getitem__)[:_ROUTES_PAIRED]
    for pair in combinations(best if most > 2 else (), 2):
        low, high = shared_stretch(pair)
        if low < high:
            yield from day.by_flow(COARSE_CELLS, [day.full, *pair], _SPARE_UNITS)


def promise_of(line: Line, day: Priced) -> float:
    """What a day may cost once its violations are cleared."""
    return float(day.cost + _VIOLATION_COST * line.costs.trip * day.violation)


def _in_turn(day: FluidDay, route: Route) -> Iterator[PricedPattern]:
    """A full and a short trip in turn. With few units that is the surest way to keep the rules."""
    line = day.line
    cycle_s = sum(quickest_cycle(line, one) for one in (day.full, route)) / 2
    shortest = _CYCLE_STRETCH * cycle_s / max(1.0, usable_units(line))
    if shortest <= shortest_spacing(line):
        return
    pattern = day.by_demand(shortest, _FLAT_OUT, alike=True)
    for direction, need in enumerate(day.needs):
        reference = in_positions(route, direction, line.stops.shape[1])[0]
        later = day.grid.up(line.stops["offset"][direction, reference])
        bands = []
        for band in pattern[direction]:
            during = (band.start <= need.times) & (need.times < band.end)
            fits = 2 * band.headway <= need.longest[during].min(initial=np.inf)
            cycle = (day.full, route) if fits else band.cycle
            bands.append(OneWayBand(band.start + later, band.end + later, band.headway, cycle))
        pattern = with_way(pattern, direction, bands)
    if route in routes_of(pattern):
        yield day.priced(pattern)
