"""Fill in the trains for which a timetable says “then every 10 minutes”."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, count, pairwise, takewhile

from engine.errors import InputError
from engine.formats.imports.timetable.grid.repeats import RepeatPhrase
from engine.formats.imports.timetable.trains import Call, Train, retimed, times_of
from engine.formats.tables.reading import Reading
from engine.formats.tables.values.times import DAY, HOUR, clock_difference
from engine.model.clock import format_clock, format_duration
from engine.text import tr

_SHORTEST_HEADWAY_S = 60


def filled_in(
    repeat: RepeatPhrase,
    before: Sequence[Train],
    after: Sequence[Train],
    hourly: list[Train],
    reading: Reading,
) -> list[Train]:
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
    is_even |= any(_comes_again(train, after, headway) for train in cycle)
    if not repeat.is_exact and after:
        headway = round(span / max(1, round(span / headway)))
    # Where the figures do not work out, no train is put in just ahead of the next printed one.
    room = span - (1 if is_even else headway // 2)
    made = []
    for train in cycle:
        lead = _lead(last, train)
        first = lead % headway or headway
        for offset in takewhile(room.__ge__, count(first, headway)):
            copy = replace(train, name="", duty="", unit="", day=last.day, remarks=last.remarks)
            copy.shift(offset - lead)
            made.append(copy)
    cell = last.sheet.reference(repeat.at)
    _note_filled(repeat, cell, made, reading)
    if not (is_even and repeat.is_exact and made):
        _doubt_times(repeat, cell, headway, reading)
    return made


def in_the_first_hour(calls: Sequence[Call]) -> list[Call]:
    """Minutes past the hour, read the way that is the shorter journey: 55, 58, 02 ends 01:02."""

    def timed(calls: Sequence[Call]) -> list[Call]:
        written = times_of(calls)
        times = list(accumulate(((b - a) % HOUR for a, b in pairwise(written)), initial=written[0]))
        return retimed(calls, times)

    upwards = [replace(c, arrival=c.departure, departure=c.arrival) for c in reversed(calls)]
    return min(timed(calls), timed(upwards), key=lambda way: way[-1].arrival - way[0].departure)


def _lead(one: Train, other: Train) -> int:
    """How long after the one the other leaves, at the first station that they share."""
    times = {call.station: call.departure for call in one.calls}
    shared = (call.departure - times[call.station] for call in other.calls if call.station in times)
    return next(shared, other.start - one.start)


def _span(repeat: RepeatPhrase, last: Train, after: Sequence[Train]) -> int:
    """The seconds from the last printed train to the next, or to just past the phrase's own end."""
    to_next = _lead(last, after[0]) % DAY if after else None
    to_end = None if repeat.until is None else (repeat.until - last.start) % DAY + 1
    if to_next is None and to_end is None:
        message = tr(
            "“{text}” does not say until when. Put the last train after it, or add “until 22:00”.",
            text=repeat.text,
        )
        raise InputError(message)
    if to_next is not None and to_next > DAY - 2 * HOUR:
        raise InputError(tr("The train after “{text}” is not the later one.", text=repeat.text))
    return min(seconds for seconds in (to_next, to_end) if seconds is not None)


def _cycle(repeat: RepeatPhrase, before: Sequence[Train], after: Sequence[Train]) -> list[Train]:
    """The last train, and those just ahead of it that belong to the pattern, as on a branch."""
    last, headway = before[-1], repeat.headway_s
    recent = takewhile(
        lambda train: 0 <= clock_difference(0, _lead(train, last)) < headway, reversed(before)
    )
    return [
        train
        for train in recent
        if train is last or repeat.hourly or _comes_again(train, after, headway)
    ]


def _comes_again(train: Train, after: Sequence[Train], headway: int) -> bool:
    stations = train.stations
    alike = (other for other in after if other.stations == stations)
    soon = (other for other in alike if clock_difference(0, _lead(after[0], other)) < headway)
    return any(_lead(train, other) % DAY % headway == 0 for other in soon)


def _note_filled(repeat: RepeatPhrase, cell: str, made: list[Train], reading: Reading) -> None:
    starts = sorted(train.start for train in made)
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


def _doubt_times(repeat: RepeatPhrase, cell: str, headway: int, reading: Reading) -> None:
    text = tr(
        "“{text}” in cell {cell} does not give the trains' exact times. They are put "
        "{headway} apart.",
        text=repeat.text,
        cell=cell,
        headway=format_duration(headway),
    )
    reading.doubt("filled", text)
