"""A service plan as the builder and the search hold it: each direction's bands in order."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan, cycle_of
from engine.model.shape import DOWN, UP
from engine.search.routes import Route, numbered, through_routes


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
    """A direction's bands in order of time, as a pattern holds them."""
    return sorted((band for band in plan.bands if band.runs(direction)), key=lambda b: b.start)


def plan_of(scenario: Scenario, pattern: Pattern) -> ServicePlan:
    """A band that is the same both ways stands once."""
    ways = [{band._replace(layover=0) for band in bands} for bands in pattern]
    bands = []
    for band in sorted(ways[UP] | ways[DOWN]):
        held = [name for name, way in zip(DIRECTIONS, ways, strict=True) if band in way]
        cycle = () if band.cycle == through_routes(scenario) else band.cycle
        routes = tuple(tuple(scenario.names[k] for k in route) for route in cycle)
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


def slot_times(bands: Bands, i: int, last_slot: int | None, shift: int = 0) -> range:
    """When band i's trains run, given the last of those before it, and a `shift` of its own.

    The gap at a join lies between the two headways. For that, a band goes without its last train
    or, where that would leave too long a gap, the next one starts a little late.
    """
    band, first = bands[i], bands[i].start
    if last_slot is not None:
        first = max(first, last_slot + min(bands[i - 1].headway, band.headway))
    times = range(first + shift, band.end + shift * (i + 1 == len(bands)), band.headway)
    if len(times) > 1 and i + 1 < len(bands):
        following = bands[i + 1]
        too_close = following.start - times[-1] < band.headway
        if too_close and following.start - times[-2] <= following.headway:
            return times[:-1]
    return times


@lru_cache(maxsize=256)
def all_slot_times(bands: Bands, shifts: tuple[int, ...] = ()) -> tuple[range, ...]:
    """Each band's slots. Only running them tells the `shifts` that their joins need."""
    slots, last_slot = [], None
    for i in range(len(bands)):
        slots.append(times := slot_times(bands, i, last_slot, shifts[i] if shifts else 0))
        last_slot = times[-1] if times else last_slot
    return tuple(slots)


def slot_count(bands: Bands) -> int:
    return sum(map(len, all_slot_times(bands)))


def ending_at(bands: Bands, time: int) -> Bands:
    """The bands with the last one shifted, and its join, so that the last train runs at `time`."""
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


def starting_after(bands: Bands, time: int) -> Bands:
    """The bands from the first of their cycles that starts at `time` or later."""
    later = (
        band._replace(start=max(band.start, time + (band.start - time) % cycle_s))
        for band in bands
        for cycle_s in [band.headway * len(band.cycle)]
    )
    return tuple(band for band in later if band.start < band.end)


def continued(bands: Bands) -> Bands:
    """The bands, each taking up the cycle of the one before, if it has the same routes."""
    if all(len(band.cycle) == 1 for band in bands):
        return bands
    result, due = [], tuple[Route, ...]()
    for band, times in zip(bands, all_slot_times(bands), strict=True):
        turns = (band.cycle[i:] + band.cycle[:i] for i in range(len(band.cycle)))
        result.append(band._replace(cycle=due) if due in turns and not band.locked else band)
        cycle = result[-1].cycle
        due = cycle[len(times) % len(cycle) :] + cycle[: len(times) % len(cycle)]
    return tuple(result)


def moved_by(bands: Bands, seconds: int) -> Bands:
    moved = (b._replace(start=max(0, b.start + seconds), end=b.end + seconds) for b in bands)
    return tuple(band for band in moved if band.start < band.end)


def with_way(pattern: Pattern, direction: int, bands: Iterable[OneWayBand]) -> Pattern:
    return (tuple(bands), pattern[DOWN]) if direction == UP else (pattern[UP], tuple(bands))


def merged(before: Pattern, one: Pattern, other: Pattern) -> Pattern | None:
    """The pattern with the changes of both, unless they have changed the same band."""
    ways = []
    for old, mine, theirs in zip(*(map(set, p) for p in (before, one, other)), strict=True):
        if old - mine - theirs:
            return None
        ways.append(tuple(sorted(mine & theirs | (mine | theirs) - old)))
    return (ways[UP], ways[DOWN]) if is_in_order((ways[UP], ways[DOWN])) else None


def overlaid(bands: Bands, on_top: Bands) -> Bands:
    """`bands` cut back to make room for those `on_top`."""
    for top in on_top:
        before = [b._replace(end=min(b.end, top.start)) for b in bands if b.start < top.start]
        after = [b._replace(start=max(b.start, top.end)) for b in bands if b.end > top.end]
        bands = (*before, top, *after)
    return bands


def numbered_cycle(scenario: Scenario, band: Band) -> tuple[Route, ...]:
    return tuple(numbered(scenario, route) for route in cycle_of(scenario, band))


def _one_way(scenario: Scenario, band: Band) -> OneWayBand:
    cycle = numbered_cycle(scenario, band)
    return OneWayBand(band.start, band.end, band.headway_s, cycle, band.locked)
