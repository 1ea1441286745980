"""Deleting the trips that take trains to where they are not needed."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import pairwise

from engine.edits.repair.positioning import unit_days
from engine.edits.timetable.trips import delete_trips
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of

Ends = tuple[str, str]


def surplus_routes(scenario: Scenario, timetable: Timetable) -> Counter[Ends]:
    """The routes that are run more often than they are run back."""
    starts, ends = (Counter(trip.stations[k] for trip in timetable) for k in (0, -1))
    short_of, left_at = (
        sorted(stations.elements(), key=scenario.index.__getitem__)
        for stations in (starts - ends, ends - starts)
    )
    return Counter(zip(short_of, left_at, strict=True))


def withdrawals(
    scenario: Scenario, timetable: Timetable, kept: Collection[str]
) -> Iterator[Timetable]:
    """Timetables with fewer trips, in which as many leave each station as reach it."""
    routes, days = surplus_routes(scenario, timetable), unit_days(scenario, timetable)
    # A trip that the planner has added is wanted, and no other goes in its place.
    added = [t for day in days for t in day if len(day) == 1 or (t.name in kept and not t.pinned)]
    if not routes or any(_ends(trip) in routes for trip in added):
        return
    empty_runs = [trip for trip in timetable if trip.empty]
    for suspects in (empty_runs, *_loose_ends(scenario, days)):
        going = _one_each([trip for trip in suspects if trip.name not in kept], routes)
        if len(going) == routes.total() < len(timetable):
            yield delete_trips(timetable, going)


def without_idle_runs(scenario: Scenario, timetable: Timetable, kept: Collection[str]) -> Timetable:
    """Without the empty runs that no longer lead to a unit's next trip, or from its last."""
    idle = []
    for day in unit_days(scenario, timetable):
        if all(trip.empty for trip in day):
            idle += day
        for before, after in pairwise(day):
            if before.stations[-1] != after.stations[0]:
                idle += [before, after]
    return delete_trips(timetable, {trip.name for trip in idle if trip.empty} - set(kept))


def _ends(trip: Trip) -> Ends:
    return trip.stations[0], trip.stations[-1]


def _loose_ends(scenario: Scenario, days: list[list[Trip]]) -> tuple[list[Trip], list[Trip]]:
    """The trips before a break in a unit's day, and those after one. The day's ends come last."""
    breaks = [(a, b) for day in days for a, b in pairwise(day) if a.stations[-1] != b.stations[0]]
    places = network_of(scenario).depots.places

    def without_depot_first(trips: list[Trip], stop: int) -> list[Trip]:
        return sorted(trips, key=lambda t: (places[scenario.index[t.stations[stop]]] > 0, t.start))

    return (
        [a for a, _ in breaks] + without_depot_first([day[-1] for day in days], -1),
        [b for _, b in breaks] + without_depot_first([day[0] for day in days][::-1], 0),
    )


def _one_each(suspects: list[Trip], routes: Counter[Ends]) -> set[str]:
    needed, chosen = routes.copy(), set()
    for trip in suspects:
        if needed[_ends(trip)] and trip.name not in chosen:
            needed[_ends(trip)] -= 1
            chosen.add(trip.name)
    return chosen
