"""Service plans with short routes to start a search from.

Cutting one trip of a good plan seldom pays, least of all with a scarce fleet. What pays is a denser
service of which a share runs short, and no small move leads there.
"""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.draft.line import Line
from engine.search.routes import Route
from engine.search.service.cycle import shortest_spacing, usable_units
from engine.search.service.first_patterns import FirstPatterns
from engine.search.service.pattern import OneWayBand, Pattern, with_way
from engine.search.service.pricing import PricedPattern

_ROUTES_TRIED = 6
_RHYTHMS = ((False, True), (False, True, True), (False, False, True))  # Which trips run short.
_GENEROSITY = 1.5
_STRETCH = 1.08  # How much longer than the quickest a unit's cycle is, with crowds and layovers.


def with_short_routes(first: FirstPatterns, routes: Sequence[Route]) -> Iterator[PricedPattern]:
    line = first.pricer.line
    full = (0, line.stops.shape[1] - 1)
    for route, rhythm in product(_promising(line, set(routes) - {full}), _RHYTHMS):
        cycle = tuple(route if short else full for short in rhythm)
        round_trip = _STRETCH * sum(_round_trip(line, one) for one in cycle) / len(cycle)
        shortest = max(shortest_spacing(line), round_trip / max(1.0, usable_units(line)))
        pattern = first.pattern(shortest, _GENEROSITY, alike=shortest > shortest_spacing(line))
        yield first.within_the_day(_with_cycle(first, pattern, cycle))


def _with_cycle(first: FirstPatterns, pattern: Pattern, cycle: tuple[Route, ...]) -> Pattern:
    """In each band whose full trips still keep the longest headway."""
    line = first.pricer.line
    (low, high), periods = cycle[-1], line.periods
    between_full = cycle.count(cycle[-1]) + 1

    def cycled(band: OneWayBand, later: int) -> OneWayBand:
        met = (periods["end"] > band.start) & (
            periods["start"] < band.end + line.stops["offset"].max()
        )
        fits = band.headway * between_full <= periods["longest"][met].min(initial=np.inf)
        timed = band._replace(start=band.start + later, end=band.end + later)
        return timed._replace(cycle=cycle) if fits else timed

    for direction, position in ((UP, low), (DOWN, line.stops.shape[1] - 1 - high)):
        later = first.grid.up(line.stops["offset"][direction, position])
        pattern = with_way(pattern, direction, (cycled(band, later) for band in pattern[direction]))
    return pattern


def _round_trip(line: Line, route: Route) -> float:
    stops = line.stops[UP][list(route)]
    return float(2 * np.ptp(stops["offset"]) + stops["quickest_return"].sum())


def _promising(line: Line, routes: set[Route]) -> list[Route]:
    """Those that are short, and leave few passengers outside them."""
    count = line.stops.shape[1]
    origin, destination = np.triu_indices(count, 1)
    up, down = line.arrivals.totals[:, -1]
    offsets, everyone = line.stops["offset"][UP], max(up.sum() + down.sum(), 1e-9)

    def promise(route: Route) -> float:
        low, high = route
        inside = up[(low <= origin) & (destination <= high)].sum()
        inside += down[(count - 1 - high <= origin) & (destination <= count - 1 - low)].sum()
        return float(inside / everyone * (1 - (offsets[high] - offsets[low]) / offsets[-1]))

    return sorted(sorted(routes), key=promise, reverse=True)[:_ROUTES_TRIED]
