"""When and where each record was made. No message quotes a cell that could be a card's number."""

import datetime
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.formats.imports.checks.hidden import doubt_utc
from engine.formats.imports.checks.station_names import check_station_names
from engine.formats.imports.demand.titles import is_month
from engine.formats.imports.night import END_OF_NIGHT
from engine.formats.imports.parts.divisions import Division
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.column import Column
from engine.formats.tables.columns.headers import Header, Role
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import MOST_PROBLEMS, NO_HEADER, Reading
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.dates import calendar_dates
from engine.formats.tables.values.times import DAY, NO_TIME, date_of
from engine.formats.tables.values.timestamps import read_timestamps
from engine.formats.tables.words import is_total, key, words
from engine.text import tr

USUAL_INTERVAL_S = 900

_UNKNOWN = words("unknown, unstarted, unfinished, incomplete, null, nan, none, na, 未知, 不明")
_SERVICE_DATE = re.compile("service|business|operating|运营|營運|営業")
_FEWEST_AT_A_STATION = 20  # Records. A long number that comes more often is a station's code.
_SHORTEST_CARD = 5  # A shorter number may well be a station's code too.


class GateTimes(NamedTuple):
    """When each record was made, and the days into which that divides them.

    `time` counts from the midnight that starts the service `day`, which is 0 if not known.
    """

    is_complete: Flags
    time: Ints
    day: Ints
    divisions: list[Division]


def open_records(sheet: Sheet, header: Header, roles: Sequence[Role], reading: Reading) -> Records:
    """The records, without empty rows, totals and repeats of the header."""
    if header.has("card"):
        reading.private_columns += (header.columns["card"],)
    records = Records(sheet, header, roles, reading, filtered=False)
    places = [role for role in ("origin", "station") if records.has(role)]
    if places and records.has("time"):
        title = records.title(places[0]) if header.row != NO_HEADER else None
        column = records.columns[places[0]]
        no_record = column.holds(lambda cell: text_of(cell) == title or is_total(cell))
        for k in np.flatnonzero(column.holds(is_blank)).tolist():
            no_record[k] = len({*map(text_of, sheet.rows[records.rows[k]])} - {""}) < 2
        records.keep(~no_record)
    return records


def read_events(records: Records, places: Sequence[str]) -> GateTimes:
    """The records' times. One is complete if it has a time and a station in all `places`."""
    reading, column = records.reading, records.columns["time"]
    stamps = read_timestamps(column, reading)
    timeless = np.flatnonzero(stamps.seconds == NO_TIME)
    lost = np.any([records.columns[role].holds(is_unknown) for role in places], axis=0)
    unreadable = timeless[~column.take(timeless).holds(is_unknown) & ~lost[timeless]]
    for record in unreadable[:MOST_PROBLEMS]:
        records.refuse(tr("This is not a time such as 2030-01-31 07:30:00."), record, "time")
    _refuse_cards(records, places)
    reading.raise_problems()
    for role in places:
        names = [text_of(cell) for cell in records.columns[role].values if not is_unknown(cell)]
        check_station_names(records.sheet, names, reading)
    if stamps.is_unix_time and reading.choices.utc_offset_s is None:
        first = int(records.rows[0]), records.header.columns["time"]
        doubt_utc(records.sheet.reference(first), reading)
    is_complete = ~lost & (stamps.seconds != NO_TIME)
    time = stamps.seconds + (reading.choices.utc_offset_s or 0)
    if any(stamps.dates):
        return _on_service_days(
            records, is_complete, time, stamps.dates, stamps.date, by_calendar=True
        )
    return _by_other_columns(records, is_complete, time)


def is_unknown(cell: Cell) -> bool:
    return is_nothing(cell) or key(cell) in _UNKNOWN


def interval_of(reading: Reading) -> int:
    interval = reading.choices.interval_s or USUAL_INTERVAL_S
    reading.find(interval_s=interval)
    return interval


