"""What a scenario becomes when one of its tables is imported."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from engine.edits.line import rerouting
from engine.edits.metro_defaults import METRO_PARAMETERS, with_metro_dwells
from engine.edits.promises.first_last import impossible_promises
from engine.errors import InputError
from engine.formats.clean_columns import used_fields
from engine.formats.imports import summaries
from engine.formats.imports.demand.reader import read_demand_and_days
from engine.formats.imports.first_last.reader import read_first_last
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.line.sections import read_sections
from engine.formats.imports.line.stations import given_fields, read_stations
from engine.formats.imports.merging import additions
from engine.formats.imports.merging.line import with_imported_sections, with_imported_stations
from engine.formats.imports.names import name_key
from engine.formats.imports.parameters import read_parameters, with_defaults
from engine.formats.imports.periods.reader import read_periods
from engine.formats.imports.service.reader import read_service
from engine.formats.imports.sheets import read_one_sheet
from engine.formats.imports.timetable.reader import read_timetable
from engine.formats.imports.timetable.trips.duties import with_duties
from engine.formats.imports.timetable.trips.line import (
    ASSUMED_KM_H,
    scenario_for,
    with_room_for_expresses,
)
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Sheet
from engine.model.demand import Demand
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.parameters import Parameters
from engine.model.project import Case, DemandDay
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.simulation.grid import lay_out
from engine.text import tr

Table = TypeVar("Table")

_MARGINS = ("run_margin", "dwell_margin", "turn_margin_s")


class Imported(NamedTuple):
    """The case after an import, and a sentence on how much was read."""

    case: Case
    summary: str


@dataclass(frozen=True)
class TableImport:
    """Reads one table into `case`, adding to what it has if `add`, and else replacing that."""

    book: Book
    case: Case
    add: bool
    reading: Reading
    monitor: ReadMonitor

    def stations(self) -> Imported:
        if self._lists_sections():
            return self.sections()
        if self.case.scenario.sections and not self.add and self._lists_another_line():
            self.reading.scenario = replace(self.reading.scenario, sections=())
        stations, records = self._read_one("stations", read_stations)
        case = with_imported_stations(
            self.case, stations, given_fields(records), self.reading, add=self.add
        )
        self._note_unfinished(case, "stations", "sections", "demand", "first_last", "service")
        return Imported(case, summaries.stations_summary(stations))

    def _lists_sections(self) -> bool:
        def look(sheet: Sheet, trial: Reading) -> bool:
            return "station" not in trial.choices.columns and looks_like_sections(sheet)

        trial = Reading(self.reading.choices)
        return read_one_sheet(self.book, "stations", look, trial, self.monitor)

    def _lists_another_line(self) -> bool:
        """Whether the table has running times of its own, and lacks some of the line's stations."""
        try:
            trial = Reading(self.reading.choices)
            listed, _ = read_one_sheet(self.book, "stations", read_stations, trial, self.monitor)
        except InputError:
            return False
        names = {name_key(station.name) for station in listed}
        lacks = not names.issuperset(map(name_key, self.case.scenario.names))
        return lacks and any(station.run_up_s for station in listed)

    def sections(self) -> Imported:
        rows = self._read_one("sections", read_sections)
        case = with_imported_sections(self.case, rows, self.reading)
        self.reading.notes += filter(None, [summaries.shape_summary(case.scenario)])
        self._note_unfinished(case, "demand", "first_last", "service")
        return Imported(case, summaries.sections_summary(rows))

    def periods(self) -> Imported:
        periods, records = self._read_one("periods", read_periods)
        old = self.case.scenario.periods
        if not records.has("max_load") and any(period.max_load for period in old):
            periods = additions.with_old_ceilings(old, periods)
            self.reading.note(
                tr(
                    "There is no column of load ceilings. A period keeps the ceiling that its "
                    "hours had, or has none if they had several."
                )
            )
        day = additions.add_periods(old, periods) if self.add else periods
        case = replace(self.case, scenario=replace(self.case.scenario, periods=day))
        self._note_unfinished(case, "periods")
        return Imported(case, summaries.periods_summary(periods))

    def first_last(self) -> Imported:
        rows, scenario = self._read_one("first_last", read_first_last), self.case.scenario
        promises = additions.add_first_last(scenario.first_last, rows) if self.add else rows
        scenario = replace(scenario, first_last=promises)
        self.reading.notes += [problem.message for problem in impossible_promises(scenario)]
        case = replace(self.case, scenario=scenario)
        self._note_unfinished(case, "first_last")
        return Imported(case, summaries.first_last_summary(rows))

    def service(self) -> Imported:
        read = self._read_one("service", read_service)
        service = additions.add_bands(self.case.service, read) if self.add else read
        case = replace(self.case, service=service)
        self.reading.note(tr("The timetable changes only when the day is built from this plan."))
        self._note_unfinished(case, "service")
        return Imported(case, summaries.service_summary(read))

    def parameters(self) -> Imported:
        values = self._read_one("parameters", read_parameters)
        scenario = self.case.scenario.with_parameters(**values)
        if not self.add:
            in_use = used_fields(Parameters, [scenario.parameters])
            scenario = replace(scenario, parameters=with_defaults(values, self.reading, in_use))
        summary = tr("{count} parameters.", count=len(values))
        return Imported(replace(self.case, scenario=scenario), summary)

    def demand(self) -> Imported:
        demand, days = read_demand_and_days(self.book, self.reading, self.monitor)
        scenario = self.case.scenario
        if not scenario.stations:
            scenario = replace(scenario, stations=with_metro_dwells(map(Station, demand.stations)))
            self.reading.note(
                tr("The stations are taken from the demand. Check their order, and fill them in.")
            )
        # Until there are periods, nobody is outside the service day.
        judged = demand if scenario.periods else demand.where(demand.origin == demand.destination)
        self.reading.notes += replace(scenario, demand=judged).left_out_notes()
        if self.add and _ends_with(scenario.demand, demand):
            self.reading.note(tr("This demand is already there. Adding it again doubles it."))
        scenario = replace(scenario, demand=scenario.demand + demand if self.add else demand)
        case = replace(self.case, scenario=scenario, days=self._days_kept(demand, days))
        self._note_unfinished(case, "demand")
        return Imported(case, summaries.demand_summary(demand))

    def _days_kept(self, demand: Demand, days: tuple[DemandDay, ...]) -> tuple[DemandDay, ...]:
        """The days for the stress test, kept comparable with the demand that is planned on."""
        old = {day.name: day.demand for day in self.case.days}
        if days:
            self.reading.note(tr("The {count} days are kept for the stress test.", count=len(days)))
        if not self.add:
            if old and not days:
                self.reading.note(
                    tr("The days kept for the stress test are removed with the old demand.")
                )
            return days
        if not days:
            return tuple(DemandDay(name, before + demand) for name, before in old.items())
        usual = self.case.scenario.demand
        return tuple(DemandDay(day.name, old.get(day.name, usual) + day.demand) for day in days)

    def timetable(self) -> Imported:
        reading, scenario = self.reading, self.case.scenario
        read = read_timetable(self.book, reading, self.monitor)
        if scenario.stations:
            scenario = with_room_for_expresses(scenario, read, reading)
        else:
            scenario, read = self._with_line_of(read)
        timetable = (
            self._added(scenario, read) if self.add else with_duties(scenario, read, reading)
        )
        if len(set(lay_out(scenario, read).direction)) == 1:
            reading.note(
                tr("These trips all run one way. Is the other direction on another sheet?")
            )
        case = replace(self.case, scenario=scenario, timetable=timetable)
        return Imported(case, summaries.timetable_summary(read))

    def _with_line_of(self, read: Timetable) -> tuple[Scenario, Timetable]:
        """A scenario made from the trips, which keeps whatever the user has filled in."""
        (made, fitting), old = scenario_for(read, self.reading), self.case.scenario
        self.reading.note(
            tr(
                "The {count} stations, their running times and the operating rules are made from "
                "the timetable. Check the distances, which assume {speed} km/h, and the turning "
                "tracks and depots, which are put where the trains need them.",
                count=len(made.stations),
                speed=ASSUMED_KM_H,
            )
        )
        # A new project's margins are not added to running times that already hold the operator's.
        set_by_user = {
            name: value
            for name in fields_of(Parameters)
            if (value := getattr(old.parameters, name))
            not in (getattr(Parameters(), name), getattr(METRO_PARAMETERS, name))
        }
        made = made.with_parameters(**set_by_user)
        if any(getattr(old.parameters, m) and not getattr(made.parameters, m) for m in _MARGINS):
            self.reading.note(
                tr(
                    "The margins are set to 0, since the timetable's times already include the "
                    "operator's own."
                )
            )
        day = old.periods or made.periods
        promises = old.first_last or made.first_last
        return replace(made, periods=day, demand=old.demand, first_last=promises), fitting

    def _added(self, scenario: Scenario, read: Timetable) -> Timetable:
        old = self.case.timetable
        trips = additions.new_trips(old, read, self.reading)
        joined = old.with_trips(trips)
        if any(trip.duty for trip in trips) or not trips or not rerouting.fits(old, scenario):
            return joined
        # The new trains may be the other direction of the old ones, so all are linked anew.
        unlinked = joined.with_trips(replace(trip, duty="", unit="") for trip in joined)
        self.reading.note(tr("The duties of the trips that are already there are built anew."))
        return with_duties(scenario, unlinked, self.reading)

    def _read_one(self, table: str, read: Callable[[Sheet, Reading], Table]) -> Table:
        return read_one_sheet(self.book, table, read, self.reading, self.monitor)

    def _note_unfinished(self, case: Case, *tables: str) -> None:
        found = (*case.scenario.problems, *case.service.problems(case.scenario))
        problems = [problem for problem in found if problem.table in tables]
        if problems:
            text = tr(
                "Problems to correct after the import: {count}. The first is: {first}",
                count=len(problems),
                first=problems[0].message,
            )
            self.reading.note(text)


def _ends_with(old: Demand, new: Demand) -> bool:
    return len(old) >= len(new) > 0 and old.where(np.arange(len(old)) >= len(old) - len(new)) == new
