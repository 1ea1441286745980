"""Railplan plans one service day, which runs past midnight. Files may hold several."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.tables.headers import Role
from engine.formats.tables.reading import Question, Reading, listed
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.formats.tables.times import DAY, HOUR, date_of
from engine.formats.tables.words import key, words
from engine.text import phrase, tr

DAY_ROLE = Role(
    "day",
    phrase("Date or day type"),
    words(
        "date, service date, business date, day, day type, day of week, service id, calendar, "
        "日期, 运营日, 运营日期, 日付, 曜日, 날짜, 일자, 기준일자, 요일, 요일구분, 주중주말"
    ),
    "name",
)

SMALL_HOURS = 4 * HOUR
_NIGHT_BREAK = 2 * HOUR


def chosen_day(days: Sequence[str], sheet: Sheet, reading: Reading) -> str:
    """The only day, or the one that the user has picked."""
    if len(days) == 1:
        return days[0]
    reading.days = tuple(days)
    for day in days:
        if reading.choices.day and key(day) == key(reading.choices.day):
            reading.find(day=day)
            reading.note(tr("Only {day} is read, of {count} days.", day=day, count=len(days)))
            return day
    message = tr("The table holds several days, and one is needed: {days}.", days=listed(days))
    raise Question("day", sheet.problem(message))


def keep_one_day(records: Records, timed: str, starts: Ints) -> Flags:
    """Keep the records of one day, going by a column of days or the dates in column `timed`."""
    role = "day" if records.has("day") else timed
    column = records.columns[role]

    def day_of(cell: Cell) -> str:
        return date_of(cell) or (text_of(cell) if role == "day" else "")

    names = [day_of(cell) for cell in column.values]
    days = list(dict.fromkeys(filter(None, names)))
    wanted = np.ones(len(records), bool)
    if len(days) > 1:
        row_days = np.array([days.index(name) if name else -1 for name in names])[column.codes]
        # The small hours of a second date are the end of the first one's service.
        if len(days) > 2 or (starts[row_days == 1] >= SMALL_HOURS).any():
            day = days.index(chosen_day(days, records.sheet, records.reading))
            wanted = np.isin(row_days, (day, -1))
    records.keep(wanted)
    return wanted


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
