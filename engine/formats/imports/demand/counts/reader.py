"""Read entries and exits by station, in any layout that `columns` finds."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Ints
from engine.errors import InputError
from engine.formats.imports.checks.station_names import check_station_names
from engine.formats.imports.checks.totals import doubt_totals, total_among, total_intervals
from engine.formats.imports.demand import long_table
from engine.formats.imports.demand.counts.columns import ROLES, SIDES, CountsLayout, counts_layout
from engine.formats.imports.demand.counts.passages import (
    NEITHER,
    passage_in_title,
    passage_of,
)
from engine.formats.imports.demand.counts.table import Counts, one_sided
from engine.formats.imports.demand.titles import PASSENGERS
from engine.formats.imports.intervals import closed_periods
from engine.formats.imports.names import LEFT_OUT, Gate, StationNames
from engine.formats.imports.parts.choice import Chosen
from engine.formats.imports.parts.divisions import combined
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import NotRecognised, Question, Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, column_name, text_of, usable_text
from engine.text import tr

_MOST_ROWS_WITH_HEADINGS = 20_000


class _RowKeys(NamedTuple):
    """What each record is about, as far as its own cells say."""

    name: Ints  # A position among the station names as they are written.
    passage: Ints
    start: Ints
    end: Ints

    def of(self, rows: Flags) -> "_RowKeys":
        return _RowKeys(*(column[rows] for column in self))


def read_counts(sheet: Sheet, names: StationNames, reading: Reading) -> list[Counts]:
    """The counts of each chosen day."""
    layout = _layout(sheet, reading)
    records, roles = _records(sheet, layout, reading)
    written, keys = _row_keys(records, layout)
    check_station_names(sheet, written, reading)
    chosen = long_table.choose_days(records, keys.start if records.has("start") else None, keys)
    records.keep(chosen.rows)
    keys, chosen = keys.of(chosen.rows), chosen.of(np.tile(np.flatnonzero(chosen.rows), len(roles)))
    counts = _cell_by_cell(records, layout, roles, written, keys)
    wanted = ~_totals(counts, chosen, names, reading)
    gates = _gates(records, layout, written, np.unique(counts.gate[wanted]), keys.name, names)
    return replace(counts, gates=gates).where(wanted).by_day(chosen.of(wanted))


def _layout(sheet: Sheet, reading: Reading) -> CountsLayout:
    if layout := counts_layout(sheet, reading.choices):
        return layout
    header = find_header(sheet, ROLES, reading.choices)
    reading.find(header_row=header.row, columns=header.columns)
    message = tr(
        "No entries and exits were found. They need columns headed station, entries and exits, or "
        "a column for each period or for each station."
    )
    raise NotRecognised(sheet.problem(message))


def _row_keys(records: Records, layout: CountsLayout) -> tuple[list[str], _RowKeys]:
    """The station names as they are written, in the line's order, and the records' keys."""
    passage = _passages(records, layout)
    if (passage == NEITHER).all() and all(each.passage == NEITHER for each in layout.counted):
        raise one_sided(records.sheet, {NEITHER})
    zeros = np.zeros(len(records), np.int64)
    start, end = long_table.intervals_in(records) if records.has("start") else (zeros, zeros)
    if not records.has("station"):
        return [each.station for each in layout.counted], _RowKeys(zeros, passage, start, end)
    written, (name,) = long_table.written_names(records, ["station"])
    order = _line_order(name, combined(passage, start, end))
    return [written[k] for k in order], _RowKeys(np.argsort(order)[name], passage, start, end)


def _cell_by_cell(
    records: Records, layout: CountsLayout, roles: list[str], written: list[str], keys: _RowKeys
) -> Counts:
    """An entry for each cell of counts, column by column. No name is looked up yet."""
    passengers = long_table.counts_in(records, roles, empty_is_none=True).ravel()
    if empty := sum(int(records.columns[role].holds(is_nothing).sum()) for role in roles):
        records.reading.note(tr("Empty counts, which are read as 0: {count:,}.", count=empty))
    column = np.repeat(np.arange(len(roles)), len(records))
    name, own_passage, start, end = (np.tile(values, len(roles)) for values in keys)
    passage = np.array([each.passage for each in layout.counted])[column]
    passage = np.where(passage == NEITHER, own_passage, passage)
    if periods := [each.when for each in layout.counted if each.when]:
        start, end = (times[column] for times in closed_periods(periods, records.reading))
    if not records.has("station"):
        name = np.array([*map(written.index, written)])[column]
    gates = [Gate(text, LEFT_OUT) for text in written]
    return Counts(records.sheet, gates, name, passage, passengers, start, end)


def _totals(counts: Counts, chosen: Chosen, names: StationNames, reading: Reading) -> Flags:
    """Which counts are sums of others: over several intervals, or over all stations."""
    places = combined(chosen.codes, counts.gate, counts.passage)
    totals = total_intervals(counts.start, counts.end, places, counts.passengers, reading)
    times = combined(chosen.codes, counts.passage, counts.start, counts.end)
    total = total_among(counts.gate, times, counts.passengers)
    if total is not None and not names.is_station(counts.gates[total].name):
        doubt_totals([counts.gates[total].name], reading)
        totals |= counts.gate == total
    return totals


def _records(sheet: Sheet, layout: CountsLayout, reading: Reading) -> tuple[Records, list[str]]:
    """The records, and the role that each column of counts has in them."""
    keys = layout.header
    by_role = {str(each.column): each.column for each in layout.counted}
    roles = [*ROLES, *(replace(PASSENGERS, name=name) for name in by_role)]
    records = Records(sheet, replace(keys, columns=keys.columns | by_role), roles, reading)
    plain = [each for each in layout.counted if not each.when and not each.station]
    found = {
        "passengers" if each.passage == NEITHER else SIDES[each.passage].name: each.column
        for each in reversed(plain)
    }
    reading.find(columns=keys.columns | found)
    _require_distinct(records, layout)
    records.require(*["start"] * keys.has("end"))
    if len(sheet.rows) < _MOST_ROWS_WITH_HEADINGS:
        # A header of numbers may come again, over a second block.
        titles = tuple(sheet.rows[keys.row])
        records.keep(np.array([tuple(sheet.rows[row]) != titles for row in records.rows], bool))
    if not len(records):
        raise InputError(records.header_problem(tr("There are no counts under the header.")))
    records.fill_down("day", "start", "end", "station", "passage")
    return records, list(by_role)


def _require_distinct(records: Records, layout: CountsLayout) -> None:
    meanings = [each.subject for each in layout.counted]
    rivals = [each.column for each in layout.counted if meanings.count(each.subject) > 1]
    if rivals:
        titles = (f"{column_name(k)} “{records.title(str(k))}”" for k in rivals)
        message = tr(
            "The table seems to hold entries and exits by station, but several columns could "
            "hold the same counts: {columns}. Choose one for each.",
            columns=listed(titles),
        )
        raise Question("columns", records.header_problem(message, rivals[0]))


def _passages(records: Records, layout: CountsLayout) -> Ints:
    """Whether each record is of entries or exits, by its own cell or the heading above it."""

    def passage(cell: Cell) -> int:
        if (found := passage_of(cell)) == NEITHER:
            raise InputError(tr("“{text}” is neither entries nor exits.", text=usable_text(cell)))
        return found

    if records.has("passage"):
        return np.array(records.each("passage", passage, NEITHER, once=True), np.int64)
    passages, rows = np.full(len(records), layout.passage), records.sheet.rows
    if len(rows) < _MOST_ROWS_WITH_HEADINGS and not layout.is_whole:
        for row in np.setdiff1d(np.arange(layout.header.row + 1, len(rows)), records.rows).tolist():
            texts = {text_of(cell) for cell in rows[row]} - {""}
            if len(texts) == 1 and (said := passage_in_title(texts.pop())) != NEITHER:
                passages[records.rows > row] = said
    return passages


def _line_order(names: Ints, groups: Ints) -> list[int]:
    """The names in the order of the interval that has most, as the first may lack some."""
    order: list[int] = []
    sizes = np.bincount(groups)
    for group in np.argsort(-sizes, kind="stable").tolist():
        if len(order) > names.max():
            break
        place = len(order)
        for name in dict.fromkeys(names[groups == group].tolist()):
            if name not in order:
                order.insert(place, name)
            place = order.index(name) + 1
    return order


def _gates(
    records: Records,
    layout: CountsLayout,
    written: list[str],
    used: Ints,
    row_name: Ints,
    names: StationNames,
) -> list[Gate]:
    """A gate for each of the `written` names. Those that are not `used` are not looked up."""
    gates = [Gate(name, LEFT_OUT) for name in written]
    for number in used.tolist():
        if records.has("station"):
            place = (
                int(records.rows[(row_name == number).argmax()]),
                layout.header.columns["station"],
            )
            cell = records.sheet.cell(*place) or written[number]
        else:
            place, cell = (layout.header.row, layout.counted[number].column), written[number]
        with records.reading.refusing_at(records.sheet, place, once=True):
            gates[number] = names.gate(cell)
    return gates
