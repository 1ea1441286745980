"""Trying the layouts, to find the one that clears most conflicts with the least change."""

import math
from collections.abc import Callable, Collection
from typing import NamedTuple

from engine.edits.rebuild import turns_changed
from engine.edits.repair.balance import balancings
from engine.edits.repair.layouts import layouts
from engine.edits.repair.report import retimed
from engine.edits.repair.retiming import Retiming
from engine.evaluation import Evaluation, evaluate
from engine.model.timetable import Timetable

# Changes other than shifts, each as the seconds of shifting that it is as bad as. After a deletion,
# putting a trip back is the last thing that the planner wants.
_TURN_S, _UNIT_S, _DELETION_S, _ADDITION_S = 60, 900, 1800, 7200
# How much more change is worth trying, in the hope of clearing conflicts that no shift can reach.
_HOPE_S = 1500
_MOST_REFINED = 3
# The rules that no change of links can satisfy for trips whose times are kept.
_OF_TIMES = ("service_day", "run_time", "dwell", "min_headway", "platform")


class _Attempt(NamedTuple):
    plan: Evaluation
    change: float
    layout: Timetable
    original: Timetable


class Attempts:
    def __init__(
        self,
        plan: Evaluation,
        kept: Collection[str],
        progress: Callable[[float], None],
        should_stop: Callable[[], bool],
    ) -> None:
        self._plan, self._kept = plan, set(kept)
        self._progress, self._should_stop = progress, should_stop
        self._made: list[_Attempt] = []
        self._to_beat = math.inf  # No attempt with this much change is worth finishing.

    def plans(self) -> list[Evaluation]:
        """Best first. Whole trips are moved, and then in the best layouts parts of them."""
        plan = self._plan
        for balanced in balancings(plan.scenario, plan.timetable, self._kept):
            if self._cost_of(balanced) < self._to_beat:
                self._try_layouts(evaluate(plan.scenario, balanced))
        if self._to_beat == math.inf:
            self._try_layouts(plan)
        for attempt in self._made[:_MOST_REFINED]:
            moved = retimed(attempt.original, attempt.plan.timetable)
            troubled = {
                name for c in (*plan.conflicts, *attempt.plan.conflicts) for name in c.trips
            }
            self._try(attempt.layout, attempt.original, {*moved, *troubled})
            if self._to_beat < math.inf:
                break
        return [attempt.plan for attempt in self._made]

    def _try_layouts(self, start: Evaluation) -> None:
        # The present layout often leaves so little to gain that no other need be drawn up.
        others = layouts(start, self._kept)
        self._try(next(others), start.timetable)
        if self._to_beat > _TURN_S and not self._should_stop():
            for layout in sorted(others, key=self._cost_of):
                self._try(layout, start.timetable)

    def _try(self, layout: Timetable, original: Timetable, pliable: Collection[str] = ()) -> None:
        scenario, fixed = self._plan.scenario, self._cost_of(layout)
        if fixed >= self._to_beat or self._should_stop():
            return
        retiming = Retiming(scenario, layout, original, self._kept, pliable)
        for times in retiming.rounds():
            # Later rounds may take back some of the shifts, but seldom much.
            if self._should_stop() or fixed + 0.7 * retiming.shift(times) >= self._to_beat:
                return
        plan = evaluate(scenario, retiming.events.timetable_at(times))
        change = fixed + retiming.shift(times)
        self._made.append(_Attempt(plan, change, layout, original))
        self._made.sort(key=lambda attempt: (len(attempt.plan.conflicts), attempt.change))
        if all(
            one.rule in _OF_TIMES and self._kept.issuperset(one.trips) for one in plan.conflicts
        ):
            self._to_beat = min(self._to_beat, change + _HOPE_S * bool(plan.conflicts))
        self._progress(len(self._made) / (len(self._made) + 4))

    def _cost_of(self, layout: Timetable) -> float:
        now = self._plan.timetable
        old_units, units = (len({trip.unit for trip in one}) for one in (now, layout))
        return (
            _TURN_S * turns_changed(now, layout)
            + _UNIT_S * max(0, units - old_units)
            + _DELETION_S * len(now.index.keys() - layout.index.keys())
            + _ADDITION_S * len(layout.index.keys() - now.index.keys())
        )
