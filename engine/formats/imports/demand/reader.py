"""Read demand in whichever layout it has."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

import numpy as np

from engine.errors import InputError
from engine.formats.imports.checks.card_numbers import protect_cards
from engine.formats.imports.demand import layouts
from engine.formats.imports.demand.assembly import DemandRead, assemble
from engine.formats.imports.demand.counts.estimate import estimated_flows
from engine.formats.imports.demand.counts.reader import read_counts
from engine.formats.imports.demand.counts.table import Counts, require_both
from engine.formats.imports.demand.flows import Flows
from engine.formats.imports.demand.gates.journeys import read_journeys
from engine.formats.imports.demand.gates.taps import read_taps
from engine.formats.imports.demand.matrix.blocks import find_blocks
from engine.formats.imports.demand.matrix.periods import Matrix, sheet_period
from engine.formats.imports.demand.matrix.reader import read_matrices
from engine.formats.imports.demand.rows import demand_header, read_period_columns, read_rows
from engine.formats.imports.names import StationNames
from engine.formats.imports.night import over_midnight
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.imports.parts.divisions import Division
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.tables.columns.named import titles_in
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import NotRecognised, Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.times import clock_time
from engine.model.demand import Demand
from engine.text import tr

_ROWS_COMPARED = 100_000  # Of each sheet, to see whether two sheets repeat each other.


def read_demand(book: Book, reading: Reading, monitor: ReadMonitor) -> Demand:
    return read_demand_and_days(book, reading, monitor).demand


def read_demand_and_days(book: Book, reading: Reading, monitor: ReadMonitor) -> DemandRead:
    periods = [name for name in book.names if sheet_period(name)]
    # Sheets called 1, 2, 3 are just numbered.
    one_a_period = len(periods) > max(1, len(book.names) / 2 - 1) and periods[0] not in ("1", "01")
    usual = named("demand", book.names)[:1] or layouts.count_sheets(book.names)
    read = partial(_read_tables, reading=reading)
    flows, counts = read_sheets(
        book, periods if one_a_period else usual, read, reading, monitor.part(0, 0.8)
    )
    if counts:
        flows += estimated_flows(counts, reading, monitor.part(0.8, 1))
    if (days := reading.choices.days_summed) > 1:
        flows = [replace(each, passengers=each.passengers / days) for each in flows]
        reading.doubts.pop("months", None)
        reading.note(
            tr("The counts are totals of {days} days, and are divided by that.", days=days)
        )
    _note_unused_choices(reading, estimated=bool(counts))
    read_in_all = assemble(flows, book, reading)
    monitor.report(1)
    return read_in_all


def span_of(start: int, end: int) -> tuple[int, int]:
    """The times that a user gives for a whole day's demand; its end may be written as 00:30."""
    end = int(over_midnight(np.array([start]), np.array([end]))[0])
    if end <= start:
        raise InputError(tr("The interval must end after it starts."))
    return start, end


def _read_tables(sheets: Sequence[Sheet], reading: Reading) -> tuple[list[Flows], list[Counts]]:
    names = StationNames(reading)
    tables: dict[str, Sequence[Flows | Counts]] = {}
    matrices: list[Matrix] = []
    for sheet in sheets:
        layout = reading.choices.layout or layouts.layout_of(sheet, reading)
        reading.find(layout=layout)
        protect_cards(sheet, reading)
        if layout not in ("", layouts.MATRIX):
            tables[sheet.name] = _read_sheet(sheet, layout, names, reading)
        elif blocks := find_blocks(sheet, names, reading.choices.header_row):
            matrices += [Matrix(sheet, block) for block in blocks]
        else:
            reading.find(header_row=None, columns={})
            raise NotRecognised(sheet.problem(_no_demand(sheet)))
    read = _of_chosen_sheets(tables, sheets[0], reading)
    if matrices:
        read += read_matrices(matrices, names, reading)
    counts = [each for each in read if isinstance(each, Counts)]
    reading.raise_problems()
    if counts:
        require_both(counts)
    return [each for each in read if isinstance(each, Flows)], counts


