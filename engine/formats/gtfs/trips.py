"""From a feed's trips to Railplan's, each in one direction and with a time at every call."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.formats.gtfs.feed_trips import Call, FeedTrip, Repeat
from engine.formats.inference.shape.courses import course_of, out_and_back, unused_name
from engine.formats.tables.values.times import DAY
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Trip


def in_one_direction(feed_trips: Sequence[FeedTrip]) -> list[FeedTrip]:
    """A trip that goes out and back becomes one each way. The first keeps the name."""
    taken = {name for trip in feed_trips for name in (trip.name, *trip.trip_names)}

    def renamed(name: str) -> str:
        taken.add(new := unused_name(name, taken))
        return new

    parts = []
    for trip in feed_trips:
        first, *others = out_and_back(trip.stops)
        parts.append(replace(trip, calls=trip.calls[first]) if others else trip)
        for calls in (trip.calls[part] for part in others):
            later = calls[0].departure - trip.calls[0].departure
            later = 0 if math.isnan(later) else int(later) % DAY
            repeats = tuple(Repeat(renamed(name), start + later) for name, start in trip.repeats)
            name = renamed(trip.name)
            parts.append(replace(trip, name=name, direction="", calls=calls, repeats=repeats))
    return parts


def trips_of(trip: FeedTrip, line: Scenario) -> Iterator[Trip]:
    """A trip for each repeat that lies between 00:00 and 48:00.

    A station that is passed at no stated time is not among the trip's stations.
    """
    course = course_of(line, trip.stops)
    assert course
    km = np.cumsum([0, *(line.all_sections[section].km for section in course.sections)])
    kept = [
        k for k, call in enumerate(trip.calls) if not (call.passes and math.isnan(call.arrival))
    ]
    calls = [trip.calls[k] for k in kept]
    times = _filled_times(calls, km[list(course.listed)][kept])
    names, block, empty = tuple(call.stop for call in calls), trip.block, trip.empty
    passed = tuple(call.stop for call in calls[1:-1] if call.passes and not empty)
    for name, start in trip.repeats or [(trip.name, int(times[0]))]:
        moved = (times + start - times[0]).astype(int).tolist()
        if min(moved) >= 0 and max(moved) <= LATEST_TIME:
            arrivals, departures = (moved[0], *moved[1::2]), (*moved[::2], moved[-1])
            yield Trip(name, names, arrivals, departures, block, block, empty=empty, passed=passed)


def _filled_times(calls: Sequence[Call], km: Floats) -> Floats:
    """Departure, arrival, departure and so on to the last arrival. Blanks go by distance."""
    times = np.array([(call.arrival, call.departure) for call in calls], float).ravel()[1:-1]
    along = np.repeat(km, 2)[1:-1]
    stated = np.flatnonzero(~np.isnan(times))
    # Against the specification, some feeds go from 23:59 to 00:01.
    times[stated[1:]] += DAY * np.cumsum(np.diff(times[stated]) < -DAY / 2)
    for blank in np.flatnonzero(np.isnan(times)):
        ends = stated[np.searchsorted(stated, blank) + np.array([-1, 0])]
        times[blank] = round(np.interp(along[blank], along[ends], times[ends]))
    return times
