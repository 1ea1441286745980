"""Read entries and exits by station, in any layout that `columns` finds."""

from dataclasses import replace

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.formats.imports.checks.station_names import Found, check_found
from engine.formats.imports.checks.totals import tell_totals, total_among, total_intervals
from engine.formats.imports.demand import long_table as cells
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
from engine.formats.imports.parts.divisions import combined
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import NotRecognised, Question, Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, column_name, text_of, usable_text
from engine.model.limits import LATEST_TIME
from engine.text import tr

_MOST_ROWS_WITH_HEADINGS = 20_000


def read_counts(sheet: Sheet, names: StationNames, reading: Reading) -> list[Counts]:
    layout = counts_layout(sheet, reading.choices)
    if layout is None:
        header = find_header(sheet, ROLES, reading.choices)
        reading.find(header_row=header.row, columns=header.columns)
        message = tr(
            "No entries and exits were found. They need columns headed station, entries and "
            "exits, or a column for each period or for each station."
        )
        raise NotRecognised(sheet.problem(message))
    records, roles = _records(sheet, layout, reading)
    row_passage = _passages(records, layout)
    if (row_passage == NEITHER).all() and all(m.passage == NEITHER for m in layout.measures):
        raise one_sided(sheet, {NEITHER})
    untimed = np.zeros(len(records), np.int64)
    row_times = cells.intervals_in(records) if records.has("start") else (untimed, untimed)
    written, row_name = [measure.station for measure in layout.measures], untimed
    if records.has("station"):
        written, (row_name,) = cells.written_names(records, ["station"])
        order = _line_order(row_name, combined(row_passage, *row_times))
        written, row_name = [written[k] for k in order], np.argsort(order)[row_name]
    check_found(Found(sheet, written), reading)
    starts = row_times[0] if records.has("start") else untimed + LATEST_TIME
    keys = [row_name, row_passage, *row_times]
    chosen = cells.choose_days(records, starts, keys)
    records.keep(chosen.rows)

    # From here on there is an entry for each cell of counts, measure by measure.
    passengers = cells.counts_in(records, roles, empty_is_none=True).ravel()
    if empty := sum(int(records.columns[role].holds(is_nothing).sum()) for role in roles):
        reading.note(tr("Empty counts, which are read as 0: {count:,}.", count=empty))
    measure = np.repeat(np.arange(len(roles)), len(records))
    row = np.tile(np.flatnonzero(chosen.rows), len(roles))
    passage = np.array([each.passage for each in layout.measures])[measure]
    passage = np.where(passage == NEITHER, row_passage[row], passage)
    start, end = (column[row] for column in row_times)
    if periods := [each.when for each in layout.measures if each.when]:
        start, end = (column[measure] for column in closed_periods(periods, reading))
    name = (
        row_name[row]
        if records.has("station")
        else np.array([*map(written.index, written)])[measure]
    )
    chosen = chosen.of(row)
    wanted = ~total_intervals(
        start, end, combined(chosen.codes, name, passage), passengers, reading
    )
    total = total_among(name, combined(chosen.codes, passage, start, end), passengers)
    if total is not None and not names.is_station(written[total]):
        tell_totals([written[total]], reading)
        wanted &= name != total
    gates = _gates(
        records, layout, written, np.unique(name[wanted]), row_name[row[: len(records)]], names
    )
    counts = Counts(sheet, gates, name, passage, passengers, start, end)
    return counts.where(wanted).by_day(chosen.of(wanted))


def _records(sheet: Sheet, layout: CountsLayout, reading: Reading) -> tuple[Records, list[str]]:
    """With the role of each measure."""
    keys = layout.header
    counted = {str(measure.column): measure.column for measure in layout.measures}
    roles = [*ROLES, *(replace(PASSENGERS, name=name) for name in counted)]
    records = Records(sheet, replace(keys, columns=keys.columns | counted), roles, reading)
    plain = [m for m in layout.measures if not m.when and not m.station]
    found = {
        "passengers" if m.passage == NEITHER else SIDES[m.passage].name: m.column
        for m in reversed(plain)
    }
    reading.find(columns=keys.columns | found)
    _require_distinct(records, layout)
    records.require(*["start"] * keys.has("end"))
    if (
        len(sheet.rows) < _MOST_ROWS_WITH_HEADINGS
    ):  # A header of numbers, again over a second block.
        titles = tuple(sheet.rows[keys.row])
        records.keep(np.array([tuple(sheet.rows[row]) != titles for row in records.rows], bool))
    if not len(records):
        raise InputError(records.header_problem(tr("There are no counts under the header.")))
    records.fill_down("day", "start", "end", "station", "passage")
    return records, list(counted)


def _require_distinct(records: Records, layout: CountsLayout) -> None:
    meanings = [measure[1:] for measure in layout.measures]
    rivals = [m.column for m in layout.measures if meanings.count(m[1:]) > 1]
    if rivals:
        titles = (f"{column_name(k)} “{records.title(str(k))}”" for k in rivals)
        message = tr(
            "The table seems to hold entries and exits by station, but several columns could "
            "hold the same counts: {columns}. Choose one for each.",
            columns=listed(titles),
        )
        raise Question("columns", records.header_problem(message, rivals[0]))


def _passages(records: Records, layout: CountsLayout) -> Ints:
    """Each record's own, or else that of the last heading above it."""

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
    """The first interval may lack a station, so the order is that of the fullest."""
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
    """One for each of the `written` names. Those that are not `used` are not looked up."""
    gates = [Gate(name, LEFT_OUT) for name in written]
    for number in used.tolist():
        if records.has("station"):
            place = (
                int(records.rows[(row_name == number).argmax()]),
                layout.header.columns["station"],
            )
            cell = records.sheet.cell(*place) or written[number]
        else:
            place, cell = (layout.header.row, layout.measures[number].column), written[number]
        try:
            gates[number] = names.gate(cell)
        except InputError as error:
            records.reading.refuse_once(records.sheet.problem(str(error), *place))
    return gates
