"""An empty run need not stop, so a file may give no time where it passes."""

from dataclasses import replace
from itertools import accumulate, pairwise

from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Trip


def with_passing_times(scenario: Scenario, trip: Trip) -> Trip:
    """With the stations that it skips, timed in proportion to the sections' running times."""
    if not set(trip.stations) <= scenario.index.keys():
        return trip
    calls = list(zip(trip.stations, trip.arrivals, trip.departures, strict=True))
    filled, shape, rows = calls[:1], scenario.shape, scenario.all_sections
    for (here, _, leaves), call in pairwise(calls):
        there, arrives, _ = call
        ends = scenario.index[here], scenario.index[there]
        path = min(
            filter(None, (shape.path(*ends, way) for way in (UP, DOWN))), key=len, default=()
        )
        steps = [(way, rows[k]) for way, k in map(shape.steps.__getitem__, pairwise(path))]
        elapsed = list(accumulate((s.run_down_s if way else s.run_up_s) or 1 for way, s in steps))
        for k, seconds in zip(path[1:-1], elapsed, strict=False):
            passes = leaves + round((arrives - leaves) * seconds / elapsed[-1])
            filled.append((scenario.names[k], passes, passes))
        filled.append(call)
    stations, arrivals, departures = zip(*filled, strict=True)
    return replace(trip, stations=stations, arrivals=arrivals, departures=departures)
