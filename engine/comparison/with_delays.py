"""How punctual several plans are on the same random days."""

from collections.abc import Iterator, Sequence

from engine.comparison.rows import ComparedRow, RowGroup, compared, same_demand
from engine.model.scenario import Scenario
from engine.stress.result import DayFigures, StressResult
from engine.stress.wording import STRESS_FIGURES, basis_of
from engine.text import phrase, tr
from engine.wording.figures import minutes

_OF_PASSENGERS = {
    "extra_mean_wait_s": STRESS_FIGURES["extra_mean_wait_s"].label,
    "left_behind": phrase("Left behind, with delays"),
}


def rows_with_delays(
    scenarios: Sequence[Scenario], results: Sequence[StressResult | None]
) -> RowGroup:
    """The first is the baseline. On other demand, no passengers' figure is better or worse."""
    alike = [same_demand(scenario, scenarios[0]) for scenario in scenarios]

    def row(key: str, title: str, days: list[DayFigures | None]) -> ComparedRow:
        figure = STRESS_FIGURES[key]
        cells = compared([getattr(day, key) if day else None for day in days], figure)
        if key in _OF_PASSENGERS:
            pairs = zip(cells, alike, strict=True)
            cells = tuple(cell._replace(verdict=cell.verdict * same) for cell, same in pairs)
        return ComparedRow(title, tr(figure.help), cells, figure.unit, figure.decimals)

    means = [result.mean if result else None for result in results]
    one_in_ten = [result.percentile(90) if result else None for result in results]
    rows = [
        row("punctuality_percent", tr("Punctuality"), means),
        row("punctuality_percent", tr("Punctuality, 1 day in 10"), one_in_ten),
    ]
    if all(scenario.demand.total for scenario in scenarios):
        rows += (row(key, tr(title), means) for key, title in _OF_PASSENGERS.items())
    return RowGroup(tr("With delays"), rows)


def delay_notes(results: Sequence[StressResult | None]) -> Iterator[str]:
    if tested := next(filter(None, results), None):
        yield tr("With delays, each plan runs on the same days. {basis}", basis=basis_of(tested))


def delay_cautions(names: Sequence[str], results: Sequence[StressResult | None]) -> Iterator[str]:
    for name, result in zip(names, results, strict=False):
        if result and result.planned.worst_delay_min:
            yield tr(
                "“{name}” has conflicts that make it up to {time} late even without delays, and "
                "that counts against its punctuality.",
                name=name,
                time=minutes(result.planned.worst_delay_min),
            )


def punctuality_change(group: RowGroup) -> str:
    before, after = group.rows[0].cells
    return tr(
        "On days with the same random delays, {after} of trips are on time, against {before}.",
        before=before.value,
        after=after.value,
    )
