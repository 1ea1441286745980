"""A plan's figures as the summary and the comparison name and show them."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from engine.model.clock import format_duration
from engine.model.fields import Field
from engine.text import phrase, tr

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def whole(value: float) -> str:
    return f"{round(value):,}"


def exact(value: float) -> str:
    return f"{value:,.10g}"


def _minutes(value: float) -> str:
    return format_duration(value * 60)


class Figure(NamedTuple):
    """`better` is -1 where less is better, 1 where more is, and 0 where neither is."""

    label: str
    help: str
    better: int = -1
    text: Callable[[float], str] = whole


FIGURES = {
    "conflicts": Figure(phrase("Conflicts"), phrase("How often the plan breaks a rule.")),
    "trips": Figure(phrase("Trips"), phrase("Runs in one direction, both ways together."), 0),
    "duties": Figure(
        phrase("Duties"), phrase("Spells of work, from leaving a depot to entering one."), 0
    ),
    "units": Figure(phrase("Units"), phrase("The physical trains that the plan needs.")),
    "carried": Figure(phrase("Passengers carried"), phrase("Those whom a train takes."), 1),
    "stranded": Figure(
        phrase("Stranded"),
        phrase(
            "Passengers whom no train takes: they come after the last one, or find the last ones "
            "full. A service day that ends later gives them a train."
        ),
    ),
    "mean_wait_min": Figure(
        phrase("Mean wait"),
        phrase("Minutes and seconds from reaching the platform to leaving on a train."),
        text=_minutes,
    ),
    "wait_min": Figure(phrase("Minutes waited"), phrase("By all passengers together.")),
    "ride_min": Figure(phrase("Minutes ridden"), phrase("By all passengers together.")),
    "max_load": Figure(phrase("Highest load"), phrase("The most passengers on any one train.")),
    "operating_cost": Figure(
        phrase("Operating cost"), phrase("Running, turning, depot runs and units. Z3 in the model.")
    ),
    "travel_cost": Figure(
        phrase("Travel cost"), phrase("Passengers' waiting, riding and fares. Z1 in the model.")
    ),
    "stranded_cost": Figure(
        phrase("Stranded cost"), phrase("The penalty for stranded passengers. Z2 in the model.")
    ),
    "objective": Figure(
        phrase("Objective"),
        phrase("The three costs, weighted between operator and passengers. Z in the model."),
    ),
    "controllable_cost": Figure(
        phrase("Controllable cost"),
        phrase(
            "The objective, less the fares and fastest rides that no plan can change. "
            "The optimiser's costs and percentages refer to this."
        ),
    ),
}


def value_of(key: str, evaluation: "Evaluation") -> float:
    return len(evaluation.conflicts) if key == "conflicts" else getattr(evaluation.figures, key)


def setting_label(field: Field) -> str:
    if not field.unit:
        return tr(field.label)
    return tr("{label} ({unit})", label=tr(field.label), unit=tr(field.unit))
