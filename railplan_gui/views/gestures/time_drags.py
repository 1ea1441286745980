"""Drags that change times. Every view follows them, and letting go is one undo step."""

from PySide6.QtCore import QPointF, Qt

from engine.edits.timetable.runs import whole_runs
from engine.edits.timetable.tight_links import tight_shifts
from engine.edits.timetable.times import Carry, events_of, move_event, rest_of_duty, shift_trips
from engine.model.clock import format_clock, format_duration
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.track import DOWN
from engine.text import tr
from engine.wording.figures import money
from railplan_gui.views.gestures.drags import CONTROL, SHIFT, Drag, Modifiers
from railplan_gui.views.gestures.notes import event_title, moving_title
from railplan_gui.views.plan.plot import PlanPlot
from railplan_gui.views.plotting.scales import snapped_shift

_DEAD_PX = 1.5  # Coming back this near to the start undoes the drag, at any zoom.
_TIGHT_PX = 1  # A turn or depot visit with no slack draws the drag to it from this far.


def carry_for(keys: Modifiers) -> Carry:
    if keys & CONTROL:
        return Carry.REST_OF_DUTY
    return Carry.LATER_STOPS if keys & SHIFT else Carry.NOTHING


def shifted(
    scenario: Scenario, timetable: Timetable, names: frozenset[str], seconds: int, keys: Modifiers
) -> Timetable:
    """Shift these trips with the rest of their runs, and with Ctrl the rest of their duties."""
    names = whole_runs(scenario, timetable, names)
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
            money(tr("Cost {change:+,}", change=cost), self.document.currency),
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
        self._tight: dict[Modifiers, dict[int, str]] = {}
        self.title = moving_title(self._names)
        if before := self._before:  # A down train runs through where the note would be.
            self.note_above = before.grid.direction[self.original.index[name]] == DOWN

    def move(self, point: QPointF, keys: Modifiers) -> None:
        pixels, old = point.x() - self.origin.x(), self._time_in(self.original)
        seconds = pixels * self.scales.seconds_per_pixel if abs(pixels) > _DEAD_PX else 0
        tight = self._tight_shifts(keys)
        reach = max(self._snap / 2, _TIGHT_PX * self.scales.seconds_per_pixel)
        near = [shift for shift in tight if abs(shift - seconds) < min(reach, abs(seconds))]
        on_raster = snapped_shift(old, seconds, self._snap)
        shift = min(near, key=lambda shift: abs(shift - seconds), default=on_raster)
        if (shift, keys) == self._asked:
            return
        self._asked = shift, keys
        self.show(self._moved(shift, keys))
        new = self._time_in(self.result)
        times = "{} → {}  ({}{})".format(
            *(format_clock(time, seconds=True) for time in (old, new)),
            "+" * (new >= old),
            format_duration(new - old),
        )
        heading = event_title(self.original.trip(self._name), self._event or 0)
        self.note = [heading, times, *self.effects()]
        if new != old and (station := tight.get(new - old)):
            self.note.append(tr("Just the time that the train needs at {station}", station=station))

    def _moved(self, shift: int, keys: Modifiers) -> Timetable:
        plan = self.document.scenario, self.original
        if self._event is None:
            return shifted(*plan, self._names, shift, keys)
        return move_event(*plan, self._name, self._event, shift, carry_for(keys))

    def _tight_shifts(self, keys: Modifiers) -> dict[int, str]:
        """The keys decide what moves along, and so which turns and depot visits change."""
        if keys not in self._tight:
            later = self._moved(1, keys)
            probe = self._moved(-1, keys) if later is self.original else later
            self._tight[keys] = tight_shifts(self.document.scenario, self.original, probe)
        return self._tight[keys]

    def _time_in(self, timetable: Timetable) -> int:
        return events_of(timetable.trip(self._name))[self._event or 0]
