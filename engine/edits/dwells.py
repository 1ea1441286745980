"""How long trains must stand."""

import numpy as np

from engine.arrays import Floats
from engine.model.scenario import Scenario
from engine.network.seconds import TOLERANCE_S
from engine.simulation.grid import TimeGrid


def needed_dwells(scenario: Scenario, grid: TimeGrid) -> Floats:
    """[trip, station]: the shortest stop that serves the passengers at these times."""
    from engine.simulation.passengers import carry_passengers  # Loading numba is slow.

    flow, rates = carry_passengers(scenario, grid), scenario.parameters
    doors = rates.dwell_reaction_s + rates.dwell_per_passenger_s * (flow.boarding + flow.alighting)
    return np.maximum([s.min_dwell_s for s in scenario.stations], doors) - TOLERANCE_S
