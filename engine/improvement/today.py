"""Today's timetable as a day that runs, and the limits that it sets for a new plan."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from engine.edits.completion.empty_runs import add_empty_runs
from engine.edits.promises.first_last import impossible_promises
from engine.errors import InputError, NoPlanError
from engine.evaluation import Evaluation, evaluate
from engine.improvement.first_last import with_trains_of
from engine.model.scenario import Scenario
from engine.model.timetable import Assumed, Timetable
from engine.search.budget import Monitor
from engine.text import tr

_KM_DIGITS = 8  # Drops the noise of summing, far inside what the limit's check allows.


@dataclass(frozen=True)
class Today:
    """Today's `plan`, and the scenario `limited` to its first and last trains, units and km."""

    plan: Evaluation
    limited: Scenario
    notes: tuple[str, ...]


def today_of(scenario: Scenario, timetable: Timetable, monitor: Monitor) -> Today:
    """Raises NoPlanError if its first or last trains lie beyond the scenario's day."""
    if all(trip.empty for trip in timetable):
        raise InputError(tr("Today's timetable has no passenger trips to improve on."))
    given = evaluate(scenario, timetable)
    plan = _completed(given, monitor) if _is_incomplete(given) else given
    parameters, figures = scenario.parameters, plan.figures
    limited = replace(scenario, first_last=with_trains_of(plan)).with_parameters(
        fleet_limit=min(parameters.fleet_limit, figures.units),
        train_km_limit=min(parameters.train_km_limit, round(figures.train_km, _KM_DIGITS)),
    )
    if plan.conflicts and (problems := [one.message for one in impossible_promises(limited)]):
        lead = tr("Today's first and last trains do not fit the scenario's service day.")
        raise NoPlanError("\n".join([lead, *problems]))
    return Today(plan, limited, tuple(_notes(given, plan)))


def _is_incomplete(plan: Evaluation) -> bool:
    """As published, a timetable shows too many units and too few train-km to be a fair measure."""
    if not all(trip.duty and trip.unit for trip in plan.timetable):
        return True
    adrift = {"circulation", "depot"} & plan.conflict_counts.keys()
    return bool(adrift) and Assumed.EMPTY_RUNS not in plan.timetable.assumed


def _completed(plan: Evaluation, monitor: Monitor) -> Evaluation:
    def check(_: float) -> None:
        if monitor.stopping():
            raise NoPlanError(tr("Stopped before today's timetable had its empty runs."))

    return evaluate(plan.scenario, add_empty_runs(plan.scenario, plan.timetable, check).timetable)


def _notes(given: Evaluation, plan: Evaluation) -> Iterator[str]:
    if plan.timetable != given.timetable:
        yield tr(
            "Today's timetable lacked empty runs or units, so they were worked out first. With "
            "them it has {units:,} units and {km:,.0f} train-km, of which {empty:,.0f} are empty.",
            units=plan.figures.units,
            km=plan.figures.train_km,
            empty=plan.figures.empty_km,
        )
    elif plan.timetable.assumed & {Assumed.UNITS, Assumed.EMPTY_RUNS}:
        yield tr("Today's units and empty runs are Railplan's estimate, and so are the limits.")
    if plan.conflicts:
        yield tr(
            "Today's timetable breaks the scenario's rules, and the new plan has to keep them, so "
            "it may be worse in some figures. To compare like with like, take the rules from the "
            "timetable first."
        )
