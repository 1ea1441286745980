"""Starts in which some trains pass stations."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from engine.search.operation.railway import Railway
from engine.search.routes import Route, express_of, is_express
from engine.search.service.building.pricing import PricedPattern
from engine.search.service.cycle import Cycle, usable_units
from engine.search.service.pattern import continued, routes_of
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.short_routes import expected_cost

_SHARES_CALLED = (0.15, 0.3, 0.5, 0.7, 0.85, 0.93)  # Of the stations between the terminals.
_CYCLE_STRETCH = 1.05  # How much longer than the quickest a unit's cycle is taken to be.
_CHOICES_PURSUED = 2


def express_starts(
    day: FluidDay, calls: Collection[int], best: PricedPattern
) -> Iterator[PricedPattern]:
    """Plans with expresses at the `calls` given, or else at several choices. `best` has none."""
    railway, expected = day.railway, dict[tuple[Cycle, ...], float]()
    for stations in [calls] if calls else _choices_of_calls(railway):
        if cycles := tuple(_cycles(railway, stations)):
            for priced in (*_in_dense_bands(day, best, cycles[0]), *_by_demand(day, cycles[:1])):
                expected[cycles] = min(
                    expected.get(cycles, np.inf), expected_cost(railway, priced.day)
                )
                yield priced
    for cycles in sorted(expected, key=expected.__getitem__)[:_CHOICES_PURSUED]:
        # The fluid model is too rough on expresses to be left to choose the hours alone.
        yield from _by_demand(day, (railway.whole, *cycles))
        for cycle in cycles[1:]:
            yield from _by_demand(day, [cycle])


def _by_demand(day: FluidDay, cycles: Sequence[Cycle]) -> Iterator[PricedPattern]:
    units = max(1.0, usable_units(day.railway)) / _CYCLE_STRETCH
    pattern = day.by_demand(cycles, units=units, alike=True)
    if any(map(is_express, routes_of(pattern))):
        yield day.priced(pattern, 0)


def _in_dense_bands(day: FluidDay, best: PricedPattern, cycle: Cycle) -> Iterator[PricedPattern]:
    """The same departures, with the cycle wherever its locals then keep the longest headway."""
    if not (needs := day.needs(cycle)):
        return
    up, down = (
        tuple(
            band._replace(cycle=cycle) if band.cycle == day.railway.whole and fits else band
            for band in bands
            for during in [(band.start <= need.times) & (need.times < band.end)]
            for fits in [band.headway < need.longest[during].min(initial=np.inf)]
        )
        for bands, need in zip(best.pattern, needs, strict=True)
    )
    if (up, down) != best.pattern:
        yield day.pricer.price((continued(up), continued(down)))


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


def _choices_of_calls(railway: Railway) -> list[list[int]]:
    """The stations with most passengers of their own for each who rides through.

    One choice is cut where their own passengers fall most steeply.
    """
    own, through = np.ones((2, len(railway.places)))
    for line in railway.directions:
        stations = np.append(line.stops["station"], line.stops["station"][1:])
        for position, (row, furthest) in enumerate(line.stops[["row", "furthest"]].tolist()):
            ahead, people = (
                stations[position + 1 : furthest + 1],
                line.totals[-1, row + position + 1 : row + furthest + 1],
            )
            own[stations[position]] += people.sum()
            own[ahead] += people
            through[ahead] += people.sum() - np.cumsum(people)
    ends, worth = (
        {k for route in railway.whole for k in route},
        np.log(own / np.maximum(through, 1)),
    )
    ranked = [k for k in np.argsort(-worth, kind="stable").tolist() if k not in ends]
    falls = np.diff(np.log(own[ranked]))
    counts = {min(round(share * len(ranked)), len(ranked) - 1) for share in _SHARES_CALLED}
    counts |= {int(falls.argmin()) + 1} if len(falls) else set()
    return [[*ends, *ranked[:count]] for count in sorted(counts)]
