"""A whole scenario, from a folder of tables or a workbook of sheets."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError, Problem
from engine.formats.imports.demand.reader import read_demand
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.line.from_sections import line_of_sections, with_usual_places
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.line.sections import lists_sections, read_sections
from engine.formats.imports.line.stations import given_fields, note_missing_columns, read_stations
from engine.formats.imports.parameters import read_parameters, with_defaults
from engine.formats.imports.periods.reader import read_periods
from engine.formats.imports.sheets import named, open_sheet
from engine.formats.tables.columns.records import Records
from engine.formats.tables.files.book import SUFFIXES, Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Question, Reading, Topic, listed
from engine.formats.tables.sheet import Sheet
from engine.model.scenario import Scenario
from engine.text import tr

_RUNNING_TIMES = ("run_up_s", "run_down_s")
_PLACES = ("turn_tracks", "depot_units")
_NEEDED = ("stations", "periods", "demand")
_TABLES = (*_NEEDED, "sections", "parameters", "first_last")


class Place(NamedTuple):
    """Where a table is. Without `sheets`, its reader finds them."""

    open_book: Callable[[], Book]
    sheets: tuple[str, ...] = ()


def is_scenario(book: Book) -> bool:
    return all(named(table, book.names) for table in ("stations", "periods"))


def line_in(book: Book) -> Scenario:
    """What a scenario workbook says of its line, which helps to read its timetable and demand."""
    if not is_scenario(book):
        return Scenario()
    tables = ("stations", "sections", "periods", "parameters")
    sheets = {t: named(t, book.names)[:1] for t in tables}
    places = {t: Place(lambda: book, tuple(names)) for t, names in sheets.items() if names}
    return read_scenario(places, Reading(), ReadMonitor())


def places_in_book(book: Book) -> dict[str, Place]:
    if book.is_text:
        message = tr(
            "One text file is not a scenario. Give the folder that holds stations.csv, "
            "periods.csv, demand.csv and parameters.csv, or a workbook with those sheets."
        )
        raise InputError(Problem(message, file=book.path.name))
    sheets = {table: named(table, book.names)[:1] for table in _TABLES}
    if missing := [table for table in _NEEDED if not sheets[table]]:
        message = tr(
            "A scenario needs sheets called {missing}. This workbook has: {names}.",
            missing=listed(missing),
            names=listed(book.names),
        )
        raise InputError(Problem(message, file=book.path.name))
    return {table: Place(lambda: book, tuple(names)) for table, names in sheets.items() if names}


def file_in_folder(folder: Path, table: str) -> Path | None:
    """A CSV file goes before a workbook of the same name."""
    try:
        files = [path for path in folder.iterdir() if path.suffix.lower() in SUFFIXES]
    except OSError as error:
        message = tr("The folder cannot be read: {reason}.", reason=error.strerror)
        raise InputError(Problem(message, file=str(folder))) from None
    files = [path for path in files if named(table, [path.stem]) and path.name[0] not in ".~"]
    files.sort(key=lambda path: (SUFFIXES.index(path.suffix.lower()), path.stem != table, path))
    return files[0] if files else None


def places_in_folder(folder: Path) -> dict[str, Place]:
    files = {table: file_in_folder(folder, table) for table in _TABLES}
    if missing := [f"{table}.csv" for table in _NEEDED if not files[table]]:
        message = tr("The folder has no {files}.", files=listed(missing))
        raise InputError(Problem(message, file=str(folder)))

    def place(path: Path) -> Place:
        return Place(lambda: Book(path))

    return {table: place(path) for table, path in files.items() if path}


def read_scenario(places: Mapping[str, Place], reading: Reading, monitor: ReadMonitor) -> Scenario:
    """Reads every table before refusing any, so that all their faults are told at once."""
    scenario = Scenario()
    tables: dict[str, Records] = {}
    topics: list[Topic] = []

    @contextmanager
    def table(name: str) -> Iterator[Reading]:
        sheets = places[name].sheets if name in places else ()
        asked = reading.choices
        choices = Choices(
            sheets=sheets, decimal=asked.decimal, day=asked.day, stations=asked.stations
        )
        part = Reading(choices, scenario, unknown_stations=reading.unknown_stations)
        try:
            yield part
        except InputError as error:
            reading.refuse(*error.problems)
            topics.extend([error.topic] if isinstance(error, Question) else [])
        reading.adopt(part, name)

    def sheet(name: str, part: Reading) -> Sheet:
        book = places[name].open_book()
        first = (*places[name].sheets, *named(name, book.names), *book.names)[0]
        return open_sheet(book, first, part, monitor.part(0, 0))

    # A table that cannot be opened still means that the stations need no running times.
    sectioned, joins, has_places = "sections" in places, None, True
    if sectioned:
        with table("sections") as part:
            joins = sheet("sections", part)
            sectioned = lists_sections(joins)
    with table("stations") as part:
        listing = sheet("stations", part)
        if not sectioned and looks_like_sections(listing):
            scenario, joins, given = line_of_sections(listing, part), None, set()
        else:
            stations, records = read_stations(listing, part, sectioned=sectioned)
            scenario, given = replace(scenario, stations=stations), given_fields(records)
            tables |= {} if sectioned else {"stations": records}
        has_places = not given.isdisjoint(_PLACES)
        note_missing_columns({"min_dwell_s", *(_PLACES if has_places else ())} - given, part)
    if joins:
        with table("sections") as part:
            scenario = replace(scenario, sections=read_sections(joins, part))
    if not has_places:
        with table("stations") as part:
            scenario = with_usual_places(scenario, part)
    with table("periods") as part:
        periods, tables["periods"] = read_periods(sheet("periods", part), part)
        scenario = replace(scenario, periods=periods)
    with table("parameters") as part:
        values = read_parameters(sheet("parameters", part), part) if "parameters" in places else {}
        scenario = replace(scenario, parameters=with_defaults(values, part))
    if "first_last" in places:
        with table("first_last") as part:
            promised = read_first_last(sheet("first_last", part), part)
            scenario = replace(scenario, first_last=promised)
    if "demand" in places:
        with table("demand") as part:
            scenario = _with_demand(scenario, places["demand"].open_book(), part, monitor)
    for name, records in tables.items():
        reading.refuse(*_incomplete(scenario, name, records))
    if topics:
        raise Question(topics[0], *reading.problems)
    reading.raise_problems()
    return scenario


def _with_demand(
    scenario: Scenario, book: Book, reading: Reading, monitor: ReadMonitor
) -> Scenario:
    scenario = replace(scenario, demand=read_demand(book, reading, monitor))
    sheet = book.sheet(reading.found.sheets[0])
    if scenario.stations:
        reading.refuse(
            *(sheet.problem(p.message) for p in scenario.problems if p.table == "demand")
        )
    reading.raise_problems()
    return scenario


def _incomplete(scenario: Scenario, table: str, records: Records) -> Iterator[Problem]:
    """A missing column is one fault, not one on every row."""
    told = set()
    for problem in scenario.problems:
        if problem.table != table:
            continue
        if problem.column not in ("km", *_RUNNING_TIMES) or records.has(problem.column):
            yield records.located(problem)
        elif problem.column != "km" and any(map(records.has, _RUNNING_TIMES)):
            continue  # One column serves both ways, and its fault is told there.
        elif problem.column not in told:
            told.add(problem.column)
            yield records.missing(problem.column)
    if told >= {"km", *_RUNNING_TIMES}:
        message = tr("A line with branches, or a ring, has these in a table called sections.")
        yield records.header_problem(message)
