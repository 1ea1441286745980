"""The columns `empty` and `pass` of a timetable with a row for each stop."""

from itertools import compress

from engine.formats.imports.timetable.vocabulary import EMPTY, PASSES, passing_time, says_yes
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import listed
from engine.formats.tables.sheet import Cell
from engine.formats.tables.values.times import clock_time
from engine.text import tr


def empty_runs(records: Records, trips: list[str]) -> set[str]:
    """The trips that are marked empty on any of their rows."""
    marks = records.each("empty", lambda cell: says_yes(cell, EMPTY), False)
    written = records.each("empty", lambda cell: not is_nothing(cell), False)
    empty, partly = set(compress(trips, marks)), []
    for record, trip in enumerate(trips):
        if trip in empty and not marks[record] and written[record]:
            message = tr(
                "Trip {trip} is an empty run on other rows, but not here. Make its empty part a "
                "trip of its own.",
                trip=trip,
            )
            records.reading.refuse_once(records.problem(message, record, "empty"))
        elif trip in empty and not marks[record]:
            partly.append(trip)
    if partly:
        names = listed(dict.fromkeys(partly))
        records.reading.note(
            tr("Trips marked empty on some rows are empty on all: {names}.", names=names)
        )
    return empty


def passed_stops(records: Records) -> list[bool]:
    """Which stops are passed, by the column for that or by how the time is written."""
    timed = records.each("departure", lambda cell: passing_time(cell) is not None, False)
    return [a or b for a, b in zip(records.each("pass", _passes, False), timed, strict=True)]


def _passes(cell: Cell) -> bool:
    """Whether the cell says yes, or gives the time of passing as working timetables do."""
    return clock_time(cell) is not None or says_yes(cell, PASSES)
