"""The table of sections, which joins the stations into a line with branches, or a ring."""

from dataclasses import replace
from typing import Any

import numpy as np

from engine.errors import InputError
from engine.formats.imports.checks.motion import RunOrDwell, check_motion
from engine.formats.imports.line.section_columns import ROLES, in_one_cell, sections_header
from engine.formats.imports.line.station_columns import RUNNING_TIMES
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.parts.choice import keep_one_part
from engine.formats.imports.parts.divisions import combined, distinguishing_columns
from engine.formats.imports.station_pairs import ends_of, ways_to_split
from engine.formats.imports.units import in_km, in_seconds
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, Sheet, text_of
from engine.model.fields import fields_of
from engine.model.line import Section
from engine.model.scenario import Scenario
from engine.model.section_problems import section_problems
from engine.text import phrase, tr

_FIELDS = fields_of(Section)


def read_sections(sheet: Sheet, reading: Reading) -> tuple[Section, ...]:
    """Sections that form one tree or ring, through the scenario's stations if it has any.

    A header with no rows under it gives none, which leaves the stations in a row.
    """
    records = _records(sheet, reading)
    ends = ["section"] if in_one_cell(records.header) else ["from", "to"]
    records.require(*ends, *(["km", _timed(records)[0]] if len(records) else []))
    _keep_one_listing(records, ends)
    by_record = _sections(records)
    reading.raise_problems()
    sections = tuple(by_record.values())
    try:
        scenario = Scenario(sections=sections)
    except InputError as error:
        raise InputError(sheet.problem(error.problems[0].message)) from None
    _refuse_bad_shape(by_record, records, ends)
    _check_speeds(by_record, records)
    _doubt_positions(sections, records)
    _note_reversals(sections, reading)
    return scenario.sections


def stations_in(sections: tuple[Section, ...]) -> tuple[str, ...]:
    """The sections' stations, in the order in which the table first names them."""
    return tuple(dict.fromkeys(name for s in sections for name in (s.from_station, s.to_station)))


def lists_sections(sheet: Sheet) -> bool:
    """Whether the sheet has rows, and not just the header that a template leaves."""
    return len(_records(sheet, Reading())) > 0


def _refuse_bad_shape(by_record: dict[int, Section], records: Records, ends: list[str]) -> None:
    """`ends` are the roles of the columns that name the stations."""
    reading, sections = records.reading, tuple(by_record.values())
    for problem in section_problems(sections, reading.scenario.names or stations_in(sections)):
        record = None if problem.row is None else list(by_record)[problem.row]
        column = problem.column.removesuffix("_station")
        column = ends[0] if column in ("from", "to") and column not in ends else column
        if records.has(column) or not column:  # Else one column serves both ways.
            reading.refuse(records.problem(problem.message, record, column))
    reading.raise_problems()


def _check_speeds(by_record: dict[int, Section], records: Records) -> None:
    timed = records.header.columns.get(_timed(records)[0], 0)
    movements = [
        RunOrDwell(s.from_station, s.to_station, run_s, (int(records.rows[record]), timed), s.km)
        for record, s in by_record.items()
        for run_s in (s.run_up_s, s.run_down_s)
    ]
    check_motion(movements, records.sheet, records.reading, is_titled=True)


def _keep_one_listing(records: Records, ends: list[str]) -> None:
    """The sections may be listed again for the peak, or for another kind of train."""
    if len(records):
        pairs = combined(*(records.columns[role].codes for role in ends))
        parts = [
            d for d in distinguishing_columns(records, pairs) if 2 * len(d.names) <= len(records)
        ]
        keep_one_part(records, parts)


