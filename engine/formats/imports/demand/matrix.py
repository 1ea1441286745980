"""Demand as matrices: one for the day, or one a sheet or a block for each period."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.formats.imports.days import chosen_day
from engine.formats.imports.demand.axes import COLUMNS, ROWS, origins_by
from engine.formats.imports.demand.blocks import Block
from engine.formats.imports.demand.table import Flows, passenger_parser
from engine.formats.imports.intervals import over_midnight, usual_length
from engine.formats.imports.names import LEFT_OUT, StationNames, name_key
from engine.formats.imports.values import is_nothing
from engine.formats.tables.numbers import decimal_mark, parse_number
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet, cell_name, text_of
from engine.formats.tables.times import Style, clock_time, date_of, interval_within, time_in
from engine.formats.tables.words import is_total
from engine.text import tr

When = tuple[int, int | None]  # A start, and an end if one is given.


class Matrix(NamedTuple):
    sheet: Sheet
    block: Block


def sheet_period(name: str) -> When | None:
    """From a sheet's name such as 0700-0800, 07.30, 0700 or 7h."""
    if interval := interval_within(name):
        return interval
    text = name.strip().lower().removesuffix("h")
    style = Style.DOTTED if "." in text else Style.HHMM if len(text) > 2 else Style.HOURS
    start = time_in(text, style)
    return None if start is None or start % 900 else (start, None)


def read_matrices(matrices: Sequence[Matrix], names: StationNames, reading: Reading) -> list[Flows]:
    reading.find(header_row=matrices[0].block.header, columns={})
    sheets = {matrix.sheet for matrix in matrices}
    periods = [_period(matrix, several_sheets=len(sheets) > 1) for matrix in matrices]
    if not any(periods):
        matrices = _one_day(matrices, reading) if len(sheets) == 1 else matrices
        periods = [None] * len(matrices)
    open_ended = {period[0] for period in periods if period and period[1] is None}
    length = usual_length(open_ended, reading) if open_ended else 0
    told = [_labelled_origins(matrix) for matrix in matrices]
    usual = reading.choices.origins or next(filter(None, told), "")
    reading.find(origins=usual or ROWS)
    flows = []
    for matrix, period, own in zip(matrices, periods, told, strict=True):
        if period is None and any(periods):
            place = cell_name(matrix.block.rows[0], matrix.block.side)
            reading.note(tr("The matrix at {cell} names no period and is left out.", cell=place))
            continue
        flow = _flows(matrix, reading.choices.origins or own or usual or ROWS, names, reading)
        if period:
            start, end = period[0], period[0] + length if period[1] is None else period[1]
            starts = np.full(len(flow.passengers), start)
            flow = replace(flow, start=starts, end=over_midnight(starts, np.full_like(starts, end)))
        flows.append(flow)
    _tell_axis(flows, usual, reading)
    return flows


def _period(matrix: Matrix, *, several_sheets: bool) -> When | None:
    sheet, block = matrix
    around = list(block.surroundings(sheet))
    for _, _, cell in around:
        if interval := interval_within(cell):
            return interval
    # A time with a date, or at an odd minute, is when the file was made.
    clocks = (clock_time(cell) for *_, cell in around if not date_of(cell))
    times = [time for time in clocks if time is not None and time % 300 == 0]
    if times:
        return (min(times), max(times)) if len(set(times)) == 2 else (times[0], None)
    if block.side > block.left and sheet.cell(block.rows[0], 0) == sheet.cell(block.rows[1], 0):
        hour = time_in(sheet.cell(block.rows[0], 0), Style.HOURS)
        if hour is not None:
            return hour, None
    return sheet_period(sheet.name) if several_sheets else interval_within(sheet.name)


def _one_day(matrices: Sequence[Matrix], reading: Reading) -> Sequence[Matrix]:
    """Blocks with titles such as Weekday and Sunday must not be added up."""
    most = max(len(matrix.block.rows) for matrix in matrices)
    for _, block in matrices:
        if len(block.rows) < most / 2:
            place = cell_name(block.rows[0], block.side)
            reading.note(tr("The smaller matrix at {cell} is left out.", cell=place))
    matrices = [matrix for matrix in matrices if len(matrix.block.rows) >= most / 2]
    titles: list[str] = []
    for sheet, block in matrices:
        texts = (
            text_of(cell)
            for _, _, cell in block.surroundings(sheet)
            if isinstance(cell, str) and any(map(str.isalpha, cell)) and not is_total(cell)
            if not origins_by(cell, ROWS, corner=True)
        )
        place = cell_name(block.rows[0], block.side)
        titles.append(next((text for text in texts if text not in titles), place))
    return [matrices[titles.index(chosen_day(titles, matrices[0].sheet, reading))]]


