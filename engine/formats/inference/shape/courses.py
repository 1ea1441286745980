"""The way that a trip takes along a line, given only some of its stations."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, count, pairwise
from typing import NamedTuple

from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP, Path, Shape
from engine.model.timetable import Trip
from engine.text import tr

Pattern = tuple[str, ...]  # The stations that a file lists for a trip.


class Course(NamedTuple):
    """A trip's way along the line, with the stations that it passes too.

    `listed` are the positions, among all its `stations`, of those in the pattern.
    """

    direction: int
    stations: Path
    sections: tuple[int, ...]
    listed: tuple[int, ...]


def course_of(scenario: Scenario, pattern: Pattern) -> Course | None:
    """The way through these stations; None if a train would have to reverse."""
    if len(pattern) < 2 or not scenario.index.keys() >= set(pattern):
        return None
    return _course(scenario.shape, tuple(scenario.index[name] for name in pattern))


@lru_cache(maxsize=1024)
def _course(shape: Shape, stops: Path) -> Course | None:
    courses = []
    for direction in (UP, DOWN):
        hops = [shape.path(here, there, direction) or () for here, there in pairwise(stops)]
        lengths = [len(hop) - 1 for hop in hops]
        # Any order at all fits a ring, if the train may go nearly all the way round between calls.
        if all(hops) and (sum(lengths) <= shape.stations or max(lengths) <= shape.stations / 2):
            stations = (stops[0], *(k for hop in hops for k in hop[1:]))
            sections = tuple(shape.steps[step][1] for step in pairwise(stations))
            courses.append(Course(direction, stations, sections, (0, *accumulate(lengths))))
    return min(courses, key=lambda course: len(course.stations), default=None)


def out_and_back(pattern: Sequence[str]) -> list[slice]:
    """The pattern's parts, cut wherever the train goes straight back to the station before."""
    turns = [k for k in range(1, len(pattern) - 1) if pattern[k - 1] == pattern[k + 1]]
    return [slice(first, last + 1) for first, last in pairwise([0, *turns, len(pattern) - 1])]


def in_laps(scenario: Scenario, trips: Sequence[Trip]) -> list[Trip]:
    """The trips, with any that goes round more than once cut into laps."""
    laps, taken = [], {trip.name for trip in trips}
    for trip in trips:
        parts = list(_laps(scenario, trip))
        for part in parts:
            name = unused_name(trip.name, taken) if part.start else trip.name
            taken.add(name)
            laps.append(trip if len(parts) == 1 else _part(trip, part, name))
    return laps


def lap_notes(trips: Sequence[Trip], laps: Sequence[Trip]) -> Iterator[str]:
    if len(laps) > len(trips):
        yield tr(
            "Trips that go round more than once are cut into laps, which makes {count:,} more.",
            count=len(laps) - len(trips),
        )


def _laps(scenario: Scenario, trip: Trip) -> Iterator[slice]:
    course = course_of(scenario, trip.stations)
    first = 0
    while course and course.listed[-1] > (limit := course.listed[first] + len(scenario.stations)):
        within = [k for k in range(first + 1, len(course.listed)) if course.listed[k] <= limit]
        last = max(within, key=lambda k: (trip.stations[k] not in trip.passed, k))
        yield slice(first, last + 1)
        first = last
    yield slice(first, None)


def _part(trip: Trip, part: slice, name: str) -> Trip:
    stations, arrivals, departures = trip.stations[part], trip.arrivals[part], trip.departures[part]
    return replace(trip, name=name, stations=stations, arrivals=arrivals, departures=departures)


def some_of(trips: Iterable[str], letters: int = 100) -> str:
    """As many of the trips' names as fit, since in feeds they are often long."""
    return textwrap.shorten(", ".join(trips), letters, placeholder=" " + tr("and others"))


def unused_name(name: str, taken: set[str]) -> str:
    return next(new for number in count(2) if (new := f"{name}-{number}") not in taken)
