"""How several plans hold on the same random days."""

from collections.abc import Iterator, Sequence

from engine.comparison.rows import ComparedRow, RowGroup, compared
from engine.stress.result import StressResult
from engine.stress.wording import STRESS_FIGURES, basis_of
from engine.text import phrase, tr
from engine.wording.figures import minutes

_MEANS = {
    "punctuality_percent": phrase("Punctuality"),
    "extra_mean_wait_s": phrase("Extra wait each (s)"),
    "left_behind": phrase("Left behind, with delays"),
}
_OF_PASSENGERS = ("extra_mean_wait_s", "left_behind")


def bad_days(results: Sequence[StressResult | None], *, passengers: bool = True) -> RowGroup:
    """The first is the baseline."""

    def row(key: str, title: str, values: list[float | None]) -> ComparedRow:
        figure = STRESS_FIGURES[key]
        cells = compared(values, 0, figure)
        return ComparedRow(title, tr(figure.help), cells, figure.unit, figure.decimals)

    rows = [
        row(key, tr(title), [getattr(r.mean, key) if r else None for r in results])
        for key, title in _MEANS.items()
        if passengers or key not in _OF_PASSENGERS
    ]
    bad = [r.percentile(90).punctuality_percent if r else None for r in results]
    rows.insert(1, row("punctuality_percent", tr("Punctuality, 1 day in 10"), bad))
    return RowGroup(tr("With delays"), rows)


def bad_day_notes(names: Sequence[str], results: Sequence[StressResult | None]) -> Iterator[str]:
    if tested := next(filter(None, results), None):
        yield tr("With delays, each plan runs on the same days. {basis}", basis=basis_of(tested))
    for name, result in zip(names, results, strict=True):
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
