"""Repair as a whole: rounds of attempts, of which only a real improvement is ever taken."""

from collections import Counter
from collections.abc import Callable, Collection
from functools import partial

from engine.edits.rebuild import Outcome
from engine.edits.repair.attempts import Attempts
from engine.edits.repair.report import STOCK_RULES, describe_repair, explain_remaining
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

_MOST_PASSES = 4


def repair(
    scenario: Scenario,
    timetable: Timetable,
    just_moved: Collection[str] = (),
    *,
    progress: Callable[[float], None] = lambda share: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Outcome:
    """Pinned trips and those `just_moved` keep their times.

    The result has fewer conflicts, or is the timetable given.
    """
    start = best = evaluate(scenario, timetable)
    pinned = {trip.name for trip in timetable if trip.pinned}
    unpinned = set(just_moved) - pinned
    kept = pinned | unpinned
    for number in range(_MOST_PASSES):
        if not best.conflicts or should_stop():
            break
        plans = Attempts(best, kept, partial(_report, progress, number), should_stop).plans()
        better = next((plan for plan in plans if _improves(plan, best, unpinned)), None)
        best = better or best
        left = [one for plan in plans[:1] for one in plan.conflicts if one.rule not in STOCK_RULES]
        stuck = {name for conflict in left for name in conflict.trips}
        if stuck <= kept:
            break
        if better is not plans[0]:
            # What cannot be cleared is left as it is, so that it does not spoil the rest.
            kept = kept | stuck
    trouble, held_back = explain_remaining(best, pinned, unpinned)
    return Outcome(best.timetable, describe_repair(start, best), trouble, held_back)


def _report(progress: Callable[[float], None], passes_done: int, share: float) -> None:
    """Most repairs end after the first pass, so each takes most of the bar that is left."""
    progress(1 - (1 - 0.8 * share) * 0.2**passes_done)


def _improves(new: Evaluation, old: Evaluation, just_moved: set[str]) -> bool:
    """Fewer conflicts, and no more with any one rule.

    A trip put right behind another finds its passengers only once the two are apart, so its stops
    may then turn out too short. That is not held against the repair.
    """
    new_counts, old_counts = (
        Counter(c.rule for c in plan.conflicts if c.rule != "dwell" or c.trips[0] not in just_moved)
        for plan in (new, old)
    )
    return len(new.conflicts) < len(old.conflicts) and new_counts <= old_counts
