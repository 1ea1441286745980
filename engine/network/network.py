"""The line, its day and its rules as one `Network`."""

from dataclasses import dataclass
from functools import lru_cache

from engine.model.line import FirstLast, Period, Section, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.network.day import ServiceDay, service_day_of
from engine.network.journeys import Journeys
from engine.network.places import (
    Depots,
    Platforms,
    TurningPlaces,
    depots_of,
    platforms_of,
    turning_places_of,
)
from engine.network.track import Sections, sections_of


@dataclass(frozen=True)
class UnitType:
    """What a physical train carries, and what it costs before any weighting."""

    capacity: float  # In passengers.
    cost_per_day: float
    cost_per_km: float
    cost_per_running_s: float  # Also for the least time to turn, and to enter or leave a depot.
    cost_per_duty_s: float  # For all the time out of the depots.


@dataclass(frozen=True, eq=False)
class Network:
    """Stations are known by their numbers, and sections by theirs in `Shape.links`."""

    names: tuple[str, ...]  # By station.
    sections: Sections
    platforms: Platforms
    turning: TurningPlaces
    depots: Depots
    day: ServiceDay
    unit: UnitType
    fleet_limit: float  # Infinite if there is none, as is the next.
    train_km_limit: float
    journeys: Journeys


def network_of(scenario: Scenario) -> Network:
    """The demand plays no part in it. The scenario's other tables must be complete."""
    tables = scenario.stations, scenario.periods, scenario.first_last, scenario.sections
    return _network(*tables, scenario.parameters)


@lru_cache(maxsize=16)
def _network(
    stations: tuple[Station, ...],
    periods: tuple[Period, ...],
    first_last: tuple[FirstLast, ...],
    section_rows: tuple[Section, ...],
    parameters: Parameters,
) -> Network:
    scenario = Scenario(
        stations, periods, parameters=parameters, first_last=first_last, sections=section_rows
    )
    sections, platforms = sections_of(scenario), platforms_of(scenario)
    journeys = Journeys(sections, scenario.ride_times)
    return Network(
        names=scenario.names,
        sections=sections,
        platforms=platforms,
        turning=turning_places_of(scenario),
        depots=depots_of(scenario),
        day=service_day_of(scenario, journeys),
        unit=UnitType(
            capacity=parameters.capacity,
            cost_per_day=parameters.unit_cost_per_day,
            cost_per_km=parameters.train_cost_per_km,
            cost_per_running_s=parameters.train_cost_per_min / 60,
            cost_per_duty_s=parameters.duty_cost_per_min / 60,
        ),
        fleet_limit=parameters.fleet_limit,
        train_km_limit=parameters.train_km_limit,
        journeys=journeys,
    )
