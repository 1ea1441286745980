"""From a draft that has been run to a timetable with its duties, judged like any other."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import accumulate

from engine.circulation.duties import circulate
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.search.draft.pricer import Priced
from engine.search.draft.runs import Run
from engine.search.draft.timetables import EMPTY_PREFIX, free_names, trips_from

_HURRYING_ROUNDS = 6


def finished(
    scenario: Scenario, day: Priced, runs: Sequence[Run], no_turns_at: Collection[int] = ()
) -> Evaluation:
    """The pinned `runs` are kept as they are. Empty runs that no train needs are dropped."""
    kept = [trip for run in runs if run.pinned for trip in run.trips]
    places = network_of(scenario).depots.places.nonzero()[0].tolist()
    trips = trips_from(scenario.names, day.ways, kept, cut_empty_at=places)
    serving = Timetable((*kept, *(trip for trip in trips if not trip.empty)))
    optional = [trip for trip in trips if trip.empty]
    timetable = circulate(scenario, serving, optional=optional, no_turns_at=no_turns_at)
    if not optional:
        return evaluate(scenario, timetable)
    return _without_empty_stops(evaluate(scenario, _joined(timetable, serving)), serving)


def _joined(timetable: Timetable, serving: Timetable) -> Timetable:
    """With the new empty runs whole again where they run on, and numbered in order of time."""
    runs: list[Trip] = []
    in_duties = sorted(timetable, key=lambda trip: (trip.duty, trip.start))
    for before, trip in zip([None, *in_duties], in_duties, strict=False):
        if trip.name in serving.index:
            continue
        follows = before and before.duty == trip.duty and before.name not in serving.index
        if follows and runs[-1].stations[-2] != trip.stations[1]:
            runs[-1] = replace(
                runs[-1],
                stations=runs[-1].stations + trip.stations[1:],
                arrivals=runs[-1].arrivals + trip.arrivals[1:],
                departures=runs[-1].departures[:-1] + trip.departures,
            )
        else:
            runs.append(trip)
    names = free_names(EMPTY_PREFIX, serving.index)
    named = [replace(run, name=next(names)) for run in sorted(runs, key=lambda run: run.start)]
    return Timetable((*(trip for trip in timetable if trip.name in serving.index), *named))


def _without_empty_stops(plan: Evaluation, serving: Timetable) -> Evaluation:
    """The new empty runs go non-stop, but for those that would then catch up with a train."""
    if plan.conflicts:
        return plan
    timetable = plan.timetable
    first_of_duty = {timetable.trips[duty.trips[0]].name for duty in plan.roster.duties}
    hurried = {
        trip.name: _non_stop(trip, keep_end=trip.name in first_of_duty)
        for trip in timetable
        if trip.name not in serving.index
    }
    for _ in range(_HURRYING_ROUNDS):
        trial = evaluate(plan.scenario, timetable.with_trips(hurried.values()))
        if not trial.conflicts and trial.figures.objective <= plan.figures.objective + 1e-6:
            return trial
        in_trouble = {name for conflict in trial.conflicts for name in conflict.trips}
        hurried = {name: trip for name, trip in hurried.items() if name not in in_trouble}
    return plan


def _non_stop(trip: Trip, keep_end: bool) -> Trip:
    running = [b - a for a, b in zip(trip.departures, trip.arrivals[1:], strict=False)]
    start = trip.end - sum(running) if keep_end else trip.start
    times = tuple(accumulate(running, initial=start))
    return replace(trip, arrivals=times, departures=times)
