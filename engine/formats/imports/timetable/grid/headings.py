"""What the rows above and below a block's times say about each of its trains."""

from collections.abc import Callable
from functools import partial

import numpy as np

from engine.formats.imports.names import label_of
from engine.formats.imports.parts.day_types import day_type_in, days_of, names_days
from engine.formats.imports.timetable.grid.blocks import TrainBlock
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.grid.column_groups import ColumnGroup
from engine.formats.imports.timetable.trains import Train
from engine.formats.imports.timetable.vocabulary import EMPTY, half_day_in, says_yes
from engine.formats.imports.values import flag_of
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.words import key
from engine.text import tr

_READERS: dict[str, Callable[[Cell], object]] = {
    "name": label_of,
    "duty": label_of,
    "unit": label_of,
    "pinned": flag_of,
    "empty": partial(says_yes, heading=EMPTY),
}


class Headings:
    """The names, duties, days and half-days of one block's trains, by column."""

    def __init__(self, grid: Grid, group: ColumnGroup, block: TrainBlock, reading: Reading) -> None:
        self._grid, self._group, self._block, self._reading = grid, group, block, reading
        self._days = self._by_column(block.facts.get("day"))
        self._halves = self._by_column(block.facts.get("half"), always_spans=True)
        self._remarks = {title: self._by_column(row) for title, row in block.remarks.items()}

        self._dividers = _dividers(grid, group, block)

    @property
    def has_half_days(self) -> bool:
        return any(self.half_day(column) is not None for column in self._group.trains)

    def describe(self, train: Train, column: int) -> None:
        grid, facts = self._grid, self._block.facts
        for fact in _READERS.keys() & facts.keys():
            with self._reading.refusing_at(grid.sheet, grid.place(facts[fact], column)):
                setattr(train, fact, _READERS[fact](grid.cell(facts[fact], column)))
        train.empty |= "kind" in facts and key(grid.cell(facts["kind"], column)) in EMPTY
        day = self._days.get(column, "")
        above = self._above(column)
        if not day and "notes" in facts and names_days(note := grid.cell(facts["notes"], column)):
            day = text_of(note)
        train.day = day if days_of(day) else day_type_in(day) or day
        train.day = train.day or next(filter(None, map(day_type_in, above)), "")
        train.remarks = {title: texts.get(column, "") for title, texts in self._remarks.items()}
        train.remarks[""] = next((text for text in above if half_day_in(text) is None), "")

    def half_day(self, column: int) -> int | None:
        own = self._halves.get(column, "")
        halves = map(half_day_in, [own, f"{own}m", *self._above(column)])
        return next((half for half in halves if half is not None), None)

    def _above(self, column: int) -> list[str]:
        """The dividers before the train, from the nearest."""
        return [text for at, text in reversed(self._dividers.items()) if at < column]

    def _by_column(self, row: int | None, *, always_spans: bool = False) -> dict[int, str]:
        """Each train's text in this row.

        Saved as text, a merged heading is in its first cell only.
        """
        if row is None:
            return {}
        grid, trains = self._grid, self._group.trains
        columns = range(min(trains), max(trains) + 1)
        cells = [grid.cell(row, k) for k in columns]
        written = [text_of(cell) for cell in cells if not is_blank(cell)]
        is_merged = not is_blank(cells[0]) and 1 < len(written) == len(set(written))
        if not (always_spans or is_merged):
            return {k: text_of(grid.cell(row, k)) for k in trains}
        if not always_spans and any(grid.blank[row, trains]):
            text = tr(
                "A heading such as “{text}” applies to all trains up to the next heading.",
                text=written[0],
            )
            self._reading.note(text)
        texts, latest = {}, ""
        for column, cell in zip(columns, cells, strict=True):
            texts[column] = latest = text_of(cell) or latest
        return texts


def _dividers(grid: Grid, group: ColumnGroup, block: TrainBlock) -> dict[int, str]:
    """Columns with one text, such as Saturday or PM, which heads the trains after it.

    They are the title rows of a timetable that has its trains as rows.
    """
    rows = slice(min([*block.rows, *block.facts.values()]), max(block.rows) + 1)
    rows = slice(None) if grid.is_transposed else rows
    found = {}
    for column in np.flatnonzero(~grid.timed[rows, : max(group.trains)].any(axis=0)).tolist():
        codes = set(grid.codes[rows, column][grid.written[rows, column]].tolist())
        if len(codes) == 1 and column not in group.trains:
            found[column] = text_of(grid.values[codes.pop()])
    return found
