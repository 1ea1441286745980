"""The stations as a table: a row a station, with one of the sections that end at it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, cast

from PySide6.QtWidgets import QWidget

from engine.edits.line import stations as edits
from engine.edits.line.layout import known_shape, sections_by_row
from engine.errors import Problem
from engine.model.fields import Field, fields_of
from engine.model.limits import MAX_STATIONS
from engine.model.line import Section, Station
from engine.model.scenario import Scenario
from engine.text import phrase, tr
from railplan_gui.appearance.messages import ask
from railplan_gui.editors.settings.expresses import express_hint
from railplan_gui.editors.stations.lengths import as_lengths, look_like_distances
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Look, Placed
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.editors.table.records import RecordModel
from railplan_gui.project.document import Document

_OF_TRACK = ("km", "run_up_s", "run_down_s")
_LEADING = ("name", *_OF_TRACK, "min_dwell_s", "turn_tracks", "depot_units", "passing_tracks")
_LAST = ("lat", "lon")  # Seldom needed, so they may scroll out of sight.
_ORDER = dict.fromkeys([*_LEADING, *sorted(fields_of(Station), key=lambda name: name in _LAST)])
_PLAIN_COLUMNS = {name: fields_of(Station)[name] for name in _ORDER}
_SECTION = Field(
    phrase("Section"),
    phrase("This row's length and running times are for this section, named in the up direction."),
    "text",
)
_COLUMNS_WITH_SECTIONS = (
    {"name": _PLAIN_COLUMNS["name"], "section": _SECTION}
    | _PLAIN_COLUMNS
    | {name: fields_of(Section)[name] for name in _OF_TRACK}
)
NAME, SECTION, LENGTH = 0, 1, 2  # The last two are columns of a line with branches, or a ring.
_ARROW = " → "


class StationsModel(RecordModel):
    table, record_type, most_rows = "stations", Station, MAX_STATIONS

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._sections: tuple[Section, ...] = ()
        self.section_of: dict[int, int] = {}  # The number of each row's section.

    def load(self) -> bool:
        scenario, before = self.document.scenario, self._sections
        self._sections, self.section_of = scenario.sections, _sections_by_row(scenario)
        columns = _COLUMNS_WITH_SECTIONS if scenario.sections else _PLAIN_COLUMNS
        self.names, self.fields = list(columns), list(columns.values())
        return super().load() or self._sections != before

    def find_problems(self) -> Iterator[Problem]:
        yield from super().find_problems()
        rows = {section: row for row, section in self.section_of.items()}
        for problem in self.document.scenario.problems:
            if problem.table == "sections" and problem.row in rows and problem.column in _OF_TRACK:
                yield Problem(problem.message, "stations", rows[problem.row], problem.column)

    def is_of_track(self, column: int) -> bool:
        name = self.names[column]
        return name in ("section", *_OF_TRACK) if self._sections else name.startswith("run_")

    def editable(self, cell: Cell) -> bool:
        """A line that is no ring has one row more than it has sections."""
        if self.names[cell[COLUMN]] == "section":
            return False
        is_listed = cell[ROW] < len(self.records)
        return not (is_listed and self.is_of_track(cell[COLUMN])) or cell[ROW] in self.section_of

    def value(self, cell: Cell) -> Any:
        if self._sections and self.is_of_track(cell[COLUMN]):
            number = self.section_of.get(cell[ROW])
            section = None if number is None else self._sections[number]
            return getattr(section, self.names[cell[COLUMN]], None)
        return super().value(cell)

    def text(self, cell: Cell) -> str:
        if self.names[cell[COLUMN]] == "section" and cell[ROW] in self.section_of:
            section = self._sections[self.section_of[cell[ROW]]]
            return section.from_station + _ARROW + section.to_station
        return super().text(cell)

    def stored_look(self, cell: Cell) -> Look:
        if not self.editable(cell):
            return Look(self.text(cell), left=True, shaded=True)
        look = super().stored_look(cell)
        if self._why_unused(cell):
            return Look(look.text if self.value(cell) else "", muted=True, shaded=True)
        if line_value := self._line_value(cell):
            return Look(line_value, muted=True)
        return look._replace(muted=look.text == "0" and not self.field(cell).optional)

    def tooltip(self, cell: Cell) -> str:
        return super().tooltip(cell) or self.explanation(cell)

    def explanation(self, cell: Cell) -> str:
        """Why a cell is greyed or has little effect, if its value does not say."""
        if not self.editable(cell):
            return ""
        if reason := self._why_unused(cell):
            return reason
        if self._line_value(cell):
            return tr(
                "This value comes from Settings. Type another to use it at this station alone."
            )
        if self.names[cell[COLUMN]] == "passing_tracks" and self.value(cell):
            return express_hint(self.document.scenario)
        return ""

    def _line_value(self, cell: Cell) -> str:
        """The parameter that an empty cell stands for."""
        if self.value(cell) is not None:
            return ""
        value = getattr(self.document.scenario.parameters, self.names[cell[COLUMN]], None)
        return notation.write(self.field(cell), value)

    def _why_unused(self, cell: Cell) -> str:
        station, name = self.records[cell[ROW]], self.names[cell[COLUMN]]
        if name in ("depot_entry_s", "depot_exit_s", "depot_headway_s") and not station.depot_units:
            return tr("This counts only at a station with depot places.")
        if name == "min_turnaround_s" and not station.turn_tracks:
            return tr("This counts only at a station with turning tracks.")
        if name == "stabling_units" and station.depot_units:
            return tr("Trains stay in the depot here, so stabling places do not count.")
        return ""

    def place(self, block: Block, corner: Cell) -> Placed:
        """A spreadsheet has no column of sections, and may have distances in place of lengths."""
        if not self._sections:
            return super().place(block, corner)
        at = SECTION - corner[COLUMN]
        if 0 <= at < len(block[0]) and not any(_ARROW in row[at] for row in block):
            block = [[*row[:at], "", *row[at:]] for row in block]
        entries, notes = super().place(block, corner)
        pasted = {row: text for (row, column), text in entries.items() if column == LENGTH}
        if self.section_of and look_like_distances(pasted):
            question = tr(
                "Are the pasted kilometres distances along the line, or lengths of sections?"
            )
            choice = ask(cast(QWidget, self.parent()), question, [tr("Distances"), tr("Lengths")])
            if choice is None:
                return Placed({})
            if choice == 0:
                grown = edits.rewrite_stations(self.document.case, self._grown(max(pasted) + 1))
                lengths = as_lengths(pasted, grown.case.scenario.shape)
                entries = {cell: text for cell, text in entries.items() if cell[COLUMN] != LENGTH}
                entries |= {(row, LENGTH): text for row, text in lengths.items()}
        return Placed({cell: text for cell, text in entries.items() if self.editable(cell)}, notes)

    def headings(self) -> dict[str, int]:
        distance, column = _PLAIN_COLUMNS["km"].label, self.names.index("km")
        others = distance, tr(distance), f"{tr(distance)} ({tr('km')})"
        return super().headings() | dict.fromkeys(others, column)

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        typed_names = [name for (_, column), name in values.items() if column == NAME]
        stations = self._grown(max(row for row, _ in values) + 1, typed_names)
        refused = _repeated_names(stations, values)
        of_track = {c: values[c] for c in values if self._sections and self.is_of_track(c[1])}
        own = {cell: values[cell] for cell in values.keys() - refused - of_track.keys()}
        for row, changes in self.by_row(own).items():
            stations[row] = replace(stations[row], **changes)
        case, self.notes = edits.rewrite_stations(self.document.case, stations)
        sections, section_of = list(case.scenario.sections), _sections_by_row(case.scenario)
        for row, changes in self.by_row(of_track).items():
            if row in section_of:
                sections[section_of[row]] = replace(sections[section_of[row]], **changes)
        case = replace(case, scenario=replace(case.scenario, sections=tuple(sections)))
        self.document.edit_project(tr("Edit stations"), self.document.project.with_case(case))
        return refused

    def _grown(self, rows: int, avoid: Sequence[str] = ()) -> list[Station]:
        missing = max(0, rows - len(self.records))
        return [*self.records, *edits.blank_stations(missing, self.records, avoid)]


def _sections_by_row(scenario: Scenario) -> dict[int, int]:
    shape = known_shape(scenario)
    return sections_by_row(shape) if shape else {}


def _repeated_names(stations: Sequence[Station], values: dict[Cell, Any]) -> dict[Cell, str]:
    """Refusing a name leaves the old one in its row, which may in turn be wanted elsewhere."""
    typed = {row: name for (row, column), name in values.items() if column == NAME}
    wanted = {row: name for row, name in typed.items() if name != stations[row].name}
    refused: dict[Cell, str] = {}
    while True:
        uses = Counter(wanted.get(row, station.name) for row, station in enumerate(stations))
        clashing = [row for row, name in wanted.items() if uses[name] > 1]
        if not clashing:
            return refused
        name = wanted.pop(max(clashing))
        refused[max(clashing), NAME] = tr("There is already a station “{name}”.", name=name)
