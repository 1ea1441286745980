"""Bringing trains to where they are needed, which no shift can do.

After a trip is added or deleted, a unit's next trip may start elsewhere than its last one ended, or
its day may start or end away from a depot, or the depots may not get back the units that left them.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.circulation.roster import roster_of
from engine.edits.repair.paths import EARLIER, LATER, on_path
from engine.edits.repair.routing import legs_between
from engine.edits.timetable.links import move_to_unit
from engine.edits.timetable.runs import direction_of
from engine.edits.timetable.trips import new_trip
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds


class Positioning(NamedTuple):
    """A unit must get from `origin` to `target`, between two trips or at an end of its day."""

    origin: int
    target: int
    before: Trip | None
    after: Trip | None


def unit_days(scenario: Scenario, timetable: Timetable) -> list[list[Trip]]:
    """Each unit's trips, in order."""
    units = roster_of(scenario, timetable).units
    return [[timetable.trips[row] for duty in u.duties for row in duty.trips] for u in units]


def positioning_needed(
    scenario: Scenario, timetable: Timetable, kept: Collection[str]
) -> list[Positioning]:
    index, days = scenario.index, unit_days(scenario, timetable)
    needed = [
        Positioning(index[before.stations[-1]], index[after.stations[0]], before, after)
        for day in days
        for before, after in pairwise(day)
        if before.stations[-1] != after.stations[0]
    ]
    # The units to be moved are those of the planner's new trips, or else the last in the evening.
    added = {day[0].name for day in days if len(day) == 1 and day[0].name in kept}
    days.sort(key=lambda day: (day[0].name in added, day[-1].end))
    network, morning = network_of(scenario), Counter[int]()
    for day in days:
        start = index[day[0].stations[0]]
        home = _overnight_place(network, start, morning, may_stable=day[0].name not in added)
        morning[home] += 1
        if home != start:
            needed.append(Positioning(home, start, None, day[0]))
    return [*needed, *_homeward(scenario, days, morning)]


def with_positioning(
    scenario: Scenario,
    timetable: Timetable,
    positioning: Positioning,
    *,
    empty: bool,
    may_wait: bool,
) -> Timetable:
    """With the trips that bring the unit there, on the nearest free path if it `may_wait`."""
    network, (origin, target, before, after) = network_of(scenario), positioning
    is_depot = network.depots.is_depot
    # A train does its waiting in a depot, so the new trips adjoin the end that has none.
    backwards = before is None or (after is not None and is_depot[origin] and not is_depot[target])
    sign, neighbour = (EARLIER, after) if backwards else (LATER, before)
    assert neighbour
    unit, names = neighbour.unit, []
    directions = (direction_of(scenario, trip) if trip else None for trip in (before, after))
    for first, last, direction in legs_between(network, origin, target, *directions)[::sign]:
        station, time = (last, neighbour.start) if backwards else (first, neighbour.end)
        runs_on = direction == direction_of(scenario, neighbour)
        stop_s = whole_seconds(network.platforms.planned_dwell_s(0))
        time += sign * int((stop_s if runs_on else network.turning.planned_turnaround_s)[station])
        trip = new_trip(scenario, timetable, first, last, time, empty=empty, direction=direction)
        waits = may_wait and (is_depot[station] or not runs_on)
        neighbour = on_path(scenario, timetable, trip, time, sign, waits)
        timetable = timetable.with_trips([neighbour])
        names.append(neighbour.name)
    return move_to_unit(scenario, timetable, names, unit)


def _overnight_place(network: Network, start: int, taken: Counter[int], may_stable: bool) -> int:
    """`start` itself if a unit may spend the night there, or else the nearest depot with room."""
    depots = network.depots
    if (depots.is_depot[start] or may_stable) and taken[start] < depots.places[start]:
        return start
    roomy = [k for k in np.flatnonzero(depots.is_depot).tolist() if taken[k] < depots.places[k]]
    return min(roomy, key=lambda depot: _km(network, depot, start), default=start)


def _homeward(
    scenario: Scenario, days: list[list[Trip]], morning: Counter[int]
) -> Iterator[Positioning]:
    """Each place gets back as many units as left it."""
    network, vacant, away_from_home = network_of(scenario), morning.copy(), []
    for day in days:
        end = scenario.index[day[-1].stations[-1]]
        if vacant[end]:
            vacant[end] -= 1
        else:
            away_from_home.append((end, day[-1]))
    for end, trip in away_from_home:
        _, home = min((_km(network, end, place), place) for place in +vacant)
        vacant[home] -= 1
        yield Positioning(end, home, trip, None)


def _km(network: Network, here: int, there: int) -> float:
    return sum(leg.km for leg in network.journeys.legs(here, there)) if here != there else 0
