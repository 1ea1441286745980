"""The counts, stations and times of a long table of demand, whatever else it holds."""

from collections.abc import Sequence

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.formats.imports.checks.hidden import refuse_merged_counts
from engine.formats.imports.checks.totals import doubt_totals, total_among
from engine.formats.imports.demand.flows import MOST_PASSENGERS, passenger_parser
from engine.formats.imports.demand.titles import is_month, spaced
from engine.formats.imports.intervals import read_intervals
from engine.formats.imports.names import LEFT_OUT, Gate, StationNames, name_key
from engine.formats.imports.parts.choice import Chosen, choose_parts, is_added_up
from engine.formats.imports.parts.days import divisions_of, to_local_time
from engine.formats.imports.parts.divisions import Division, combined
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import MOST_PROBLEMS
from engine.formats.tables.sheet import Cell, is_blank, text_of
from engine.formats.tables.values.times import clock_time
from engine.formats.tables.words import is_total
from engine.model.limits import LATEST_TIME
from engine.text import tr


def counts_in(records: Records, roles: Sequence[str], *, empty_is_none: bool = False) -> Floats:
    """The passengers in these columns, as [role, record]."""
    columns = [records.header.columns[role] for role in roles]
    refuse_merged_counts(records.sheet, records.rows, columns, records.reading)
    counts = [_counts(records, role, empty_is_none) for role in roles]
    return np.array(counts).reshape(len(roles), len(records))


def _counts(records: Records, role: str, empty_is_none: bool) -> Floats:
    parse = passenger_parser(records.number_parser(role))

    def or_none(cell: Cell) -> float:
        return 0.0 if is_nothing(cell) else parse(cell)

    column, scale = records.columns[role], parse(1.0)  # The title may say “thousands”.
    # Nearly every count of a long table differs, so they are checked together where they can be.
    if (
        records.decimal == "."
        and ((column.numbers >= 0) & (column.numbers * scale <= MOST_PASSENGERS)).all()
    ):
        return column.numbers[column.codes] * scale
    return np.array(records.distinct(role, or_none if empty_is_none else parse, 0.0))[column.codes]


def written_names(records: Records, roles: Sequence[str]) -> tuple[list[str], list[Ints]]:
    """The names in these columns, each once however it is spelt, and every record's numbers."""
    spellings: dict[str, str] = {}
    index: dict[str, int] = {}

    def number(cell: Cell) -> int:
        alike = name_key(text_of(cell))
        spellings.setdefault(alike, text_of(cell))
        return index.setdefault(alike, len(index))

    columns = (records.columns[role] for role in roles)
    codes = [np.array(list(map(number, c.values)), np.int64)[c.codes] for c in columns]
    return list(spellings.values()), codes


def gates_in(
    records: Records, roles: Sequence[str], names: StationNames
) -> tuple[list[Gate], list[Ints]]:
    """As `written_names`, but matched with the line's stations."""
    index: dict[Gate, int] = {}
    codes = []
    for role in roles:
        gates = records.distinct(role, names.gate, Gate("", LEFT_OUT), once=True)
        numbers = [index.setdefault(gate, len(index)) for gate in gates]
        codes.append(np.array(numbers, np.int64)[records.columns[role].codes])
    return list(index), codes


def intervals_in(records: Records) -> tuple[Ints, Ints]:
    """Each record's start and end, in local time."""
    cells = records.columns["start"].values
    if cells and all(map(_names_no_time, cells)):
        message = tr(
            "“{title}” names parts of the day, such as “{text}”, but not their hours. Write those "
            "with the names, as in “AM peak 07:00-10:00”, or leave the column out and read one "
            "part at a time.",
            title=records.title("start"),
            text=text_of(cells[0]),
        )
        raise InputError(records.problem(message, 0, "start"))
    start, end = read_intervals(records)
    role = "end" if records.has("end") else "start"
    for record in np.flatnonzero((end <= start) | (end > LATEST_TIME))[:MOST_PROBLEMS].tolist():
        records.refuse(tr("The interval must end after it starts, and by 48:00."), record, role)
    local = to_local_time(records, start)
    return local, end + local - start


def _names_no_time(cell: Cell) -> bool:
    return (
        not is_blank(cell) and clock_time(cell) is None and not any(map(str.isdigit, text_of(cell)))
    )


def choose_days(records: Records, starts: Ints | None, keys: Sequence[Ints]) -> Chosen:
    """The parts of the table that the user wants. Within each, the `keys` tell records apart."""
    divisions = divisions_of(records, "start", starts, keys)
    _doubt_months(records, divisions)
    chosen = choose_parts(divisions, len(records), records.sheet, records.reading, several=True)
    for division in (each for each in divisions if is_added_up(each, records.reading)):
        others = combined(*keys, *(each.codes for each in divisions if each is not division))
        counted = (c for role, c in records.columns.items() if records.roles[role].kind == "number")
        counts = np.sum([np.nan_to_num(column.numbers)[column.codes] for column in counted], axis=0)
        named = (k for k, name in enumerate(division.names) if is_total(name))
        if (total := next(named, total_among(division.codes, others, counts))) is not None:
            doubt_totals([division.names[total]], records.reading)
            chosen = chosen.without(division.codes == total)
    return chosen


def _doubt_months(records: Records, divisions: Sequence[Division]) -> None:
    reading, titles = records.reading, records.unused().values()
    is_by_date = any(each.is_day and each.names[0][-1].isdigit() for each in divisions)
    header = spaced(" ".join(map(text_of, records.sheet.rows[max(records.header.row, 0)])))
    month = next(filter(is_month, titles), "")
    is_mean = any(word in header for word in ("average", "avg", "mean", "平均", "평균"))
    if month and not (is_mean or is_by_date):
        text = tr(
            "The table has a column “{title}”, so its counts may be totals of many days. They are "
            "read as one day's.",
            title=month,
        )
        reading.doubt("months", text)
