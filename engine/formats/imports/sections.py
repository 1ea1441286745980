"""The table of sections, which joins the stations into a line with branches, or a ring."""

from dataclasses import replace
from typing import Any

from engine.errors import InputError
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.stations import RUN_DOWN_WORDS, RUN_UP_WORDS, SPACING_WORDS
from engine.formats.imports.values import is_nothing, number_for
from engine.formats.tables.headers import Role, find_header
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.records import Records
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.words import words
from engine.model.fields import fields_of
from engine.model.line import Section
from engine.model.scenario import Scenario
from engine.model.section_problems import section_problems
from engine.text import tr

_FIELDS = fields_of(Section)
_FROM = (
    "from, from station, start station, start, origin, first station, station a, station 1, 起点, "
    "起点站, 起始站, 起始车站, 始发站, 发站, 区间起点, 起點, 起點站, 起点駅, 発駅, 출발역, von, de"
)
_TO = (
    "to, to station, end station, end, destination, next station, second station, station b, "
    "station 2, 终点, 终点站, 终止站, 终止车站, 终到站, 到站, 下一站, 区间终点, 終點, 終點站, "
    "終点駅, 着駅, 도착역, nach, bis, à"
)
_LENGTH = "km, length, distance, 长度, 距离, 区间距离, 里程, 公里, 長度, 距離, 거리, länge"

ROLES = (
    Role("from", _FIELDS["from_station"].label, words(_FROM), "name"),
    Role("to", _FIELDS["to_station"].label, words(_TO), "name"),
    Role("km", _FIELDS["km"].label, (*words(_LENGTH), *SPACING_WORDS), unit="km"),
    Role("run_up_s", _FIELDS["run_up_s"].label, RUN_UP_WORDS, unit="s"),
    Role("run_down_s", _FIELDS["run_down_s"].label, RUN_DOWN_WORDS, unit="s"),
)


def read_sections(sheet: Sheet, reading: Reading) -> tuple[Section, ...]:
    """They form one tree or ring through the stations of `reading.scenario`, if it has any.

    A header with no rows under it leaves the stations in a row.
    """
    records = _records(sheet, reading)
    if len(records):
        records.require("from", "to", "km", _timed(records)[0])
    else:
        records.require("from", "to")
    by_record = _sections(records)
    reading.raise_problems()
    sections, names = tuple(by_record.values()), reading.scenario.names
    try:
        scenario = Scenario(sections=sections)
    except InputError as error:
        raise InputError(sheet.problem(error.problems[0].message)) from None
    for problem in section_problems(sections, names or stations_in(sections)):
        record = None if problem.row is None else list(by_record)[problem.row]
        column = problem.column.removesuffix("_station")
        if records.has(column) or not column:  # Else one column serves both ways.
            reading.refuse(records.problem(problem.message, record, column))
    reading.raise_problems()
    _note_reversals(sections, reading)
    return scenario.sections


def stations_in(sections: tuple[Section, ...]) -> tuple[str, ...]:
    """In the order in which the table first names them."""
    return tuple(dict.fromkeys(name for s in sections for name in (s.from_station, s.to_station)))


def lists_sections(sheet: Sheet) -> bool:
    """Whether it has rows, and not just the header that a template or an export leaves."""
    return len(_records(sheet, Reading())) > 0


def looks_like_sections(sheet: Sheet) -> bool:
    header = find_header(sheet, ROLES, Choices())
    return header.has("from", "to") and (header.has("run_up_s") or header.has("run_down_s"))


def _records(sheet: Sheet, reading: Reading) -> Records:
    header = find_header(sheet, ROLES, reading.choices)
    return Records(sheet, header, ROLES, reading, names_suffice=True)


def _timed(records: Records) -> list[str]:
    return [role for role in ("run_up_s", "run_down_s") if records.has(role)] or ["run_up_s"]


def _sections(records: Records) -> dict[int, Section]:
    """By the record that each comes from."""
    names, timed = StationNames(records.reading), _timed(records)
    starts, ends = (records.each(role, names.station, LEFT_OUT) for role in ("from", "to"))
    lengths = _numbers(records, "km")
    runs = {role: _numbers(records, role) for role in timed}
    rows = zip(starts, ends, lengths, runs[timed[0]], runs[timed[-1]], strict=True)
    sections = {k: Section(*row) for k, row in enumerate(rows) if LEFT_OUT not in row[:2]}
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
    """0 for an empty cell, which the model then calls missing."""
    field, parse = _FIELDS[role], records.number_parser(role)
    return records.each(role, lambda c: 0 if is_nothing(c) else number_for(field, c, parse), 0)


def _note_reversals(sections: tuple[Section, ...], reading: Reading) -> None:
    """A row typed back to front makes a junction of an ordinary station."""
    starts, ends = [s.from_station for s in sections], [s.to_station for s in sections]
    for name in stations_in(sections):
        if {starts.count(name), ends.count(name)} == {0, 2}:
            note = tr(
                "No train can run through {name}, since its two sections go opposite ways. If "
                "trains should, swap “from” and “to” so that all rows go up the line.",
                name=name,
            )
            reading.note(note)
