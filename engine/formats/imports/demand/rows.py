"""Demand with a row for each station pair: in one interval, or with a column for each period."""

from dataclasses import replace

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.errors import InputError
from engine.formats.imports.checks.station_names import check_station_names
from engine.formats.imports.checks.totals import doubt_totals, total_intervals, total_stations
from engine.formats.imports.demand import long_table
from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.demand.titles import (
    ENDS,
    PASSENGERS,
    ROLES,
    When,
    count_candidates,
    period_in,
    take_count_column,
    take_time_column,
)
from engine.formats.imports.intervals import closed_periods
from engine.formats.imports.names import StationNames
from engine.formats.imports.parts.choice import Chosen
from engine.formats.imports.parts.divisions import combined
from engine.formats.imports.values import flag_of, is_nothing
from engine.formats.tables.columns.headers import ROWS_SEARCHED, Header, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import NO_HEADER, Question, Reading, listed
from engine.formats.tables.sheet import Sheet, column_name, is_blank, text_of
from engine.formats.tables.values.times import TimeStyle, bare_number, clock_time, date_of, time_in
from engine.text import tr


def demand_header(sheet: Sheet, reading: Reading) -> Header:
    header = find_header(sheet, ROLES, reading.choices)
    if not header.columns and reading.choices.header_row in (None, NO_HEADER):
        return _by_content(sheet, reading)
    return header


def starts_with_a_flow(sheet: Sheet, header: Header) -> bool:
    """Whether two names and a count follow the header, which a matrix's title may resemble."""
    counts = [header.columns["passengers"]] if header.has("passengers") else []
    if len(counts := counts or count_candidates(sheet, header)) != 1:
        return False
    row = next((row for row, _ in sheet.top(ROWS_SEARCHED) if row > header.row), header.row)
    named = not any(is_blank(sheet.cell(row, header.columns[role])) for role in ENDS)
    return named and bare_number(sheet.cell(row, counts[0])) is not None


def _by_content(sheet: Sheet, reading: Reading) -> Header:
    """The columns of a table with no header: [date or start,] time, origin, destination, count."""
    first = next((list(row) for _, row in sheet.top(1)), [])
    if len(first) not in (4, 5) or bare_number(first[-1]) is None:
        return Header()
    *when, origin, destination, _ = first
    if any(clock_time(cell) is not None or is_blank(cell) for cell in (origin, destination)):
        return Header()
    if clock_time(when[-1]) is None and time_in(when[-1], TimeStyle.HOURS) is None:
        return Header()
    dated = date_of(when[0]) and clock_time(when[0]) is None
    times = ["start"] if len(when) == 1 else ["day", "start"] if dated else ["start", "end"]
    roles = [*times, "origin", "destination", "passengers"]
    text = tr(
        "The table has no header. Column {origin} is taken as the origin and {destination} as the "
        "destination.",
        origin=column_name(len(when)),
        destination=column_name(len(when) + 1),
    )
    reading.doubt("layout", text)
    return Header(columns={role: k for k, role in enumerate(roles)})


def period_columns(sheet: Sheet, header: Header) -> dict[int, When]:
    """The columns that are headed by a period, an hour or a time."""
    titles = sheet.rows[header.row] if header.row != NO_HEADER else ()
    return {column: when for column, title in enumerate(titles) if (when := period_in(title))}


def read_rows(sheet: Sheet, header: Header, names: StationNames, reading: Reading) -> list[Flows]:
    if header.has(*ENDS):
        take_count_column(sheet, header, reading.choices)
        take_time_column(sheet, header, "start", reading.choices)
    records = Records(sheet, header, ROLES, reading)
    _require_count(records)
    records.require(*ENDS, "passengers", *["start"] * header.has("end"))
    records.fill_down("day", "start", "end", "origin")
    times: tuple[Ints, ...] = long_table.intervals_in(records) if records.has("start") else ()
    chosen = _chosen_days(records, times)
    times = tuple(column[chosen.rows] for column in times)
    records.keep(chosen.rows)
    chosen = chosen.of(chosen.rows)
    counts = long_table.counts_in(records, ["passengers"])[0]
    wanted = ~_totals(records, combined(chosen.codes, *times), counts, names)
    if times and not records.has("end"):
        keys = combined(chosen.codes, *(records.columns[role].codes for role in ENDS))
        wanted &= ~total_intervals(times[0], times[1], keys, counts, reading)
    records.keep(wanted)
    gates, (origin, destination) = long_table.gates_in(records, ENDS, names)
    start, end = (column[wanted] for column in times) if times else (None, None)
    estimated = any(records.each("estimated", flag_of, False))
    flows = Flows(gates, origin, destination, counts[wanted], start, end, estimated=estimated)
    return flows.by_day(chosen.of(wanted))


def read_period_columns(
    sheet: Sheet, header: Header, names: StationNames, reading: Reading
) -> list[Flows]:
    periods = period_columns(sheet, header)
    kept = {role: k for role, k in header.columns.items() if role in (*ENDS, "day")}
    counted = {str(k): k for k in periods}
    roles = [*ROLES, *(replace(PASSENGERS, name=name) for name in counted)]
    records = Records(sheet, Header(header.row, kept | counted), roles, reading)
    reading.find(columns=kept)
    records.require(*ENDS)
    if not periods:
        message = tr("No column is headed by a period such as 07:00-08:00.")
        raise InputError(records.header_problem(message))
    records.fill_down("day", "origin")
    chosen = _chosen_days(records, ())
    records.keep(chosen.rows)
    chosen = chosen.of(chosen.rows)
    counts = long_table.counts_in(records, list(counted), empty_is_none=True)
    wanted = ~_totals(records, combined(chosen.codes), counts.sum(axis=0), names)
    records.keep(wanted)
    gates, (origin, destination) = long_table.gates_in(records, ENDS, names)
    counts = counts[:, wanted]
    period, row = np.nonzero(counts)
    start, end = (column[period] for column in closed_periods(list(periods.values()), reading))
    flows = Flows(gates, origin[row], destination[row], counts[period, row], start, end)
    single = ~total_intervals(start, end, row, flows.passengers, reading)
    return flows.where(single).by_day(chosen.of(wanted).of(row[single]))


def _require_count(records: Records) -> None:
    sheet, header = records.sheet, records.header
    if records.has("passengers") or not header.has(*ENDS):
        return
    if titles := [text_of(sheet.cell(header.row, k)) for k in count_candidates(sheet, header)]:
        message = tr(
            "Which column holds the passengers? It could be: {titles}.", titles=listed(titles)
        )
    else:
        message = tr(
            "The table seems to list pairs of stations. Demand also needs a column “passengers”, "
            "or a row for each journey with its time of entry."
        )
    raise Question("columns", records.header_problem(message))


def _chosen_days(records: Records, times: tuple[Ints, ...]) -> Chosen:
    written, ends = long_table.written_names(records, ENDS)
    check_station_names(records.sheet, written, records.reading)
    starts = times[0] if times else None
    return long_table.choose_days(records, starts, [*ends, *times])


def _totals(records: Records, when: Ints, counts: Floats, names: StationNames) -> Flags:
    """Which records have a total in place of a station."""
    written, (origin, destination) = long_table.written_names(records, ENDS)
    totals = total_stations(written, (origin, destination), when, counts, names.is_station)
    totals = [k for k in totals if not is_nothing(written[k])]
    doubt_totals([written[k] for k in totals], records.reading)
    return np.isin(origin, totals) | np.isin(destination, totals)
