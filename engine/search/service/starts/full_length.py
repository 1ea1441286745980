"""Starts in which every train runs the whole line."""

import math
from collections.abc import Iterator

import numpy as np

from engine.network.track import UP
from engine.search.service.cycle import quickest_cycle, shortest_spacing, usable_units
from engine.search.service.day_ends import span_of
from engine.search.service.pattern import OneWayBand
from engine.search.service.pricing import PricedPattern
from engine.search.service.starts.fluid_day import CELLS, FluidDay

_CYCLE_STRETCHES = (1.02, 1.07, 1.15)  # How much longer than the quickest a unit's cycle may be.
# Long stops, or trains from the depot, can keep trains so much further apart than the rules do.
_WIDER_SPACINGS = (1.15, 1.5)
_SPARE_UNITS = (0.3, 1, 2)
_PHASING_TRIES = 20
_FLEETS_TRIED = 4


def full_length_starts(day: FluidDay) -> Iterator[PricedPattern]:
    """The one that follows demand and, as far as that breaks rules, ever more cautious ones."""
    line, spacing = day.line, shortest_spacing(day.line)
    best = day.priced(day.by_demand(spacing), 0)
    yield best
    units = max(1.0, usable_units(line))
    if best.day.units > units or line.costs.unit or (best.day.violation and units < np.inf):
        yield from day.by_flow(CELLS, [day.full], _SPARE_UNITS)
    steady = [max(spacing, quickest_cycle(line) * one / units) for one in _CYCLE_STRETCHES]
    wider = dict.fromkeys([*steady, *(spacing * one for one in _WIDER_SPACINGS)])
    for shortest in wider if best.day.violation else ():
        yield day.priced(day.by_demand(shortest, alike=True), _PHASING_TRIES)
    yield day.priced(day.by_demand(steady[0], 0.0, alike=True), 0)
    if not line.stops["is_depot"][:, 0].any():
        yield from _at_one_headway(day)


def _at_one_headway(day: FluidDay) -> Iterator[PricedPattern]:
    """Where trains turn at both ends, a whole number of them can go round all day."""
    line, cycle = day.line, quickest_cycle(day.line)
    longest = min(float(need.longest.min()) for need in day.needs)
    first, last = span_of(line, UP, day.grid)
    most = min(usable_units(line), cycle // shortest_spacing(line))
    for stretch in _CYCLE_STRETCHES:
        fewest = math.ceil(cycle * stretch / longest)
        fleets = np.geomspace(fewest, max(fewest, most), _FLEETS_TRIED).astype(int)
        for units in np.unique(fleets).tolist():
            band = OneWayBand(first, last + 1, day.grid.up(cycle * stretch / units), (day.full,))
            yield day.priced(((band,), ()), 0)
