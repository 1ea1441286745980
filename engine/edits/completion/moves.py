"""The moves that a train could make before or after a trip, and the empty runs that make them."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from engine.edits.completion.free_paths import FreePaths
from engine.edits.repair.paths import EARLIER, LATER
from engine.edits.repair.routing import legs_between
from engine.evaluation import Evaluation
from engine.model.limits import LATEST_TIME
from engine.model.timetable import Trip
from engine.network.network import Network, network_of
from engine.network.seconds import whole_seconds
from engine.network.track import DOWN, UP
from engine.simulation.grid import NO_TRIP, TimeGrid

Leg = tuple[int, int, int]  # The first station, the last, and the direction.


class TripEnd(NamedTuple):
    """The end of the trip in `row` if the `way` is LATER, and its start if EARLIER."""

    row: int
    way: int


class Move(NamedTuple):
    """It starts at `time` or LATER, or ends at `time` or EARLIER. `legs` follow the same `way`.

    `joined` is the trip that it comes after, or before, if the train runs on without turning.
    """

    legs: tuple[Leg, ...]
    way: int
    time: int
    joined: Trip | None = None


def duty_ends(grid: TimeGrid) -> set[TripEnd]:
    """Where a train comes from a depot or goes to one."""
    starts = np.flatnonzero(grid.duty == np.arange(len(grid.duty))).tolist()
    ends = np.flatnonzero(grid.ends_duty).tolist()
    return {*(TripEnd(row, EARLIER) for row in starts), *(TripEnd(row, LATER) for row in ends)}


def neighbours(grid: TimeGrid, ends: Iterable[TripEnd]) -> Iterator[TripEnd]:
    """The arrivals, or departures, just before and after each at the same station."""
    for row, way in ends:
        stations, times = (grid.last, grid.end) if way == LATER else (grid.first, grid.start)
        rows = np.flatnonzero(stations == stations[row])
        queue = rows[np.argsort(times[rows], kind="stable")].tolist()
        place = queue.index(row)
        yield from (TripEnd(other, way) for other in queue[max(0, place - 1) : place + 2])


def moves_at(plan: Evaluation, end: TripEnd, loose: Iterable[TripEnd]) -> Iterator[Move]:
    """To each depot and stabling place, and to where one of the `loose` ends could use it."""
    network, grid, (row, way) = network_of(plan.scenario), plan.grid, end
    here, time = _place_of(grid, end)
    others = (_place_of(grid, other) for other in loose if other.way != way)
    places = {k for k, then in others if way * (then - time) > 0 and network.turning.tracks[k]}
    places.update(np.flatnonzero(network.depots.places).tolist())
    if not network.turning.tracks[here]:  # Its train can only run on, to wherever it can turn.
        places.update(np.flatnonzero(network.turning.tracks).tolist())
    heading = int(grid.direction[row])
    if (grid.runs_on_into if way == LATER else grid.runs_on_from)[row] != NO_TRIP:
        places &= set(np.flatnonzero(network.depots.places).tolist())
    people = (plan.flow.alighting if way == LATER else plan.flow.boarding)[row]
    stop_s = int(whole_seconds(network.platforms.planned_dwell_s(people))[here])
    for legs in sorted({legs for k in places for legs in _ways(network, here, heading, k, way)}):
        if legs[0][2] == heading:
            yield Move(legs, way, time + way * stop_s, plan.timetable.trips[row])
        else:
            yield Move(legs, way, time + way * int(network.turning.planned_turnaround_s[here]))
        if network.depots.is_depot[here] and not network.turning.tracks[here] > 1:
            yield Move(legs, way, time + way * int(np.ceil(network.depots.in_and_out_s[here])))


def runs_of(
    network: Network, paths: FreePaths | None, move: Move, names: Iterator[str]
) -> list[Trip]:
    """One for each leg, or none if there is no path. Without `paths`, any will do."""
    (legs, way, time, joined), runs = move, []
    joined_at = (joined.end if way == LATER else joined.start) if joined else None
    for first, last, direction in legs:
        route = network.sections.route(first, last, direction)
        if paths:
            events = paths.nearest(route, time, way, joined_at)
        else:
            run_s = network.sections.planned_run_s[direction, route.sections].tolist()
            passes = accumulate(run_s, initial=time if way == LATER else time - sum(run_s))
            events = [when for when in passes for _ in range(2)][1:-1]
        if not events or events[0] < 0 or events[-1] > LATEST_TIME:
            return []
        stations = tuple(network.names[k] for k in route.stations.tolist())
        arrivals, departures = (events[0], *events[1::2]), (*events[::2], events[-1])
        runs.append(Trip(next(names), stations, arrivals, departures, empty=True))
        turn_s = int(network.turning.planned_turnaround_s[last if way == LATER else first])
        time, joined_at = (events[-1] if way == LATER else events[0]) + way * turn_s, None
    return runs


def _place_of(grid: TimeGrid, end: TripEnd) -> tuple[int, int]:
    stations, times = (grid.last, grid.end) if end.way == LATER else (grid.first, grid.start)
    return int(stations[end.row]), int(times[end.row])


@lru_cache(maxsize=4096)
def _ways(network: Network, here: int, heading: int, place: int, way: int) -> set[tuple[Leg, ...]]:
    """The shortest, or on a ring one each way round."""
    if place == here and network.turning.tracks[here]:
        return set()
    found = set()
    for facing in (UP, DOWN) if network.sections.shape.is_ring else (None,):
        if way == LATER:
            found.add(tuple(legs_between(network, here, place, heading, facing)))
        else:
            found.add(tuple(legs_between(network, place, here, facing, heading)[::-1]))
    return found - {()}
