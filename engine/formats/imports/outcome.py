"""What a scenario becomes when one of its tables is imported."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from engine.edits import rerouting
from engine.formats.imports import merging
from engine.formats.imports.demand.reader import read_demand
from engine.formats.imports.names import name_key
from engine.formats.imports.parameters import read_parameters, with_defaults
from engine.formats.imports.periods import read_periods
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.imports.stations import read_stations
from engine.formats.imports.summaries import demand_summary, timetable_summary
from engine.formats.imports.timetable.duties import with_duties
from engine.formats.imports.timetable.reader import read_timetable
from engine.formats.imports.timetable.runs import note_misfits
from engine.formats.tables.book import Book
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.watch import Watch
from engine.model.clock import format_clock
from engine.model.demand import Demand
from engine.model.line import Station
from engine.model.parameters import Parameters
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr

Table = TypeVar("Table")


class Outcome(NamedTuple):
    case: Case
    summary: str


@dataclass(frozen=True)
class TableImport:
    """Reads one table into `case`, adding to what it has if `add`, and else replacing that."""

    book: Book
    case: Case
    add: bool
    reading: Reading
    watch: Watch

    def stations(self) -> Outcome:
        stations, _ = self._read_one("stations", read_stations)
        case = _respelt(self.case, stations)
        line = merging.add_stations(case.scenario.stations if self.add else (), stations)
        case = replace(case, scenario=replace(case.scenario, stations=line))
        if rerouting.fits(self.case.timetable, self.case.scenario) and not rerouting.fits(
            case.timetable, case.scenario
        ):
            self.reading.note(tr("The timetable is kept, but it no longer fits the line."))
        self._note_unfinished(case, "stations", "demand")
        names = listed(station.name for station in stations)
        return Outcome(case, tr("{count} stations: {names}.", count=len(stations), names=names))

    def periods(self) -> Outcome:
        periods, _ = self._read_one("periods", read_periods)
        day = merging.add_periods(self.case.scenario.periods, periods) if self.add else periods
        case = replace(self.case, scenario=replace(self.case.scenario, periods=day))
        self._note_unfinished(case, "periods")
        summary = tr(
            "{count} periods, from {start} to {end}.",
            count=len(periods),
            start=format_clock(periods[0].start),
            end=format_clock(periods[-1].end),
        )
        return Outcome(case, summary)

    def parameters(self) -> Outcome:
        values = self._read_one("parameters", read_parameters)
        scenario = self.case.scenario.with_parameters(**values)
        if not self.add:
            scenario = replace(scenario, parameters=with_defaults(values, self.reading))
        summary = tr("{count} parameters.", count=len(values))
        return Outcome(replace(self.case, scenario=scenario), summary)

    def demand(self) -> Outcome:
        demand, scenario = read_demand(self.book, self.reading, self.watch), self.case.scenario
        if not scenario.stations:
            scenario = replace(scenario, stations=tuple(map(Station, demand.stations)))
            self.reading.note(
                tr("The stations are taken from the demand. Check their order, and fill them in.")
            )
        if scenario.periods:
            left_out = replace(scenario, demand=demand).left_out_notes()
        else:
            same = demand.where(demand.origin == demand.destination)
            left_out = replace(scenario, demand=same).left_out_notes()
        self.reading.notes += left_out
        if self.add and _ends_with(scenario.demand, demand):
            self.reading.note(tr("This demand is already there. Adding it again doubles it."))
        scenario = replace(scenario, demand=scenario.demand + demand if self.add else demand)
        case = replace(self.case, scenario=scenario)
        self._note_unfinished(case, "demand")
        return Outcome(case, demand_summary(demand))

    def timetable(self) -> Outcome:
        reading, scenario = self.reading, self.case.scenario
        read = read_timetable(self.book, reading, self.watch)
        if not scenario.stations:
            scenario, read = self._with_line_of(read)
        timetable = self._added(read) if self.add else with_duties(scenario, read, reading)
        index = scenario.index
        if len({index[trip.stations[0]] < index[trip.stations[1]] for trip in read}) == 1:
            reading.note(
                tr("These trips all run one way. Is the other direction on another sheet?")
            )
        case = replace(self.case, scenario=scenario, timetable=timetable)
        return Outcome(case, timetable_summary(read))

    def _with_line_of(self, read: Timetable) -> tuple[Scenario, Timetable]:
        """Whatever the user has filled in already is kept."""
        from engine.formats.imports.timetable import line  # Loads pandas.

        stations, fitting, others = line.split_by_line(read)
        note_misfits([trip.name for trip in others], self.reading)
        made, old = line.scenario_for(stations, fitting, self.reading), self.case.scenario
        parameters = made.parameters if old.parameters == Parameters() else old.parameters
        return Scenario(made.stations, old.periods or made.periods, old.demand, parameters), fitting

    def _added(self, read: Timetable) -> Timetable:
        scenario, old = self.case.scenario, self.case.timetable
        trips = merging.new_trips(old, read, self.reading)
        joined = old.with_trips(trips)
        if any(trip.duty for trip in trips) or not trips or not rerouting.fits(old, scenario):
            return joined
        # The new trains may be the other direction of the old ones, so all are linked anew.
        unlinked = joined.with_trips(replace(trip, duty="", unit="") for trip in joined)
        self.reading.note(tr("The duties of the trips that are already there are built anew."))
        return with_duties(scenario, unlinked, self.reading)

    def _read_one(self, table: str, read: Callable[[Sheet, Reading], Table]) -> Table:
        usual = named(table, self.book.names)[:1]
        first = partial(_from_first, read, self.reading)
        return read_sheets(self.book, usual, first, self.reading, self.watch)

    def _note_unfinished(self, case: Case, *tables: str) -> None:
        problems = [problem for problem in case.scenario.problems if problem.table in tables]
        if problems:
            text = tr(
                "Things to mend afterwards: {count}. The first: {first}",
                count=len(problems),
                first=problems[0].message,
            )
            self.reading.note(text)


def _from_first(
    read: Callable[[Sheet, Reading], Table], reading: Reading, sheets: Sequence[Sheet]
) -> Table:
    reading.find(sheets=(sheets[0].name,))
    return read(sheets[0], reading)


def _respelt(case: Case, stations: Sequence[Station]) -> Case:
    """With every name that differs from a new station's only in case or spaces spelt its way."""
    scenario, exact = case.scenario, {station.name for station in stations}
    spellings = {name_key(name): name for name in exact - set(scenario.names)}
    old = {*scenario.names, *scenario.demand.stations} - exact
    names = {name: spellings.pop(name_key(name)) for name in old if name_key(name) in spellings}
    if not names:
        return case
    line = tuple(replace(s, name=names.get(s.name, s.name)) for s in scenario.stations)
    scenario = replace(scenario, stations=line, demand=Demand() + scenario.demand.renamed(names))
    return replace(case, scenario=scenario, timetable=rerouting.renamed(case.timetable, names))


def _ends_with(old: Demand, new: Demand) -> bool:
    return len(old) >= len(new) > 0 and old.where(np.arange(len(old)) >= len(old) - len(new)) == new
