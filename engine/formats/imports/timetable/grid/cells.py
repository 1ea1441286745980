"""A sheet seen with its stations down the side, whichever way round it is in the file."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.timetable.vocabulary import half_day_in, is_sign, passing_time
from engine.formats.tables.sheet import Cell, Row, Sheet, is_blank, text_of
from engine.formats.tables.values.times import Style, bare_number, clock_time, style_of, time_in

NO_TIME = -1

# A letter beside a time refers to a footnote, unless it stands for AM, PM, hours or UTC.
FOOTNOTED = re.compile(
    r"[A-Za-z] ?(\d\d?:[0-5]\d(?: ?[AaPp][Mm]?)?)|(\d\d?:[0-5]\d) ?(?![AaPpHhZzOoIl])[A-Za-z]"
)
_TWO_TIMES = re.compile(r"(\d\d?(?::[0-5]\d){1,2})[\s/–~-]+(\d\d?(?::[0-5]\d){1,2})")


@dataclass(frozen=True, eq=False)
class Canvas:
    """A line is a row and a column a train; if `turned`, they are the other way in the file."""

    sheet: Sheet
    values: list[Cell]
    codes: Ints
    times: Ints
    later: Ints  # The same, but for the second of two times in one cell.
    passes: Flags  # Where the time is written as one of passing.
    style: Style | None  # None where times are written as times, not as bare numbers.
    turned: bool = False

    def transposed(self) -> "Canvas":
        return Canvas(
            self.sheet,
            self.values,
            self.codes.T,
            self.times.T,
            self.later.T,
            self.passes.T,
            self.style,
            not self.turned,
        )

    def cell(self, line: int, column: int) -> Cell:
        return self.values[self.codes[line, column]]

    def texts(self, column: int, lines: Flags) -> list[Cell]:
        return [self.values[code] for code in self.codes[lines & self.written[:, column], column]]

    def place(self, line: int, column: int) -> tuple[int, int]:
        """The cell's row and column in the file."""
        return (column, line) if self.turned else (line, column)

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


def canvas_of(sheet: Sheet, first_row: int = 0) -> Canvas:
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
    style = (
        None if uses[clocks].sum() >= uses[numbers].sum() / 4 else _style(values, codes, numbers)
    )
    found = [[time_in(cell, style or Style.DAY_FRACTION) for cell in pair] for pair in pairs]
    times, later = np.array([[NO_TIME if t is None else t for t in pair] for pair in found]).T[
        :, codes
    ]
    if style is None:
        real = clocks[codes]
        amid = (real.sum(axis=0) > 0) & (real.sum(axis=1) > 0)[:, None]
        whole = np.array([(bare_number(cell) or 0) % 1 == 0 for cell in values])[codes]
        times[~real & (whole | ~amid)] = NO_TIME
    passing = np.array([NO_TIME if t is None else t for t in map(passing_time, values)])[codes]
    # Elsewhere than between a train's other times, 6/12 is a date.
    passes = (passing != NO_TIME) & (between(times != NO_TIME) | between((times != NO_TIME).T).T)
    times[passes] = later[passes] = passing[passes]
    return Canvas(sheet, values, codes, times, later, passes, style)


def _with_half_days(cells: Row) -> Row:
    """Each of a row's times may have its AM or PM in the next cell."""
    marks = [k for k, cell in enumerate(cells) if k and half_day_in(cell) is not None]
    if len(marks) < 2 or any(clock_time(cells[k - 1]) is None for k in marks):
        return cells
    joined = list(cells)
    for k in marks:
        half = "pm" if half_day_in(cells[k]) else "am"
        joined[k - 1 : k + 1] = f"{text_of(cells[k - 1])} {half}", ""
    return joined


def between(marked: Flags) -> Flags:
    """From the first mark of each column to its last."""
    return np.maximum.accumulate(marked) & np.maximum.accumulate(marked[::-1])[::-1]


def _two_times(cell: Cell) -> tuple[Cell, Cell]:
    """An arrival and a departure may share a cell, as in 6:02/6:03."""
    if footnoted := isinstance(cell, str) and FOOTNOTED.fullmatch(cell.strip()):
        return (footnoted[1] or footnoted[2],) * 2
    parts = _TWO_TIMES.fullmatch(cell.strip()) if isinstance(cell, str) else None
    return (parts[1], parts[2]) if parts else (cell, cell)


def _style(values: list[Cell], codes: Ints, numbers: Flags) -> Style:
    """Going by the middle of the table, since its edges have train numbers and distances."""
    rows, columns = np.nonzero(numbers[codes])
    inner = (rows > rows.min()) & (columns > columns.min())
    cells = codes[rows[inner], columns[inner]] if inner.any() else codes[rows, columns]
    return style_of(values[code] for code in np.unique(cells))
