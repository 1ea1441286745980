"""The order of a trip's stops, where a table's rows may be sorted by anything."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from engine.formats.imports.timetable.trains import Call, Train, runs_backwards, stations_of
from engine.formats.inference.shape.courses import Pattern, course_of
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.values.times import clock_difference
from engine.text import tr


def put_in_travel_order(trains: Collection[Train], reading: Reading, *, numbered: bool) -> None:
    """Sort each train's stops by time, unless they follow the line and a time is mistyped.

    Stops that are `numbered` are in order already.
    """
    sound = {train.stations for train in trains if not _backward_steps(train.calls)}
    moved = []
    for train in trains:
        calls = train.calls
        if runs_backwards(calls) and (len(calls) > 2 or not numbered):
            calls = calls[::-1]
        if backward := _backward_steps(calls):
            is_slip = backward <= max(1, len(calls) / 4)
            by_time = sorted(calls, key=lambda call: clock_difference(train.start, call.departure))
            if not is_slip or not (numbered or _follows_line(calls, by_time, sound, reading)):
                calls = by_time
        if stations_of(calls) != train.stations:
            moved.append(train.name)
        train.calls = calls
    if moved:
        text = tr(
            "The stops of these trips are put in order of time: {names}.", names=listed(moved)
        )
        reading.note(text)


def _follows_line(
    calls: Sequence[Call], by_time: Sequence[Call], sound: Collection[Pattern], reading: Reading
) -> bool:
    """Whether the calls are in the line's order, by the scenario or else by the other trips."""
    as_listed, as_timed = stations_of(calls), stations_of(by_time)
    if reading.scenario.stations:
        return bool(course_of(reading.scenario, as_listed))
    if any(_lies_within(as_listed, pattern) for pattern in sound):
        return True
    # With nothing to go by, one slip in a long trip is likelier than one row out of place.
    return len(calls) > 4 and not any(_lies_within(as_timed, pattern) for pattern in sound)


def _lies_within(stations: Pattern, pattern: Pattern) -> bool:
    ways = iter(pattern), reversed(pattern)
    return any(all(station in way for station in stations) for way in ways)


def _backward_steps(calls: Sequence[Call]) -> int:
    return sum(clock_difference(a.departure, b.departure) < 0 for a, b in pairwise(calls))
