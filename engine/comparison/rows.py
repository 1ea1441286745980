"""The rows that set the figures of several plans side by side."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.circulation.roster import overnight_stock
from engine.comparison.guesses import MARK, rests_on_guess
from engine.model.scenario import Scenario
from engine.network.network import network_of
from engine.text import tr
from engine.wording.figures import (
    COST_RATES,
    COSTS,
    FIGURES,
    OF_PASSENGERS,
    Figure,
    figure_label,
    value_of,
    with_unit,
)

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_WEIGHTED = ("objective", "controllable_cost")
_OF_THOSE_CARRIED = ("mean_wait_min", "mean_ride_min", "wait_min", "ride_min", "travel_cost")
_CARRIED_SHARE = 0.005  # Plans that carry within this share of each other carry as many.
_LEAST_SHARE_SHOWN = 0.0005  # A smaller change would read as 0.0%.
NEUTRAL = Figure("", "", better=0)  # For a number that is neither better high nor low.
BASELINE = 0  # Of the plans or scenarios that are compared, the others are set against the first.


class ComparedValue(NamedTuple):
    """One plan's `value` and its `change` from the baseline, as texts.

    `verdict` is 1 if the change is for the better, and -1 if for the worse. `number`, `difference`
    and `share` are what the two texts show, where they show numbers. A `guessed` value rests on
    something that Railplan filled in.
    """

    value: str
    change: str = ""
    verdict: int = 0
    number: float | None = None
    difference: float | None = None
    share: float | None = None
    guessed: bool = False
    change_guessed: bool = False  # This value, or the baseline's.

    @property
    def marked(self) -> str:
        return f"{MARK} {self.value}" if self.guessed else self.value

    @property
    def marked_change(self) -> str:
        return f"{MARK} {self.change}" if self.change_guessed and self.change else self.change


class ComparedRow(NamedTuple):
    """`unit` and `decimals` are for the cells' numbers; with None, they have all that they need."""

    label: str
    help: str
    cells: tuple[ComparedValue, ...]
    unit: str = ""
    decimals: int | None = 0

    @property
    def label_of_numbers(self) -> str:
        return with_unit(self.label, self.unit)


class RowGroup(NamedTuple):
    title: str
    rows: Sequence[ComparedRow]


def plan_rows(
    evaluations: "Sequence[Evaluation | None]", currency: str = ""
) -> Iterator[ComparedRow]:
    yield from (figure_row(key, evaluations, currency) for key in FIGURES)
    stocks = [e and overnight_stock(e.timetable, e.roster) for e in evaluations]
    guessed = [bool(e and rests_on_guess("units", e)) for e in evaluations]
    for depot in dict.fromkeys(depot for stock in stocks for depot in stock or ()):
        counts = [stock.get(depot, 0) if stock else None for stock in stocks]
        if any(e and _is_stabling(e.scenario, depot) for e in evaluations):
            label = tr("Units stabled at {station}", station=depot)
        else:
            label = tr("Units overnight at {depot}", depot=depot)
        yield ComparedRow(label, "", compared(counts, NEUTRAL, guessed))


def figure_row(key: str, evaluations: "Sequence[Evaluation | None]", currency: str) -> ComparedRow:
    figure, base = FIGURES[key], evaluations[BASELINE]
    values = [value_of(key, e) if e else None for e in evaluations]
    guessed = [bool(e and rests_on_guess(key, e)) for e in evaluations]
    cells = tuple(
        cell._replace(verdict=0) if e and base and not _like_for_like(key, e, base) else cell
        for cell, e in zip(compared(values, figure, guessed), evaluations, strict=True)
    )
    if key == "conflicts":  # One is too many, so a percentage says nothing.
        cells = tuple(cell._replace(change=cell.change.split(" ")[0], share=None) for cell in cells)
    label = figure_label(key, currency)
    return ComparedRow(label, tr(figure.help), cells, figure.unit, figure.decimals)


def same_demand(one: Scenario, other: Scenario) -> bool:
    """Whether they have the same journeys, in whatever order their rows were read."""
    if one.demand == other.demand:
        return True
    if len(one.demand) != len(other.demand):
        return False
    mine, theirs = (
        np.array([d.start, d.end, *d.positions(one.demand.stations), d.passengers])
        for d in (one.demand, other.demand)
    )
    return np.array_equal(mine[:, np.lexsort(mine)], theirs[:, np.lexsort(theirs)])


def carry_as_many(one: "Evaluation", other: "Evaluation") -> bool:
    """Whether they carry about as many. Leaving passengers without a train can shorten waits."""
    return math.isclose(one.figures.carried, other.figures.carried, rel_tol=_CARRIED_SHARE)


def _like_for_like(key: str, one: "Evaluation", other: "Evaluation") -> bool:
    """Whether a lower figure is the plan's own doing, so that it may be called better or worse."""
    rates = (*COST_RATES, *["operator_weight"] * (key in _WEIGHTED)) if key in COSTS else ()
    mine, theirs = one.scenario.parameters, other.scenario.parameters
    if any(getattr(mine, name) != getattr(theirs, name) for name in rates):
        return False
    if key in _OF_THOSE_CARRIED and not carry_as_many(one, other):
        return False
    return key not in OF_PASSENGERS or same_demand(one.scenario, other.scenario)


def _is_stabling(scenario: Scenario, name: str) -> bool:
    k = scenario.index.get(name)
    return k is not None and bool(network_of(scenario).depots.is_stabling[k])


def compared(
    values: Sequence[float | None], figure: Figure, guessed: Sequence[bool] = ()
) -> tuple[ComparedValue, ...]:
    guessed = guessed or [False] * len(values)
    return tuple(
        _cell(value, values[BASELINE], figure)._replace(
            guessed=own, change_guessed=own or guessed[BASELINE]
        )
        for value, own in zip(values, guessed, strict=True)
    )


def _cell(value: float | None, base: float | None, figure: Figure) -> ComparedValue:
    if value is None:
        return ComparedValue("–")
    cell = ComparedValue(figure.text(value), number=value)
    if base is None:
        return cell
    # A reader who subtracts the two figures that are shown must get the difference that is shown.
    value, base = figure.rounded(value), figure.rounded(base)
    if figure.text(value) == figure.text(base):
        return cell._replace(change="=", difference=0.0)
    sign, share = 1 if value > base else -1, None
    change = ("+" if sign > 0 else "−") + figure.text(abs(value - base))
    if figure.unit == "%":  # A percentage of a percentage would only confuse.
        change = tr("{change} points", change=change.removesuffix("%"))
    elif base:
        share = (value - base) / abs(base)
        # Only a fall to nothing is one of 100%.
        share = max(share, -0.999) if share > -1 else share
        if abs(share) >= _LEAST_SHARE_SHOWN:
            change += f"  ({share:+,.1%})".replace("-", "−")
    verdict = sign * figure.better
    return cell._replace(change=change, verdict=verdict, difference=value - base, share=share)
