"""One route's day from a feed, as a scenario without demand and its timetable."""

import datetime as dt
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.errors import InputError
from engine.formats.gtfs.distances import section_lengths
from engine.formats.gtfs.feed import Feed
from engine.formats.gtfs.operation import derive_operation
from engine.formats.gtfs.places import Place, at_stations, distinct_names, read_places
from engine.formats.gtfs.runs import Call, Run, read_runs
from engine.formats.gtfs.sequence import choose_line, way
from engine.model.limits import LATEST_TIME
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.text import phrase, tr

_DAY = 86_400

_TOO_FEW = phrase("Left out for calling at fewer than two stations ({count}): {trips}.")
_LOOP = phrase("Left out for calling at a station twice ({count}): {trips}.")
_BRANCH = phrase("Left out for calling at stations off this line ({count}): {trips}.")
_EXPRESS = phrase("Left out for skipping stations or taking another order ({count}): {trips}.")
_UNTIMED = phrase("Left out for having no time at the first or last stop ({count}): {trips}.")
_TOO_LATE = phrase("Left out for running later than 48:00 ({count}): {trips}.")


class GtfsLine(NamedTuple):
    """`notes` are sentences on what was left out, and on what was derived or assumed."""

    scenario: Scenario
    timetable: Timetable
    notes: tuple[str, ...]


def read_line(
    feed: Feed, route_id: str, date: dt.date, progress: Callable[[float], None] | None = None
) -> GtfsLine:
    """If `progress` raises, reading stops."""
    archive = feed.archive
    runs = read_runs(archive, feed.trips_on(route_id, date), progress)
    places = read_places(archive, runs)
    runs = [at_stations(run, places) for run in runs]
    ids = choose_line([run for run in runs if not run.empty] or runs)
    runs = [_with_passed_stations(run, ids) if run.empty else run for run in runs]
    left_out: dict[str, list[str]] = defaultdict(list)
    fitting = []
    for run in runs:
        if reason := _misfit(run, ids):
            left_out[reason] += [repeat.name for repeat in run.repeats] or [run.name]
        else:
            fitting.append(run)
    trips, notes = [], []
    if fitting:
        by_id = {place.id: place for place in places.values()}
        line = [by_id[station] for station in ids]
        lengths, note = section_lengths(archive, line, fitting)
        stations = dict(zip(ids, _stations(line, lengths.tolist()), strict=True))
        trips = [trip for run in fitting for trip in _trips(run, stations, left_out[_TOO_LATE])]
        notes = [note, *_run_notes(fitting, ids)]
    omissions = [tr(why, count=len(n), trips=", ".join(n)) for why, n in left_out.items() if n]
    if not trips:
        message = tr("No trip of route {route} runs along one line of stations.", route=route_id)
        raise InputError(archive.problem(message), *omissions)
    scenario, timetable, assumed = derive_operation(
        list(stations.values()), Timetable(tuple(trips))
    )
    return GtfsLine(scenario, timetable, (*omissions, *notes, *assumed))


def _with_passed_stations(run: Run, line: tuple[str, ...]) -> Run:
    """A feed may list only an empty run's ends. The stations between get blank times."""
    if not set(run.stops) <= set(line):
        return run
    calls = [run.calls[0]]
    for here, there in pairwise(run.calls):
        first, last = line.index(here.stop), line.index(there.stop)
        passed = line[first : last : 1 if last > first else -1][1:]
        calls += [*(Call(stop, math.nan, math.nan, math.nan, False) for stop in passed), there]
    return replace(run, calls=tuple(calls))


def _misfit(run: Run, line: tuple[str, ...]) -> str:
    stops = run.stops
    if len(stops) < 2:
        return _TOO_FEW
    if len(set(stops)) < len(stops):
        return _LOOP
    if not way(stops, line):
        return _EXPRESS if set(stops) <= set(line) else _BRANCH
    return _UNTIMED if math.isnan(run.calls[0].departure + run.calls[-1].arrival) else ""


def _stations(line: Sequence[Place], lengths: list[float]) -> Iterator[Station]:
    for place, name, km in zip(line, distinct_names(line), np.cumsum([0, *lengths]), strict=True):
        lat, lon = (None, None) if math.isnan(place.lat + place.lon) else (place.lat, place.lon)
        yield Station(name, round(float(km), 4), lat=lat, lon=lon)


def _trips(run: Run, stations: Mapping[str, Station], too_late: list[str]) -> Iterator[Trip]:
    calls = [stations[stop] for stop in run.stops]
    times = np.array([(call.arrival, call.departure) for call in run.calls], float).ravel()[1:-1]
    along = np.repeat([abs(station.km - calls[0].km) for station in calls], 2)[1:-1]
    stated = np.flatnonzero(~np.isnan(times))
    # Against the specification, some feeds go from 23:59 to 00:01.
    times[stated[1:]] += _DAY * np.cumsum(np.diff(times[stated]) < -_DAY / 2)
    for blank in np.flatnonzero(np.isnan(times)):
        ends = stated[np.searchsorted(stated, blank) + np.array([-1, 0])]
        times[blank] = round(np.interp(along[blank], along[ends], times[ends]))
    names = tuple(station.name for station in calls)
    for name, start in run.repeats or [(run.name, int(times[0]))]:
        moved = (times + start - times[0]).astype(int).tolist()
        if min(moved) < 0 or max(moved) > LATEST_TIME:
            too_late.append(name)
        else:
            arrivals, departures = (moved[0], *moved[1::2]), (*moved[::2], moved[-1])
            yield Trip(name, names, arrivals, departures, run.block, run.block, empty=run.empty)


def _run_notes(runs: Sequence[Run], line: tuple[str, ...]) -> Iterator[str]:
    if len({way(run.stops, line) for run in runs}) == 1:
        yield tr("All trips go one way; the feed may list the other way as another route.")
    if blanks := sum(math.isnan(call.arrival) * run.count for run in runs for call in run.calls):
        yield tr("{count:,} blank times are filled in by distance.", count=blanks)
    if empty := sum(run.count for run in runs if run.empty):
        yield tr("Trips on which nobody may board are empty runs: {count:,}.", count=empty)
    if repeats := sum(len(run.repeats) for run in runs):
        yield tr("{count:,} trips are spelled out from the feed's frequencies.", count=repeats)
