"""Clock times as people and spreadsheets write them."""

import datetime
import re
from collections.abc import Iterable
from enum import Enum

from engine.errors import InputError
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, seconds_of, text_of, usable_text
from engine.formats.tables.words import plain
from engine.model.clock import format_clock
from engine.model.limits import LATEST_TIME
from engine.text import tr

MINUTE, HOUR, DAY = 60, 3600, 86_400
ROUND_TIME_S = 5 * MINUTE  # Intervals start at multiples of this.
NO_TIME = -1  # In an array of times.

_DATE = (
    r"\d{4}[-/.年]\d\d?[-/.月]\d\d?日?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?/\d\d?/\d\d"
    r"|\d\d?[- ](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]\d\d(?:\d\d)?"
)
_CLOCK = re.compile(
    rf"(?:(?P<date>{_DATE}),?[ t]+|(?P<days>\d) days?,? |(?P<next>次日|翌日?)\)? ?)?"
    r"(?P<before>上午|下午|晚上|凌晨|午前|午後|오전|오후)? ?"
    r"(?P<h>\d\d?)(?:(?:(?P<mark>[:h时時点點시]) ?|\.(?=\d\d ?[ap]|\d\d\.\d\d$))(?P<m>[0-5]\d)?"
    r"(?:[:.分분] ?(?P<s>[0-5]\d(?:[.,]\d+)?)?[秒초]?)?)?"
    r" ?(?P<after>[ap](?:\.?m\.?)?)?"
    r"(?: ?(?:z|utc|gmt|\+\d\d(?::?\d\d)?)|(?(date) ?-\d\d:?\d\d))?"
)
_BARE = re.compile(r"\d+(?:[.,]\d+)?(?:e-\d+)?|\d\d? [0-5]\d")
_FOOTNOTE_SIGNS = "*†‡#※◆◇●○▲△■□★☆()[] "
_PARTS_OF_A_MINUTE = {"¼": 15, "½": 30, "¾": 45}
_AFTERNOON = ("p", "下午", "晚上", "午後", "오후")
_TO = re.compile(r" ?(?:[-–—~〜_至到]|\bto\b) ?")
_END = r"(?:\d\d?[:.]\d\d(?::\d\d)?|\d{4}|\d\d?)(?: ?[ap]m|[时時点시h](?:\d\d分?)?)?"
_RANGE = re.compile(rf"(?<![\d:./-]){_END}{_TO.pattern}{_END}(?![\d:/-]|\.\d)")
_HOUR_BAND = re.compile(r"(?P<h>\d\d?)[时時시点] ?(?P<of>.+)")
_OF_THE_HOUR = {"台": 0, "대": 0, "간대": 0, "段": 0, "이후": 0, "以降": 0, "以后": 0, "以後": 0}
_OF_THE_HOUR |= {"이전": -1, "以前": -1}
# Day 0 of a workbook's calendar, by the year of its first days.
_SPREADSHEET_EPOCHS = {1904: datetime.date(1904, 1, 1)}
_USUAL_EPOCH = datetime.date(1899, 12, 31)


_LATEST_HOUR = LATEST_TIME // HOUR
_FIRST_SERIAL_DATE = 20_000  # A spreadsheet's number for a day in 1954.


class TimeStyle(Enum):
    """What a bare number means where a time is expected."""

    DAY_FRACTION = "0.25"
    HOURS = "6.5"
    DOTTED = "5.23"
    HHMM = "523"
    HHMMSS = "52330"
    SECONDS = "19380"


