"""The columns that divide a table into parts, known by the repeated rows that they tell apart."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.checks.card_numbers import HIDDEN, is_card_title
from engine.formats.tables.columns.records import Records
from engine.formats.tables.sheet import text_of
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import date_of
from engine.formats.tables.words import key, words
from engine.text import tr

EVERY_PART = -1

_MOST_NAMED = 1000  # A column with more values may hold cards' numbers, whatever its title.
_ROW_NUMBERS = words("no, nr, n, id, row, index, serial, 序号, 序號, 番号, 연번, 순번")


@dataclass(frozen=True, eq=False)
class Division:
    """A column that divides a table into parts, such as days, months or kinds of ticket.

    Record k is in part `names[codes[k]]`, or in EVERY_PART.
    """

    title: str
    names: list[str]
    codes: Ints
    is_day: bool = False  # Days are never added up.


def combined(*columns: Ints) -> Ints:
    """A number from 0 for each row, which is equal for rows that are equal in all the columns."""

    def pair(numbers: Ints, column: Ints) -> Ints:
        column = column - column.min(initial=0)
        return _renumbered(numbers * (column.max(initial=0) + 1) + column)

    return reduce(pair, columns, np.zeros(len(columns[0]), np.int64))


def distinguishing_columns(records: Records, keys: Ints) -> list[Division]:
    """The fewest unused columns that tell apart the records which have the same key.

    The `keys` are from `combined`.
    """
    if _count(keys) == len(keys):
        return []
    unused = []
    for position, title in records.unused().items():
        names, codes = records.column_at(position).grouped(lambda c: date_of(c) or text_of(c))
        numbers_rows = len(names) == len(keys) and (key(title) in _ROW_NUMBERS or len(title) < 2)
        if len(names) > 1 and not (numbers_rows and all(map(str.isdecimal, names))):
            if is_card_title(title) or len(names) > _MOST_NAMED:
                names = [f"{HIDDEN} {number}" for number in range(1, len(names) + 1)]
            is_day = len(calendar_dates(names)) == len(names)
            unused.append(Division(title, [name or tr("(empty)") for name in names], codes, is_day))

    def told_apart(divisions: list[Division]) -> int:
        return _count(combined(keys, *(each.codes for each in divisions)))

    distinguishing: list[Division] = []
    distinct = _count(keys)
    for division in sorted(unused, key=lambda each: len(each.names)):
        if distinct < len(keys) and (more := told_apart([*distinguishing, division])) > distinct:
            distinguishing, distinct = [*distinguishing, division], more
    for division in distinguishing[:-1]:
        if (
            told_apart(others := [each for each in distinguishing if each is not division])
            == distinct
        ):
            distinguishing = others
    return [each for each in unused if each in distinguishing]


def _count(numbers: Ints) -> int:
    return int(numbers.max(initial=-1)) + 1


def _renumbered(numbers: Ints) -> Ints:
    if _count(numbers) > 8 * len(numbers):  # Sorting then takes less memory than counting.
        return np.unique(numbers, return_inverse=True)[1]
    return (np.cumsum(np.bincount(numbers) > 0) - 1)[numbers]
