"""The rows that set the plans of a project's scenarios side by side."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.circulation.roster import overnight_stock
from engine.model.scenario import Scenario
from engine.network.network import network_of
from engine.text import tr
from engine.wording.figures import FIGURES, Figure, value_of

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_WEIGHTED = ("objective", "controllable_cost")
NEUTRAL = Figure("", "", better=0)


class ComparedValue(NamedTuple):
    """`change` is against the baseline. `verdict` is 1 if that is for the better, -1 for worse."""

    value: str
    change: str = ""
    verdict: int = 0


class ComparedRow(NamedTuple):
    label: str
    help: str
    cells: tuple[ComparedValue, ...]


def plan_rows(evaluations: "Sequence[Evaluation | None]", baseline: int) -> Iterator[ComparedRow]:
    weights = {e.scenario.parameters.operator_weight for e in evaluations if e}
    for key, figure in FIGURES.items():
        if key in _WEIGHTED and len(weights) > 1:  # Then a lower total is not a better plan.
            figure = figure._replace(better=0)
        values = [value_of(key, e) if e else None for e in evaluations]
        yield ComparedRow(tr(figure.label), tr(figure.help), compared(values, baseline, figure))
    stocks = [e and overnight_stock(e.timetable, e.roster) for e in evaluations]
    for depot in dict.fromkeys(depot for stock in stocks for depot in stock or ()):
        counts = [stock.get(depot, 0) if stock else None for stock in stocks]
        if any(e and _is_stabling(e.scenario, depot) for e in evaluations):
            label = tr("Units stabled at {station}", station=depot)
        else:
            label = tr("Units overnight at {depot}", depot=depot)
        yield ComparedRow(label, "", compared(counts, baseline, NEUTRAL))


def _is_stabling(scenario: Scenario, name: str) -> bool:
    k = scenario.index.get(name)
    return k is not None and bool(network_of(scenario).depots.is_stabling[k])


def compared(
    values: Sequence[float | None], baseline: int, figure: Figure
) -> tuple[ComparedValue, ...]:
    return tuple(_cell(value, values[baseline], figure) for value in values)


def _cell(value: float | None, base: float | None, figure: Figure) -> ComparedValue:
    if value is None:
        return ComparedValue("–")
    if base is None:
        return ComparedValue(figure.text(value))
    if figure.text(value) == figure.text(base) or figure.text(abs(value - base)) == figure.text(0):
        return ComparedValue(figure.text(value), "=")
    sign = 1 if value > base else -1
    change = ("+" if sign > 0 else "−") + figure.text(abs(value - base))
    if figure.text(base) != figure.text(0):
        change += f"  ({(value - base) / abs(base):+,.1%})".replace("-", "−")
    return ComparedValue(figure.text(value), change, sign * figure.better)
