"""Demand as matrices: one for the day, or one a sheet or a block for each period."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from engine.arrays import Floats
from engine.errors import InputError
from engine.formats.imports.checks.hidden import refuse_merged_counts
from engine.formats.imports.checks.station_names import check_station_names, not_stations
from engine.formats.imports.checks.totals import doubt_totals, total_stations
from engine.formats.imports.demand.flows import Flows, passenger_parser
from engine.formats.imports.demand.matrix.axes import COLUMNS, ROWS, origins_by
from engine.formats.imports.demand.matrix.periods import Matrix, matrix_days, period_of
from engine.formats.imports.intervals import closed_periods
from engine.formats.imports.names import LEFT_OUT, Gate, StationNames, name_key
from engine.formats.imports.parts.choice import choose_parts
from engine.formats.imports.values import is_nothing
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet, text_of
from engine.formats.tables.values.numbers import decimal_mark, parse_number
from engine.text import tr


def read_matrices(matrices: Sequence[Matrix], names: StationNames, reading: Reading) -> list[Flows]:
    reading.find(header_row=matrices[0].block.header, columns={})
    sheets = {matrix.sheet for matrix in matrices}
    periods = [period_of(matrix, several_sheets=len(sheets) > 1) for matrix in matrices]
    if not any(periods):
        matrices = _without_smaller(matrices, reading)
        periods = [None] * len(matrices)
    for matrix, period in zip(matrices, periods, strict=True):
        if period is None and any(periods):
            place = matrix.sheet.reference((matrix.block.rows[0], matrix.block.side))
            reading.note(tr("The matrix at {cell} names no period and is left out.", cell=place))
    if any(periods):
        matrices, periods = list(compress(matrices, periods)), [each for each in periods if each]
    chosen = choose_parts(
        matrix_days(matrices, periods), len(matrices), matrices[0].sheet, reading, several=True
    )
    times = closed_periods([each for each in periods if each], reading) if any(periods) else None
    told = [_labelled_origins(matrix) for matrix in matrices]
    usual = reading.choices.origins or next(filter(None, told), "")
    reading.find(origins=usual or ROWS)
    flows = []
    for day in chosen.parts():
        for k in np.flatnonzero(day.rows).tolist():
            flow = _flows(
                matrices[k], reading.choices.origins or told[k] or usual or ROWS, names, reading
            )
            flow = replace(flow, passengers=flow.passengers * day.weight, day=day.name)
            if times:
                start, end = (np.full(len(flow.passengers), column[k]) for column in times)
                flow = replace(flow, start=start, end=end)
            flows.append(flow)
    _note_axis(flows, usual, reading)
    return flows


def _without_smaller(matrices: Sequence[Matrix], reading: Reading) -> list[Matrix]:
    """The matrices, less any that is under half the size of its sheet's largest."""
    kept = []
    for matrix in matrices:
        rows = matrix.block.rows
        if len(rows) >= max(len(m.block.rows) for m in matrices if m.sheet is matrix.sheet) / 2:
            kept.append(matrix)
        else:
            place = matrix.sheet.reference((rows[0], matrix.block.side))
            reading.note(tr("The smaller matrix at {cell} is left out.", cell=place))
    return kept


def _labelled_origins(matrix: Matrix) -> str:
    """ROWS or COLUMNS, by the labels around the matrix; empty if they do not say, or disagree."""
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
    written = [text_of(sheet.cell(*place)) for place in down + across]
    _check_stations(sheet, written[: len(down)], written[len(down) :], reading)
    alike = [name_key(name) for name in written]
    number = np.array([alike.index(name) for name in alike])
    if origins == ROWS:
        origin, destination = np.nonzero(values)
        ends, counts = (origin, destination + len(down)), values[origin, destination]
    else:
        origin, destination = np.nonzero(values.T)
        ends, counts = (origin + len(down), destination), values[destination, origin]
    once = np.zeros(len(counts), np.int64)
    totals = total_stations(
        written, (number[ends[0]], number[ends[1]]), once, counts, names.is_station
    )
    doubt_totals([written[k] for k in totals], reading)
    is_total_label = np.isin(number, totals)
    gates = [Gate(name, LEFT_OUT) for name in written]
    for k in np.flatnonzero(~is_total_label).tolist():
        place = (down + across)[k]
        with reading.refusing_at(sheet, place, once=True):
            gates[k] = names.gate(sheet.cell(*place))
    flows = Flows(gates, *ends, counts)
    return flows.where(~is_total_label[ends[0]] & ~is_total_label[ends[1]])


def _check_stations(sheet: Sheet, down: list[str], across: list[str], reading: Reading) -> None:
    """Refuse a table of numbers in which a few happen to be both in a row and in a column."""
    names = down + across
    is_numbered = all(map(str.isdecimal, names)) and not set(names) <= {*reading.scenario.names}
    if is_numbered and (len(down) < 3 or sorted(down) != sorted(across)):
        raise not_stations(sheet, names)
    check_station_names(sheet, names, reading)


def _values(matrix: Matrix, reading: Reading) -> Floats:
    sheet, block = matrix
    cells = [[sheet.cell(row, column) for column in block.columns] for row in block.rows]
    refuse_merged_counts(sheet, block.rows, block.columns, reading)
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


def _note_axis(flows: Sequence[Flows], origins: str, reading: Reading) -> None:
    flow = next((flow for flow in flows if len(flow.passengers)), None)
    if flow is None:
        return
    ends = [
        (flow.gates[a].station, flow.gates[b].station)
        for a, b in zip(flow.origin, flow.destination, strict=True)
    ]
    k = next((k for k, (a, b) in enumerate(ends) if a and b and a != b), 0)
    count = f"{flow.passengers[k]:,.1f}".removesuffix(".0")  # As the cell has it, to be compared.
    example = {"origin": ends[k][0], "destination": ends[k][1], "count": count}
    if origins == COLUMNS:
        text = tr("Columns are origins: {origin} to {destination} is {count}.", **example)
    else:
        text = tr("Rows are origins: {origin} to {destination} is {count}.", **example)
    if origins:
        reading.note(text)
    else:
        text = tr(
            "No label says whether the rows or the columns are the origins, so rows are assumed: "
            "{origin} to {destination} is {count}.",
            **example,
        )
        reading.doubt("origins", text)
