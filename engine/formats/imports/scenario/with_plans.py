"""A scenario together with the timetable and service plan that lie beside it, if any do."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from engine.errors import InputError
from engine.formats.edition_sheet import EDITION_SHEET, EditionSheet, read_edition_sheet
from engine.formats.imports.scenario.reader import read_scenario
from engine.formats.imports.scenario.sources import TableSource, source_of, sources_of
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import read_one_sheet
from engine.formats.imports.timetable.reader import read_timetable, timetable_sheets
from engine.formats.imports.timetable.trips.duties import with_duties
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.model.project import Case
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.text import tr

Table = TypeVar("Table")
_Reader = Callable[[Book, Reading, ReadMonitor], Table]

_SCENARIO_SHARE = 0.95  # Of the time that reading takes.


def read_case(source: Path | Book, reading: Reading, monitor: ReadMonitor) -> Case:
    """Read all that a folder or a workbook holds."""
    name = source.path.stem if isinstance(source, Book) else source.resolve().name
    scenario = read_scenario(sources_of(source), reading, monitor.part(0, _SCENARIO_SHARE))

    def optional(table: TableSource | None, read: _Reader[Table], start: float) -> Table | None:
        """The table, unless it cannot be read: a new plan may be just what the user is after."""
        if table is None:
            return None
        part, found = Reading(Choices(stations=reading.choices.stations), scenario), None
        try:
            found = read(table.open(), part, monitor.part(start, 1))
        except InputError as error:
            part = Reading(notes=[tr("It cannot be read, and is left out. {reason}", reason=error)])
        reading.adopt(part, table.title)
        return found

    timetable = optional(_timetable_source(source), _timetable, _SCENARIO_SHARE) or Timetable()
    service = optional(source_of("service", source), _service, 1) or ServicePlan()
    edition_source = TableSource(source, (EDITION_SHEET,)) if isinstance(source, Book) else None
    saved = optional(edition_source, lambda book, *_: read_edition_sheet(book), 1) or EditionSheet()
    name = saved.name or name.strip() or tr("Scenario")
    return Case(name, scenario, timetable, service=service, edition=saved.edition)


def _timetable_source(source: Path | Book) -> TableSource | None:
    if isinstance(source, Path):
        return source_of("timetable", source)
    sheets = tuple(timetable_sheets(source))
    return TableSource(source, sheets) if sheets else None


def _timetable(book: Book, reading: Reading, monitor: ReadMonitor) -> Timetable:
    return with_duties(reading.scenario, read_timetable(book, reading, monitor), reading)


def _service(book: Book, reading: Reading, monitor: ReadMonitor) -> ServicePlan:
    return read_one_sheet(book, "service", partial(read_service, unfinished=True), reading, monitor)
