"""A table of stations may list the sections between them instead, and say nothing of depots."""

from dataclasses import replace

from engine.edits.line.equipment import TERMINAL_TRACKS
from engine.edits.line.layout import end_names
from engine.edits.line.sections import straightened, with_sections
from engine.errors import InputError
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.line.sections import read_sections, stations_in
from engine.formats.imports.line.stations import given_fields, note_missing_columns, read_stations
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.text import tr


def line_of_sections(sheet: Sheet, reading: Reading) -> Scenario:
    """A line with the sections' stations, and the sections too unless they lie in a row."""
    known, reading.scenario = reading.scenario, Scenario()
    try:
        sections = read_sections(sheet, reading)
    finally:
        reading.scenario = known
    if not sections:
        raise InputError(sheet.problem(tr("There are no stations under the header.")))
    reading.note(tr("The table lists sections, so the stations are taken from their ends."))
    return straightened(with_sections(Scenario(), sections, map(Station, stations_in(sections))))


def with_usual_places(scenario: Scenario, reading: Reading) -> Scenario:
    """The line with depots and turning tracks at its ends, for a table that gives neither."""
    ends = end_names(scenario) or set(scenario.names[:1])
    stations = [
        replace(s, turn_tracks=TERMINAL_TRACKS, depot_units=UNLIMITED) if s.name in ends else s
        for s in scenario.stations
    ]
    text = tr(
        "No depots or turning tracks are given, so a depot and {count} turning tracks are assumed "
        "at {names}. To change that, give the stations the columns “Turning tracks” and “Depot "
        "places”.",
        count=TERMINAL_TRACKS,
        names=listed(name for name in scenario.names if name in ends),
    )
    reading.doubt("stations", text)
    return replace(scenario, stations=tuple(stations))


def read_whole_stations(sheet: Sheet, reading: Reading) -> tuple[Station, ...]:
    """The stations where there is no scenario to fill in what the table lacks."""
    if not looks_like_sections(sheet):
        stations, records = read_stations(sheet, reading)
        note_missing_columns(fields_of(Station).keys() - given_fields(records), reading)
        return stations
    line = line_of_sections(sheet, reading)
    if line.sections:
        message = tr(
            "These sections make branches or a ring, which a table of stations cannot hold. "
            "Import them as sections."
        )
        raise InputError(sheet.problem(message))
    note_missing_columns(fields_of(Station), reading)
    return line.stations
