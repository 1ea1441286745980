"""Starts in which some trains pass stations."""

from collections.abc import Collection, Iterator

import numpy as np

from engine.search.operation.railway import Railway
from engine.search.routes import Route, express_of
from engine.search.service.cycle import Cycle, usable_units
from engine.search.service.pattern import routes_of
from engine.search.service.pricing import PricedPattern
from engine.search.service.starts.fluid_day import FluidDay
from engine.simulation.arrivals import arrivals_of, pair_stations

_SHARES_CALLED = (0.1, 0.2, 0.35, 0.5, 0.7)  # Of the stations between the terminals.
_CYCLE_STRETCH = 1.05  # How much longer than the quickest a unit's cycle is taken to be.
_PHASING_TRIES = 10


def express_starts(day: FluidDay, calls: Collection[int]) -> Iterator[PricedPattern]:
    """With the `calls` given, or else with several choices of the busiest stations."""
    railway = day.railway
    units = max(1.0, usable_units(railway)) / _CYCLE_STRETCH
    for stations in [calls] if calls else _busiest(railway):
        cycles = list(_cycles(railway, stations))
        # The fluid model is too rough on expresses to be left to choose the hours alone.
        for chosen in [[railway.whole, *cycles], *([cycle] for cycle in cycles)] * bool(cycles):
            pattern = day.by_demand(chosen, units=units, alike=True)
            if routes_of(pattern) - {*railway.whole}:
                yield day.priced(pattern, _PHASING_TRIES)


def _cycles(railway: Railway, calls: Collection[int]) -> Iterator[Cycle]:
    whole = railway.whole
    pairs: list[tuple[Route, Route]] = [
        (express, route)
        for route in whole
        if (express := express_of(railway.scenario, route, calls)) != route
    ]
    for express, route in pairs:
        at = whole.index(route)
        yield (*whole[:at], express, *whole[at:])
        if len(whole) == 1:
            yield express, express, route
    if len(pairs) == len(whole) == 2:
        yield *pairs[0], *pairs[1]


def _busiest(railway: Railway) -> list[list[int]]:
    """One choice is cut where the stations' traffic falls most steeply."""
    shape, everyone = railway.scenario.shape, arrivals_of(railway.scenario).totals[:, -1].ravel()
    traffic = sum(np.bincount(k.ravel(), everyone, shape.stations) for k in pair_stations(shape))
    ends = {k for route in railway.whole for k in route}
    ranked = [k for k in np.argsort(-traffic, kind="stable").tolist() if k not in ends]
    falls = np.diff(np.log(np.take(traffic, ranked) + 1))
    counts = {round(share * len(ranked)) for share in _SHARES_CALLED}
    counts |= {int(falls.argmin()) + 1} if len(falls) else set()
    return [[*ends, *ranked[:count]] for count in sorted(counts)]
