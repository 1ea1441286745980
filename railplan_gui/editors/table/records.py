"""A table with a row for each record and a column for each of its fields."""

from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

from engine.errors import InputError, Problem
from engine.model.fields import Field, fields_of
from engine.text import tr
from railplan_gui.editors.table import notation, placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Placed, TableModel, field_heading
from railplan_gui.editors.table.navigation import COLUMN, ROW
from railplan_gui.project.document import Document


class RecordModel(TableModel):
    table: ClassVar[str]  # The scenario's attribute, which is also how its problems name it.
    record_type: ClassVar[type]
    most_rows: ClassVar[int]

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        fields = fields_of(self.record_type)
        self.names = list(fields)
        self.fields = [fields[name] for name in self.names]
        self.records: tuple[Any, ...] = ()
        self.problems: dict[Cell, str] = {}

    def current(self) -> tuple[Any, ...]:
        return tuple(getattr(self.document.scenario, self.table))

    def load(self) -> bool:
        before, self.records = self.records, self.current()
        self.problems = {
            (problem.row, self.names.index(problem.column)): problem.message
            for problem in self.find_problems()
            if problem.row is not None
        }
        return self.records != before

    def find_problems(self) -> Iterable[Problem]:
        return (p for p in self.document.scenario.problems if p.table == self.table)

    def size(self) -> tuple[int, int]:
        return len(self.records), len(self.fields)

    def field(self, cell: Cell) -> Field:
        return self.fields[cell[COLUMN]]

    def value(self, cell: Cell) -> Any:
        return getattr(self.records[cell[ROW]], self.names[cell[COLUMN]])

    def column_heading(self, column: int) -> Heading:
        return field_heading(self.fields[column])

    def problem(self, cell: Cell) -> str:
        return self.problems.get(cell, "")

    def by_row(self, values: Mapping[Cell, Any]) -> dict[int, dict[str, Any]]:
        rows: dict[int, dict[str, Any]] = {}
        for (row, column), value in values.items():
            rows.setdefault(row, {})[self.names[column]] = value
        return rows

    def place(self, block: Block, corner: Cell) -> Placed:
        """The table grows to take the block. Headings that it knows say where each column goes."""
        if (
            corner[COLUMN] == 0
        ):  # An empty row is no record, though it is an empty value further right.
            block = [row for row in block if any(row)] or block[:1]
        header, body, room = block[0], block[1:], (self.most_rows, len(self.fields))
        named = placing.find(header, self.headings())
        if not body or not self._is_header(header, body[0], named, corner[COLUMN]):
            return placing.from_corner(block, corner, room)
        skipped = tr("The row of headings was skipped.")
        in_order = all(
            column in (None, place) for place, column in enumerate(named, corner[COLUMN])
        )
        # Among headings that are mostly known, an unknown one is a column that we do not have.
        if in_order and named.count(None) * 2 >= len(named):
            return placing.from_corner(body, corner, room)._replace(notes=(skipped,))
        placed = placing.spread(body, placing.consecutive(corner[ROW], len(body), room[ROW]), named)
        return placed._replace(notes=(skipped, *placing.left_out(header, named)))

    def headings(self) -> dict[str, int]:
        return {
            heading: column
            for column, (name, field) in enumerate(zip(self.names, self.fields, strict=True))
            for heading in (name, field.label, tr(field.label), self.copied_title(column))
        }

    def _is_header(
        self, first: list[str], second: list[str], named: list[int | None], column: int
    ) -> bool:
        """It has no values, and either names a column or has words above the next row's values."""
        pairs = [
            (field, above, below)
            for field, above, below in zip(self.fields[column:], first, second, strict=False)
            if field.kind != "text" and above
        ]
        if placing.has_digits(above for _, above, _ in pairs):
            return False
        return any(place is not None for place in named) or (
            any(_readable(field, below) for field, _, below in pairs)
            and not any(_readable(field, above) for field, above, _ in pairs)
        )


def _readable(field: Field, text: str) -> bool:
    try:
        notation.parse(field, text, ".")
    except InputError:
        return False
    return True
