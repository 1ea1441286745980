"""Moving one arrival or departure. The move stops before the train would have to run too fast."""

from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF

from engine.arrays import Floats
from engine.edits.timetable.times import Carry, events_of, move_event
from engine.model.clock import format_duration
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.text import tr
from railplan_gui.views.gestures.drags import CONTROL, SHIFT, Modifiers
from railplan_gui.views.gestures.notes import is_arrival
from railplan_gui.views.gestures.time_drags import TimeDrag
from railplan_gui.views.plan.plot import PlanPlot

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def planned_runs_s(evaluation: "Evaluation", row: int) -> Floats:
    """The running time with its margin, for each of the trip's sections in the order of travel."""
    grid, scenario = evaluation.grid, evaluation.scenario
    stations = (scenario.index[name] for name in evaluation.timetable.trips[row].stations)
    sections = [scenario.shape.steps[step][1] for step in pairwise(stations)]
    planned = network_of(scenario).sections.planned_s
    return np.array(planned[grid.passed_ends[row, sections], grid.direction[row], sections], float)


class EventMove:
    """The moves of one of a trip's events, numbered as in `events_of`, from the plan given."""

    def __init__(self, evaluation: "Evaluation", name: str, event: int) -> None:
        self._evaluation, self._name, self._event = evaluation, name, event
        # A departure can shorten only the section after it, and an arrival the one before.
        trip, section = evaluation.timetable.trip(name), event // 2
        self._ends = trip.stations[section], trip.stations[section + 1]
        self._needs_s = int(planned_runs_s(evaluation, evaluation.timetable.index[name])[section])
        takes_s = np.diff(events_of(trip))[2 * section]
        self._spare_s = max(0, int(takes_s) - self._needs_s)

    def by(self, seconds: int, modifiers: Modifiers) -> Timetable:
        scenario, timetable = self._evaluation.scenario, self._evaluation.timetable
        allowed, carry = self._allowed(seconds, modifiers), _carry_for(modifiers)
        return move_event(scenario, timetable, self._name, self._event, allowed, carry)

    def why_stopped(self, seconds: int, modifiers: Modifiers) -> list[str]:
        """The sentences that say why this move falls short. There are none if it does not."""
        if self._allowed(seconds, modifiers) == seconds:
            return []
        reason = tr(
            "The train needs {time} from {station} to {next}.",
            time=format_duration(self._needs_s),
            station=self._ends[0],
            next=self._ends[1],
        )
        if is_arrival(self._event):
            return [reason, tr("Move its departure earlier first.")]
        return [reason, tr("Hold Shift to move the later stops too.")]

    def _allowed(self, seconds: int, modifiers: Modifiers) -> int:
        if is_arrival(self._event):
            return max(seconds, -self._spare_s)
        return min(seconds, self._spare_s) if _carry_for(modifiers) is Carry.NOTHING else seconds


class HandleDrag(TimeDrag):
    """Its note also spells out a conflict that the move gives the trip, such as a short dwell."""

    def __init__(self, plot: PlanPlot, origin: QPointF, snap: int, name: str, event: int) -> None:
        super().__init__(plot, origin, snap, name)
        assert self.before
        self.event, self._move = event, EventMove(self.before, name, event)
        self._known = {(c.rule, c.station) for c in self.before.conflicts if name in c.trips}

    def moved(self, seconds: int, modifiers: Modifiers) -> Timetable:
        return self._move.by(seconds, modifiers)

    def warnings(self, seconds: int, modifiers: Modifiers) -> list[str]:
        conflicts = self.document.evaluation.conflicts if self.document.evaluation else ()
        own = (conflict for conflict in conflicts if self.name in conflict.trips)
        new = next((c for c in own if (c.rule, c.station) not in self._known), None)
        return self._move.why_stopped(seconds, modifiers) + ([new.sentence] if new else [])


def _carry_for(modifiers: Modifiers) -> Carry:
    if modifiers & CONTROL:
        return Carry.REST_OF_DUTY
    return Carry.LATER_STOPS if modifiers & SHIFT else Carry.NOTHING
