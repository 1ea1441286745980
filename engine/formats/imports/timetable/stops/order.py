"""The order of a trip's stops, where a table's rows may be sorted by anything."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from engine.formats.imports.timetable.trains import Call, Run, runs_backwards, step
from engine.formats.inference.shape.courses import course_of
from engine.formats.tables.reading import Reading, listed
from engine.text import tr

Pattern = tuple[str, ...]


def put_in_travel_order(runs: Collection[Run], reading: Reading, *, numbered: bool) -> None:
    """By time, unless the rows follow the line, so that a time must be mistyped.

    Stops that are `numbered` are in order already.
    """
    sound = {_pattern(run.calls) for run in runs if not _backward_steps(run.calls)}
    moved = []
    for run in runs:
        calls = run.calls
        if runs_backwards(calls) and (len(calls) > 2 or not numbered):
            calls = calls[::-1]
        if backward := _backward_steps(calls):
            is_slip = backward <= max(1, len(calls) / 4)
            by_time = sorted(calls, key=lambda call: step(run.calls[0].departure, call.departure))
            if not is_slip or not (numbered or _follows_line(calls, by_time, sound, reading)):
                calls = by_time
        if _pattern(calls) != _pattern(run.calls):
            moved.append(run.name)
        run.calls = calls
    if moved:
        text = tr(
            "The stops of these trips are put in order of time: {names}.", names=listed(moved)
        )
        reading.note(text)


def _follows_line(
    calls: Sequence[Call], by_time: Sequence[Call], sound: Collection[Pattern], reading: Reading
) -> bool:
    """Going by the scenario, or else by the other trips."""
    as_listed, as_timed = _pattern(calls), _pattern(by_time)
    if reading.scenario.stations:
        return bool(course_of(reading.scenario, as_listed))
    if any(_lies_within(as_listed, pattern) for pattern in sound):
        return True
    # With nothing to go by, one slip in a long trip is likelier than one row out of place.
    return len(calls) > 4 and not any(_lies_within(as_timed, pattern) for pattern in sound)


def _lies_within(stations: Pattern, pattern: Pattern) -> bool:
    ways = iter(pattern), reversed(pattern)
    return any(all(station in way for station in stations) for way in ways)


def _pattern(calls: Sequence[Call]) -> Pattern:
    return tuple(call.station for call in calls)


def _backward_steps(calls: Sequence[Call]) -> int:
    return sum(step(a.departure, b.departure) < 0 for a, b in pairwise(calls))
