"""Imported stations in a scenario: what the file does not say is kept, or dropped with a note."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from engine.edits.line import line_change, rerouting, sections
from engine.edits.metro_defaults import (
    has_default_promises,
    usual_dwell_s,
    with_default_promises,
    with_metro_dwells,
)
from engine.edits.promises import first_last
from engine.formats.imports.line.sections import stations_in
from engine.formats.imports.line.station_columns import RUNNING_TIMES
from engine.formats.imports.line.stations import note_missing_columns
from engine.formats.imports.names import name_key
from engine.formats.tables.reading import Reading, listed
from engine.model.fields import fields_of
from engine.model.line import Section, Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.text import tr

# They describe the track, and mean nothing once the stations' order may be another.
_TRACK_FIELDS = ("km", *RUNNING_TIMES)
_FIELDS = fields_of(Station)


def with_imported_stations(
    case: Case, stations: Sequence[Station], given: Collection[str], reading: Reading, *, add: bool
) -> Case:
    """The case with these stations. `given` are the fields that the file has columns for.

    When adding, a station that is already there keeps its place, and the others come last.
    """
    changed = _respelt(case, stations)
    old = changed.scenario
    absent = [n for n in _FIELDS if n not in given and (add or n not in _TRACK_FIELDS)]
    filled = _filled_in(stations, absent, old, reading)
    line = {station.name: station for station in (*(old.stations if add else ()), *filled)}
    scenario = replace(old, stations=tuple(line.values()))
    scenario = _with_fitting_promises(_with_fitting_sections(scenario, old, reading), old, reading)
    fitted = rerouting.fits(case.timetable, case.scenario)
    if fitted and not rerouting.fits(changed.timetable, scenario):
        reading.note(tr("The timetable is kept, but it no longer fits the line."))
    return replace(changed, scenario=scenario)


def with_imported_sections(case: Case, rows: Sequence[Section], reading: Reading) -> Case:
    """The case with these sections. Where it has no stations yet, the sections name them."""
    old = case.scenario
    stations = old.stations or with_metro_dwells(map(Station, stations_in(tuple(rows))))
    if not old.stations:
        reading.note(
            tr("The stations are taken from the sections. Fill in their tracks and depots.")
        )
    scenario = sections.straightened(
        sections.with_sections(old, rows, stations) if rows else sections.in_a_row(old)
    )
    after = replace(case, scenario=_with_fitting_promises(scenario, old, reading))
    case, notes = line_change.following_line(case, after)
    reading.notes += notes
    return case


def _with_fitting_sections(scenario: Scenario, old: Scenario, reading: Reading) -> Scenario:
    """The scenario with the sections at a station that is gone joined, or cut off."""
    gone = set(old.names) - set(scenario.names)
    if not (old.sections and gone):
        return scenario
    if any(station.run_up_s or station.run_down_s for station in scenario.stations):
        reading.note(
            tr("The stations lie in a row as they are listed, so the sections are removed.")
        )
        return replace(scenario, sections=())
    reading.note(
        tr(
            "These stations are gone, so their sections are joined or removed: {names}.",
            names=listed(sorted(gone)),
        )
    )
    left = sections.without_stations(old, gone)[0]
    return sections.straightened(replace(scenario, sections=left.all_sections))


def _respelt(case: Case, stations: Sequence[Station]) -> Case:
    """The case with its names spelt as the new stations', if only case or spaces differ."""
    scenario, exact = case.scenario, {station.name for station in stations}
    spellings = {name_key(name): name for name in exact - set(scenario.names)}
    promised = (name for row in scenario.first_last for name in (row.station, row.towards))
    old = {*scenario.names, *scenario.demand.stations, *promised} - exact
    names = {name: spellings[name_key(name)] for name in old if name_key(name) in spellings}
    # Two stations of the line must not become one.
    alike = [names[name] for name in scenario.names if name in names]
    names = {name: new for name, new in names.items() if alike.count(new) < 2}
    return line_change.renamed(case, names)


def _filled_in(
    stations: Sequence[Station], absent: Sequence[str], old: Scenario, reading: Reading
) -> list[Station]:
    """The stations, of which the known ones keep their own values for the `absent` fields."""
    known = {station.name: station for station in old.stations}
    usual = Station("?", min_dwell_s=usual_dwell_s(old.stations))
    filled = [
        replace(station, **{n: getattr(known.get(station.name, usual), n) for n in absent})
        for station in stations
    ]
    again = [known[station.name] for station in stations if station.name in known]
    if kept := [n for n in absent if any(getattr(station, n) for station in again)]:
        text = tr(
            "The stations that were already there keep their values of {names}.",
            names=listed(tr(_FIELDS[name].label) for name in kept),
        )
        reading.note(text)
    if len(again) < len(stations):
        note_missing_columns([name for name in absent if name != "min_dwell_s"], reading)
        if "min_dwell_s" in absent:
            text = tr(
                "There is no column of dwells, so new stations get {seconds:g} s.",
                seconds=usual.min_dwell_s,
            )
            reading.note(text)
    return filled


def _with_fitting_promises(scenario: Scenario, old: Scenario, reading: Reading) -> Scenario:
    if has_default_promises(old):
        return with_default_promises(scenario, old)
    gone = set(old.names) - set(scenario.names)
    promises = first_last.without_stations(old, gone)
    if touched := [row for row in old.first_last if row not in promises]:
        text = tr(
            "These first and last trains name a station that is gone: {rows}. Those from it are "
            "removed, and those towards it now end at the station before.",
            rows=listed(f"{row.station} → {row.towards}" for row in touched),
        )
        reading.note(text)
    return replace(scenario, first_last=promises)
