"""Which easing goes with which rule, and applying them until nothing more gives."""

from collections.abc import Callable, Sequence

from engine.conflicts.conflict import Conflict
from engine.edits.easing import day, line
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

Easing = Callable[[Evaluation, Sequence[Conflict]], Scenario]

# A rule comes before those whose conflicts depend on it.
_EASINGS: dict[str, Easing] = {
    "service_day": day.longer_day,
    "service_span": day.looser_ends,
    "max_headway": day.longer_headways,
    "first_last": day.actual_first_and_last,
    "max_load": day.higher_ceilings,
    "run_time": line.quicker_runs,
    "dwell": line.shorter_dwells,
    "turnaround": line.quicker_turns,
    "margin": line.without_margins,
    "max_dwell": line.raising("max_dwell_s"),
    "min_headway": line.shorter_headway,
    "platform": line.shorter_clearance,
    "turn_tracks": line.more_turning_tracks,
    "depot": line.more_places,
    "depot_headway": line.shorter_depot_headways,
    "fleet": line.raising("fleet_limit"),
    "train_km": line.raising("train_km_limit"),
}
_MOST_PASSES = 10


def rules_from(scenario: Scenario, timetable: Timetable) -> Scenario:
    """Rules that the timetable keeps stay as they are.

    What no railway allows stays a conflict: trains under a minute apart, two at one platform,
    times that run backwards, and trains that come from nowhere.
    """
    plan = evaluate(scenario, timetable)
    for _ in range(_MOST_PASSES):
        before = plan
        for rule, ease in _EASINGS.items():
            if conflicts := [conflict for conflict in plan.conflicts if conflict.rule == rule]:
                eased = ease(plan, conflicts)
                if eased != plan.scenario and not eased.problems:
                    plan = evaluate(eased, timetable)
        if plan is before:
            break
    return plan.scenario


def may_ease(plan: Evaluation) -> bool:
    """Whether any of its conflicts is with a rule that can be eased."""
    return any(conflict.rule in _EASINGS for conflict in plan.conflicts)
