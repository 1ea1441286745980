"""The timetable as a table to read and type in."""

from PySide6.QtCore import QEvent, QKeyCombination, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox

from engine.edits.timetable.trips import delete_trips
from engine.text import tr
from railplan_gui.editors.choosers import DirectionBox
from railplan_gui.editors.editor import Editor
from railplan_gui.editors.table.view import Table
from railplan_gui.editors.trips_model import LABELS, TripsModel
from railplan_gui.numbering.dialog import NumberingDialog
from railplan_gui.project.document import Document, Focus
from railplan_gui.views.actions.calls import switch_calls

_SPACE = QKeyCombination(Qt.Key.Key_Space)


class TimetableEditor(Editor):
    shows_plan = True

    def __init__(self, document: Document) -> None:
        self._model = TripsModel(document)
        super().__init__(document, Table(self._model, (8, 5, 5, 5, 5, 8)))
        self._following = False  # While the table is made to match the document's selection.
        self.direction = DirectionBox()
        self.arrivals = QCheckBox(tr("Show arrivals"))
        self.arrivals.setToolTip(tr("Show arrival and departure at each station."))
        self.carry = QCheckBox(tr("Later stops follow"))
        self.carry.setToolTip(tr("When you change one time, move the rest of the trip as far."))
        self.carry.setChecked(True)
        for widget in (self.direction, self.arrivals, self.carry):
            self.tools.addWidget(widget)
            self.tools.addSeparator()
        self.delete = self.add_tool(
            "row-delete", tr("Delete"), tr("Delete the selected trips."), self._delete
        )
        tip = tr(
            "Make the trips pass at the selected times, or call again, and retime them (Space)."
        )
        self.call_or_pass = self.add_tool("trip-pass", tr("Call or pass"), tip, self._switch_calls)
        tip = tr("Set the scheme by which trains are numbered")
        self.numbers = self.add_tool(
            "trip-number", tr("Train numbers…"), tip, self._set_numbering, labelled=False
        )
        self.table.installEventFilter(self)
        self.add_clipboard_tools()
        self.direction.activated.connect(self._turned)
        self.arrivals.toggled.connect(self.invalidate)
        self.carry.toggled.connect(self.invalidate)
        self.table.deletes_rows = True
        self.table.rows_deleted.connect(self.delete.trigger)
        self.table.selectionModel().selectionChanged.connect(self._share_selection)

    def refresh(self) -> None:
        self.direction.name_ends(self.document.scenario)
        model = self._model
        model.direction = self.direction.currentIndex()
        model.arrivals_shown, model.carry = self.arrivals.isChecked(), self.carry.isChecked()
        self._following = True
        super().refresh()
        self._following = False

    def show_empty_state(self) -> bool:
        if len(self.document.timetable):
            self.empty.say("", self.document.obstacle)
        else:
            self.empty.say(tr("No timetable yet"), self.document.obstacle, [self.import_file])
        return self.document.evaluation is None

    def advise(self) -> None:
        model = self._model
        self.delete.setEnabled(self.table.selectionModel().hasSelection())
        cell = self.table.current_cell()
        self.call_or_pass.setEnabled(bool(cell and model.stop_at(cell)))
        rows = self.table.selected_rows()
        if len(rows) == 1 and (conflicts := model.conflicts.get(model.trips[rows[0]].name)):
            self.notice.say(conflicts[0].sentence, "bad")
            return
        troubled = sum(trip.name in model.conflicts for trip in model.trips)
        text = tr(
            "Trips in this direction: {trips:,}. Empty runs among them: {empty:,}. "
            "With conflicts: {troubled:,}.",
            trips=len(model.trips),
            empty=sum(trip.empty for trip in model.trips),
            troubled=troubled,
        )
        self.notice.say(text, "bad" if troubled else "muted")

    def show_selection(self) -> None:
        selection, evaluation = self.document.selection, self.document.evaluation
        if evaluation and selection and not self._rows_of_selection():
            self.direction.setCurrentIndex(1 - self.direction.currentIndex())
            self.refresh()
        rows = self._rows_of_selection()
        if rows != self.table.selected_rows():
            self._following = True
            self.table.select_rows(rows)
            self._following = False

    def show_focus(self, focus: Focus) -> None:
        model = self._model
        running = [row for row, trip in enumerate(model.trips) if trip.end >= focus.start]
        stations = [model.line.stations[slot.column] for slot in model.slots]
        column = len(LABELS) + stations.index(focus.station) if focus.station in stations else 0
        for row in (self._rows_of_selection() or running)[:1]:
            self.table.reveal((row, column))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        space = isinstance(event, QKeyEvent) and event.keyCombination() == _SPACE
        if space and event.type() == QEvent.Type.KeyPress and self.call_or_pass.isEnabled():
            self.call_or_pass.trigger()
            return True
        return False

    def _switch_calls(self) -> None:
        stops = filter(None, map(self._model.stop_at, self.table.selected_cells()))
        switch_calls(self.document, self, list(dict.fromkeys(stops)))

    def _set_numbering(self) -> None:
        NumberingDialog(self, self.document).open()

    def _rows_of_selection(self) -> list[int]:
        selection = self.document.selection
        return [row for row, trip in enumerate(self._model.trips) if trip.name in selection]

    def _selected_trips(self) -> list[str]:
        return [self._model.trips[row].name for row in self.table.selected_rows()]

    def _share_selection(self) -> None:
        if not self._following:
            self.document.select(self._selected_trips())

    def _turned(self) -> None:
        self.document.select(())
        self.invalidate()

    def _delete(self) -> None:
        timetable = delete_trips(self.document.timetable, set(self._selected_trips()))
        self.document.edit(tr("Delete trips"), timetable=timetable)
