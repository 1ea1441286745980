"""A line's day from a feed, as a scenario without demand and its timetable."""

import datetime as dt
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.gtfs.distances import Lengths, section_lengths
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.feed_trips import FeedTrip, read_feed_trips
from engine.formats.gtfs.places import Place, at_stations, by_name, read_places
from engine.formats.gtfs.trips import in_one_direction, trips_of
from engine.formats.inference.blocks import split_at_breaks
from engine.formats.inference.operation import derive_operation
from engine.formats.inference.shape.courses import Pattern, course_of
from engine.formats.inference.shape.line import BeyondTheModel, FoundLine, facing, find_line
from engine.formats.inference.times.rounding import with_typical_times
from engine.formats.inference.times.running_times import with_section_values
from engine.formats.tables.reading import listed
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable, Trip
from engine.simulation.grid import lay_out
from engine.text import phrase, tr

_TOO_FEW = phrase("Left out for calling at fewer than two stations ({count}): {trips}.")
_UNTIMED = phrase("Left out for having no time at the first or last stop ({count}): {trips}.")
_OFF_THE_LINE = phrase("Empty runs that leave the line are left out ({count}): {trips}.")
_TOO_LATE = phrase("Left out for running later than 48:00 ({count}): {trips}.")

_LeftOut = dict[str, list[str]]  # The names of trips, by one of the sentences above.


class GtfsLine(NamedTuple):
    """`notes` are sentences on what was left out, and on what was derived or assumed."""

    scenario: Scenario
    timetable: Timetable
    notes: tuple[str, ...]


class GtfsTrips(NamedTuple):
    """The `line` has no times or rules, and the `trips` only the stations that the feed lists."""

    line: Scenario
    trips: list[Trip]
    notes: tuple[str, ...]
    lengths: Lengths


def read_line(
    feed: Feed,
    routes: str | Sequence[str],
    date: dt.date,
    progress: Callable[[float], None] | None = None,
    *,
    leave_out_misfits: bool = False,
) -> GtfsLine:
    """What `read_trips` gives, with duties, and with the rules that the trips keep."""
    line, trips, notes, lengths = read_trips(feed, routes, date, progress, leave_out_misfits)
    scenario, timetable, derived = derive_operation(line, trips)
    notes += (lengths.note,)
    if len(set(lay_out(scenario, timetable).direction)) == 1:
        notes += (tr("All trips go one way; the feed may list the other way as another route."),)
    if lengths.are_estimates:
        timetable = timetable.assuming(Assumed.DISTANCES)
    return GtfsLine(scenario, timetable, (*notes, *derived))


def read_trips(
    feed: Feed,
    routes: str | Sequence[str],
    date: dt.date,
    progress: Callable[[float], None] | None,
    leave_out_misfits: bool,
) -> GtfsTrips:
    """The trips on the one line that the routes make. If `progress` raises, reading stops.

    Where more than a few trips do not fit it, that is an error unless they are to be left out.
    """
    routes = [routes] if isinstance(routes, str) else list(dict.fromkeys(routes))
    stated = read_feed_trips(feed.archive, feed.trips_on(routes, date), progress)
    stops = by_name(read_places(feed.archive, stated))
    feed_trips = in_one_direction([at_stations(trip, stops) for trip in stated])
    left_out: _LeftOut = defaultdict(list)
    for trip in filter(_fault, feed_trips):
        left_out[_fault(trip)] += trip.trip_names
    if not (sound := [trip for trip in feed_trips if not _fault(trip)]):
        raise _unreadable(feed, routes, left_out)
    found = _line_of(feed, routes, sound, leave_out_misfits)
    fitting = _on_the_line(found, sound, left_out)
    places = {place.name: place for place in stops.values()}
    line, lengths = _on_the_map(feed, found.scenario, places, fitting)
    trips = []
    for trip in fitting:
        trips += (own := list(trips_of(trip, line)))
        kept = {repeat.name for repeat in own}
        left_out[_TOO_LATE] += [name for name in trip.trip_names if name not in kept]
    if not trips:
        raise _unreadable(feed, routes, left_out)
    trips, breaks = split_at_breaks(trips)
    trips, rounding = with_typical_times(line, trips)
    notes = [*_omissions(left_out), *_route_notes(routes, date, stated, feed_trips), *found.notes()]
    return GtfsTrips(line, trips, (*notes, *_trip_notes(fitting), *breaks, *rounding), lengths)


