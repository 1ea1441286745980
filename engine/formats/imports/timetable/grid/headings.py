"""What the lines above and below a block's times say about each of its trains."""

from collections.abc import Callable
from functools import partial

import numpy as np

from engine.errors import InputError
from engine.formats.imports.names import label_of
from engine.formats.imports.timetable.days.day_types import day_type_in, days_of, names_days
from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.grid.column_groups import Panel
from engine.formats.imports.timetable.grid.row_groups import Block
from engine.formats.imports.timetable.trains import Run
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
    def __init__(self, canvas: Canvas, panel: Panel, block: Block, reading: Reading) -> None:
        self._canvas, self._panel, self._block, self._reading = canvas, panel, block, reading
        self._days = self._by_train(block.facts.get("day"))
        self._halves = self._by_train(block.facts.get("half"), always_spans=True)
        self._remarks = {title: self._by_train(line) for title, line in block.remarks.items()}

        self._dividers = _dividers(canvas, panel, block)

    @property
    def has_half_days(self) -> bool:
        return any(self.half_day(train) is not None for train in self._panel.trains)

    def describe(self, run: Run, train: int) -> None:
        canvas, facts = self._canvas, self._block.facts
        for fact in _READERS.keys() & facts.keys():
            try:
                setattr(run, fact, _READERS[fact](canvas.cell(facts[fact], train)))
            except InputError as error:
                at = canvas.place(facts[fact], train)
                self._reading.refuse(canvas.sheet.problem(str(error), *at))
        run.empty |= "kind" in facts and key(canvas.cell(facts["kind"], train)) in EMPTY
        day = self._days.get(train, "")
        above = self._above(train)
        if not day and "notes" in facts and names_days(note := canvas.cell(facts["notes"], train)):
            day = text_of(note)
        run.day = day if days_of(day) else day_type_in(day) or day
        run.day = run.day or next(filter(None, map(day_type_in, above)), "")
        run.remarks = {title: texts.get(train, "") for title, texts in self._remarks.items()}
        run.remarks[""] = next((text for text in above if half_day_in(text) is None), "")

    def half_day(self, train: int) -> int | None:
        own = self._halves.get(train, "")
        halves = map(half_day_in, [own, f"{own}m", *self._above(train)])
        return next((half for half in halves if half is not None), None)

    def _above(self, train: int) -> list[str]:
        """The dividers before the train, from the nearest."""
        return [text for column, text in reversed(self._dividers.items()) if column < train]

    def _by_train(self, line: int | None, *, always_spans: bool = False) -> dict[int, str]:
        """Saved as text, a heading that was merged over its trains is left in the first cell."""
        if line is None:
            return {}
        canvas, trains = self._canvas, self._panel.trains
        columns = range(min(trains), max(trains) + 1)
        cells = [canvas.cell(line, k) for k in columns]
        written = [text_of(cell) for cell in cells if not is_blank(cell)]
        is_merged = not is_blank(cells[0]) and 1 < len(written) == len(set(written))
        if not (always_spans or is_merged):
            return {k: text_of(canvas.cell(line, k)) for k in trains}
        if not always_spans and any(canvas.blank[line, trains]):
            text = tr("A heading such as “{text}” holds up to the next one.", text=written[0])
            self._reading.note(text)
        texts, latest = {}, ""
        for column, cell in zip(columns, cells, strict=True):
            texts[column] = latest = text_of(cell) or latest
        return texts


def _dividers(canvas: Canvas, panel: Panel, block: Block) -> dict[int, str]:
    """Columns with one text, such as Saturday or PM, which heads the trains after it.

    They are the title rows of a timetable that has its trains as rows.
    """
    lines = slice(min([*block.lines, *block.facts.values()]), max(block.lines) + 1)
    lines = slice(None) if canvas.turned else lines
    found = {}
    for column in np.flatnonzero(~canvas.timed[lines, : max(panel.trains)].any(axis=0)).tolist():
        codes = set(canvas.codes[lines, column][canvas.written[lines, column]].tolist())
        if len(codes) == 1 and column not in panel.trains:
            found[column] = text_of(canvas.values[codes.pop()])
    return found
