"""A service plan as the builder and the search hold it: each direction's bands in order."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.network.track import DOWN, UP
from engine.search.routes import Route, full_route

LONGEST_CYCLE = 4  # That a search proposes: passengers could not learn a longer one.


class OneWayBand(NamedTuple):
    start: int
    end: int
    headway: int
    cycle: tuple[Route, ...]
    locked: bool = False
    # Where the other direction follows this one: how long its trains wait beyond their turn.
    layover: int = 0


Bands = tuple[OneWayBand, ...]
Pattern = tuple[Bands, Bands]


def pattern_of(scenario: Scenario, plan: ServicePlan) -> Pattern:
    """The plan must have no problems."""
    up, down = (
        tuple(_one_way(scenario, band) for band in bands_running(plan, direction))
        for direction in DIRECTIONS
    )
    return up, down


def bands_running(plan: ServicePlan, direction: str) -> list[Band]:
    """In order of time, as a pattern holds them."""
    return sorted((band for band in plan.bands if band.runs(direction)), key=lambda b: b.start)


def plan_of(scenario: Scenario, pattern: Pattern) -> ServicePlan:
    """A band that is the same both ways stands once."""
    ways = [{band._replace(layover=0) for band in bands} for bands in pattern]
    bands = []
    for band in sorted(ways[UP] | ways[DOWN]):
        held = [name for name, way in zip(DIRECTIONS, ways, strict=True) if band in way]
        cycle = () if band.cycle == (full_route(scenario),) else band.cycle
        routes = tuple((scenario.names[low], scenario.names[high]) for low, high in cycle)
        direction = held[0] if len(held) == 1 else "both"
        bands.append(Band(band.start, band.end, band.headway, routes, direction, band.locked))
    return ServicePlan(
        tuple(sorted(bands, key=lambda band: (band.direction == "down", band.start)))
    )


def is_in_order(pattern: Pattern) -> bool:
    """Whether each direction has bands, one after another and all within the clock's range."""
    edges = [
        [time for band in bands for time in (band.start, band.end - 1, band.end)]
        for bands in pattern
    ]
    return all(
        times and times == sorted(times) and 0 <= times[0] <= times[-1] <= LATEST_TIME
        for times in edges
    )


def routes_of(pattern: Pattern) -> set[Route]:
    return {route for bands in pattern for band in bands for route in band.cycle}


def shared_stretch(routes: Iterable[Route]) -> Route:
    lows, highs = zip(*routes, strict=True)
    return max(lows), min(highs)


def references(pattern: Pattern, stations: int) -> tuple[int, int]:
    """By direction, the position at which the bands' times hold."""
    low, high = shared_stretch({(0, stations - 1), *routes_of(pattern)})
    return low, stations - 1 - high


def in_positions(route: Route, direction: int, stations: int) -> tuple[int, int]:
    low, high = route
    return (low, high) if direction == UP else (stations - 1 - high, stations - 1 - low)


def tracks_needed(cycle: Sequence[Route], headway: int, station: int, turn_s: float) -> int:
    """The most of a band's trains that reach a station while the first is still turning there."""
    within = math.ceil(turn_s / headway)
    ends_there = [station in route for route in cycle] * (within // len(cycle) + 2)
    return max(sum(ends_there[first : first + within]) for first in range(len(cycle)))


def slot_times(bands: Bands, i: int, last_slot: int | None) -> range:
    """When band i's trains run, given the last of those before it.

    The gap at a join lies between the two headways. For that, a band goes without its last train
    or, where that would leave too long a gap, the next one starts a little late.
    """
    band, first = bands[i], bands[i].start
    if last_slot is not None:
        first = max(first, last_slot + min(bands[i - 1].headway, band.headway))
    times = range(first, band.end, band.headway)
    if len(times) > 1 and i + 1 < len(bands):
        following = bands[i + 1]
        too_close = following.start - times[-1] < band.headway
        if too_close and following.start - times[-2] <= following.headway:
            return times[:-1]
    return times


def all_slot_times(bands: Bands) -> list[range]:
    """By band, as far as that can be told without running them."""
    slots, last_slot = [], None
    for i in range(len(bands)):
        slots.append(times := slot_times(bands, i, last_slot))
        last_slot = times[-1] if times else last_slot
    return slots


def slot_count(bands: Bands) -> int:
    return sum(map(len, all_slot_times(bands)))


def ending_at(bands: Bands, time: int) -> Bands:
    """With the last band shifted, and its join, so that the day's last train runs at `time`."""
    *earlier, last = [band for band in bands if band.start <= time] or bands[:1]
    start = time - max(0, round((time - last.start) / last.headway)) * last.headway
    if earlier and (times := all_slot_times((*earlier,))[-1]):
        # The nearest start that is not too close behind the band before.
        least = min(earlier[-1].headway, last.headway)
        kept = [slot for slot in times if slot + least <= start] or [times[0]]
        while start - kept[-1] >= least + last.headway:
            start -= last.headway
        earlier[-1] = earlier[-1]._replace(
            end=min(max(start, kept[-1] + 1), kept[-1] + earlier[-1].headway)
        )
        start = max(start, earlier[-1].end)
    return (*earlier, last._replace(start=max(0, start), end=max(time, start) + last.headway))


def with_way(pattern: Pattern, direction: int, bands: Iterable[OneWayBand]) -> Pattern:
    return (tuple(bands), pattern[DOWN]) if direction == UP else (pattern[UP], tuple(bands))


def overlaid(bands: Bands, on_top: Bands) -> Bands:
    """`bands` cut back to make room for those `on_top`."""
    for top in on_top:
        before = [b._replace(end=min(b.end, top.start)) for b in bands if b.start < top.start]
        after = [b._replace(start=max(b.start, top.end)) for b in bands if b.end > top.end]
        bands = (*before, top, *after)
    return bands


def cycle_of(scenario: Scenario, band: Band) -> tuple[Route, ...]:
    ends = [sorted(scenario.index[name] for name in route) for route in band.routes]
    return tuple((low, high) for low, high in ends) or (full_route(scenario),)


def _one_way(scenario: Scenario, band: Band) -> OneWayBand:
    return OneWayBand(band.start, band.end, band.headway_s, cycle_of(scenario, band), band.locked)
