"""Headways as they are typed: 210, 3:30, 3.5 min, and what a spreadsheet makes of a typed 3:30."""

import datetime
import re

from engine.errors import InputError
from engine.formats.clean_columns import SERVICE_FIELDS
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.records import Records
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.numbers import UNITS, parse_number
from engine.formats.tables.values.times import DAY, HOUR, MINUTE, bare_number, clock_time
from engine.formats.tables.words import plain
from engine.model.clock import format_duration
from engine.text import phrase, tr

_ROLE = "headway_s"

_TOO_FEW_SECONDS = 30  # No railway runs trains this close, so such a number means minutes.
_WITH_HOURS = re.compile(r"\d+:\d\d:\d\d(?: ?[ap]m)?")
_PER_HOUR = re.compile(r"tph|(/|per|每) ?(h|hr|hour|小时)\b")
_UNDER_A_MINUTE = re.compile(r"00?:\d\d")

_AS_MINUTES = phrase(
    "The headways have no unit, and are read as minutes: {text} in cell {cell} is {seconds} s."
)
_AS_DECIMAL = phrase(
    "The headway {text} in cell {cell} is read as decimal minutes: {duration}, or {seconds} s."
)
_AS_TYPED = phrase(
    "The spreadsheet stores the headway in cell {cell} as hours and minutes. It is read as "
    "minutes and seconds: {duration}, or {seconds} s."
)
_AS_HOURS = phrase("The headway {text} in cell {cell} is read as hours and minutes: {seconds} s.")


def read_headways(records: Records) -> list[int | None]:
    """Each row's headway in seconds, or None for an empty cell."""
    if _PER_HOUR.search(plain(title := records.title(_ROLE))):
        message = tr("“{title}” counts trains. Give the time between them instead.", title=title)
        raise InputError(records.header_problem(message, records.header.columns[_ROLE]))
    return records.each(_ROLE, _Headways(records).seconds, None)


class _Headways:
    """Reads each cell in the light of the column's unit and of its other cells."""

    def __init__(self, records: Records) -> None:
        self._records, self._column = records, records.columns[_ROLE]
        self._unit = records.header.units.get(_ROLE, "")
        numbers = [n for cell in self._column.values if (n := bare_number(cell)) and n >= 1]
        self._look_like_minutes = max(numbers, default=0) <= MINUTE
        times = filter(None, map(self._stored_time, self._column.values))
        self._has_true_times = any(time < HOUR for time in times)

    def seconds(self, cell: Cell) -> int | None:
        if is_nothing(cell):
            return None
        seconds, doubt = self._meaning(cell)
        headway: int = SERVICE_FIELDS[_ROLE].checked(round(seconds, 6))
        if doubt:
            record = self._column.codes.tolist().index(self._column.values.index(cell))
            place = self._records.problem("", record, _ROLE).cell
            values = {"text": text_of(cell), "cell": place, "duration": format_duration(headway)}
            self._records.reading.doubt("headway", tr(doubt, seconds=headway, **values))
        return headway

    def _meaning(self, cell: Cell) -> tuple[float, str]:
        """The seconds, with the wording of a doubt if the cell could mean something else."""
        text = plain(text_of(cell))
        if (time := self._stored_time(cell)) is not None:
            an_hour = time == HOUR and self._has_true_times
            typed = time >= HOUR and time % MINUTE == 0 and not an_hour
            return (time // MINUTE, _AS_TYPED) if typed else (time, "")
        seconds = parse_number(cell, self._records.decimal, "s", self._unit)
        if _UNDER_A_MINUTE.fullmatch(text) and seconds <= _TOO_FEW_SECONDS:
            return seconds * MINUTE, _AS_HOURS
        if bare_number(cell) is None:
            return seconds, ""
        if UNITS["s"].get(self._unit) == MINUTE:
            # 3.30 may have been meant as 3:30.
            return round(seconds), _AS_DECIMAL if round(seconds, 6) % 15 else ""
        if self._unit or not 0 < seconds <= MINUTE:
            return seconds, ""
        if self._look_like_minutes:
            return round(seconds * MINUTE), _AS_MINUTES
        if seconds <= _TOO_FEW_SECONDS:
            message = tr(
                "The other headways are in seconds. If {text} means minutes, write {text} min.",
                text=text,
            )
            raise InputError(message)
        return seconds, ""

    def _stored_time(self, cell: Cell) -> int | None:
        """A spreadsheet's time, also once it is saved as text or has lost its format."""
        if isinstance(cell, datetime.time | datetime.timedelta | datetime.date):
            return clock_time(cell)
        if isinstance(cell, str) and _WITH_HOURS.fullmatch(plain(cell)):
            return clock_time(cell)
        number = bare_number(cell) or 0
        in_minutes = UNITS["s"].get(self._unit) == MINUTE
        return round(number * DAY) if 0 < number < (0.5 if in_minutes else 1) else None
