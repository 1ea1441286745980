"""The table of the day's periods."""

from dataclasses import replace
from typing import Any

from engine.edits import periods as edits
from engine.model.clock import format_clock
from engine.model.fields import Field, fields_of
from engine.model.limits import MAX_PERIODS
from engine.model.line import Period
from engine.text import phrase, tr
from railplan_gui.editors.editor import Editor, EditorAction
from railplan_gui.editors.prompt import Prompt
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.model import Cell, Look
from railplan_gui.editors.table.records import RecordModel
from railplan_gui.editors.table.view import Table
from railplan_gui.project.document import Document

_OPENS = Field(phrase("Service starts"), phrase("No passenger train leaves earlier."), "clock")
_CLOSES = Field(
    phrase("Service ends"),
    phrase("The last passenger train has arrived by then. Half past midnight is 24:30."),
    "clock",
)
_SPLIT = Field(phrase("Split at"), phrase("When the second part starts."), "clock")
_USUAL_DAY = Period(6 * 3600, 23 * 3600)


def _set_periods(document: Document, text: str, periods: edits.Periods) -> None:
    document.edit(text, scenario=replace(document.scenario, periods=periods))


class PeriodsModel(RecordModel):
    table, record_type, most_rows = "periods", Period, MAX_PERIODS

    def stored_look(self, cell: Cell) -> Look:
        """With no load ceiling, a train may be full."""
        if self.value(cell) is None:
            return Look(notation.write(self.field(cell), 1), muted=True)
        return super().stored_look(cell)

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        periods = edits.set_values(self.records, self.by_row(values))
        _set_periods(self.document, tr("Edit periods"), periods)
        return {}


class PeriodsEditor(Editor):
    def __init__(self, document: Document) -> None:
        self._model = PeriodsModel(document)
        super().__init__(document, Table(self._model, (12, 12, 16, 8, 12)))
        self.hourly = self.add_tool(
            "hourly",
            tr("Hourly…"),
            tr("Divide the service day into one period for each hour."),
            self._ask_day,
        )
        self.split = self.add_tool(
            "row-split", tr("Split…"), tr("Split the selected period in two."), self._ask_split
        )
        self.merge = self.add_tool(
            "row-merge", tr("Merge"), tr("Merge the selected periods into one."), self._merge
        )
        self.add = self.add_tool("row-add", tr("Add"), tr("Add an hour to the day."), self._add)
        self.delete = self.add_tool(
            "row-delete",
            tr("Delete"),
            tr("Delete the selected periods. Within the day, the one before takes their time."),
            self._delete,
        )
        self.add_clipboard_tools()
        self._start = EditorAction(self, tr("Make hourly periods…"), "", self._ask_day)
        self.table.deletes_rows = True
        self.table.rows_deleted.connect(self.delete.trigger)
        self.table.row_inserted.connect(self.add.trigger)

    @property
    def _periods(self) -> edits.Periods:
        return self.document.scenario.periods

    def show_empty_state(self) -> bool:
        self.empty.say(
            tr("Set the service day"),
            tr("Say when trains run, and the longest gap allowed between them in each period."),
            [self._start, self.paste, self.import_file],
        )
        return not self._periods

    def advise(self) -> None:
        periods, rows = self._model.records, self.table.selected_rows()
        self.split.setEnabled(len(rows) == 1)
        self.merge.setEnabled(len(rows) > 1 and rows[-1] - rows[0] + 1 == len(rows))
        self.delete.setEnabled(bool(rows))
        if problems := self._model.problems:
            self.notice.say(problems[min(problems)], "bad")
        elif periods:
            opens, closes = format_clock(periods[0].start), format_clock(periods[-1].end)
            self.notice.say(tr("Service runs from {start} to {end}.", start=opens, end=closes))

    def _ask_day(self) -> None:
        known, title = self._periods, tr("Make hourly periods")
        last, demand = known[-1] if known else _USUAL_DAY, self.document.scenario.demand
        start, end = edits.hours_covering(demand, known) or (last.start, last.end)
        explanation = (
            tr("Hours that are in the day now keep their limits; new ones get this headway.")
            if known
            else tr("Each hour's longest headway can be changed afterwards.")
        )
        headway = fields_of(Period)["max_headway_s"]
        questions = [(_OPENS, start), (_CLOSES, end), (headway, last.max_headway_s)]

        def generate(opens: int, closes: int, longest: float) -> None:
            _set_periods(self.document, title, edits.hourly_periods(opens, closes, longest, known))

        Prompt(self, title, explanation, questions, generate).open()

    def _ask_split(self) -> None:
        row, title = self.table.selected_rows()[0], tr("Split the period")
        period = self._periods[row]
        explanation = tr(
            "The period runs from {start} to {end}.",
            start=format_clock(period.start),
            end=format_clock(period.end),
        )

        def split(time: int) -> None:
            _set_periods(self.document, title, edits.split_period(self._periods, row, time))

        middle = (period.start + period.end) // 2 // 60 * 60  # On a whole minute.
        Prompt(self, title, explanation, [(_SPLIT, middle)], split).open()

    def _merge(self) -> None:
        rows = self.table.selected_rows()
        limits = {(self._periods[row].max_headway_s, self._periods[row].max_load) for row in rows}
        merged = edits.merge_periods(self._periods, range(rows[0], rows[-1] + 1))
        _set_periods(self.document, tr("Merge periods"), merged)
        self.table.select_rows(rows[:1])
        if len(limits) > 1:
            text = tr("The merged period has the strictest headway and load ceiling of its parts.")
            self.document.announced.emit(text)

    def _add(self) -> None:
        _set_periods(self.document, tr("Add a period"), edits.append_period(self._periods))
        self.table.go_to((len(self._periods) - 1, self._model.names.index("end")))

    def _delete(self) -> None:
        left = edits.delete_periods(self._periods, self.table.selected_rows())
        _set_periods(self.document, tr("Delete periods"), left)
