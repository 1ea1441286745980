"""Railplan's engine. The names in `__all__` are its whole public API, which `railplan` offers too.

They are imported on first use, because the window must open before numba has loaded.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.circulation.duties import build_duties as build_duties
    from engine.conflicts.conflict import Conflict as Conflict
    from engine.errors import InputError as InputError
    from engine.errors import NoPlanError as NoPlanError
    from engine.errors import RailplanError as RailplanError
    from engine.evaluation import Evaluation as Evaluation
    from engine.evaluation import evaluate as evaluate
    from engine.formats.outputs import write_gtfs as write_gtfs
    from engine.formats.outputs import write_service_plan as write_service_plan
    from engine.formats.outputs import write_timetable as write_timetable
    from engine.formats.sources import load_scenario as load_scenario
    from engine.formats.sources import load_service_plan as load_service_plan
    from engine.formats.sources import load_timetable as load_timetable
    from engine.improvement.outcome import Improvement as Improvement
    from engine.improvement.search import solve_like as solve_like
    from engine.model.demand import Demand as Demand
    from engine.model.edition import Edition as Edition
    from engine.model.line import FirstLast as FirstLast
    from engine.model.line import Period as Period
    from engine.model.line import Section as Section
    from engine.model.line import Station as Station
    from engine.model.numbering import Numbering as Numbering
    from engine.model.options import SearchOptions as SearchOptions
    from engine.model.parameters import Parameters as Parameters
    from engine.model.scenario import Scenario as Scenario
    from engine.model.service import Band as Band
    from engine.model.service import ServicePlan as ServicePlan
    from engine.model.stress import StressOptions as StressOptions
    from engine.model.timetable import Timetable as Timetable
    from engine.model.timetable import Trip as Trip
    from engine.numbering.scheme import number_trains as number_trains
    from engine.search.service.building.builder import build_timetable as build_timetable
    from engine.search.solution import Built as Built
    from engine.search.solution import Progress as Progress
    from engine.search.solution import Solution as Solution
    from engine.search.solver import solve as solve
    from engine.stress.days import stress_test as stress_test
    from engine.stress.result import StressResult as StressResult

__version__ = "0.1.0"

_HOMES = {
    "Band": "model.service",
    "Built": "search.solution",
    "Conflict": "conflicts.conflict",
    "Demand": "model.demand",
    "Edition": "model.edition",
    "Evaluation": "evaluation",
    "FirstLast": "model.line",
    "Improvement": "improvement.outcome",
    "InputError": "errors",
    "NoPlanError": "errors",
    "Numbering": "model.numbering",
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
    "build_timetable": "search.service.building.builder",
    "evaluate": "evaluation",
    "load_scenario": "formats.sources",
    "load_service_plan": "formats.sources",
    "load_timetable": "formats.sources",
    "number_trains": "numbering.scheme",
    "solve": "search.solver",
    "solve_like": "improvement.search",
    "stress_test": "stress.days",
    "write_gtfs": "formats.outputs",
    "write_service_plan": "formats.outputs",
    "write_timetable": "formats.outputs",
}

if not TYPE_CHECKING:  # Type checkers go by the imports above, and would be misled by these.
    __all__ = list(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'engine' has no attribute '{name}'")
        return getattr(import_module(f"engine.{_HOMES[name]}"), name)
