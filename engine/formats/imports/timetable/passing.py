"""An empty run need not stop, so a file may give no time where it passes."""

from dataclasses import replace
from itertools import accumulate, pairwise

from engine.model.scenario import Scenario
from engine.model.timetable import Trip


def with_passing_times(scenario: Scenario, trip: Trip) -> Trip:
    """With the stations that it skips, timed in proportion to the sections' running times."""
    if not set(trip.stations) <= scenario.index.keys():
        return trip
    calls = list(zip(trip.stations, trip.arrivals, trip.departures, strict=True))
    filled = calls[:1]
    for (here, _, leaves), call in pairwise(calls):
        there, arrives, _ = call
        first, last = scenario.index[here], scenario.index[there]
        step = 1 if last > first else -1
        rows = [scenario.stations[min(k, k + step)] for k in range(first, last, step)]
        elapsed = list(accumulate((s.run_up_s if step > 0 else s.run_down_s) or 1 for s in rows))
        for k, seconds in zip(range(first + step, last, step), elapsed, strict=False):
            passes = leaves + round((arrives - leaves) * seconds / elapsed[-1])
            filled.append((scenario.names[k], passes, passes))
        filled.append(call)
    stations, arrivals, departures = zip(*filled, strict=True)
    return replace(trip, stations=stations, arrivals=arrivals, departures=departures)
