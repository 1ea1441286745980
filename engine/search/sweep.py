"""Solving a scenario for each of a range of values of one parameter."""

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING

from engine.errors import InputError, NoPlanError
from engine.model.fields import Field, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.project import DemandDay
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.shape import DOWN, UP
from engine.model.stress import StressOptions
from engine.search.solution import Progress, Solution
from engine.stress.result import StressResult
from engine.stress.trials import Trial, run_trials
from engine.stress.wording import STRESS_FIGURES
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

MAX_VALUES = 200
MARGINS = ("run_margin", "dwell_margin", "turn_margin_s")

_PAPER_OPTIONS = ("epsilon", "start_temperature", "end_temperature", "cooling", "moves_per_level")
_SERVICE_OPTIONS = ("bands", "headway_step")
SWEEPABLE: dict[str, Field] = fields_of(Parameters) | {
    name: fields_of(SearchOptions)[name]
    for name in (*_PAPER_OPTIONS, "seed", "moves", *_SERVICE_OPTIONS)
}

COLUMNS = {
    "value": phrase("Value"),
    "trips": phrase("Trips"),
    "turns_at_first": phrase("Turns at the first station"),
    "turns_at_last": phrase("Turns at the last station"),
    "turns_between": phrase("Short turns"),
    "depot_runs": phrase("Depot runs"),
    "units": phrase("Units"),
    "wait_min": phrase("Minutes waited"),
    "mean_wait_min": phrase("Mean wait (min)"),
    "stranded": phrase("Stranded"),
    "travel_cost": phrase("Travel cost"),
    "stranded_cost": phrase("Stranded cost"),
    "operating_cost": phrase("Operating cost"),
    "objective": phrase("Weighted total"),
    "controllable_cost": phrase("Controllable cost"),
    "above_best_percent": phrase("Above the best (%)"),
    "gap_percent": phrase("Proven gap (%)"),
    "added": phrase("Tries at adding trips"),
    "removed": phrase("Tries at removing trips"),
    "seconds": phrase("Computing time (s)"),
}
_STRESS_COLUMNS = {
    "punctuality_percent": phrase("Punctuality (%)"),
    **{key: STRESS_FIGURES[key].label for key in ("delay_min", "extra_mean_wait_s")},
}


@dataclass(frozen=True)
class SweepPoint:
    """`solution` is None if there is no plan for this value, and `refusal` then says why.

    Only the plans of a margin's study have a `stress` test, all on the same days.
    """

    value: float
    scenario: Scenario
    options: SearchOptions
    solution: Solution | None = None
    refusal: str = ""
    stress: StressResult | None = None


def sweep(
    scenario: Scenario,
    options: SearchOptions,
    name: str,
    values: Sequence[float],
    *,
    progress: Callable[[float], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    service: ServicePlan | None = None,
    stress: StressOptions | None = None,
    days: tuple[DemandDay, ...] = (),
) -> tuple[SweepPoint, ...]:
    """A point for each value, solved in parallel. A stop leaves out those not yet finished.

    An option of the paper's method is swept with that method, and one of service plans with
    `headways="pattern"`. `service` is as for `solve`. A margin's plans are tested with the rates
    of `stress`, on the observed `days` if there are any.
    """
    from engine.search.solver import solve  # The window needs the tables above without numba.

    points = _points(scenario, options, name, values)
    fractions, stop = [0.0] * len(points), threading.Event()

    def solved(i: int) -> SweepPoint | None:
        def note(step: Progress) -> None:
            fractions[i] = step.fraction

        point = points[i]
        if stop.is_set():
            return None
        try:
            solution = solve(
                point.scenario,
                point.options,
                progress=note,
                should_stop=stop.is_set,
                service=service,
            )
        except NoPlanError as error:
            return replace(point, refusal=str(error))
        finally:
            fractions[i] = 1.0
        if solution.cancelled:
            return None
        if name in MARGINS:
            trial = Trial(point.scenario, solution.timetable, stress or StressOptions(), days)
            tested = run_trials([trial], should_stop=stop.is_set)
            if not tested or tested[0].stopped:
                return None
            point = replace(point, stress=tested[0])
        return replace(point, solution=solution)

    # Each annealer keeps two cores busy most of the time, and a timed one must not be crowded.
    cores = os.cpu_count() or 1
    with ThreadPoolExecutor(max(1, cores // 2) if options.seconds else min(cores, 8)) as pool:
        futures = [pool.submit(solved, i) for i in range(len(points))]
        try:
            while wait(futures, timeout=0.05).not_done and not (should_stop and should_stop()):
                if progress:
                    progress(sum(fractions) / len(fractions))
        finally:
            stop.set()
    if progress:
        progress(1.0)
    return tuple(point for future in futures if (point := future.result()))


def columns_of(points: Sequence[SweepPoint]) -> dict[str, str]:
    """The keys and titles of their table."""
    return COLUMNS | (_STRESS_COLUMNS if any(point.stress for point in points) else {})


def table(points: Sequence[SweepPoint]) -> list[dict[str, float | None]]:
    """A row of its columns for each point. A point without a plan has only its value."""
    costs = [p.solution.evaluation.figures.controllable_cost for p in points if p.solution]
    rows = []
    for point in points:
        known = {"value": point.value} | (point.stress.mean._asdict() if point.stress else {})
        if solution := point.solution:
            figures, counts = solution.evaluation.figures, solution.statistics
            known |= asdict(figures) | _turns(solution.evaluation)
            cost = figures.controllable_cost
            known["above_best_percent"] = 100 * (cost - min(costs)) / cost if cost > 0 else 0.0
            if solution.gap is not None:
                known["gap_percent"] = 100 * solution.gap
            known |= {"added": counts.added, "removed": counts.removed, "seconds": counts.seconds}
        rows.append({key: known.get(key) for key in columns_of(points)})
    return rows


def _points(
    scenario: Scenario, options: SearchOptions, name: str, values: Sequence[float]
) -> list[SweepPoint]:
    scenario.require_complete()
    if name not in SWEEPABLE:
        raise InputError(tr("“{name}” is not a parameter that a study can vary.", name=name))
    if not 0 < len(values) <= MAX_VALUES:
        raise InputError(tr("A study takes from 1 to {limit} values.", limit=MAX_VALUES))
    checked = [SWEEPABLE[name].checked(value) for value in values]
    if name in fields_of(Parameters):
        return [SweepPoint(v, scenario.with_parameters(**{name: v}), options) for v in checked]
    if name in _PAPER_OPTIONS:
        options = replace(options, method="paper", short_turns=False)
    if name in _SERVICE_OPTIONS:
        options = replace(options, method="anneal", headways="pattern")
    if name in ("moves", "moves_per_level"):
        options = replace(options, moves=None, seconds=None)
    return [SweepPoint(v, scenario, replace(options, **{name: v})) for v in checked]


def _turns(evaluation: "Evaluation") -> dict[str, float]:
    """The turns at each end and between.

    All of an end's branches count; on a ring, the table's ends.
    """
    shape, stations = evaluation.scenario.shape, [stay.station for stay in evaluation.roster.turns]
    ends = shape.terminals(DOWN) or (0,), shape.terminals(UP) or (shape.stations - 1,)
    at_first, at_last = (sum(map(stations.count, end)) for end in ends)
    return {
        "turns_at_first": at_first,
        "turns_at_last": at_last,
        "turns_between": len(stations) - at_first - at_last,
        "depot_runs": 2 * evaluation.figures.duties,
    }
