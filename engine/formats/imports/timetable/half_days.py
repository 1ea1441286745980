"""Timetables on the twelve-hour clock whose times do not each say AM or PM."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.trains import Call, Run
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, cell_name, text_of
from engine.formats.tables.values.times import DAY, HOUR, clock_parts
from engine.formats.tables.words import plain
from engine.model.clock import format_clock
from engine.text import tr

HALF_DAY = DAY // 2


def is_twelve_hour(canvas: Canvas) -> bool:
    """Whether some times do not say AM or PM, and all those could be read off a clock's face."""
    bare = ~np.array([_says_half(cell) for cell in canvas.values])[canvas.codes]
    times = canvas.times[canvas.timed & bare]
    return bool(len(times) and _is_on_the_face(times.min()) and _is_on_the_face(times.max()))


def past_one_o_clock(calls: Sequence[Call]) -> list[Call]:
    """With each time in the half of the day that is nearest to the time before: 12:58, 13:01."""
    times = [time for call in calls for time in (call.arrival, call.departure)]
    for k in range(1, len(times)):
        seconds = (times[k] - times[k - 1] + HALF_DAY // 2) % HALF_DAY - HALF_DAY // 2
        if _is_on_the_face(times[k]) and abs(seconds) <= HOUR:
            times[k] = times[k - 1] + seconds
    pairs = zip(calls, times[::2], times[1::2], strict=True)
    return [replace(call, arrival=a, departure=d) for call, a, d in pairs]


def start_in(run: Run, half: int) -> None:
    """A heading, AM or PM, is that of the train's first time."""
    first = run.calls[0].departure
    if first < HALF_DAY + HOUR:
        run.shift(first % HALF_DAY + half - first)


def through_the_day(runs: Iterable[Run], reading: Reading) -> None:
    """Print marks the afternoon in bold type, which is lost; the trains' order still shows it."""
    before = 0
    for run in runs:
        start, at = run.calls[0].departure, run.calls[0].at
        lift = 0
        # Morning trains may be in any order, but once the afternoon has come, the order is time's.
        leeway = HALF_DAY // 2 if _is_on_the_face(before) else HOUR
        while before - (start + lift) >= leeway and not _says_half(run.sheet.cell(*at)):
            lift += HALF_DAY
        if lift > DAY:
            return
        if lift:
            text = tr(
                "The times seem to be on the twelve-hour clock, so {written} in cell {cell} is "
                "read as {time}.",
                written=format_clock(start),
                cell=cell_name(*at),
                time=format_clock(start + lift),
            )
            reading.doubt("clock", text)
            run.shift(lift)
        before = start + lift


def doubt_afternoon(runs: Sequence[Run], starts: Sequence[int], reading: Reading) -> None:
    """Trains at one in the morning, on a line with none after midday, may be the afternoon's."""
    written = [run.calls[0].departure for run in runs]
    lifted = [run for run, own, start in zip(runs, written, starts, strict=True) if start > own]
    if lifted and all(map(_is_on_the_face, written)):
        call = lifted[0].calls[0]
        text = tr(
            "{time} in cell {cell} is read as after midnight, not as in the afternoon.",
            time=format_clock(call.departure),
            cell=cell_name(*call.at),
        )
        reading.doubt("clock", text)


def _is_on_the_face(time: int) -> bool:
    return bool(HOUR <= time < HALF_DAY + HOUR)


def _says_half(cell: Cell) -> bool:
    parts = clock_parts(plain(text_of(cell))) if isinstance(cell, str) else None
    return bool(parts and (parts["before"] or parts["after"]))
