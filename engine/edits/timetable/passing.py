"""Switching a trip's stop between calling and passing."""

from dataclasses import replace
from itertools import accumulate

import numpy as np

from engine.arrays import Ints
from engine.edits.timetable.dwells import lengthen_stops
from engine.edits.timetable.runs import run_of
from engine.edits.timetable.times import (
    RUNS,
    STOPS,
    Carry,
    events_of,
    events_of_run,
    move_event,
    with_run_events,
)
from engine.errors import InputError
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.text import tr


def set_call(
    scenario: Scenario, timetable: Timetable, name: str, station: str, *, calls: bool
) -> Timetable:
    """Make a trip call at a station between its ends, or pass it.

    It keeps its start. The sections on either side lose or gain the stop loss and keep their
    slack, and the later times follow. A trip that it runs on into moves only if it must.
    """
    trip = timetable.trip(name)
    if station not in trip.stations[1:-1]:
        message = tr("{trip} can pass only the stations between its ends.", trip=name)
        raise InputError(message)
    if calls == (station not in trip.passed):
        return timetable
    changed = replace(trip, passed=tuple({*trip.passed} ^ {station}))
    run = run_of(scenario, timetable, name)
    place, events = run.index(trip), events_of_run(run)
    steps, first = np.diff(events), len(events_of_run(run[:place]))
    join = first + len(events_of(trip)) - 1  # The step from its arrival to the next trip's start.
    own = steps[first:join]
    lasted = own.sum()
    own[RUNS] = np.maximum(own[RUNS] + _runs_s(scenario, changed) - _runs_s(scenario, trip), 0)
    if not calls:
        own[STOPS][trip.stations.index(station) - 1] = 0
    if join < len(steps):
        steps[join] = max(steps[join] + lasted - own.sum(), 0)
    run[place] = changed
    retimed = with_run_events(run, list(accumulate(steps.tolist(), initial=events[0])))
    timetable = timetable.with_trips(retimed)
    # Passing a station changes who boards, so it too can lengthen the other stops.
    timetable = lengthen_stops(scenario, timetable, name)
    for following in run[place + 1 : place + 2]:
        # The time for longer stops comes first out of any wait at the join.
        late = timetable.trip(following.name).start - following.start
        timetable = move_event(scenario, timetable, following.name, 0, -late, Carry.LATER_STOPS)
        timetable = lengthen_stops(scenario, timetable, name)
    return timetable


def _runs_s(scenario: Scenario, trip: Trip) -> Ints:
    """The planned time for each of its sections."""
    sections = network_of(scenario).sections
    route = sections.along(tuple(scenario.index[name] for name in trip.stations))
    passes = np.array([name in trip.passed for name in trip.stations], np.int64)
    return sections.planned_s[passes[:-1] + passes[1:], route.direction, route.sections]
