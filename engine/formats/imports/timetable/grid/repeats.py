"""Find where a printed timetable says “then every 10 minutes” in place of its trains."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

import numpy as np

from engine.arrays import Flags
from engine.errors import InputError
from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.vocabulary import is_sign
from engine.formats.tables.sheet import Cell, Sheet, text_of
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
class Repeat:
    """A phrase that runs down `lines` of `column`, and stands for the trains that are not printed.

    `minutes` are columns of minutes past each hour, each by line. With none, the trains before the
    phrase repeat: all those of the last hour if `hourly`.
    """

    column: int
    lines: range
    at: tuple[int, int]
    text: str
    headway_s: int  # 0 if the phrase gives none that can be used.
    is_exact: bool = True
    hourly: bool = False
    until: int | None = None
    minutes: list[dict[int, int]] = field(default_factory=list)
    cells: list[tuple[int, int]] = field(default_factory=list)  # All that it takes up in the file.


def find_repeats(canvas: Canvas) -> list[Repeat]:
    spoken = np.array([bool(_KEYWORD.search(_text(cell))) for cell in canvas.values])[canvas.codes]
    if not spoken.any():
        return []
    minutes = np.array([_minute(cell) is not None for cell in canvas.values])[canvas.codes]
    timed = canvas.timed & ~minutes
    repeats = []
    for column in np.flatnonzero(spoken.any(axis=0)).tolist():
        served = timed[:, :column].any(axis=1)
        stretches = _stretches(~timed[:, column] & _amid(served))
        for lines in (own for each in stretches for own in _phrases(canvas, column, each, served)):
            if spoken[lines, column].any() and (repeat := _repeat(canvas, column, lines, timed)):
                repeats.append(repeat)
    return repeats


def without_repeats(sheet: Sheet, repeats: list[Repeat]) -> Sheet:
    """So that the phrases' words are taken for no stations, and their numbers for no times."""
    rows = [list(row) for row in sheet.rows]
    for row, column in (cell for repeat in repeats for cell in repeat.cells):
        rows[row][column] = ""
    return replace(sheet, rows=rows)


def says_repeat(cell: Cell) -> bool:
    return bool(_KEYWORD.search(text := _text(cell)) and _headway(text)[0])


def _amid(served: Flags) -> Flags:
    """The lines of times, and the line on each side, where a row's phrase may start."""
    return served | np.append(served[1:], False) | np.append(False, served[:-1])


def _stretches(marked: Flags) -> Iterator[range]:
    for holds, group in groupby(range(len(marked)), marked.__getitem__):
        if holds and (lines := list(group)):
            yield range(lines[0], lines[-1] + 1)


def _phrases(canvas: Canvas, column: int, lines: range, served: Flags) -> Iterator[range]:
    """Stacked blocks may each have their own in the same column."""
    first = lines.start
    for gap in (line for line in lines[1:] if not served[line]):
        parts = range(first, gap), range(gap, lines.stop)
        if all(_headway(_spoken(canvas, column, part))[0] for part in parts):
            yield parts[0]
            first = gap
    yield range(first, lines.stop)


def _spoken(canvas: Canvas, column: int, lines: range) -> str:
    texts = filter(None, (_text(canvas.cell(line, column)) for line in lines))
    return " ".join(text for text, _ in groupby(texts))  # A merged cell's is on every line.


def _repeat(canvas: Canvas, column: int, lines: range, timed: Flags) -> Repeat | None:
    filled = [line for line in lines if not canvas.blank[line, column]]
    text = _spoken(canvas, column, lines)
    headway, is_exact = _headway(text)
    has_phrase = headway or re.search(r"\b(then|and) (at|every)\b|\bintervals\b|この間", text)
    if not has_phrase or timed[lines, :column].any(axis=1).sum() < 2 or len(text) > _LONGEST_PHRASE:
        return None
    cells = [canvas.place(line, column) for line in filled]
    hourly = bool(re.search(_SAME_MINUTES, text)) or headway == HOUR
    minutes, slips = [], []
    for beside in range(column + 1, canvas.codes.shape[1]):
        if timed[lines, beside].any():
            break
        written = {k: canvas.cell(k, beside) for k in lines if not canvas.blank[k, beside]}
        past = {k: m for k, cell in written.items() if (m := _minute(cell)) is not None}
        words = " ".join(dict.fromkeys(map(_text, written.values())))
        if hourly and len(past) > 1:
            minutes.append(past)
            slips += [
                (canvas.place(k, beside), text_of(cell))
                for k, cell in written.items()
                if k not in past and timed[k].any() and not is_sign(cell)
            ]
        elif written and not _CLOSING.fullmatch(words) and not _UNTIL.fullmatch(words):
            break
        else:
            text = f"{text} {words}".strip()
        cells += [canvas.place(line, beside) for line in written]
    if slips:
        message = tr("“{text}” is not a minute past the hour.", text=slips[0][1])
        raise InputError(canvas.sheet.problem(message, *slips[0][0]))
    end = _UNTIL.search(text)
    until = clock_time(re.sub(r"[:.]?(\d\d)(?!\d)(?=\D*$)", r":\1", end[1])) if end else None
    return Repeat(column, lines, cells[0], text, headway, is_exact, hourly, until, minutes, cells)


def _headway(text: str) -> tuple[int, bool]:
    """In seconds, and whether it is one figure. Of a range, it is the middle."""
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