def _ends(records: Records) -> list[tuple[str, str]]:
    names = StationNames(records.reading)
    if not in_one_cell(records.header):
        starts, ends = (records.each(role, names.station, LEFT_OUT) for role in ("from", "to"))
        return list(zip(starts, ends, strict=True))
    pairs = ends_of(records.columns["section"].values, records.reading.scenario.names)

    def both(cell: Cell) -> tuple[str, str]:
        if cell in pairs:
            return names.station(pairs[cell][0]), names.station(pairs[cell][1])
        message = (
            phrase("“{text}” can be split into two stations in several ways. Write “A -> B”.")
            if ways_to_split(cell)
            else phrase("“{text}” does not name two stations, as “A -> B” does.")
        )
        raise InputError(tr(message, text=text_of(cell)))

    return records.each("section", both, (LEFT_OUT, LEFT_OUT))


def _records(sheet: Sheet, reading: Reading) -> Records:
    return Records(
        sheet, sections_header(sheet, reading.choices), ROLES, reading, names_suffice=True
    )


def _timed(records: Records) -> list[str]:
    """The roles of the columns of running times; the first role if there is none."""
    return [role for role in RUNNING_TIMES if records.has(role)] or ["run_up_s"]


def _sections(records: Records) -> dict[int, Section]:
    """The sections, by the record that each comes from."""
    timed, ends = _timed(records), _ends(records)
    lengths = _numbers(records, "km")
    runs = {role: _numbers(records, role) for role in timed}
    rows = zip(ends, lengths, runs[timed[0]], runs[timed[-1]], strict=True)
    sections = {k: Section(*two, *row) for k, (two, *row) in enumerate(rows) if LEFT_OUT not in two}
    return sections if len(timed) == 2 else _with_rows_back(sections, records)


def _with_rows_back(sections: dict[int, Section], records: Records) -> dict[int, Section]:
    """With one column of running times, a second row may give the time back."""
    kept: dict[int, Section] = {}
    one_way: dict[tuple[str, str], int] = {}
    for record, section in sections.items():
        first = one_way.pop((section.to_station, section.from_station), None)
        if first is None or not section.run_up_s:
            kept[record] = section
            one_way[section.from_station, section.to_station] = record
            continue
        kept[first] = replace(kept[first], run_down_s=section.run_up_s)
        records.reading.note(
            tr("Where a section has a row each way, the first is up and gives its length.")
        )
    if len(one_way) == len(kept) > 0:
        records.reading.note(tr("The same running times are used in both directions."))
    elif one_way:
        records.reading.note(tr("A section with one row has the same running time both ways."))
    return kept


def _numbers(records: Records, role: str) -> list[Any]:
    """The column's numbers, with 0 for an empty cell, which the model then calls missing."""
    field, parse = _FIELDS[role], records.number_parser(role)
    values = records.each(role, lambda c: 0 if is_nothing(c) else number_for(field, c, parse), 0)
    if role == "km":
        return in_km(records, role, values, values)
    return in_seconds(records, role, values)


def _doubt_positions(sections: tuple[Section, ...], records: Records) -> None:
    """Distances that grow at every row, while the running times do not, are from the start."""
    km, runs = np.array([(s.km, s.run_up_s) for s in sections]).reshape(-1, 2).T
    steps = np.diff(km, prepend=0)
    if (
        len(km) > 2
        and (steps > 0).all()
        and 2 * np.log(steps / runs).std() < np.log(km / runs).std()
    ):
        text = tr(
            "“{title}” is read as each section's length, but grows like a distance from the start.",
            title=records.title("km"),
        )
        records.reading.doubt("motion", text)


def _note_reversals(sections: tuple[Section, ...], reading: Reading) -> None:
    """A row typed back to front makes a junction of an ordinary station."""
    starts, ends = [s.from_station for s in sections], [s.to_station for s in sections]
    for name in stations_in(sections):
        if {starts.count(name), ends.count(name)} == {0, 2}:
            note = tr(
                "No train can run through {name}, because both its sections start there or both "
                "end there. If trains should, swap the two stations on one of those rows.",
                name=name,
            )
            reading.note(note)
