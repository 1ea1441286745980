"""Making one direction's bands follow the other's, where every train must turn straight back."""

import math

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.draft.line import Line
from engine.search.service.pattern import OneWayBand, Pattern, references, with_way
from engine.search.service.pricing import PatternPricer


def leading_direction(line: Line) -> int | None:
    """The direction that runs to a terminal without a depot, if there is one."""
    return next((way for way in (UP, DOWN) if not line.stops["is_depot"][way, -1]), None)


def followed(pricer: PatternPricer, pattern: Pattern, leading: int, step: int) -> Pattern:
    """With a trip back for each slot of the `leading` direction, on a grid of `step` seconds."""
    stops = pricer.line.stops
    back = references(with_way(pattern, 1 - leading, pattern[leading]), stops.shape[1])[1 - leading]
    pattern = with_way(pattern, 1 - leading, ())
    lag = stops["quickest_return"][leading, -1] + stops["offset"][1 - leading, back]
    bands: list[OneWayBand] = []
    for band, timed in zip(pattern[leading], pricer.timed_way(pattern, leading).bands, strict=True):
        if not timed or timed.slots["fixed"].all():
            continue
        own = np.flatnonzero(~timed.slots["fixed"])
        times = timed.slots["time"][own]
        # The first of them may run a little early, so it is the last that tells when they are due.
        due = timed.timed.arrivals[own[-1], -1] - (times[-1] - times[0])
        start = math.ceil((due + lag + band.layover) / step) * step
        if bands:
            before = bands[-1]
            start = max(start, before.end - before.headway + min(before.headway, band.headway))
            bands[-1] = before._replace(end=min(before.end, start))
        # Slots before opening are left out, so the cycle may not be at its start.
        turn = sum(time < times[0] for time in timed.left_out) % len(band.cycle)
        cycle = band.cycle[turn:] + band.cycle[:turn]
        end = start + int(times[-1] - times[0]) + band.headway
        bands.append(OneWayBand(start, end, band.headway, cycle))
    return with_way(pattern, 1 - leading, bands)
