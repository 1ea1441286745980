"""From a feed's runs to trips, each in one direction and with a time at every call."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.formats.gtfs.runs import Repeat, Run
from engine.formats.inference.shape.courses import course_of, out_and_back, unused_name
from engine.formats.tables.values.times import DAY
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Trip


def in_one_direction(runs: Sequence[Run]) -> list[Run]:
    """A run that goes out and back becomes one each way. The first keeps the name."""
    taken = {name for run in runs for name in (run.name, *run.trip_names)}

    def renamed(name: str) -> str:
        taken.add(new := unused_name(name, taken))
        return new

    parts = []
    for run in runs:
        first, *others = out_and_back(run.stops)
        parts.append(replace(run, calls=run.calls[first]) if others else run)
        for calls in (run.calls[part] for part in others):
            later = calls[0].departure - run.calls[0].departure
            later = 0 if math.isnan(later) else int(later) % DAY
            repeats = tuple(Repeat(renamed(name), start + later) for name, start in run.repeats)
            name = renamed(run.name)
            parts.append(replace(run, name=name, direction="", calls=calls, repeats=repeats))
    return parts


def trips_of(run: Run, line: Scenario, too_late: list[str]) -> Iterator[Trip]:
    """One for each repeat. A station that is passed at no stated time is not among its own."""
    course = course_of(line, run.stops)
    assert course
    km = np.cumsum([0, *(line.all_sections[section].km for section in course.sections)])
    kept = [k for k, call in enumerate(run.calls) if not (call.passes and math.isnan(call.arrival))]
    calls = [run.calls[k] for k in kept]
    times = np.array([(call.arrival, call.departure) for call in calls], float).ravel()[1:-1]
    along = np.repeat(km[list(course.listed)][kept], 2)[1:-1]
    stated = np.flatnonzero(~np.isnan(times))
    # Against the specification, some feeds go from 23:59 to 00:01.
    times[stated[1:]] += DAY * np.cumsum(np.diff(times[stated]) < -DAY / 2)
    for blank in np.flatnonzero(np.isnan(times)):
        ends = stated[np.searchsorted(stated, blank) + np.array([-1, 0])]
        times[blank] = round(np.interp(along[blank], along[ends], times[ends]))
    names, block, empty = tuple(call.stop for call in calls), run.block, run.empty
    passed = tuple(call.stop for call in calls[1:-1] if call.passes and not empty)
    for name, start in run.repeats or [(run.name, int(times[0]))]:
        moved = (times + start - times[0]).astype(int).tolist()
        if min(moved) < 0 or max(moved) > LATEST_TIME:
            too_late.append(name)
        else:
            arrivals, departures = (moved[0], *moved[1::2]), (*moved[::2], moved[-1])
            yield Trip(name, names, arrivals, departures, block, block, empty=empty, passed=passed)
