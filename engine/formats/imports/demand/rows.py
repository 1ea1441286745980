"""Demand with a row for each station pair: in one interval, or with a column for each period."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats, Ints
from engine.formats.imports.days import DAY_ROLE, keep_one_day
from engine.formats.imports.demand.axes import DESTINATION_WORDS, ORIGIN_WORDS
from engine.formats.imports.demand.table import MOST_PASSENGERS, Flows, passenger_parser
from engine.formats.imports.intervals import END, START, over_midnight, read_intervals, usual_length
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.values import is_nothing
from engine.formats.tables.headers import ROWS_SEARCHED, Header, Role, find_header
from engine.formats.tables.reading import MOST_PROBLEMS, NO_HEADER, Reading
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Cell, Sheet, column_name, is_blank, text_of
from engine.formats.tables.times import (
    Style,
    bare_number,
    clock_time,
    date_of,
    interval_within,
    time_in,
)
from engine.formats.tables.words import words
from engine.model.limits import LATEST_TIME
from engine.text import phrase, tr

ROLES = (
    Role("origin", phrase("Origin"), ORIGIN_WORDS, "name"),
    Role("destination", phrase("Destination"), DESTINATION_WORDS, "name"),
    Role(
        "passengers",
        phrase("Passengers"),
        words(
            "passengers, passenger count, number passengers, pax, journeys, trips, trip count, "
            "ridership, riders, demand, flow, volume, count, persons, people, average ridership, "
            "estimated average ridership, total passengers, total trips, total, value, "
            "客流, 客流量, 人数, "
            "乘客数, 乘客人数, 乘客, 客运量, 人次, od量, 需求, 運量, 人數, 人員, 승객수, 총승객수, "
            "인원"
        ),
        unit="passengers",
    ),
    START,
    END,
    DAY_ROLE,
)


def demand_header(sheet: Sheet, reading: Reading) -> Header:
    header = find_header(sheet, ROLES, reading.choices)
    if not header.columns and reading.choices.header_row in (None, NO_HEADER):
        return _by_content(sheet, reading)
    if header.has("origin", "destination") and "passengers" not in {
        *header.columns,
        *reading.choices.columns,
    }:
        _take_only_numbers(sheet, header, reading)
    return header


def starts_with_a_flow(sheet: Sheet, header: Header) -> bool:
    """A matrix's title, such as Exits, Entries and Total, can look like the header of long rows."""
    if not header.has("passengers"):
        return False
    row = _first_row(sheet, header)
    origin, destination, count = (sheet.cell(row, header.columns[role.name]) for role in ROLES[:3])
    return not is_blank(origin) and not is_blank(destination) and bare_number(count) is not None


def _first_row(sheet: Sheet, header: Header) -> int:
    """The first under the header that is not empty, or else the header's own."""
    return next((row for row, _ in sheet.top(ROWS_SEARCHED) if row > header.row), header.row)


def _take_only_numbers(sheet: Sheet, header: Header, reading: Reading) -> None:
    """The one column of numbers that is left holds the passengers, whatever it is called."""
    first = sheet.rows[_first_row(sheet, header)]
    left = [
        k
        for k, cell in enumerate(first)
        if k not in header.columns.values() and bare_number(cell) is not None
    ]
    if len(left) == 1 and (title := text_of(sheet.cell(header.row, left[0]))):
        header.columns["passengers"] = left[0]
        reading.note(tr("The column “{title}” is taken as the passengers.", title=title))


def _by_content(sheet: Sheet, reading: Reading) -> Header:
    """Without a header: [date or start,] time, origin, destination, passengers."""
    cells = next((list(row) for _, row in sheet.top(1)), [])
    if len(cells) not in (4, 5) or bare_number(cells[-1]) is None:
        return Header()
    *when, origin, destination, _ = cells
    if any(clock_time(cell) is not None or is_blank(cell) for cell in (origin, destination)):
        return Header()
    if clock_time(when[-1]) is None and time_in(when[-1], Style.HOURS) is None:
        return Header()
    dated = date_of(when[0]) and clock_time(when[0]) is None
    times = ["start"] if len(when) == 1 else ["day", "start"] if dated else ["start", "end"]
    roles = [*times, "origin", "destination", "passengers"]
    reading.doubts["layout"] = tr(
        "The table has no header. Column {origin} is taken as the origin and {destination} as the "
        "destination.",
        origin=column_name(len(when)),
        destination=column_name(len(when) + 1),
    )
    return Header(columns={role: k for k, role in enumerate(roles)})


