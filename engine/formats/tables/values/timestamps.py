"""A long column of timestamps, which nearly all differ, read in bulk."""

import datetime
import re
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.formats.tables.columns.column import Column
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.times import (
    DAY,
    HOUR,
    NO_TIME,
    clock_parts,
    clock_time,
    date_of,
    time_in,
    time_style_of,
)

_PACKED = re.compile(r"(?P<date>20\d{6})[ t]?(?P<h>\d\d):?(?P<m>\d\d)(?::?(?P<s>\d\d))?z?")
_UNIX = re.compile(r"([12]\d{9})(\d{3}|\.\d+)?")
# A spreadsheet's timestamp that lost its format.
_SERIAL = re.compile(r"[3-6]\d{4}[.,]\d*[1-9]\d*")
_WIDEST = 36  # Characters in a timestamp.
_MOST_FORMS = 64  # Texts in any further form are read one by one.
_CELLS_FOR_STYLE = 2000


class Timestamps(NamedTuple):
    """Row k is `seconds[k]` into the date `dates[date[k]]`, which is empty if it gives none."""

    seconds: Ints
    date: Ints
    dates: list[str]
    is_unix_time: bool


def read_timestamps(column: Column, reading: Reading) -> Timestamps:
    values, dates = column.values, {"": 0}
    seconds, date = np.full(len(values), NO_TIME), np.zeros(len(values), np.int64)
    _read_by_form(values, seconds, date, dates)
    left = np.flatnonzero(seconds == NO_TIME).tolist()
    sample = [values[k] for k in left[:_CELLS_FOR_STYLE] if not _stamp(values[k])]
    # Among clock times, a bare number is a slip and no other way to write a time.
    style = time_style_of(sample, reading) if len(left) > len(values) / 2 else None
    for k in left:
        cell = values[k]
        day, time = _stamp(cell) or (
            date_of(cell),
            time_in(cell, style) if style else clock_time(cell),
        )
        if time is not None:
            seconds[k], date[k] = time, dates.setdefault(day, len(dates))
    is_unix = any(_UNIX.fullmatch(text_of(values[k])) and seconds[k] >= 0 for k in left[:10])
    return Timestamps(seconds[column.codes], date[column.codes], list(dates), is_unix)


def _stamp(cell: Cell) -> tuple[str, int] | None:
    """The date and time of a spreadsheet's timestamp, of 20300102070110, or of Unix time."""
    if isinstance(cell, datetime.date):
        return (date_of(cell), clock_time(cell) or 0) if date_of(cell) else None
    text = text_of(cell).lower()
    if parts := _PACKED.fullmatch(text):
        hours, minutes, seconds = (int(parts[name] or 0) for name in "hms")
        if hours < 48 and minutes < 60 and seconds < 60:
            return parts["date"], hours * HOUR + minutes * 60 + seconds
    if _SERIAL.fullmatch(text):
        days, time = divmod(round(float(text.replace(",", ".")) * DAY), DAY)
        return str(datetime.date(1899, 12, 30) + datetime.timedelta(days)), time
    if parts := _UNIX.fullmatch(text):
        days, time = divmod(int(parts[1]), DAY)
        return str(datetime.date(1970, 1, 1) + datetime.timedelta(days)), time
    return None


def _read_by_form(values: list[Cell], seconds: Ints, date: Ints, dates: dict[str, int]) -> None:
    """Fill in `seconds` and `date`. Texts that differ only in their digits are read together."""
    texts = [cell if isinstance(cell, str) and len(cell) < _WIDEST else "" for cell in values]
    try:
        packed = np.array(texts, "S")
    except UnicodeEncodeError:
        packed = np.array([text.encode() for text in texts], "S")
    letters = packed.view(np.uint8).reshape(len(texts), packed.itemsize)
    zero = np.uint8(ord("0"))
    forms = np.where(letters - zero < 10, zero, letters).view(packed.dtype).ravel()
    left = np.arange(len(texts))
    for _ in range(_MOST_FORMS):
        if not left.size:
            return
        same = forms[left] == forms[left[0]]
        rows, left = left[same], left[~same]
        example = texts[rows[0]]
        parts = clock_parts(example.lower()) or _PACKED.fullmatch(example.lower())
        _, time = _stamp(example) or ("", clock_time(example))
        if parts and parts["m"] and time is not None:
            day, times = _read_like(parts, time, letters[rows] - zero)
            _, firsts, numbers = np.unique(day, return_index=True, return_inverse=True)
            written = [texts[k][slice(*parts.span("date"))] for k in rows[firsts].tolist()]
            if not any(re.search("1899|1900", text) for text in written):  # A spreadsheet's 24:05.
                codes = [dates.setdefault(text, len(dates)) for text in written]
                seconds[rows], date[rows] = times, np.array(codes)[numbers]


def _read_like(parts: re.Match[str], time: int, digits: Ints) -> tuple[Ints, Ints]:
    """The digits of each text's date as one number, and its time. The example's is `time`."""
    example, groups = parts.string, parts.groupdict()

    def number(name: str, most_digits: int) -> Ints:
        total = np.zeros(len(digits), np.int64)
        places = [k for k in range(*parts.span(name)) if example[k].isdigit()]
        for place in places[:most_digits]:
            total = total * 10 + digits[:, len(example[:place].encode())]
        return total

    hours, minutes, seconds = (number(name, 2) for name in "hms")
    is_sound = (hours < 48) & (minutes < 60) & (seconds < 60)
    if groups.get("before") or groups.get("after"):
        hours = hours % 12
    # The half of the day, and a word for the next day, are those of the example.
    hours += time // HOUR - hours[0] if not groups.get("days") else 24 * number("days", 1)
    return number("date", 8), np.where(is_sound, hours * HOUR + minutes * 60 + seconds, NO_TIME)
