"""Numbers as people write them: decimal commas, thousands marks, units and durations."""

import datetime
import math
import re
from collections.abc import Iterable

from engine.errors import InputError
from engine.formats.tables.reading import Question, Reading
from engine.formats.tables.sheet import Cell, Sheet, seconds_of, text_of, usable_text
from engine.formats.tables.words import key, plain, words
from engine.text import tr


def _scales(*units: tuple[str, float]) -> dict[str, float]:
    return {word: scale for names, scale in units for word in words(names)}


# What each written unit is worth in the model's own.
UNITS = {
    "s": _scales(
        ("s, sec, secs, second, seconds, 秒, 초", 1),
        ("min, mins, minute, minutes, 分, 分钟, 分鐘, 분", 60),
        ("h, hr, hrs, hours, 小时", 3600),
    ),
    "km": _scales(
        ("km, kms, kilometres, kilometers, 公里, 千米, キロ", 1),
        ("m, metres, meters, 米", 0.001),
        ("mi, miles", 1.609344),
    ),
    "passengers": _scales(
        ("pax, passengers, persons, people, 人, 人次, 명", 1),
        ("thousands, 000s, 千人, 千人次", 1000),
        ("万人, 万人次", 10_000),
    ),
}

_NUMBER_AND_UNIT = re.compile(r"([-+]?[\d.,' ]*\d\.?(?:e[-+]?\d+)?) ?(%|[^\W\d]*)\.?")
_WITH_DECIMAL_MARK = {
    ".": re.compile(r"[-+]?(\d*|[1-9]\d{0,2}([,' ]\d{2,3})*[,' ]\d{3})(\.\d*)?(e[-+]?\d+)?"),
    ",": re.compile(r"[-+]?(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d*)?(e[-+]?\d+)?"),
}
_VOTES_ENOUGH = 100
_DURATION = re.compile(r"(?:(\d+):)?(\d+):([0-5]\d(?:\.\d+)?)")
_MINUTES_AND_SECONDS = re.compile(
    r"(\d+) ?(?:minutes?|mins?|m|分钟|分|['′’])"
    r" ?(?:([0-5]?\d) ?(?:seconds|secs?|s|秒|\"|”|''|′′)?)?"
)


def decimal_mark(sheet: Sheet, cells: Iterable[Cell], reading: Reading) -> str:
    """Whether the table's text numbers have a decimal point or comma. 1,234 alone cannot say."""
    mark = reading.choices.decimal or _detect_mark(sheet, cells, reading)
    reading.find(decimal=mark)
    return mark


def _detect_mark(sheet: Sheet, cells: Iterable[Cell], reading: Reading) -> str:
    votes = {".": 0, ",": 0}
    unclear: dict[str, tuple[str, str]] = {}
    for cell in cells:
        if not isinstance(cell, str) or not (written := _NUMBER_AND_UNIT.fullmatch(_tidy(cell))):
            continue
        fits = [
            mark for mark, pattern in _WITH_DECIMAL_MARK.items() if pattern.fullmatch(written[1])
        ]
        if len(fits) == 1:
            votes[fits[0]] += 1
        elif mark := next((mark for mark in fits if mark in written[1]), ""):
            unclear.setdefault(mark, (cell, written[1]))
        if max(votes.values()) >= _VOTES_ENOUGH:
            break
    if any(votes.values()) or not unclear:
        return "," if votes[","] > votes["."] else "."
    if "," not in unclear and sheet.separator != ";":
        return "."
    example, digits = unclear.get(",") or unclear["."]
    # Spreadsheets separate with semicolons exactly where the comma is the decimal mark.
    if len(unclear) == 1 and "," in unclear and sheet.separator in (",", ";"):
        mark = "," if sheet.separator == ";" else "."
        reading.doubts["decimal"] = tr(
            "“{text}” is read as {value:g}.", text=example, value=_value_of(digits, mark)
        )
        return mark
    message = tr(
        "In “{text}”, it is not clear whether the point or comma marks thousands or decimals. "
        "Write the number without a thousands mark, or choose the decimal mark.",
        text=example,
    )
    row = next(n for n, cells in enumerate(sheet.rows) if example in cells)
    raise Question("decimal", sheet.problem(message, row, sheet.rows[row].index(example)))


def _tidy(text: str) -> str:
    return plain(text_of(text)).replace("−", "-").replace("’", "'")


def _value_of(digits: str, decimal: str) -> float:
    return float(re.sub(rf"[^-+\de{decimal}]", "", digits).replace(",", "."))


def plain_number(cell: Cell) -> float:
    """The cell's value if it is a finite number as a program would write it; else NaN."""
    if isinstance(cell, str):
        try:
            number = math.nan if "_" in cell else float(cell)
        except ValueError:
            return math.nan
        return number if math.isfinite(number) else math.nan
    return math.nan if isinstance(cell, bool) or not isinstance(cell, (float, int)) else cell


def parse_number(cell: Cell, decimal: str = ".", unit: str = "", stated: str = "") -> float:
    """The cell's value in `unit`.

    `stated` is the unit in its header; the cell's own overrides it.
    """
    scales = UNITS.get(unit, {})
    number = plain_number(cell)
    if not math.isnan(number) and (decimal == "." or "." not in str(cell) or cell == number):
        return number * scales.get(stated, 1)
    text = usable_text(cell)
    if unit == "s" and (duration := _duration(cell)) is not None:
        return duration
    written = _NUMBER_AND_UNIT.fullmatch(_tidy(text)) if isinstance(cell, str) else None
    if written and _WITH_DECIMAL_MARK[decimal].fullmatch(written[1]):
        number = _value_of(written[1], decimal)
        if not math.isfinite(number):
            raise InputError(tr("“{text}” is not a number.", text=text))
        if written[2] == "%" and not unit:
            return number / 100
        if not written[2] or key(written[2]) in scales:
            return number * scales.get(key(written[2]) or stated, 1)
    if not text:
        raise InputError(tr("The cell is empty, but a number is needed."))
    if written and not written[2]:
        raise InputError(
            tr(
                "“{text}” does not use the same decimal and thousands marks as the table's other "
                "numbers.",
                text=text,
            )
        )
    raise InputError(tr("“{text}” is not a number.", text=text))


def _duration(cell: Cell) -> float | None:
    """Seconds, from M:SS, H:MM:SS, 3 min 30 s, 3分30秒 or a spreadsheet's time."""
    if isinstance(cell, str):
        if parts := _MINUTES_AND_SECONDS.fullmatch(_tidy(cell)):
            return int(parts[1]) * 60 + int(parts[2] or 0)
        parts = _DURATION.fullmatch(_tidy(cell))
        return int(parts[1] or 0) * 3600 + int(parts[2]) * 60 + float(parts[3]) if parts else None
    if not isinstance(cell, datetime.time | datetime.timedelta):
        return None
    seconds = seconds_of(cell) if isinstance(cell, datetime.time) else round(cell.total_seconds())
    # A spreadsheet stores a typed 2:30 as two and a half hours.
    if seconds > 3600:
        raise InputError(
            tr("{text} is stored as hours and minutes. Give it in seconds.", text=text_of(cell))
        )
    return seconds
