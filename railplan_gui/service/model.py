"""The table of a service plan's bands, with each one's trips, units and load."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from engine.edits.service import bands as edits
from engine.edits.service.route_text import read_cycle, write_cycle
from engine.errors import InputError, Problem
from engine.formats.tables.words import plain
from engine.model.clock import format_duration
from engine.model.fields import Field, fields_of
from engine.model.limits import MAX_BANDS
from engine.model.service import Band, ServicePlan
from engine.text import phrase, tr
from engine.wording.figures import whole
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Look, Placed
from railplan_gui.editors.table.records import RecordModel
from railplan_gui.service.building.builder import ServiceBuilder
from railplan_gui.service.results import BandResult

_BAND = fields_of(Band)
# As text, because a spreadsheet would take 3:30 for hours and minutes.
HEADWAY = Field(_BAND["headway_s"].label, _BAND["headway_s"].help, "text", phrase("min:s"))
_COLUMNS = {
    "start": _BAND["start"],
    "end": _BAND["end"],
    "direction": _BAND["direction"],
    "headway_s": HEADWAY,
    "routes": Field(
        phrase("Routes"), phrase("The routes that its trains run, repeated in order."), "text"
    ),
    "locked": _BAND["locked"],
    "trips": Field(phrase("Trips"), phrase("The band's passenger trips.")),
    "units": Field(
        phrase("Units needed"),
        phrase(
            "The round trip, with its turns, divided by the headway. Fewer if the band is over "
            "before so many trains are out."
        ),
    ),
    "highest_load": Field(
        phrase("Highest load"), phrase("The most passengers on one of its trains.")
    ),
}
START, END, DIRECTION, HEADWAY_COLUMN, ROUTES, LOCKED, TRIPS, UNITS, LOAD = range(len(_COLUMNS))
_MOST_BARE_MINUTES, _LEAST_BARE_SECONDS = 30, 61


def read_headway(text: str, mark: str = "") -> int:
    """A bare 4 can only be minutes, and a bare 210 only seconds."""
    bare = plain(text).strip().replace(",", "").replace(".", "").isdigit()
    number = notation.parse(replace(_BAND["headway_s"], kind="number", low=0), text, mark)
    if bare and _MOST_BARE_MINUTES < number < _LEAST_BARE_SECONDS:
        message = tr("“{text}” could be minutes or seconds. Write it as 3:30.", text=text.strip())
        raise InputError(message)
    seconds = number * 60 if bare and number <= _MOST_BARE_MINUTES else number
    return int(_BAND["headway_s"].checked(round(seconds, 6)))


class BandsModel(RecordModel):
    table, record_type, most_rows = "service", Band, MAX_BANDS

    def __init__(self, builder: ServiceBuilder) -> None:
        super().__init__(builder.document)
        self.names, self.fields = list(_COLUMNS), list(_COLUMNS.values())
        self.results: Sequence[BandResult] = ()
        self.refusals: Sequence[Problem] = ()  # Why the timetable could not be built.
        self._builder = builder

    @property
    def service(self) -> ServicePlan:
        return self.document.case.service

    def current(self) -> tuple[Band, ...]:
        return self.service.bands

    def find_problems(self) -> Iterable[Problem]:
        return *self.service.problems(self.document.scenario), *self.refusals

    def editable(self, cell: Cell) -> bool:
        return cell[1] < TRIPS

    def figure(self, cell: Cell) -> float | None:
        row, column = cell
        is_result = column >= TRIPS and row < len(self.results)
        return round(self.results[row][column - TRIPS]) if is_result else None

    def text(self, cell: Cell) -> str:
        column = cell[1]
        if column >= TRIPS:
            return "" if (figure := self.figure(cell)) is None else whole(figure)
        if column == HEADWAY_COLUMN:
            return format_duration(self.value(cell))
        if column == ROUTES:
            return write_cycle(self.value(cell), self.document.scenario)
        return super().text(cell)

    def stored_look(self, cell: Cell) -> Look:
        if not self.editable(cell):
            return Look(self.text(cell) or "–", shaded=True, muted=not self.results)
        listed = cell[1] in (DIRECTION, ROUTES)
        return super().stored_look(cell)._replace(left=listed, arrow=listed)

    def parse(self, cell: Cell, text: str, mark: str) -> Any:
        if cell[1] == HEADWAY_COLUMN:
            return read_headway(text, mark)
        if cell[1] == ROUTES:
            return read_cycle(text, self.document.scenario)
        if cell[1] == DIRECTION and not text.strip():
            return "both"
        return super().parse(cell, text, mark)

    def place(self, block: Block, corner: Cell) -> Placed:
        """Results that were copied with the bands are passed over."""
        entries, notes = super().place(block, corner)
        return Placed({cell: text for cell, text in entries.items() if self.editable(cell)}, notes)

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        """A single time takes the bands that touch it along, as a drag does."""
        service = edits.with_values(self.service, self.by_row(values))
        (row, column), time = next(iter(values.items()))
        if len(values) == 1 and column in (START, END) and row < len(self.records):
            earliest, latest = edits.edge_range(self.service, row, self.names[column])
            if earliest <= time <= latest:
                service = edits.move_edge(self.service, row, self.names[column], time)
        self._builder.edit(tr("Edit the service plan"), service)
        return {}
