"""Adding, copying, deleting and pinning trips, and making them empty runs."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from itertools import accumulate

import numpy as np

from engine.arrays import Floats, Ints
from engine.edits.timetable.dwells import lengthen_stops
from engine.edits.timetable.names import fresh_names, fresh_trip_name
from engine.edits.timetable.times import RUNS, STOPS, with_events, within_limits
from engine.errors import InputError
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.shape import Path
from engine.model.timetable import NameSource, Timetable, Trip
from engine.network.network import network_of
from engine.simulation.grid import TimeGrid, lay_out
from engine.text import tr

_LEAST_COPY_GAP_S = 60


def new_trip(
    scenario: Scenario,
    timetable: Timetable,
    first: int,
    last: int,
    start: int,
    *,
    empty: bool = False,
    direction: int | None = None,
) -> Trip:
    """A trip between two station numbers, with a unit of its own, to add to `timetable`.

    Its runs and stops keep their margins. An empty run does not stop. A passenger trip stands as
    long as its passengers need, and as long as the train behind it does, so that its stops still
    suffice when the trains are spaced out evenly.

    On a ring it goes up unless `direction` says otherwise, and from a station to itself is a lap.
    """
    scenario.require_complete()
    network = network_of(scenario)
    route = network.sections.along(_path(scenario, first, last, direction))
    stations = tuple(scenario.names[k] for k in route.stations)
    blank = Trip(
        fresh_trip_name(scenario, timetable, stations, empty=empty),
        stations,
        (0,) * len(stations),
        (0,) * len(stations),
        duty=next(fresh_names(other.duty for other in timetable)),
        unit=next(fresh_names(other.unit for other in timetable)),
        empty=empty,
        name_source=NameSource.AUTOMATIC,
    )
    steps = np.zeros(2 * len(route.sections) - 1, np.int64)
    steps[RUNS] = network.sections.planned_run_s[route.direction, route.sections]
    trip = _timed(blank, steps, start)
    if empty:
        return trip
    extended = timetable.with_trips([trip])
    behind = _dwells_behind(lay_out(scenario, extended), extended.index[trip.name])
    behind[network.platforms.tracks > 1] = 0  # That train may be waiting to be overtaken.
    steps[STOPS] = np.minimum(behind, network.platforms.max_dwell_s)[route.stations[1:-1]]
    extended = timetable.with_trips([_timed(blank, steps, start)])
    return lengthen_stops(scenario, extended, trip.name).trip(trip.name)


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
        copies.append(
            replace(trip.shifted(later).renamed(name), duty=duty, unit=unit, pinned=False)
        )
    return copies


def part_of(trip: Trip, first: int, last: int) -> Trip:
    """The trip from one of its stops to a later one."""
    stops = slice(first, last + 1)
    return replace(
        trip,
        stations=trip.stations[stops],
        arrivals=trip.arrivals[stops],
        departures=trip.departures[stops],
    )


def delete_trips(timetable: Timetable, names: Collection[str]) -> Timetable:
    return replace(timetable, trips=tuple(trip for trip in timetable if trip.name not in names))


def pin_trips(timetable: Timetable, names: Collection[str], pinned: bool) -> Timetable:
    return timetable.with_trips(replace(timetable.trip(name), pinned=pinned) for name in names)


def set_empty(timetable: Timetable, names: Collection[str], empty: bool) -> Timetable:
    """Make these trips empty runs, or put them in service. No time changes."""
    return timetable.with_trips(replace(timetable.trip(name), empty=empty) for name in names)


def _path(scenario: Scenario, first: int, last: int, direction: int | None) -> Path:
    if path := scenario.shape.path(first, last, direction):
        return path
    if first == last:
        raise InputError(tr("A trip must end at a different station from where it starts."))
    ends = {"first": scenario.names[first], "last": scenario.names[last]}
    raise InputError(tr("No train can run from {first} to {last} without turning.", **ends))


def _timed(trip: Trip, steps: Ints, start: int) -> Trip:
    leaves = max(0, min(start, LATEST_TIME - int(steps.sum())))
    return with_events(trip, list(accumulate(steps.tolist(), initial=leaves)))


def _dwells_behind(grid: TimeGrid, row: int) -> Floats:
    """By station: how long the next train that calls there in the same direction stands, if any."""
    behind = grid.between_ends & ~grid.passes & (grid.direction == grid.direction[row])[:, None]
    behind &= ((grid.start > grid.start[row]) & ~grid.empty)[:, None]
    stands = np.where(behind, grid.departure - grid.arrival, 0)
    return stands[behind.argmax(axis=0), np.arange(behind.shape[1])]


def _room_behind(scenario: Scenario, timetable: Timetable, trip: Trip) -> int:
    """The time halfway to the next train from the same platform, or else one headway."""
    for other in timetable.trips[timetable.index[trip.name] + 1 :]:
        if other.stations[:2] == trip.stations[:2] and other.start > trip.start + 1:
            return (other.start - trip.start) // 2
    return max(_LEAST_COPY_GAP_S, math.ceil(network_of(scenario).sections.min_headway_s))
