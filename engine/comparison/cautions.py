"""Why two plans' figures may not be like for like. A reader must see these before the figures."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.comparison.rows import carry_as_many, same_demand
from engine.conflicts.conflict import RULES
from engine.model.fields import UNLIMITED, fields_of
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.simulation.work import KM_TOLERANCE
from engine.text import tr
from engine.wording.figures import COST_RATES

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_MOST_NAMED = 3
_NOTICED_SPEED_SHARE = 0.02


def cautions(plans: "tuple[Evaluation, Evaluation]", names: tuple[str, str]) -> Iterator[str]:
    for plan, name in zip(plans, names, strict=True):
        if plan.conflicts:
            rules = Counter(plan.conflict_counts).most_common()
            yield tr(
                "“{name}” breaks the rules, so it may not run as it is priced here. "
                "Conflicts: {count:,} ({rules}).",
                name=name,
                count=len(plan.conflicts),
                rules=_first_few([tr(RULES[rule]) for rule, _ in rules]),
            )
    yield from _of_scenarios(*(_without_limits_kept(plan.scenario, plans) for plan in plans))
    if same_demand(plans[0].scenario, plans[1].scenario) and not carry_as_many(*plans):
        carried = [plan.figures.carried for plan in plans]
        yield tr(
            "“{name}” carries {count:,.0f} fewer passengers. Those who get no train are not in "
            "its mean wait, mean ride or travel cost.",
            name=names[carried.index(min(carried))],
            count=max(carried) - min(carried),
        )
    yield from _of_speeds(plans, names)


def _without_limits_kept(scenario: Scenario, plans: "tuple[Evaluation, Evaluation]") -> Scenario:
    """A limit or promise that both plans keep is no difference between them."""
    used = {"fleet_limit": "units", "train_km_limit": "train_km"}
    lifted = {
        limit: UNLIMITED
        for limit, figure in used.items()
        if max(getattr(plan.figures, figure) for plan in plans)
        <= getattr(scenario.parameters, limit) + KM_TOLERANCE
    }
    others = [plan for plan in plans if plan.scenario.first_last != scenario.first_last]
    if all(_keeps_promises(plan, scenario) for plan in others):
        scenario = replace(scenario, first_last=())
    return scenario.with_parameters(**lifted)


def _keeps_promises(plan: "Evaluation", scenario: Scenario) -> bool:
    from engine.evaluation import evaluate  # The window opens before numba has loaded.

    theirs = replace(plan.scenario, first_last=scenario.first_last)
    return (
        not theirs.problems and "first_last" not in evaluate(theirs, plan.timetable).conflict_counts
    )


def _of_scenarios(one: Scenario, other: Scenario) -> Iterator[str]:
    if not (one.demand.total and other.demand.total):
        yield tr("Without demand for both plans, nothing can be said about passengers.")
    elif not same_demand(one, other):
        yield tr(
            "The demand differs: {one:,.0f} and {other:,.0f} journeys. So the passengers' figures "
            "do not change through the timetable alone.",
            one=one.demand.total,
            other=other.demand.total,
        )
    tables = {
        tr("Stations"): one.stations != other.stations,
        tr("Sections"): one.sections != other.sections,
        tr("Periods"): one.periods != other.periods,
        tr("First and last trains"): one.first_last != other.first_last,
    }
    settings = {
        name: tr(field.label)
        for name, field in fields_of(Parameters).items()
        if getattr(one.parameters, name) != getattr(other.parameters, name)
    }
    settings.pop("operator_weight", None)  # It plays no part in the figures that are reported.
    rates = [settings.pop(name) for name in COST_RATES if name in settings]
    if rules := [*(title for title, differs in tables.items() if differs), *settings.values()]:
        yield tr(
            "The line or its rules differ ({names}). Part of the change may come from that.",
            names=_first_few(rules),
        )
    if rates:
        yield tr(
            "The cost rates differ ({names}), so the costs are not like for like.",
            names=_first_few(rates),
        )


def _of_speeds(plans: "tuple[Evaluation, Evaluation]", names: tuple[str, str]) -> Iterator[str]:
    """A real timetable holds margins that a plan made from bare running times lacks."""
    speeds = [plan.figures.commercial_speed_kmh for plan in plans]
    faster = speeds.index(max(speeds))
    has_expresses = any(trip.passed and not trip.empty for trip in plans[faster].timetable)
    if max(speeds) > (1 + _NOTICED_SPEED_SHARE) * min(speeds) > 0 and not has_expresses:
        yield tr(
            "The trains of “{name}” are timed faster: {fast:.1f} km/h against {slow:.1f}, stops "
            "included. What that saves holds only if they can keep those times.",
            name=names[faster],
            fast=max(speeds),
            slow=min(speeds),
        )


def _first_few(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))
