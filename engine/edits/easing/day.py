"""Easing the service day: its span, longest headways, load ceilings, and first and last trains."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.conflicts.conflict import Conflict
from engine.conflicts.service import trips_serving
from engine.evaluation import Evaluation
from engine.model.scenario import Scenario
from engine.network.network import network_of

_MINUTE, _HEADWAY_STEP_S = 60, 30


def longer_day(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    scenario, public, periods = plan.scenario, ~plan.grid.empty, list(plan.scenario.periods)
    opens, closes = (
        _round_down(plan.grid.start[public].min()),
        _round_up(plan.grid.end[public].max()),
    )
    periods[0] = replace(periods[0], start=min(opens, scenario.opens))
    periods[-1] = replace(periods[-1], end=max(closes, scenario.closes))
    return replace(scenario, periods=tuple(periods))


def looser_ends(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    """The day is not cut short, since that would drop demand."""
    scenario, public = plan.scenario, ~plan.grid.empty
    if not public.any():
        return scenario
    scenario = _allowing(scenario, 0, plan.grid.start[public].min() - scenario.opens)
    return _allowing(scenario, -1, scenario.closes - plan.grid.end[public].max())


def longer_headways(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    scenario, day = plan.scenario, network_of(plan.scenario).day
    earlier, later = np.array([(conflict.start, conflict.end) for conflict in conflicts]).T
    periods = day.period_at((earlier + later) / 2)
    for period in np.unique(periods).tolist():
        scenario = _allowing(scenario, period, (later - earlier)[periods == period].max())
    return scenario


def higher_ceilings(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    scenario, periods = plan.scenario, list(plan.scenario.periods)
    leaves_in = network_of(scenario).day.period_at(plan.grid.departure)
    for number, period in enumerate(periods):
        share = plan.flow.load[leaves_in == number].max(initial=0) / scenario.parameters.capacity
        if period.max_load and share > period.max_load:
            periods[number] = replace(period, max_load=min(1, math.ceil(100 * share) / 100))
    return replace(scenario, periods=tuple(periods))


def actual_first_and_last(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    """A promise that no train serves is dropped."""
    scenario, rows = plan.scenario, []
    for row, promise in zip(scenario.first_last, network_of(scenario).day.promises, strict=True):
        times = plan.grid.departure[trips_serving(plan.grid, promise), promise.station]
        if len(times):
            first = _round_up(times.min()) if times.min() > promise.first else row.first
            last = _round_down(times.max()) if times.max() < promise.last else row.last
            if first is not None and last is not None and first > last:  # One train is both.
                first = last = int(times.min())
            rows.append(replace(row, first=first, last=last))
    return replace(scenario, first_last=tuple(rows))


def _allowing(scenario: Scenario, period: int, gap_s: float) -> Scenario:
    periods = list(scenario.periods)
    if gap_s > periods[period].max_headway_s:
        periods[period] = replace(periods[period], max_headway_s=_round_up(gap_s, _HEADWAY_STEP_S))
    return replace(scenario, periods=tuple(periods))


def _round_up(seconds: float, step: int = _MINUTE) -> int:
    return math.ceil(seconds / step) * step


def _round_down(seconds: float) -> int:
    return int(seconds) // _MINUTE * _MINUTE
