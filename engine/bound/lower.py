"""The lower bound on the objective."""

from collections.abc import Callable

import numpy as np

from engine.model.scenario import Scenario
from engine.simulation.arrivals import arrivals_of
from engine.simulation.cost import fastest_journey_costs, running_times


def lower_bound(scenario: Scenario, should_stop: Callable[[], bool] | None = None) -> float:
    """No conflict-free timetable of full-length trips has a lower objective than this."""
    scenario.require_complete()
    return _floor(scenario)


def _floor(scenario: Scenario) -> float:
    """One trip each way, and every passenger either carried at once or stranded."""
    rates = scenario.parameters
    each = np.minimum(fastest_journey_costs(scenario), rates.stranded_penalty)
    passengers = float((arrivals_of(scenario).totals[:, -1] * each).sum())
    trains = rates.train_cost_per_min * float(running_times(scenario).sum()) / 60
    return rates.operator_weight * trains + (1 - rates.operator_weight) * passengers