def period_columns(sheet: Sheet, header: Header) -> dict[int, tuple[int, int | None]]:
    """The columns that are headed by a period, an hour or a time, with its start and end."""
    if header.row == NO_HEADER:
        return {}
    periods: dict[int, tuple[int, int | None]] = {}
    for column, title in enumerate(sheet.rows[header.row]):
        if interval := interval_within(title):
            periods[column] = interval
        elif (start := time_in(title, Style.HOURS)) is not None:
            periods[column] = start, None
    return periods


def read_rows(sheet: Sheet, header: Header, names: StationNames, reading: Reading) -> Flows:
    records = Records(sheet, header, ROLES, reading)
    records.require("origin", "destination", "passengers", *["start"] * header.has("end"))
    records.fill_down("day", "start", "end", "origin")
    start = end = None
    if records.has("start"):
        start, end = read_intervals(records)
        kept = keep_one_day(records, "start", start)
        start, end = start[kept], end[kept]
        _check_intervals(records, start, end)
    elif records.has("day"):
        keep_one_day(records, "day", np.full(len(records), LATEST_TIME))
    stations, origin, destination = _pairs(records, names)
    return Flows(stations, origin, destination, _counts(records, "passengers"), start, end)


def read_period_columns(
    sheet: Sheet, header: Header, names: StationNames, reading: Reading
) -> list[Flows]:
    periods = period_columns(sheet, header)
    kept = {
        role: k for role, k in header.columns.items() if role in ("origin", "destination", "day")
    }
    counts = {str(k): k for k in periods}
    roles = [*ROLES, *(replace(ROLES[2], name=name) for name in counts)]
    records = Records(sheet, Header(header.row, kept | counts), roles, reading)
    reading.find(columns=kept)
    records.require("origin", "destination")
    if not periods:
        message = tr("No column is headed by a period such as 07:00-08:00.")
        reading.refuse(records.header_problem(message))
    records.fill_down("day", "origin")
    if records.has("day"):
        keep_one_day(records, "day", np.full(len(records), LATEST_TIME))
    stations, origin, destination = _pairs(records, names)
    open_ended = {start for start, end in periods.values() if end is None}
    length = usual_length(open_ended, reading) if open_ended else 0
    flows = []
    for column, (start, end) in periods.items():
        passengers = _counts(records, str(column), empty_is_none=True)
        some = passengers > 0
        starts = np.full(some.sum(), start)
        ends = over_midnight(starts, np.full_like(starts, start + length if end is None else end))
        flows.append(
            Flows(stations, origin[some], destination[some], passengers[some], starts, ends)
        )
    return flows


def _pairs(records: Records, names: StationNames) -> tuple[list[str], Ints, Ints]:
    origins, destinations = (
        records.distinct(role, names.station, LEFT_OUT, once=True)
        for role in ("origin", "destination")
    )
    return (
        origins + destinations,
        records.columns["origin"].codes,
        records.columns["destination"].codes + len(origins),
    )


def _counts(records: Records, role: str, *, empty_is_none: bool = False) -> Floats:
    parse = passenger_parser(records.number_parser(role))

    def or_none(cell: Cell) -> float:
        return 0.0 if is_nothing(cell) else parse(cell)

    column, scale = records.columns[role], parse(1.0)
    # Nearly every count of a long table differs, so they are checked together where they can be.
    if (
        records.decimal == "."
        and ((column.plain >= 0) & (column.plain * scale <= MOST_PASSENGERS)).all()
    ):
        return column.plain[column.codes] * scale
    return np.array(records.distinct(role, or_none if empty_is_none else parse, 0.0))[column.codes]


def _check_intervals(records: Records, start: Ints, end: Ints) -> None:
    role = "end" if records.has("end") else "start"
    for record in np.flatnonzero((end <= start) | (end > LATEST_TIME))[:MOST_PROBLEMS].tolist():
        records.refuse(tr("The interval must end after it starts, and by 48:00."), record, role)