def clock_time(cell: Cell) -> int | None:
    """Seconds from midnight, if the cell can only be a time."""
    if isinstance(cell, datetime.timedelta):
        return round(cell.total_seconds())
    if isinstance(cell, datetime.time):
        return seconds_of(cell)
    if isinstance(cell, datetime.date):
        # A spreadsheet shows 24:05 as five past midnight on the first day of its calendar.
        days = cell.toordinal() - _SPREADSHEET_EPOCHS.get(cell.year, _USUAL_EPOCH).toordinal()
        if isinstance(cell, datetime.datetime):
            return seconds_of(cell) + (days * DAY if 0 < days <= 2 else 0)
        return days * DAY if 0 <= days <= 2 else None
    parts = clock_parts(_tidy(cell)) if isinstance(cell, str) else None
    if not parts:
        return None
    half_day = parts["before"] or parts["after"] or ""
    # 1A and 5h are more likely a train and a duration than times.
    if not (parts["m"] or len(half_day) > 1 or (parts["mark"] or ":") not in ":h"):
        return None
    hours = int(parts["h"])
    if half_day and hours <= 12:
        hours = hours % 12 + (12 if half_day.startswith(_AFTERNOON) else 0)
    days = int(parts["days"] or 0) + (re.sub(r"\D", "", parts["date"] or "") == "19000101")
    days += bool(parts["next"]) and hours < 24
    seconds = float((parts["s"] or "0").replace(",", "."))
    return round(days * DAY + hours * HOUR + int(parts["m"] or 0) * 60 + seconds)


def clock_parts(text: str) -> re.Match[str] | None:
    """The groups date, h, m and s of a time in lower case, and its words `before` and `after`."""
    return _CLOCK.fullmatch(text)


