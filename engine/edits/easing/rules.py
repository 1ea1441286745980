"""Which easing goes with which rule, and applying them until no rule changes any more."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from engine.conflicts.conflict import Conflict
from engine.edits.completion.empty_runs import add_empty_runs
from engine.edits.easing import day, line
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable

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
_OF_THE_UNITS = ("turnaround", "turn_tracks", "depot", "depot_headway", "fleet")
_MOST_PASSES = 10


def rules_from(scenario: Scenario, timetable: Timetable, but_for: Collection[str] = ()) -> Scenario:
    """Rules that the timetable keeps stay as they are, and so do those in `but_for`.

    What no railway allows stays a conflict: trains under a minute apart, two at one platform,
    times that run backwards, and trains that come from nowhere.
    """
    plan = evaluate(scenario, timetable)
    for _ in range(_MOST_PASSES):
        before = plan
        for rule, ease in _EASINGS.items():
            conflicts = [conflict for conflict in plan.conflicts if conflict.rule == rule]
            if conflicts and rule not in but_for:
                eased = ease(plan, conflicts)
                if eased != plan.scenario and not eased.problems:
                    plan = evaluate(eased, timetable)
        if plan is before:
            break
    return plan.scenario


def rules_and_runs_from(scenario: Scenario, timetable: Timetable) -> tuple[Scenario, Timetable]:
    """Empty runs that Railplan added are planned anew first, since no rule should bend to them."""
    if Assumed.EMPTY_RUNS in timetable.assumed:
        public = Timetable(tuple(replace(t, duty="", unit="") for t in timetable if not t.empty))
        scenario = rules_from(scenario, public, but_for=_OF_THE_UNITS)
        timetable = add_empty_runs(scenario, timetable).timetable
    return rules_from(scenario, timetable), timetable
