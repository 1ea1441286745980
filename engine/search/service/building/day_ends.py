"""Fitting a service plan's first and last trains into the service day."""

import numpy as np

from engine.model.shape import DOWN, UP
from engine.search.draft.draft import NONE
from engine.search.operation.railway import Railway
from engine.search.service.building.following import followed, lag_of, leading_direction
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.fluid.banding import Granularity
from engine.search.service.pattern import (
    Bands,
    Pattern,
    all_slot_times,
    ending_at,
    with_way,
)

_MOST_TRIMS = 6
_IN_HAND_S = 5


def span_of(railway: Railway, direction: int, granularity: Granularity) -> tuple[int, int]:
    """The first and last time at the trunk's first station, with the way from a depot and back."""
    limits, offsets = railway.limits, railway.stops["offset"][direction]
    first, last = limits.opens - offsets.min(), limits.closes - offsets.max()
    if not limits.outside_day:
        first += granularity.round_up(_way_to_depot(railway, direction))
        last -= granularity.round_up(_way_to_depot(railway, 1 - direction))
    elif direction == leading_direction(railway):
        # The trains for the far terminals' first ones can carry passengers on their way there.
        back = railway.directions[1 - direction]
        from_there = back.promises[back.stops["tracks"][back.promises["position"]] == 0]
        due = from_there["first"] - back.stops["offset"][from_there["position"]]
        at = railway.references(railway.whole) or (0, 0)
        lag = sum(lag_of(railway, railway.whole, direction, at))
        first = max(0, min(first, due.min(initial=np.inf) - lag))
    first = granularity.round_down(first) if first < limits.opens else first
    first = granularity.round_up(first) if offsets.min() < 0 else first
    return int(first), int(max(first, last))


def within_the_day(
    pricer: PatternPricer, pattern: Pattern, granularity: Granularity
) -> PricedPattern:
    """The pattern with last trains that get home just in time, and as many trips each way."""
    leading = leading_direction(pricer.railway)
    for direction in (UP, DOWN) if leading is None else (leading,):
        for fitted in (_from_opening, _to_the_last_minute):
            pattern = with_way(pattern, direction, fitted(pricer, pattern, direction, granularity))
    for _ in range(_MOST_TRIMS + 1):
        if leading is None:
            priced = pricer.price(pattern)
            pattern = pattern if pricer.railway.is_ring else _balanced(priced)
        else:
            priced = pricer.price(followed(pricer, pattern, leading, granularity.step))
            pattern = _home_by_closing(pricer.railway, priced, leading, granularity)
        if pattern == priced.pattern:
            break
    return priced


def without_slots_left_out(priced: PricedPattern, direction: int) -> Bands:
    """A direction's bands, from the first of their trains that runs to the last."""
    timed = priced.ways[direction]
    own = timed.runs & (timed.band_of != NONE)
    times = (timed.nominal[own] - np.take(timed.shifts, timed.band_of[own])).tolist()
    if not times:
        return priced.pattern[direction]
    bands = [b for b in priced.pattern[direction] if b.start <= times[-1] and b.end > times[0]]
    if not bands:
        return priced.pattern[direction]
    first, cycle_s = bands[0], bands[0].headway * len(bands[0].cycle)
    skipped = max(0, times[0] - first.start) // cycle_s
    bands[0] = first._replace(start=first.start + skipped * cycle_s)
    return (*bands[:-1], bands[-1]._replace(end=min(bands[-1].end, times[-1] + bands[-1].headway)))


def _way_to_depot(railway: Railway, direction: int) -> float:
    """On a plain line, the time to turn where a direction starts and run to the nearest depot."""
    stops = railway.stops[direction]
    places = railway.places[stops["station"]]
    nearest = int(places["is_depot"].argmax())
    return float(stops["offset"][nearest] + places["quickest_return"][0] * (nearest > 0))


def _from_opening(
    pricer: PatternPricer, pattern: Pattern, direction: int, granularity: Granularity
) -> Bands:
    """A direction's bands, starting when a train that leaves at opening is where they are timed."""
    (first, *later), timed = pattern[direction], pricer.timed_traffic(pattern, direction)
    reference, rows = pricer.references(pattern)[direction], timed.rows_of(0, left_out_too=True)
    if not (len(rows) and reference):
        return pattern[direction]
    least = pricer.railway.stops["offset"][direction]
    origins = [pricer.railway.path(route, direction)[0] for route in first.cycle][: len(rows)]
    takes = -timed.offsets_of(rows[: len(origins)])[np.arange(len(origins)), origins]
    longer = (takes - least[reference] + least[origins]).max()
    start = granularity.round_up(
        span_of(pricer.railway, direction, granularity)[0] + least[reference] + longer
    )
    if start >= first.end:
        return tuple(later) or (first,)
    return (first._replace(start=max(first.start, start)), *later)


def _to_the_last_minute(
    pricer: PatternPricer, pattern: Pattern, direction: int, granularity: Granularity
) -> Bands:
    """A direction's bands, with the last train as late as its passengers' stops allow."""
    timed = pricer.timed_traffic(pattern, direction)
    last = timed.band_of[timed.runs].max(initial=NONE)
    if last == NONE:
        return pattern[direction]
    rows = timed.rows_of(last)[-len(pattern[direction][last].cycle) :]
    takes = timed.offsets_of(rows)[np.arange(len(rows)), timed.traffic.trains["last"][rows]].max()
    least = pricer.railway.stops["offset"][direction].max()
    arrival = span_of(pricer.railway, direction, granularity)[1] + least - _IN_HAND_S
    return ending_at(pattern[direction], granularity.round_down(arrival - takes))


def _balanced(priced: PricedPattern) -> Pattern:
    """The busier direction goes without its first trains, which fewest would miss."""
    pattern, counts = priced.pattern, [int(way.runs.sum()) for way in priced.ways]
    direction = int(np.argmax(counts))
    slots = [time for times in all_slot_times(pattern[direction]) for time in times]
    surplus = counts[direction] - counts[1 - direction]
    if not 0 < surplus < len(slots):
        return pattern
    later = (band._replace(start=max(band.start, slots[surplus])) for band in pattern[direction])
    return with_way(pattern, direction, (band for band in later if band.start < band.end))


def _home_by_closing(
    railway: Railway, priced: PricedPattern, leading: int, granularity: Granularity
) -> Pattern:
    pattern = priced.pattern
    late = (
        priced.day.trains["end"].max(initial=0, where=priced.day.trains["runs"])
        - railway.limits.closes
    )
    slots = [time for times in all_slot_times(pattern[leading]) for time in times]
    if railway.limits.outside_day or late <= 0 or len(slots) < 2:
        return pattern
    last = max(slots[-1] - granularity.round_up(min(late, slots[-1] - slots[-2])), slots[0])
    return with_way(pattern, leading, ending_at(pattern[leading], last))
