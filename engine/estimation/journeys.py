"""How far and how long the journey between any two fare gates is, on a line of any shape."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.model.scenario import Scenario

# Usual on a metro, for what the planner has not given.
SECTION_KM, SECTION_S = 1.2, 120
ACCESS_S = 600

_AT_STATIONS_S = 240  # The walks from and to the gates, and the wait for a train.
_SLOWER_THAN_FASTEST = 1.05


class GateJourneys(NamedTuple):
    """Tables of [origin, destination]. `km` includes what is ridden off the line."""

    km: Floats
    line_km: Floats
    gate_to_gate_s: Floats


def with_assumed_track(scenario: Scenario) -> Scenario:
    """The scenario with usual lengths and running times where it has none; else itself."""
    sections = scenario.all_sections
    if all(s.km and s.run_up_s and s.run_down_s for s in sections):
        return scenario

    def run_s(km: float) -> float:
        return round(min(max(SECTION_S * (km or SECTION_KM) / SECTION_KM, 60), 1800))

    filled = tuple(
        replace(
            s,
            km=s.km or SECTION_KM,
            run_up_s=s.run_up_s or run_s(s.km),
            run_down_s=s.run_down_s or run_s(s.km),
        )
        for s in sections
    )
    return replace(scenario, sections=filled)


def journeys_between(scenario: Scenario, stations: Ints, access_s: Floats) -> GateJourneys:
    """The journeys between gates, of which gate k is `access_s[k]` from station `stations[k]`."""
    size = len(scenario.stations)
    km, ride_s = np.zeros((size, size)), np.zeros((size, size))
    for origin in set(stations.tolist()):
        for destination, legs in scenario.ride_times.legs_from(origin).items():
            km[origin, destination] = sum(leg.km for leg in legs)
            ride_s[origin, destination] = legs[-1].later_s + legs[-1].ride_s
    pairs, off_line_s = np.ix_(stations, stations), np.add.outer(access_s, access_s)
    return GateJourneys(
        km=km[pairs] + off_line_s * SECTION_KM / SECTION_S,
        line_km=km[pairs],
        gate_to_gate_s=ride_s[pairs] * _SLOWER_THAN_FASTEST + off_line_s + _AT_STATIONS_S,
    )
