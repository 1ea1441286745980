"""Demand seen and changed as origin-destination matrices.

Each distinct start and end in the demand is an interval with a matrix of its own. Intervals may
overlap, and then add up. Where a function takes an interval, None is the whole day.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.limits import LATEST_TIME, MAX_DEMAND_ROWS
from engine.model.scenario import Scenario
from engine.text import tr


class Interval(NamedTuple):
    start: int
    end: int

    def __str__(self) -> str:
        return f"{format_clock(self.start)}–{format_clock(self.end)}"


class Intervals(NamedTuple):
    """Every interval of a demand, in order of start and then of end."""

    start: Ints
    end: Ints
    passengers: Floats

    def at(self, position: int) -> Interval:
        return Interval(int(self.start[position]), int(self.end[position]))

    def position(self, interval: Interval) -> int | None:
        found = np.flatnonzero((self.start == interval.start) & (self.end == interval.end))
        return int(found[0]) if found.size else None

    def holding(self, time: float) -> list[Interval]:
        """Those that hold a moment, shortest first."""
        found = np.flatnonzero((self.start <= time) & (time < self.end))
        return [
            self.at(i) for i in found[np.argsort((self.end - self.start)[found], kind="stable")]
        ]

    def profile(self, most_steps: int) -> tuple[Floats, Floats]:
        """The moments at which the rate changes, and the passengers an hour between them.

        If it changes more often than `most_steps`, it is averaged over that many equal steps.
        """
        times, slots = np.unique(np.concatenate([self.start, self.end]), return_inverse=True)
        rate = self.passengers * 3600 / (self.end - self.start)
        changes = np.bincount(slots, np.concatenate([rate, -rate]))
        rates = np.maximum(np.cumsum(changes)[:-1], 0)
        if len(rates) <= most_steps:
            return times.astype(np.float64), rates
        edges = np.linspace(times[0], times[-1], most_steps + 1)
        come = np.interp(edges, times, np.cumsum(np.append(0, rates * np.diff(times))))
        return edges, np.diff(come) / np.diff(edges)


def intervals_of(demand: Demand) -> Intervals:
    keys = demand.start * (LATEST_TIME + 1) + demand.end
    distinct = np.unique(keys)
    passengers = np.bincount(np.searchsorted(distinct, keys), demand.passengers)
    start, end = np.divmod(distinct, LATEST_TIME + 1)
    return Intervals(start, end, passengers.astype(np.float64))


def matrix_of(scenario: Scenario, interval: Interval | None) -> Floats:
    """[origin, destination], in the order of the line."""
    rows, pairs = _rows_in(scenario, interval)
    size = len(scenario.stations)
    totals = np.bincount(pairs, scenario.demand.passengers[rows], size * size)
    return totals.astype(np.float64).reshape(size, size)


def set_matrix(scenario: Scenario, interval: Interval | None, matrix: Floats) -> Demand:
    """A pair's rows are scaled to its new total, so its shape over the day stays.

    A pair that had nobody is spread like the rest of the demand, or over the service day.
    """
    demand, size = scenario.demand, len(scenario.stations)
    rows, pairs = _rows_in(scenario, interval)
    old, new = matrix_of(scenario, interval).ravel(), matrix.ravel()
    scaled, fresh = (new != old) & (old > 0), (new != old) & (old == 0)
    passengers = demand.passengers.copy()
    touched, pair = rows[scaled[pairs]], pairs[scaled[pairs]]
    passengers[touched] = passengers[touched] / old[pair] * new[pair]
    keep = np.ones(len(demand), bool)
    keep[rows[fresh[pairs]]] = False
    changed = replace(demand, passengers=passengers)
    if not fresh.any():
        return changed
    over = _spread(scenario, interval)
    origin, destination = np.divmod(np.flatnonzero(fresh), size)
    if len(origin) * len(over.start) > MAX_DEMAND_ROWS:
        raise InputError(tr("Demand may have at most {limit:,} rows.", limit=MAX_DEMAND_ROWS))
    return changed.where(keep) + Demand(
        scenario.names,
        np.repeat(over.start, len(origin)),
        np.repeat(over.end, len(origin)),
        np.tile(origin, len(over.start)),
        np.tile(destination, len(over.start)),
        np.outer(over.passengers / over.passengers.sum(), new[fresh]).ravel(),
    )


def scale_demand(
    scenario: Scenario, percent: float, interval: Interval | None = None, cells: Flags | None = None
) -> Demand:
    """Raise or lower the [origin, destination] `cells` of an interval; by default, everything."""
    demand = scenario.demand
    chosen = _within(demand, interval)
    if cells is not None:
        rows, pairs = _rows_in(scenario, interval)
        chosen = np.zeros(len(demand), bool)
        chosen[rows] = cells.ravel()[pairs]
    return replace(demand, passengers=demand.passengers * np.where(chosen, 1 + percent / 100, 1))


def add_intervals(scenario: Scenario, intervals: Sequence[Interval]) -> Demand:
    """An empty interval is held as one row with no passengers, so that it is saved and undone."""
    _require_new(scenario.demand, intervals)
    first, second = scenario.names[:2]
    return scenario.demand + Demand.from_rows((*new, first, second, 0.0) for new in intervals)


def retime_interval(demand: Demand, interval: Interval, new: Interval) -> Demand:
    if new != interval:
        _require_new(demand, [new])
    moved = _within(demand, interval)
    start, end = np.where(moved, new.start, demand.start), np.where(moved, new.end, demand.end)
    return replace(demand, start=start, end=end)


def delete_interval(demand: Demand, interval: Interval | None) -> Demand:
    return demand.where(~_within(demand, interval))


def without_unknown_stations(scenario: Scenario) -> Demand:
    """Without the rows that name a station which the line does not have."""
    return scenario.demand.where(np.minimum(*scenario.demand.positions(scenario.names)) >= 0)


def _require_new(demand: Demand, intervals: Sequence[Interval]) -> None:
    known = intervals_of(demand)
    for interval in intervals:
        if interval.end <= interval.start:
            raise InputError(
                tr("The interval must end after it starts. Half past midnight is 24:30.")
            )
        if known.position(interval) is not None:
            raise InputError(tr("There is already an interval {interval}.", interval=interval))


def _within(demand: Demand, interval: Interval | None) -> Flags:
    if interval is None:
        return np.ones(len(demand), bool)
    return (demand.start == interval.start) & (demand.end == interval.end)


def _rows_in(scenario: Scenario, interval: Interval | None) -> tuple[Ints, Ints]:
    """The rows that the interval's matrix shows, and the flat index of each one's cell."""
    origin, destination = scenario.demand.positions(scenario.names)
    rows = np.flatnonzero(_within(scenario.demand, interval) & (origin >= 0) & (destination >= 0))
    return rows, origin[rows] * len(scenario.stations) + destination[rows]


def _spread(scenario: Scenario, interval: Interval | None) -> Intervals:
    """The intervals over which new passengers are shared, with their weights."""
    if interval is None:
        known = intervals_of(scenario.demand)
        if known.passengers.any():
            return known
        if known.start.size:
            return known._replace(passengers=(known.end - known.start).astype(np.float64))
        if not scenario.periods:
            raise InputError(tr("Add an interval or the day's periods first."))
        interval = Interval(scenario.opens, scenario.closes)
    return Intervals(np.array([interval.start]), np.array([interval.end]), np.ones(1))
