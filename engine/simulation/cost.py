"""What a timetable costs the operator and the passengers."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.model.scenario import Scenario
from engine.model.shape import Path
from engine.network.network import network_of
from engine.simulation.arrivals import arrivals_of
from engine.simulation.grid import TimeGrid
from engine.simulation.passengers import PassengerFlow
from engine.simulation.regularity import headway_changes
from engine.simulation.rides import rides_of
from engine.simulation.work import workload_of


@dataclass(frozen=True)
class Figures:
    """What a plan costs and does. The fields are the keys of `--json`, which the manual defines."""

    objective: float
    controllable_cost: float
    travel_cost: float
    stranded_cost: float
    operating_cost: float
    wait_min: float
    ride_min: float
    mean_wait_min: float
    carried: float
    stranded: float
    max_load: float
    trips: int
    duties: int
    units: int
    empty_trips: int
    train_km: float
    empty_km: float
    duty_min: float
    headway_changes: int
    train_hours: float
    commercial_speed_kmh: float


def price(scenario: Scenario, grid: TimeGrid, flow: PassengerFlow, units: int) -> Figures:
    parameters, network = scenario.parameters, network_of(scenario)
    workload = workload_of(network, grid)
    wait_min = float(flow.wait_s.sum()) / 60
    ride_min = _ride_s(scenario, grid, flow) / 60
    carried, stranded = float(flow.carried.sum()), float(flow.stranded.sum())
    fares = parameters.fare_per_km * float((flow.by_pair * rides_of(network).km).sum())

    travel = parameters.value_of_time_per_min * (wait_min + ride_min) + fares
    penalty = parameters.stranded_penalty * stranded
    operating = workload.cost(network.unit, units)
    objective = parameters.operator_weight * operating + (1 - parameters.operator_weight) * (
        travel + penalty
    )
    hours = (grid.end - grid.start) / 3600
    service_km, service_hours = (float(x[~grid.empty].sum()) for x in (workload.trip_km, hours))
    return Figures(
        objective=objective,
        controllable_cost=objective - unavoidable_cost(scenario),
        travel_cost=travel,
        stranded_cost=penalty,
        operating_cost=operating,
        wait_min=wait_min,
        ride_min=ride_min,
        mean_wait_min=wait_min / carried if carried else 0.0,
        carried=carried,
        stranded=stranded,
        max_load=float(flow.load.max(initial=0)),
        trips=len(grid.first),
        duties=workload.duties,
        units=units,
        empty_trips=int(grid.empty.sum()),
        train_km=float(workload.trip_km.sum()),
        empty_km=float(workload.trip_km[grid.empty].sum()),
        duty_min=workload.duty_s / 60,
        headway_changes=headway_changes(grid),
        train_hours=float(hours.sum()),
        commercial_speed_kmh=service_km / service_hours if service_hours > 0 else 0.0,
    )


def _ride_s(scenario: Scenario, grid: TimeGrid, flow: PassengerFlow) -> float:
    """The sum of all the times of alighting, less that of all the times of boarding."""
    arrival, departure = grid.arrival - scenario.opens, grid.departure - scenario.opens
    each = flow.alighting * arrival - flow.boarding * departure
    return float(each.sum(where=~np.isnan(each)))


def section_loads(grid: TimeGrid, flow: PassengerFlow) -> Floats:
    """[trip, section]: the passengers on board, 0 where the trip does not run."""
    return np.where(np.isnan(grid.sections.enters), 0, grid.at_section_starts(flow.load))


def unavoidable_cost(scenario: Scenario) -> float:
    """The weighted fare and fastest ride of all the demand, which no plan changes."""
    day_totals = arrivals_of(scenario).totals[:, -1]
    weight = 1 - scenario.parameters.operator_weight
    return weight * float((day_totals * fastest_journey_costs(scenario)).sum())


def fastest_journey_costs(scenario: Scenario) -> Floats:
    """[direction, pair]: one passenger's fare and fastest possible ride, unweighted."""
    parameters, rides = scenario.parameters, rides_of(network_of(scenario))
    ride_s = rides.non_stop_s if scenario.has_passing_tracks else rides.all_stations_s
    return parameters.value_of_time_per_min * ride_s / 60 + parameters.fare_per_km * rides.km


def running_times(scenario: Scenario) -> Floats:
    """[direction, position in the order of travel]: a straight line's least time to the next."""
    sections = network_of(scenario).sections
    used = [sections.along(path).sections for path in _end_to_end(scenario)]
    return np.take_along_axis(sections.run_s, np.array(used), axis=1)


def shortest_dwells(scenario: Scenario) -> Floats:
    """[direction, position in the order of travel]: the dwell of a train that nobody uses."""
    return network_of(scenario).platforms.dwell_s(0)[np.array(_end_to_end(scenario))]


def _end_to_end(scenario: Scenario) -> tuple[Path, Path]:
    return scenario.shape.order, scenario.shape.order[::-1]
