"""The records under a header, parsed by column, with every fault traced to its cell."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain
from typing import TypeVar

import numpy as np

from engine.arrays import Flags, Ints
from engine.errors import InputError, Problem
from engine.formats.tables.columns.column import Column, width_of
from engine.formats.tables.columns.headers import Header, Role
from engine.formats.tables.columns.other_rows import RowFilter, take_units_row
from engine.formats.tables.reading import (
    MOST_PROBLEMS,
    NO_HEADER,
    NotRecognised,
    Reading,
    listed,
)
from engine.formats.tables.sheet import Cell, Sheet, column_name, is_blank, text_of
from engine.formats.tables.values.durations import as_typed
from engine.formats.tables.values.numbers import decimal_mark, parse_number
from engine.text import tr

Value = TypeVar("Value")

_ROWS_FOR_WIDTH = 20


class Records:
    """The rows under a header, by column. Faults go to the reading's problems.

    `rows` are the records' row numbers in the sheet. Where `names_suffice`, a row that has only a
    name is an unfinished record, not a remark. Unless it is `filtered`, a table keeps its empty
    rows, totals and remarks.
    """

    def __init__(
        self,
        sheet: Sheet,
        header: Header,
        roles: Sequence[Role],
        reading: Reading,
        *,
        names_suffice: bool = False,
        filtered: bool = True,
    ) -> None:
        self.sheet, self.header, self.reading = sheet, header, reading
        self.roles = {role.name: role for role in roles}
        reading.find(header_row=header.row, columns=dict(header.columns))
        first = header.row + 1
        first += take_units_row(sheet, header, roles)
        self.rows: Ints = np.arange(first, len(sheet.rows))
        body = sheet.rows[first:]
        self.columns = {name: Column.of(body, k) for name, k in header.columns.items()}
        if self.columns and body and filtered:
            rows = RowFilter(sheet, header, roles, first, self.columns, reading)
            self.keep(rows.records(names_suffice))
        self._decimal = ""

    def __len__(self) -> int:
        return len(self.rows)

    def has(self, role: str) -> bool:
        return role in self.columns

    def require(self, *roles: str) -> None:
        """Refuse a table that lacks one of these columns, and mention those that are not used."""
        if missing := [self.missing(role) for role in roles if not self.has(role)]:
            raise (NotRecognised if len(self.columns) < 2 else InputError)(*missing)
        if self.header.row != NO_HEADER:
            self._check_other_columns()
        guesses = [
            tr(
                "The column “{title}” is read as “{role}”.",
                title=self.title(role),
                role=tr(self.roles[role].label),
            )
            for role in self.header.guessed
            if self.has(role)
        ]
        if guesses:
            self.reading.doubt("columns", " ".join(guesses))

    def missing(self, role: str) -> Problem:
        message = tr("The table needs a column headed “{title}”.", title=self.heading_for(role))
        return self.header_problem(message)

    def heading_for(self, role: str) -> str:
        """What to call a column that the table lacks: as clean files do, if this is such a file."""
        is_clean = self.columns and all(self.title(name) == name for name in self.header.columns)
        return role if is_clean else tr(self.roles[role].label)

    def keep(self, wanted: Flags) -> None:
        if not wanted.all():
            self.rows = self.rows[wanted]
            self.columns = {name: column.take(wanted) for name, column in self.columns.items()}

    def forget(self, *roles: str) -> None:
        """Drop columns that have been read, so that `keep` need not copy them."""
        self.columns = {name: c for name, c in self.columns.items() if name not in roles}

    def column_at(self, position: int) -> Column:
        """The records' cells in any column of the sheet."""
        first = self.header.row + 1
        return Column.of(self.sheet.rows[first:], position).take(self.rows - first)

    def unused(self) -> dict[int, str]:
        """The columns that have no role, each with its title or else its letter."""
        row, used = self.header.row, self.header.columns.values()
        # In a text file, a value beyond the header is an error of its own.
        depth = 1 if self.sheet.separator and row != NO_HEADER else _ROWS_FOR_WIDTH
        top = self.sheet.rows[max(row, 0) : row + depth]
        return {
            k: (row != NO_HEADER and text_of(self.sheet.cell(row, k))) or column_name(k)
            for k in range(width_of(top))
            if k not in used
        }

    def fill_down(self, *roles: str) -> None:
        """Fill the blanks that merged cells leave once they are saved as text."""
        for role in filter(self.has, roles):
            filled = self.columns[role].filled_down()
            if filled is not self.columns[role]:
                self.columns[role] = filled
                self.reading.note(
                    tr("Empty cells under “{title}” take the value above.", title=self.title(role))
                )

    def title(self, role: str) -> str:
        """The column's title, which may stand a row above the header, or else its role's label."""
        if self.header.row == NO_HEADER:
            return tr(self.roles[role].label)
        row, column = self.header.row, self.header.columns[role]
        titles = (text_of(self.sheet.cell(k, column)) for k in (row, row - 1) if k >= 0)
        return next(filter(None, titles), "") or tr(self.roles[role].label)

    def distinct(
        self, role: str, parse: Callable[[Cell], Value], otherwise: Value, *, once: bool = False
    ) -> list[Value]:
        """Each of the column's `values` parsed, with `otherwise` for those that are refused.

        A refusal is reported at every cell that has the value, or only `once`.
        """
        column, parsed, reasons = self.columns[role], [], {}
        for code, cell in enumerate(column.values):
            try:
                parsed.append(parse(cell))
            except InputError as error:
                parsed.append(otherwise)
                reasons[code] = str(error)
        if reasons:
            faulty = np.flatnonzero(np.isin(column.codes, list(reasons)))
            if once:
                faulty = np.sort(faulty[np.unique(column.codes[faulty], return_index=True)[1]])
            refuse = self.reading.refuse_once if once else self.reading.refuse
            for record in faulty[:MOST_PROBLEMS].tolist():
                refuse(self.problem(reasons[column.codes[record]], record, role))
        return parsed

    def each(
        self, role: str, parse: Callable[[Cell], Value], otherwise: Value, *, once: bool = False
    ) -> list[Value]:
        """A value for every record; all are `otherwise` if the table has no such column."""
        if not self.has(role):
            return [otherwise] * len(self)
        parsed = self.distinct(role, parse, otherwise, once=once)
        return [parsed[code] for code in self.columns[role].codes.tolist()]

    @property
    def decimal(self) -> str:
        if not self._decimal:
            numeric = (c.values for r, c in self.columns.items() if self.roles[r].kind == "number")
            self._decimal = decimal_mark(self.sheet, chain.from_iterable(numeric), self.reading)
        return self._decimal

    def number_parser(self, role: str) -> Callable[[Cell], float]:
        decimal, unit, stated = self.decimal, self.roles[role].unit, self.header.units.get(role, "")

        def parse(cell: Cell) -> float:
            meant = as_typed(cell, role, self.title(role), self.reading) if unit == "s" else cell
            return parse_number(meant, decimal, unit, stated)

        return parse

    def problem(self, message: str, record: int | None, role: str) -> Problem:
        if record is None or record >= len(self):
            return self.sheet.problem(message)
        column = self.header.columns.get(role, min(self.header.columns.values()))
        return self.sheet.problem(message, int(self.rows[record]), column)

    def refuse(self, message: str, record: int, role: str) -> None:
        self.reading.refuse(self.problem(message, record, role))

    def located(self, problem: Problem) -> Problem:
        """One of the model's problems, with the cell that its row and column came from."""
        role = "station" if problem.column == "name" else problem.column
        place = self.problem(problem.message, problem.row, role)
        return replace(problem, file=place.file, sheet=place.sheet, cell=place.cell)

    def header_problem(self, message: str, column: int = 0) -> Problem:
        row = None if self.header.row == NO_HEADER else self.header.row
        return self.sheet.problem(message, row, column)

    def _check_other_columns(self) -> None:
        titles = [text_of(cell) for cell in self.sheet.rows[self.header.row]]
        for column in self.header.rivals:
            message = tr("Two columns are headed “{title}”.", title=titles[column])
            self.reading.refuse(self.header_problem(message, column))
        used = self.header.columns.values()
        if unused := [title for k, title in enumerate(titles) if title and k not in used]:
            self.reading.note(tr("These columns are not used: {titles}.", titles=listed(unused)))
        if not self.sheet.separator or width_of(self.sheet.rows) <= len(titles):
            return
        message = tr(
            "The row has more values than the header has columns. A name or number with “{mark}” "
            "in it needs quotation marks.",
            mark=self.sheet.separator,
        )
        for row in self.rows.tolist():
            if not all(map(is_blank, self.sheet.rows[row][len(titles) :])):
                self.reading.refuse(self.sheet.problem(message, row, len(titles)))
