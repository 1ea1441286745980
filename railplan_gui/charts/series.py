"""The numbers that the charts draw, from an evaluation."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.conflicts.trips import LOAD_TOLERANCE
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP
from railplan_gui.views.plan.duty_ends import duty_ends

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

LOAD_STEP_S = 30
_ALL = slice(None)


class Headways(NamedTuple):
    """Each passenger train but the day's first, and the gap since the one before it."""

    rows: Ints
    times: Floats
    gaps: Floats


class LoadMap(NamedTuple):
    """[step of time, section]: the last passenger trip to enter and its load, if any."""

    start: float
    rows: Ints  # NO_TRIP where there is none.
    loads: Floats  # NaN there.


class CountsOverTime(NamedTuple):
    """`counts[i]` holds from `times[i]` to `times[i + 1]`."""

    times: Floats
    counts: Ints

    def at(self, time: float) -> int:
        i = int(np.searchsorted(self.times, time, "right")) - 1
        return int(self.counts[i]) if 0 <= i < len(self.counts) else 0


def headways(
    evaluation: "Evaluation", station: int, direction: int, section: int | None = None
) -> Headways:
    """Between the departures of the trains that call; at the end of the line, between arrivals.

    At a junction, `section` keeps to the trains of one branch.
    """
    grid = evaluation.grid
    calling = grid.takes_up if grid.shape.onward[direction][station] else grid.sets_down
    calls = (grid.direction == direction) & calling[:, station]
    if section is not None:
        calls &= ~np.isnan(grid.sections[0][:, section])
    rows = np.flatnonzero(calls)
    rows = rows[np.argsort(grid.departure[rows, station], kind="stable")]
    times = grid.departure[rows, station]
    return Headways(rows[1:], times[1:], np.diff(times))


def load_map(evaluation: "Evaluation", direction: int) -> LoadMap:
    """A train colours its section until the next one comes, or for the longest headway allowed."""
    grid, periods = evaluation.grid, evaluation.scenario.periods
    trips = np.flatnonzero((grid.direction == direction) & ~grid.empty)
    enters, start = grid.sections[0][trips], float(grid.start.min())
    steps, sections = int(grid.end.max() - start), enters.shape[1]
    times = start + LOAD_STEP_S * (np.arange(max(0, steps) // LOAD_STEP_S + 1) + 0.5)
    longest = max(period.max_headway_s for period in periods)
    rows = np.full((len(times), sections), NO_TRIP, np.int64)
    for section in range(sections if trips.size else 0):
        order = np.argsort(enters[:, section], kind="stable")
        entered = enters[order, section]
        last = np.searchsorted(entered, times, "right") - 1
        recent = (last >= 0) & (times - entered[last] <= longest)
        rows[recent, section] = trips[order[last[recent]]]
    loads = evaluation.flow.load[rows, network_of(evaluation.scenario).sections.origin[direction]]
    return LoadMap(start, rows, np.where(rows != NO_TRIP, loads, np.nan))


def above_ceiling(evaluation: "Evaluation", direction: int) -> tuple[Ints, Ints]:
    """The trips, and the stations, from which they leave fuller than their period allows."""
    grid, day = evaluation.grid, network_of(evaluation.scenario).day
    ceilings = day.max_load[day.period_at(grid.departure)]
    above = evaluation.flow.load > ceilings + LOAD_TOLERANCE
    rows, stations = np.nonzero(above & (grid.direction == direction)[:, None])
    return rows, stations


def mean_wait_min(evaluation: "Evaluation") -> Floats:
    """[direction, station], of the passengers who were carried."""
    flow = evaluation.flow
    waits = np.zeros_like(flow.wait_s)
    return np.divide(flow.wait_s / 60, flow.carried, out=waits, where=flow.carried > 0)


def left_behind(evaluation: "Evaluation", rows: Ints | slice = _ALL) -> Floats:
    """[direction, station], by these trips. Whoever misses two full trains counts twice."""
    direction, people = evaluation.grid.direction[rows], evaluation.flow.left_behind[rows]
    return np.array([people[direction == way].sum(axis=0) for way in (UP, DOWN)])


def units_out(evaluation: "Evaluation") -> CountsOverTime:
    """The units on duty: from leaving a depot or stabling place until parked in one again."""
    ends = duty_ends(evaluation, np.ones(len(evaluation.timetable), bool))
    return _overlap(ends.depot_times[ends.starting], ends.depot_times[~ends.starting])


def trips_running(evaluation: "Evaluation", rows: Ints | slice = _ALL) -> CountsOverTime:
    return _overlap(evaluation.grid.start[rows], evaluation.grid.end[rows])


def _overlap(starts: Floats, ends: Floats) -> CountsOverTime:
    times = np.unique(np.concatenate([starts, ends]))
    begun, ended = (np.searchsorted(np.sort(t), times[:-1], "right") for t in (starts, ends))
    return CountsOverTime(times, (begun - ended).astype(np.int64))
