"""The table of stations."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.formats.imports.checks.motion import RunOrDwell, check_motion
from engine.formats.imports.line.station_columns import LINE_WORDS, ROLES, RUNNING_TIMES
from engine.formats.imports.line.station_measures import (
    station_numbers,
    with_a_row_a_station,
)
from engine.formats.imports.parts.choice import keep_one_part
from engine.formats.imports.parts.divisions import Division, combined, distinguishing_columns
from engine.formats.tables.columns.headers import find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Cell, Sheet, text_of, usable_text
from engine.formats.tables.words import key
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.text import tr

_FIELDS = fields_of(Station)


def read_stations(
    sheet: Sheet, reading: Reading, *, sectioned: bool | None = None
) -> tuple[tuple[Station, ...], Records]:
    """The stations, with their records. Only names are needed; `problems` tell the rest later.

    A `sectioned` line has its distances and running times in a table of their own.
    """
    sectioned = bool(reading.scenario.sections) if sectioned is None else sectioned
    header = find_header(sheet, ROLES, reading.choices)
    sheet = with_a_row_a_station(sheet, header, reading)
    records = Records(sheet, header, ROLES, reading, names_suffice=True)
    records.require("station")
    if not len(records):
        raise InputError(records.header_problem(tr("There are no stations under the header.")))
    _keep_one_line(records)
    names = records.each("station", _name, "")
    numbers = station_numbers(records, sectioned=sectioned)
    reading.raise_problems()
    stations = [
        Station(name, **{f: values[k] for f, values in numbers.items() if values[k] is not None})
        for k, name in enumerate(names)
    ]
    movements = [
        RunOrDwell(a.name, b.name, seconds, (row, header.columns[role]), abs(b.km - a.km))
        for (a, b), row in zip(pairwise(stations), records.rows.tolist(), strict=False)
        for role in filter(records.has, RUNNING_TIMES)
        if (seconds := getattr(a, role)) and not sectioned
    ]
    check_motion(movements, sheet, reading, is_titled=True)
    try:
        return Scenario(tuple(stations)).stations, records
    except InputError as error:
        problems = list(error.problems)
        if names[0] == names[-1] and len(set(names)) == len(names) - 1 > 2:
            message = tr("For a ring, list each station once, and join them in a sections table.")
            problems.append(replace(problems[-1], message=message))
        raise InputError(*map(records.located, problems)) from None


def given_fields(records: Records) -> set[str]:
    """The fields of a station that the table's columns settle."""
    given = {"name", *filter(records.has, _FIELDS)}
    if records.has("spacing"):
        given.add("km")
    return given if given.isdisjoint(RUNNING_TIMES) else given.union(RUNNING_TIMES)


def note_missing_columns(absent: Collection[str], reading: Reading) -> None:
    if names := [name for name in ("min_dwell_s", "turn_tracks", "depot_units") if name in absent]:
        labels = listed(tr(_FIELDS[name].label) for name in names)
        reading.note(tr("These columns are missing and taken as 0: {names}.", names=labels))


def _name(cell: Cell) -> str:
    if name := usable_text(cell):
        return name
    raise InputError(tr("The station has no name."))


def _keep_one_line(records: Records) -> None:
    """Keep one line of a network's table, or one listing of stations that are listed again."""
    _, stations = records.columns["station"].grouped(text_of)
    divisions = []
    for position, title in records.unused().items():
        names, codes = records.column_at(position).filled_down().grouped(text_of)
        if key(title) in LINE_WORDS and len(names) > 1 and _start_afresh(records, codes):
            divisions.append(Division(title, names, codes))
    distinguishing = distinguishing_columns(
        records, combined(stations, *(each.codes for each in divisions))
    )
    # A slip, or a ring's first station, repeats a row or two and not the table.
    if 3 * len(set(stations.tolist())) <= 2 * len(records):
        divisions += [each for each in distinguishing if 2 * len(each.names) <= len(records)]
    keep_one_part(records, divisions)


def _start_afresh(records: Records, lines: Ints) -> bool:
    """Whether each line is measured on its own, rather than run through from the one before."""
    stations = records.columns["station"].codes
    measures = [records.columns[r] for r in ("km", "spacing", "run_up_s") if records.has(r)]
    if len(set(stations.tolist())) < len(stations) or not measures:
        return True
    changes = np.flatnonzero(np.diff(lines))
    cells = (c.values[c.codes[k]] for c in measures for k in (*changes, *(changes + 1)))
    return any(not text_of(cell).strip("0:.,-–— ") for cell in cells)
