"""Find where a printed timetable says “then every 10 minutes” in place of its trains."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

import numpy as np

from engine.arrays import Flags
from engine.errors import InputError
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.vocabulary import is_sign
from engine.formats.tables.sheet import Cell, Position, Sheet, text_of
from engine.formats.tables.values.times import HOUR, clock_time
from engine.formats.tables.words import plain
from engine.text import tr

_NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "ten": 10}
_NUMBERS |= {"twelve": 12, "fifteen": 15, "twenty": 20, "thirty": 30}
_NUMBER = rf"\d+(?:[.,]\d+)?|{'|'.join(_NUMBERS)}"
_AMOUNT = (
    rf"(?P<low>{_NUMBER})(?: ?(?:[-–~〜/]|to|bis) ?(?P<high>{_NUMBER}))? ?-?"
    r"(?:(?P<hours>hours?|hrs?|stunden?|小时|時間|시간)|min[a-z]*|m\b|['′]|分钟|分鐘|分|분)"
    r"(?: ?(?P<seconds>\d\d) ?(?:s|秒|초))?"
)
_EVERY = (
    r"every|each|interval|headway|alle|takt|toutes|cada|ogni|"
    r"每|间隔|間隔|毎|ごと|おき|간격|마다"
)
_SAME_MINUTES = r"minutes? past|mins? past|same (?:times|minutes)|minuten jeder|毎時|매시"
_HALF_HOURLY = r"half.?hourly|every half|halbstündlich"
_HOURLY = r"hourly|(?:every|each) hour|stündlich|jede stunde|每小时"
_KEYWORD = re.compile(
    r"\b(every|each|past|then|hourly|intervals?|alle|takt|toutes|cada|ogni)\b|stündlich|"
    r"每|间隔|間隔|毎|ごと|おき|간격|마다|매시"
)
_UNTIL = re.compile(r"(?:until|till|bis|至|到) ?(\d\d?[:.]?\d\d(?: ?[ap]m)?)")
_MINUTE = re.compile(r"(?:xx|--|\.\.)?[:.]?([0-5]?\d)(?:\.0)?")
_CLOSING = re.compile(r"(and |und )?(until|till|to|bis|まで|至|到|까지)\W*")
_LONGEST_PHRASE = 200


@dataclass(frozen=True)
class RepeatPhrase:
    """A phrase that runs down `rows` of `column`, and stands for the trains that are not printed.

    `minutes` are columns of minutes past each hour, each by row. With none, the trains before the
    phrase repeat: all those of the last hour if `hourly`.
    """

    column: int
    rows: range
    at: Position  # Its first cell in the file.
    text: str
    headway_s: int  # 0 if the phrase gives none that can be used.
    is_exact: bool = True  # Not so “every 6-8 minutes”.
    hourly: bool = False
    until: int | None = None  # A time at which the phrase says that it ends.
    minutes: list[dict[int, int]] = field(default_factory=list)
    cells: list[Position] = field(default_factory=list)  # All that it takes up in the file.


def find_repeats(grid: Grid) -> list[RepeatPhrase]:
    worded = np.array([bool(_KEYWORD.search(_text(cell))) for cell in grid.values])[grid.codes]
    if not worded.any():
        return []
    minutes = np.array([_minute(cell) is not None for cell in grid.values])[grid.codes]
    timed = grid.timed & ~minutes
    repeats = []
    for column in np.flatnonzero(worded.any(axis=0)).tolist():
        served = timed[:, :column].any(axis=1)
        gaps = _unbroken(~timed[:, column] & _amid(served))
        for rows in (own for each in gaps for own in _phrases(grid, column, each, served)):
            if worded[rows, column].any() and (repeat := _repeat(grid, column, rows, timed)):
                repeats.append(repeat)
    return repeats


def without_repeats(sheet: Sheet, repeats: list[RepeatPhrase]) -> Sheet:
    """The sheet without the phrases, whose words and numbers look like stations and times."""
    rows = [list(row) for row in sheet.rows]
    for row, column in (cell for repeat in repeats for cell in repeat.cells):
        rows[row][column] = ""
    return replace(sheet, rows=rows)


def says_repeat(cell: Cell) -> bool:
    return bool(_KEYWORD.search(text := _text(cell)) and _headway(text)[0])


def _amid(served: Flags) -> Flags:
    """The rows of times, and the row on each side, where a row's phrase may start."""
    return served | np.append(served[1:], False) | np.append(False, served[:-1])


