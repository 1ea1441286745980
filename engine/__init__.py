"""Railplan's engine. The names in `__all__` are its whole public API.

They are imported on first use, because the window must open before numba has loaded.
"""

# ruff: noqa: F401
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.circulation.duties import build_duties
    from engine.conflicts.conflict import Conflict
    from engine.errors import InputError, NoPlanError, RailplanError
    from engine.evaluation import Evaluation, evaluate
    from engine.formats.outputs import write_service_plan, write_timetable
    from engine.formats.sources import load_scenario, load_service_plan, load_timetable
    from engine.improvement.outcome import Improvement
    from engine.improvement.search import solve_like
    from engine.model.demand import Demand
    from engine.model.line import FirstLast, Period, Section, Station
    from engine.model.options import SearchOptions
    from engine.model.parameters import Parameters
    from engine.model.scenario import Scenario
    from engine.model.service import Band, ServicePlan
    from engine.model.stress import StressOptions
    from engine.model.timetable import Timetable, Trip
    from engine.search.service.builder import build_timetable
    from engine.search.solution import Built, Progress, Solution
    from engine.search.solver import solve
    from engine.stress.days import stress_test
    from engine.stress.result import StressResult

__version__ = "0.1.0"

_HOMES = {
    "Band": "model.service",
    "Built": "search.solution",
    "Conflict": "conflicts.conflict",
    "Demand": "model.demand",
    "Evaluation": "evaluation",
    "FirstLast": "model.line",
    "Improvement": "improvement.outcome",
    "InputError": "errors",
    "NoPlanError": "errors",
    "Parameters": "model.parameters",
    "Period": "model.line",
    "Progress": "search.solution",
    "RailplanError": "errors",
    "Scenario": "model.scenario",
    "SearchOptions": "model.options",
    "Section": "model.line",
    "ServicePlan": "model.service",
    "Solution": "search.solution",
    "Station": "model.line",
    "StressOptions": "model.stress",
    "StressResult": "stress.result",
    "Timetable": "model.timetable",
    "Trip": "model.timetable",
    "build_duties": "circulation.duties",
    "build_timetable": "search.service.builder",
    "evaluate": "evaluation",
    "load_scenario": "formats.sources",
    "load_service_plan": "formats.sources",
    "load_timetable": "formats.sources",
    "solve": "search.solver",
    "solve_like": "improvement.search",
    "stress_test": "stress.days",
    "write_service_plan": "formats.outputs",
    "write_timetable": "formats.outputs",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'engine' has no attribute '{name}'")
    return getattr(import_module(f"engine.{_HOMES[name]}"), name)
