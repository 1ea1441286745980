"""A table of stations may list the sections between them instead."""

from engine.edits.sections import straightened, with_sections
from engine.errors import InputError
from engine.formats.imports.sections import read_sections, stations_in
from engine.formats.imports.stations import note_missing_columns
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.text import tr


def line_of_sections(sheet: Sheet, reading: Reading) -> Scenario:
    """Its stations, and the sections too unless they lie in a row."""
    known, reading.scenario = reading.scenario, Scenario()
    try:
        sections = read_sections(sheet, reading)
    finally:
        reading.scenario = known
    reading.note(tr("The table lists sections, so the stations are taken from their ends."))
    note_missing_columns(fields_of(Station), reading)
    return straightened(with_sections(Scenario(), sections, map(Station, stations_in(sections))))


def stations_of_sections(sheet: Sheet, reading: Reading) -> tuple[Station, ...]:
    line = line_of_sections(sheet, reading)
    if line.sections:
        message = tr(
            "These sections make branches or a ring, which a table of stations cannot hold. "
            "Import them as sections."
        )
        raise InputError(sheet.problem(message))
    return line.stations
