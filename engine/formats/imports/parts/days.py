"""Railplan plans one service day, which runs past midnight. Files may hold several."""

import datetime
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.imports.parts.divisions import EVERY_PART, Division, combined, telling_columns
from engine.formats.tables.columns.column import Column
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import DAY, HOUR, date_of
from engine.formats.tables.words import words
from engine.text import phrase

DAY_ROLE = Role(
    "day",
    phrase("Date or day type"),
    words(
        "date, service date, business date, travel date, transit date, operating day, 日期, "
        "运营日, 运营日期, 交易日期, 營運日, 日付, 年月日, 날짜, 일자, 기준일자, 수송일자, "
        "사용일자, 사용일, datum, fecha, day, day type, kind of day, type of day, day of week, "
        "service id, service type, calendar, 曜日, 요일, 요일구분, 주중주말"
    ),
    "name",
)

SMALL_HOURS = 4 * HOUR
_NIGHT_BREAK = 2 * HOUR


def keep_one_day(records: Records, timed: str, starts: Ints, keys: Sequence[Ints] = ()) -> Flags:
    """Keep the records of one day, going by a column of days or the dates in column `timed`.

    No two records of a day should agree in all the `keys`. An unused column that tells such
    records apart divides the table too.
    """
    divisions = divisions_of(records, timed, starts, keys)
    wanted = choose_parts(divisions, len(records), records.sheet, records.reading, several=False)
    records.keep(wanted.rows)
    return wanted.rows


def divisions_of(
    records: Records, timed: str, starts: Ints, keys: Sequence[Ints] = ()
) -> list[Division]:
    """The table's days, and the unused columns that tell apart records with the same `keys`."""
    days: list[Division] = []
    for role in filter(records.has, dict.fromkeys(("day", timed))):
        found = _days_in(records, role, starts)
        if found and not any(found.names == other.names for other in days):
            days.append(found)
    if not keys:
        return days
    return days + telling_columns(records, combined(*keys, *(each.codes for each in days)))


def _days_in(records: Records, role: str, starts: Ints) -> Division | None:
    def day_of(cell: Cell) -> str:
        return date_of(cell) or (text_of(cell) if role == "day" else "")

    names, codes = records.columns[role].grouped(day_of)
    if "" in names:
        blank = names.index("")
        names.remove("")
        codes = np.where(codes == blank, EVERY_PART, codes - (codes > blank))
    # The small hours of a second date are the end of the first one's service.
    if len(names) < 2 or (len(names) == 2 and (starts[codes == 1] < SMALL_HOURS).all()):
        return None
    return Division(records.title(role), names, codes, is_day=True)


def to_local_time(records: Records, starts: Ints) -> Ints:
    """Moved as the user asked. The records' dates move with them."""
    if not (offset := records.reading.choices.utc_offset_s):
        return starts
    later, local = np.divmod(starts + offset, DAY)
    for role in filter(records.has, ("day", "start")):
        texts, codes = records.columns[role].grouped(date_of)
        if len(dates := calendar_dates(texts, records.reading)) == len(texts):
            days = np.array([dates[text].toordinal() for text in texts], np.int64)[codes] + later
            distinct, numbers = np.unique(days, return_inverse=True)
            values = [str(datetime.date.fromordinal(day)) for day in distinct.tolist()]
            records.columns[role] = Column([*values], numbers)
    return local


def after_midnight(starts: Ints, ends: Ints, reading: Reading) -> Flags:
    """Which of these spans are written as 00:05 and mean 24:05."""
    scenario = reading.scenario
    if scenario.periods:
        too_early = scenario.opens - starts
        late = (starts < SMALL_HOURS) & (ends <= scenario.opens)
        return late & (starts + DAY - scenario.closes < too_early)
    times = np.unique(starts).tolist()
    breaks = [
        (after - before, before)
        for before, after in pairwise(times)
        if before < SMALL_HOURS <= after and after - before >= _NIGHT_BREAK
    ]
    return starts <= (max(breaks)[1] if breaks else -1)
