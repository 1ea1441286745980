"""Timetables on the twelve-hour clock whose times do not each say AM or PM."""

from collections.abc import Iterable, Sequence

import numpy as np

from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.trains import Call, Train, retimed, times_of
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, text_of
from engine.formats.tables.values.times import DAY, HOUR, clock_parts
from engine.formats.tables.words import plain
from engine.model.clock import format_clock
from engine.text import tr

HALF_DAY = DAY // 2


def is_twelve_hour(grid: Grid) -> bool:
    """Whether some times do not say AM or PM, and all those could be read off a clock's face."""
    bare = ~np.array([_says_half(cell) for cell in grid.values])[grid.codes]
    times = grid.times[grid.timed & bare]
    return bool(len(times) and _fits_twelve_hours(times.min()) and _fits_twelve_hours(times.max()))


def past_one_o_clock(calls: Sequence[Call]) -> list[Call]:
    """The calls with each time in the half-day nearest to the time before: 12:58, 13:01."""
    times = times_of(calls)
    for k in range(1, len(times)):
        seconds = (times[k] - times[k - 1] + HALF_DAY // 2) % HALF_DAY - HALF_DAY // 2
        if _fits_twelve_hours(times[k]) and abs(seconds) <= HOUR:
            times[k] = times[k - 1] + seconds
    return retimed(calls, times)


def start_in_half_day(train: Train, half: int) -> None:
    """Move the train so that its first time is in the half-day that its heading gives."""
    first = train.start
    if first < HALF_DAY + HOUR:
        train.shift(first % HALF_DAY + half - first)


def move_afternoon_trains(trains: Iterable[Train], reading: Reading) -> None:
    """Move the trains that their order shows to be in the afternoon, as bold type is lost."""
    before = 0
    for train in trains:
        start, at = train.start, train.calls[0].at
        shift = 0
        # Morning trains may be in any order, but once the afternoon has come, the order is time's.
        leeway = HALF_DAY // 2 if _fits_twelve_hours(before) else HOUR
        while before - (start + shift) >= leeway and not _says_half(train.sheet.cell(*at)):
            shift += HALF_DAY
        if shift > DAY:
            return
        if shift:
            text = tr(
                "The times seem to be on the twelve-hour clock, so {written} in cell {cell} is "
                "read as {time}.",
                written=format_clock(start),
                cell=train.sheet.reference(at),
                time=format_clock(start + shift),
            )
            reading.doubt("clock", text)
            train.shift(shift)
        before = start + shift


def doubt_afternoon(trains: Sequence[Train], shifted: Sequence[Train], reading: Reading) -> None:
    """Doubt trains at one in the morning if none runs after midday: it may be 13:00."""
    if shifted and all(_fits_twelve_hours(train.start) for train in trains):
        call = shifted[0].calls[0]
        text = tr(
            "{time} in cell {cell} is read as after midnight, not as in the afternoon.",
            time=format_clock(call.departure),
            cell=shifted[0].sheet.reference(call.at),
        )
        reading.doubt("clock", text)


def _fits_twelve_hours(time: int) -> bool:
    return bool(HOUR <= time < HALF_DAY + HOUR)


def _says_half(cell: Cell) -> bool:
    parts = clock_parts(plain(text_of(cell))) if isinstance(cell, str) else None
    return bool(parts and (parts["before"] or parts["after"]))
