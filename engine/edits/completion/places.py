"""The depots and stabling places among which a planner chooses."""

from collections.abc import Mapping
from enum import StrEnum

from engine.model.scenario import Scenario
from engine.model.timetable import Timetable


class RestingPlace(StrEnum):
    DEPOT = "depot"
    STABLING = "stabling"


Places = Mapping[str, RestingPlace]  # By station.


def places_of(scenario: Scenario) -> dict[str, RestingPlace]:
    return {
        station.name: RestingPlace.DEPOT if station.depot_units else RestingPlace.STABLING
        for station in scenario.stations
        if station.depot_units or station.stabling_units
    }


def possible_places(scenario: Scenario, timetable: Timetable) -> list[str]:
    """The stations that are such places, or at which trips start or end."""
    ends = {name for trip in timetable for name in (trip.stations[0], trip.stations[-1])}
    return [name for name in scenario.names if name in ends or name in places_of(scenario)]
