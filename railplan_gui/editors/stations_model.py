"""The stations as a table: a row a station, with the section that follows it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from engine.edits import stations as edits
from engine.model.limits import MAX_STATIONS
from engine.model.line import Station
from engine.text import tr
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.model import Cell, Look
from railplan_gui.editors.table.records import RecordModel


class StationsModel(RecordModel):
    table, record_type, most_rows = "stations", Station, MAX_STATIONS
    last_columns = ("lat", "lon")

    def editable(self, cell: Cell) -> bool:
        """The last station has no section after it."""
        return cell[0] != len(self.records) - 1 or not self.names[cell[1]].startswith("run_")

    def stored_look(self, cell: Cell) -> Look:
        if not self.editable(cell):
            return Look(shaded=True)
        look = super().stored_look(cell)
        if self._why_unused(cell):
            return Look(look.text if self.value(cell) else "", muted=True, shaded=True)
        if line_value := self._line_value(cell):
            return Look(line_value, muted=True)
        return look._replace(muted=look.text == "0" and not self.field(cell).optional)

    def tooltip(self, cell: Cell) -> str:
        return super().tooltip(cell) or self.explanation(cell)

    def explanation(self, cell: Cell) -> str:
        """Why a cell is greyed, if its value does not say."""
        if reason := self._why_unused(cell):
            return reason
        if self._line_value(cell):
            return tr("This is the line's value, from Settings. Type one for this station alone.")
        return ""

    def _line_value(self, cell: Cell) -> str:
        """The parameter that an empty cell stands for."""
        if self.value(cell) is not None:
            return ""
        value = getattr(self.document.scenario.parameters, self.names[cell[1]], None)
        return notation.write(self.field(cell), value)

    def _why_unused(self, cell: Cell) -> str:
        station, name = self.records[cell[0]], self.names[cell[1]]
        if name in ("depot_entry_s", "depot_exit_s", "depot_headway_s") and not station.depot_units:
            return tr("This counts only at a station with depot places.")
        if name == "min_turnaround_s" and not station.turn_tracks:
            return tr("This counts only at a station with turning tracks.")
        if name == "stabling_units" and station.depot_units:
            return tr("Trains stay in the depot here, so stabling places do not count.")
        return ""

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        stations = list(self.records)
        typed_names = [name for (_, column), name in values.items() if not column]
        missing = max(row for row, _ in values) + 1 - len(stations)
        stations += edits.blank_stations(max(0, missing), stations, typed_names)
        refused = _repeated_names(stations, values)
        for row, changes in self.by_row({c: values[c] for c in values.keys() - refused}).items():
            stations[row] = replace(stations[row], **changes)
        change = edits.rewrite_stations(self.document.case, stations)
        self.notes = change.notes
        document = self.document
        document.edit_project(tr("Edit stations"), document.project.with_case(change.case))
        return refused


def _repeated_names(stations: Sequence[Station], values: dict[Cell, Any]) -> dict[Cell, str]:
    """Refusing a name leaves the old one in its row, which may in turn be wanted elsewhere."""
    wanted = {r: name for (r, c), name in values.items() if not c and name != stations[r].name}
    refused: dict[Cell, str] = {}
    while True:
        uses = Counter(wanted.get(row, station.name) for row, station in enumerate(stations))
        clashing = [row for row, name in wanted.items() if uses[name] > 1]
        if not clashing:
            return refused
        name = wanted.pop(max(clashing))
        refused[max(clashing), 0] = tr("There is already a station “{name}”.", name=name)
