"""Imported stations in a scenario: what the file does not say is kept, or dropped with a note."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from engine.edits import first_last, rerouting
from engine.edits.metro_defaults import has_default_promises, usual_dwell_s, with_default_promises
from engine.formats.imports.names import name_key
from engine.formats.imports.stations import note_missing_columns
from engine.formats.tables.reading import Reading, listed
from engine.model.demand import Demand
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.text import tr

# They describe the track, and mean nothing once the stations' order may be another.
_TRACK_FIELDS = ("km", "run_up_s", "run_down_s")


def with_stations(
    case: Case, stations: Sequence[Station], given: Collection[str], reading: Reading, *, add: bool
) -> Case:
    """`given` are the fields that the file has columns for.

    When adding, a station that is already there keeps its place, and the others come last.
    """
    changed = _respelt(case, stations)
    old = changed.scenario
    absent = [n for n in fields_of(Station) if n not in given and (add or n not in _TRACK_FIELDS)]
    filled = _filled_in(stations, absent, old, reading)
    line = {station.name: station for station in (*(old.stations if add else ()), *filled)}
    scenario = _with_fitting_promises(replace(old, stations=tuple(line.values())), old, reading)
    fitted = rerouting.fits(case.timetable, case.scenario)
    if fitted and not rerouting.fits(changed.timetable, scenario):
        reading.note(tr("The timetable is kept, but it no longer fits the line."))
    return replace(changed, scenario=scenario)


def _respelt(case: Case, stations: Sequence[Station]) -> Case:
    """With every name that differs from a new station's only in case or spaces spelt its way."""
    scenario, exact = case.scenario, {station.name for station in stations}
    spellings = {name_key(name): name for name in exact - set(scenario.names)}
    promised = (name for row in scenario.first_last for name in (row.station, row.towards))
    old = {*scenario.names, *scenario.demand.stations, *promised} - exact
    names = {name: spellings[name_key(name)] for name in old if name_key(name) in spellings}
    # Two stations of the line must not become one.
    alike = [names[name] for name in scenario.names if name in names]
    names = {name: new for name, new in names.items() if alike.count(new) < 2}
    if not names:
        return case
    scenario = replace(
        scenario,
        stations=tuple(replace(s, name=names.get(s.name, s.name)) for s in scenario.stations),
        demand=Demand() + scenario.demand.renamed(names),
        first_last=first_last.renamed(scenario.first_last, names),
    )

    def respelt(routes: Sequence[tuple[str, str]]) -> tuple[tuple[str, str], ...]:
        return tuple((names.get(a, a), names.get(b, b)) for a, b in routes)

    options = replace(case.options, routes=respelt(case.options.routes))
    service = ServicePlan(tuple(replace(b, routes=respelt(b.routes)) for b in case.service.bands))
    return Case(case.name, scenario, rerouting.renamed(case.timetable, names), options, service)


def _filled_in(
    stations: Sequence[Station], absent: Sequence[str], old: Scenario, reading: Reading
) -> list[Station]:
    """A known station keeps its own values for the `absent` fields."""
    known = {station.name: station for station in old.stations}
    usual = Station("?", min_dwell_s=usual_dwell_s(old.stations))
    filled = [
        replace(station, **{n: getattr(known.get(station.name, usual), n) for n in absent})
        for station in stations
    ]
    again = [known[station.name] for station in stations if station.name in known]
    if kept := [n for n in absent if any(getattr(station, n) for station in again)]:
        text = tr(
            "The stations that were already there keep their values of {names}.", names=listed(kept)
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
        return with_default_promises(scenario)
    gone = set(old.names) - set(scenario.names)
    promises = first_last.without_stations(old, gone)
    if touched := [row for row in old.first_last if row not in promises]:
        text = tr(
            "First and last trains at a station that is gone are removed, and those towards one "
            "end at the last station before it: {rows}.",
            rows=listed(f"{row.station} → {row.towards}" for row in touched),
        )
        reading.note(text)
    return replace(scenario, first_last=promises)
