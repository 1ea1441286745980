"""The service day of each stop, where the times carry their dates."""

import datetime

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.parts.days import SMALL_HOURS
from engine.formats.imports.parts.divisions import EVERY_PART, Division
from engine.formats.tables.columns.records import Records
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import DAY, clock_time, date_of


def service_dates(records: Records) -> Division | None:
    """By local time, with the small hours on the day before. None for a single day."""
    moments = np.zeros(len(records), np.int64)
    for role in filter(records.has, ("arrival", "departure")):
        own = _moments(records, role)
        moments = np.where(own > 0, own, moments)
    dated = moments > 0
    local = moments[dated] + (records.reading.choices.utc_offset_s or 0)
    if len(np.unique(local // DAY)) < 2:
        return None
    days, numbers = np.unique((local - SMALL_HOURS) // DAY, return_inverse=True)
    codes = np.full(len(records), EVERY_PART)
    codes[dated] = numbers
    names = [str(datetime.date.fromordinal(day)) for day in days.tolist()]
    return Division("", names, codes, is_day=True)


def _moments(records: Records, role: str) -> Ints:
    """Seconds since the calendar's start, or 0 for a cell with no date."""
    column = records.columns[role]
    texts = list(map(date_of, column.values))
    dates = calendar_dates(set(texts), records.reading)
    moments = [
        dates[text].toordinal() * DAY + (clock_time(cell) or 0) if text in dates else 0
        for cell, text in zip(column.values, texts, strict=True)
    ]
    return np.array(moments, np.int64)[column.codes]
