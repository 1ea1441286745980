"""The whole day that a service plan describes: trips, empty runs, duties and units."""

from collections.abc import Mapping

import numpy as np

from engine.errors import InputError
from engine.evaluation import Evaluation
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.model.timetable import Timetable
from engine.search.draft.draft import NONE
from engine.search.draft.runs import runs_of
from engine.search.finishing import finished_trips
from engine.search.operation.railway import railway_of
from engine.search.operation.timetables import trips_of
from engine.search.refusals.bands import band_refusal, refuse_holes, refuse_impossible_bands
from engine.search.refusals.certain import refuse_impossible
from engine.search.service.building.notes import notes_on
from engine.search.service.building.phasing import arranged, in_step, phased
from engine.search.service.building.pricing import PatternPricer, PricedPattern
from engine.search.service.pattern import bands_running, pattern_of, plan_of, routes_of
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
    railway = railway_of(scenario, routes_of(pattern)).with_limits(lead=float(LATEST_TIME))
    pricer = PatternPricer(railway, runs)
    priced = phased(pricer, arranged(pricer, pattern))
    evaluation, rows = finished_pattern(pricer, priced)
    if evaluation.conflicts:
        other = in_step(pricer, pattern)
        bands = _bands_by_trip(service, priced, rows)
        raise band_refusal(evaluation, service, bands, other and plan_of(scenario, other))
    return Built(evaluation, notes_on(evaluation, service, priced))


def finished_pattern(
    pricer: PatternPricer, priced: PricedPattern
) -> tuple[Evaluation, dict[str, int]]:
    """A pattern's timetable with duties and units, and each trip's row of the day's trains."""
    railway = pricer.railway
    places = np.flatnonzero(railway.places["places"]).tolist()
    trips, rows = trips_of(pricer.dispatcher, priced.day, pricer.pinned, places)
    pinned = {trip.name for run in pricer.pinned for trip in run.trips}
    return finished_trips(railway.scenario, trips, pinned), rows


def _bands_by_trip(
    service: ServicePlan, priced: PricedPattern, rows: Mapping[str, int]
) -> dict[str, Band]:
    by_row = [
        None if i == NONE else bands[i]
        for name, way in zip(DIRECTIONS, priced.ways, strict=True)
        for bands in [bands_running(service, name)]
        for i in way.band_of.tolist()
    ]
    return {trip: band for trip, row in rows.items() for band in by_row[row : row + 1] if band}
