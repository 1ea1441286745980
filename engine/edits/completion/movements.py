"""The movements that a train could make before or after a trip, and their empty runs."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from engine.edits.completion.free_paths import FreePaths
from engine.edits.repair.paths import EARLIER, LATER
from engine.edits.repair.routing import RoutedTrip, legs_between
from engine.evaluation import Evaluation
from engine.model.limits import LATEST_TIME
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.simulation.grid import NO_TRIP, TimeGrid


class TripEnd(NamedTuple):
    """The end of the trip in `row` if the `sign` is LATER, and its start if EARLIER."""

    row: int
    sign: int


class Movement(NamedTuple):
    """A train's empty way after a trip if `sign` is LATER, or before one if it is EARLIER.

    It starts no sooner, or ends no later, than `time`. The first of its `legs` adjoins the trip.
    `joined` is the trip that it comes after, or before, if the train runs on without turning.
    """

    legs: tuple[RoutedTrip, ...]
    sign: int
    time: int
    joined: Trip | None = None

    @property
    def far_end(self) -> int:
        """The station at its end away from the trip."""
        return self.legs[-1].last if self.sign == LATER else self.legs[-1].first


def duty_ends(grid: TimeGrid) -> set[TripEnd]:
    """Where a train comes from a depot or goes to one."""
    starts = np.flatnonzero(grid.duty == np.arange(len(grid.duty))).tolist()
    ends = np.flatnonzero(grid.ends_duty).tolist()
    return {*(TripEnd(row, EARLIER) for row in starts), *(TripEnd(row, LATER) for row in ends)}


def neighbours(grid: TimeGrid, ends: Iterable[TripEnd]) -> Iterator[TripEnd]:
    """The arrivals, or departures, just before and after each at the same station."""
    for row, sign in ends:
        stations, times = (grid.last, grid.end) if sign == LATER else (grid.first, grid.start)
        rows = np.flatnonzero(stations == stations[row])
        queue = rows[np.argsort(times[rows], kind="stable")].tolist()
        place = queue.index(row)
        yield from (TripEnd(other, sign) for other in queue[max(0, place - 1) : place + 2])


def movements_at(plan: Evaluation, end: TripEnd, loose: Iterable[TripEnd]) -> Iterator[Movement]:
    """The movements to each depot and stabling place, and to the `loose` ends that lack a train."""
    network, grid, (row, sign) = network_of(plan.scenario), plan.grid, end
    here, time = _place_of(grid, end)
    others = (_place_of(grid, other) for other in loose if other.sign != sign)
    places = {k for k, then in others if sign * (then - time) > 0 and network.turning.tracks[k]}
    places.update(np.flatnonzero(network.depots.places).tolist())
    if not network.turning.tracks[here]:  # Its train can only run on, to wherever it can turn.
        places.update(np.flatnonzero(network.turning.tracks).tolist())
    heading = int(grid.direction[row])
    if (grid.runs_on_into if sign == LATER else grid.runs_on_from)[row] != NO_TRIP:
        places &= set(np.flatnonzero(network.depots.places).tolist())
    people = (plan.flow.alighting if sign == LATER else plan.flow.boarding)[row]
    stop_s = int(whole_seconds(network.platforms.planned_dwell_s(people))[here])
    for legs in sorted({legs for k in places for legs in _routes(network, here, heading, k, sign)}):
        if legs[0].direction == heading:
            yield Movement(legs, sign, time + sign * stop_s, plan.timetable.trips[row])
        else:
            yield Movement(
                legs, sign, time + sign * int(network.turning.planned_turnaround_s[here])
            )
        if network.depots.is_depot[here] and network.turning.tracks[here] <= 1:
            yield Movement(
                legs, sign, time + sign * int(np.ceil(network.depots.in_and_out_s[here]))
            )


def runs_of(
    network: Network, paths: FreePaths | None, movement: Movement, names: Iterator[str]
) -> list[Trip]:
    """An empty run for each leg, or none if there is no path. Without `paths`, any will do."""
    (legs, sign, time, joined), runs = movement, []
    joined_at = (joined.end if sign == LATER else joined.start) if joined else None
    for first, last, direction in legs:
        route = network.sections.route(first, last, direction)
        if paths:
            events = paths.nearest(route, time, sign, joined_at)
        else:
            run_s = network.sections.planned_run_s[direction, route.sections].tolist()
            passes = accumulate(run_s, initial=time if sign == LATER else time - sum(run_s))
            events = [when for when in passes for _ in range(2)][1:-1]
        if not events or events[0] < 0 or events[-1] > LATEST_TIME:
            return []
        stations = tuple(network.names[k] for k in route.stations.tolist())
        arrivals, departures = (events[0], *events[1::2]), (*events[::2], events[-1])
        runs.append(Trip(next(names), stations, arrivals, departures, empty=True))
        turn_s = int(network.turning.planned_turnaround_s[last if sign == LATER else first])
        time, joined_at = (events[-1] if sign == LATER else events[0]) + sign * turn_s, None
    return runs


def _place_of(grid: TimeGrid, end: TripEnd) -> tuple[int, int]:
    stations, times = (grid.last, grid.end) if end.sign == LATER else (grid.first, grid.start)
    return int(stations[end.row]), int(times[end.row])


@lru_cache(maxsize=4096)
def _routes(
    network: Network, here: int, heading: int, place: int, sign: int
) -> set[tuple[RoutedTrip, ...]]:
    """The shortest route to the place, or on a ring one each way round."""
    if place == here and network.turning.tracks[here]:
        return set()
    found = set()
    for facing in (UP, DOWN) if network.sections.shape.is_ring else (None,):
        if sign == LATER:
            found.add(tuple(legs_between(network, here, place, heading, facing)))
        else:
            found.add(tuple(legs_between(network, place, here, facing, heading)[::-1]))
    return found - {()}
