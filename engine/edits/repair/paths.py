"""Finding a path, a time at which the line is free, for a trip that Repair adds."""

from itertools import accumulate

import numpy as np

from engine.arrays import Floats
from engine.edits.repair.retiming import LONGEST_HOLD_S
from engine.edits.timetable.times import STOPS, events_of, with_events, within_limits
from engine.edits.timetable.trips import part_of
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.simulation.grid import TimeGrid, lay_out

# The sign of a shift in time. Multiplied by EARLIER, times read as on a clock that runs backwards.
LATER, EARLIER = 1, -1


def on_path(
    scenario: Scenario, timetable: Timetable, trip: Trip, time: int, sign: int, may_wait: bool
) -> Trip:
    """The trip moved to start at `time` or LATER, or to end at `time` or EARLIER.

    If it `may_wait` it takes the nearest free path; if not, the other trains must make room. An
    empty run goes non-stop unless it does better by keeping pace with the trains around it.
    """
    others, headway_s = lay_out(scenario, timetable), network_of(scenario).sections.min_headway_s
    shapes = [trip, _keeping_pace(scenario, others, trip)] if trip.empty else [trip]
    shapes = [_shifted(one, time - (one.start if sign == LATER else one.end)) for one in shapes]
    own = [lay_out(scenario, Timetable((one,))) for one in shapes]
    waits = [_wait_for_path(others, grid, sign, headway_s) for grid in own]
    if not may_wait:
        return shapes[-1] if waits[0] else shapes[0]
    placed = (_shifted(one, sign * wait) for one, wait in zip(shapes, waits, strict=True))
    return min(placed, key=lambda one: one.end if sign == LATER else -one.start)


def part_within(trip: Trip, opens: int, closes: int) -> Trip | None:
    """The trip from its first departure after opening to its last arrival before closing."""
    first = sum(time < opens for time in trip.departures)
    last = sum(time <= closes for time in trip.arrivals) - 1
    return part_of(trip, first, last) if first < last else None


def _shifted(trip: Trip, seconds: int) -> Trip:
    return trip.shifted(within_limits([trip], seconds))


def _keeping_pace(scenario: Scenario, others: TimeGrid, run: Trip) -> Trip:
    """A non-stop run, made to stand at each station about as long as the nearest train does."""
    calls = [scenario.index[name] for name in run.stations]
    same_way = others.direction == scenario.shape.direction_of(tuple(calls))
    stands = np.where(same_way[:, None], others.dwell[:, calls[1:-1]], np.nan)
    apart = np.abs(others.departure[:, calls[1:-1]] - run.departures[1:-1])
    nearest = np.where(np.isnan(stands), np.inf, apart).argmin(axis=0)
    steps = np.diff(events_of(run))
    steps[STOPS] = np.nan_to_num(stands[nearest, np.arange(len(nearest))]).clip(0, LONGEST_HOLD_S)
    start = min(run.start, LATEST_TIME - int(steps.sum()))
    return with_events(run, list(accumulate(steps.tolist(), initial=start)))


def _wait_for_path(others: TimeGrid, own: TimeGrid, sign: int, headway_s: float) -> int:
    """The least shift of the one trip in `own` that keeps the headway to every other train."""
    apart: Floats = (
        sign * np.subtract(others.sections, own.sections)[:, others.direction == own.direction]
    )
    least, most = apart.min(axis=0), apart.max(axis=0)
    # A lap can be just ahead on one section and just behind on the next, a whole round later.
    if not own.shape.is_ring:
        least, most = np.fmin.reduce(least, axis=1), np.fmax.reduce(most, axis=1)
    shared = ~np.isnan(least)
    blocked = least[shared] - headway_s, most[shared] + headway_s
    wait = 0
    for since, until in sorted(zip(*blocked, strict=True)):
        if since < wait < until:
            wait = int(np.ceil(until))
    return wait
