"""The report on two plans: all that it says, for the PDF, the workbook and the command line."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from engine.comparison import findings
from engine.comparison.assumptions import assumed_rows, assumption_notes
from engine.comparison.cautions import cautions
from engine.comparison.charts import HourlyChart, charts_of
from engine.comparison.gains import Gains, gains_of
from engine.comparison.guesses import guess_notes, rests_on_guess
from engine.comparison.rows import ComparedRow, RowGroup, figure_row
from engine.comparison.service import ShownService, shown_services
from engine.comparison.with_delays import (
    delay_cautions,
    delay_notes,
    punctuality_change,
    rows_with_delays,
)
from engine.model.service import ServicePlan
from engine.stress.result import StressResult
from engine.text import phrase, tr
from engine.wording.figures import OF_PASSENGERS

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_FIGURE_GROUPS = {
    phrase("Operation"): ("units", "trips", "train_km", "empty_km", "train_hours", "conflicts"),
    phrase("Passengers"): (
        *("carried", "mean_wait_min", "mean_ride_min", "max_load", "max_load_percent"),
        *("left_behind", "stranded"),
    ),
    phrase("Costs of the day"): ("operating_cost", "travel_cost", "stranded_cost"),
}


@dataclass(frozen=True)
class NamedPlan:
    name: str
    evaluation: "Evaluation"
    service: ServicePlan = field(default_factory=ServicePlan)


@dataclass(frozen=True)
class Report:
    """Whatever comes in twos is for the plan before and the plan after.

    `summary` and `changes` say in words what the `figures` show. `cautions` say why these may not
    be like for like, and `guesses` what their marks mean. `winners` say who waits less or longer,
    by the `gains`. `assumed` and `notes` are the assumptions, as rows and as sentences.
    """

    names: tuple[str, str]
    plans: "tuple[Evaluation, Evaluation]"
    summary: str
    cautions: list[str]
    changes: list[str]
    figures: list[RowGroup]
    guesses: list[str]
    services: list[ShownService]
    routes: dict[str, str]  # Each route's short name in the `services`.
    charts: list[HourlyChart]
    gains: Gains
    winners: list[str]  # Empty where there are no passengers to compare.
    assumed: list[ComparedRow]
    notes: list[str]

    @property
    def title(self) -> str:
        return tr("“{after}” compared with “{before}”", before=self.names[0], after=self.names[1])


def report_on(
    before: NamedPlan, after: NamedPlan, currency: str = "", tested: Sequence[StressResult] = ()
) -> Report:
    """`tested` are the two plans' stress tests, on the same days, or none."""
    names, plans = (before.name, after.name), (before.evaluation, after.evaluation)
    scenarios = plans[0].scenario, plans[1].scenario
    has_demand = all(scenario.demand.total for scenario in scenarios)
    rows = {
        key: figure_row(key, plans, currency)
        for keys in _FIGURE_GROUPS.values()
        for key in keys
        if has_demand or key not in OF_PASSENGERS
    }
    groups = (
        RowGroup(tr(t), [rows[k] for k in keys if k in rows]) for t, keys in _FIGURE_GROUPS.items()
    )
    # With nobody carried there is no mean to speak of, though the table shows it as 0.
    rows_to_tell = rows if all(plan.figures.carried for plan in plans) else _without_means(rows)
    gains = gains_of(*plans)
    services, routes = shown_services([(plan.evaluation, plan.service) for plan in (before, after)])
    guessed = any(rests_on_guess("mean_wait_min", plan) for plan in plans)
    winners = findings.winners_and_losers(gains, guessed=guessed) if has_demand else []
    delayed = [rows_with_delays(scenarios, tested)] if tested else []
    return Report(
        names=names,
        plans=plans,
        summary=findings.summary(rows_to_tell, names),
        cautions=[*cautions(plans, names), *delay_cautions(names, tested)],
        changes=[
            *findings.changes(rows_to_tell, currency),
            # Conflicts make a plan late by themselves, which would flatter the other.
            *map(punctuality_change, [] if any(plan.conflicts for plan in plans) else delayed),
            *winners[:1],
        ],
        figures=[group for group in groups if group.rows] + delayed,
        guesses=guess_notes(names, plans),
        services=services,
        routes=routes,
        charts=charts_of(plans, gains if winners else None),
        gains=gains,
        winners=winners,
        assumed=list(assumed_rows(scenarios, currency)),
        notes=[*assumption_notes(scenarios), *delay_notes(tested)],
    )


def _without_means(rows: dict[str, ComparedRow]) -> dict[str, ComparedRow]:
    return {key: row for key, row in rows.items() if key not in ("mean_wait_min", "mean_ride_min")}
