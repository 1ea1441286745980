"""Starts in which some trains turn short."""

from collections.abc import Collection, Iterator
from itertools import combinations

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.operation.dispatcher import PricedDay
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.cycle import LONGEST_CYCLE, cycles_of, quickest_cycle, usable_units
from engine.search.service.fluid.route_choice import worth_trying
from engine.search.service.moves import Draw, choices_for
from engine.search.service.pattern import routes_of
from engine.search.service.pricing import PricedPattern
from engine.search.service.starts.fluid_day import COARSE_CELLS, FluidDay
from engine.search.service.starts.overlays import with_short_trips

_SPARE_UNITS = (1,)
_PHASING_TRIES = 20
_ROUTES_TRIED, _ROUTES_PAIRED = 20, 3
_ROUTES_OVERLAID, _OVERLAYS, _OVERLAYS_KEPT = 6, 40, 3
_ROUTES_TRIED_WITHOUT_A_FLOW = 4
_VIOLATION_COST = 2e-3  # In trips, for each second.
_CYCLE_STRETCH = 1.07  # How much longer than the quickest a unit's cycle is taken to be.
_FLAT_OUT = 8  # A generosity at which every unit runs nearly all day.


def short_route_starts(
    day: FluidDay, routes: Collection[Route], most: int, best: PricedPattern | None = None
) -> Iterator[PricedPattern]:
    """With one short route, and then with two if `most` allows three routes in all.

    A flow sorts passengers into trains better than even headways can. So it only proposes routes,
    and the days built from them decide which are paired. They are also laid over the `best` plan
    of full-length trips.
    """
    railway, promise = day.railway, dict[Route, float]()
    short = routes_worth_trying(day, routes) if most > 1 else []
    for route in short if day.line else short[:_ROUTES_TRIED_WITHOUT_A_FLOW]:
        for priced in _with(day, [route]):
            promise[route] = min(promise.get(route, np.inf), promise_of(railway, priced.day))
            yield priced
    choices, draw = choices_for(railway, day.grid), Draw(0)
    for route in short[:_ROUTES_OVERLAID] if best else ():
        patterns = (
            with_short_trips(day.pricer, best, route, choices, draw)
            for _ in range(_OVERLAYS)
            if best
        )
        days = sorted(
            map(day.pricer.price, filter(None, patterns)),
            key=lambda one: promise_of(railway, one.day),
        )
        yield from days[:_OVERLAYS_KEPT]
    paired = sorted(promise, key=promise.__getitem__)[:_ROUTES_PAIRED]
    for pair in combinations(paired if most > 2 and day.line else (), 2):
        if railway.references(pair):
            yield from _with(day, [*pair])


def routes_worth_trying(day: FluidDay, routes: Collection[Route]) -> list[Route]:
    """The short ones among `routes`, best first. On a plain line, only those a flow favours."""
    short = _promising(day.railway, routes)
    if day.line and short:
        return worth_trying(day.flow(COARSE_CELLS), short[:_ROUTES_TRIED])
    return short


def promise_of(railway: Railway, day: PricedDay) -> float:
    """What a day may cost once its violations are cleared."""
    return float(day.cost + _VIOLATION_COST * railway.costs.trip * day.violation)


def _with(day: FluidDay, short: list[Route]) -> Iterator[PricedPattern]:
    railway, routes = day.railway, [*day.railway.whole, *short]
    if day.line:
        yield from day.by_flow(COARSE_CELLS, routes, _SPARE_UNITS)
    if len(short) == 1:
        # With few units, a full and a short trip in turn is the surest way to keep the rules.
        in_turn = tuple(route for through in railway.whole for route in (through, *short))
        units = max(1.0, usable_units(railway)) / _CYCLE_STRETCH
        choices = [[*cycles_of(routes)]] * (len(routes) <= LONGEST_CYCLE and not day.line)
        for cycles in [*choices, [in_turn]]:
            flat_out = quickest_cycle(railway, in_turn) / units > day.spacing and len(cycles) == 1
            generosity = _FLAT_OUT if flat_out and railway.limits.train_km == np.inf else None
            pattern = day.by_demand(cycles, units=units, generosity=generosity, alike=True)
            if short[0] in routes_of(pattern):
                yield day.priced(pattern, _PHASING_TRIES)


def _promising(railway: Railway, routes: Collection[Route]) -> list[Route]:
    """First those that are short, and leave few passengers outside them."""
    longest = max(railway.least_time(route, UP) for route in railway.whole)

    def promise(route: Route) -> float:
        inside = 0.0
        for direction in (UP, DOWN):
            line, path = railway.directions[direction], np.array(railway.path(route, direction))
            origins, destinations = (path[i] for i in np.triu_indices(len(path), 1))
            inside += line.totals[-1, line.stops["row"][origins] + destinations].sum()
        return inside * (1 - railway.least_time(route, UP) / longest)

    short = [
        r for r in sorted({*routes} - {*railway.whole}) if railway.references([*railway.whole, r])
    ]
    return sorted(short, key=promise, reverse=True)
