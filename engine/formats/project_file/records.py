"""A project as plain JSON values. Demand, being large, is referred to by number."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

from engine.model.demand import Demand
from engine.model.edition import Edition
from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import FirstLast, Period, Section, Station
from engine.model.numbering import Numbering
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.project import Case, DemandDay
from engine.model.scenario import Scenario
from engine.model.service import Band, ServicePlan
from engine.model.stress import StressOptions
from engine.model.timetable import Assumed, NameSource, Timetable, Trip

_UNLIMITED = "unlimited"  # JSON has no infinity.
_TRIP_KEYS = (
    *("name", "duty", "unit", "pinned", "empty"),
    *("stations", "arrivals", "departures", "passed"),
)


def case_to_json(case: Case, number_of: Callable[[Demand], int]) -> dict[str, Any]:
    scenario = case.scenario
    saved = {
        "name": case.name,
        "stations": [_to_json(station) for station in scenario.stations],
        "sections": [_to_json(section) for section in scenario.sections],
        "periods": [_to_json(period) for period in scenario.periods],
        "first_last": [_to_json(row) for row in scenario.first_last],
        "demand": number_of(scenario.demand),
        "parameters": _to_json(scenario.parameters),
        "options": _to_json(case.options),
        "service": [asdict(band) for band in case.service.bands],
        "trips": [_trip_to_json(trip) for trip in case.timetable],
    }
    if case.timetable.assumed:
        saved["assumed"] = sorted(case.timetable.assumed)
    if case.edition != Edition():
        saved["edition"] = case.edition.as_texts()
    if case.days:
        saved["days"] = [{"name": day.name, "demand": number_of(day.demand)} for day in case.days]
    if case.stress != StressOptions():
        saved["stress"] = asdict(case.stress)
    if case.numbering:
        saved["numbering"] = asdict(case.numbering)
    return saved


def case_from_json(saved: dict[str, Any], demands: Sequence[Demand]) -> Case:
    """A value of the wrong shape raises ValueError, TypeError, LookupError or AttributeError."""
    scenario = Scenario(
        stations=tuple(_from_json(Station, station) for station in saved["stations"]),
        periods=tuple(_from_json(Period, period) for period in saved["periods"]),
        demand=demands[saved["demand"]],
        parameters=_from_json(Parameters, saved["parameters"]),
        first_last=tuple(_from_json(FirstLast, row) for row in saved["first_last"]),
        sections=tuple(_from_json(Section, section) for section in saved["sections"]),
    )
    options = _from_json(SearchOptions, saved["options"])
    for names in (*options.routes, saved["options"].get("calls", ())):
        texts(names)
    assumed = frozenset(map(Assumed, saved.get("assumed", ())))
    timetable = Timetable(tuple(map(_trip, saved["trips"])), assumed)
    service = ServicePlan(tuple(map(_band, saved["service"])))
    days = tuple(
        DemandDay(texts([day["name"]])[0], demands[day["demand"]]) for day in saved.get("days", ())
    )
    return Case(
        saved["name"],
        scenario,
        timetable,
        options=options,
        service=service,
        days=days,
        stress=_from_json(StressOptions, saved.get("stress", {})),
        edition=Edition().with_texts(**saved.get("edition", {})),
        numbering=_from_json(Numbering, saved["numbering"]) if "numbering" in saved else None,
    )


def texts(values: Sequence[Any]) -> tuple[str, ...]:
    """The values, or a TypeError unless they are a list of texts."""
    if isinstance(values, str) or not set(map(type, values)) <= {str}:
        raise TypeError
    return tuple(values)


def _to_json(
    record: Station | Section | Period | FirstLast | Parameters | SearchOptions,
) -> dict[str, Any]:
    return {key: _UNLIMITED if v == UNLIMITED else v for key, v in asdict(record).items()}


def _from_json(kind: type, saved: dict[str, Any]) -> Any:
    """What a file lacks takes its default, so that a later setting leaves old files readable."""
    unlimited = {
        name: UNLIMITED
        for name, field in fields_of(kind).items()
        if field.unlimited and saved.get(name) == _UNLIMITED
    }
    return kind(**saved | unlimited)


def _band(saved: dict[str, Any]) -> Band:
    return Band(**saved | {"routes": tuple(map(texts, saved["routes"]))})


def _trip_to_json(trip: Trip) -> dict[str, Any]:
    saved = {key: getattr(trip, key) for key in _TRIP_KEYS}
    if trip.name_source is not NameSource.GIVEN:
        saved["name_source"] = trip.name_source
    return saved


def _trip(saved: dict[str, Any]) -> Trip:
    name, duty, unit = texts([saved["name"], saved["duty"], saved["unit"]])
    return Trip(
        name,
        stations=texts(saved["stations"]),
        arrivals=saved["arrivals"],
        departures=saved["departures"],
        duty=duty,
        unit=unit,
        pinned=flag(saved["pinned"]),
        empty=flag(saved["empty"]),
        passed=texts(saved["passed"]),
        name_source=NameSource(saved.get("name_source", NameSource.GIVEN)),
    )


def flag(value: Any) -> bool:
    """The value, or a TypeError unless it is true or false."""
    if value not in (True, False):
        raise TypeError
    return bool(value)
