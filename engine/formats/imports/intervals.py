"""When each row of a table applies: start and end, a range in one cell, or an hour."""

from collections.abc import Collection, Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Ints
from engine.formats.imports.night import LATEST_CLOSING, over_midnight
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell
from engine.formats.tables.values.times import (
    DAY,
    HOUR,
    ROUND_TIME_S,
    date_of,
    interval_in,
    interval_within,
    parse_time,
    time_style_of,
)
from engine.formats.tables.words import key, words
from engine.text import phrase, tr

_OPEN = -1  # An end that the table does not give.

_HOURS = words(
    "hour, hour of day, hr, hour beginning, hour starting, time per hour, 小时, 小時, 时, 時"
)
START = Role(
    "start",
    phrase("Start or hour"),
    (
        *words(
            "start, start time, from time, time from, begin, period start, interval start, "
            "开始时间, 开始, 起始时间, 开始时刻, 開始時間, 開始時刻, 開始, 시작"
        ),
        *_HOURS,
        *words(
            "time, period, interval, quarter hour, half hour, time interval, transit timestamp, "
            "time period, time band, time slot, time of day, timestamp, "
            "date time, 时段, 时间段, 时间, 時段, 時間, 時間帯, 시간대, 시간, from, 从"
        ),
    ),
    "time",
)
END = Role(
    "end",
    phrase("End"),
    words(
        "end, end time, to time, time to, until, finish, period end, interval end, 结束时间, 结束, "
        "终止时间, 截止时间, 结束时刻, 結束時間, 終了時刻, 終了, 종료, to, 到, 至"
    ),
    "time",
)


def read_intervals(records: Records) -> tuple[Ints, Ints]:
    """Each record's start and end. One that runs over midnight ends after 24:00."""
    cells = [cell for r in ("start", "end") if records.has(r) for cell in records.columns[r].values]
    style = time_style_of([cell for cell in cells if not interval_in(cell)], records.reading)

    def interval(cell: Cell) -> tuple[int, int]:
        return interval_in(cell) or _titled(cell) or (parse_time(cell, style), _OPEN)

    spans = np.array(records.distinct("start", interval, (0, DAY)), np.int64).reshape(-1, 2)
    starts, ends = spans[records.columns["start"].codes].T
    if records.has("end"):
        times = records.distinct("end", lambda cell: parse_time(cell, style), DAY)
        ends = np.array(times, np.int64)[records.columns["end"].codes]
        ends = _last_minute_included(starts, ends)
    elif (ends == _OPEN).any():
        hourly = key(records.title("start")) in _HOURS
        length = _usual_length(set(spans[:, 0].tolist()), records.reading, hourly=hourly)
        ends = np.where(ends == _OPEN, starts + length, ends)
    return starts, over_midnight(starts, ends)


def _titled(cell: Cell) -> tuple[int, int] | None:
    """The interval in a cell such as "AM peak (07:00-10:00)", but not a time and its zone."""
    return None if date_of(cell) else interval_within(cell)


def _usual_length(starts: Collection[int], reading: Reading, *, hourly: bool = False) -> int:
    """How long the intervals are, where only their starts are given."""
    length = min((b - a for a, b in pairwise(sorted(starts))), default=HOUR)
    if hourly or len(starts) < 4:
        length = min(length, HOUR)
    reading.note(
        tr(
            "The table gives only start times, so each is read as an interval of {minutes:g} "
            "minutes.",
            minutes=length / 60,
        )
    )
    return length


def closed_periods(
    periods: Sequence[tuple[int, int | None]], reading: Reading
) -> tuple[Ints, Ints]:
    """The starts and ends of periods, some of which give only their start."""
    open_ended = {start for start, end in periods if end is None}
    length = _usual_length(open_ended, reading) if open_ended else 0
    starts, ends = np.array([(a, a + length if b is None else b) for a, b in periods]).T
    ends = over_midnight(starts, ends)
    # Where they run from 04:00 round to 03:00, the table says when its day ends.
    wrapped = (np.arange(len(starts)) > starts.argmax()) & (starts < min(starts[0], LATEST_CLOSING))
    late = DAY * (wrapped & (starts.max() < DAY) & (not reading.scenario.periods))
    return starts + late, ends + late


def _last_minute_included(starts: Ints, ends: Ints) -> Ints:
    """The ends, such that 07:00 to 07:59, followed by 08:00, leaves no minute out."""
    for unit in (1, 60):
        if not ((ends + unit) % ROUND_TIME_S).any() and np.isin(ends + unit, starts).any():
            return ends + unit
    return ends
