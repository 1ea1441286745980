"""Trying the layouts, and keeping the one that clears most conflicts with the least change."""

import math
from collections import Counter
from collections.abc import Callable, Collection
from typing import NamedTuple

from engine.edits.rebuild import Outcome, turns_changed
from engine.edits.repair.layouts import layouts
from engine.edits.repair.report import describe_repair, explain_remaining, retimed
from engine.edits.repair.retiming import Retiming
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

# Changes other than shifts, as the seconds of shifting that a planner would sooner accept.
_TURN_S, _UNIT_S, _TRIP_S = 60, 900, 1800
_MOST_PASSES = 3
_MOST_REFINED = 3


class _Attempt(NamedTuple):
    plan: Evaluation
    change: float
    layout: Timetable
    original: Timetable

    @property
    def rank(self) -> tuple[int, float]:
        return len(self.plan.conflicts), self.change


def repair(
    scenario: Scenario,
    timetable: Timetable,
    just_moved: Collection[str] = (),
    *,
    progress: Callable[[float], None] = lambda share: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Outcome:
    """Pinned trips and those `just_moved` keep their times. No rule ends up broken more often."""
    start = best = evaluate(scenario, timetable)
    pinned = {trip.name for trip in timetable if trip.pinned}
    kept = pinned | set(just_moved)
    for number in range(_MOST_PASSES):
        if not best.conflicts or should_stop():
            break

        def report(share: float, done: int = number) -> None:
            progress(1 - (1 - 0.8 * share) * 0.2**done)

        attempts = _Pass(best, kept, report, should_stop).run()
        better = [attempt.plan for attempt in attempts if _improves(attempt.plan, best)]
        if better and better[0] is attempts[0].plan:
            best = better[0]
            continue
        best = better[0] if better else best
        # What cannot be cleared is left as it is, so that it does not spoil the rest.
        stuck = {name for one in attempts[:1] for c in one.plan.conflicts for name in c.trips}
        if not better and stuck <= kept:
            break
        kept = kept | stuck
    trouble = explain_remaining(best, pinned, set(just_moved) - pinned)
    return Outcome(best.timetable, describe_repair(start, best), trouble)


def _improves(new: Evaluation, old: Evaluation) -> bool:
    return Counter(new.conflict_counts) < Counter(old.conflict_counts)


class _Pass:
    def __init__(
        self,
        plan: Evaluation,
        kept: Collection[str],
        progress: Callable[[float], None],
        should_stop: Callable[[], bool],
    ) -> None:
        self._plan, self._kept = plan, kept
        self._progress, self._should_stop = progress, should_stop
        self._attempts: list[_Attempt] = []

    def run(self) -> list[_Attempt]:
        """Best first. Whole trips are moved, and then in the best layouts parts of them."""
        for number, (layout, original) in enumerate(layouts(self._plan, self._kept), start=1):
            if self._should_stop():
                break
            self._try(layout, original)
            self._progress(number / (number + 6))
        troubled = {name for conflict in self._plan.conflicts for name in conflict.trips}
        for attempt in self._attempts[:_MOST_REFINED]:
            moved = retimed(attempt.original, attempt.plan.timetable)
            stuck = {name for conflict in attempt.plan.conflicts for name in conflict.trips}
            self._try(attempt.layout, attempt.original, {*moved, *troubled, *stuck})
            if self._to_beat < math.inf:
                break
        return self._attempts

    @property
    def _to_beat(self) -> float:
        """The least change that has cleared everything."""
        return min((a.change for a in self._attempts if not a.plan.conflicts), default=math.inf)

    def _try(self, layout: Timetable, original: Timetable, pliable: Collection[str] = ()) -> None:
        scenario, fixed = self._plan.scenario, self._cost_of(layout)
        if fixed >= self._to_beat:
            return
        retiming = Retiming(scenario, layout, original, self._kept, pliable)
        for times in retiming.rounds():
            # Later rounds may take back some of the shifts, but seldom much.
            if self._should_stop() or fixed + 0.7 * retiming.shift(times) >= self._to_beat:
                return
        plan = evaluate(scenario, retiming.events.timetable_at(times))
        self._attempts.append(_Attempt(plan, fixed + retiming.shift(times), layout, original))
        self._attempts.sort(key=lambda attempt: attempt.rank)

    def _cost_of(self, layout: Timetable) -> float:
        now = self._plan.timetable
        old_units, units = (len({trip.unit for trip in one}) for one in (now, layout))
        return (
            _TURN_S * turns_changed(now, layout)
            + _UNIT_S * max(0, units - old_units)
            + _TRIP_S * len(now.index.keys() - layout.index.keys())
            # After a deletion, putting a trip back is the last thing that the planner wants.
            + 4 * _TRIP_S * len(layout.index.keys() - now.index.keys())
        )
