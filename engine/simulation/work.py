"""What the trains do in a day, and what that costs the operator."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.network.network import Network, UnitType
from engine.simulation.grid import NO_TRIP, TimeGrid

# Distances are sums of decimal fractions, so a limit is compared with this much tolerance.
KM_TOLERANCE = 1e-6


class Workload(NamedTuple):
    """The amounts that the operator pays for."""

    duties: int
    trip_km: Floats  # By trip.
    moving_s: float  # Running, with the least time for each turn and each depot entry and exit.
    duty_s: float  # All the time out of the depots.

    def cost(self, unit: UnitType, units: int) -> float:
        return (
            unit.cost_per_running_s * self.moving_s
            + unit.cost_per_km * float(self.trip_km.sum())
            + unit.cost_per_duty_s * self.duty_s
            + unit.cost_per_day * units
        )


def workload_of(network: Network, grid: TimeGrid) -> Workload:
    first_trips = np.flatnonzero(grid.duty == np.arange(len(grid.duty)))
    last_trips = grid.last_of_duty[first_trips]
    turns = (grid.runs_on_into == NO_TRIP) & ~grid.ends_duty

    depots = network.depots
    depot_s = (
        depots.exit_s[grid.first[first_trips]].sum() + depots.entry_s[grid.last[last_trips]].sum()
    )
    turning_s = network.turning.turnaround_s[grid.last[turns]].sum()
    return Workload(
        duties=len(first_trips),
        trip_km=trip_km(network, grid),
        moving_s=float(running_s(grid).sum() + turning_s + depot_s),
        duty_s=float((grid.end[last_trips] - grid.start[first_trips]).sum() + depot_s),
    )


def trip_km(network: Network, grid: TimeGrid) -> Floats:
    km = network.sections.station_km
    if grid.shape.is_ring:
        return ~np.isnan(grid.sections.enters) @ network.sections.km
    return np.abs(km[grid.last] - km[grid.first])


def running_s(grid: TimeGrid) -> Floats:
    """By trip: the time that it is moving, without its stops."""
    enters, leaves = grid.sections
    return np.sum(leaves - enters, axis=1, where=~np.isnan(enters))
