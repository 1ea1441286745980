"""From the stops that trips call at, which are often platforms, to stations."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.gtfs.archive import Archive
from engine.formats.gtfs.feed_trips import FeedTrip, parse_number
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
        """The distance in a straight line."""
        north, east = math.radians(other.lat - self.lat), math.radians(other.lon - self.lon)
        spread = math.cos(math.radians(self.lat)) * math.cos(math.radians(other.lat))
        haversine = math.sin(north / 2) ** 2 + spread * math.sin(east / 2) ** 2
        return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(haversine))


def read_places(archive: Archive, feed_trips: Sequence[FeedTrip]) -> dict[str, Place]:
    """The station of each stop that the trips call at."""
    patterns = list(dict.fromkeys(trip.stops for trip in feed_trips))
    used = list(dict.fromkeys(stop for pattern in patterns for stop in pattern))
    if len(used) > _MOST_STOPS:
        message = tr("A line may have at most {limit} stations.", limit=MAX_STATIONS)
        raise InputError(archive.problem(message))
    places = _stated_places(archive, used)
    joined = _joined_stops([[places[stop] for stop in pattern] for pattern in patterns])
    return {stop: joined[place.id] for stop, place in places.items()}


def by_name(places: dict[str, Place]) -> dict[str, Place]:
    """The places, each with a name that no other has. Namesakes are told apart by their ids."""
    counts = Counter(
        name.casefold() for _, name in {(place.id, place.name) for place in places.values()}
    )
    return {
        stop: p if counts[p.name.casefold()] == 1 else p._replace(name=f"{p.name} ({p.id})")
        for stop, p in places.items()
    }


def at_stations(trip: FeedTrip, places: dict[str, Place]) -> FeedTrip:
    """The trip with stations for stops. Two calls in a row at one station become one."""
    calls = []
    for station, group in groupby(trip.calls, lambda call: places[call.stop].name):
        call, *others = group
        for other in others:
            call = call._replace(
                departure=call.departure if math.isnan(other.departure) else other.departure,
                boarding=call.boarding or other.boarding,
                alighting=call.alighting or other.alighting,
            )
        calls.append(call._replace(stop=station))
    return replace(trip, calls=tuple(calls))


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


@dataclass
class _Neighbours:
    """The patterns that call at a place, and the names of the stations before and after it."""

    patterns: set[int] = field(default_factory=set)
    before: set[str] = field(default_factory=set)
    after: set[str] = field(default_factory=set)


def _joined_stops(patterns: list[list[Place]]) -> dict[str, Place]:
    """Feeds without parent stations list a station once for each direction: join those stops."""
    places = {place.id: place for pattern in patterns for place in pattern}
    uses = {key: _Neighbours() for key in places}
    for number, pattern in enumerate(patterns):
        for place in pattern:
            uses[place.id].patterns.add(number)
        for here, there in pairwise(pattern):
            uses[here.id].after.add(there.name.casefold())
            uses[there.id].before.add(here.name.casefold())
    pairs = sorted(
        (rank, first, second)
        for first, one in enumerate(places.values())
        for second, other in enumerate(places.values())
        if first < second and (rank := _likeness(one, other))
    )
    keys, joined = list(places), dict(places)
    for _, first, second in pairs:
        one, other = joined[keys[first]], joined[keys[second]]
        use, others = uses[one.id], uses[other.id]
        if _are_one_station(one, other, use, others):
            use.patterns |= others.patterns
            use.before |= others.before
            use.after |= others.after
            joined = {key: one if place is other else place for key, place in joined.items()}
    return joined


def _are_one_station(one: Place, other: Place, use: _Neighbours, others: _Neighbours) -> bool:
    name = one.name.casefold()
    if name == other.name.casefold() and one.km_to(other) <= _FACING_WITHIN_KM:
        # A lap may end at another platform than it left.
        return not (use.patterns & others.patterns and name in use.before | use.after)
    # Stations that each have trains both ways, to different neighbours, lie on different branches.
    both_ways = use.before & use.after, others.before & others.after
    apart = all(both_ways) and both_ways[0] != both_ways[1]
    return not (apart or use.patterns & others.patterns)


def _likeness(one: Place, other: Place) -> tuple[int, float] | None:
    """Lower is more alike; None if they are surely two stations."""
    km = one.km_to(other)
    if one.name.casefold() == other.name.casefold() and not km > _SAME_NAME_WITHIN_KM:
        return 0, 0.0 if math.isnan(km) else km
    if km <= _FACING_WITHIN_KM and not (one.is_parent and other.is_parent):
        return 1, km
    return None
