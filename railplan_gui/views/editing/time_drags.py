"""Drags that change times. Every view follows them, and letting go is one undo step."""

from PySide6.QtCore import QPointF, Qt

from engine.edits.times import Carry, events_of, move_event, rest_of_duty, shift_trips
from engine.model.clock import format_clock, format_duration
from engine.model.timetable import Timetable
from engine.network.track import DOWN
from engine.text import tr
from railplan_gui.views.editing.drags import CONTROL, SHIFT, Drag, Modifiers
from railplan_gui.views.editing.notes import event_title, moving_title
from railplan_gui.views.plotting.plan_plot import PlanPlot
from railplan_gui.views.plotting.scales import snapped_shift

_DEAD_PX = 1.5  # Coming back this near to the start undoes the drag, at any zoom.


def carry_for(keys: Modifiers) -> Carry:
    if keys & CONTROL:
        return Carry.REST_OF_DUTY
    return Carry.LATER_STOPS if keys & SHIFT else Carry.NOTHING


def shifted(
    timetable: Timetable, names: frozenset[str], seconds: int, keys: Modifiers
) -> Timetable:
    """With Ctrl the rest of each duty moves too."""
    if keys & CONTROL:
        names |= {trip.name for name in names for trip in rest_of_duty(timetable, name)}
    return shift_trips(timetable, names, seconds)


class EditDrag(Drag):
    """Shows `result` in every view until it is kept or dropped."""

    def __init__(self, plot: PlanPlot, origin: QPointF) -> None:
        super().__init__(plot, origin)
        self.title = ""
        self.original = self.result = self.document.timetable
        self._before = self.document.evaluation

    def show(self, result: Timetable) -> None:
        if result is not self.result:
            self.result = result
            self.document.preview(result)

    def effects(self) -> list[str]:
        before, after = self._before, self.document.evaluation
        if not before or not after:
            return []
        cost = round(after.figures.objective - before.figures.objective)
        counts = {"before": len(before.conflicts), "after": len(after.conflicts)}
        return [
            tr("Cost {change:+,}", change=cost),
            tr("Conflicts {before:,} → {after:,}", **counts),
        ]

    def finish(self) -> None:
        self.document.edit(self.title, timetable=self.result)

    def cancel(self) -> None:
        self.document.preview(None)


class TimeDrag(EditDrag):
    """Moves one of a trip's arrivals and departures, or with no `event` all the selected trips."""

    cursor = Qt.CursorShape.SizeHorCursor

    def __init__(
        self, plot: PlanPlot, origin: QPointF, snap: int, name: str, event: int | None = None
    ) -> None:
        super().__init__(plot, origin)
        self._snap, self._name, self._event = snap, name, event
        self._names = self.document.selection
        self._asked: tuple[int, Modifiers] | None = None
        self.title = moving_title(self._names)
        if before := self._before:  # A down train runs through where the note would be.
            self.note_above = before.grid.direction[self.original.index[name]] == DOWN

    def move(self, point: QPointF, keys: Modifiers) -> None:
        pixels, old = point.x() - self.origin.x(), self._time_in(self.original)
        seconds = pixels * self.scales.seconds_per_pixel if abs(pixels) > _DEAD_PX else 0
        shift = snapped_shift(old, seconds, self._snap)
        if (shift, keys) == self._asked:
            return
        self._asked = shift, keys
        if self._event is None:
            self.show(shifted(self.original, self._names, shift, keys))
        else:
            self.show(move_event(self.original, self._name, self._event, shift, carry_for(keys)))
        new = self._time_in(self.result)
        times = "{} → {}  ({}{})".format(
            *(format_clock(time, seconds=True) for time in (old, new)),
            "+" * (new >= old),
            format_duration(new - old),
        )
        heading = event_title(self.original.trip(self._name), self._event or 0)
        self.note = [heading, times, *self.effects()]

    def _time_in(self, timetable: Timetable) -> int:
        return events_of(timetable.trip(self._name))[self._event or 0]
