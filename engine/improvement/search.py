"""`solve_like`: a better plan within today's first and last trains, units and train-km."""

from collections.abc import Callable

from engine.errors import InputError, NoPlanError
from engine.evaluation import evaluate
from engine.improvement.attempts import Candidate, Request
from engine.improvement.fewest_km import ROUNDS, plans_with_fewer_km, train_km
from engine.improvement.outcome import Improvement
from engine.improvement.today import today_of
from engine.improvement.todays_bands import service_like
from engine.model.options import SearchOptions
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.search.budget import Monitor
from engine.search.km_price import Rounds
from engine.search.solution import Progress, Solution
from engine.search.solver import refusal_of, task_for
from engine.text import tr

_NOISE = 1e-9  # A smaller share than this is no gain.


def solve_like(
    scenario: Scenario,
    today: Timetable,
    options: SearchOptions | None = None,
    *,
    fewest_km: bool = False,
    progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    service: ServicePlan | None = None,
) -> Improvement:
    """The cheapest plan with today's first and last trains, and no more units or train-km.

    With `fewest_km`, it is the one with the fewest train-km of those that also have no more
    waiting, and nobody more left behind or stranded. Today's pinned trips stay, and the other
    arguments are as for `solve`. If `today` has no conflicts, the result is never worse than it.
    Otherwise NoPlanError is raised when no plan keeps both the rules and the promises.
    """
    monitor = Monitor(progress, should_stop)
    request = Request(today_of(scenario, today, monitor), options or SearchOptions(), service)
    plan, limited = request.today.plan, request.today.limited
    if fewest_km and not plan.figures.carried:
        raise InputError(tr("Without demand, there is no waiting to keep to. Enter it first."))
    as_today = None if plan.conflicts else Candidate(evaluate(limited, plan.timetable))
    if fewest_km:
        found, measure = plans_with_fewer_km(request, Rounds(monitor, ROUNDS)), train_km
    else:
        found, measure = _cheapest(request, monitor), _objective
    if as_today:
        to_beat = measure(as_today) - _NOISE * abs(measure(as_today))
        found = [one for one in found if measure(one) < to_beat]
    best = min(found, key=measure, default=as_today)
    if best is None:
        raise _refusal(request, monitor, fewest_km)
    cost = best.plan.figures.controllable_cost
    monitor.report(1.0, monitor.temperature, cost, cost)
    solution = Solution(best.plan, monitor.statistics(), monitor.stopped, None, True, best.service)
    return Improvement(solution, plan, best is not as_today, request.today.notes)


def _cheapest(request: Request, monitor: Monitor) -> list[Candidate]:
    """Trip by trip, today's own is a second start, which counts where the limits leave no room."""
    today, limited, found = request.today.plan, request.today.limited, list[Candidate]()
    warm = request.options.headways == "free" and limited.shape.is_plain
    rounds = Rounds(monitor, 1 + (warm and request.options.method != "paper"))
    if not today.conflicts:
        rounds.cost = today.figures.controllable_cost
    # Mending today's conflicts is slow, and so is the last resort.
    while rounds.running and not (found and today.conflicts):
        if one := request.attempt(limited, rounds, today.timetable if rounds.done else None):
            found.append(one)
            rounds.cost = min(rounds.cost, one.plan.figures.controllable_cost)
    return found or _from_todays_bands(request, rounds)


def _from_todays_bands(request: Request, rounds: Rounds) -> list[Candidate]:
    """One more search for a service plan, unless the planner has given one to start from.

    It is the last resort, because a start that already keeps the limits can crowd out better ones.
    """
    options, given = request.options, request.service
    if options.headways != "pattern" or options.method == "paper" or (given and given.bands):
        return []
    service = service_like(request.today.plan, options)
    rounds.count += 1
    if not (service.bands and rounds.running):
        return []
    found = request._replace(service=service).attempt(request.today.limited, rounds)
    return [found] if found else []


def _objective(candidate: Candidate) -> float:
    return candidate.plan.figures.objective


def _refusal(request: Request, monitor: Monitor, fewest_km: bool) -> NoPlanError:
    limited = request.today.limited
    if monitor.stopped:
        return NoPlanError(tr("Stopped before a plan was found that keeps the promises."))
    lead = tr(
        "Today's timetable breaks the scenario's rules, and no plan was found that keeps them with "
        "today's first and last trains, {units:,.0f} units and {km:,.0f} train-km.",
        units=limited.parameters.fleet_limit,
        km=limited.parameters.train_km_limit,
    )
    advice = tr("Take the rules from the timetable, and try again.")
    try:
        task = task_for(limited, request.options, request.pinned, request.service, monitor)
    except NoPlanError as certain:
        return NoPlanError("\n".join([lead, advice, str(certain)]))
    if fewest_km:
        reason = tr("It would also need no more waiting, and nobody more left behind or stranded.")
        return NoPlanError(f"{lead} {reason}\n{advice}")
    return NoPlanError("\n".join([lead, advice, str(refusal_of(task))]))
