"""A sheet seen with its stations down the side, whichever way round it is in the file."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.timetable.vocabulary import half_day_in, is_sign, passing_time
from engine.formats.tables.sheet import Cell, Position, Row, Sheet, is_blank, text_of
from engine.formats.tables.values.times import (
    HOUR,
    NO_TIME,
    TimeStyle,
    bare_number,
    clock_time,
    time_in,
    time_style_of,
)

# A time of day that is further than this from a train's others is a duration.
LONGEST_JOURNEY = 3 * HOUR

# A letter beside a time refers to a footnote, unless it stands for AM, PM, hours or UTC.
FOOTNOTED = re.compile(
    r"[A-Za-z] ?(\d\d?:[0-5]\d(?: ?[AaPp][Mm]?)?)|(\d\d?:[0-5]\d) ?(?![AaPpHhZzOoIl])[A-Za-z]"
)
_TWO_TIMES = re.compile(r"(\d\d?(?::[0-5]\d){1,2})[\s/–~-]+(\d\d?(?::[0-5]\d){1,2})")


@dataclass(frozen=True, eq=False)
class Grid:
    """A sheet's cells as [row, column], with a column for each train.

    If it `is_transposed`, the file has the rows as its columns.
    """

    sheet: Sheet
    values: list[Cell]
    codes: Ints  # Each cell's position among the `values`.
    times: Ints  # Each cell's time, or NO_TIME.
    later: Ints  # The same, but for the second of two times in one cell.
    passes: Flags  # Where the time is written as one of passing.
    style: TimeStyle | None  # None where times are written as times, not as bare numbers.
    is_transposed: bool = False

    def transposed(self) -> "Grid":
        return Grid(
            self.sheet,
            self.values,
            self.codes.T,
            self.times.T,
            self.later.T,
            self.passes.T,
            self.style,
            not self.is_transposed,
        )

    def cell(self, row: int, column: int) -> Cell:
        return self.values[self.codes[row, column]]

    def texts(self, column: int, rows: Flags) -> list[Cell]:
        return [self.values[code] for code in self.codes[rows & self.written[:, column], column]]

    def reference(self, row: int, column: int) -> str:
        """The cell's name for a note."""
        return self.sheet.reference(self.place(row, column))

    def place(self, row: int, column: int) -> Position:
        """The cell's row and column in the file."""
        return (column, row) if self.is_transposed else (row, column)

    @cached_property
    def timed(self) -> Flags:
        return self.times != NO_TIME

    @cached_property
    def written(self) -> Flags:
        """Where there is something other than a time or a sign."""
        return ~np.array([is_sign(cell) for cell in self.values])[self.codes] & ~self.timed

    @cached_property
    def blank(self) -> Flags:
        return np.array([is_blank(cell) for cell in self.values])[self.codes]


def grid_of(sheet: Sheet, first_row: int = 0) -> Grid:
    index: dict[Cell, int] = {"": 0}
    codes = np.zeros((len(sheet.rows), max(map(len, sheet.rows), default=0)), np.int64)
    for row, cells in enumerate(map(_with_half_days, sheet.rows[first_row:]), first_row):
        codes[row, : len(cells)] = [index.setdefault(cell, len(index)) for cell in cells]
    values = list(index)
    uses = np.bincount(codes.ravel(), minlength=len(values))
    pairs = [_two_times(cell) for cell in values]
    clocks = np.array([clock_time(first) is not None for first, _ in pairs])
    numbers = np.array([bare_number(cell) is not None for cell in values])
    # Among real times, a bare number is a train's or a platform's, or a time that lost its format.
    has_real_times = uses[clocks].sum() >= uses[numbers].sum() / 4
    style = None if has_real_times else _style(values, codes, numbers)
    found = [[time_in(cell, style or TimeStyle.DAY_FRACTION) for cell in pair] for pair in pairs]
    by_value = np.array([[NO_TIME if t is None else t for t in pair] for pair in found])
    times, later = by_value.T[:, codes]
    if style is None:
        real = clocks[codes]
        amid = (real.sum(axis=0) > 0) & (real.sum(axis=1) > 0)[:, None]
        whole = np.array([(bare_number(cell) or 0) % 1 == 0 for cell in values])[codes]
        times[~real & (whole | ~amid)] = NO_TIME
    passing = np.array([NO_TIME if t is None else t for t in map(passing_time, values)])[codes]
    # Elsewhere than between a train's other times, 6/12 is a date.
    passes = (passing != NO_TIME) & (between(times != NO_TIME) | between((times != NO_TIME).T).T)
    times[passes] = later[passes] = passing[passes]
    return Grid(sheet, values, codes, times, later, passes, style)


def _with_half_days(cells: Row) -> Row:
    """The row with each AM or PM that has a cell of its own joined to the time before it."""
    marks = [k for k, cell in enumerate(cells) if k and half_day_in(cell) is not None]
    if len(marks) < 2 or any(clock_time(cells[k - 1]) is None for k in marks):
        return cells
    joined = list(cells)
    for k in marks:
        half = "pm" if half_day_in(cells[k]) else "am"
        joined[k - 1 : k + 1] = f"{text_of(cells[k - 1])} {half}", ""
    return joined


def between(marked: Flags) -> Flags:
    """The cells from the first mark of each column to its last."""
    return np.maximum.accumulate(marked) & np.maximum.accumulate(marked[::-1])[::-1]


def _two_times(cell: Cell) -> tuple[Cell, Cell]:
    """A cell's arrival and departure, as in 6:02/6:03; else its one value twice."""
    if footnoted := isinstance(cell, str) and FOOTNOTED.fullmatch(cell.strip()):
        return (footnoted[1] or footnoted[2],) * 2
    parts = _TWO_TIMES.fullmatch(cell.strip()) if isinstance(cell, str) else None
    return (parts[1], parts[2]) if parts else (cell, cell)


def _style(values: list[Cell], codes: Ints, numbers: Flags) -> TimeStyle:
    """What bare numbers mean, by the table's middle: its edges have train numbers and km."""
    rows, columns = np.nonzero(numbers[codes])
    inner = (rows > rows.min()) & (columns > columns.min())
    cells = codes[rows[inner], columns[inner]] if inner.any() else codes[rows, columns]
    return time_style_of(values[code] for code in np.unique(cells))