def _refuse_cards(records: Records, places: Sequence[str]) -> None:
    """Refuse rows that have slipped sideways, before a message quotes a card as a station."""
    named = [role for role in (*places, "day") if records.has(role)]
    known = records.reading.scenario.index
    for role in named if records.has("card") else ():
        column = records.columns[role]
        uses = np.bincount(column.codes, minlength=len(column.values))
        texts = {c for c in column.values if len(text_of(c)) >= _SHORTEST_CARD and c not in known}
        suspects = {c for c in texts if any(map(str.isdigit, text_of(c)))}
        cards = suspects.intersection(records.columns["card"].values) if suspects else set()
        cards |= {
            cell
            for cell, count in zip(column.values, uses.tolist(), strict=True)
            if cell in suspects and role != "day" and count < _FEWEST_AT_A_STATION
            if re.search(r"\d{8}|[0-9A-Fa-f]{12}", text_of(cell))
        }
        codes = [code for code, cell in enumerate(column.values) if cell in cards]
        for record in np.flatnonzero(np.isin(column.codes, codes))[:MOST_PROBLEMS].tolist():
            records.refuse(
                tr("This looks like a card's number, in the wrong column."), record, role
            )


def _by_other_columns(records: Records, is_complete: Flags, time: Ints) -> GateTimes:
    """The events where the times carry no date."""

    def divided(title: str, column: Column) -> Division:
        names, codes = column.grouped(lambda cell: date_of(cell) or text_of(cell))
        return Division(title, [name or tr("(empty)") for name in names], codes, is_day=True)

    divisions = []
    if records.has("day"):
        days = divided(records.title("day"), records.columns["day"])
        if calendar_dates(days.names):
            by_calendar = not _SERVICE_DATE.search(key(days.title))
            return _on_service_days(
                records, is_complete, time, days.names, days.codes, by_calendar=by_calendar
            )
        divisions.append(days)
    months = {k: title for k, title in records.unused().items() if is_month(title)}
    divisions += [divided(title, records.column_at(k)) for k, title in months.items()]
    if records.reading.choices.utc_offset_s:
        time = time % DAY
    return GateTimes(is_complete, time, np.zeros_like(time), divisions)


def _on_service_days(
    records: Records,
    is_complete: Flags,
    time: Ints,
    texts: list[str],
    codes: Ints,
    *,
    by_calendar: bool,
) -> GateTimes:
    """The events where record k has the date `texts[codes[k]]`.

    The hours before 04:00 end the day before if the dates go `by_calendar`, and else their own.
    """
    reading, scenario = records.reading, records.reading.scenario
    dates = calendar_dates(texts, reading)
    date = np.array([dates[text].toordinal() if text in dates else 0 for text in texts])[codes]
    for record in np.flatnonzero(is_complete & (date == 0))[:MOST_PROBLEMS].tolist():
        role = "time" if texts[0] == "" or not records.has("day") else "day"
        records.refuse(tr("The other rows have a date, but this one has none."), record, role)
    reading.raise_problems()
    night = min(END_OF_NIGHT, scenario.opens) if scenario.periods else END_OF_NIGHT
    later, time = np.divmod(time - night, DAY)
    day = (date + later * by_calendar).astype(np.int64)
    time = time + night
    served = np.unique(day[is_complete & (time < DAY)])
    if len(served) <= 1:  # A calendar day: its small hours stand in for those that follow it.
        day = np.full_like(day, served[0] if served.size else day.max(initial=1))
        return GateTimes(is_complete, time, day, [])
    if (stray := is_complete & ~np.isin(day, served)).any():
        text = tr(
            "{count:,} records from before 04:00 belong to the previous service day, which the "
            "table does not cover. They are left out.",
            count=stray.sum(),
        )
        reading.note(text)
    written = {date.toordinal(): text for text, date in dates.items()}
    names = [written.get(k) or str(datetime.date.fromordinal(k)) for k in served.tolist()]
    numbers = np.searchsorted(served, day).clip(max=len(served) - 1)
    days = Division(tr("Date"), names, numbers, is_day=True)
    return GateTimes(is_complete, np.where(stray, NO_TIME, time), day, [days])
