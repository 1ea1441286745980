"""Building duties and units for given times."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.arrays import Ints
from engine.circulation.matching import SIDE, TIME, TURNS, Movements, choose_turns, movement_table
from engine.model.line import Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.track import DOWN, UP
from engine.simulation.grid import TimeGrid, lay_out


def build_duties(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The same times with as many turns as the tracks allow, and then the fewest units.

    Where the times allow no valid circulation, the nearest thing is built and shows as conflicts.
    """
    grid, trips = lay_out(scenario, timetable), timetable.trips
    following = dict(link for k in np.unique(grid.last) for link in _turns(scenario, grid, k))
    duties = []
    for row in sorted(set(range(len(trips))) - set(following.values())):
        duties.append([trips[row]])
        while row in following:
            row = following[row]
            duties[-1].append(trips[row])
    units = _assign_units(scenario.parameters, duties)
    return timetable.with_trips(
        replace(trip, duty=str(number), unit=str(unit))
        for number, (duty, unit) in enumerate(zip(duties, units, strict=True), start=1)
        for trip in duty
    )


def quickest_turn(parameters: Parameters, station: Station) -> float:
    """The least time of a turn worth making: none is, where the depot is the cheaper way round."""
    via_depot = parameters.depot_entry_s + parameters.depot_exit_s
    if via_depot < parameters.min_turnaround_s and station.depot_units == math.inf:
        return math.inf
    return math.ceil(parameters.min_turnaround_s)


def _turns(scenario: Scenario, grid: TimeGrid, k: int) -> Iterator[tuple[int, int]]:
    station = scenario.stations[k]
    arriving, leaving = np.flatnonzero(grid.last == k), np.flatnonzero(grid.first == k)
    arriving = arriving[np.argsort(grid.end[arriving], kind="stable")]
    arrivals, departures = movement_table(len(arriving)), movement_table(len(leaving))
    arrivals[:, TIME], arrivals[:, SIDE] = grid.end[arriving], grid.direction[arriving]
    departures[:, TIME], departures[:, SIDE] = grid.start[leaving], 1 - grid.direction[leaving]
    turnaround = float(quickest_turn(scenario.parameters, station))
    tracks = station.turn_tracks if station.depot_units else max(1, station.turn_tracks)
    choose_turns(Movements(arrivals, departures), turnaround, station.min_dwell_s, tracks)
    for side in (UP, DOWN):
        came, left = arrivals[:, SIDE] == side, departures[:, SIDE] == side
        if station.depot_units or not _all_can_turn(grid, arriving[came], leaving[left]):
            came, left = came & (arrivals[:, TURNS] > 0), left & (departures[:, TURNS] > 0)
        # First in, first out evens the layovers and holds the tracks for the same times.
        links = zip(arriving[came].tolist(), leaving[left].tolist(), strict=True)
        yield from ((before, after) for before, after in links if before < after)


def _all_can_turn(grid: TimeGrid, arriving: Ints, leaving: Ints) -> bool:
    """With no depot every train should turn, even if too quickly or on too few tracks."""
    if len(arriving) != len(leaving):
        return False
    halfway = (grid.start[arriving] + grid.end[arriving]) / 2
    return bool((grid.start[leaving] > halfway).all())


def _assign_units(parameters: Parameters, duties: Sequence[Sequence[Trip]]) -> Iterator[int]:
    parked: dict[str, list[tuple[float, int]]] = defaultdict(list)
    units = 0
    for duty in duties:
        depot = parked[duty[0].stations[0]]
        if depot and depot[0][0] <= duty[0].start:
            unit = heapq.heappop(depot)[1]
        else:
            unit = units = units + 1
        ready = duty[-1].end + parameters.depot_entry_s + parameters.depot_exit_s
        heapq.heappush(parked[duty[-1].stations[-1]], (ready, unit))
        yield unit
