"""Timing the two directions against each other, so that trains find a track and a trip back."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

from engine.model.shape import DOWN, UP
from engine.search.service.annealing.moves import edges_moved
from engine.search.service.building.following import followed, lag_of, leading_direction
from engine.search.service.building.pricing import PatternPricer, PricedPattern, best_of
from engine.search.service.pattern import Bands, OneWayBand, Pattern, continued, with_way

# By how much of its headway a band's trains may be shifted, in each sweep.
_SHIFTS = ((0.0, 0.25, -0.25, 0.5, -0.5), (0.125, -0.125, 0.375, -0.375))
_STEPS_S, _LAYOVERS_S = (60, 15), (0, 60)  # Whole minutes are best, if they will do.
_TRIES_IN_STEP = 60


def phased(pricer: PatternPricer, priced: PricedPattern, most_tries: int = 150) -> PricedPattern:
    """The plan with bands shifted, or cycles turned, where that clears a conflict or empty runs.

    No headway changes, and no band moves by more than half of one.
    """
    tries, given = 0, priced.pattern
    for shifts, direction in product(_SHIFTS, (DOWN, UP)):
        for i in range(len(priced.pattern[direction])):
            bands = priced.pattern[direction]
            turns_short = (
                direction == DOWN and shifts is _SHIFTS[0] and len(set(bands[i].cycle)) > 1
            )
            for other in _variants(bands, i, given[direction][i].start, shifts):
                if tries == most_tries or not (priced.day.violation or turns_short):
                    break
                trial, tries = pricer.price(with_way(priced.pattern, direction, other)), tries + 1
                priced = trial if _is_better(trial, priced) else priced
    return priced


def arranged(pricer: PatternPricer, pattern: Pattern) -> PricedPattern:
    """The pattern as it stands, or with its routes kept in turn across joins, if that is better."""
    in_turn = continued(pattern[UP]), continued(pattern[DOWN])
    return best_of(map(pricer.price, dict.fromkeys([in_turn, pattern])))


def in_step(pricer: PatternPricer, pattern: Pattern) -> Pattern | None:
    """A like pattern that can run where a terminal has no depot, so that trains must turn back.

    This is a plan in which they do: each direction has the denser of the two's bands.
    """
    leading = leading_direction(pricer.railway)
    if leading is None:
        return None
    lag = sum(lag_of(pricer.railway, pricer.railway.whole, leading, pricer.references(pattern)))
    merged = _densest(pattern[leading], pattern[1 - leading], 60 * math.ceil(lag / 60))
    for step, layover in product(_STEPS_S, _LAYOVERS_S):
        bands = (band._replace(layover=layover, locked=False) for band in merged)
        both = followed(pricer, with_way(pattern, leading, bands), leading, step)
        if not (priced := phased(pricer, pricer.price(both), _TRIES_IN_STEP)).day.violation:
            return priced.pattern
    return None


def _variants(bands: Bands, i: int, start: int, shifts: tuple[float, ...]) -> Iterator[Bands]:
    band = bands[i]
    step = math.gcd(band.headway, 60)
    for turn, share in product(range(len(band.cycle)), shifts):
        turned = (
            *bands[:i],
            band._replace(cycle=band.cycle[turn:] + band.cycle[:turn]),
            *bands[i + 1 :],
        )
        moved = edges_moved(
            turned, [i], start - band.start + int(share * band.headway / step) * step
        )
        if len(moved) == len(bands) and moved != bands:
            yield from dict.fromkeys([moved, (*moved[:i], *continued(moved[i:]))])
    if i == len(bands) - 1 and band.end - band.start > band.headway:
        yield (*bands[:i], band._replace(end=band.end - band.headway))


def _is_better(trial: PricedPattern, best: PricedPattern) -> bool:
    if trial.day.violation != best.day.violation:
        return trial.day.violation < best.day.violation
    return trial.empty_running_s < best.empty_running_s and trial.day.cost < best.day.cost


def _densest(out: Bands, back: Bands, lag: int) -> list[OneWayBand]:
    """The denser band at each time, on the clock of those `out`, whose trains come `back` later."""
    both = [*out, *(b._replace(start=b.start - lag, end=b.end - lag) for b in back)]
    edges = sorted({max(time, out[0].start) for band in both for time in band[:2]})
    merged: list[OneWayBand] = []
    for start, end in pairwise(edges):
        if here := [band for band in both if band.start <= start < band.end]:
            band = min(here, key=lambda one: one.headway)
            alike = merged and (merged[-1].end, *merged[-1][2:4]) == (
                start,
                band.headway,
                band.cycle,
            )
            merged.append(band._replace(start=merged.pop().start if alike else start, end=end))
    return merged
