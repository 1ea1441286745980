"""The search of Zhou and Oldache (2021, Algorithms 1 to 5), kept as a baseline.

A plan is a number of trips in each period, evenly spaced and the same both ways.
"""

import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.search.budget import Budget
from engine.search.draft.draft import new_trips
from engine.search.draft.line import Line
from engine.search.draft.pricer import DraftPricer, PricedDraft
from engine.search.operation.railway import railway_of
from engine.search.paper.dispatch import AT_ONCE, PLENTY, dispatch
from engine.search.service.cycle import quickest_cycle, shortest_spacing, usable_units
from engine.search.service.fluid.profile import Passengers


class _State(NamedTuple):
    counts: Ints
    priced: PricedDraft


def temperatures(options: SearchOptions) -> Floats:
    """The paper's temperatures, down to the first at or below the final one."""
    ratio = options.end_temperature / options.start_temperature
    steps = max(0, math.ceil(math.log(ratio) / math.log(1 - options.cooling)))
    return options.start_temperature * (1 - options.cooling) ** np.arange(steps + 1.0)


def paper_search(
    scenario: Scenario, line: Line, options: SearchOptions, budget: Budget, rng: np.random.Generator
) -> PricedDraft:
    """The best plan found, which has violations only if every plan had."""
    service, monitor, levels = _PlanMaker(scenario, line), budget.monitor, temperatures(options)
    current = best = service.state(service.first_counts([p.peak for p in scenario.periods], rng))
    passed_over = None
    while budget.running:
        temperature = float(levels[int(budget.fraction * len(levels) + 1e-9)])
        change = -1 if rng.random() < options.epsilon else 1
        period = service.period_to_change(current, change, passed_over)
        monitor.moves += 1
        monitor.added += change > 0
        monitor.removed += change < 0
        passed_over = period
        if period is not None:
            counts = current.counts.copy()
            counts[period] += change
            trial = service.state(counts)
            allowance = -temperature * math.log(1 - rng.random())
            if _rank(trial) <= (current.priced.violation, current.priced.cost + allowance):
                current, passed_over = trial, None
                monitor.accepted += 1
                best = min(best, current, key=_rank)
        budget.report(
            temperature,
            current.priced.cost,
            math.inf if best.priced.violation else best.priced.cost,
        )
    return best.priced


def _rank(state: _State) -> tuple[float, float]:
    return state.priced.violation, state.priced.cost


class _PlanMaker:
    """Turns counts of trips into plans."""

    def __init__(self, scenario: Scenario, line: Line) -> None:
        self._line, self._pricer = line, DraftPricer(line)
        self._starts = line.periods["start"]
        self._lengths = line.periods["end"] - self._starts
        railway = railway_of(scenario, ends=line.ends.tolist())
        needs = (Passengers(railway, direction).need_of(railway.whole) for direction in (UP, DOWN))
        self._needs = list(filter(None, needs))
        units, places = usable_units(railway), (line.stops["places"] * line.stops["is_depot"])[:, 0]
        spacing = max(shortest_spacing(railway), quickest_cycle(railway) / max(units, 1))
        # A trip meets the headway limits of later periods too, as it goes along the line.
        longest = [self._in_period(p, "longest").min() for p in range(len(self._starts))]
        self._fewest = np.ceil(self._lengths / longest).astype(np.int64)
        self._most = np.maximum(self._fewest, self._lengths // spacing).astype(np.int64)
        first = int(
            min(places[UP], PLENTY, max(np.ceil(units / 2), units - places[DOWN]))
            if units < math.inf
            else min(places[UP], PLENTY)
        )
        self._stock = (first, int(min(places[DOWN], units - first, PLENTY)))

    def first_counts(self, peaks: list[bool], rng: np.random.Generator) -> Ints:
        loads = [self._in_period(p, "load").max(axis=0).mean() for p in range(len(peaks))]
        for_demand = np.ceil(self._lengths * loads / self._line.limits.capacity).astype(np.int64)
        needed = np.clip(for_demand, self._fewest, self._most)
        return np.where(peaks, self._most, needed + rng.binomial(self._most - needed, 0.5))

    def state(self, counts: Ints) -> _State:
        period = np.repeat(np.arange(len(counts)), counts)
        rank = np.arange(len(period)) - (np.cumsum(counts) - counts)[period]
        times = self._starts[period] + self._lengths[period] * rank // counts[period]
        up, down = (
            new_trips(self._line, times if units else np.full(len(times), AT_ONCE))
            for units in self._stock
        )
        pricer = self._pricer
        pricer.load((up, down))
        dispatch(self._line, pricer.states, pricer.draft, np.array(self._stock, np.int64))
        return _State(counts, pricer.price_as_run())

    def period_to_change(self, state: _State, change: int, passed_over: int | None) -> int | None:
        """The one with most empty seats a trip to remove from, or with fewest to add to."""
        lists, periods = state.priced.lists, len(self._starts)
        times = [lists[way if self._stock[way] else 1 - way]["nominal"] for way in (UP, DOWN)]
        period = np.searchsorted(self._starts[1:], np.concatenate(times), side="right")
        empty = self._line.limits.capacity - np.concatenate([way["load"] for way in lists])
        trips = np.bincount(period, minlength=periods)
        seats = np.bincount(period, empty, periods) / np.maximum(trips, 1)
        counts = state.counts + change
        possible = (self._fewest <= counts) & (counts <= self._most) & (trips > 0)
        if passed_over is not None:
            possible[passed_over] = False
        if not possible.any():
            return None
        return int(np.where(possible, change * seats, np.inf).argmin())

    def _in_period(self, period: int, name: str) -> Floats:
        times, start = self._needs[UP].times, self._starts[period]
        low, high = np.searchsorted(times, [start, start + self._lengths[period]])
        inside = slice(min(low + 1, high - 1) if high > low else low, max(high, low + 1))
        return np.array([getattr(need, name)[inside] for need in self._needs])
