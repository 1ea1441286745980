"""Starts in which some trains turn short."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.operation.dispatcher import PricedDay
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.annealing.moves import Draw, choices_for
from engine.search.service.building.pricing import PricedPattern
from engine.search.service.cycle import LONGEST_CYCLE, cycles_of, quickest_cycle, usable_units
from engine.search.service.fluid.route_choice import worth_trying
from engine.search.service.pattern import routes_of
from engine.search.service.starts.fluid_day import FEW_CELLS, FluidDay
from engine.search.service.starts.overlays import with_short_trips

_PHASING_TRIES = 20
_ROUTES_RANKED_BY_FLOW, _ROUTES_BY_DEMAND, _ROUTES_UNDER_A_CEILING = 20, 4, 4
_ROUTES_OVERLAID, _OVERLAYS, _OVERLAYS_KEPT = 6, 40, 3
_VIOLATION_COST = 2e-3  # In trips, for each second.
_CYCLE_STRETCH = 1.07  # How much longer than the quickest a unit's cycle is taken to be.
_ALL_UNITS_WEIGHT = 8  # A weight on the passengers at which every unit runs nearly all day.


def short_route_starts(
    day: FluidDay, short: Sequence[Route], best: PricedPattern
) -> Iterator[PricedPattern]:
    """Plans with one of the `short` routes, where the coarse model cannot be used.

    Some follow the demand. The others are laid over the `best` plan of full-length trips.
    """
    for route in short[:_ROUTES_BY_DEMAND]:
        yield from _by_demand(day, route)
    choices, draw = choices_for(day.railway, day.granularity), Draw(0)
    for route in short[:_ROUTES_OVERLAID]:
        tried = (with_short_trips(day.pricer, best, route, choices, draw) for _ in range(_OVERLAYS))
        plans = map(day.pricer.price, filter(None, tried))
        yield from sorted(plans, key=lambda one: expected_cost(day.railway, one.day))[
            :_OVERLAYS_KEPT
        ]


def routes_worth_trying(day: FluidDay, routes: Collection[Route]) -> list[Route]:
    """The short ones among `routes`, best first. On a plain line, a flow picks a few."""
    short = _by_likely_saving(day.railway, routes)
    if not (day.line and short):
        return short
    favoured = worth_trying(day.flow(FEW_CELLS), short[:_ROUTES_RANKED_BY_FLOW])
    # The flow holds every route to a load ceiling's headway, and so misses what short ones relieve.
    under_a_ceiling = day.railway.limits.lowest_ceiling < np.inf
    return list(dict.fromkeys([*favoured, *short[: _ROUTES_UNDER_A_CEILING * under_a_ceiling]]))


def expected_cost(railway: Railway, day: PricedDay) -> float:
    """What a day may cost once its violations are cleared."""
    return float(day.cost + _VIOLATION_COST * railway.costs.trip * day.violation)


def _by_demand(day: FluidDay, short: Route) -> Iterator[PricedPattern]:
    railway, routes = day.railway, [*day.railway.whole, short]
    # With few units, a full and a short trip in turn is the surest way to keep the rules.
    in_turn = tuple(route for through in railway.whole for route in (through, short))
    units = max(1.0, usable_units(railway)) / _CYCLE_STRETCH
    any_cycle = [[*cycles_of(routes)]] * (len(routes) <= LONGEST_CYCLE)
    for cycles in [*any_cycle, [in_turn]]:
        uses_all_units = quickest_cycle(railway, in_turn) / units > day.spacing and len(cycles) == 1
        passenger_weight = (
            _ALL_UNITS_WEIGHT if uses_all_units and railway.limits.train_km == np.inf else None
        )
        pattern = day.by_demand(cycles, units=units, passenger_weight=passenger_weight, alike=True)
        if short in routes_of(pattern):
            yield day.priced(pattern, _PHASING_TRIES)


def _by_likely_saving(railway: Railway, routes: Collection[Route]) -> list[Route]:
    """The short routes, those first that are shortest and leave fewest passengers outside them."""
    longest = max(railway.least_time(route, UP) for route in railway.whole)

    def saving(route: Route) -> float:
        inside = 0.0
        for direction in (UP, DOWN):
            line, path = railway.directions[direction], np.array(railway.path(route, direction))
            origins, destinations = (path[i] for i in np.triu_indices(len(path), 1))
            inside += line.totals[-1, line.stops["row"][origins] + destinations].sum()
        return inside * (1 - railway.least_time(route, UP) / longest)

    short = [
        r for r in sorted({*routes} - {*railway.whole}) if railway.references([*railway.whole, r])
    ]
    return sorted(short, key=saving, reverse=True)
