"""What can be done to the selected trips, from a menu, a button or a key."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from engine.edits.line.layout import line_ends
from engine.edits.timetable.trips import copies_of, delete_trips, pin_trips
from engine.errors import InputError
from engine.network.network import network_of
from engine.numbering.scheme import numbered_additions
from engine.text import tr
from railplan_gui.appearance.controls import action
from railplan_gui.appearance.messages import show_error
from railplan_gui.project.document import Document
from railplan_gui.views.actions.add_trip import AddTripDialog
from railplan_gui.views.actions.calls import CallActions
from railplan_gui.views.actions.empty_runs import EmptyRunActions


class TripActions(QObject):
    """The shortcuts work only in a view that has them: Delete in a table is the table's."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        tip = tr("Add a trip or an empty run")
        self.add = action(self, tr("Add trip…"), self._add, "Ins", "trip-add", tip)
        tip = tr("Copy the selected trips to a little later")
        self.duplicate = action(self, tr("Duplicate trips"), self._copy, "Ctrl+D", "trip-copy", tip)
        tip = tr("Delete the selected trips")
        self.delete = action(self, tr("Delete trips"), self._delete, "Del", "trip-delete", tip)
        self.delete.setShortcuts([self.delete.shortcut(), QKeySequence("Backspace")])
        tip = tr("Pin the selected trips, so that Repair and Re-optimise keep their times")
        self.pin = action(self, tr("Pin trips"), self._pin, "P", "trip-pin", tip)
        self.pin.setCheckable(True)
        self.empty_runs = EmptyRunActions(document, parent)
        self.calls = CallActions(document, parent)
        self.buttons = [self.add, self.duplicate, self.delete, self.pin, self.empty_runs.switch]
        self.all = [*self.buttons, self.calls.menu.menuAction(), *self.empty_runs.menus]
        for each in self.all:
            each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        document.changed.connect(self._enable)
        document.selection_changed.connect(self._enable)
        self._enable()

    def add_near(self, time: float, station: int) -> None:
        AddTripDialog(self._widget, self._document, time, station).open()

    def _enable(self) -> None:
        document, selected = self._document, bool(self._document.selection)
        fits = document.evaluation is not None
        self.add.setEnabled(fits or not (len(document.timetable) or document.scenario.problems))
        self.duplicate.setEnabled(selected and fits)
        self.delete.setEnabled(selected)
        self.pin.setEnabled(selected)
        self.pin.setChecked(selected and self._all_pinned())

    def _all_pinned(self) -> bool:
        return all(self._document.timetable.trip(name).pinned for name in self._document.selection)

    def _add(self) -> None:
        scenario, timetable = self._document.scenario, self._document.timetable
        if selection := self._document.selection:
            trip = timetable.trip(min(selection))
            start = trip.start + network_of(scenario).sections.min_headway_s
            self.add_near(start, scenario.index[trip.stations[0]])
        else:
            self.add_near(scenario.opens, line_ends(scenario)[0])

    def _copy(self) -> None:
        document = self._document
        copies = copies_of(document.scenario, document.timetable, document.selection)
        try:
            copies = numbered_additions(document.case, copies)
            timetable = document.timetable.with_trips(copies)
        except InputError as refusal:
            show_error(self._widget, str(refusal))
            return
        document.edit(tr("Duplicate trips"), timetable=timetable)
        document.select(trip.name for trip in copies)

    def _delete(self) -> None:
        document = self._document
        document.edit(
            tr("Delete trips"), timetable=delete_trips(document.timetable, document.selection)
        )

    def _pin(self) -> None:
        document, pinned = self._document, not self._all_pinned()
        timetable = pin_trips(document.timetable, document.selection, pinned)
        document.edit(tr("Pin trips") if pinned else tr("Unpin trips"), timetable=timetable)
