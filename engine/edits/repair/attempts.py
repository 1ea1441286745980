"""Trying the arrangements, to find the one that clears most conflicts with the least change."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from engine.conflicts.conflict import Conflict
from engine.edits.repair.amendments import amendments
from engine.edits.repair.arrangements import nearby_arrangements, rebuilt_arrangements
from engine.edits.repair.causes import plain_cause, recurs
from engine.edits.repair.change import TURN_S, change_besides_shifts, retimed
from engine.edits.repair.retiming import Retiming
from engine.edits.timetable.rebuild import turns_changed
from engine.evaluation import Evaluation, evaluate
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.simulation.work import KM_TOLERANCE

# How much more change is worth trying, to clear the conflicts that no shift can reach.
_FURTHER_CHANGE_S = 1500
# Later rounds of retiming may take back some of the shifts, but seldom leave less than this share.
_LASTING_SHARE = 0.7
# Duties are built anew only where that could save so much change.
_REBUILDING_S = 600
_MOST_ARRANGEMENTS = 8
_MOST_REFINED = 3
_USUAL_ATTEMPTS = 4  # After so many, the progress bar is half full.
# The rules towards which trains may be shifted far, and in vain.
_FAR_REACHING = ("max_load", "first_last")


class _Attempt(NamedTuple):
    plan: Evaluation
    change: float  # In seconds of shifting.
    arrangement: Timetable
    start: Evaluation  # The trips with the times to stay near.
    waived: Collection[Conflict]  # Nothing was moved for the sake of these.


class Attempts:
    """One pass of Repair over a plan, in which the trips `kept` do not move."""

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

    def plans(self, thorough: bool) -> list[Evaluation]:
        """The plans tried, best first. Whole trips move, and then in the best plans parts of them.

        Unless `thorough`, each set of trips is tried only in its present order and links.
        """
        for start in self._starts():
            waived = self._try_as_linked(start)
            if thorough:
                self._try_others(nearby_arrangements, TURN_S, start, waived)
            if thorough and start is self._plan:
                self._try_others(rebuilt_arrangements, _REBUILDING_S, start, waived)
        # Building duties anew is slow, so of the amended timetables only the best is given that.
        best = next((one for one in self._made if one.start is not self._plan), None)
        if thorough and best:
            self._try_others(rebuilt_arrangements, _REBUILDING_S, best.start, best.waived)
        for attempt in self._made[: _MOST_REFINED if thorough else 1]:
            self._refine(attempt)
            if self._to_beat < math.inf:
                break
        return [attempt.plan for attempt in self._made]

    def _starts(self) -> Iterator[Evaluation]:
        """The plan and its amendments, but for those that run too far or change too much."""
        plan = self._plan
        most_km = max(network_of(plan.scenario).train_km_limit, plan.figures.train_km)
        for amended in amendments(plan, self._kept, lambda: self._to_beat):
            if self._should_stop():
                return
            if self._cost_of(amended) < self._to_beat:
                start = plan if amended is plan.timetable else evaluate(plan.scenario, amended)
                if start.figures.train_km <= most_km + KM_TOLERANCE:
                    yield start

    def _try_as_linked(self, start: Evaluation) -> list[Conflict]:
        """Gives the conflicts for whose sake trains were moved in vain, and need not be again."""
        result = self._try(start.timetable, start)
        waived = _in_vain(start, result) if result else []
        if waived:
            self._try(start.timetable, start, waived=waived)
        return waived

    def _try_others(
        self,
        draw_up: Callable[[Evaluation, Collection[str]], Iterable[Timetable]],
        least_gain_s: float,
        start: Evaluation,
        waived: Collection[Conflict],
    ) -> None:
        # The present arrangement often leaves so little to gain that no other need be drawn up.
        if self._cost_of(start.timetable) + least_gain_s < self._to_beat:
            arrangements = sorted(draw_up(start, self._kept), key=self._cost_of)
            for arrangement in arrangements[:_MOST_ARRANGEMENTS]:
                self._try(arrangement, start, waived=waived)

    def _refine(self, attempt: _Attempt) -> None:
        conflicts = *self._plan.conflicts, *attempt.plan.conflicts
        troubled = {name for conflict in conflicts for name in conflict.trips}
        moved = retimed(attempt.start.timetable, attempt.plan.timetable)
        self._try(attempt.arrangement, attempt.start, {*moved, *troubled}, attempt.waived)

    def _try(
        self,
        arrangement: Timetable,
        start: Evaluation,
        flexible: Collection[str] = (),
        waived: Collection[Conflict] = (),
        retried: bool = False,
    ) -> Evaluation | None:
        scenario, fixed = self._plan.scenario, self._cost_of(arrangement)
        if fixed >= self._to_beat or self._should_stop():
            return None
        if scenario.has_passing_tracks:  # Shifts alone seldom part trains of different speeds.
            flexible = {*flexible, *(name for one in start.conflicts for name in one.trips)}
        retiming = Retiming(self._plan, arrangement, start.timetable, self._kept, flexible, waived)
        for times in retiming.rounds():
            if (
                self._should_stop()
                or fixed + _LASTING_SHARE * retiming.shift(times) >= self._to_beat
            ):
                return None
        result = retiming.events.timetable_at(times)
        if turns_changed(arrangement, result):
            # Trips of one duty have passed each other, which makes links that were not timed.
            return None if retried else self._try(result, start, flexible, waived, retried=True)
        plan = evaluate(scenario, result)
        change = fixed + retiming.shift(times)
        self._made.append(_Attempt(plan, change, arrangement, start, waived))
        self._made.sort(key=lambda attempt: (len(attempt.plan.conflicts), attempt.change))
        if all(self._is_beyond_links(plan, conflict) for conflict in plan.conflicts):
            order_matters = plan.conflict_counts.keys() - {*_FAR_REACHING, "train_km"}
            self._to_beat = min(self._to_beat, change + _FURTHER_CHANGE_S * bool(order_matters))
        self._progress(len(self._made) / (len(self._made) + _USUAL_ATTEMPTS))
        return plan

    def _cost_of(self, arrangement: Timetable) -> float:
        return change_besides_shifts(self._plan.timetable, arrangement)

    def _is_beyond_links(self, plan: Evaluation, conflict: Conflict) -> bool:
        return conflict.rule == "max_load" or bool(plain_cause(plan, conflict, (), self._kept))


def _in_vain(start: Evaluation, result: Evaluation) -> list[Conflict]:
    """The far-reaching conflicts of `start` that `result` still has, then or at about that time."""
    far_reaching = (one for one in start.conflicts if one.rule in _FAR_REACHING)
    return [one for one in far_reaching if recurs(one, result.conflicts)]
