"""From trips that have been run to a timetable with its duties, judged like any other."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import accumulate

from engine.circulation.duties import circulate
from engine.evaluation import Evaluation, evaluate
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of
from engine.search.draft.pricer import PricedDraft
from engine.search.draft.runs import Run
from engine.search.draft.timetables import EMPTY_PREFIX, free_names, trips_from
from engine.simulation.grid import misfit

_MOST_ROUNDS = 8


def finished(
    scenario: Scenario, day: PricedDraft, runs: Sequence[Run], no_turns_at: Collection[int] = ()
) -> Evaluation:
    """The pinned `runs` are kept as they are. Empty runs that no train needs are dropped."""
    kept = [trip for run in runs if run.pinned for trip in run.trips]
    places = network_of(scenario).depots.places.nonzero()[0].tolist()
    trips = trips_from(scenario.names, day.ways, kept, cut_empty_at=places)
    return finished_trips(scenario, [*kept, *trips], {trip.name for trip in kept}, no_turns_at)


def finished_trips(
    scenario: Scenario,
    trips: Sequence[Trip],
    kept: Collection[str],
    no_turns_at: Collection[int] = (),
) -> Evaluation:
    """The trips with their duties, evaluated. Of the empty runs, only those `kept` must run."""
    serving = Timetable(tuple(trip for trip in trips if not trip.empty or trip.name in kept))
    optional = [trip for trip in trips if trip.name not in serving.index]
    timetable = circulate(scenario, serving, optional=optional, no_turns_at=no_turns_at)
    if not optional:
        return evaluate(scenario, timetable)
    return _with_brisk_empty_runs(
        evaluate(scenario, _joined(scenario, timetable, serving)), serving
    )


def _joined(scenario: Scenario, timetable: Timetable, serving: Timetable) -> Timetable:
    """The timetable with its new empty runs whole again, and numbered in order of time."""
    runs: list[Trip] = []
    in_duties = sorted(timetable, key=lambda trip: (trip.duty, trip.start))
    for before, trip in zip([None, *in_duties], in_duties, strict=False):
        if trip.name in serving.index:
            continue
        follows = before and before.duty == trip.duty and before.name not in serving.index
        if follows and not misfit(scenario, whole := _as_one(runs[-1], trip)):
            runs[-1] = whole
        else:
            runs.append(trip)
    names = free_names(EMPTY_PREFIX, serving.index)
    named = [replace(run, name=next(names)) for run in sorted(runs, key=lambda run: run.start)]
    return Timetable((*(trip for trip in timetable if trip.name in serving.index), *named))


def _as_one(trip: Trip, onward: Trip) -> Trip:
    return replace(
        trip,
        stations=trip.stations + onward.stations[1:],
        arrivals=trip.arrivals + onward.arrivals[1:],
        departures=trip.departures[:-1] + onward.departures,
    )


def _with_brisk_empty_runs(plan: Evaluation, serving: Timetable) -> Evaluation:
    """The plan with new empty runs non-stop and close to their trips, where they have a path."""
    if plan.conflicts:
        return plan
    trips, choices = plan.timetable.trips, {}
    for duty in plan.roster.duties:
        for i, row in enumerate(duty.trips):
            if trips[row].name not in serving.index:
                choices[trips[row].name] = _brisker(plan, duty.trips, i)
    for _ in range(_MOST_ROUNDS):
        trial = evaluate(
            plan.scenario, plan.timetable.with_trips(c[0] for c in choices.values() if c)
        )
        if not trial.conflicts and trial.figures.objective <= plan.figures.objective + 1e-6:
            return trial
        for name in {name for conflict in trial.conflicts for name in conflict.trips} & {*choices}:
            choices[name] = choices[name][1:]
    return plan


def _brisker(plan: Evaluation, duty: Sequence[int], i: int) -> list[Trip]:
    """Other times for the i-th trip of a duty, the best first."""
    grid, trip = plan.grid, plan.timetable.trips[duty[i]]
    running = [b - a for a, b in zip(trip.departures, trip.arrivals[1:], strict=False)]
    times = tuple(accumulate(running, initial=trip.end - sum(running) if i == 0 else trip.start))
    non_stop = replace(trip, arrivals=times, departures=times)
    # From or to the depot, it need not keep its train standing on a turning track.
    turn_s = network_of(plan.scenario).turning.planned_turnaround_s
    shift = 0
    if i == 0 < len(duty) - 1 and grid.runs_on_into[duty[i]] < 0:
        shift = int(grid.start[duty[1]] - turn_s[grid.last[duty[i]]] - trip.end)
    elif i == len(duty) - 1 > 0 and grid.runs_on_from[duty[i]] < 0:
        shift = int(grid.end[duty[-2]] + turn_s[grid.first[duty[i]]] - trip.start)
    return list(dict.fromkeys([non_stop.shifted(shift), trip.shifted(shift), non_stop]))
