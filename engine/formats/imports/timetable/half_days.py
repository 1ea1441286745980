"""Timetables on the twelve-hour clock whose times do not each say AM or PM."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.formats.imports.timetable.canvas import Canvas
from engine.formats.imports.timetable.runs import Call, Run
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import cell_name, text_of
from engine.formats.tables.times import DAY, HOUR
from engine.model.clock import format_clock
from engine.text import tr

HALF_DAY = DAY // 2


def is_twelve_hour(canvas: Canvas) -> bool:
    """Whether every time could be read off a clock's face, and none says which half it is in."""
    times = canvas.times[canvas.timed]
    if times.min() < HOUR or times.max() >= HALF_DAY + HOUR:
        return False
    cells = (canvas.values[code] for code in np.unique(canvas.codes[canvas.timed]))
    return not any(char.isalpha() for cell in cells for char in text_of(cell))


def past_one_o_clock(calls: Sequence[Call]) -> list[Call]:
    """With each time in the half of the day that is nearest to the time before: 12:58, 13:01."""
    times = [time for call in calls for time in (call.arrival, call.departure)]
    for k in range(1, len(times)):
        if not HOUR <= times[k] < HALF_DAY + HOUR:
            continue
        nearest = (
            times[k - 1] + (times[k] - times[k - 1] + HALF_DAY // 2) % HALF_DAY - HALF_DAY // 2
        )
        times[k] = nearest if abs(nearest - times[k - 1]) <= HOUR else times[k]
    pairs = zip(calls, times[::2], times[1::2], strict=True)
    return [replace(call, arrival=a, departure=d) for call, a, d in pairs]


def start_in(run: Run, half: int) -> None:
    """The heading is that of the train's first time."""
    first = run.calls[0].departure
    if first < HALF_DAY + HOUR:
        run.shift(first % HALF_DAY + half - first)


def through_the_day(runs: Sequence[Run], reading: Reading) -> None:
    """Print marks the afternoon in bold type, which is lost; the trains' order still shows it."""
    lift = 0
    starts = [run.calls[0].departure for run in runs]
    for run, (before, start) in zip(runs[1:], pairwise(starts), strict=True):
        if before - start > HALF_DAY / 2:
            lift += HALF_DAY
        elif (
            lift and start >= HALF_DAY and before < 2 * HOUR
        ):  # A 12:58 that is listed after a 1:02.
            lift -= HALF_DAY
        if lift > DAY:
            return
        if lift:
            text = tr(
                "The times seem to be on the twelve-hour clock, so {written} in cell {cell} is "
                "read as {time}.",
                written=format_clock(start),
                cell=cell_name(*run.calls[0].at),
                time=format_clock(start + lift),
            )
            reading.doubt("clock", text)
            run.shift(lift)
