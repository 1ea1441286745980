"""A rule that can be relaxed, and the ways of changing a task that all of them share."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from engine.model.fields import fields_of
from engine.model.parameters import Parameters
from engine.search.task import Task
from engine.text import phrase, tr


@dataclass(frozen=True, eq=False)
class Relaxation:
    present: float  # The rule's value now.
    loosest: float  # One at which it can hardly bind.
    step: float  # Values that are proposed are multiples of it.
    applied: Callable[[Task, float], Task]  # Gives the task with the rule at a value.
    advice: Callable[[float], str]  # What to tell the planner, given a value that works.
    counts_units: bool = False  # Whether the value is a number of units.


def with_cell(table: str, row: int, name: str, task: Task, value: float) -> Task:
    rows = list(getattr(task.scenario, table))
    rows[row] = replace(rows[row], **{name: value})
    tables: dict[str, Any] = {table: rows}
    return task._replace(scenario=replace(task.scenario, **tables))


def with_parameter(name: str, task: Task, value: float) -> Task:
    return task._replace(scenario=task.scenario.with_parameters(**{name: value}))


def _shown(name: str, value: float) -> str:
    if name.endswith("_s") or name == "headway_step":
        return tr("{seconds:,.12g} s", seconds=value)
    return f"{100 * value:.10g}%" if name.endswith("_margin") else f"{value:,.12g}"


def setting_advice(kind: type, name: str, present: float, value: float, station: str = "") -> str:
    wording = phrase("The setting “{label}” leaves no plan at {present}. There is one at {value}.")
    if station:
        wording = phrase(
            "“{label}” at {station} leaves no plan at {present}. There is one at {value}."
        )
    shown = {"present": _shown(name, present), "value": _shown(name, value)}
    return tr(wording, label=tr(fields_of(kind)[name].label), station=station, **shown)


def of_parameter(task: Task, name: str, loosest: float, step: float) -> Relaxation:
    present = getattr(task.scenario.parameters, name)
    advice = partial(setting_advice, Parameters, name, present)
    return Relaxation(present, loosest, step, partial(with_parameter, name), advice)


def of_switch(in_use: bool, switched_off: Callable[[Task], Task], advice: str) -> Relaxation:
    """The value is 1 while it is in use."""
    return Relaxation(
        in_use, 0, 1, lambda task, on: task if on else switched_off(task), lambda _: advice
    )


def with_option(name: str, task: Task, value: object) -> Task:
    values: dict[str, Any] = {name: value}
    return task._replace(options=replace(task.options, **values))
