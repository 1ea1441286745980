"""The distances and running times in a table of stations, however they are measured."""

from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from engine.formats.imports.station_columns import EITHER_DISTANCE
from engine.formats.imports.track_units import km_scale, scaled, seconds_scale
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.headers import readings_of
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Cell
from engine.formats.tables.times import bare_number
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.text import tr

_FIELDS = fields_of(Station)


def numbers_in(records: Records, role: str, *, needed: bool = False) -> list[Any]:
    """None where a cell is left empty, which a `needed` one must not be."""
    field, parse = _FIELDS.get(role, _FIELDS["km"]), records.number_parser(role)

    def value(cell: Cell) -> Any:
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
