"""Drags that change times. Every view follows them, and letting go is one undo step."""

from PySide6.QtCore import QPointF, Qt

from engine.edits.timetable.runs import whole_runs
from engine.edits.timetable.tight_links import tight_shifts
from engine.edits.timetable.times import events_of, rest_of_duty, shift_trips
from engine.model.scenario import Scenario
from engine.model.shape import DOWN
from engine.model.timetable import Timetable
from engine.text import tr
from engine.wording.figures import money
from railplan_gui.views.gestures.drags import CONTROL, Drag, Modifiers
from railplan_gui.views.gestures.notes import (
    event_title,
    exact_clock,
    moving_title,
    signed_duration,
)
from railplan_gui.views.plan.plot import PlanPlot
from railplan_gui.views.plotting.scales import snapped_shift

_DEAD_PX = 1.5  # Coming back this near to the start undoes the drag, at any zoom.
_TIGHT_PX = 1  # A turn or depot visit with no slack draws the drag to it from this far.


def shifted(
    scenario: Scenario,
    timetable: Timetable,
    names: frozenset[str],
    seconds: int,
    modifiers: Modifiers,
) -> Timetable:
    """Shift these trips with the rest of their runs, and with Ctrl the rest of their duties."""
    names = whole_runs(scenario, timetable, names)
    if modifiers & CONTROL:
        names |= {trip.name for name in names for trip in rest_of_duty(timetable, name)}
    return shift_trips(timetable, names, seconds)


class EditDrag(Drag):
    """Shows `result` in every view until it is kept or dropped. `title` names the undo step."""

    def __init__(self, plot: PlanPlot, origin: QPointF) -> None:
        super().__init__(plot, origin)
        self.title = ""
        self.original = self.result = self.document.timetable
        self.before = self.document.evaluation

    def show(self, result: Timetable) -> None:
        if result is not self.result:
            self.result = result
            self.document.preview(result)

    def effects(self) -> list[str]:
        before, after = self.before, self.document.evaluation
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
    """Shifts the selected trips. `name` is the one under the pointer."""

    cursor = Qt.CursorShape.SizeHorCursor
    event = 0  # That trip's departure or arrival which snaps, and which the note is about.

    def __init__(self, plot: PlanPlot, origin: QPointF, snap: int, name: str) -> None:
        super().__init__(plot, origin)
        self._snap, self.name = snap, name
        self._names = self.document.selection
        self._asked: tuple[int, Modifiers] | None = None
        self._tight: dict[Modifiers, dict[int, str]] = {}
        self.title = moving_title(self._names)
        if self.before:  # A down train runs through where the note would be.
            self.note_above = self.before.grid.direction[self.original.index[name]] == DOWN

    def moved(self, seconds: int, modifiers: Modifiers) -> Timetable:
        return shifted(self.document.scenario, self.original, self._names, seconds, modifiers)

    def warnings(self, seconds: int, modifiers: Modifiers) -> list[str]:
        """Further lines for the note, once this move is shown."""
        return []

    def move(self, point: QPointF, modifiers: Modifiers) -> None:
        seconds = self._snapped(point.x() - self.origin.x(), modifiers)
        if (seconds, modifiers) != self._asked:
            self._asked = seconds, modifiers
            self.show(self.moved(seconds, modifiers))
            self.note = [*self._describe(modifiers), *self.warnings(seconds, modifiers)]

    def _snapped(self, pixels: float, modifiers: Modifiers) -> int:
        """The shift that leaves a turn no slack, if one is near; else a multiple of the snap."""
        seconds = pixels * self.scales.seconds_per_pixel if abs(pixels) > _DEAD_PX else 0
        reach = min(max(self._snap / 2, _TIGHT_PX * self.scales.seconds_per_pixel), abs(seconds))
        near = [shift for shift in self._tight_shifts(modifiers) if abs(shift - seconds) < reach]
        on_snap = snapped_shift(self._time_in(self.original), seconds, self._snap)
        return min(near, key=lambda shift: abs(shift - seconds), default=on_snap)

    def _describe(self, modifiers: Modifiers) -> list[str]:
        old, new = self._time_in(self.original), self._time_in(self.result)
        note = [
            event_title(self.original.trip(self.name), self.event),
            f"{exact_clock(old)} → {exact_clock(new)}  ({signed_duration(new - old)})",
            *self.effects(),
        ]
        if new != old and (station := self._tight_shifts(modifiers).get(new - old)):
            note.append(tr("The train has no time to spare at {station}.", station=station))
        return note

    def _tight_shifts(self, modifiers: Modifiers) -> dict[int, str]:
        """The modifiers decide what moves along, and so which turns and depot visits change."""
        if modifiers not in self._tight:
            later = self.moved(1, modifiers)
            probe = self.moved(-1, modifiers) if later is self.original else later
            self._tight[modifiers] = tight_shifts(self.document.scenario, self.original, probe)
        return self._tight[modifiers]

    def _time_in(self, timetable: Timetable) -> int:
        return events_of(timetable.trip(self.name))[self.event]
