"""A run: the trips of a duty that run on into each other, and so are one train in one direction."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import pairwise

from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip


def direction_of(scenario: Scenario, trip: Trip) -> int:
    here, there = trip.stations[:2]
    return scenario.shape.direction_of((scenario.index[here], scenario.index[there]))


def runs_on(scenario: Scenario, before: Trip, after: Trip) -> bool:
    """Whether `after` starts where `before` ends, and keeps its direction.

    A train that goes from one branch to another reverses at the junction, and so turns.
    """
    meets = before.stations[-1] == after.stations[0]
    return meets and direction_of(scenario, before) == direction_of(scenario, after)


def duties_in(timetable: Timetable) -> list[list[Trip]]:
    """The trips of each duty, in order. A trip with no duty is a duty of its own."""
    duties: dict[str | int, list[Trip]] = defaultdict(list)
    for row, trip in enumerate(timetable):
        duties[trip.duty or row].append(trip)
    return list(duties.values())


def duty_of(timetable: Timetable, name: str) -> list[Trip]:
    trip = timetable.trip(name)
    return [other for other in timetable if other.duty == trip.duty] if trip.duty else [trip]


def run_of(scenario: Scenario, timetable: Timetable, name: str) -> list[Trip]:
    """This trip, with those that run on into it and that it runs on into, in order."""
    runs = _runs(scenario, [duty_of(timetable, name)])
    return next(run for run in runs if any(trip.name == name for trip in run))


def whole_runs(scenario: Scenario, timetable: Timetable, names: Collection[str]) -> frozenset[str]:
    """The names of these trips and of the rest of their runs."""
    duties = (duty for duty in duties_in(timetable) if any(trip.name in names for trip in duty))
    runs = ({trip.name for trip in run} for run in _runs(scenario, duties))
    return frozenset(name for run in runs if not run.isdisjoint(names) for name in run)


def _runs(scenario: Scenario, duties: Iterable[list[Trip]]) -> list[list[Trip]]:
    runs = []
    for duty in duties:
        runs.append([duty[0]])
        for before, after in pairwise(duty):
            if not runs_on(scenario, before, after):
                runs.append([])
            runs[-1].append(after)
    return runs
