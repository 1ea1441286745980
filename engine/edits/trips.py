"""Adding, copying, deleting and pinning trips, and making them empty runs."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from itertools import accumulate

import numpy as np

from engine.arrays import Floats
from engine.edits.dwells import needed_dwells
from engine.edits.names import fresh_names
from engine.edits.times import with_events, within_limits
from engine.errors import InputError
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import TimeGrid, lay_out
from engine.text import tr

_MOST_DWELL_ROUNDS = 12


def new_trip(scenario: Scenario, timetable: Timetable, first: int, last: int, start: int) -> Trip:
    """A trip between two station numbers, with a unit of its own, to add to `timetable`.

    It runs at full speed. It stands as long as its passengers need, and as long as the train behind
    it does, so that its stops still suffice when the trains are spaced out evenly.
    """
    scenario.require_complete()
    if first == last:
        raise InputError(tr("A trip must end at a different station from where it starts."))
    up = last > first
    calls = np.arange(first, last + 1) if up else np.arange(first, last - 1, -1)
    stations = tuple(scenario.names[k] for k in calls)
    trip = Trip(
        next(fresh_names(timetable.index, _model_name(scenario, timetable, up))),
        stations,
        (0,) * len(calls),
        (0,) * len(calls),
        duty=next(fresh_names(other.duty for other in timetable)),
        unit=next(fresh_names(other.unit for other in timetable)),
    )
    sections = [scenario.stations[k] for k in np.minimum(calls[:-1], calls[1:])]
    steps = np.zeros(2 * len(sections) - 1, np.int64)
    steps[::2] = [math.ceil(s.run_up_s if up else s.run_down_s) for s in sections]
    # People go on boarding while the train stands, so a longer stop may need to be longer still.
    for _ in range(_MOST_DWELL_ROUNDS):
        leaves = max(0, min(start, LATEST_TIME - int(steps.sum())))
        trip = with_events(trip, list(accumulate(steps.tolist(), initial=leaves)))
        extended = timetable.with_trips([trip])
        grid, row = lay_out(scenario, extended), extended.index[trip.name]
        needs = needed_dwells(scenario, grid)[row, calls[1:-1]]
        dwells = np.ceil(np.maximum(needs, _dwells_behind(grid, row)[calls[1:-1]]))
        if (dwells <= steps[1::2]).all():
            break
        steps[1::2] = np.maximum(steps[1::2], dwells)
    return trip


def copies_of(scenario: Scenario, timetable: Timetable, names: Collection[str]) -> list[Trip]:
    """Copies to add to `timetable`, a little later and on new units, linked as the originals."""
    originals = [trip for trip in timetable if trip.name in names]
    if not originals:
        return []
    later = within_limits(originals, _room_behind(scenario, timetable, originals[0]))
    duties = defaultdict[str, str](fresh_names(trip.duty for trip in timetable).__next__)
    units = defaultdict[str, str](fresh_names(trip.unit for trip in timetable).__next__)
    taken, copies = set(timetable.index), []
    for trip in originals:
        name = next(fresh_names(taken, trip.name))
        taken.add(name)
        duty, unit = trip.duty and duties[trip.duty], trip.unit and units[trip.unit]
        copies.append(replace(trip.shifted(later), name=name, duty=duty, unit=unit, pinned=False))
    return copies


def delete_trips(timetable: Timetable, names: Collection[str]) -> Timetable:
    return Timetable(tuple(trip for trip in timetable if trip.name not in names))


def pin_trips(timetable: Timetable, names: Collection[str], pinned: bool) -> Timetable:
    return timetable.with_trips(replace(timetable.trip(name), pinned=pinned) for name in names)


def set_empty(timetable: Timetable, names: Collection[str], empty: bool) -> Timetable:
    """Make these trips empty runs, or put them in service. No time changes."""
    return timetable.with_trips(replace(timetable.trip(name), empty=empty) for name in names)


def _dwells_behind(grid: TimeGrid, row: int) -> Floats:
    """By station: how long the next train in the same direction stands there, if there is one."""
    behind = grid.between_ends & (grid.direction == grid.direction[row])[:, None]
    behind &= grid.start[:, None] > grid.start[row]
    stands = np.where(behind, grid.departure - grid.arrival, 0)
    return stands[behind.argmax(axis=0), np.arange(behind.shape[1])]


def _model_name(scenario: Scenario, timetable: Timetable, up: bool) -> str:
    for trip in reversed(timetable.trips):
        here, there = (scenario.index.get(name, 0) for name in trip.stations[:2])
        if (there > here) == up:
            return trip.name
    return "U000" if up else "D000"


def _room_behind(scenario: Scenario, timetable: Timetable, trip: Trip) -> int:
    """Halfway to the next train from the same platform, or one headway if there is none."""
    for other in timetable.trips[timetable.index[trip.name] + 1 :]:
        if other.stations[:2] == trip.stations[:2] and other.start > trip.start + 1:
            return (other.start - trip.start) // 2
    return max(60, math.ceil(scenario.parameters.min_headway_s))
