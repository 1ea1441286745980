"""Fill in the trains for which a timetable says “then every 10 minutes”."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, count, pairwise, takewhile

from engine.errors import InputError
from engine.formats.imports.timetable.grid.repeats import Repeat
from engine.formats.imports.timetable.trains import Call, Run, step
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import cell_name
from engine.formats.tables.values.times import DAY, HOUR
from engine.model.clock import format_clock, format_duration
from engine.text import tr

_SHORTEST_HEADWAY_S = 60


def filled_in(
    repeat: Repeat, before: Sequence[Run], after: Sequence[Run], hourly: list[Run], reading: Reading
) -> list[Run]:
    """The trains between those printed `before` and `after` the phrase.

    `hourly` are those of its columns of minutes, as they would run in the day's first hour.
    """
    steps = [_lead(a, b) for side in (before, after) for a, b in pairwise(side)]
    if steps and all(-DAY // 2 < seconds < 0 for seconds in steps):  # The latest train comes first.
        before, after = after[::-1], before[::-1]
    if not before:
        raise InputError(tr("“{text}” has no train before it to repeat.", text=repeat.text))
    if repeat.headway_s < _SHORTEST_HEADWAY_S:
        message = tr(
            "“{text}” does not say how often trains run. Write it as “then every 10 minutes”.",
            text=repeat.text,
        )
        raise InputError(message)
    last = before[-1]
    span, headway = _span(repeat, last, after), repeat.headway_s
    is_even = bool(hourly) or repeat.hourly or not after
    cycle = hourly or _cycle(repeat, before, after)
    is_even |= any(_comes_again(run, after, headway) for run in cycle)
    if not repeat.is_exact and after:
        headway = round(span / max(1, round(span / headway)))
    # Where the figures do not work out, no train is put in just ahead of the next printed one.
    room = span - (1 if is_even else headway // 2)
    made = []
    for run in cycle:
        lead = _lead(last, run)
        first = lead % headway or headway
        for offset in takewhile(room.__ge__, count(first, headway)):
            copy = replace(run, name="", duty="", unit="", day=last.day, remarks=last.remarks)
            copy.shift(offset - lead)
            made.append(copy)
    _tell(repeat, made, headway, is_even and repeat.is_exact, reading)
    return made


def in_the_first_hour(calls: Sequence[Call]) -> list[Call]:
    """Minutes past the hour, read the way that is the shorter journey: 55, 58, 02 ends 01:02."""

    def timed(calls: Sequence[Call]) -> list[Call]:
        written = [time for call in calls for time in (call.arrival, call.departure)]
        times = list(accumulate(((b - a) % HOUR for a, b in pairwise(written)), initial=written[0]))
        pairs = zip(calls, times[::2], times[1::2], strict=True)
        return [replace(call, arrival=a, departure=d) for call, a, d in pairs]

    upwards = [replace(c, arrival=c.departure, departure=c.arrival) for c in reversed(calls)]
    return min(timed(calls), timed(upwards), key=lambda way: way[-1].arrival - way[0].departure)


def _start(run: Run) -> int:
    return run.calls[0].departure


def _lead(one: Run, other: Run) -> int:
    """How long after the one the other leaves, at the first station that they share."""
    times = {call.station: call.departure for call in one.calls}
    shared = (call.departure - times[call.station] for call in other.calls if call.station in times)
    return next(shared, _start(other) - _start(one))


def _span(repeat: Repeat, last: Run, after: Sequence[Run]) -> int:
    """The seconds from the last printed train to the next, or to just past the phrase's own end."""
    to_next = _lead(last, after[0]) % DAY if after else None
    to_end = None if repeat.until is None else (repeat.until - _start(last)) % DAY + 1
    if to_next is None and to_end is None:
        message = tr(
            "“{text}” does not say until when. Put the last train after it, or add “until 22:00”.",
            text=repeat.text,
        )
        raise InputError(message)
    if to_next is not None and to_next > DAY - 2 * HOUR:
        raise InputError(tr("The train after “{text}” is not the later one.", text=repeat.text))
    return min(seconds for seconds in (to_next, to_end) if seconds is not None)


def _cycle(repeat: Repeat, before: Sequence[Run], after: Sequence[Run]) -> list[Run]:
    """The last train, and those just ahead of it that belong to the pattern, as on a branch."""
    last, headway = before[-1], repeat.headway_s
    recent = takewhile(lambda run: 0 <= step(0, _lead(run, last)) < headway, reversed(before))
    return [
        run for run in recent if run is last or repeat.hourly or _comes_again(run, after, headway)
    ]


def _comes_again(run: Run, after: Sequence[Run], headway: int) -> bool:
    stations = [call.station for call in run.calls]
    alike = (other for other in after if [call.station for call in other.calls] == stations)
    soon = (other for other in alike if step(0, _lead(after[0], other)) < headway)
    return any(_lead(run, other) % DAY % headway == 0 for other in soon)


def _tell(repeat: Repeat, made: list[Run], headway: int, is_sure: bool, reading: Reading) -> None:
    cell, starts = cell_name(*repeat.at), sorted(map(_start, made))
    if made:
        text = tr(
            "For “{text}” in cell {cell}, {count} trips are filled in, from {first} to {last}.",
            text=repeat.text,
            cell=cell,
            count=len(made),
            first=format_clock(starts[0]),
            last=format_clock(starts[-1]),
        )
        reading.note(text)
    if not is_sure or not made:
        text = tr(
            "“{text}” in cell {cell} does not give the trains' exact times. They are put "
            "{headway} apart.",
            text=repeat.text,
            cell=cell,
            headway=format_duration(headway),
        )
        reading.doubt("filled", text)
