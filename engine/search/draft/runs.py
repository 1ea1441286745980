"""A timetable's trips joined where they run on, since the search moves each such run as one."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import lay_out


class Run(NamedTuple):
    """A train's way in one direction: perhaps empty, then in service, then perhaps empty again.

    All but its trips and its direction hold on a plain line only.
    """

    trips: tuple[Trip, ...]
    direction: int
    first: int  # A position in the order of travel, as is `last`.
    last: int
    empty_before: int  # In sections. A run that is all empty has them all here.
    empty_after: int
    ends: tuple[int, ...]  # The stations where it starts and ends, and where its service must end.

    @property
    def pinned(self) -> bool:
        return any(trip.pinned for trip in self.trips)


def runs_of(scenario: Scenario, timetable: Timetable) -> list[Run]:
    """Raises InputError for trips that do not fit the line."""
    grid, trips = lay_out(scenario, timetable), timetable.trips
    # On a ring, a train may run on all day.
    onward = [-1] * len(trips) if grid.shape.is_ring else grid.runs_on_into.tolist()
    runs, seen = [], set()
    for row in range(len(trips)):
        chain, direction = list[Trip](), int(grid.direction[row])
        while row >= 0 and row not in seen and not _serves_again(chain, trips[row]):
            chain.append(trips[row])
            seen.add(row)
            row = onward[row]
        if chain:
            runs.append(_run(scenario, chain, direction))
    return runs


def pinned_times(runs: Sequence[Run], stations: int) -> Floats:
    """[pinned run, arrival or departure, position]; NaN where it does not go."""
    pinned = [run for run in runs if run.pinned]
    times = np.full((len(pinned), 2, stations), np.nan)
    for row, run in enumerate(pinned):
        position = run.first
        times[row, :, position] = run.trips[0].start
        for trip in run.trips:
            last = position + len(trip.stations) - 1
            times[row, 0, position + 1 : last + 1] = trip.arrivals[1:]
            times[row, 1, position : last + 1] = trip.departures
            position = last
    return times


def _serves_again(chain: list[Trip], trip: Trip) -> bool:
    return not trip.empty and any(not other.empty for other in chain) and chain[-1].empty


def _run(scenario: Scenario, trips: list[Trip], direction: int) -> Run:
    start, end = scenario.index[trips[0].stations[0]], scenario.index[trips[-1].stations[-1]]
    terminal = len(scenario.stations) - 1
    serving = [i for i, trip in enumerate(trips) if not trip.empty] or [len(trips)]
    sections = [len(trip.stations) - 1 for trip in trips]
    before, after = sum(sections[: serving[0]]), sum(sections[serving[-1] + 1 :])
    first, last = (terminal - k if direction else k for k in (start, end))
    service_end = end + after if direction else end - after
    ends = (start, end, service_end) if any(trip.pinned for trip in trips) else (start, end)
    return Run(tuple(trips), direction, first, last, before, after, ends)
