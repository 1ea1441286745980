"""A service plan as the builder and the search hold it: each direction's bands in order."""

from collections.abc import Iterable
from typing import NamedTuple

from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.network.track import DOWN, UP
from engine.search.routes import Route, full_route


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
        tuple(sorted(_one_way(scenario, band) for band in plan.bands if band.runs(direction)))
        for direction in DIRECTIONS
    )
    return up, down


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


def slot_times(band: OneWayBand, last_slot: int | None, last_headway: int) -> range:
    """The join to the band before is never closer than the shorter of the two headways."""
    if last_slot is None:
        return range(band.start, band.end, band.headway)
    first = max(band.start, last_slot + min(last_headway, band.headway))
    return range(first, band.end, band.headway)


def slot_count(bands: Bands) -> int:
    count, last_slot, last_headway = 0, None, 0
    for band in bands:
        if times := slot_times(band, last_slot, last_headway):
            count, last_slot, last_headway = count + len(times), times[-1], band.headway
    return count


def with_way(pattern: Pattern, direction: int, bands: Iterable[OneWayBand]) -> Pattern:
    return (tuple(bands), pattern[DOWN]) if direction == UP else (pattern[UP], tuple(bands))


def overlaid(bands: Bands, on_top: Bands) -> Bands:
    """`bands` cut back to make room for those `on_top`."""
    for top in on_top:
        before = [b._replace(end=min(b.end, top.start)) for b in bands if b.start < top.start]
        after = [b._replace(start=max(b.start, top.end)) for b in bands if b.end > top.end]
        bands = (*before, top, *after)
    return bands


def _one_way(scenario: Scenario, band: Band) -> OneWayBand:
    ends = [sorted(scenario.index[name] for name in route) for route in band.routes]
    cycle = tuple((low, high) for low, high in ends) or (full_route(scenario),)
    return OneWayBand(band.start, band.end, band.headway_s, cycle, band.locked)
