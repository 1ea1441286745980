"""The whole day that a service plan describes: trips, empty runs, duties and units."""

from collections.abc import Collection, Sequence

from engine.errors import InputError
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable
from engine.search.draft.describe import describe, with_lead
from engine.search.draft.line import Line
from engine.search.draft.runs import Run, runs_of
from engine.search.draft.timetables import lists_from, pinned_of
from engine.search.finishing import finished
from engine.search.refusals.bands import band_refusal, refuse_holes, refuse_impossible_bands
from engine.search.refusals.certain import refuse_impossible
from engine.search.routes import Route, routes_to, usable_depots
from engine.search.service.notes import notes_on
from engine.search.service.pattern import pattern_of, plan_of, routes_of
from engine.search.service.phasing import in_step, phased
from engine.search.service.pricing import PatternPricer
from engine.search.solution import Built


def build_timetable(
    scenario: Scenario, service: ServicePlan, *, start: Timetable | None = None
) -> Built:
    """The pinned trips of `start` stay, each in the place of a train of its band.

    Raises InputError for a scenario or service plan that is unfinished, and NoPlanError, which
    names the band, for one that cannot run.
    """
    scenario.require_complete()
    if problems := service.problems(scenario):
        raise InputError(*problems)
    refuse_holes(scenario, service)
    refuse_impossible_bands(scenario, service)
    runs = [run for run in runs_of(scenario, start or Timetable()) if run.pinned]
    refuse_impossible(scenario, Timetable(tuple(t for run in runs for t in run.trips)))
    pattern = pattern_of(scenario, service)
    # How early and late the line is served is the planner's affair here, and the rules'.
    line = with_lead(line_for(scenario, routes_of(pattern), runs), LATEST_TIME)
    pricer = PatternPricer(line, pinned_of(lists_from(line, runs)))
    priced = phased(pricer, pricer.price(pattern))
    evaluation = finished(scenario, priced.day, runs)
    if evaluation.conflicts:
        other = in_step(pricer, pattern)
        raise band_refusal(evaluation, service, other and plan_of(scenario, other))
    return Built(evaluation, notes_on(evaluation, service, priced))


def line_for(scenario: Scenario, routes: Collection[Route], pinned: Sequence[Run]) -> Line:
    """With every depot at hand to bring trains in, whichever routes they run."""
    routes = {*routes, *routes_to(scenario, usable_depots(scenario))}
    return describe(scenario, routes, kept=pinned, outside_day=True)
