"""A sheet of cells as it stands in the file, whatever the file's format."""

import datetime
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from engine.errors import InputError, Problem
from engine.formats.formula_guard import unguarded
from engine.model.clock import format_clock


@dataclass(frozen=True)
class Fault:
    """A cell that has no usable value: a spreadsheet error, or a formula never calculated."""

    shown: str
    reason: str


Cell = str | float | datetime.time | datetime.date | datetime.timedelta | Fault
Row = Sequence[Cell]
Position = tuple[int, int]  # A row and a column, from 0.

ROWS_AT_ONCE = 10_000  # Between two reports of progress.

_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\0\u200b\u200e\u200f\ufeff]")
_BREAKS = re.compile(r" *[\x01-\x1f]+ *")


@dataclass(frozen=True)
class Appearance:
    """What makes a workbook's sheet look different from its cells' values."""

    is_hidden: bool = False
    hidden_rows: Sequence[int] = ()
    hidden_columns: Sequence[int] = ()
    merged: Sequence[tuple[Position, Position]] = ()  # Every cell of each holds its value.


@dataclass(frozen=True, eq=False)
class Sheet:
    """Rows may differ in length. A text file has a `separator` and an `encoding`, but no `name`."""

    file: str
    name: str
    rows: Sequence[Row]
    separator: str = ""
    encoding: str = ""
    appearance: Appearance = Appearance()
    is_one_of_several: bool = False  # Whether its workbook has other sheets.

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def top(self, count: int) -> Iterator[tuple[int, Row]]:
        """The first rows that are not empty, with their numbers."""
        filled = (pair for pair in enumerate(self.rows) if not all(map(is_blank, pair[1])))
        return islice(filled, count)

    def cells_below(self, row: int, column: int, depth: int) -> list[Cell]:
        """The cells that are not empty in the `depth` rows under this cell."""
        rows = range(row + 1, min(row + 1 + depth, len(self.rows)))
        return [cell for below in rows if not is_blank(cell := self.cell(below, column))]

    def reference(self, at: Position) -> str:
        """A cell's name for a note: B7, or Up!B7 where the workbook has several sheets."""
        return f"{self.name}!{cell_name(*at)}" if self.is_one_of_several else cell_name(*at)

    def problem(self, message: str, row: int | None = None, column: int = 0) -> Problem:
        cell = "" if row is None else cell_name(row, column)
        return Problem(message, file=self.file, sheet=self.name, cell=cell)


def column_name(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_name(higher - 1) if higher else "") + chr(ord("A") + letter)


def cell_name(row: int, column: int) -> str:
    return f"{column_name(column)}{row + 1}"


def range_name(first: Position, last: Position) -> str:
    return f"{cell_name(*first)}:{cell_name(*last)}"


def cell_position(name: str) -> Position:
    """The row and column, from 0, of a name such as B7."""
    letters = name.rstrip("0123456789")
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(name[len(letters) :]) - 1, column - 1


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def text_of(cell: Cell) -> str:
    """The cell as the user sees it, on one line."""
    if isinstance(cell, str):
        if not cell.isprintable():
            cell = _BREAKS.sub(" ", _INVISIBLE.sub("", cell))
        return unicodedata.normalize("NFC", cell).strip()
    if isinstance(cell, Fault):
        return cell.shown
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.timedelta):
        return format_clock(cell.total_seconds())
    if isinstance(cell, datetime.time):
        return format_clock(seconds_of(cell))
    return str(cell)


def usable_text(cell: Cell) -> str:
    """The cell's text, without any guard against formulas. A Fault is refused."""
    if isinstance(cell, Fault):
        raise InputError(cell.reason)
    return unguarded(text_of(cell))


def seconds_of(time: datetime.time | datetime.datetime) -> int:
    return round(time.hour * 3600 + time.minute * 60 + time.second + time.microsecond / 1e6)
