"""What stands in the way of a valid feed of one or several scenarios."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations, pairwise

from engine.circulation.roster import roster_of
from engine.errors import InputError, Problem
from engine.formats.gtfs.places import Place
from engine.model.edition import weekdays_in_words
from engine.model.line import Station
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.text import tr

_SAME_STATION_WITHIN_KM = 0.2


def case_problems(cases: Sequence[Case]) -> Iterator[Problem]:
    """Of each scenario's dates and timetable, and between scenarios. Coordinates are left aside."""
    if not cases:
        yield Problem(tr("Choose at least one scenario."))
    for case in cases:
        for problem in chain(_missing_dates(case), plan_problems(case.scenario, case.timetable)):
            yield in_scenario(case.name, problem) if len(cases) > 1 else problem
    for one, other in combinations(cases, 2):
        yield from map(Problem, _clashes(one, other))


def in_scenario(name: str, problem: Problem) -> Problem:
    return replace(problem, message=tr("“{name}”: {fault}", name=name, fault=problem.message))


def plan_problems(scenario: Scenario, timetable: Timetable) -> Iterator[Problem]:
    """The few conflicts that make a feed invalid. Others, such as a short headway, do not."""
    trips = timetable.trips
    try:
        scenario.require_complete()
        duties = roster_of(scenario, timetable).duties
    except InputError as error:
        yield from (Problem(problem.message) for problem in error.problems)
        return
    if not trips:
        yield Problem(tr("There is no timetable to export."))
    elif all(trip.empty for trip in trips):
        yield Problem(tr("Every trip is an empty run, so there is nothing to publish."))
    for trip in (trip for trip in trips if not trip.empty):
        times = list(chain.from_iterable(zip(trip.arrivals, trip.departures, strict=True)))
        if times != sorted(times):
            yield Problem(tr("The times of {trip} run backwards.", trip=trip.name))
    for duty in duties:
        for one, other in pairwise(trips[row] for row in duty.trips if not trips[row].empty):
            if other.start < one.end:
                message = tr(
                    "Duty {duty} starts {other} before it has finished {trip}.",
                    duty=duty.name,
                    other=other.name,
                    trip=one.name,
                )
                yield Problem(message)


def shared_stations(cases: Sequence[Case]) -> dict[str, Station]:
    """Every station once, by name, from the first scenario that says where it is."""
    stations: dict[str, Station] = {}
    for station in (station for case in cases for station in case.scenario.stations):
        if station.name not in stations or not _is_located(stations[station.name]):
            stations[station.name] = station
    return stations


def unlocated(cases: Sequence[Case]) -> list[str]:
    """The stations for which no scenario has coordinates."""
    return [name for name, station in shared_stations(cases).items() if not _is_located(station)]


def _is_located(station: Station) -> bool:
    """0, 0 is in the ocean, and validators refuse it."""
    return None not in (station.lat, station.lon) and bool(station.lat or station.lon)


def _missing_dates(case: Case) -> Iterator[Problem]:
    if case.edition.start_date is None:
        yield Problem(tr("The first date of service is needed."), column="start_date")
    if case.edition.end_date is None:
        yield Problem(tr("The last date of service is needed."), column="end_date")


def _clashes(one: Case, other: Case) -> Iterator[str]:
    both = tr("“{one}” and “{other}”", one=one.name, other=other.name)
    if date := one.edition.first_shared_date(other.edition):
        yield tr(
            "{both} both run on {days}, for the first time on {date}. Give each day to one "
            "scenario only.",
            both=both,
            days=weekdays_in_words(one.edition.weekdays & other.edition.weekdays),
            date=date,
        )
    if len({one.edition.line_name, other.edition.line_name} - {""}) > 1:
        yield tr("{both} give the line different names, but a feed has one.", both=both)
    here, there = _places(one.scenario), _places(other.scenario)
    if not set(one.scenario.names) & set(other.scenario.names):
        yield tr("{both} have no station in common, but a feed is of one line.", both=both)
    for name in (name for name in here if name in there):
        if here[name].km_to(there[name]) > _SAME_STATION_WITHIN_KM:
            yield tr("{both} have different coordinates for {station}.", both=both, station=name)


def _places(scenario: Scenario) -> dict[str, Place]:
    return {
        s.name: Place(s.name, s.name, s.lat or 0, s.lon or 0, is_parent=False)
        for s in filter(_is_located, scenario.stations)
    }
