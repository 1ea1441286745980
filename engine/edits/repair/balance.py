"""Evening out the trips to and from each station, which no shift can do.

After a trip is added or deleted, a train ends the day at the wrong place. Either it gets a trip
back, or the trip that took it there goes too.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.circulation.roster import roster_of
from engine.edits.times import within_limits
from engine.edits.trips import delete_trips, new_trip
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import lay_out

# Beyond this a timetable is unfinished rather than slightly off, and is not for Repair to fill in.
_MOST_TRIPS = 12

Route = tuple[str, str]


def balancings(
    scenario: Scenario, timetable: Timetable, kept: Collection[str]
) -> Iterator[Timetable]:
    """Timetables in which as many trips leave each station as reach it; none if that is so now."""
    routes = _surplus_routes(scenario, timetable)
    if not 0 < len(routes) <= min(_MOST_TRIPS, (MAX_TRIPS - len(timetable)) // 2):
        return
    alone = _alone(scenario, timetable)
    # A trip that the planner has added is wanted, whatever else might go in its place.
    wanted = [trip for trip in timetable if trip.name in alone and _route(trip) in routes]
    loose = [
        [trip for trip in ends if trip.name not in kept]
        for ends in _loose_ends(scenario, timetable)
    ]
    for suspects in [] if wanted else loose:
        going = _one_each(suspects, routes)
        if len(going) == len(routes) < len(timetable):
            yield delete_trips(timetable, [trip.name for trip in going])
    for roomy in (False, True):
        extended, spare = timetable, [*wanted, *loose[0], *reversed(timetable.trips)]
        for route in routes:
            single = next((trip for trip in spare if trip.stations[-1] == route[1]), spare[-1])
            spare = [trip for trip in spare if trip is not single] or spare
            via_depot = single in wanted and _via_depot(scenario, extended, single)
            extended = via_depot or _with_way_back(scenario, extended, route, single, roomy)
        yield extended


def _route(trip: Trip) -> Route:
    return trip.stations[0], trip.stations[-1]


def _surplus_routes(scenario: Scenario, timetable: Timetable) -> list[Route]:
    """The routes that are run once more than they are run back."""
    starts, ends = (Counter(trip.stations[k] for trip in timetable) for k in (0, -1))
    short_of, left_at = (
        sorted(stations.elements(), key=scenario.index.__getitem__)
        for stations in (starts - ends, ends - starts)
    )
    return list(zip(short_of, left_at, strict=True))


def _alone(scenario: Scenario, timetable: Timetable) -> set[str]:
    """The trips that are all the work of their unit."""
    units = roster_of(scenario, timetable).units
    rows = [u.duties[0].trips[0] for u in units if len(u.duties) == len(u.duties[0].trips) == 1]
    return {timetable.trips[row].name for row in rows}


def _loose_ends(scenario: Scenario, timetable: Timetable) -> tuple[list[Trip], list[Trip]]:
    """The trips before a hole in a unit's day, and those after one. The day's ends come last."""
    trips = timetable.trips
    days = [
        [trips[row] for duty in unit.duties for row in duty.trips]
        for unit in roster_of(scenario, timetable).units
    ]
    holes = [(a, b) for day in days for a, b in pairwise(day) if a.stations[-1] != b.stations[0]]

    def without_depot_first(ends: list[Trip], stop: int) -> list[Trip]:
        stations, index = scenario.stations, scenario.index
        return sorted(
            ends, key=lambda t: (stations[index[t.stations[stop]]].depot_units > 0, t.start)
        )

    return (
        [a for a, _ in holes] + without_depot_first([day[-1] for day in days], -1),
        [b for _, b in holes] + without_depot_first([day[0] for day in days][::-1], 0),
    )


def _one_each(suspects: list[Trip], routes: list[Route]) -> list[Trip]:
    needed, chosen = Counter(routes), []
    for trip in suspects:
        if needed[_route(trip)] and trip not in chosen:
            needed[_route(trip)] -= 1
            chosen.append(trip)
    return chosen


def _via_depot(scenario: Scenario, timetable: Timetable, single: Trip) -> Timetable | None:
    """With trips from and to a depot on its way, if `single` has none at its ends."""
    calls = [scenario.index[name] for name in single.stations]
    depots = [k for k in calls if scenario.stations[k].depot_units]
    if not depots or {calls[0], calls[-1]} & set(depots):
        return None
    turn = math.ceil(scenario.parameters.min_turnaround_s)
    out = new_trip(scenario, timetable, depots[0], calls[0], single.start)
    out = out.shifted(within_limits([out], single.start - turn - out.end))
    timetable = timetable.with_trips([replace(out, duty=single.duty, unit=single.unit)])
    home = new_trip(scenario, timetable, calls[-1], depots[0], single.end + turn)
    return timetable.with_trips([replace(home, duty=single.duty, unit=single.unit)])


def _with_way_back(
    scenario: Scenario, timetable: Timetable, route: Route, single: Trip, roomy: bool
) -> Timetable:
    """The new trip is a turn away from `single` or, if `roomy`, in the next gap wide enough.

    It runs before `single` if there is no time after it, or no depot for `single` to come from.
    """
    rates, grid = scenario.parameters, lay_out(scenario, timetable)
    first, last = scenario.index[route[1]], scenario.index[route[0]]
    turn, length = math.ceil(rates.min_turnaround_s), single.end - single.start
    start, way = single.end + turn, 1
    if not scenario.stations[last].depot_units or start + length > scenario.closes:
        start, way = single.start - turn - length, -1
    leaving = grid.sections[0][grid.direction == int(last < first), first - (last < first)]
    leaving = np.sort(leaving[~np.isnan(leaving)])
    middles, widths = (leaving[1:] + leaving[:-1]) // 2, np.diff(leaving)
    fitting = middles[(way * middles >= way * start) & (widths >= 2 * rates.min_headway_s)]
    if roomy and len(fitting):
        start = int(fitting[::way][0])
    start = max(scenario.opens, min(start, scenario.closes - length))
    back = new_trip(scenario, timetable, first, last, start)
    day = [trip for trip in timetable if trip.unit == single.unit][::way]
    if day[-1] is single and _route(single)[way > 0] == _route(back)[way < 0]:
        back = replace(back, unit=single.unit, duty=back.duty if roomy else single.duty)
    return timetable.with_trips([back])
