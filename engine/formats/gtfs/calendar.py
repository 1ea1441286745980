"""Which services run on which dates, from calendar.txt and calendar_dates.txt."""

import datetime as dt
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.gtfs.archive import Archive
from engine.model.edition import WEEKDAYS
from engine.text import tr

# Some feeds run until the year 9999. Later dates can be asked for, but are not listed.
_DAYS_LISTED = 3660
_ADDED, _REMOVED = "1", "2"


class _Weekly(NamedTuple):
    service: str
    first: dt.date
    last: dt.date
    weekdays: frozenset[int]

    def includes(self, date: dt.date) -> bool:
        return self.first <= date <= self.last and date.weekday() in self.weekdays

    def listed_dates(self) -> Iterator[dt.date]:
        today = dt.date.today().toordinal()
        first, last = self.first.toordinal(), self.last.toordinal()
        middle = min(max(today, first), last)
        days = range(max(first, middle - _DAYS_LISTED), min(last, middle + _DAYS_LISTED) + 1)
        return filter(self.includes, map(dt.date.fromordinal, days))


class Calendar:
    """The dates of some of a feed's services."""

    def __init__(self, archive: Archive, services: Collection[str]) -> None:
        if "calendar.txt" not in archive and "calendar_dates.txt" not in archive:
            message = tr("The feed has neither calendar.txt nor calendar_dates.txt.")
            raise InputError(archive.problem(message))
        self._weekly = list(_weekly(archive, services))
        self._exceptions = dict(_exceptions(archive, services))

    def services_on(self, date: dt.date) -> set[str]:
        runs = {weekly.service: True for weekly in self._weekly if weekly.includes(date)}
        runs |= {
            service: added for (service, day), added in self._exceptions.items() if day == date
        }
        return {service for service, running in runs.items() if running}

    def dates(self) -> tuple[dt.date, ...]:
        """When any of the services runs, in order."""
        runs = {(w.service, date): True for w in self._weekly for date in w.listed_dates()}
        return tuple(sorted({date for (_, date), on in (runs | self._exceptions).items() if on}))


def _weekly(archive: Archive, services: Collection[str]) -> Iterator[_Weekly]:
    name = "calendar.txt"
    if name in archive:
        table = archive.table(
            name, ["service_id", "start_date", "end_date", *WEEKDAYS], only=services
        )
        for row, service, first, last, *flags in table.itertuples():
            if not set(flags) <= {"0", "1", ""}:
                raise InputError(archive.problem(tr("Each weekday must be 0 or 1."), name, row))
            weekdays = frozenset(day for day, flag in enumerate(flags) if flag == "1")
            start, end = (_date(archive, name, row, text) for text in (first, last))
            yield _Weekly(service, start, end, weekdays)


def _exceptions(
    archive: Archive, services: Collection[str]
) -> Iterator[tuple[tuple[str, dt.date], bool]]:
    name = "calendar_dates.txt"
    if name in archive:
        table = archive.table(name, ["service_id", "date", "exception_type"], only=services)
        for row, service, text, kind in table.itertuples():
            if kind not in (_ADDED, _REMOVED):
                raise InputError(archive.problem(tr("exception_type must be 1 or 2."), name, row))
            yield (service, _date(archive, name, row, text)), kind == _ADDED


def _date(archive: Archive, name: str, row: int, text: str) -> dt.date:
    if re.fullmatch(r"\d{4}-?\d\d-?\d\d", text):
        with suppress(ValueError):
            return dt.date.fromisoformat(text)
    message = tr("“{text}” is not a date such as 20260131.", text=text)
    raise InputError(archive.problem(message, name, row))
