"""A table that says at which station the passengers of each outside station join the line."""

from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError
from engine.formats.imports.demand.titles import STATION
from engine.formats.imports.names import LEFT_OUT, StationNames, name_key
from engine.formats.imports.sheets import read_one_sheet
from engine.formats.imports.values import is_nothing
from engine.formats.tables.columns.headers import Header, Role, find_header
from engine.formats.tables.columns.records import Records
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, Sheet, text_of, usable_text
from engine.formats.tables.values.numbers import parse_number
from engine.formats.tables.words import words
from engine.model.scenario import Scenario
from engine.text import phrase, tr

LONGEST_ACCESS_MIN = 180

_ROLES = (
    Role(
        "station",
        phrase("Outside station"),
        (*words("outside station, outside, name, from"), *STATION.words),
        "name",
    ),
    Role(
        "joins_at",
        phrase("Joins the line at"),
        words(
            "joins at, joins, join at, join, joins the line at, via, interchange, "
            "transfer station, to, 换乘站, 接入站"
        ),
        "name",
    ),
    Role(
        "minutes",
        phrase("Minutes to get there"),
        words("minutes, min, access, travel time, time, 分钟"),
    ),
)


class OutsideStations(NamedTuple):
    """Where each outside station's passengers join the line, and how long they take to it."""

    stations: dict[str, str]
    access_s: dict[str, int]


def read_joins(path: Path, scenario: Scenario) -> OutsideStations:
    return read_one_sheet(Book(path), "joins", _read, Reading(scenario=scenario), ReadMonitor())


def _read(sheet: Sheet, reading: Reading) -> OutsideStations:
    header, names = find_header(sheet, _ROLES, reading.choices), StationNames(reading)
    if not header.columns and any(names.is_known(sheet.cell(row, 1)) for row, _ in sheet.top(1)):
        header = Header(columns={role.name: k for k, role in enumerate(_ROLES)})
    records = Records(sheet, header, _ROLES, reading, names_suffice=True)
    records.require("station", "joins_at")

    def station(cell: Cell) -> str:
        return LEFT_OUT if is_nothing(cell) else names.station(cell)

    def seconds(cell: Cell) -> int:
        found = 0 if is_nothing(cell) else parse_number(cell, records.decimal, "s", "min")
        if not 0 <= found <= LONGEST_ACCESS_MIN * 60:
            message = tr(
                "{text} is not from 0 to {most} minutes.",
                text=text_of(cell),
                most=LONGEST_ACCESS_MIN,
            )
            raise InputError(message)
        return round(found)

    outside = records.each("station", usable_text, "")
    rows = zip(
        outside,
        records.each("joins_at", station, LEFT_OUT),
        records.each("minutes", seconds, 0),
        strict=True,
    )
    joins = OutsideStations({}, {})
    said: dict[str, str] = {}
    for record, (name, at, access_s) in enumerate(rows):
        if not name:
            records.refuse(tr("The cell is empty, but a station is needed."), record, "station")
        elif said.setdefault(name_key(name), at) != at:
            records.refuse(tr("{name} is given more than once.", name=name), record, "station")
        joins.stations[name], joins.access_s[name] = at, access_s
    reading.raise_problems()
    return joins
