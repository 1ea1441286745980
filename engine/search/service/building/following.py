"""Making one direction's bands follow the other's, where trains must turn straight back."""

import math
from collections.abc import Sequence

from engine.model.shape import DOWN, UP
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.building.pricing import PatternPricer
from engine.search.service.pattern import OneWayBand, Pattern, with_way


def leading_direction(railway: Railway) -> int | None:
    """The direction that runs to a terminal without a depot, if there is one."""
    has_depot = railway.places["is_depot"]
    return next(
        (way for way in (UP, DOWN) if not all(has_depot[r[way - 1]] for r in railway.whole)), None
    )


def lag_of(
    railway: Railway, cycle: Sequence[Route], leading: int, references: tuple[int, int]
) -> tuple[float, float]:
    """The least times from a slot out to the slot back: running, and turning.

    Of several routes, it is the slowest of those that cannot get a train from a depot.
    """
    lags = []
    for route in cycle:
        out, back = (railway.stops[way] for way in (leading, 1 - leading))
        end, start = railway.path(route, leading)[-1], railway.path(route, 1 - leading)[0]
        running = out["offset"][end] - out["dwell"][end] - out["offset"][references[leading]]
        running += back["offset"][references[1 - leading]] - back["offset"][start]
        place = railway.places[out["station"][end]]
        must_turn = not place["is_depot"] and route in railway.whole
        lags.append((must_turn, running + place["quickest_return"], place["quickest_return"]))
    _, lag, turning = max(lags)
    return float(lag - turning), float(turning)


def followed(pricer: PatternPricer, pattern: Pattern, leading: int, step: int) -> Pattern:
    """The pattern with a trip back for each slot of the `leading` direction, to the `step`."""
    pattern, railway = with_way(pattern, 1 - leading, ()), pricer.railway
    timed, references = pricer.timed_traffic(pattern, leading), pricer.references(pattern)
    rows: list[list[int]] = [[] for _ in range(len(pattern[leading]) + 1)]
    left_out = [0] * len(rows)
    for row, (i, runs) in enumerate(zip(timed.band_of.tolist(), timed.runs.tolist(), strict=True)):
        rows[i] += [row] * runs
        left_out[i] += not rows[i]
    trains, offsets = timed.traffic.trains, railway.stops["offset"][leading]
    least = offsets - railway.stops["dwell"][leading] - offsets[references[leading]]
    longer = (trains["end"] - timed.nominal - least[trains["last"]]).tolist()
    nominal, bands = timed.nominal.tolist(), list[OneWayBand]()
    for band, own, skipped in zip(pattern[leading], rows, left_out, strict=False):
        if not own:
            continue
        # The first of them may run a little early, so it is the last that tell when they are due.
        lag = sum(lag_of(railway, band.cycle, leading, references)) + band.layover
        lag += max(longer[row] for row in own[-len(band.cycle) :])
        start = math.ceil((nominal[own[0]] + lag) / step) * step
        if bands:
            before = bands[-1]
            start = max(start, before.end - before.headway + min(before.headway, band.headway))
            bands[-1] = before._replace(end=min(before.end, start))
        # Slots before opening are left out, so the cycle may not be at its start.
        turn = skipped % len(band.cycle)
        end = start + nominal[own[-1]] - nominal[own[0]] + band.headway
        bands.append(OneWayBand(start, end, band.headway, band.cycle[turn:] + band.cycle[:turn]))
    return with_way(pattern, 1 - leading, bands)
