"""Repair as a whole: passes of attempts, of which only a real improvement is ever taken."""

from collections import Counter
from collections.abc import Callable, Collection
from functools import partial

from engine.edits.repair.attempts import Attempts
from engine.edits.repair.causes import explain_remaining
from engine.edits.repair.report import describe_repair
from engine.edits.timetable.rebuild import Revision
from engine.evaluation import Evaluation, evaluate
from engine.model.numbering import Numbering
from engine.model.scenario import Scenario
from engine.model.timetable import NameSource, Timetable
from engine.numbering.scheme import numbers_after_edit

_MOST_PASSES = 4
_SHARE_OF_BAR = 0.8
# These count units, kilometres or passengers, so the trips that they name are not to blame.
_RULES_OF_AMOUNTS = ("depot", "fleet", "train_km", "max_load")
_RULES_WITH_MARGINS = ("run_time", "dwell", "turnaround")


def repair(
    scenario: Scenario,
    timetable: Timetable,
    just_moved: Collection[str] = (),
    *,
    numbering: Numbering | None = None,
    progress: Callable[[float], None] = lambda share: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Revision:
    """Clear the conflicts with least change. Pinned trips and those `just_moved` do not move.

    The result has fewer conflicts, or is the timetable given. Trips that it adds, or gives to
    another unit, are numbered by the scheme.
    """
    start = evaluate(scenario, timetable)
    pinned = {trip.name for trip in timetable if trip.pinned}
    unpinned = set(just_moved) - pinned
    best = _improved(start, pinned | unpinned, unpinned, progress, should_stop)
    renamed = numbers_after_edit(scenario, timetable, best.timetable, numbering)
    report = describe_repair(start, best, renamed)
    if renamed:
        best = evaluate(scenario, best.timetable.renamed(renamed, NameSource.AUTOMATIC))
        unpinned = {renamed.get(name, name) for name in unpinned}

    def trial(kept: Collection[str], parameters: dict[str, float]) -> Evaluation:
        relaxed = evaluate(scenario.with_parameters(**parameters), best.timetable)
        plans = Attempts(relaxed, kept, lambda share: None, should_stop).plans(thorough=False)
        return next((plan for plan in plans if _improves(plan, relaxed, unpinned)), relaxed)

    trouble, held_back = explain_remaining(best, pinned, unpinned, trial)
    return Revision(best.timetable, report, trouble, held_back, renamed)


def _improved(
    best: Evaluation,
    kept: set[str],
    just_moved: set[str],
    progress: Callable[[float], None],
    should_stop: Callable[[], bool],
) -> Evaluation:
    for number in range(_MOST_PASSES):
        if not best.conflicts or not len(best.timetable) or should_stop():
            break
        attempts = Attempts(best, kept, partial(_show_progress, progress, number), should_stop)
        plans = attempts.plans(thorough=True)
        better = next((plan for plan in plans if _improves(plan, best, just_moved)), None)
        best = better or best
        left = [c for plan in plans[:1] for c in plan.conflicts if c.rule not in _RULES_OF_AMOUNTS]
        stuck = {name for conflict in left for name in conflict.trips}
        # With its links changed, a plan may allow empty runs that it did not before.
        out_of_place = better and better.conflict_counts.keys() & {"circulation", "depot"}
        if stuck <= kept and not out_of_place:
            break
        if better is not plans[0]:
            # What cannot be cleared is left as it is, so that it does not spoil the rest.
            kept = kept | stuck
    return best


def _show_progress(progress: Callable[[float], None], passes_done: int, share: float) -> None:
    """Most repairs end after the first pass, so each takes most of the bar that is left."""
    progress(1 - (1 - _SHARE_OF_BAR * share) * (1 - _SHARE_OF_BAR) ** passes_done)


def _improves(new: Evaluation, old: Evaluation, just_moved: set[str]) -> bool:
    """Whether the new plan has fewer conflicts, and no more with any one rule."""
    fewer = len(new.conflicts) < len(old.conflicts)
    return fewer and _counts(new, just_moved) <= _counts(old, just_moved)


def _counts(plan: Evaluation, just_moved: set[str]) -> Counter[str]:
    """The conflicts by rule, where what breaks a rule also lacks that rule's margin.

    A trip put right behind another finds its passengers only once the two are apart, so its stops
    may then turn out too short, or its load too high. That is not held against the repair.
    """
    counts = Counter(
        one.rule
        for one in plan.conflicts
        if one.rule not in ("dwell", "margin", "max_load") or not just_moved.issuperset(one.trips)
    )
    counts["margin"] += sum(counts[rule] for rule in _RULES_WITH_MARGINS)
    return counts
