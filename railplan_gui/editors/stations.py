"""The table of stations."""

from collections.abc import Sequence

from engine.edits import stations as edits
from engine.model.fields import Field
from engine.model.limits import MAX_STATIONS
from engine.model.line import Station
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt
from railplan_gui.editors.stations_model import StationsModel
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document

_COUNT = Field(
    phrase("Number of stations"),
    phrase("Both terminals included. More can be added later."),
    "whole",
    low=2,
    high=MAX_STATIONS,
)
_SPEED = Field(
    phrase("Average speed"),
    phrase("Between stations, not counting the stops."),
    unit=phrase("km/h"),
    low=1,
    high=600,
)
_ALLOWANCE = Field(
    phrase("Extra per section"),
    phrase("Added to each section, for starting and braking."),
    unit=phrase("s"),
    high=3600,
)


class StationsEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = StationsModel(document)
        super().__init__(document, Table(self._model, (23, 6, 5, 5, 6, 5, 8, 6, 8, 5, 5, 6, 9)))
        self.add = self.add_tool(
            "row-add", tr("Add"), tr("Add a station at the end of the line."), self._add
        )
        self.insert = self.add_tool(
            "row-insert", tr("Insert"), tr("Insert a station above the selected one."), self._insert
        )
        self.delete = self.add_tool(
            "row-delete",
            tr("Delete"),
            tr("Delete the selected stations, with the demand from and to them."),
            self._delete,
        )
        self.up = self.add_tool(
            "row-up",
            tr("Move up"),
            tr("Move the selected stations up the list."),
            lambda: self._move(-1),
            labelled=False,
        )
        self.down = self.add_tool(
            "row-down",
            tr("Move down"),
            tr("Move the selected stations down the list."),
            lambda: self._move(1),
            labelled=False,
        )
        self.reverse = self.add_tool(
            "reverse",
            tr("Reverse"),
            tr("List the line from its other end, so that up and down change places."),
            lambda: self._apply(tr("Reverse the line"), edits.reverse_stations(self.document.case)),
        )
        self.fill = self.add_tool(
            "speed",
            tr("Running times…"),
            tr("Work out running times from the distances and a speed."),
            self._ask_speed,
        )
        self.add_clipboard_tools()
        self._start = EditorAction(self, tr("Add stations…"), "", self._ask_count)
        self._equip = EditorAction(
            self,
            tr("Set up the terminals"),
            tr("Give each end two turning tracks and the first station a depot, where missing."),
            lambda: self._rewrite(
                tr("Set up the terminals"), edits.equip_terminals(self._stations)
            ),
        )
        self.table.deletes_rows = True
        self.table.rows_deleted.connect(self.delete.trigger)

    @property
    def _stations(self) -> tuple[Station, ...]:
        return self.document.scenario.stations

    def show_empty_state(self) -> bool:
        self.empty.say(
            tr("Start with the stations"),
            tr("List them in order along the line, or paste names and distances from Excel."),
            [self._start, self.paste, self.import_file],
        )
        return not self._stations

    def advise(self) -> None:
        stations, rows = self._model.records, self.table.selected_rows()
        together = bool(rows) and rows[-1] - rows[0] + 1 == len(rows)
        self.insert.setEnabled(bool(rows))
        self.delete.setEnabled(bool(rows))
        self.up.setEnabled(together and rows[0] > 0)
        self.down.setEnabled(together and rows[-1] < len(stations) - 1)
        self.reverse.setEnabled(len(stations) > 1)
        self.fill.setEnabled(len(stations) > 1)
        cell = self.table.current_cell()
        problems = [p for p in self.document.scenario.problems if p.table == "stations"]
        if distances := [problem for problem in problems if problem.column == "km"]:
            self.notice.say(distances[0].message, "bad")
        elif problems:
            self.notice.say(problems[0].message, "bad", [self.fill if stations[1:] else self.add])
        elif stations and edits.equip_terminals(stations) != list(stations):
            text = tr("Trains need turning tracks at both ends of the line, and a depot.")
            self.notice.say(text, "bad", [self._equip])
        elif cell and (explanation := self._model.explanation(cell)):
            self.notice.say(explanation)
        elif stations:
            text = tr(
                "{count} stations over {km:,.1f} km. Up is from {first} to {last}.",
                count=len(stations),
                km=abs(stations[-1].km - stations[0].km),
                first=stations[0].name,
                last=stations[-1].name,
            )
            self.notice.say(text)

    def _apply(self, text: str, change: edits.LineChange) -> None:
        self.document.edit_project(text, self.document.project.with_case(change.case))
        if change.notes:
            self.document.announced.emit(" ".join(change.notes))

    def _rewrite(self, text: str, stations: Sequence[Station]) -> None:
        self._apply(text, edits.rewrite_stations(self.document.case, stations))

    def _ask_count(self) -> None:
        explanation = tr("Then type each one's name and its distance along the line.")
        Prompt(self, tr("Add stations"), explanation, [(_COUNT, 10)], self._begin).open()

    def _begin(self, count: int) -> None:
        self._rewrite(tr("Add stations"), edits.blank_stations(count, ()))
        self.table.go_to((0, 0))

    def _add(self) -> None:
        self._insert_at(len(self._stations))

    def _insert(self) -> None:
        self._insert_at(self.table.selected_rows()[0])

    def _insert_at(self, row: int) -> None:
        self._apply(tr("Add a station"), edits.insert_station(self.document.case, row))
        self.table.go_to((row, 0))
        self.table.edit(self.table.currentIndex())

    def _delete(self) -> None:
        rows = self.table.selected_rows()
        self._apply(tr("Delete stations"), edits.delete_stations(self.document.case, rows))

    def _move(self, step: int) -> None:
        rows = self.table.selected_rows()
        change = edits.move_stations(self.document.case, range(rows[0], rows[-1] + 1), step)
        self._apply(tr("Move stations"), change)
        self.table.select_rows([row + step for row in rows])

    def _ask_speed(self) -> None:
        rows: Sequence[int] = self.table.selected_rows()[:-1]
        if rows:
            explanation = tr("For the sections between the selected stations, both ways.")
        else:
            rows, explanation = range(len(self._stations)), tr("For every section, both ways.")
        title = tr("Fill running times")

        def fill(speed: float, allowance: float) -> None:
            self._rewrite(title, edits.fill_running_times(self._stations, speed, allowance, rows))

        Prompt(self, title, explanation, [(_SPEED, 45), (_ALLOWANCE, 0)], fill).open()
