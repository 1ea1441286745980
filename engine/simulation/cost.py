"""What a timetable costs the operator and the passengers."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.model.scenario import Scenario
from engine.simulation.arrivals import arrivals_of, pair_positions
from engine.simulation.grid import TimeGrid
from engine.simulation.passengers import Flow


@dataclass(frozen=True)
class Figures:
    """The field names are the keys of `--json`."""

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


def price(scenario: Scenario, grid: TimeGrid, flow: Flow, duties: int, units: int) -> Figures:
    rates = scenario.parameters
    enters, leaves = grid.sections
    running = np.nan_to_num(leaves - enters)
    standing = np.where(grid.between_ends, grid.departure - grid.arrival, 0)
    section_load = section_loads(grid, flow)
    km = np.abs(np.diff([station.km for station in scenario.stations]))

    wait_min = float(flow.wait_s.sum()) / 60
    ride_s = (section_load * running).sum() + ((flow.load - flow.boarding) * standing).sum()
    ride_min = float(ride_s) / 60
    fares = rates.fare_per_km * float((section_load * km).sum())
    carried, stranded = float(flow.carried.sum()), float(flow.stranded.sum())
    train_s = (
        float(running.sum())
        + (len(grid.first) - duties) * rates.min_turnaround_s
        + duties * (rates.depot_entry_s + rates.depot_exit_s)
    )

    travel = rates.value_of_time_per_min * (wait_min + ride_min) + fares
    penalty = rates.stranded_penalty * stranded
    operating = rates.train_cost_per_min * train_s / 60 + rates.unit_cost_per_day * units
    objective = rates.operator_weight * operating + (1 - rates.operator_weight) * (travel + penalty)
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
        duties=duties,
        units=units,
    )


def section_loads(grid: TimeGrid, flow: Flow) -> Floats:
    """[trip, section]: the passengers on board, 0 where the trip does not run."""
    return np.where((grid.last > grid.first)[:, None], flow.load[:, :-1], flow.load[:, 1:])


def unavoidable_cost(scenario: Scenario) -> float:
    """The weighted fare and fastest ride of all the demand, which no plan changes."""
    day_totals = arrivals_of(scenario).totals[:, -1]
    weight = 1 - scenario.parameters.operator_weight
    return weight * float((day_totals * fastest_journey_costs(scenario)).sum())


def fastest_journey_costs(scenario: Scenario) -> Floats:
    """[direction, pair]: one passenger's fare and fastest possible ride, unweighted."""
    rates = scenario.parameters
    origin, destination = pair_positions(len(scenario.stations))
    runs, dwells = running_times(scenario), shortest_dwells(scenario)
    leaves = np.cumsum(np.pad(runs, ((0, 0), (1, 0))) + dwells, axis=1)
    ride_s = (leaves - dwells)[:, destination] - leaves[:, origin]
    km = both_ways([station.km for station in scenario.stations])
    distance = np.abs(km[:, destination] - km[:, origin])
    return rates.value_of_time_per_min * ride_s / 60 + rates.fare_per_km * distance


def running_times(scenario: Scenario) -> Floats:
    """[direction, position in the order of travel]: the least time to the next station."""
    sections = scenario.stations[:-1]
    return np.array([[s.run_up_s for s in sections], [s.run_down_s for s in sections[::-1]]])


def shortest_dwells(scenario: Scenario) -> Floats:
    """[direction, position in the order of travel]: the dwell of a train that nobody uses."""
    reaction = scenario.parameters.dwell_reaction_s
    return both_ways([max(station.min_dwell_s, reaction) for station in scenario.stations])


def both_ways(by_station: list[float]) -> Floats:
    """[direction, position in the order of travel] from values in the order of the stations."""
    return np.array([by_station, by_station[::-1]], float)
