"""One column of a long table, with each distinct cell held, and so parsed, only once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.tables.sheet import Cell, Row, is_blank


@dataclass(frozen=True, eq=False)
class Column:
    """Row k holds `values[codes[k]]`."""

    values: list[Cell]
    codes: Ints

    @classmethod
    def of(cls, rows: Sequence[Row], position: int) -> Self:
        cells = [row[position] if position < len(row) else "" for row in rows]
        index = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        return cls(list(index), np.fromiter(map(index.__getitem__, cells), np.int64, len(cells)))

    def holds(self, test: Callable[[Cell], bool]) -> Flags:
        return np.fromiter(map(test, self.values), bool, len(self.values))[self.codes]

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
