"""The column that says which day a row is of, and the dates that times carry."""

import datetime
from collections.abc import Sequence

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.night import END_OF_NIGHT
from engine.formats.imports.parts.choice import keep_one_part
from engine.formats.imports.parts.divisions import (
    EVERY_PART,
    Division,
    combined,
    distinguishing_columns,
)
from engine.formats.tables.columns.column import Column
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.columns.records import Records
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import DAY, date_of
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


def keep_one_day(records: Records, timed: str, keys: Sequence[Ints]) -> None:
    """Keep the records of one day, going by a column of days or the dates in column `timed`.

    No two records of a day should agree in all the `keys`. An unused column that tells such
    records apart divides the table too.
    """
    keep_one_part(records, divisions_of(records, timed, None, keys))


def divisions_of(
    records: Records, timed: str, starts: Ints | None, keys: Sequence[Ints] = ()
) -> list[Division]:
    """The table's days, and the unused columns that tell apart records with the same `keys`.

    Dates are looked for in the column of days and in column `timed`, whose times are `starts`.
    """
    days: list[Division] = []
    for role in filter(records.has, dict.fromkeys(("day", timed))):
        found = _days_in(records, role, starts)
        if found and not any(found.names == other.names for other in days):
            days.append(found)
    if not keys:
        return days
    return days + distinguishing_columns(records, combined(*keys, *(each.codes for each in days)))


def _days_in(records: Records, role: str, starts: Ints | None) -> Division | None:
    def day_of(cell: Cell) -> str:
        return date_of(cell) or (text_of(cell) if role == "day" else "")

    names, codes = records.columns[role].grouped(day_of)
    if "" in names:
        blank = names.index("")
        names.remove("")
        codes = np.where(codes == blank, EVERY_PART, codes - (codes > blank))
    if len(names) < 2:
        return None
    # The early hours of a second date are the end of the first one's service.
    if len(names) == 2 and starts is not None and (starts[codes == 1] < END_OF_NIGHT).all():
        return None
    return Division(records.title(role), names, codes, is_day=True)


def to_local_time(records: Records, starts: Ints) -> Ints:
    """The starts moved by the user's offset from UTC. The records' dates move with them."""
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
