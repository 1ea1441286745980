"""A timetable with a row for each stop."""

from itertools import islice

import numpy as np

from engine.errors import InputError
from engine.formats.imports.line.station_columns import STATION_WORDS
from engine.formats.imports.names import LEFT_OUT, StationNames, label_of
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.days.choice import keep_one_part
from engine.formats.imports.timetable.half_days import HALF_DAY
from engine.formats.imports.timetable.stops.empty_runs import empty_runs, passed_stops
from engine.formats.imports.timetable.stops.order import put_in_travel_order
from engine.formats.imports.timetable.trains import Call, Run, without_placeholders
from engine.formats.imports.values import flag_of
from engine.formats.tables.columns.headers import Header, Role, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Choices, Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.formats.tables.values.times import (
    bare_number,
    clock_time,
    parse_time,
    style_of,
    time_in,
)
from engine.formats.tables.words import key, words
from engine.text import phrase, tr

ROLES = (
    Role("trip", phrase("Trip"), vocabulary.TRIP, "name"),
    Role("station", phrase("Station"), STATION_WORDS, "name"),
    Role("arrival", phrase("Arrival"), vocabulary.ARRIVAL_WORDS, "time"),
    Role(
        "departure",
        phrase("Departure"),
        (*vocabulary.DEPARTURE_WORDS, *words("time, 时间, 时刻, 時間, 時刻, 시각, 시간")),
        "time",
    ),
    Role("duty", phrase("Duty"), vocabulary.DUTY, "name"),
    Role("unit", phrase("Unit"), vocabulary.UNIT, "name"),
    Role("pinned", phrase("Pinned"), vocabulary.PINNED, "name"),
    Role("empty", phrase("Empty run"), vocabulary.EMPTY, "name"),
    Role("pass", phrase("Passes without calling"), vocabulary.PASSES, "name"),
    Role(
        "sequence",
        phrase("Order of stops"),
        words("sequence, stop sequence, seq, stop order, 站序, 停站顺序, 순서"),
    ),
    DAY_ROLE,
)


def stops_header(sheet: Sheet, choices: Choices) -> Header:
    """Where no column has stations, one of platforms will do, if they are more than numbers."""
    header = find_header(sheet, ROLES, choices)
    if header.has("trip") and not header.has("station") and "station" not in choices.columns:
        for column, title in enumerate(sheet.rows[header.row]):
            below = (sheet.cell(row, column) for row in range(header.row + 1, len(sheet.rows)))
            is_titled = key(title) in vocabulary.PLATFORM
            if is_titled and any(len(text_of(cell)) > 2 for cell in islice(below, 10)):
                header.columns.setdefault("station", column)
    return header


def read_stops(sheet: Sheet, header: Header, names: StationNames, reading: Reading) -> list[Run]:
    records = Records(sheet, header, ROLES, reading)
    timed = [role for role in ("departure", "arrival") if records.has(role)] or ["departure"]
    records.require("trip", "station", timed[0])
    records.fill_down("day", "trip")
    style = style_of((cell for role in timed for cell in records.columns[role].values), reading)

    def time(cell: Cell) -> int | None:
        if (passes_at := vocabulary.passing_time(cell)) is not None:
            return passes_at
        return None if vocabulary.is_sign(cell) else parse_time(cell, style)

    column = records.columns[timed[0]]
    times = np.array([time_in(cell, style) or 0 for cell in column.values], np.int64)
    keep_one_part(records, times[column.codes])
    trips = records.each("trip", _trip_name, "")
    stations = records.each("station", names.station, LEFT_OUT, once=True)
    arrivals, departures = (records.each(role, time, None) for role in ("arrival", "departure"))
    passing = records.each("pass", clock_time, None)
    labels = {role: records.each(role, label_of, "") for role in ("duty", "unit")}
    pins = records.each("pinned", flag_of, False)
    empty, passes = empty_runs(records, trips), passed_stops(records)
    reading.raise_problems()

    halves = _half_days(records)
    runs: dict[str, Run] = {}
    untimed = []
    for record in _in_order(records):
        run = runs.setdefault(
            trips[record], Run(sheet, trips[record], empty=trips[record] in empty)
        )
        run.pinned |= pins[record]
        for role, values in labels.items():
            _label(run, role, values[record], records, record)
        times_here = [t for t in (arrivals[record], departures[record]) if t is not None]
        if not times_here and (passes_at := passing[record]) is not None:
            times_here = [passes_at]
        row = int(records.rows[record])
        if not times_here:
            untimed += [] if run.empty or passes[record] else [row + 1]
        elif stations[record] != LEFT_OUT:
            if (half := halves[record]) is not None:
                times_here = [time % HALF_DAY + half for time in times_here]
            at = row, header.columns[timed[0]]
            arrives, departs = times_here[0], times_here[-1]
            run.calls.append(Call(stations[record], arrives, departs, at, passes[record]))
    if untimed:
        reading.note(tr("Stops with no time are left out, on rows {rows}.", rows=listed(untimed)))
    for run in runs.values():
        run.calls = without_placeholders(run.calls)
    put_in_travel_order(runs.values(), reading, numbered=records.has("sequence"))
    return list(runs.values())


def _half_days(records: Records) -> list[int | None]:
    """From a column of AM and PM, whatever its title."""
    for position in records.unused():
        column = records.column_at(position)
        halves = list(map(vocabulary.half_day_in, column.values))
        if all(key(cell) in ("am", "pm") for cell in column.values):
            return [halves[code] for code in column.codes.tolist()]
    return [None] * len(records)


def _trip_name(cell: Cell) -> str:
    if name := label_of(cell):
        return name
    raise InputError(tr("The stop belongs to no trip."))


def _in_order(records: Records) -> list[int]:
    order = [number or 0 for number in records.each("sequence", bare_number, None)]
    return sorted(range(len(records)), key=order.__getitem__)


def _label(run: Run, role: str, label: str, records: Records, record: int) -> None:
    """A trip's duty and unit may be given on any of its rows, but not differently."""
    known = getattr(run, role)
    if known and label and known != label:
        message = tr(
            "Trip {trip} has “{label}” here, but “{known}” on an earlier row.",
            trip=run.name,
            label=label,
            known=known,
        )
        records.refuse(message, record, role)
    setattr(run, role, known or label)
