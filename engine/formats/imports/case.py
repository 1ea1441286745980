"""A scenario together with the timetable that lies beside it, if one does."""

from pathlib import Path

from engine.errors import InputError
from engine.formats.imports.scenario import (
    file_in_folder,
    places_in_book,
    places_in_folder,
    read_scenario,
)
from engine.formats.imports.timetable.duties import with_duties
from engine.formats.imports.timetable.reader import read_timetable, timetable_sheets
from engine.formats.tables.book import Book
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.watch import Watch
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr


def read_case(source: Path | Book, reading: Reading, watch: Watch) -> Case:
    """From a folder or a workbook."""
    if isinstance(source, Book):
        name, places = source.path.stem, places_in_book(source)
    else:
        name, places = source.resolve().name, places_in_folder(source)
    scenario = read_scenario(places, reading, watch.part(0, 0.95))
    part = Reading(Choices(stations=reading.choices.stations), scenario)
    try:
        timetable = _timetable(source, scenario, part, watch.part(0.95, 1))
    except InputError as error:
        # The scenario is of use without it: a new plan may be just what the user is after.
        timetable = Timetable()
        part.notes = [tr("It cannot be read, and is left out. {reason}", reason=error)]
    reading.adopt(part, "timetable")
    return Case(name.strip() or tr("Scenario"), scenario, timetable)


def _timetable(
    source: Path | Book, scenario: Scenario, reading: Reading, watch: Watch
) -> Timetable:
    if isinstance(source, Book):
        book = source if timetable_sheets(source) else None
    else:
        book = Book(path) if (path := file_in_folder(source, "timetable")) else None
    if book is None:
        return Timetable()
    return with_duties(scenario, read_timetable(book, reading, watch), reading)
