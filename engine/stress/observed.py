"""The planner's own days of demand, in place of the one that the plan was made for."""

from collections.abc import Mapping
from dataclasses import replace

from engine.errors import InputError
from engine.model.demand import Demand
from engine.model.scenario import Scenario
from engine.text import tr


def observed_scenarios(scenario: Scenario, demands: Mapping[str, Demand]) -> list[Scenario]:
    """Raises InputError, with the day's name, if its demand does not fit the line."""
    scenarios = [replace(scenario, demand=demand) for demand in demands.values()]
    for name, observed in zip(demands, scenarios, strict=True):
        if observed.problems:
            reason = observed.problems[0].message
            raise InputError(
                tr("The demand of “{day}” does not fit the line. {reason}", day=name, reason=reason)
            )
    return scenarios
