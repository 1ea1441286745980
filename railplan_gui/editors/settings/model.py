"""A record of settings as a table: a row a setting, under the heading of its group."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any, NamedTuple

from engine.errors import InputError
from engine.model.fields import Field, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.text import tr
from engine.wording.figures import setting_unit
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Look, Placed, TableModel
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.project.document import Document

LABEL, VALUE, UNIT = range(3)


class SettingRow(NamedTuple):
    """With no `name`, it is the heading of the group that `field` opens."""

    name: str
    field: Field


class SettingsModel(TableModel):
    leading: tuple[str, ...] = ()  # These open their groups, and so give the groups' order.

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.record: Any = None
        self.rows: list[SettingRow] = []

    def current(self) -> Any:
        raise NotImplementedError

    def save(self, record: Any) -> None:
        raise NotImplementedError

    def applies(self, field: Field) -> bool:
        return True

    def load(self) -> bool:
        before, self.record = self.record, self.current()
        record_type: type = type(self.record)
        fields, groups = fields_of(record_type), dict[str, list[SettingRow]]()
        for name in dict.fromkeys([*self.leading, *fields]):
            if self.applies(field := fields[name]):
                groups.setdefault(field.group, [SettingRow("", field)]).append(
                    SettingRow(name, field)
                )
        self.rows = [row for group in groups.values() for row in group]
        return self.record != before

    def size(self) -> tuple[int, int]:
        return len(self.rows), 3

    def field(self, cell: Cell) -> Field:
        return self.rows[cell[ROW]].field

    def value(self, cell: Cell) -> Any:
        return getattr(self.record, self.rows[cell[ROW]].name)

    def key(self, cell: Cell) -> Hashable:
        return self.rows[cell[ROW]].name, cell[COLUMN]

    def editable(self, cell: Cell) -> bool:
        return cell[COLUMN] == VALUE and bool(self.rows[cell[ROW]].name)

    def text(self, cell: Cell) -> str:
        name, field = self.rows[cell[ROW]]
        if self.editable(cell):
            return super().text(cell)
        if cell[COLUMN] == LABEL:
            return tr(field.label if name else field.group)
        return setting_unit(field, self.document.currency) if name else ""

    def stored_look(self, cell: Cell) -> Look:
        if not self.editable(cell):
            is_group = not self.rows[cell[ROW]].name
            return Look(
                self.text(cell),
                left=True,
                muted=cell[COLUMN] == UNIT,
                shaded=is_group,
                bold=is_group,
            )
        look = super().stored_look(cell)
        if self.field(cell).kind == "choice":
            return look._replace(text=f"{look.text} ▾")
        return Look(tr("not set"), muted=True) if self.value(cell) is None else look

    def help(self, row: int) -> str:
        return tr(self.rows[row].field.help) if self.rows[row].name else ""

    def tooltip(self, cell: Cell) -> str:
        return self.look(cell).fault or self.help(cell[ROW])

    def column_heading(self, column: int) -> Heading:
        return Heading((tr("Setting"), tr("Value"), tr("Measured in"))[column])

    def place(self, block: Block, corner: Cell) -> Placed:
        """A column of values goes down from the selection; names and values go by name."""
        if len(block[0]) == 1:
            entries = placing.from_corner(block, (corner[ROW], VALUE), self.shape).entries
            if any(text and not self.editable(cell) for cell, text in entries.items()):
                raise InputError(
                    tr("Nothing was pasted. Copy the settings' names along with their values.")
                )
            return Placed({cell: text for cell, text in entries.items() if self.editable(cell)})
        known = {
            title: k
            for k, (name, field) in enumerate(self.rows)
            for title in (name, field.label, tr(field.label))
            if name
        }
        rows = placing.find((row[0] for row in block), known)
        titles = [row[0] if placing.has_digits(row[1:2]) else "" for row in block]
        placed = placing.spread([row[1:2] for row in block], rows, [VALUE])
        return placed._replace(notes=placing.left_out(titles, rows))

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        changes = {self.rows[row].name: value for (row, _), value in values.items()}
        self.save(replace(self.current(), **changes))
        return {}


class ParametersModel(SettingsModel):
    leading = (
        "capacity",
        "min_headway_s",
        "depot_entry_s",
        "dwell_reaction_s",
        "run_margin",
        "train_cost_per_min",
        "operator_weight",
    )

    def current(self) -> Parameters:
        return self.document.scenario.parameters

    def save(self, record: Parameters) -> None:
        scenario = replace(self.document.scenario, parameters=record)
        self.document.edit(tr("Change parameters"), scenario=scenario)


class OptionsModel(SettingsModel):
    leading = ("method", "headways", "short_turns", "express")

    def current(self) -> SearchOptions:
        return self.document.case.options

    def save(self, record: SearchOptions) -> None:
        self.document.edit(tr("Change search options"), options=record)

    def applies(self, field: Field) -> bool:
        options, fields = self.current(), fields_of(SearchOptions)
        if field.group == fields["epsilon"].group:
            return options.method == "paper"
        if field.group == fields["bands"].group:
            by_bands = options.method != "paper" and options.headways == "pattern"
            return by_bands and (options.short_turns or field is not fields["max_routes"])
        return True
