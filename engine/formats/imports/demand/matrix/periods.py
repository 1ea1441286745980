"""The period and the day of a matrix, by the titles around it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.formats.imports.demand.matrix.axes import ROWS, origins_by
from engine.formats.imports.demand.matrix.blocks import MatrixBlock
from engine.formats.imports.demand.titles import When, is_month
from engine.formats.imports.intervals import START
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.imports.parts.divisions import Division
from engine.formats.tables.sheet import Sheet, cell_name, text_of
from engine.formats.tables.values.times import (
    ROUND_TIME_S,
    TimeStyle,
    clock_time,
    date_of,
    interval_within,
    time_in,
)
from engine.formats.tables.words import is_total, key
from engine.text import tr

_SIDE_TITLES = {*START.words, *DAY_ROLE.words}


class Matrix(NamedTuple):
    sheet: Sheet
    block: MatrixBlock


def sheet_period(name: str) -> When | None:
    """The period in a sheet's name such as 0700-0800, 07.30, 0700 or 7h."""
    if interval := interval_within(name):
        return interval
    text = name.strip().lower().removesuffix("h")
    style = (
        TimeStyle.DOTTED if "." in text else TimeStyle.HHMM if len(text) > 2 else TimeStyle.HOURS
    )
    start = time_in(text, style)
    return None if start is None or start % 900 else (start, None)


def period_of(matrix: Matrix, *, several_sheets: bool) -> When | None:
    sheet, block = matrix
    around = list(block.surroundings(sheet))
    for _, _, cell in around:
        if interval := interval_within(cell):
            return interval
    # A time with a date, or at an odd minute, is when the file was made.
    clocks = (clock_time(cell) for *_, cell in around if not date_of(cell))
    times = [time for time in clocks if time is not None and time % ROUND_TIME_S == 0]
    if times:
        return (min(times), max(times)) if len(set(times)) == 2 else (times[0], None)
    for side in reversed(range(block.side if block.left == 0 else 0)):
        cell = sheet.cell(block.rows[0], side)
        is_hour = not is_month(sheet.cell(block.header, side)) and cell == sheet.cell(
            block.rows[1], side
        )
        if is_hour and (hour := time_in(cell, TimeStyle.HOURS)) is not None:
            return hour, None
    return sheet_period(sheet.name) if several_sheets else interval_within(sheet.name)


def matrix_days(matrices: Sequence[Matrix], periods: Sequence[When | None]) -> list[Division]:
    """The sheets and titles, such as Sunday, that tell apart matrices of the same period."""
    if len(set(periods)) == len(periods):
        return []
    sheets = list(dict.fromkeys(matrix.sheet.name for matrix in matrices))
    numbers = np.array([sheets.index(matrix.sheet.name) for matrix in matrices])
    seen: Counter[object] = Counter()
    titles: list[str] = []
    turns = []
    for matrix, period in zip(matrices, periods, strict=True):
        turns.append(seen[matrix.sheet.name, period])
        seen[matrix.sheet.name, period] += 1
        if turns[-1] == len(titles):
            place = cell_name(matrix.block.rows[0], matrix.block.side)
            titles.append(next((text for text in _titles(matrix) if text not in titles), place))
    by_sheet = len(set(zip(periods, turns, strict=True))) < len(periods)
    blocks = Division(tr("matrix"), titles, np.array(turns))
    return [Division(tr("sheet"), sheets, numbers), blocks] if by_sheet else [blocks]


def _titles(matrix: Matrix) -> Iterator[str]:
    for row, _, cell in matrix.block.surroundings(matrix.sheet):
        is_worded = isinstance(cell, str) and any(map(str.isalpha, cell)) and not is_total(cell)
        is_label = is_worded or (row == matrix.block.rows[0] and clock_time(cell) is None)
        is_axis = origins_by(cell, ROWS, corner=True)
        if date_of(cell) or (is_label and not is_axis and key(cell) not in _SIDE_TITLES):
            yield date_of(cell) or text_of(cell)
