"""One column of a long table, with each distinct cell held, and so parsed, only once."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, count
from operator import itemgetter
from typing import Any

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.formats.tables.sheet import ROWS_AT_ONCE, Cell, Row, is_blank
from engine.formats.tables.values.numbers import plain_number


@dataclass(frozen=True, eq=False)
class Column:
    """Row k holds `values[codes[k]]`."""

    values: list[Cell]
    codes: Ints

    @classmethod
    def of(cls, rows: Sequence[Row], position: int) -> "Column":
        if isinstance(rows, ColumnRows):
            return rows.column(position)
        try:
            cells = list(map(itemgetter(position), rows))
        except IndexError:
            cells = [row[position] if position < len(row) else "" for row in rows]
        index: dict[Cell, int] = defaultdict(count().__next__)
        codes = np.fromiter(map(index.__getitem__, cells), np.int64, len(cells))
        return cls(list(index), codes)

    @cached_property
    def numbers(self) -> Floats:
        """Each value that is a number, with a decimal point if it is text; NaN for the others."""
        return np.fromiter(map(plain_number, self.values), float, len(self.values))

    def holds(self, test: Callable[[Cell], bool]) -> Flags:
        """Which rows pass a test that no number passes. Numbers are not tried, which saves time."""
        found = np.isnan(self.numbers)
        found[found] = [test(self.values[code]) for code in np.flatnonzero(found).tolist()]
        return found[self.codes]

    def take(self, rows: Flags | Ints) -> "Column":
        """The column of just these rows."""
        codes = self.codes[rows]
        used = np.bincount(codes, minlength=len(self.values)) > 0
        return Column(list(compress(self.values, used.tolist())), (np.cumsum(used) - 1)[codes])

    def grouped(self, name_of: Callable[[Cell], str]) -> tuple[list[str], Ints]:
        """The distinct names of the values, in order of appearance, and each row's number."""
        index: dict[str, int] = {}
        numbers = [index.setdefault(name_of(value), len(index)) for value in self.values]
        return list(index), np.array(numbers, np.int64)[self.codes]

    def filled_down(self) -> "Column":
        """The column with blanks taking the value above, if values stand only where they change."""
        blank = self.holds(is_blank)
        if blank.sum() < min(2, len(blank) / 2) or not blank.any() or blank[0]:
            return self
        if ((self.codes[1:] == self.codes[:-1]) & ~blank[1:]).any():
            return self
        return self.take(np.maximum.accumulate(np.where(blank, 0, np.arange(len(blank)))))


@dataclass(frozen=True, eq=False)
class ColumnRows(Sequence[Row]):
    """The rows of a long table, which are put together only when they are asked for."""

    columns: Sequence[Column]

    def __len__(self) -> int:
        return len(self.columns[0].codes)

    def __getitem__(self, at: Any) -> Any:
        if isinstance(at, slice):
            return ColumnRows([Column(each.values, each.codes[at]) for each in self.columns])
        return tuple(each.values[each.codes[at]] for each in self.columns)

    def __iter__(self) -> Iterator[Row]:
        for first in range(0, len(self), ROWS_AT_ONCE):
            part = slice(first, first + ROWS_AT_ONCE)
            cells = (map(c.values.__getitem__, c.codes[part].tolist()) for c in self.columns)
            yield from zip(*cells, strict=True)

    def column(self, position: int) -> Column:
        if position >= len(self.columns):
            return Column([""], np.zeros(len(self), np.int64))
        return self.columns[position].take(np.ones(len(self), bool))


def width_of(rows: Sequence[Row]) -> int:
    return len(rows.columns) if isinstance(rows, ColumnRows) else max(map(len, rows), default=0)
