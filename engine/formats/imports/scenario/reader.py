"""A whole scenario, from a folder of tables or a workbook of sheets."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from engine.errors import InputError, Problem
from engine.formats.imports.demand.reader import read_demand
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.line.from_sections import line_of_sections, with_usual_places
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.line.sections import lists_sections, read_sections
from engine.formats.imports.line.station_columns import RUNNING_TIMES
from engine.formats.imports.line.stations import given_fields, note_missing_columns, read_stations
from engine.formats.imports.parameters import read_parameters, with_defaults
from engine.formats.imports.periods.reader import read_periods
from engine.formats.imports.scenario.sources import TableSource, is_scenario, source_of
from engine.formats.imports.sheets import named, open_sheet
from engine.formats.tables.columns.records import Records
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Question, Reading, Topic
from engine.formats.tables.sheet import Sheet
from engine.model.scenario import Scenario
from engine.text import tr

_EQUIPMENT = ("turn_tracks", "depot_units")


def line_in(book: Book) -> Scenario:
    """What a scenario workbook says of its line, which helps to read its timetable and demand."""
    if not is_scenario(book):
        return Scenario()
    tables = ("stations", "sections", "periods", "parameters")
    sources = {table: found for table in tables if (found := source_of(table, book))}
    return read_scenario(sources, Reading(), ReadMonitor())


def read_scenario(
    sources: Mapping[str, TableSource], reading: Reading, monitor: ReadMonitor
) -> Scenario:
    """Read every table before refusing any, so that all their faults are told at once."""
    return _ScenarioReader(sources, reading, monitor).read()


class _ScenarioReader:
    """Builds up a scenario table by table, each read in the light of those before it."""

    def __init__(
        self, sources: Mapping[str, TableSource], reading: Reading, monitor: ReadMonitor
    ) -> None:
        self._sources, self._reading, self._monitor = sources, reading, monitor
        self._scenario = Scenario()
        self._records: dict[str, Records] = {}  # By table, to find the cells of later problems.
        self._questions: list[Topic] = []

    def read(self) -> Scenario:
        self._read_line()
        with self._table("periods") as part:
            periods, self._records["periods"] = read_periods(self._sheet("periods", part), part)
            self._set(periods=periods)
        with self._table("parameters") as part:
            has_table = "parameters" in self._sources
            values = read_parameters(self._sheet("parameters", part), part) if has_table else {}
            self._set(parameters=with_defaults(values, part))
        if "first_last" in self._sources:
            with self._table("first_last") as part:
                self._set(first_last=read_first_last(self._sheet("first_last", part), part))
        if "demand" in self._sources:
            with self._table("demand") as part:
                self._read_demand(part)
        for table, records in self._records.items():
            self._reading.refuse(*_incomplete(self._scenario, table, records))
        if self._questions:
            raise Question(self._questions[0], *self._reading.problems)
        self._reading.raise_problems()
        return self._scenario

    def _read_line(self) -> None:
        # A table that cannot be opened still means that the stations need no running times.
        sectioned, sections, is_equipped = "sections" in self._sources, None, True
        if sectioned:
            with self._table("sections") as part:
                sections = self._sheet("sections", part)
                sectioned = lists_sections(sections)
        with self._table("stations") as part:
            sheet = self._sheet("stations", part)
            if not sectioned and looks_like_sections(sheet):
                self._scenario, sections, given = line_of_sections(sheet, part), None, set()
            else:
                stations, records = read_stations(sheet, part, sectioned=sectioned)
                self._set(stations=stations)
                given = given_fields(records)
                self._records |= {} if sectioned else {"stations": records}
            is_equipped = not given.isdisjoint(_EQUIPMENT)
            expected = {"min_dwell_s", *(_EQUIPMENT if is_equipped else ())}
            note_missing_columns(expected - given, part)
        if sections:
            with self._table("sections") as part:
                self._set(sections=read_sections(sections, part))
        if not is_equipped:
            with self._table("stations") as part:
                self._scenario = with_usual_places(self._scenario, part)

    def _read_demand(self, part: Reading) -> None:
        book = self._sources["demand"].open()
        scenario = replace(self._scenario, demand=read_demand(book, part, self._monitor))
        sheet = book.sheet(part.found.sheets[0])
        if scenario.stations:
            problems = (problem for problem in scenario.problems if problem.table == "demand")
            part.refuse(*(sheet.problem(problem.message) for problem in problems))
        part.raise_problems()
        self._scenario = scenario

    def _set(self, **tables: Any) -> None:
        self._scenario = replace(self._scenario, **tables)

    @contextmanager
    def _table(self, name: str) -> Iterator[Reading]:
        """A reading of one table, whose notes and faults then go to that of the whole."""
        source, whole = self._sources.get(name), self._reading
        choices = Choices(
            sheets=source.sheets if source else (),
            decimal=whole.choices.decimal,
            day=whole.choices.day,
            stations=whole.choices.stations,
        )
        part = Reading(choices, self._scenario, unknown_stations=whole.unknown_stations)
        try:
            yield part
        except InputError as error:
            whole.refuse(*error.problems)
            if isinstance(error, Question):
                self._questions.append(error.topic)
        whole.adopt(part, source.title if source else "")

    def _sheet(self, table: str, part: Reading) -> Sheet:
        source = self._sources[table]
        book = source.open()
        name = (*source.sheets, *named(table, book.names), *book.names)[0]
        return open_sheet(book, name, part, self._monitor.part(0, 0))


def _incomplete(scenario: Scenario, table: str, records: Records) -> Iterator[Problem]:
    """The model's problems with a table, at their cells. A missing column is just one."""
    told = set()
    for problem in scenario.problems:
        if problem.table != table:
            continue
        if problem.column not in ("km", *RUNNING_TIMES) or records.has(problem.column):
            yield records.located(problem)
        elif problem.column != "km" and any(map(records.has, RUNNING_TIMES)):
            continue  # One column serves both ways, and its fault is told there.
        elif problem.column not in told:
            told.add(problem.column)
            yield records.missing(problem.column)
    if told >= {"km", *RUNNING_TIMES}:
        message = tr(
            "If the line has branches or is a ring, give the distances and running times in a "
            "table called “sections” instead."
        )
        yield records.header_problem(message)