def _labelled_origins(matrix: Matrix) -> str:
    """Empty if the labels do not say, or disagree."""
    sheet, block = matrix

    def votes() -> Iterator[str]:
        for row, column, cell in block.surroundings(sheet):
            beside = column <= block.side
            yield origins_by(
                cell, ROWS if beside else COLUMNS, corner=beside and row >= block.header
            )
        # The totals at the end of each row are named after what the rows are.
        yield origins_by(sheet.cell(block.header, block.columns[-1] + 1), ROWS)

    said = set(filter(None, votes()))
    return said.pop() if len(said) == 1 else ""


def _flows(matrix: Matrix, origins: str, names: StationNames, reading: Reading) -> Flows:
    sheet, block = matrix
    values = _values(matrix, reading)
    down = [(row, block.side) for row in block.rows]
    across = [(block.header, column) for column in block.columns]
    if _ends_in_totals(values, sheet, down[-1], across):
        values, down = values[:-1], down[:-1]
    if _ends_in_totals(values.T, sheet, across[-1], down):
        values, across = values[:, :-1], across[:-1]
    stations = []
    for row, column in down + across:
        try:
            stations.append(names.station(sheet.cell(row, column)))
        except InputError as error:
            stations.append(LEFT_OUT)
            reading.refuse_once(sheet.problem(str(error), row, column))
    if origins == ROWS:
        origin, destination = np.nonzero(values)
        return Flows(stations, origin, destination + len(down), values[origin, destination])
    origin, destination = np.nonzero(values.T)
    return Flows(stations, origin + len(down), destination, values[destination, origin])


def _values(matrix: Matrix, reading: Reading) -> Floats:
    sheet, block = matrix
    cells = [[sheet.cell(row, column) for column in block.columns] for row in block.rows]
    decimal = decimal_mark(sheet, (cell for row in cells for cell in row), reading)
    parse = passenger_parser(lambda cell: parse_number(cell, decimal, "passengers"))
    values = np.zeros((len(block.rows), len(block.columns)))
    for i, row in enumerate(cells):
        for j, cell in enumerate(row):
            try:
                values[i, j] = 0 if is_nothing(cell) else parse(cell)
            except InputError as error:
                at = block.rows[i], block.columns[j]
                labels = sheet.cell(at[0], block.side), sheet.cell(block.header, at[1])
                if labels[0] != labels[1] or not isinstance(cell, str):  # An x on the diagonal.
                    reading.refuse(sheet.problem(str(error), *at))
    return values


def _ends_in_totals(
    values: Floats, sheet: Sheet, last: tuple[int, int], others: list[tuple[int, int]]
) -> bool:
    """Whether the last row is no station but the sum of the others, whatever it is called."""
    labels = {name_key(text_of(sheet.cell(*place))) for place in others}
    if len(values) < 3 or name_key(text_of(sheet.cell(*last))) in labels:
        return False
    return bool(values[-1].any()) and np.allclose(values[-1], values[:-1].sum(axis=0), 0.01, 1)


def _tell_axis(flows: Sequence[Flows], origins: str, reading: Reading) -> None:
    flow = next((flow for flow in flows if len(flow.passengers)), None)
    if flow is None:
        return
    ends = [
        (flow.stations[a], flow.stations[b])
        for a, b in zip(flow.origin, flow.destination, strict=True)
    ]
    k = next((k for k, (a, b) in enumerate(ends) if a and b and a != b), 0)
    example = {"origin": ends[k][0], "destination": ends[k][1], "count": flow.passengers[k]}
    if origins == COLUMNS:
        text = tr("Columns are origins: {origin} to {destination} is {count:,.1f}.", **example)
    else:
        text = tr("Rows are origins: {origin} to {destination} is {count:,.1f}.", **example)
    if origins:
        reading.note(text)
    else:
        reading.doubts["origins"] = tr(
            "No label says which axis is the origin, so rows are assumed: {origin} to "
            "{destination} is {count:,.1f}.",
            **example,
        )
