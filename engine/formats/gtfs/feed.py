"""A feed's routes and the dates on which they run: what a user chooses from."""

import datetime as dt
import difflib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from engine.errors import InputError
from engine.formats.gtfs.archive import Archive, Table
from engine.formats.gtfs.calendar import Calendar
from engine.text import tr

_ROUTES_SPELLED_OUT = 12
_TRIPS_SAMPLED = 25
# Tram, metro, rail, cable tram, funicular and monorail, and the same among the extended types.
_RAIL_TYPES = {0, 1, 2, 5, 7, 12, *range(100, 200), *range(300, 700), *range(900, 1000), 1400}


def id_prefix(service_id: str) -> str:
    """What stands before the trip and block ids of one of several scenarios in Railplan's feed."""
    return f"{service_id}:"


@dataclass(frozen=True)
class Route:
    """`name` is the short and the long name together, or the id where the feed gives neither."""

    id: str
    name: str
    rail: bool


class Feed:
    """A zip file or a folder. Opening it reads only the routes, so it is quick on any feed."""

    def __init__(self, path: str | Path) -> None:
        self.archive = Archive(path)
        names = ["route_short_name", "route_long_name"]
        table = self.archive.table("routes.txt", ["route_id"], [*names, "route_type"])
        routes = (
            Route(
                route_id,
                " · ".join(dict.fromkeys(filter(None, (short, long)))) or route_id,
                kind.isdecimal() and int(kind) in _RAIL_TYPES,
            )
            for route_id, short, long, kind in table.itertuples(index=False)
        )
        # Rail first: a city's feed hides its few metro lines among hundreds of buses.
        self.routes = tuple(sorted(routes, key=lambda route: not route.rail))
        if not self.routes:
            raise InputError(self.archive.problem(tr("It lists no routes."), "routes.txt"))

    def dates(self, *routes: str) -> tuple[dt.date, ...]:
        """The dates on which any of the routes has trips, in order."""
        return self._calendar(self._trips_of(routes)).dates()

    def trips_on(self, routes: Sequence[str], date: dt.date) -> Table:
        """The routes' rows of trips.txt that run on the date; an InputError if there are none."""
        trips = self._trips_of(routes)
        calendar = self._calendar(trips)
        running = trips[trips.service_id.isin(calendar.services_on(date))]
        if len(running):
            return running
        if dates := calendar.dates():
            message = tr(
                "Route {route} does not run on {date}. It runs between {first} and {last}; the "
                "nearest date is {nearest}.",
                route=", ".join(routes),
                date=date,
                first=dates[0],
                last=dates[-1],
                nearest=min(dates, key=lambda other: abs(other - date)),
            )
        else:
            message = tr("Route {route} has no trips on any date.", route=", ".join(routes))
        raise InputError(self.archive.problem(message))

    def stop_names(self, routes: Sequence[str]) -> dict[str, set[str]]:
        """By route, the names of the stations at which a sample of its trips call."""
        route_of = {
            trip: route
            for route, trips in self._trips_of(routes).groupby("route_id").trip_id
            for trip in trips.iloc[:: 1 + len(trips) // _TRIPS_SAMPLED]
        }
        calls = self.archive.table("stop_times.txt", ["trip_id", "stop_id"], only=route_of)
        stops = self.archive.table("stops.txt", ["stop_id"], ["stop_name", "parent_station"])
        own = dict(zip(stops.stop_id, stops.stop_name, strict=True))
        names = {stop: own.get(parent) or name for stop, name, parent in stops.to_numpy()}
        found: dict[str, set[str]] = {}
        for trip, stop in calls.to_numpy():
            found.setdefault(route_of[trip], set()).add(names.get(stop) or stop)
        return {route: found[route] for route in routes if route in found}

    @cached_property
    def _trips(self) -> Table:
        required = ["trip_id", "route_id", "service_id"]
        optional = ["direction_id", "block_id", "shape_id", "trip_short_name"]
        return self.archive.table("trips.txt", required, optional)

    def _trips_of(self, routes: Sequence[str]) -> Table:
        known = {route.id for route in self.routes}
        if unknown := [self._unknown_route(route) for route in routes if route not in known]:
            raise InputError(*map(self.archive.problem, unknown))
        return self._trips[self._trips.route_id.isin(routes)]

    def _calendar(self, trips: Table) -> Calendar:
        return Calendar(self.archive, set(trips.service_id))

    def _unknown_route(self, route_id: str) -> str:
        def likeness(route: Route) -> float:
            words = f"{route.id} {route.name}".casefold().split()
            return max(difflib.SequenceMatcher(None, route_id.casefold(), w).ratio() for w in words)

        nearest = sorted(self.routes, key=likeness, reverse=True)[:_ROUTES_SPELLED_OUT]
        return tr(
            "There is no route with the id “{route}”. Among the feed's {count:,} are: {routes}.",
            route=route_id,
            count=len(self.routes),
            routes="; ".join(f"{route.id} ({route.name})" for route in nearest),
        )
