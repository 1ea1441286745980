"""Making a service plan that the search has found read well, where its day stays as good."""

import math
from collections.abc import Iterator
from itertools import pairwise

from engine.model.shape import DOWN, UP
from engine.search.service.day_ends import without_slots_left_out
from engine.search.service.pattern import Bands, OneWayBand, all_slot_times, with_way
from engine.search.service.pricing import PatternPricer, PricedPattern


def tidied(pricer: PatternPricer, found: PricedPattern) -> PricedPattern:
    for direction in (UP, DOWN):
        for tidier in (_without_idle_bands, _within_the_day, _without_holes):
            for bands in tidier(found, direction):
                trial = pricer.price(with_way(found.pattern, direction, bands))
                cost, best = trial.day.cost, found.day.cost
                if not trial.day.violation and (cost <= best or math.isclose(cost, best)):
                    found = trial
    return found


def _without_idle_bands(found: PricedPattern, direction: int) -> Iterator[Bands]:
    bands = zip(found.pattern[direction], found.ways[direction].own_trains, strict=True)
    if in_use := tuple(band for band, trains in bands if band.locked or trains):
        yield in_use


def _within_the_day(found: PricedPattern, direction: int) -> Iterator[Bands]:
    bands = found.pattern[direction]
    if not (bands[0].locked or bands[-1].locked):
        yield without_slots_left_out(found, direction)


def _without_holes(found: PricedPattern, direction: int) -> Iterator[Bands]:
    """Each band lasts until the next one starts, where that adds no train."""
    bands = list(found.pattern[direction])
    for i, (band, following) in enumerate(pairwise(found.pattern[direction])):
        longer = band._replace(end=following.start)
        if longer != band and not band.locked and _same_slots(bands, i, longer):
            bands[i] = longer
    yield tuple(bands)


def _same_slots(bands: list[OneWayBand], i: int, other: OneWayBand) -> bool:
    return all_slot_times((*bands,)) == all_slot_times((*bands[:i], other, *bands[i + 1 :]))
