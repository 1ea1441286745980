"""Read demand in whichever layout it has."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from engine.errors import InputError
from engine.formats.imports.days import after_midnight
from engine.formats.imports.demand.blocks import find_blocks
from engine.formats.imports.demand.matrix import Matrix, read_matrices, sheet_period
from engine.formats.imports.demand.profile import day_profile, spread
from engine.formats.imports.demand.rows import (
    demand_header,
    period_columns,
    read_period_columns,
    read_rows,
    starts_with_a_flow,
)
from engine.formats.imports.demand.table import Flows
from engine.formats.imports.intervals import over_midnight
from engine.formats.imports.names import StationNames
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.tables.book import Book
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.times import DAY
from engine.formats.tables.watch import Watch
from engine.model.demand import Demand
from engine.text import phrase, tr

LONG, PERIOD_COLUMNS, MATRIX = "long", "period-columns", "matrix"
LAYOUTS = {
    LONG: phrase("A row for each station pair and time"),
    PERIOD_COLUMNS: phrase("A row for each pair, a column for each period"),
    MATRIX: phrase("Matrix of stations"),
}


def read_demand(book: Book, reading: Reading, watch: Watch) -> Demand:
    periods = [name for name in book.names if sheet_period(name)]
    # Sheets called 1, 2, 3 are just numbered.
    one_a_period = len(periods) > max(1, len(book.names) / 2 - 1) and periods[0] not in ("1", "01")
    usual = periods if one_a_period else named("demand", book.names)[:1]
    flows = read_sheets(book, usual, partial(_read_flows, reading=reading), reading, watch)
    timed, daily = [], []
    for flow in flows:
        if flow.start is None or flow.end is None:
            whole_day = np.zeros(len(flow.passengers), np.int64)
            daily.append(flow.demand(whole_day, whole_day + DAY, reading))
        else:
            timed.append(flow.demand(flow.start, flow.end, reading))
    parts = [_on_service_day(_joined(timed), reading)] if timed else []
    if daily:
        parts.append(spread(_joined(daily), day_profile(book, reading)))
    elif reading.choices.span or reading.choices.profile:
        reading.note(tr("The table has its own times, so it is not spread over other ones."))
    if reading.left_out:
        text = tr("{count:,.1f} passengers go with the stations left out.", count=reading.left_out)
        reading.note(text)
    return _joined(parts)


def span_of(start: int, end: int) -> tuple[int, int]:
    """The times that a user gives for a whole day's demand; its end may be written as 00:30."""
    end = int(over_midnight(np.array([start]), np.array([end]))[0])
    if end <= start:
        raise InputError(tr("The interval must end after it starts."))
    return start, end


def _read_flows(sheets: Sequence[Sheet], reading: Reading) -> list[Flows]:
    names = StationNames(reading)
    flows: list[Flows] = []
    matrices: list[Matrix] = []
    for sheet in sheets:
        header = demand_header(sheet, reading)
        layout = reading.choices.layout
        if not layout and header.has("origin", "destination"):
            if len(period_columns(sheet, header)) > 1:
                layout = PERIOD_COLUMNS
            elif starts_with_a_flow(sheet, header):
                layout = LONG
        if layout in ("", MATRIX):
            blocks = find_blocks(sheet, names, reading.choices.header_row)
            matrices += [Matrix(sheet, block) for block in blocks]
            if not blocks and (layout or len(header.columns) < 2):
                reading.find(layout=layout, header_row=None, columns={})
                raise NotRecognised(sheet.problem(_no_demand()))
            layout = MATRIX if blocks else LONG
        reading.find(layout=layout)
        if layout == PERIOD_COLUMNS:
            flows += read_period_columns(sheet, header, names, reading)
        elif layout == LONG:
            flows.append(_timed_by_name(read_rows(sheet, header, names, reading), sheet))
    if matrices:
        flows += read_matrices(matrices, names, reading)
    reading.raise_problems()
    return flows


def _no_demand() -> str:
    return tr(
        "No demand was found. It needs columns headed origin, destination and passengers, or a "
        "matrix with the same stations along the top and down the side."
    )


def _timed_by_name(flows: Flows, sheet: Sheet) -> Flows:
    start, end = sheet_period(sheet.name) or (0, None)
    if flows.start is not None or end is None:
        return flows
    starts = np.full(len(flows.passengers), start)
    return replace(flows, start=starts, end=over_midnight(starts, np.full_like(starts, end)))


def _joined(parts: Sequence[Demand]) -> Demand:
    """Halving keeps hundreds of periods from being copied hundreds of times."""
    if len(parts) < 2:
        return parts[0] if parts else Demand()
    return _joined(parts[: len(parts) // 2]) + _joined(parts[len(parts) // 2 :])


def _on_service_day(demand: Demand, reading: Reading) -> Demand:
    """A table that writes 24:30 anywhere means 00:30 as the morning."""
    if not len(demand) or demand.start.max() >= DAY:
        return demand
    late = after_midnight(demand.start, demand.end, reading) & (demand.end <= DAY // 2)
    if reading.scenario.periods:
        late &= demand.start + DAY < reading.scenario.closes
    if not late.any():
        return demand
    text = tr(
        "{count:,.1f} passengers after midnight are put at the end of the service day.",
        count=demand.passengers[late].sum(),
    )
    reading.note(text)
    return replace(demand, start=demand.start + DAY * late, end=demand.end + DAY * late)
