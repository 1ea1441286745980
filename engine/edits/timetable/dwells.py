"""How long trains must stand, margins included."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from engine.arrays import Floats
from engine.edits.timetable.runs import run_of
from engine.edits.timetable.times import STOPS, events_of_run, with_run_events
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.network.seconds import TOLERANCE_S
from engine.simulation.grid import TimeGrid, lay_out

# People go on boarding while a train stands, so a longer stop may need to be longer still.
_MOST_ROUNDS = 12


def needed_dwells(scenario: Scenario, grid: TimeGrid) -> Floats:
    """[trip, station]: the shortest stop that serves the passengers at these times.

    The stop at a join is in the leaving trip's row.
    """
    from engine.simulation.passengers import carry_passengers  # Loading numba is slow.

    flow, platforms = carry_passengers(scenario, grid), network_of(scenario).platforms
    planned = platforms.planned_dwell_s(grid.people_at_stops(flow.boarding, flow.alighting))
    return np.where(grid.opens_doors, planned - TOLERANCE_S, 0)


def lengthen_stops(
    scenario: Scenario, timetable: Timetable, name: str, *, keep_end: bool = False
) -> Timetable:
    """Give a trip the stops that it needs, also where it joins the rest of its run.

    The run keeps its first departure, or with `keep_end` its last arrival.
    """
    for _ in range(_MOST_ROUNDS):
        run = run_of(scenario, timetable, name)
        events = events_of_run(run)
        steps, needs = np.diff(events), _stops_needed(scenario, timetable, run, name)
        if (steps[STOPS] >= needs).all():
            break
        steps[STOPS] = np.maximum(steps[STOPS], needs)
        lasts = int(steps.sum())
        start = max(0, min(events[-1] - lasts if keep_end else events[0], LATEST_TIME - lasts))
        times = list(accumulate(steps.tolist(), initial=start))
        timetable = timetable.with_trips(with_run_events(run, times))
    return timetable


def _stops_needed(
    scenario: Scenario, timetable: Timetable, run: Sequence[Trip], name: str
) -> list[int]:
    """The dwell at each stop between the run's ends, or 0 if it is no stop of the named trip."""
    needs = needed_dwells(scenario, lay_out(scenario, timetable))
    sections = [(trip.name, scenario.index[to]) for trip in run for to in trip.stations[1:]]
    return [
        math.ceil(needs[timetable.index[leaving], station]) if name in (arriving, leaving) else 0
        for (arriving, station), (leaving, _) in pairwise(sections)
    ]
