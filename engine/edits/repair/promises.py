"""Adding the first and last trains that are promised, where no shift provides them."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags
from engine.conflicts.service import trips_serving
from engine.edits.promises.first_last import impossible_promises
from engine.edits.repair.paths import EARLIER, LATER, part_within
from engine.edits.timetable.times import within_limits
from engine.edits.timetable.trips import new_trip
from engine.model.limits import MAX_TRIPS
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, Path
from engine.model.timetable import Timetable, Trip
from engine.network.day import Promise
from engine.network.network import network_of
from engine.simulation.grid import TimeGrid, lay_out


class PromisedTrain(NamedTuple):
    """A first train, which leaves at `time` or EARLIER, or a last one, at `time` or LATER."""

    promise: Promise
    time: int
    sign: int


def promised_trains(scenario: Scenario) -> Iterator[PromisedTrain]:
    for promise in network_of(scenario).day.promises:
        for time, sign in ((promise.first, EARLIER), (promise.last, LATER)):
            if math.isfinite(time):
                yield PromisedTrain(promise, int(time), sign)


def fits_the_day(scenario: Scenario, train: PromisedTrain) -> bool:
    """Whether a train that keeps the promise can run wholly within the service day."""
    promise, names = train.promise, scenario.names
    times = (train.time, None) if train.sign == EARLIER else (None, train.time)
    row = FirstLast(names[promise.station], names[promise.towards], *times)
    return not any(impossible_promises(replace(scenario, first_last=(row,))))


def with_promised_trains(
    scenario: Scenario, timetable: Timetable, kept: Collection[str], shifts_too: bool
) -> Timetable:
    """With a train for each broken promise, unless `shifts_too` and the day has room for a shift.

    More trains follow a new first train, or precede a last, as the longest headway demands.
    """
    for train in promised_trains(scenario):
        grid, path = lay_out(scenario, timetable), promised_path(scenario, train.promise)
        movable = np.array([shifts_too and trip.name not in kept for trip in timetable])
        if path and fits_the_day(scenario, train) and _is_lacking(scenario, grid, train, movable):
            for time in _departures(scenario, grid, train)[: MAX_TRIPS - len(timetable)]:
                added = _trip_at(scenario, timetable, path, train.promise.station, time)
                timetable = timetable.with_trips(added)
    return timetable


def promised_path(scenario: Scenario, promise: Promise) -> Path | None:
    """The train's path: between terminals or round a ring, and if it can be between depots.

    None where a train would have to reverse to keep the promise.
    """
    shape, is_depot = scenario.shape, network_of(scenario).depots.is_depot
    laps = [(k, k) for k in range(shape.stations)]
    ends = laps if shape.is_ring else shape.through_routes
    routes = (route[::-1] if promise.direction == DOWN else route for route in ends)
    paths = (shape.path(*route, promise.direction) or () for route in routes)
    serving = [
        path
        for path in paths
        if promise.station in path and promise.towards in path[path.index(promise.station) :]
    ]
    return max(serving, key=lambda path: is_depot[[path[0], path[-1]]].sum(), default=None)


def _is_lacking(scenario: Scenario, grid: TimeGrid, train: PromisedTrain, movable: Flags) -> bool:
    rows = trips_serving(grid, train.promise)
    shortfall = train.sign * (train.time - grid.departure[:, train.promise.station])
    room = grid.start - scenario.opens if train.sign == EARLIER else scenario.closes - grid.end
    return not (shortfall <= room.clip(0) * movable)[rows].any()


def _departures(scenario: Scenario, grid: TimeGrid, train: PromisedTrain) -> list[int]:
    """Departures spaced evenly from the promised time to the nearest train that calls there now."""
    (promise, time, sign), day = train, network_of(scenario).day
    calling = (grid.direction == promise.direction) & grid.takes_up[:, promise.station]
    gap = (sign * (time - grid.departure[calling, promise.station])).min(initial=day.closes)
    if not 0 < gap < day.closes:
        return [time]
    first, last = np.sort(day.period_at([time, time - sign * gap]))
    count = math.ceil(gap / day.max_headway_s[first : last + 1].min())
    return [int(time - sign * gap * number // count) for number in range(count)]


def _trip_at(
    scenario: Scenario, timetable: Timetable, path: Path, station: int, time: int
) -> list[Trip]:
    """As much of a trip that leaves the station then as the service day holds, if it holds any."""
    direction, stop = scenario.shape.direction_of(path), path.index(station)
    starting_at = partial(new_trip, scenario, timetable, path[0], path[-1], direction=direction)
    trip = starting_at(time)
    # Its stops depend on the hour, so it is timed again when its start is known.
    trip = starting_at(time - trip.departures[stop] + trip.start)
    trip = trip.shifted(within_limits([trip], time - trip.departures[stop]))
    part = part_within(trip, scenario.opens, scenario.closes)
    return [part] if part else []
