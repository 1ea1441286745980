"""The rows that set a project's scenarios side by side."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.circulation.roster import overnight_stock
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.options import SearchOptions
from engine.model.parameters import Parameters
from engine.model.project import Case
from engine.text import tr
from railplan_gui.appearance.figures import FIGURES, Figure, exact, setting_label, value_of, whole

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_WEIGHTED = ("objective", "controllable_cost")
_PLAIN = Figure("", "", better=0)


class Cell(NamedTuple):
    """`change` is against the baseline. `verdict` is 1 if that is for the better, -1 for worse."""

    value: str
    change: str = ""
    verdict: int = 0


class Row(NamedTuple):
    label: str
    help: str
    cells: tuple[Cell, ...]


def plan_rows(evaluations: "Sequence[Evaluation | None]", baseline: int) -> Iterator[Row]:
    weights = {e.scenario.parameters.operator_weight for e in evaluations if e}
    for key, figure in FIGURES.items():
        if key in _WEIGHTED and len(weights) > 1:  # Then a lower total is not a better plan.
            figure = figure._replace(better=0)
        values = [value_of(key, e) if e else None for e in evaluations]
        yield Row(tr(figure.label), tr(figure.help), _cells(values, baseline, figure))
    stocks = [e and overnight_stock(e.timetable, e.roster) for e in evaluations]
    for depot in dict.fromkeys(depot for stock in stocks for depot in stock or ()):
        counts = [stock.get(depot, 0) if stock else None for stock in stocks]
        label = tr("Units overnight at {depot}", depot=depot)
        yield Row(label, "", _cells(counts, baseline, _PLAIN))


def input_rows(cases: Sequence[Case], baseline: int) -> Iterator[Row]:
    """The demand, and whatever else differs between the scenarios."""
    totals = [case.scenario.demand.total for case in cases]
    yield Row(tr("Journeys in the demand"), "", _cells(totals, baseline, _PLAIN))
    yield from _table_row(tr("Stations"), [case.scenario.stations for case in cases], baseline)
    yield from _table_row(tr("Periods"), [case.scenario.periods for case in cases], baseline)
    yield from _setting_rows(Parameters, [case.scenario.parameters for case in cases], baseline)
    yield from _setting_rows(SearchOptions, [case.options for case in cases], baseline)


def _table_row(label: str, tables: Sequence[tuple[object, ...]], baseline: int) -> Iterator[Row]:
    if len(set(tables)) > 1:
        base = tables[baseline]
        cells = (Cell(whole(len(t)), "=" if t == base else tr("differs")) for t in tables)
        yield Row(label, "", tuple(cells))


def _setting_rows(kind: type, records: Sequence[object], baseline: int) -> Iterator[Row]:
    for name, field in fields_of(kind).items():
        values = [getattr(record, name) for record in records]
        if len(set(values)) == 1:
            continue
        if field.kind in ("number", "whole") and not {None, UNLIMITED} & set(values):
            cells = _cells(values, baseline, _PLAIN._replace(text=exact))
        else:
            changes = ["=" if value == values[baseline] else tr("differs") for value in values]
            cells = tuple(map(Cell, (_setting_text(field, value) for value in values), changes))
        yield Row(setting_label(field), tr(field.help), cells)


def _setting_text(field: Field, value: object) -> str:
    if field.kind == "flag":
        return tr("yes") if value else tr("no")
    if field.kind == "choice":
        return tr(dict(field.choices)[str(value)])
    return tr("unlimited") if value == UNLIMITED else field.format(value)


def _cells(values: Sequence[float | None], baseline: int, figure: Figure) -> tuple[Cell, ...]:
    return tuple(_cell(value, values[baseline], figure) for value in values)


def _cell(value: float | None, base: float | None, figure: Figure) -> Cell:
    if value is None:
        return Cell("–")
    if base is None:
        return Cell(figure.text(value))
    if figure.text(value) == figure.text(base) or figure.text(abs(value - base)) == figure.text(0):
        return Cell(figure.text(value), "=")
    sign = 1 if value > base else -1
    change = ("+" if sign > 0 else "−") + figure.text(abs(value - base))
    if figure.text(base) != figure.text(0):
        change += f"  ({(value - base) / abs(base):+,.1%})".replace("-", "−")
    return Cell(figure.text(value), change, sign * figure.better)