def clock_difference(earlier: int, later: int) -> int:
    """The seconds from one time to the next, either of which may be past midnight."""
    return (later - earlier + DAY // 2) % DAY - DAY // 2


def date_of(cell: Cell) -> str:
    """The calendar date that a time carries, if it has one."""
    if isinstance(cell, datetime.date):
        return cell.isoformat()[:10] if cell.year > 1904 else ""
    parts = re.match(_DATE, plain(cell)) if isinstance(cell, str) else None
    return parts[0] if parts and not parts[0].startswith(("1899", "1900")) else ""


def bare_number(cell: Cell) -> float | None:
    """The cell's value if it is a number with no sign, unit or thousands mark."""
    if isinstance(cell, str):
        text = _tidy(cell)
        return float(text.replace(",", ".").replace(" ", "")) if _BARE.fullmatch(text) else None
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None


def _tidy(text: str) -> str:
    return plain(text_of(text).rstrip("".join(_PARTS_OF_A_MINUTE))).strip(_FOOTNOTE_SIGNS)


def time_style_of(cells: Iterable[Cell], reading: Reading | None = None) -> TimeStyle:
    """The one meaning that fits the bare numbers among `cells`. The user is told of it."""
    distinct = set(cells)
    numbers = {cell: n for cell in distinct if (n := bare_number(cell)) is not None}
    clocks = sum(clock_time(cell) is not None for cell in distinct)
    if not numbers or clocks > len(numbers):
        return TimeStyle.DAY_FRACTION
    style = _fitting_style(list(numbers.values()))
    if style is TimeStyle.HOURS and any(str(cell).endswith((".50", ",50")) for cell in numbers):
        style = (
            TimeStyle.HOURS if any(n % 1 == 0.75 for n in numbers.values()) else TimeStyle.DOTTED
        )
    example = max(numbers, key=lambda cell: (numbers[cell] % 1 > 0, numbers[cell]))
    time = _in_style(numbers[example], style)
    if reading and time is not None and style is not TimeStyle.DAY_FRACTION:
        text = tr(
            "Times are written as numbers: {text} is read as {time}.",
            text=text_of(example),
            time=format_clock(time),
        )
        reading.note(text)
    return style


def _fitting_style(numbers: list[float]) -> TimeStyle:
    def mostly(holds: Iterable[bool]) -> bool:
        """Whether nearly all do, so that one mistyped cell changes the meaning of no other."""
        return sum(holds) >= 0.9 * len(numbers)

    def fits(style: TimeStyle) -> bool:
        return mostly(_in_style(number, style) is not None for number in numbers)

    if not mostly(number.is_integer() for number in numbers):
        if fits(TimeStyle.DAY_FRACTION):
            return TimeStyle.DAY_FRACTION
        quarters = all((number * 4).is_integer() for number in numbers)
        return TimeStyle.DOTTED if fits(TimeStyle.DOTTED) and not quarters else TimeStyle.HOURS
    if mostly(number <= _LATEST_HOUR for number in numbers):
        return TimeStyle.HOURS if all((n * 4).is_integer() for n in numbers) else TimeStyle.DOTTED
    if mostly(number <= _LATEST_HOUR * 100 for number in numbers):
        return TimeStyle.HHMM
    return TimeStyle.HHMMSS if fits(TimeStyle.HHMMSS) else TimeStyle.SECONDS


def _in_style(number: float, style: TimeStyle) -> int | None:
    if not 0 <= number <= _LATEST_HOUR * 10_000:
        return None
    if style is TimeStyle.DAY_FRACTION:
        # A large number with a fraction is a date and time that lost its format.
        time = (number % 1 if number > _FIRST_SERIAL_DATE and number % 1 else number) * DAY
    elif style in (TimeStyle.HOURS, TimeStyle.SECONDS):
        time = number * (HOUR if style is TimeStyle.HOURS else 1)
    else:
        packed = number * (100 if style is TimeStyle.DOTTED else 1)
        if abs(packed - round(packed)) > 1e-6:
            return None
        hours, rest = divmod(round(packed) * (1 if style is TimeStyle.HHMMSS else 100), 10_000)
        if rest >= 6000 or rest % 100 >= 60:
            return None
        time = hours * HOUR + rest // 100 * 60 + rest % 100
    return round(time) if time <= LATEST_TIME else None


def time_in(cell: Cell, style: TimeStyle) -> int | None:
    """The cell's time of the service day, with a bare number read in this style; else None."""
    number = bare_number(cell)
    time = clock_time(cell) if number is None else _in_style(number, style)
    if time is not None and isinstance(cell, str):
        time += _PARTS_OF_A_MINUTE.get(cell.rstrip()[-1], 0)
    return time if time is not None and 0 <= time <= LATEST_TIME else None


def parse_time(cell: Cell, style: TimeStyle) -> int:
    if (time := time_in(cell, style)) is not None:
        return time
    if not usable_text(cell):
        raise InputError(tr("The cell is empty, but a time is needed."))
    raise InputError(not_a_time(cell))


def not_a_time(cell: Cell) -> str:
    return tr("“{text}” is not a time such as 07:30 or 24:05:30.", text=text_of(cell))


def interval_in(cell: Cell) -> tuple[int, int] | None:
    """The start and end of a cell such as 07:00-08:00, 0700_0715, 7時台 or 7am to 10am.

    An open band at either end of the day, such as 06시 이전, counts as an hour.
    """
    text = plain(cell).strip("() ") if isinstance(cell, str) else ""
    if (band := _HOUR_BAND.fullmatch(text)) and band["of"] in _OF_THE_HOUR:
        hour = int(band["h"]) + _OF_THE_HOUR[band["of"]]
        return (hour * HOUR, (hour + 1) * HOUR) if 0 <= hour < _LATEST_HOUR else None
    ends = _TO.split(re.sub(r"(?<=[시时時])(간대|대|台|段)$", "", text))
    if len(ends) != 2:
        return None
    style = time_style_of([end for end in ends if clock_time(end) is None])
    if all(end.isdecimal() and len(end) > 2 for end in ends):
        style = TimeStyle.HHMM
    elif style is not TimeStyle.DOTTED:
        style = TimeStyle.HOURS
    start, end = (time_in(end.removesuffix("h"), style) for end in ends)
    if start is None or end is None:
        return None
    if ends[1].endswith("pm") and not ends[0].endswith("m") and start + DAY // 2 < end:
        start += DAY // 2
    # 07:00-07:59 counts its last minute in.
    return start, end + (
        1 if end % MINUTE == 59 else MINUTE if (end + MINUTE) % ROUND_TIME_S == 0 else 0
    )


def interval_within(cell: Cell) -> tuple[int, int] | None:
    """The interval in a title such as "AM peak (07:00-10:00)". 2018-2019 and 1-5 May are none."""
    text = plain(cell) if isinstance(cell, str) else ""
    if _HOUR_BAND.fullmatch(text) and (band := interval_in(text)):
        return band
    for found in _RANGE.finditer(text):
        clear = re.search(r"[:时時点시mh]|\d{4}|\.\d\d", found[0]) or found[0] == text
        years = re.fullmatch(r"20[1-4]\d\D+20[1-4]\d", found[0]) and found[0] != text
        interval = interval_in(found[0]) if clear and not years else None
        if interval and (":" in found[0] or interval[0] % ROUND_TIME_S == 0):
            return interval
    return None
