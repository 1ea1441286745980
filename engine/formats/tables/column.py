"""One column of a long table, with each distinct cell held, and so parsed, only once."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from operator import itemgetter
from typing import Self

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.formats.tables.numbers import plain_number
from engine.formats.tables.sheet import Cell, Row, is_blank


@dataclass(frozen=True, eq=False)
class Column:
    """Row k holds `values[codes[k]]`."""

    values: list[Cell]
    codes: Ints

    @classmethod
    def of(cls, rows: Sequence[Row], position: int) -> Self:
        try:
            cells = list(map(itemgetter(position), rows))
        except IndexError:
            cells = [row[position] if position < len(row) else "" for row in rows]
        index: dict[Cell, int] = defaultdict(count().__next__)
        codes = np.fromiter(map(index.__getitem__, cells), np.int64, len(cells))
        return cls(list(index), codes)

    @cached_property
    def plain(self) -> Floats:
        """Each value that is a number, with a decimal point if it is text; NaN for the others."""
        return np.fromiter(map(plain_number, self.values), float, len(self.values))

    def holds(self, test: Callable[[Cell], bool]) -> Flags:
        """For a test that no plain number passes, which spares most of a long column's values."""
        found = np.isnan(self.plain)
        found[found] = [test(self.values[code]) for code in np.flatnonzero(found).tolist()]
        return found[self.codes]

    def take(self, rows: Flags | Ints) -> "Column":
        codes = self.codes[rows]
        used = np.bincount(codes, minlength=len(self.values)) > 0
        values = [value for value, kept in zip(self.values, used.tolist(), strict=True) if kept]
        return Column(values, (np.cumsum(used) - 1)[codes])

    def filled_down(self) -> "Column":
        """With blanks taking the value above, if values are written only where they change."""
        blank = self.holds(is_blank)
        if blank.sum() < min(2, len(blank) / 2) or not blank.any() or blank[0]:
            return self
        if ((self.codes[1:] == self.codes[:-1]) & ~blank[1:]).any():
            return self
        return self.take(np.maximum.accumulate(np.where(blank, 0, np.arange(len(blank)))))
