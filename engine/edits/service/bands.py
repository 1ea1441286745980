"""Changing the bands of a service plan. Rows are positions in `ServicePlan.bands`."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from engine.errors import InputError
from engine.model.clock import format_clock
from engine.model.limits import LATEST_TIME
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.text import tr

SHORTEST_BAND_S = 60
_NEW_BAND_S = 3600
_FIRST_BAND_START, _FIRST_HEADWAY_S = 6 * 3600, 600


def with_values(service: ServicePlan, changes: Mapping[int, Mapping[str, Any]]) -> ServicePlan:
    """Rows past the last are added, each following on from the one before it."""
    bands = list(service.bands)
    for row in range(max(changes, default=-1) + 1):
        if row == len(bands):
            start = bands[-1].end if bands else _FIRST_BAND_START
            headway = bands[-1].headway_s if bands else _FIRST_HEADWAY_S
            bands.append(Band(start, min(start + _NEW_BAND_S, LATEST_TIME), headway))
        bands[row] = replace(bands[row], **changes.get(row, {}))
    return ServicePlan(tuple(bands))


def edge_range(service: ServicePlan, row: int, side: str) -> tuple[int, int]:
    """How early and how late the `side` of a band, "start" or "end", can be moved."""
    time, moving = getattr(service.bands[row], side), _sharing_edge(service, row, side)
    earliest, latest = 0, LATEST_TIME
    for k, band in enumerate(service.bands):
        room = SHORTEST_BAND_S if k in moving else 0
        if k in moving and band.end == time:
            earliest = max(earliest, band.start + room)
        elif k in moving:
            latest = min(latest, band.end - room)
        elif any(_same_way(band, service.bands[other]) for other in moving):
            earliest = max(earliest, band.end) if band.end <= time else earliest
            latest = min(latest, band.start) if band.start >= time else latest
    return min(earliest, time), max(latest, time)


def move_edge(service: ServicePlan, row: int, side: str, time: int) -> ServicePlan:
    """With the bands that touch it there, and no further than `edge_range` allows."""
    earliest, latest = edge_range(service, row, side)
    old, new = getattr(service.bands[row], side), min(max(time, earliest), latest)
    changes = {
        k: {side if k == row else "start" if service.bands[k].start == old else "end": new}
        for k in _sharing_edge(service, row, side)
    }
    return with_values(service, changes)


def step_headways(service: ServicePlan, rows: Iterable[int], step_s: int) -> ServicePlan:
    """To the next multiple of the step, which is negative for a shorter headway."""
    size, changes = abs(step_s), {}
    for row in rows:
        headway = service.bands[row].headway_s
        stepped = (headway // size + 1 if step_s > 0 else (headway - 1) // size) * size
        changes[row] = {"headway_s": stepped or headway}
    return with_values(service, changes)


def split_band(service: ServicePlan, row: int, time: int) -> ServicePlan:
    band = service.bands[row]
    if not band.start < time < band.end:
        start, end = format_clock(band.start), format_clock(band.end)
        raise InputError(tr("Give a time between {start} and {end}.", start=start, end=end))
    parts = replace(band, end=time), replace(band, start=time)
    return ServicePlan((*service.bands[:row], *parts, *service.bands[row + 1 :]))


def split_directions(service: ServicePlan, rows: Collection[int]) -> ServicePlan:
    """Each of these that holds both ways becomes a band for up and one for down."""
    bands: list[Band] = []
    for row, band in enumerate(service.bands):
        one_way = [replace(band, direction=name) for name in DIRECTIONS if band.runs(name)]
        bands += one_way if row in rows else [band]
    return ServicePlan(tuple(bands))


def join_bands(service: ServicePlan, rows: Collection[int]) -> ServicePlan:
    """One band over all their time and directions, with the service of the most frequent."""
    parts = [service.bands[row] for row in sorted(rows)]
    directions = {band.direction for band in parts}
    joined = replace(
        min(parts, key=lambda band: band.headway_s),
        start=min(band.start for band in parts),
        end=max(band.end for band in parts),
        direction=directions.pop() if len(directions) == 1 else "both",
    )
    rest = list(_without(service, rows).bands)
    for band in rest:
        if _same_way(band, joined) and band.start < joined.end and joined.start < band.end:
            wording = tr(
                "Joined, they would overlap the band {band}. Select that one too.", band=band.label
            )
            raise InputError(wording)
    rest.insert(min(rows), joined)
    return ServicePlan(tuple(rest))


def _without(service: ServicePlan, rows: Collection[int]) -> ServicePlan:
    return ServicePlan(tuple(band for row, band in enumerate(service.bands) if row not in rows))


def delete_bands(service: ServicePlan, rows: Collection[int]) -> ServicePlan:
    """Within the day, the band before takes the time where it can."""
    for row in sorted(rows, reverse=True):
        gone, service = service.bands[row], _without(service, [row])
        if any(_same_way(band, gone) and band.start >= gone.end for band in service.bands):
            before = {
                k: {"end": gone.end}
                for k, band in enumerate(service.bands)
                if band.end == gone.start and gone.runs(band.direction) and _same_way(band, gone)
            }
            service = with_values(service, before)
    return service


def add_band(service: ServicePlan, added: Band) -> ServicePlan:
    """The others are cut back to make room for it. It stands before the first later band."""
    if added.end <= added.start:
        raise InputError(tr("A band must end after it starts. Half past midnight is 24:30."))
    bands = [part for band in service.bands for part in parts_beside(band, added)]
    earlier = [k for k, b in enumerate(bands) if _same_way(b, added) and b.start < added.start]
    bands.insert(max(earlier, default=-1) + 1, added)
    return ServicePlan(tuple(bands))


def parts_beside(band: Band, added: Band) -> list[Band]:
    """What is left of a band once `added` has taken its place in time and direction."""
    start, end = max(band.start, added.start), min(band.end, added.end)
    if start >= end or not _same_way(band, added):
        return [band]
    other_way = [name for name in DIRECTIONS if band.runs(name) and not added.runs(name)]
    parts = [replace(band, end=start)] if band.start < start else []
    parts += [replace(band, start=start, end=end, direction=name) for name in other_way]
    return [*parts, replace(band, start=end)] if end < band.end else parts


def unlocked(service: ServicePlan) -> ServicePlan:
    """Locks bind only the optimiser, so plans that are equal without them build the same day."""
    return ServicePlan(tuple(replace(b, locked=False) if b.locked else b for b in service.bands))


def _same_way(one: Band, other: Band) -> bool:
    return any(one.runs(name) and other.runs(name) for name in DIRECTIONS)


def _sharing_edge(service: ServicePlan, row: int, side: str) -> set[int]:
    """A band that holds both ways joins the edges of the two directions into one."""
    time = getattr(service.bands[row], side)
    there = {k: band for k, band in enumerate(service.bands) if time in (band.start, band.end)}
    if any(band.direction == "both" for band in there.values()):
        return set(there)
    return {k for k, band in there.items() if _same_way(band, service.bands[row])}
