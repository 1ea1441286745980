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
from engine.formats.gtfs.places import Place, at_stations, by_name, read_places
from engine.formats.gtfs.runs import Run, read_runs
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
    """As `read_trips`, with the rules that the trips keep, and with duties."""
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
    """Those on the one line that the routes make. If `progress` raises, reading stops.

    Where more than a few trips do not fit it, that is an error unless they are to be left out.
    """
    routes = [routes] if isinstance(routes, str) else list(dict.fromkeys(routes))
    stated = read_runs(feed.archive, feed.trips_on(routes, date), progress)
    stops = by_name(read_places(feed.archive, stated))
    runs = in_one_direction([at_stations(run, stops) for run in stated])
    notes = list(_route_notes(routes, date, stated, runs))
    left_out: dict[str, list[str]] = defaultdict(list)
    for run in filter(_fault, runs):
        left_out[_fault(run)] += run.trip_names
    runs, trips = [run for run in runs if not _fault(run)], []
    if runs:
        found = _line_of(feed, routes, runs, leave_out_misfits)
        line, misfits = found.scenario, {name for n in found.misfits.values() for name in n}
        for run in [run for run in runs if not course_of(line, run.stops)]:
            left_out[_OFF_THE_LINE] += [name for name in run.trip_names if name not in misfits]
        runs = [run for run in runs if course_of(line, run.stops)]
        line, lengths = _on_the_map(
            feed, line, {place.name: place for place in stops.values()}, runs
        )
        trips = [trip for run in runs for trip in trips_of(run, line, left_out[_TOO_LATE])]
        notes += [*found.notes(), *_run_notes(runs)]
    omissions = [tr(why, count=len(n), trips=", ".join(n)) for why, n in left_out.items() if n]
    if not trips:
        message = tr("No trip of route {route} can be read.", route=", ".join(routes))
        raise InputError(feed.archive.problem(message), *omissions)
    trips, breaks = split_at_breaks(trips)
    trips, rounding = with_typical_times(line, trips)
    return GtfsTrips(line, trips, (*omissions, *notes, *breaks, *rounding), lengths)


def _fault(run: Run) -> str:
    if len(run.calls) < 2:
        return _TOO_FEW
    return _UNTIMED if math.isnan(run.calls[0].departure + run.calls[-1].arrival) else ""


def _line_of(
    feed: Feed, routes: Sequence[str], runs: Sequence[Run], leave_out_misfits: bool
) -> FoundLine:
    public = [run for run in runs if not run.empty] or runs
    names: dict[Pattern, list[str]] = defaultdict(list)
    for run in public:
        names[run.stops] += run.trip_names
    found = find_line(names)
    fitting = [run for run in public if course_of(found.scenario, run.stops)]
    every_route = {run.route for run in fitting} == {run.route for run in public}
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
    numbered = {run.route for run in fitting if run.direction in ("0", "1")}
    leading = next((route for route in routes if route in numbered), "")
    up: Counter[Pattern] = Counter()
    for run in (run for run in fitting if run.route == leading):
        up[run.stops] += {"0": 1, "1": -1}.get(run.direction, 0) * run.count
    starts = [run.stops[0] for run in fitting for _ in range(run.count)]
    return found._replace(scenario=facing(found.scenario, up, starts))


def _on_the_map(
    feed: Feed, line: Scenario, places: dict[str, Place], runs: Sequence[Run]
) -> tuple[Scenario, Lengths]:
    """With coordinates and lengths."""
    own = [places[name] for name in line.names]
    lengths = section_lengths(feed.archive, line, own, runs)
    stations = (
        station if math.isnan(at.lat + at.lon) else replace(station, lat=at.lat, lon=at.lon)
        for station, at in zip(line.stations, own, strict=True)
    )
    return with_section_values(
        replace(line, stations=tuple(stations)), km=lengths.km.tolist()
    ), lengths


def _route_notes(
    routes: Sequence[str], date: dt.date, stated: Sequence[Run], runs: Sequence[Run]
) -> Iterator[str]:
    running = {run.route for run in stated}
    for route in [route for route in routes if route not in running]:
        yield tr("Route {route} does not run on {date}.", route=route, date=date)
    if len(runs) > len(stated):
        yield tr(
            "Trips that go out and back are cut where they turn, which makes {count:,} more.",
            count=sum(run.count for run in runs) - sum(run.count for run in stated),
        )


def _run_notes(runs: Sequence[Run]) -> Iterator[str]:
    calls = [(call, run) for run in runs for call in run.calls[1:-1]]
    if blanks := sum(run.count for c, run in calls if math.isnan(c.arrival) and not c.passes):
        yield tr("{count:,} blank times are filled in by distance.", count=blanks)
    if passes := sum(run.count for call, run in calls if call.passes and not run.empty):
        yield tr("Stops where nobody may get on or off are passed: {count:,}.", count=passes)
    if empty := sum(run.count for run in runs if run.empty):
        yield tr("Trips on which nobody may board are empty runs: {count:,}.", count=empty)
    if repeats := sum(len(run.repeats) for run in runs):
        yield tr("{count:,} trips are spelled out from the feed's frequencies.", count=repeats)
