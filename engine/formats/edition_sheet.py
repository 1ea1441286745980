"""The sheet "edition" of an exported workbook: what the plan is called, and what it rests on."""

import datetime as dt
import re
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.tables.columns.headers import ROWS_SEARCHED
from engine.formats.tables.files.book import Book
from engine.formats.tables.sheet import Cell, Row, Sheet, text_of, usable_text
from engine.model.edition import Edition
from engine.model.timetable import Assumed

EDITION_SHEET = "edition"
EDITION_COLUMNS = ("name", "value")
ASSUMED = "assumed"

_SCENARIO = "scenario"


class EditionSheet(NamedTuple):
    """`name` is the scenario's, or empty. `assumed` is what Railplan filled in."""

    name: str = ""
    edition: Edition = Edition()
    assumed: frozenset[Assumed] = frozenset()

    def rows(self) -> dict[str, str]:
        return {
            _SCENARIO: self.name,
            **self.edition.as_texts(),
            ASSUMED: assumed_text(self.assumed),
        }


def is_exported(book: Book) -> bool:
    """Whether Railplan wrote the workbook, and so hid its data sheets itself."""
    if EDITION_SHEET not in book.names:
        return False
    rows = book.sheet(EDITION_SHEET).rows
    return bool(rows) and tuple(rows[0][: len(EDITION_COLUMNS)]) == EDITION_COLUMNS


def read_edition_sheet(book: Book) -> EditionSheet:
    """Nothing is set if there is no such sheet. A value at fault is refused with its cell."""
    if not is_exported(book):
        return EditionSheet()
    sheet = book.sheet(EDITION_SHEET)
    rows = _rows_by_name(sheet)
    texts = {name: _text(sheet, row) for name, row in rows.items()}
    try:
        fields = {name: texts.get(name, "") for name in Edition().as_texts()}
        edition = Edition().with_texts(**fields)
    except InputError as error:
        faults = (sheet.problem(p.message, rows.get(p.column), 1) for p in error.problems)
        raise InputError(*faults) from None
    return EditionSheet(texts.get(_SCENARIO, ""), edition, read_assumed(book))


def read_assumed(book: Book) -> frozenset[Assumed]:
    """What an exported timetable says was filled in: on this sheet, or in a CSV file's column."""
    if is_exported(book):
        sheet = book.sheet(EDITION_SHEET)
        row = _rows_by_name(sheet).get(ASSUMED)
        return frozenset() if row is None else _assumed_in(sheet.cell(row, 1))
    if book.is_text and (title := assumed_title(sheet := book.sheet(""))):
        title_row, column = title
        below = (sheet.cell(row, column) for row in range(title_row + 1, len(sheet.rows)))
        return frozenset().union(*map(_assumed_in, set(below)))
    return frozenset()


def assumed_title(sheet: Sheet) -> tuple[int, int] | None:
    """The row and column of the title over a CSV file's list of what was filled in."""
    titles = (
        (row, column)
        for row, cells in sheet.top(ROWS_SEARCHED)
        for column, cell in enumerate(cells)
        if text_of(cell).lower() == ASSUMED and _is_header(cells)
    )
    return next(titles, None)


def _is_header(cells: Row) -> bool:
    """A station or a trip may have any name, but its row does not say "arrival" as well."""
    return "arrival" in (text_of(cell).lower() for cell in cells)


def assumed_text(assumed: frozenset[Assumed]) -> str:
    return " ".join(sorted(assumed))


def _assumed_in(cell: Cell) -> frozenset[Assumed]:
    words = re.findall(r"\w+", text_of(cell).lower())
    return frozenset(part for part in Assumed if part in words)


def _rows_by_name(sheet: Sheet) -> dict[str, int]:
    return {text_of(sheet.cell(row, 0)).lower(): row for row in range(1, len(sheet.rows))}


def _text(sheet: Sheet, row: int) -> str:
    cell = sheet.cell(row, 1)
    if isinstance(cell, dt.date):  # A spreadsheet makes a date of what is typed as one.
        return f"{cell.year:04}-{cell.month:02}-{cell.day:02}"
    try:
        return usable_text(cell)
    except InputError as error:
        raise InputError(sheet.problem(str(error), row, 1)) from None
