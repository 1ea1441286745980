"""A first plan without conflicts. It does not depend on the seed, so neither does a refusal."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.bound.coverage import proof_covers
from engine.model.scenario import Scenario
from engine.search.annealing.mending import mended
from engine.search.annealing.moves.regular import even_out
from engine.search.annealing.schedule import trip_worth
from engine.search.annealing.worker import Worker
from engine.search.budget import Budget, Monitor
from engine.search.draft.draft import NONE, TripLists, lists_of, load
from engine.search.draft.from_network import line_for, with_dwells, with_later_starts
from engine.search.draft.line import Line
from engine.search.draft.pricer import DraftPricer, PricedDraft
from engine.search.draft.runs import Run
from engine.search.draft.timetables import lists_from, pinned_of
from engine.search.operation.railway import railway_of
from engine.search.operation.timetables import draft_of
from engine.search.routes import Route, full_route, routes_to, usable_depots
from engine.search.service.annealing.annealer import PatternAnnealer
from engine.search.service.annealing.moves import choices_for
from engine.search.service.annealing.neighbours import Requirements
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.cycle import is_hopeless, shortest_spacing
from engine.search.service.fluid.banding import Granularity
from engine.search.service.starts.fluid_day import FluidDay
from engine.search.service.starts.full_length import full_length_starts

# Nobody is to publish these service plans, so they may follow the demand closely.
_GRANULARITY = Granularity(bands=24, step=1)
_TRIES = 2
_PATTERN_MOVES = 300
_VIOLATION_COST = 1 / 300  # Of a trip, for each second.
_SPARE_PLACES = 2  # With fewer in the depots at the ends, those along the line are needed.


class Stage(NamedTuple):
    """A plan, the line that it was priced on, and what that line lets trains do."""

    line: Line
    plan: PricedDraft
    routes: set[Route]
    no_turns_at: tuple[int, ...] = ()


def needs_empty_runs(scenario: Scenario, runs: Sequence[Run]) -> bool:
    promised = any(row.first is not None or row.last is not None for row in scenario.first_last)
    return promised or any(trip.empty for run in runs for trip in run.trips)


def first_stage(scenario: Scenario, runs: Sequence[Run], regular: bool = False) -> Stage | None:
    """A first plan. Without promises, no train runs outside the day unless nothing else will do."""
    promised = needs_empty_runs(scenario, runs)
    stage = _cheapest_stage(scenario, runs, regular, promised)
    # On the paper's railway with its depots at the ends, empty runs would not help.
    could_help = not proof_covers(scenario) or set(usable_depots(scenario)) - {
        *full_route(scenario)
    }
    if stage or promised or not could_help:
        return stage
    return _cheapest_stage(scenario, runs, regular, True)


def _cheapest_stage(
    scenario: Scenario, runs: Sequence[Run], regular: bool, outside_day: bool
) -> Stage | None:
    """A first plan of full-length trips, unless the depots at the ends are too small for them."""
    full, depots = full_route(scenario), usable_depots(scenario)

    def stage_for(routes: set[Route]) -> Stage | None:
        line = line_for(scenario, routes, kept=runs, outside_day=outside_day, regular=regular)
        return _stage(scenario, line, runs, routes)

    plain = stage_for({full}) if set(depots) & set(full) else None
    places = sum(scenario.stations[k].depot_units for k in full)
    wanted = plain.plan.units + _SPARE_PLACES if plain else np.inf
    if not set(depots) - set(full) or (
        plain and not wanted >= places < scenario.parameters.fleet_limit
    ):
        return plain
    stages = filter(None, (plain, stage_for(routes_to(scenario, depots))))
    return min(stages, key=lambda stage: stage.plan.cost, default=None)


def as_draft(pricer: DraftPricer, lists: TripLists) -> PricedDraft:
    """A service plan's day with each trip free to carry passengers all the way that it runs."""
    load(pricer.draft, lists)
    trips = pricer.draft.trips
    for column in ("empty_before", "empty_after"):
        trips[column][trips["pin"] == NONE] = 0
    if pricer.line.limits.regular:
        even_out(pricer.line, pricer.draft)
    return pricer.price(lists_of(pricer.draft))


def pricer_for(scenario: Scenario, line: Line, runs: Sequence[Run]) -> PatternPricer:
    """A pricer for service plans whose days can become drafts on this line."""
    railway = railway_of(scenario, ends=line.ends.tolist())
    railway = railway.with_limits(lead=line.limits.lead, outside_day=line.limits.outside_day)
    return PatternPricer(railway, [run for run in runs if run.pinned])


def _stage(scenario: Scenario, line: Line, runs: Sequence[Run], routes: set[Route]) -> Stage | None:
    warm = lists_from(line, runs)
    line = with_later_starts(line) if runs else line
    pricer = pricer_for(scenario, line, runs)
    for tried, candidates in () if is_hopeless(pricer.railway) else _attempts(line, pricer):
        drafts = [draft_of(tried, one.day, pinned_of(warm)) for one in candidates]
        if plan := _feasible(tried, [warm] * bool(runs) + drafts):
            return Stage(tried if runs else with_later_starts(tried), plan, routes)
    return None


def _attempts(line: Line, pricer: PatternPricer) -> Iterator[tuple[Line, list[PricedPattern]]]:
    """Lines and service plans to try, each pair more trouble to find than the one before."""
    patterns = list(full_length_starts(FluidDay(pricer, _GRANULARITY, line)))
    yield line, patterns
    budget, rng = Budget(Monitor(), moves=_PATTERN_MOVES), np.random.default_rng(0)
    annealer = PatternAnnealer(
        pricer, Requirements(choices_for(pricer.railway, _GRANULARITY), 1), patterns
    )
    nearest = annealer.run(budget, rng, until_feasible=True)
    if not nearest.day.violation:
        yield line, [nearest]
    # Where headways leave the dwells no room to vary, all trains have to stand equally long.
    if not nearest.day.violation or line.limits.tightest < 1.5 * shortest_spacing(pricer.railway):
        dwells = [timed.traffic.dwells.max(axis=0, initial=0) for timed in nearest.ways]
        yield with_dwells(line, np.maximum(line.dwells, dwells)), [nearest, *patterns]


def _feasible(line: Line, drafts: list[TripLists]) -> PricedDraft | None:
    worker = Worker(line)
    candidates = [as_draft(worker.pricer, lists) for lists in drafts]
    cheapest = min(candidates, key=_cost)
    violation_cost = trip_worth(line.costs, cheapest.cost, cheapest.trips) * _VIOLATION_COST
    feasible = min((one for one in candidates if not one.violation), key=_cost, default=None)
    tries = sorted(candidates, key=lambda one: one.cost + violation_cost * one.violation)[:_TRIES]
    if not feasible:
        closest = sorted(candidates, key=lambda one: one.violation)[:_TRIES]
        tries += [one for one in closest if not any(one is other for other in tries)]
    found = next(filter(None, (mended(worker, priced) for priced in tries)), None)
    return min(filter(None, (found, feasible)), key=_cost, default=None)


def _cost(priced: PricedDraft) -> float:
    return priced.cost
