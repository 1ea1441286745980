"""The service day of each stop, where the times carry their dates."""

import datetime

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.night import END_OF_NIGHT
from engine.formats.imports.parts.divisions import EVERY_PART, Division
from engine.formats.tables.columns.records import Records
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import DAY, clock_time, date_of


def service_dates(records: Records) -> Division | None:
    """The service days, which end at 04:00 local time; None if there is only one."""
    stamps = np.zeros(len(records), np.int64)
    for role in filter(records.has, ("arrival", "departure")):
        own = _timestamps(records, role)
        stamps = np.where(own > 0, own, stamps)
    dated = stamps > 0
    local = stamps[dated] + (records.reading.choices.utc_offset_s or 0)
    if len(np.unique(local // DAY)) < 2:
        return None
    days, numbers = np.unique((local - END_OF_NIGHT) // DAY, return_inverse=True)
    codes = np.full(len(records), EVERY_PART)
    codes[dated] = numbers
    names = [str(datetime.date.fromordinal(day)) for day in days.tolist()]
    return Division("", names, codes, is_day=True)


def _timestamps(records: Records, role: str) -> Ints:
    """Seconds since the calendar's start, or 0 for a cell with no date."""
    column = records.columns[role]
    texts = list(map(date_of, column.values))
    dates = calendar_dates(set(texts), records.reading)
    stamps = [
        dates[text].toordinal() * DAY + (clock_time(cell) or 0) if text in dates else 0
        for cell, text in zip(column.values, texts, strict=True)
    ]
    return np.array(stamps, np.int64)[column.codes]
