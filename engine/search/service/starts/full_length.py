"""Starts in which every train runs from terminal to terminal, or right round a ring."""

import math
from collections.abc import Iterator

import numpy as np

from engine.model.shape import UP
from engine.search.service.building.day_ends import span_of
from engine.search.service.building.pricing import PricedPattern
from engine.search.service.cycle import LONGEST_CYCLE, cycles_of, quickest_cycle, usable_units
from engine.search.service.pattern import OneWayBand
from engine.search.service.starts.fluid_day import FluidDay

CYCLE_STRETCHES = (1.02, 1.07, 1.15)  # How much longer than the quickest a unit's cycle may be.
LAP_STRETCHES = (1, 1.005, 1.01, 1.02, 1.04, 1.07, 1.1, 1.15)
# Long stops, or trains from the depot, can keep trains so much further apart than the rules do.
_WIDER_SPACINGS = (1.15, 1.5)
_PHASING_TRIES = 20
_FLEETS_TRIED = 4


def full_length_starts(day: FluidDay) -> Iterator[PricedPattern]:
    """The one that follows demand and, as far as that breaks rules, ever more cautious ones."""
    railway = day.railway
    best = day.priced(day.by_demand(), 0)
    yield best
    units = max(1.0, usable_units(railway))
    for stretch in LAP_STRETCHES if railway.is_ring else ():
        yield day.priced(day.by_demand(lap_stretch=stretch), 0)
        if best.day.units > units:
            yield day.priced(day.by_demand(lap_stretch=stretch, units=units / stretch), 0)
    if 1 < len(railway.whole) < LONGEST_CYCLE:  # The branches' shares may differ, band by band.
        cycles = list(cycles_of(railway.whole))
        for alike in (True, False):
            pattern = day.by_demand(cycles, units=units / CYCLE_STRETCHES[1], alike=alike)
            yield day.priced(pattern, _PHASING_TRIES)
    scarce = best.day.units > units or railway.costs.unit or (best.day.violation and units < np.inf)
    if scarce and day.line:
        yield from day.by_flow()
    steady = [max(day.spacing, quickest_cycle(railway) * one / units) for one in CYCLE_STRETCHES]
    wider = dict.fromkeys([*steady, *(day.spacing * one for one in _WIDER_SPACINGS)])
    for shortest in wider if best.day.violation else ():
        yield day.priced(day.by_demand(shortest=shortest, alike=True), _PHASING_TRIES)
    yield day.priced(day.by_demand(shortest=steady[0], passenger_weight=0.0, alike=True), 0)
    if railway.is_ring or not railway.places["is_depot"][np.ravel(railway.whole)].any():
        yield from _at_one_headway(day)


def _at_one_headway(day: FluidDay) -> Iterator[PricedPattern]:
    """Plans in which a whole number of trains go round all day, for want of a terminal's depot."""
    railway = day.railway
    cycle = quickest_cycle(railway) / (1 + railway.is_ring)
    longest = min(float(need.longest.min()) for need in day.needs(railway.whole))
    first, last = span_of(railway, UP, day.granularity)
    most = min(usable_units(railway) / (1 + railway.is_ring), cycle // day.spacing)
    for stretch in CYCLE_STRETCHES:
        fewest = math.ceil(cycle * stretch / longest)
        fleets = np.geomspace(fewest, max(fewest, most), _FLEETS_TRIED).astype(int)
        for units in np.unique(fleets).tolist():
            band = OneWayBand(
                first, last + 1, day.granularity.round_up(cycle * stretch / units), railway.whole
            )
            yield day.priced(((band,), (band,) * railway.is_ring), 0)
