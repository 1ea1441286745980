"""The table of first and last trains."""

import numpy as np

from engine.errors import InputError
from engine.formats.imports.days import DAY_ROLE, SMALL_HOURS, keep_one_day
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.stations import STATION_WORDS
from engine.formats.imports.values import is_nothing
from engine.formats.tables.headers import Role, find_header
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Cell, Sheet
from engine.formats.tables.times import DAY, parse_time, style_of
from engine.formats.tables.words import words
from engine.model.clock import format_clock
from engine.model.completeness import first_last_problems
from engine.model.fields import fields_of
from engine.model.line import FirstLast
from engine.model.scenario import Scenario
from engine.text import tr

_FIELDS = fields_of(FirstLast)

ROLES = (
    Role(
        "station",
        _FIELDS["station"].label,
        (*STATION_WORDS, *words("from, origin, at, 始发站, 起点站, 起点, 出发站, 上车站")),
        "name",
    ),
    Role(
        "towards",
        _FIELDS["towards"].label,
        words(
            "towards, toward, to, destination, bound for, terminus, terminal, direction, 开往, "
            "开往方向, 往, 终点站, 终到站, 终点, 目的地, 方向, 运行方向, 行车方向, 開往, 行先, 方面"
        ),
        "name",
    ),
    Role(
        "first",
        _FIELDS["first"].label,
        words(
            "first, first train, first departure, first service, first train time, earliest, "
            "首班车, 首班, 首车, 首班车时间, 首班车时刻, 首班时间, 首车时间, "
            "首班車, 頭班車, 始発, 첫차"
        ),
        "time",
    ),
    Role(
        "last",
        _FIELDS["last"].label,
        words(
            "last, last train, last departure, last service, last train time, latest, "
            "末班车, 末班, 末车, 末班车时间, 末班车时刻, 末班时间, 末车时间, "
            "末班車, 尾班車, 終電, 막차"
        ),
        "time",
    ),
    DAY_ROLE,
)


def read_first_last(sheet: Sheet, reading: Reading) -> tuple[FirstLast, ...]:
    """A header with no rows under it promises nothing."""
    records = Records(sheet, find_header(sheet, ROLES, reading.choices), ROLES, reading)
    timed = [role for role in ("first", "last") if records.has(role)] or ["first"]
    records.require("station", "towards", timed[0])
    if not len(records):
        reading.raise_problems()
        return ()
    records.fill_down("day", "station", "towards")
    if records.has("day"):
        keep_one_day(records, timed[0], np.full(len(records), SMALL_HOURS))
    style = style_of((cell for role in timed for cell in records.columns[role].values), reading)

    def time(cell: Cell) -> int | None:
        return None if is_nothing(cell) else parse_time(cell, style)

    names = StationNames(reading)
    stations = records.each("station", names.station, LEFT_OUT, once=True)
    ends = records.each("towards", names.towards, LEFT_OUT, once=True)
    firsts, lasts = (records.each(role, time, None) for role in ("first", "last"))
    rows: dict[int, FirstLast] = {}
    idle = []
    for record, (station, towards, first, last) in enumerate(
        zip(stations, ends, firsts, lasts, strict=True)
    ):
        if station == towards != LEFT_OUT and first is None and last is None:
            idle.append(int(records.rows[record]) + 1)  # A terminus, in a list of every station.
        elif LEFT_OUT not in (station, towards):
            rows[record] = FirstLast(station, towards, first, _late(last, first, reading))
            _check(rows[record], record, records)
    if idle:
        reading.note(tr("Rows with no train are left out: {rows}.", rows=listed(idle)))
    reading.raise_problems()
    try:
        return Scenario(first_last=tuple(rows.values())).first_last
    except InputError as error:
        raise InputError(*map(records.located, error.problems)) from None


def _late(last: int | None, first: int | None, reading: Reading) -> int | None:
    """A last train at 00:15 leaves at 24:15, unless the day has begun by then."""
    scenario = reading.scenario
    if last is None or last >= SMALL_HOURS:
        return last
    begun = [] if first is None else [first]
    begun += [scenario.opens] if scenario.periods else []
    if last >= min(begun, default=SMALL_HOURS):
        return last
    reading.note(tr("Last trains in the small hours are read as after midnight: 00:15 is 24:15."))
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
