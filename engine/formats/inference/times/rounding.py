"""Times that a file rounds to the minute or half minute, moved to where they likely were.

A run of 100 s shows as one minute on some trips and two on others. The shortest of each section
would make a line that is faster than any train.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.edits.easing import CREDIBLE_HEADWAY_S
from engine.formats.inference.shape.courses import Course, course_of
from engine.model.clock import format_duration
from engine.model.scenario import Scenario
from engine.model.timetable import Trip
from engine.text import tr

_STEPS_S = (60, 30)
_NOT_A_SECTION = -1
_PARTS = 4  # What cannot be gained is shared among the sections in so many steps.


class _Timed(NamedTuple):
    """A trip by its runs from stop to stop. `slack` is how far each stop may move."""

    trip: Trip
    sections: Ints  # Numbered through both directions. _NOT_A_SECTION where a station is passed.
    run_s: Ints
    slack: Ints


def with_typical_times(line: Scenario, trips: Sequence[Trip]) -> tuple[list[Trip], list[str]]:
    """The trips, and a note if any has changed. Ends and dwells stay as they are.

    Stops move by less than the rounding, and only so that no run is shorter than is typical.
    """
    public = [trip for trip in trips if not trip.empty]
    times = np.concatenate([[], *(trip.times.ravel() for trip in public)])
    step_s = next((step for step in _STEPS_S if not (times % step).any()), 0)
    if not (step_s and public):
        return list(trips), []
    timed = list(_timed(line, public, step_s))
    least_s = _kept_by_all(timed, *_shortest_and_typical(timed, 2 * len(line.shape.links), step_s))
    moved = {one.trip.name: new for one in timed if (new := _keeping(one, least_s)) != one.trip}
    note = tr(
        "The file's times are rounded to {step}. In {count:,} trips, the intermediate stops are "
        "moved by less than that, so that trains take the typical running times.",
        step=format_duration(step_s),
        count=len(moved),
    )
    return [moved.get(trip.name, trip) for trip in trips], [note] * bool(moved)


def _timed(line: Scenario, trips: Sequence[Trip], step_s: int) -> Iterator[_Timed]:
    courses = [(trip, course) for trip in trips if (course := course_of(line, trip.stations))]
    room = _room(courses, step_s)
    for trip, course in courses:
        calls = np.array([name not in trip.passed for name in trip.stations])
        run_s = np.subtract(trip.arrivals[1:], trip.departures[:-1])
        plain = (np.diff(course.listed) == 1) & calls[1:] & calls[:-1] & (run_s >= 0)
        numbers = 2 * np.take(course.sections, course.listed[:-1]) + course.direction
        slack = np.array([room[trip.name, stop] for stop in range(len(calls))])
        slack *= np.append(plain, False) & np.append(False, plain)
        yield _Timed(trip, np.where(plain, numbers, _NOT_A_SECTION), run_s, slack)


def _room(courses: Sequence[tuple[Trip, Course]], step_s: int) -> dict[tuple[str, int], int]:
    """How far each stop of each trip may move, without losing more headway than rounding added."""
    visits: dict[tuple[str, int], list[tuple[int, int, str, int]]] = defaultdict(list)
    room = {}
    for trip, course in courses:
        for stop, name in enumerate(trip.stations):
            times = trip.arrivals[stop], trip.departures[stop]
            visits[name, course.direction].append((*times, trip.name, stop))
            room[trip.name, stop] = step_s - 1
    for queue in visits.values():
        for ahead, behind in pairwise(sorted(queue)):
            gap_s = min(behind[0] - ahead[0], behind[1] - ahead[1])
            spare_s = max(0, min(gap_s - CREDIBLE_HEADWAY_S, behind[0] - ahead[1]) // 2)
            for _, _, name, stop in (ahead, behind):
                room[name, stop] = min(room[name, stop], spare_s)
    return room


def _shortest_and_typical(
    timed: Sequence[_Timed], count: int, step_s: int
) -> tuple[Floats, Floats]:
    """Each section's shortest run, and the mean of those within rounding of the median."""
    sections = np.concatenate([one.sections for one in timed])
    run_s = np.concatenate([one.run_s for one in timed])
    shortest, typical = np.zeros((2, count))
    for section in set(sections.tolist()) - {_NOT_A_SECTION}:
        runs = np.sort(run_s[sections == section])
        usual = runs[np.abs(runs - runs[(len(runs) - 1) // 2]) <= step_s]
        shortest[section], typical[section] = runs[0], round(usual.mean())
    return shortest, typical


def _kept_by_all(timed: Sequence[_Timed], shortest: Floats, typical: Floats) -> Floats:
    """The running times nearest to the typical ones that every trip can keep within its slack."""
    if (shortest == typical).all():
        return shortest
    from scipy.optimize import linprog  # type: ignore[import-untyped]  # Slow to load.
    from scipy.sparse import csr_array, hstack  # type: ignore[import-untyped]

    # For each stretch of sections, the least that any trip can take beyond their shortest times.
    spare: dict[tuple[int, ...], Floats] = {}
    for one in timed:
        beyond = np.where(one.sections == _NOT_A_SECTION, 0, one.run_s - shortest[one.sections])
        late = np.cumsum([0, *beyond])
        between: Floats = np.subtract.outer(late + one.slack, late - one.slack).T
        pattern = tuple(one.sections.tolist())
        spare[pattern] = np.minimum(between, spare.get(pattern, between))
    gain, limits = typical - shortest, dict[tuple[int, ...], float]()
    for pattern, between in spare.items():
        wanted = np.cumsum([0, *(gain[k] * (k != _NOT_A_SECTION) for k in pattern)])
        for first, last in np.argwhere(np.triu(wanted - wanted[:, None] > between, 1)).tolist():
            stretch = tuple(k for k in pattern[first:last] if k != _NOT_A_SECTION)
            limits[stretch] = min(between[first, last], limits.get(stretch, np.inf))
    if not limits:
        return typical
    cells = np.array([(row, k) for row, stretch in enumerate(limits) for k in stretch]).T
    rows = csr_array((np.ones(cells.shape[1]), tuple(cells)), (len(limits), len(gain)))
    # A section's first second counts most, since no run may take none.
    parts = np.diff(
        [0 * gain, *(np.ceil(gain * (n / _PARTS) ** 2) for n in range(1, _PARTS + 1))], axis=0
    )
    worth = np.linspace(1.1, 1, _PARTS)[:, None] + np.outer(
        np.arange(_PARTS) == 0, 9 * (shortest == 0)
    )
    bounds = np.column_stack([np.zeros(parts.size), parts.ravel()])
    best = linprog(-worth.ravel(), hstack([rows] * _PARTS), list(limits.values()), bounds=bounds).x
    return (
        shortest if best is None else shortest + np.floor(best.reshape(parts.shape).sum(0) + 1e-6)
    )


def _keeping(one: _Timed, least_s: Floats) -> Trip:
    """The trip with each stop moved as little as it takes to keep these running times."""
    lacking = np.where(one.sections == _NOT_A_SECTION, 0, least_s[one.sections] - one.run_s)
    lacks, slack = lacking.astype(int).tolist(), one.slack.tolist()
    latest = slack.copy()
    for stop in reversed(range(len(lacks))):
        latest[stop] = min(latest[stop], latest[stop + 1] - lacks[stop])
    shifts = [0]
    for stop, lack in enumerate(lacks, start=1):
        shifts.append(min(max(0, shifts[-1] + lack), latest[stop]))
    if not any(shifts):
        return one.trip
    arrivals, departures = (one.trip.times + shifts).astype(int).tolist()
    return replace(one.trip, arrivals=tuple(arrivals), departures=tuple(departures))
