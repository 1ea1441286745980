"""Adding the first and last trains that are promised, where no shift provides them."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.conflicts.service import trips_serving
from engine.edits.first_last import impossible_promises
from engine.edits.repair.paths import EARLIER, LATER, part_within
from engine.edits.times import within_limits
from engine.edits.trips import new_trip
from engine.model.limits import MAX_TRIPS
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.day import Promise
from engine.network.network import network_of
from engine.network.track import UP
from engine.precedences.events import ABSENT, Events
from engine.precedences.spacing import boarding_departures


class PromisedTrain(NamedTuple):
    """It leaves at `time` or EARLIER if it is a first train, and at `time` or LATER if a last."""

    promise: Promise
    time: int
    way: int


def promised_trains(scenario: Scenario) -> Iterator[PromisedTrain]:
    for promise in network_of(scenario).day.promises:
        for time, way in ((promise.first, EARLIER), (promise.last, LATER)):
            if math.isfinite(time):
                yield PromisedTrain(promise, int(time), way)


def fits_the_day(scenario: Scenario, train: PromisedTrain) -> bool:
    """Whether a train that keeps the promise can run wholly within the service day."""
    promise, names = train.promise, scenario.names
    times = (train.time, None) if train.way == EARLIER else (None, train.time)
    row = FirstLast(names[promise.station], names[promise.towards], *times)
    return not any(impossible_promises(replace(scenario, first_last=(row,))))


def with_promised_trains(
    scenario: Scenario, timetable: Timetable, kept: Collection[str], shifts_too: bool
) -> Timetable:
    """With a train for each broken promise, unless `shifts_too` and the day has room for a shift.

    More trains follow a new first train, or precede a last, as the longest headway demands.
    """
    for train in promised_trains(scenario):
        events = Events(scenario, timetable)
        if fits_the_day(scenario, train) and _is_lacking(scenario, events, train, kept, shifts_too):
            for time in _departures(scenario, events, train)[: MAX_TRIPS - len(timetable)]:
                timetable = timetable.with_trips(_trip_at(scenario, timetable, train.promise, time))
    return timetable


def _is_lacking(
    scenario: Scenario,
    events: Events,
    train: PromisedTrain,
    kept: Collection[str],
    shifts_too: bool,
) -> bool:
    grid, rows = events.grid, trips_serving(events.grid, train.promise)
    shortfall = train.way * (train.time - grid.departure[:, train.promise.station])
    room = grid.start - scenario.opens if train.way == EARLIER else scenario.closes - grid.end
    movable = np.array([shifts_too and trip.name not in kept for trip in events.timetable])
    return not (shortfall <= room.clip(0) * movable)[rows].any()


def _departures(scenario: Scenario, events: Events, train: PromisedTrain) -> list[int]:
    """Evenly from the promised time to the nearest train that calls there now."""
    (promise, time, way), day = train, network_of(scenario).day
    leaves = boarding_departures(events)[
        events.grid.direction == promise.direction, promise.station
    ]
    gap = (way * (time - events.times[leaves[leaves != ABSENT]])).min(initial=day.closes)
    if not 0 < gap < day.closes:
        return [time]
    first, last = np.sort(day.period_at([time, time - way * gap]))
    count = math.ceil(gap / day.max_headway_s[first : last + 1].min())
    return [int(time - way * gap * number // count) for number in range(count)]


def _trip_at(scenario: Scenario, timetable: Timetable, promise: Promise, time: int) -> list[Trip]:
    """As much of a trip along the whole line as the service day holds, if it holds any."""
    terminals = 0, len(scenario.stations) - 1
    first, last = terminals if promise.direction == UP else terminals[::-1]
    stop = abs(promise.station - first)
    trip = new_trip(scenario, timetable, first, last, time)
    # Its stops depend on the hour, so it is timed again when its start is known.
    trip = new_trip(scenario, timetable, first, last, time - trip.departures[stop] + trip.start)
    trip = trip.shifted(within_limits([trip], time - trip.departures[stop]))
    part = part_within(trip, scenario.opens, scenario.closes)
    return [part] if part else []
