"""A timetable with a row for each stop."""

import numpy as np

from engine.errors import InputError
from engine.formats.imports.line.station_columns import STATION_WORDS
from engine.formats.imports.names import LEFT_OUT, StationNames, label_of
from engine.formats.imports.parts.days import DAY_ROLE
from engine.formats.imports.timetable import vocabulary
from engine.formats.imports.timetable.days.choice import keep_stops_of_one_part
from engine.formats.imports.timetable.half_days import HALF_DAY
from engine.formats.imports.timetable.stops.empty_runs import empty_runs, passed_stops
from engine.formats.imports.timetable.stops.order import put_in_travel_order
from engine.formats.imports.timetable.trains import Call, Train, without_placeholders
from engine.formats.imports.values import flag_of
from engine.formats.tables.columns.headers import ROWS_SAMPLED, Header, Role, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Choices, Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.formats.tables.values.times import (
    TimeStyle,
    bare_number,
    clock_time,
    parse_time,
    time_in,
    time_style_of,
)
from engine.formats.tables.words import key, words
from engine.text import phrase, tr

ROLES = (
    Role("trip", phrase("Trip"), vocabulary.TRIP, "name"),
    Role("station", phrase("Station"), STATION_WORDS, "name", marks_records=True),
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
    """The header. Where no column has stations, one of platforms with names will do."""
    header = find_header(sheet, ROLES, choices)
    if header.has("trip") and not header.has("station") and "station" not in choices.columns:
        for column, title in enumerate(sheet.rows[header.row]):
            below = sheet.cells_below(header.row, column, 2 * ROWS_SAMPLED)
            is_titled = key(title) in vocabulary.PLATFORM
            if is_titled and any(len(text_of(cell)) > 2 for cell in below):
                header.columns.setdefault("station", column)
    return header


def read_stops(sheet: Sheet, header: Header, names: StationNames, reading: Reading) -> list[Train]:
    records = Records(sheet, header, ROLES, reading)
    timed = [role for role in ("departure", "arrival") if records.has(role)] or ["departure"]
    records.require("trip", "station", timed[0])
    records.fill_down("day", "trip")
    cells = (cell for role in timed for cell in records.columns[role].values)
    style, column = time_style_of(cells, reading), records.columns[timed[0]]
    starts = np.array([time_in(cell, style) or 0 for cell in column.values], np.int64)
    keep_stops_of_one_part(records, starts[column.codes])

    trips = records.each("trip", _trip_name, "")
    stations = records.each("station", names.station, LEFT_OUT, once=True)
    times = _times(records, style)
    labels = {role: records.each(role, label_of, "") for role in ("duty", "unit")}
    pins = records.each("pinned", flag_of, False)
    empty, passes = empty_runs(records, trips), passed_stops(records)
    reading.raise_problems()

    order, untimed = _in_order(records), []
    named = dict.fromkeys(trips[record] for record in order)
    trains = {name: Train(sheet, name, empty=name in empty) for name in named}
    for record in order:
        train, row = trains[trips[record]], int(records.rows[record])
        train.pinned |= pins[record]
        for role, values in labels.items():
            _label(train, role, values[record], records, record)
        if not (own := times[record]):
            if not (train.empty or passes[record]):
                untimed.append(row + 1)
        elif stations[record] != LEFT_OUT:
            at = row, header.columns[timed[0]]
            train.calls.append(Call(stations[record], own[0], own[-1], at, passes[record]))
    if untimed:
        reading.note(tr("Stops with no time are left out, on rows {rows}.", rows=listed(untimed)))
    for train in trains.values():
        train.calls = without_placeholders(train.calls)
    put_in_travel_order(trains.values(), reading, numbered=records.has("sequence"))
    return list(trains.values())


def _times(records: Records, style: TimeStyle) -> list[list[int]]:
    """Each record's arrival and departure, or its one time, or none."""

    def time(cell: Cell) -> int | None:
        if (passes_at := vocabulary.passing_time(cell)) is not None:
            return passes_at
        return None if vocabulary.is_sign(cell) else parse_time(cell, style)

    arrivals, departures = (records.each(role, time, None) for role in ("arrival", "departure"))
    passing, found = records.each("pass", clock_time, None), []
    for *own, passes_at, half in zip(
        arrivals, departures, passing, _half_days(records), strict=True
    ):
        times = [t for t in own if t is not None] or ([] if passes_at is None else [passes_at])
        found.append(times if half is None else [t % HALF_DAY + half for t in times])
    return found


def _half_days(records: Records) -> list[int | None]:
    """When each record's half of the day starts, if a column says AM or PM."""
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


def _label(train: Train, role: str, label: str, records: Records, record: int) -> None:
    """Give the train its duty or unit, which may be on any of its rows but must not differ."""
    known = getattr(train, role)
    if known and label and known != label:
        message = tr(
            "Trip {trip} has “{label}” here, but “{known}” on an earlier row.",
            trip=train.name,
            label=label,
            known=known,
        )
        records.refuse(message, record, role)
    setattr(train, role, known or label)
