"""Easing the line's rules: its times, its spacing of trains, its tracks and its limits."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.conflicts.conflict import Conflict
from engine.edits.easing import CREDIBLE_HEADWAY_S
from engine.evaluation import Evaluation, evaluate
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.network.network import network_of


def quicker_runs(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    scenario, grid = plan.scenario, plan.grid
    enters, leaves = grid.sections
    taken = leaves - enters
    stopping = np.where(taken > 0, taken, np.inf)
    stopping += scenario.parameters.stop_loss_s / 2 * grid.passed_ends
    shortest = [stopping[grid.direction == way].min(axis=0, initial=np.inf) for way in (UP, DOWN)]
    times = np.minimum(network_of(scenario).sections.run_s, shortest).T.tolist()
    table = "sections" if scenario.sections else "stations"
    rows = list(getattr(scenario, table))
    for k, (up, down) in enumerate(times):
        rows[k] = replace(rows[k], run_up_s=up, run_down_s=down)
    return (
        replace(scenario, sections=tuple(rows))
        if scenario.sections
        else _with_stations(scenario, rows)
    )


def shorter_dwells(plan: Evaluation, _: Sequence[Conflict]) -> Scenario:
    scenario, grid, parameters = plan.scenario, plan.grid, plan.scenario.parameters
    dwells = np.where(grid.opens_doors & (grid.dwell >= 0), grid.dwell, np.inf)
    reaction_s = min(parameters.dwell_reaction_s, float(dwells.min()))
    people = grid.people_at_stops(plan.flow.boarding, plan.flow.alighting)
    each_s = ((dwells - reaction_s)[people > 0] / people[people > 0]).min(initial=np.inf)
    if each_s < parameters.dwell_per_passenger_s:
        scenario = scenario.with_parameters(dwell_per_passenger_s=math.floor(each_s * 1e4) / 1e4)
    least = np.minimum(dwells.min(axis=0), [s.min_dwell_s for s in scenario.stations]).tolist()
    scenario = scenario.with_parameters(dwell_reaction_s=reaction_s)
    return _with_station_values(scenario, "min_dwell_s", dict(enumerate(least)))


def quicker_turns(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    least_s = network_of(plan.scenario).turning.turnaround_s.tolist()
    return _with_station_values(
        plan.scenario, "min_turnaround_s", _lowered(plan, conflicts, least_s)
    )


def without_margins(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    """Margins that the plan does not keep become 0, as its times hold the operator's own."""
    unkept = (
        name
        for name in ("run_margin", "dwell_margin", "turn_margin_s")
        for trial in [evaluate(plan.scenario.with_parameters(**{name: 0}), plan.timetable)]
        if trial.conflict_counts.get("margin", 0) < len(conflicts)
    )
    return plan.scenario.with_parameters(**dict.fromkeys(unkept, 0))


def raising(parameter: str) -> Callable[[Evaluation, Sequence[Conflict]], Scenario]:
    def raised(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
        limit = getattr(plan.scenario.parameters, parameter) + max(c.shortfall for c in conflicts)
        return plan.scenario.with_parameters(**{parameter: math.ceil(limit - 1e-9)})

    return raised


def shorter_headway(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    rule_s = plan.scenario.parameters.min_headway_s
    least_s = _least_gap_s(rule_s, conflicts, CREDIBLE_HEADWAY_S)
    return plan.scenario.with_parameters(min_headway_s=least_s)


def shorter_clearance(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    faults = {frozenset(c.trips) for c in plan.conflicts if c.rule == "min_headway"}
    others = [conflict for conflict in conflicts if frozenset(conflict.trips) not in faults]
    least_s = _least_gap_s(plan.scenario.parameters.platform_clearance_s, others, 0)
    return plan.scenario.with_parameters(platform_clearance_s=least_s)


def _least_gap_s(rule_s: float, conflicts: Sequence[Conflict], credible_s: float) -> float:
    """Two trains that are incredibly close somewhere say nothing about the rule elsewhere."""
    gaps = [(frozenset(c.trips), math.floor(rule_s - c.shortfall + 1e-6)) for c in conflicts]
    faults = {pair for pair, gap_s in gaps if gap_s < credible_s}
    return min((gap_s for pair, gap_s in gaps if pair not in faults), default=rule_s)


def more_turning_tracks(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    return _with_more(plan.scenario, "turn_tracks", conflicts)


def more_places(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    """No room mends a stock that is not the same at night, which is a conflict at closing time."""
    scenario, is_depot = plan.scenario, network_of(plan.scenario).depots.is_depot
    for conflict in (c for c in conflicts if c.trips or c.start != scenario.closes):
        field = "depot_units" if is_depot[scenario.index[conflict.station]] else "stabling_units"
        scenario = _with_more(scenario, field, [conflict])
    return scenario


def shorter_depot_headways(plan: Evaluation, conflicts: Sequence[Conflict]) -> Scenario:
    least_s = network_of(plan.scenario).depots.headway_s.tolist()
    return _with_station_values(
        plan.scenario, "depot_headway_s", _lowered(plan, conflicts, least_s)
    )


def _lowered(
    plan: Evaluation, conflicts: Sequence[Conflict], rule_s: Sequence[float]
) -> dict[int, float]:
    """By station: the least time that the trains take there, unless it is negative."""
    least: dict[int, float] = {}
    for conflict in conflicts:
        k = plan.scenario.index[conflict.station]
        if (takes_s := round(rule_s[k] - conflict.shortfall)) >= 0:
            least[k] = min(takes_s, least.get(k, takes_s))
    return least


def _with_more(scenario: Scenario, field: str, conflicts: Sequence[Conflict]) -> Scenario:
    most, needed = int(fields_of(Station)[field].high), {}
    for conflict in sorted(conflicts, key=lambda conflict: conflict.shortfall):
        k = scenario.index[conflict.station]
        needed[k] = min(most, getattr(scenario.stations[k], field) + int(conflict.shortfall))
    return _with_station_values(scenario, field, needed)


def _with_station_values(scenario: Scenario, field: str, values: Mapping[int, float]) -> Scenario:
    stations = list(scenario.stations)
    for k, value in values.items():
        stations[k] = replace(stations[k], **{field: value})  # type: ignore[arg-type]
    return _with_stations(scenario, stations)


def _with_stations(scenario: Scenario, stations: Sequence[Station]) -> Scenario:
    return replace(scenario, stations=tuple(stations))
