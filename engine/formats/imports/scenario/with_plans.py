"""A scenario together with the timetable and service plan that lie beside it, if any do."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from engine.errors import InputError
from engine.formats.imports.scenario.reader import (
    file_in_folder,
    places_in_book,
    places_in_folder,
    read_scenario,
)
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import named, read_one_sheet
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


def read_case(source: Path | Book, reading: Reading, monitor: ReadMonitor) -> Case:
    """From a folder or a workbook."""
    if isinstance(source, Book):
        name, places = source.path.stem, places_in_book(source)
    else:
        name, places = source.resolve().name, places_in_folder(source)
    scenario = read_scenario(places, reading, monitor.part(0, 0.95))

    def optional(
        table: str, read: Callable[[Path | Book, Reading, ReadMonitor], Table]
    ) -> Table | None:
        part, found = Reading(Choices(stations=reading.choices.stations), scenario), None
        try:
            found = read(source, part, monitor.part(0.95 if table == "timetable" else 1, 1))
        except InputError as error:
            # The scenario is of use without it: a new plan may be just what the user is after.
            part = Reading(notes=[tr("It cannot be read, and is left out. {reason}", reason=error)])
        reading.adopt(part, table)
        return found

    timetable = optional("timetable", _timetable) or Timetable()
    service = optional("service", _service) or ServicePlan()
    return Case(name.strip() or tr("Scenario"), scenario, timetable, service=service)


def _service(source: Path | Book, reading: Reading, monitor: ReadMonitor) -> ServicePlan:
    if isinstance(source, Book):
        book = source if named("service", source.names) else None
    else:
        book = Book(path) if (path := file_in_folder(source, "service")) else None
    if book is None:
        return ServicePlan()
    return read_one_sheet(book, "service", partial(read_service, unfinished=True), reading, monitor)


def _timetable(source: Path | Book, reading: Reading, monitor: ReadMonitor) -> Timetable:
    if isinstance(source, Book):
        book = source if timetable_sheets(source) else None
    else:
        book = Book(path) if (path := file_in_folder(source, "timetable")) else None
    if book is None:
        return Timetable()
    return with_duties(reading.scenario, read_timetable(book, reading, monitor), reading)
