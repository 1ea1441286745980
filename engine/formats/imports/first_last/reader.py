"""Read the first and last trains, in either layout."""

from collections.abc import Iterator

from engine.errors import InputError
from engine.formats.imports.first_last.columns import (
    BY_DIRECTION,
    ROLES,
    DirectionColumns,
    directions_in,
    shared_columns,
)
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.night import END_OF_NIGHT
from engine.formats.imports.parts.days import keep_one_day
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, column_name
from engine.formats.tables.values.times import DAY, parse_time, time_style_of
from engine.formats.tables.words import key, words
from engine.model.clock import format_clock
from engine.model.completeness import first_last_problems
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.text import tr

_NO_TRAIN = words("none, terminus, terminal, 无, 终点, 终点站, 终到站")


def read_first_last(sheet: Sheet, reading: Reading) -> tuple[FirstLast, ...]:
    """The table's rows, of which there may be none."""
    header, names = find_header(sheet, ROLES, reading.choices), StationNames(reading)
    if directions := directions_in(sheet, header):
        rows = _by_direction(sheet, directions, names, reading)
        reading.find(layout=BY_DIRECTION, header_row=header.row, columns=shared_columns(header))
    else:
        records = Records(sheet, header, ROLES, reading)
        records.require("station", "towards", "last" if records.has("last") else "first")
        rows = list(_rows(records, names))
    reading.raise_problems()
    try:
        return Scenario(first_last=tuple(rows)).first_last
    except InputError as error:
        raise InputError(sheet.problem(error.problems[0].message)) from None


def _by_direction(
    sheet: Sheet, directions: list[DirectionColumns], names: StationNames, reading: Reading
) -> list[FirstLast]:
    rows: list[FirstLast] = []
    seen = set()
    for direction in directions:
        try:
            towards = names.towards(direction.title)
        except InputError as error:
            reading.refuse(sheet.problem(str(error), *direction.at))
            continue
        if towards in seen:
            message = tr(
                "Trains towards {station} have several pairs of columns. Keep those of one day.",
                station=towards,
            )
            reading.refuse(sheet.problem(message, *direction.at))
        elif towards != LEFT_OUT:
            seen.add(towards)
            records = Records(sheet, direction.header, ROLES, reading, names_suffice=True)
            columns = (direction.header.columns.get(role) for role in ("first", "last"))
            letters = listed(column_name(column) for column in columns if column is not None)
            reading.note(
                tr(
                    "The trains towards {station} are read from columns {columns}.",
                    station=towards,
                    columns=letters,
                )
            )
            rows += _rows(records, names, towards)
    return rows


def _rows(records: Records, names: StationNames, towards: str = "") -> Iterator[FirstLast]:
    """The rows that have a train. With `towards`, the records list every station regardless."""
    if not len(records):
        return
    reading, timed = records.reading, [role for role in ("first", "last") if records.has(role)]
    records.fill_down("day", "station", "towards")
    keys = [records.columns[role].codes for role in ("station", "towards") if records.has(role)]
    keep_one_day(records, timed[0], keys)
    style = time_style_of(
        (cell for role in timed for cell in records.columns[role].values), reading
    )

    def time(cell: Cell) -> int | None:
        return None if is_nothing(cell) or key(cell) in _NO_TRAIN else parse_time(cell, style)

    stations = records.each("station", names.station, LEFT_OUT, once=True)
    ends = records.each("towards", names.towards, towards, once=True)
    firsts, lasts = (records.each(role, time, None) for role in ("first", "last"))
    for record, cells in enumerate(zip(stations, ends, firsts, lasts, strict=True)):
        station, end, first, last = cells
        untimed = first is None and last is None
        if LEFT_OUT in (station, end) or (untimed and (towards or station == end)):
            continue
        if station == towards:
            reading.note(
                tr(
                    "The times from {station} towards {station} are left out, as trains end there.",
                    station=station,
                )
            )
            continue
        row = FirstLast(station, end, first, _late(last, first, reading))
        _check(row, record, records)
        yield row


def _late(last: int | None, first: int | None, reading: Reading) -> int | None:
    """The last train's time, with 00:15 as 24:15 unless the day has begun by then."""
    scenario = reading.scenario
    if last is None or last >= END_OF_NIGHT:
        return last
    begun = [] if first is None else [first]
    begun += [scenario.opens] if scenario.periods else []
    if last >= min(begun, default=END_OF_NIGHT):
        return last
    reading.note(tr("Last trains before 04:00 are read as after midnight: 00:15 becomes 24:15."))
    return last + DAY


def _check(row: FirstLast, record: int, records: Records) -> None:
    for problem in first_last_problems([row], (row.station, row.towards)):
        records.refuse(problem.message, record, problem.column)
    if row.first is not None and row.last is not None and row.last < row.first:
        # A scenario may hold such a row while it is being typed, so it must read back.
        records.reading.note(
            tr(
                "At {station} the last train ({last}) is earlier than the first ({first}).",
                station=row.station,
                last=format_clock(row.last),
                first=format_clock(row.first),
            )
        )
