"""Starts for the search trip by trip that come from a flow of trains, or from a service plan.

They are for plans that no small move leads to. They may break rules.
"""

from collections.abc import Collection

import numpy as np

from engine.arrays import Records
from engine.model.options import SearchOptions
from engine.search.budget import Budget
from engine.search.by_trips.first import as_draft, pricer_for
from engine.search.draft.draft import NONE, TripLists
from engine.search.draft.from_network import with_limits
from engine.search.draft.line import Line
from engine.search.draft.pricer import DraftPricer, PricedDraft
from engine.search.draft.timetables import pinned_of
from engine.search.operation.timetables import draft_of
from engine.search.routes import Route
from engine.search.service.building.pricing import best_of
from engine.search.service.coarse.search import CoarseSearch
from engine.search.service.fluid.banding import Granularity
from engine.search.service.fluid.flow_trips import trips_for
from engine.search.service.fluid.route_choice import routes_among_best_stations
from engine.search.service.starts.fluid_day import CELLS, FEW_CELLS, FluidDay
from engine.search.service.starts.full_length import full_length_starts
from engine.search.service.starts.short_routes import routes_worth_trying
from engine.search.task import Task

_GRANULARITY = Granularity(
    bands=10, step=15
)  # For the service plan that tells how long crowded trips take.
# The search is far better at using a spare unit than at doing without one, so this share of the
# fleet is left for it, within these numbers.
_SPARE_SHARE, _FEWEST_SPARE, _MOST_SPARE = 0.06, 0.5, 2.5
_WORTH_A_RISK = 0.01  # The share of the cost that the flow must expect to save.
_NEAR = 0.06  # The share of its cost by which freeing a service plan's trips may be hoped to help.


def short_turn_start(
    task: Task, line: Line, routes: Collection[Route], plan: PricedDraft
) -> PricedDraft | None:
    """A start with short trips, if the flow expects it to beat `plan`.

    Cutting one trip of a good plan seldom pays. What pays is a denser service of which a share
    runs short.
    """
    day = _fluid_day(task, line)
    chosen = routes_among_best_stations(day.flow(FEW_CELLS), routes)
    if len(chosen) < 2:
        return None
    model = day.flow(CELLS)
    flow = model.solve(chosen, _spare(line), empty_runs=False)
    full_length = model.solve([(0, line.stops.shape[1] - 1)], _spare(line))
    if not (full_length.cost - flow.cost) * line.costs.trip > _WORTH_A_RISK * abs(plan.cost):
        return None
    return _as_start(line, trips_for(model, chosen, flow), plan)


def service_plan_start(
    task: Task, line: Line, routes: Collection[Route], plan: PricedDraft, budget: Budget
) -> PricedDraft | None:
    """The best service plan with short routes that the coarse search finds, if it is near `plan`.

    Its repeating cycles keep more short trips in step than single moves can bring about.
    """
    day = FluidDay(pricer_for(task.scenario, line, task.runs), _GRANULARITY, line)
    if not budget.running or not (short := routes_worth_trying(day, routes)):
        return None
    first = best_of(full_length_starts(day))
    search = CoarseSearch(day.pricer, _GRANULARITY, first, short, SearchOptions.max_routes - 1)
    found = search.run(budget, task.rng)
    if not found or found[0].day.cost > plan.cost + _NEAR * abs(plan.cost):
        return None
    return as_draft(DraftPricer(line), draft_of(line, found[0].day, pinned_of(plan.lists)))


def middle_depot_start(
    task: Task, line: Line, routes: Collection[Route], plan: PricedDraft
) -> PricedDraft:
    """A start for a line with no depot at either end, where one more train takes many changes."""
    model, chosen = _fluid_day(task, line).flow(CELLS), sorted(routes)
    flow = model.solve(chosen, _spare(line), empty_runs=False)
    return _as_start(line, trips_for(model, chosen, flow), plan)


def _fluid_day(task: Task, line: Line) -> FluidDay:
    # Trips from a depot along the line can start at opening, so the flow may use the whole day.
    whole_day = line.limits.outside_day or not line.stops["is_depot"][:, 0].any()
    line = with_limits(line, outside_day=whole_day)
    return FluidDay(pricer_for(task.scenario, line, ()), _GRANULARITY, line)


def _spare(line: Line) -> float:
    return min(max(_SPARE_SHARE * line.limits.fleet, _FEWEST_SPARE), _MOST_SPARE)


def _as_start(line: Line, lists: TripLists, plan: PricedDraft) -> PricedDraft:
    """The trips as a draft, with the pins of `plan` and its trains outside the day."""
    up, down = (_with_kept(line, *ways) for ways in zip(lists, plan.lists, strict=True))
    return as_draft(DraftPricer(line), (up, down))


def _with_kept(line: Line, trips: Records, planned: Records) -> Records:
    """Each pinned trip takes the place of the trip nearest to it."""
    pinned = planned["pin"] != NONE
    for nominal in planned["nominal"][pinned][: len(trips)]:
        trips = np.delete(trips, np.abs(trips["nominal"] - nominal).argmin())
    outside_day = (planned["start"] < line.limits.opens) | (planned["end"] > line.limits.closes)
    merged = np.concatenate([trips, planned[pinned | outside_day]], dtype=trips.dtype)
    return merged[np.argsort(merged["nominal"], kind="stable")]
