"""The distances and running times in a table of stations, however they are measured."""

import re
from dataclasses import replace
from itertools import accumulate, islice, pairwise
from typing import Any

import numpy as np

from engine.formats.imports.line.station_columns import (
    EITHER_DISTANCE,
    OWN_TIME_WORDS,
    ROLES,
    RUNNING_TIMES,
)
from engine.formats.imports.station_pairs import ways_to_split
from engine.formats.imports.units import in_km, in_seconds
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.columns.headers import Header, title_keys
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
_MOSTLY = 0.8  # Of the steps between positions go one way, even if one is mistyped.
_CHAINAGE = re.compile(r"[a-z]{0,3} ?(\d+) ?(?:\+|km? ?\+?) ?(\d{3}(?:\.\d+)?)m?")  # K12+345


def with_a_row_a_station(sheet: Sheet, header: Header, reading: Reading) -> Sheet:
    """The sheet with each section's own row, if it has one, joined to the station above."""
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
    """Whether no column has a value on both a station's row and its section's."""
    columns = [k for role, k in header.columns.items() if role != "station"]
    return all(any(is_nothing(sheet.cell(r, k)) for r in pair) for pair in between for k in columns)


def _numbers_in(records: Records, role: str, *, needed: bool = False) -> list[Any]:
    """The column's numbers, with None for an empty cell. A `needed` one must not be empty."""
    field, parse = _FIELDS.get(role, _FIELDS["km"]), records.number_parser(role)

    def value(cell: Cell) -> Any:
        if role == "km" and (post := _CHAINAGE.fullmatch(plain(text_of(cell)))):
            return field.checked(round(int(post[1]) + float(post[2]) / 1000, 6))
        return None if is_nothing(cell) and not needed else number_for(field, cell, parse)

    return records.each(role, value, None)


def _km_are_lengths(records: Records) -> bool:
    """Whether a title such as “Distance” heads sections' lengths here, rather than positions."""
    if not records.has("km") or records.has("spacing") or len(records) < 3:
        return False
    if title_keys(records.title("km"), "km").bare not in EITHER_DISTANCE:
        return False
    column = records.columns["km"]
    values = [bare_number(column.values[code]) or 0 for code in column.codes]
    if not all(values[1:-1]) or (values[0] and values[-1]):
        return False
    steps = np.sign(np.diff([value for value in values if value]))
    return bool(max((steps > 0).sum(), (steps < 0).sum()) < _MOSTLY * len(steps))


def station_numbers(records: Records, *, sectioned: bool) -> dict[str, list[Any]]:
    """The values of each of a station's fields, by record, as the model measures them.

    A `sectioned` line has its distances and running times in a table of their own.
    """
    is_spacing = _km_are_lengths(records)
    numbers = {
        name: _numbers_in(records, name, needed=name == "km" and not (sectioned or is_spacing))
        for name in _FIELDS
        if name != "name"
    }
    for name in ("min_dwell_s", *OWN_TIME_WORDS):
        numbers[name] = in_seconds(records, name, numbers[name])
    if not sectioned:
        numbers["km"] = _positions(numbers["km"], records, is_spacing=is_spacing)
        _doubt_order(numbers["km"][: len(records)], records.reading)
        numbers |= _running_times(numbers, records)
    elif any(any(numbers[name]) for name in ("km", *RUNNING_TIMES)) or records.has("spacing"):
        text = tr("Distances and running times are taken from the sections, not from here.")
        records.reading.note(text)
    return numbers


def _positions(km: list[Any], records: Records, *, is_spacing: bool) -> list[Any]:
    """Each station's km, from its position or from the distances between stations."""
    if records.has("km") and not is_spacing:
        return in_km(records, "km", km, _differences(km))
    if not (is_spacing or records.has("spacing")):
        return km
    role = "km" if is_spacing else "spacing"
    lengths = _by_section(km if is_spacing else _numbers_in(records, role), records, role)
    lengths = in_km(records, role, lengths, lengths)
    if is_spacing:
        text = tr("“{title}” is read as the distance between stations.", title=records.title(role))
        records.reading.note(text)
    return [0, *(round(total, 6) for total in accumulate(length or 0 for length in lengths))]


def _differences(km: list[Any]) -> list[float]:
    return [b - a for a, b in pairwise(position or 0 for position in km)]


def _doubt_order(km: list[Any], reading: Reading) -> None:
    steps = _differences(km)
    if any(steps) and min(steps) <= 0 <= max(steps):
        text = tr(
            "The distances should rise or fall steadily along the line, but are: {positions} km.",
            positions=listed(f"{position or 0:g}" for position in km),
        )
        reading.doubt("motion", text)


def _running_times(numbers: dict[str, list[Any]], records: Records) -> dict[str, list[Any]]:
    """Those of both directions, on the row of each section's first station."""
    found = {}
    for role in filter(records.has, RUNNING_TIMES):
        runs = _not_summed(numbers[role], numbers["km"], records, role)
        found[role] = in_seconds(records, role, _by_section(runs, records, role))
    if len(found) != 1:
        return found
    records.reading.note(tr("The same running times are used in both directions."))
    return dict.fromkeys(RUNNING_TIMES, *found.values())


def _not_summed(runs: list[Any], km: list[Any], records: Records, role: str) -> list[Any]:
    """The sections' own times, if these grow in step with the distance from the first station."""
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
        tr(
            "Each value under “{title}” is read as measured from the previous station.",
            title=records.title(role),
        )
    )
    return [*values[1:], None]