def _unbroken(marked: Flags) -> Iterator[range]:
    """Each unbroken range of marked rows."""
    for holds, group in groupby(range(len(marked)), marked.__getitem__):
        if holds and (rows := list(group)):
            yield range(rows[0], rows[-1] + 1)


def _phrases(grid: Grid, column: int, rows: range, served: Flags) -> Iterator[range]:
    """The rows of each phrase, as stacked blocks may each have their own in one column."""
    first = rows.start
    for gap in (row for row in rows[1:] if not served[row]):
        parts = range(first, gap), range(gap, rows.stop)
        if all(_headway(_phrase_in(grid, column, part))[0] for part in parts):
            yield parts[0]
            first = gap
    yield range(first, rows.stop)


def _phrase_in(grid: Grid, column: int, rows: range) -> str:
    texts = filter(None, (_text(grid.cell(row, column)) for row in rows))
    return " ".join(text for text, _ in groupby(texts))  # A merged cell's is on every row.


def _repeat(grid: Grid, column: int, rows: range, timed: Flags) -> RepeatPhrase | None:
    filled = [row for row in rows if not grid.blank[row, column]]
    text = _phrase_in(grid, column, rows)
    headway, is_exact = _headway(text)
    has_phrase = headway or re.search(r"\b(then|and) (at|every)\b|\bintervals\b|この間", text)
    if not has_phrase or timed[rows, :column].any(axis=1).sum() < 2 or len(text) > _LONGEST_PHRASE:
        return None
    cells = [grid.place(row, column) for row in filled]
    hourly = bool(re.search(_SAME_MINUTES, text)) or headway == HOUR
    minutes, slips = [], []
    for beside in range(column + 1, grid.codes.shape[1]):
        if timed[rows, beside].any():
            break
        written = {k: grid.cell(k, beside) for k in rows if not grid.blank[k, beside]}
        past = {k: m for k, cell in written.items() if (m := _minute(cell)) is not None}
        words = " ".join(dict.fromkeys(map(_text, written.values())))
        if hourly and len(past) > 1:
            minutes.append(past)
            slips += [
                (grid.place(k, beside), text_of(cell))
                for k, cell in written.items()
                if k not in past and timed[k].any() and not is_sign(cell)
            ]
        elif written and not _CLOSING.fullmatch(words) and not _UNTIL.fullmatch(words):
            break
        else:
            text = f"{text} {words}".strip()
        cells += [grid.place(row, beside) for row in written]
    if slips:
        message = tr("“{text}” is not a minute past the hour.", text=slips[0][1])
        raise InputError(grid.sheet.problem(message, *slips[0][0]))
    end = _UNTIL.search(text)
    until = clock_time(re.sub(r"[:.]?(\d\d)(?!\d)(?=\D*$)", r":\1", end[1])) if end else None
    return RepeatPhrase(
        column,
        rows,
        at=cells[0],
        text=text,
        headway_s=headway,
        is_exact=is_exact,
        hourly=hourly,
        until=until,
        minutes=minutes,
        cells=cells,
    )


def _headway(text: str) -> tuple[int, bool]:
    """The phrase's headway in seconds, and whether it is exact. Of a range, it is the middle."""
    if re.search(_SAME_MINUTES, text):
        return HOUR, True
    amount = re.search(_AMOUNT, text)
    if amount and re.search(_EVERY, text):
        low, high = (_number(amount[end] or amount["low"]) for end in ("low", "high"))
        seconds = (low + high) / 2 * (HOUR if amount["hours"] else 60) + int(amount["seconds"] or 0)
        return round(seconds), low == high
    if re.search(_HALF_HOURLY, text):
        return HOUR // 2, True
    return HOUR if re.search(_HOURLY, text) else 0, True


def _number(text: str) -> float:
    return _NUMBERS.get(text) or float(text.replace(",", "."))


def _text(cell: Cell) -> str:
    return plain(re.sub(" ?½", ".5", text_of(cell)))


def _minute(cell: Cell) -> int | None:
    found = _MINUTE.fullmatch(plain(text_of(cell)))
    return int(found[1]) if found else None