def _on_the_line(
    found: FoundLine, feed_trips: Sequence[FeedTrip], left_out: _LeftOut
) -> list[FeedTrip]:
    """Those that fit. The others go into `left_out`, unless `found` already names them."""
    misfits, fitting = {name for names in found.misfits.values() for name in names}, []
    for trip in feed_trips:
        if course_of(found.scenario, trip.stops):
            fitting.append(trip)
        else:
            left_out[_OFF_THE_LINE] += [name for name in trip.trip_names if name not in misfits]
    return fitting


def _omissions(left_out: _LeftOut) -> list[str]:
    return [tr(why, count=len(n), trips=", ".join(n)) for why, n in left_out.items() if n]


def _unreadable(feed: Feed, routes: Sequence[str], left_out: _LeftOut) -> InputError:
    message = tr("No trip of route {route} can be read.", route=", ".join(routes))
    return InputError(feed.archive.problem(message), *_omissions(left_out))


def _fault(trip: FeedTrip) -> str:
    """The sentence that says why the trip cannot be read; empty if it can."""
    if len(trip.calls) < 2:
        return _TOO_FEW
    return _UNTIMED if math.isnan(trip.calls[0].departure + trip.calls[-1].arrival) else ""


def _line_of(
    feed: Feed, routes: Sequence[str], feed_trips: Sequence[FeedTrip], leave_out_misfits: bool
) -> FoundLine:
    public = [trip for trip in feed_trips if not trip.empty] or feed_trips
    names: dict[Pattern, list[str]] = defaultdict(list)
    for trip in public:
        names[trip.stops] += trip.trip_names
    found = find_line(names)
    fitting = [trip for trip in public if course_of(found.scenario, trip.stops)]
    every_route = {trip.route for trip in fitting} == {trip.route for trip in public}
    if not fitting or not (leave_out_misfits or (every_route and found.has_few_misfits)):
        advice = (
            tr(
                "These routes do not make one line. Choose fewer of them: {routes}.",
                routes=listed(routes),
            )
            if len(routes) > 1
            else tr("Route {route} has a shape that Railplan cannot plan.", route=routes[0])
        )
        error = BeyondTheModel if fitting else InputError
        raise error(feed.archive.problem(advice), *found.reasons())
    # Each route numbers its own directions, so the first that does decides.
    numbered = {trip.route for trip in fitting if trip.direction in ("0", "1")}
    leading = next((route for route in routes if route in numbered), "")
    up: Counter[Pattern] = Counter()
    for trip in (trip for trip in fitting if trip.route == leading):
        up[trip.stops] += {"0": 1, "1": -1}.get(trip.direction, 0) * trip.count
    starts = [trip.stops[0] for trip in fitting for _ in range(trip.count)]
    return found._replace(scenario=facing(found.scenario, up, starts))


def _on_the_map(
    feed: Feed, line: Scenario, places: dict[str, Place], feed_trips: Sequence[FeedTrip]
) -> tuple[Scenario, Lengths]:
    """The line with its stations' coordinates and its sections' lengths."""
    own = [places[name] for name in line.names]
    lengths = section_lengths(feed.archive, line, own, feed_trips)
    stations = (
        station if math.isnan(at.lat + at.lon) else replace(station, lat=at.lat, lon=at.lon)
        for station, at in zip(line.stations, own, strict=True)
    )
    return with_section_values(
        replace(line, stations=tuple(stations)), km=lengths.km.tolist()
    ), lengths


def _route_notes(
    routes: Sequence[str], date: dt.date, stated: Sequence[FeedTrip], feed_trips: Sequence[FeedTrip]
) -> Iterator[str]:
    running = {trip.route for trip in stated}
    for route in [route for route in routes if route not in running]:
        yield tr("Route {route} does not run on {date}.", route=route, date=date)
    if len(feed_trips) > len(stated):
        yield tr(
            "Trips that go out and back are cut where they turn, which makes {count:,} more.",
            count=sum(trip.count for trip in feed_trips) - sum(trip.count for trip in stated),
        )


def _trip_notes(feed_trips: Sequence[FeedTrip]) -> Iterator[str]:
    calls = [(call, trip) for trip in feed_trips for call in trip.calls[1:-1]]
    if blanks := sum(trip.count for c, trip in calls if math.isnan(c.arrival) and not c.passes):
        yield tr("{count:,} blank times are filled in by distance.", count=blanks)
    if passes := sum(trip.count for call, trip in calls if call.passes and not trip.empty):
        yield tr("Stops where nobody may get on or off are passed: {count:,}.", count=passes)
    if empty := sum(trip.count for trip in feed_trips if trip.empty):
        yield tr("Trips on which nobody may board are empty runs: {count:,}.", count=empty)
    if repeats := sum(len(trip.repeats) for trip in feed_trips):
        yield tr("{count:,} trips are spelled out from the feed's frequencies.", count=repeats)
