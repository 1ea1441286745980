"""From the stops that trips call at, which are often platforms, to stations."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.gtfs.archive import Archive
from engine.formats.gtfs.runs import Run, parse_number
from engine.model.limits import MAX_STATIONS
from engine.text import tr

EARTH_RADIUS_KM = 6371.0088

_SAME_NAME_WITHIN_KM = 1.0
_FACING_WITHIN_KM = 0.15
_MOST_STOPS = 10 * MAX_STATIONS


class Place(NamedTuple):
    """`lat` and `lon` are NaN if the feed gives none."""

    id: str
    name: str
    lat: float
    lon: float
    is_parent: bool

    def km_to(self, other: "Place") -> float:
        """In a straight line."""
        north, east = math.radians(other.lat - self.lat), math.radians(other.lon - self.lon)
        spread = math.cos(math.radians(self.lat)) * math.cos(math.radians(other.lat))
        haversine = math.sin(north / 2) ** 2 + spread * math.sin(east / 2) ** 2
        return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(haversine))


def read_places(archive: Archive, runs: Sequence[Run]) -> dict[str, Place]:
    """The station of each stop that the runs call at."""
    patterns = list(dict.fromkeys(run.stops for run in runs))
    used = list(dict.fromkeys(stop for pattern in patterns for stop in pattern))
    if len(used) > _MOST_STOPS:
        message = tr("A line may have at most {limit} stations.", limit=MAX_STATIONS)
        raise InputError(archive.problem(message))
    places = _stated_places(archive, used)
    twins = _twins([[places[stop] for stop in pattern] for pattern in patterns])
    return {stop: twins[place.id] for stop, place in places.items()}


def at_stations(run: Run, places: dict[str, Place]) -> Run:
    """With stations for stops. Two calls in a row at one station, as on two platforms, are one."""
    calls = []
    for station, group in groupby(run.calls, lambda call: places[call.stop].id):
        first, *others = group
        leaves = [call.departure for call in others if not math.isnan(call.departure)]
        calls.append(first._replace(stop=station, departure=(leaves or [first.departure])[-1]))
    return replace(run, calls=tuple(calls))


def distinct_names(line: Sequence[Place]) -> list[str]:
    """Stations that share a name are told apart by their ids."""
    counts = Counter(place.name.casefold() for place in line)
    return [p.name if counts[p.name.casefold()] == 1 else f"{p.name} ({p.id})" for p in line]


def _stated_places(archive: Archive, used: Iterable[str]) -> dict[str, Place]:
    optional = ["stop_name", "stop_lat", "stop_lon", "parent_station"]
    rows = {
        row.stop_id: row for row in archive.table("stops.txt", ["stop_id"], optional).itertuples()
    }
    if unknown := [stop for stop in used if stop not in rows]:
        messages = (tr("Trips call at “{stop}”, which is not listed.", stop=s) for s in unknown)
        raise InputError(*(archive.problem(message, "stops.txt") for message in messages))
    places = {}
    for stop in used:
        platform = rows[stop]
        row = rows.get(platform.parent_station, platform)
        located = row if row.stop_lat and row.stop_lon else platform
        try:
            lat, lon = parse_number(located.stop_lat), parse_number(located.stop_lon)
            if abs(lat) > 90 or abs(lon) > 180:
                raise InputError(tr("The coordinates are not a latitude and a longitude."))
        except InputError as error:
            raise InputError(archive.problem(str(error), "stops.txt", located.Index)) from None
        if lat == lon == 0:  # How some feeds write that they do not know.
            lat = lon = math.nan
        name = row.stop_name or platform.stop_name or row.stop_id
        places[stop] = Place(row.stop_id, name, lat, lon, row is not platform)
    return places


def _twins(patterns: list[list[Place]]) -> dict[str, Place]:
    """Feeds without parent stations list a station once for each direction: join those stops."""
    places = {place.id: place for pattern in patterns for place in pattern}
    visits: dict[str, set[int]] = {key: set() for key in places}
    for number, pattern in enumerate(patterns):
        for place in pattern:
            visits[place.id].add(number)
    pairs = sorted(
        (rank, first, second)
        for first, one in enumerate(places.values())
        for second, other in enumerate(places.values())
        if first < second and (rank := _likeness(one, other))
    )
    keys, joined = list(places), dict(places)
    for _, first, second in pairs:
        one, other = joined[keys[first]], joined[keys[second]]
        if not visits[one.id] & visits[other.id]:  # No trip calls at both.
            visits[one.id] |= visits[other.id]
            joined = {key: one if place is other else place for key, place in joined.items()}
    return joined


def _likeness(one: Place, other: Place) -> tuple[int, float] | None:
    """Lower is more alike; None if they are surely two stations."""
    km = one.km_to(other)
    if one.name.casefold() == other.name.casefold() and not km > _SAME_NAME_WITHIN_KM:
        return 0, 0.0 if math.isnan(km) else km
    if km <= _FACING_WITHIN_KM and not (one.is_parent and other.is_parent):
        return 1, km
    return None
