"""The distances and running times in a table of stations, however they are measured."""

import re
from dataclasses import replace
from itertools import accumulate, islice, pairwise
from typing import Any

import numpy as np

from engine.formats.imports.line.section_names import ways_to_split
from engine.formats.imports.line.station_columns import EITHER_DISTANCE, ROLES
from engine.formats.imports.line.units import km_scale, scaled, seconds_scale
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.columns.headers import Header, readings_of
from engine.formats.tables.columns.other_rows import take_units_row
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.times import bare_number
from engine.formats.tables.words import plain
from engine.model.fields import fields_of
from engine.model.limits import MAX_STATIONS
from engine.model.line import Station
from engine.text import tr

_FIELDS = fields_of(Station)
_CHAINAGE = re.compile(r"[a-z]{0,3} ?(\d+) ?(?:\+|km? ?\+?) ?(\d{3}(?:\.\d+)?)m?")  # K12+345


def with_a_row_a_station(sheet: Sheet, header: Header, reading: Reading) -> Sheet:
    """A section may have a row of its own, between those of its stations."""
    if not header.has("station"):
        return sheet
    name, columns = header.columns["station"], header.columns.values()
    first = header.row + 1 + take_units_row(sheet, header, ROLES)
    body = islice(enumerate(sheet.rows), first, first + 4 * MAX_STATIONS)
    filled = [row for row, _ in body if not all(is_blank(sheet.cell(row, k)) for k in columns)]
    between = [
        (above, row)
        for above, row, below in zip(filled[::2], filled[1::2], filled[2::2], strict=False)
        if not (is_blank(sheet.cell(above, name)) or is_blank(sheet.cell(below, name)))
        and (
            is_blank(label := sheet.cell(row, name))
            or (text_of(sheet.cell(above, name)), text_of(sheet.cell(below, name)))
            in ways_to_split(label)
        )
    ]
    if len(between) < max(1, len(filled) // 2 - 1) or not _fill_each_other(sheet, header, between):
        return sheet
    rows = list(sheet.rows)
    for above, row in between:
        cells = ((sheet.cell(above, k), sheet.cell(row, k)) for k in range(max(columns) + 1))
        rows[above], rows[row] = (), [low if is_nothing(own) else own for own, low in cells]
    reading.note(tr("The rows between the stations are read as their sections."))
    return replace(sheet, rows=rows)


def _fill_each_other(sheet: Sheet, header: Header, between: list[tuple[int, int]]) -> bool:
    columns = [k for role, k in header.columns.items() if role != "station"]
    return all(any(is_nothing(sheet.cell(r, k)) for r in pair) for pair in between for k in columns)


def numbers_in(records: Records, role: str, *, needed: bool = False) -> list[Any]:
    """None where a cell is left empty, which a `needed` one must not be."""
    field, parse = _FIELDS.get(role, _FIELDS["km"]), records.number_parser(role)

    def value(cell: Cell) -> Any:
        if role == "km" and (post := _CHAINAGE.fullmatch(plain(text_of(cell)))):
            return field.checked(round(int(post[1]) + float(post[2]) / 1000, 6))
        return None if is_nothing(cell) and not needed else number_for(field, cell, parse)

    return records.each(role, value, None)


def km_are_lengths(records: Records) -> bool:
    """A title such as “Distance” heads positions in one file, and sections' lengths in another."""
    if not records.has("km") or records.has("spacing") or len(records) < 3:
        return False
    if readings_of(records.title("km"), "km")[1] not in EITHER_DISTANCE:
        return False
    column = records.columns["km"]
    values = [bare_number(column.values[code]) or 0 for code in column.codes]
    if not all(values[1:-1]) or (values[0] and values[-1]):
        return False
    steps = np.sign(np.diff([value for value in values if value]))
    return bool(max((steps > 0).sum(), (steps < 0).sum()) < 0.8 * len(steps))


def settle_sections(numbers: dict[str, list[Any]], records: Records, *, is_spacing: bool) -> None:
    if is_spacing or (records.has("spacing") and not records.has("km")):
        role = "km" if is_spacing else "spacing"
        lengths = _by_section(
            numbers["km"] if is_spacing else numbers_in(records, role), records, role
        )
        lengths = scaled(lengths, km_scale(records, role, lengths))
        numbers["km"] = [0, *(round(km, 6) for km in accumulate(x or 0 for x in lengths))]
        if is_spacing:
            text = tr(
                "“{title}” is read as the distance between stations.", title=records.title(role)
            )
            records.reading.note(text)
    elif records.has("km"):
        lengths = [b - a for a, b in pairwise(km or 0 for km in numbers["km"])]
        numbers["km"] = scaled(numbers["km"], km_scale(records, "km", lengths))
    steps = [b - a for a, b in pairwise(km or 0 for km in numbers["km"][: len(records)])]
    if any(steps) and min(steps) <= 0 <= max(steps):
        text = tr(
            "The stations' positions do not follow on from one another: {positions} km.",
            positions=listed(f"{km or 0:g}" for km in numbers["km"][: len(records)]),
        )
        records.reading.doubt("motion", text)
    for role, other in [("run_up_s", "run_down_s"), ("run_down_s", "run_up_s")]:
        if records.has(role):
            runs = _by_section(
                _not_summed(numbers[role], numbers["km"], records, role), records, role
            )
            numbers[role] = scaled(runs, seconds_scale(records, role, runs))
            if not records.has(other):
                numbers[other] = numbers[role]
                records.reading.note(tr("The same running times are used in both directions."))


def _not_summed(runs: list[Any], km: list[Any], records: Records, role: str) -> list[Any]:
    """Times from the first station grow at every row, and in step with the distance from it."""
    if len(runs) < 4 or runs[0] or not all(runs[1:]) or any(a >= b for a, b in pairwise(runs[1:])):
        return runs
    steps = [0, *(round(b - (a or 0), 6) for a, b in pairwise(runs))]
    lengths = np.abs(np.diff([place or 0 for place in km[: len(runs)]]))
    lengths = lengths if lengths.all() else np.ones(len(lengths))
    as_steps, as_given = (np.log(times[1:] / lengths).std() for times in (steps, runs))
    if as_steps >= as_given:
        return runs
    text = tr("“{title}” is read as the time from the first station.", title=records.title(role))
    records.reading.doubt("summed", text)
    return [*steps[1:], None]


def _by_section(values: list[Any], records: Records, role: str) -> list[Any]:
    """Each section's value on the row of the station where it starts."""
    if len(values) < 2 or values[0] or not all(values[1:]):
        return values
    records.reading.note(
        tr("“{title}” is read as measured from the station before.", title=records.title(role))
    )
    return [*values[1:], None]
