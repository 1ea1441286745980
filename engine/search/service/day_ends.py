"""Fitting a service plan's first and last trains into the service day."""

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.draft.line import Line
from engine.search.service.fluid.banding import Grid
from engine.search.service.following import followed, leading_direction
from engine.search.service.pattern import (
    Bands,
    Pattern,
    all_slot_times,
    ending_at,
    references,
    with_way,
)
from engine.search.service.pricing import PatternPricer, PricedPattern

_MOST_TRIMS = 6
_IN_HAND_S = 5


def span_of(line: Line, direction: int, grid: Grid) -> tuple[int, int]:
    """The first and last nominal departure, allowing for the way from a depot and back."""
    limits = line.limits
    first, last = limits.opens, limits.closes - line.stops["offset"][direction, -1]
    if not limits.outside_day:
        first += grid.up(_way_to_depot(line, direction))
        last -= grid.up(_way_to_depot(line, 1 - direction))
    elif direction == leading_direction(line):
        # The trains for the far terminal's first ones can carry passengers on their way there.
        promises, far_end = line.promises, line.stops[direction, -1]
        from_there = (promises["direction"] != direction) & (promises["position"] == 0)
        due = promises["first"][from_there].min(initial=np.inf)
        first = max(0, min(first, due - far_end["offset"] - far_end["quickest_return"]))
    return grid.down(first) if first < limits.opens else int(first), int(max(first, last))


def within_the_day(pricer: PatternPricer, pattern: Pattern, grid: Grid) -> PricedPattern:
    """With last trains that get home just in time, and as many trips each way."""
    leading = leading_direction(pricer.line)
    for direction in (UP, DOWN) if leading is None else (leading,):
        for fitted in (_from_opening, _to_the_last_minute):
            pattern = with_way(pattern, direction, fitted(pricer, pattern, direction, grid))
    for _ in range(_MOST_TRIMS + 1):
        if leading is None:
            pattern = _balanced(priced := pricer.price(pattern))
        else:
            priced = pricer.price(followed(pricer, pattern, leading, grid.step))
            pattern = _home_by_closing(pricer.line, priced, leading, grid)
        if pattern == priced.pattern:
            break
    return priced


def without_slots_left_out(priced: PricedPattern, direction: int) -> Bands:
    """A direction's bands, from the first of their trains that runs to the last."""
    timed = [band for band in priced.ways[direction].bands if band]
    times = [t - b.shift for b in timed for t in b.slots["time"][~b.slots["fixed"]].tolist()]
    if not times:
        return priced.pattern[direction]
    bands = [b for b in priced.pattern[direction] if b.start <= times[-1] and b.end > times[0]]
    if not bands:
        return priced.pattern[direction]
    first, cycle_s = bands[0], bands[0].headway * len(bands[0].cycle)
    skipped = max(0, times[0] - first.start) // cycle_s
    bands[0] = first._replace(start=first.start + skipped * cycle_s)
    return (*bands[:-1], bands[-1]._replace(end=min(bands[-1].end, times[-1] + bands[-1].headway)))


def _way_to_depot(line: Line, direction: int) -> float:
    """The turn where a direction starts, and the run from there to the nearest depot."""
    stops = line.stops[direction]
    ends = line.ends if direction == UP else len(stops) - 1 - line.ends
    nearest = min((p for p in ends if stops["is_depot"][p]), default=0)
    return float(stops["offset"][nearest] + stops["quickest_return"][0] * (nearest > 0))


def _from_opening(pricer: PatternPricer, pattern: Pattern, direction: int, grid: Grid) -> Bands:
    """Where bands are timed along the line, the first train has to get there after opening."""
    first, *later = pattern[direction]
    timed = pricer.timed_way(pattern, direction).bands[0]
    reference = references(pattern, pricer.line.stops.shape[1])[direction]
    if not (timed and reference):
        return pattern[direction]
    start = grid.up(span_of(pricer.line, direction, grid)[0] + timed.offsets[reference])
    if start >= first.end:
        return tuple(later) or (first,)
    return (first._replace(start=max(first.start, start)), *later)


def _to_the_last_minute(
    pricer: PatternPricer, pattern: Pattern, direction: int, grid: Grid
) -> Bands:
    """Only running the last band tells how much longer its passengers make a trip."""
    least = pricer.line.stops["offset"][direction]
    timed = [band for band in pricer.timed_way(pattern, direction).bands if band]
    if not timed:
        return pattern[direction]
    offsets, reference = timed[-1].offsets, references(pattern, len(least))[direction]
    arrival = span_of(pricer.line, direction, grid)[1] + least[-1] - _IN_HAND_S
    return ending_at(pattern[direction], grid.down(arrival - offsets[-1] + offsets[reference]))


def _balanced(priced: PricedPattern) -> Pattern:
    """The busier direction goes without its first trains, which fewest would miss."""
    pattern, counts = priced.pattern, [len(way.band_of) for way in priced.ways]
    direction = int(np.argmax(counts))
    slots = [time for times in all_slot_times(pattern[direction]) for time in times]
    surplus = counts[direction] - counts[1 - direction]
    if not 0 < surplus < len(slots):
        return pattern
    later = (band._replace(start=max(band.start, slots[surplus])) for band in pattern[direction])
    return with_way(pattern, direction, (band for band in later if band.start < band.end))


def _home_by_closing(line: Line, priced: PricedPattern, leading: int, grid: Grid) -> Pattern:
    pattern = priced.pattern
    late = max(trips["end"].max(initial=0) for trips in priced.day.lists) - line.limits.closes
    slots = [time for times in all_slot_times(pattern[leading]) for time in times]
    if line.limits.outside_day or late <= 0 or len(slots) < 2:
        return pattern
    last = max(slots[-1] - grid.up(min(late, slots[-1] - slots[-2])), slots[0])
    return with_way(pattern, leading, ending_at(pattern[leading], last))
