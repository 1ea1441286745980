"""Making a service plan that the search has found read well, where its day stays as good."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

from engine.model.shape import DOWN, UP
from engine.search.service.building.day_ends import without_slots_left_out
from engine.search.service.building.phasing import arranged
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.pattern import Bands, OneWayBand, Pattern, all_slot_times, with_way


def tidied(pricer: PatternPricer, found: PricedPattern) -> Pattern:
    for direction, tidier in product((UP, DOWN), _TIDIERS):
        for bands in tidier(found, direction):
            trial = pricer.price(with_way(found.pattern, direction, bands))
            cost, best = trial.day.cost, found.day.cost
            if not trial.day.violation and (cost <= best or math.isclose(cost, best)):
                found = trial
    up, down = (_in_one_order(bands) for bands in found.pattern)
    return (up, down) if arranged(pricer, (up, down)).pattern == found.pattern else found.pattern


def _in_one_order(bands: Bands) -> Bands:
    """A cycle that only takes up the one before is written like it. The builder does the rest."""
    written = list(bands[:1])
    for band, before in zip(bands[1:], bands, strict=False):
        alike = sorted(band.cycle) == sorted(before.cycle) and not band.locked
        written.append(band._replace(cycle=written[-1].cycle) if alike else band)
    return tuple(written)


def _without_idle_bands(found: PricedPattern, direction: int) -> Iterator[Bands]:
    bands = zip(found.pattern[direction], found.ways[direction].own_trains, strict=True)
    if in_use := tuple(band for band, trains in bands if band.locked or trains):
        yield in_use


def _within_the_day(found: PricedPattern, direction: int) -> Iterator[Bands]:
    bands = found.pattern[direction]
    if not (bands[0].locked or bands[-1].locked):
        yield without_slots_left_out(found, direction)


def _without_holes(found: PricedPattern, direction: int) -> Iterator[Bands]:
    """The bands with each lasting until the next one starts, where that adds no train."""
    bands = list(found.pattern[direction])
    for i, (band, following) in enumerate(pairwise(found.pattern[direction])):
        longer = band._replace(end=following.start)
        if longer != band and not band.locked and _same_slots(bands, i, longer):
            bands[i] = longer
    yield tuple(bands)


def _same_slots(bands: list[OneWayBand], i: int, other: OneWayBand) -> bool:
    return all_slot_times((*bands,)) == all_slot_times((*bands[:i], other, *bands[i + 1 :]))


_TIDIERS = (_without_idle_bands, _within_the_day, _without_holes)
