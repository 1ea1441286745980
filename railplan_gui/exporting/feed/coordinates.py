"""The stations' latitudes and longitudes as a table to fill in."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from engine.model.fields import Field, fields_of
from engine.model.line import Station
from engine.text import tr
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Placed, TableModel, field_heading

_COLUMNS = ("lat", "lon")


class CoordinatesModel(TableModel):
    """What is entered goes into the scenario, so that it is asked for only once."""

    stations: tuple[Station, ...] = ()

    def load(self) -> bool:
        before, self.stations = self.stations, self.document.scenario.stations
        return self.stations != before

    def size(self) -> tuple[int, int]:
        return len(self.stations), len(_COLUMNS)

    def field(self, cell: Cell) -> Field:
        return fields_of(Station)[_COLUMNS[cell[1]]]

    def value(self, cell: Cell) -> Any:
        return getattr(self.stations[cell[0]], _COLUMNS[cell[1]])

    def column_heading(self, column: int) -> Heading:
        return field_heading(self.field((0, column)))

    def row_heading(self, row: int) -> Heading:
        return Heading(self.stations[row].name)

    def place(self, block: Block, corner: Cell) -> Placed:
        return placing.from_corner(block, corner, self.size())

    def store(self, values: dict[Cell, Any]) -> Mapping[Cell, str]:
        stations = list(self.stations)
        for (row, column), value in values.items():
            stations[row] = replace(stations[row], **{_COLUMNS[column]: value})
        scenario = replace(self.document.scenario, stations=tuple(stations))
        self.document.edit(tr("Enter coordinates"), scenario=scenario)
        return {}
