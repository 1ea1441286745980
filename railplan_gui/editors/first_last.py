"""The table of the first and last trains that are promised to the public."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from engine.edits.line.layout import end_names, known_shape
from engine.edits.promises import first_last as edits
from engine.errors import InputError, Problem
from engine.model.limits import MAX_FIRST_LAST_ROWS
from engine.model.line import FirstLast
from engine.text import tr
from railplan_gui.appearance.messages import show_error
from railplan_gui.editors.editor import Editor
from railplan_gui.editors.station_dialog import StationDialog
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.model import Cell, Look
from railplan_gui.editors.table.records import RecordModel
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document


def _set_promises(document: Document, text: str, promises: Iterable[FirstLast]) -> None:
    document.edit(text, scenario=replace(document.scenario, first_last=tuple(promises)))


class FirstLastModel(RecordModel):
    table, record_type, most_rows = "first_last", FirstLast, MAX_FIRST_LAST_ROWS

    def find_problems(self) -> Iterable[Problem]:
        return *super().find_problems(), *edits.impossible_promises(self.document.scenario)

    def suggestions(self, cell: Cell) -> Sequence[str]:
        return self.document.scenario.names if self.field(cell).kind == "text" else ()

    def stored_look(self, cell: Cell) -> Look:
        if self.value(cell) is None:
            return Look(tr("not set"), muted=True)
        return super().stored_look(cell)._replace(arrow=bool(self.suggestions(cell)))

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        """A name that the line does not have is kept, and marked, so that its row is not lost."""
        scenario, rows = self.document.scenario, list(self.records)
        typed = [cell for cell in values if self.field(cell).kind == "text"]
        places = placing.find((values[cell] for cell in typed), scenario.index)
        spelt = {c: scenario.names[k] for c, k in zip(typed, places, strict=True) if k is not None}
        changes = self.by_row(values | spelt)
        for row in range(max(changes) + 1):
            given = changes.get(row, {})
            if row == len(rows):
                rows.append(edits.blank_promise(scenario, rows, given.get("station")))
            rows[row] = replace(rows[row], **given)
        _set_promises(self.document, tr("Edit first and last trains"), rows)
        return {}


class FirstLastEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = FirstLastModel(document)
        super().__init__(document, Table(self._model, (38, 38, 11)))
        self.terminals = self.add_tool(
            "terminals",
            tr("Fill in for the terminals"),
            tr("First trains at opening, and last trains that arrive by closing."),
            lambda: self._fill_in(end_names(self.document.scenario)),
        )
        self.along = self.add_tool(
            "page-stations",
            tr("Choose stations…"),
            tr("Fill in first and last trains, both ways, for stations along the line."),
            self._ask_stations,
        )
        self.add = self.add_tool("row-add", tr("Add"), tr("Add a row to fill in."), self._add)
        self.delete = self.add_tool(
            "row-delete", tr("Delete"), tr("Delete the selected rows."), self._delete
        )
        self.add_clipboard_tools()
        self.table.deletes_rows = True
        self.table.rows_deleted.connect(self.delete.trigger)
        self.table.row_inserted.connect(self.add.trigger)

    @property
    def _names(self) -> tuple[str, ...]:
        return self.document.scenario.names

    def refresh(self) -> None:
        shape = known_shape(self.document.scenario)
        on_ring = shape and shape.is_ring
        text = tr("Fill in for the depot") if on_ring else tr("Fill in for the terminals")
        self.terminals.setText(text)
        self.terminals.setIconText(text)
        super().refresh()

    def show_empty_state(self) -> bool:
        if known_shape(self.document.scenario) is None:
            self.empty.say(tr("First and last trains"), tr("Enter the stations first."))
        else:
            self.empty.say(
                tr("Promise first and last trains"),
                tr("Without them, a station may get its first train late and its last one early."),
                [self.terminals, self.along, self.add, self.paste],
            )
        return not self._model.records

    def advise(self) -> None:
        self.delete.setEnabled(bool(self.table.selected_rows()))
        is_automatic = self.document.default_promises.follow(self.document.scenario)
        if problems := self._model.problems:
            self.notice.say(problems[min(problems)], "bad")
        elif is_automatic and not edits.has_line_and_day(self.document.scenario):
            self.notice.say(
                tr("The times are filled in once the stations and periods are entered.")
            )
        elif is_automatic:
            text = tr(
                "These follow the terminals, running times and service day until you change them."
            )
            self.notice.say(text)
        else:
            text = tr(
                "The first train leaves at its time or earlier, and the last at its time or later."
            )
            self.notice.say(text)

    def _fill_in(self, stations: Collection[str]) -> None:
        promises = edits.fill_in(self.document.scenario, stations)
        if promises == self.document.scenario.first_last:
            self.document.announced.emit(tr("The table already has these times."))
        _set_promises(self.document, tr("Fill in first and last trains"), promises)

    def _ask_stations(self) -> None:
        edits.require_line_and_day(self.document.scenario)
        explanation = tr(
            "Each ticked station gets a first train both ways at opening, or just after if one "
            "starts close by, and last trains that reach the terminals by closing."
        )
        dialog = StationDialog(self, tr("Fill in"), explanation, self._names)
        dialog.chosen.connect(self._fill_in_chosen)
        dialog.open()

    def _fill_in_chosen(self, stations: list[str]) -> None:
        try:
            self._fill_in(stations)
        except InputError as error:
            show_error(self, str(error))

    def _add(self) -> None:
        rows = self.document.scenario.first_last
        added = edits.blank_promise(self.document.scenario, rows)
        _set_promises(self.document, tr("Add a first and last train"), (*rows, added))
        self.table.go_to((len(rows), 0))

    def _delete(self) -> None:
        gone, rows = set(self.table.selected_rows()), self.document.scenario.first_last
        left = (promise for row, promise in enumerate(rows) if row not in gone)
        _set_promises(self.document, tr("Delete first and last trains"), left)