def _read_sheet(
    sheet: Sheet, layout: str, names: StationNames, reading: Reading
) -> Sequence[Flows | Counts]:
    if layout == layouts.JOURNEYS:
        return read_journeys(sheet, names, reading)
    if layout == layouts.TAPS:
        return read_taps(sheet, names, reading)
    if layout == layouts.COUNTS:
        return read_counts(sheet, names, reading)
    header = demand_header(sheet, reading)
    if layout == layouts.PERIOD_COLUMNS:
        return read_period_columns(sheet, header, names, reading)
    return [_timed_by_name(flows, sheet) for flows in read_rows(sheet, header, names, reading)]


def _of_chosen_sheets(
    tables: dict[str, Sequence[Flows | Counts]], first: Sheet, reading: Reading
) -> list[Flows | Counts]:
    """What the sheets hold. Those that repeat each other are days, unless they are to be added."""
    keys = [_row_keys(parts) for parts in tables.values()] if len(tables) > 1 else []
    if not any(one & other for one, other in combinations(keys, 2)):
        return [part for parts in tables.values() for part in parts]
    sheets = Division(tr("sheet"), list(tables), np.arange(len(tables)))
    chosen = choose_parts([sheets], len(tables), first, reading, several=True)
    return [
        replace(part, day=f"{day.name} {part.day}".strip(), passengers=part.passengers * day.weight)
        for day in chosen.parts()
        for parts, is_in in zip(tables.values(), day.rows, strict=True)
        for part in parts
        if is_in
    ]


def _row_keys(parts: Sequence[Flows | Counts]) -> set[tuple[object, ...]]:
    """The day, stations and time of each of the first counts."""
    found: set[tuple[object, ...]] = set()
    for part in parts:
        names = np.array([gate.name for gate in part.gates], object)
        if isinstance(part, Counts):
            columns = [names[part.gate], part.passage, part.start]
        else:
            start = np.zeros(len(part.origin)) if part.start is None else part.start
            columns = [names[part.origin], names[part.destination], start]
        rows = zip(*(column[:_ROWS_COMPARED].tolist() for column in columns), strict=True)
        found.update((part.day, *row) for row in rows)
    return found


def _no_demand(sheet: Sheet) -> str:
    needed = tr(
        "No demand was found. It needs columns headed origin, destination and passengers; a matrix "
        "with the same stations along the top and down the side; a row for each journey or tap, "
        "with its time; or entries and exits by station."
    )
    rows = (row for _, row in sheet.top(5) if len(titles_in(row)) > 1)
    titles = titles_in(next(rows, ()))
    if any(clock_time(title) is not None for title in titles):
        return f"{needed} {tr('If the table has no header, say which column holds what.')}"
    if not titles or any(map(str.isdigit, "".join(titles))):
        return needed
    return f"{needed} {tr('The columns are: {titles}.', titles=listed(titles))}"


def _timed_by_name(flows: Flows, sheet: Sheet) -> Flows:
    """The flows in the interval that the sheet's name gives, if they have no times."""
    start, end = sheet_period(sheet.name) or (0, None)
    if flows.start is not None or end is None:
        return flows
    starts = np.full(len(flows.passengers), start)
    return replace(flows, start=starts, end=over_midnight(starts, np.full_like(starts, end)))


def _note_unused_choices(reading: Reading, *, estimated: bool) -> None:
    choices = reading.choices
    if choices.mean_km and not estimated:
        reading.note(
            tr(
                "The table gives origins and destinations, so the mean journey that you gave is "
                "not needed."
            )
        )
    if choices.interval_s and not reading.found.interval_s:
        reading.note(
            tr("The table has its own intervals, so the interval that you gave is not used.")
        )
    if (choices.days or choices.day) and not reading.days:
        reading.note(tr("The table holds only one day, which is read."))
