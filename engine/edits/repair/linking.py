"""Other ways to link the same trips, which may need smaller shifts than the present ones."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from engine.circulation.duties import circulate
from engine.circulation.roster import roster_of
from engine.edits.timetable.trips import delete_trips
from engine.evaluation import Evaluation
from engine.model.scenario import Scenario
from engine.model.shape import opposite
from engine.model.timetable import Timetable
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP, lay_out

_DAY_S = 86_400


class Successor(NamedTuple):
    """What a train runs after a trip."""

    trip: str
    same_duty: bool


def successors(scenario: Scenario, timetable: Timetable) -> dict[str, Successor]:
    """Equal for timetables that link their trips alike, whatever their duties are called."""
    names, links = [trip.name for trip in timetable], {}
    for unit in roster_of(scenario, timetable).units:
        day = [(names[row], duty) for duty in unit.duties for row in duty.trips]
        for (before, duty), (after, next_duty) in pairwise(day):
            links[before] = Successor(after, duty is next_duty)
    return links


def rebuilt_links(
    plan: Evaluation, timetable: Timetable, kept: Collection[str]
) -> Iterator[Timetable]:
    """Duties built anew, both where `plan` has conflicts and on the whole line.

    With the planned turnarounds, empty runs that serve no purpose are left out, unless `kept`.
    Allowing less time to turn links trains that shifts can then move apart, which saves units.
    Allowing more puts another train into a cycle that has become too slow for its headway.
    """
    scenario = plan.scenario
    optional = [trip for trip in timetable if trip.empty and trip.name not in kept]
    required = delete_trips(timetable, {trip.name for trip in optional})
    slower_s = network_of(scenario).sections.min_headway_s / 2
    troubled = {conflict.station for conflict in plan.conflicts}
    for rebuilt in (
        circulate(scenario, required, optional=optional),
        *(circulate(_turning_in(scenario, more_s), timetable) for more_s in (-_DAY_S, slower_s)),
    ):
        if len(rebuilt) == len(timetable):
            yield _mixed(scenario, timetable, rebuilt, troubled)
        if len(rebuilt):
            yield rebuilt


def first_in_first_out(scenario: Scenario, timetable: Timetable) -> Timetable:
    """The same trips turn as now, but the trains leave each station in the order that they came.

    This mends the links round a train dragged past another. Unlike a circulation built anew, it
    leaves the rest of the day alone, and makes turns that only shifts will make possible. On a ring
    the same goes for the trips that run on.
    """
    grid, trips = lay_out(scenario, timetable), timetable.trips
    links, places = successors(scenario, timetable), network_of(scenario).depots.places
    fed = {link.trip for link in links.values() if link.same_duty}
    came, left = defaultdict(list), defaultdict(list)
    for row, trip in enumerate(trips):
        first, last, direction = grid.first[row], grid.last[row], grid.direction[row]
        stays_out = trip.name in links and links[trip.name].same_duty
        if grid.runs_on_into[row] == NO_TRIP and (stays_out or not places[last]):
            came[last, direction, opposite(direction)].append(trip)
        if grid.runs_on_from[row] == NO_TRIP and (trip.name in fed or not places[first]):
            left[first, opposite(direction), direction].append(trip)
        if grid.shape.is_ring and grid.runs_on_into[row] != NO_TRIP:
            came[last, direction, direction].append(trip)
        if grid.shape.is_ring and grid.runs_on_from[row] != NO_TRIP:
            left[first, direction, direction].append(trip)
    for place, arriving in came.items():
        if len(arriving) == len(left[place]):
            arriving.sort(key=lambda trip: trip.end)
            turns = zip(arriving, left[place], strict=True)
            links.update({before.name: Successor(after.name, True) for before, after in turns})
    return _linked(timetable, links)


def _mixed(
    scenario: Scenario, present: Timetable, rebuilt: Timetable, stations: Collection[str]
) -> Timetable:
    """The links of `rebuilt` at these stations, and the present ones elsewhere."""
    links = {
        before: link
        for source, at_stations in ((present, False), (rebuilt, True))
        for before, link in successors(scenario, source).items()
        if (present.trip(before).stations[-1] in stations) == at_stations
    }
    return _linked(present, links)


def _linked(timetable: Timetable, links: dict[str, Successor]) -> Timetable:
    """With duties and units that follow these links, each named after its first trip."""
    labels: dict[str, tuple[str, str]] = {}
    for trip in timetable:
        duty, unit = labels.setdefault(trip.name, (trip.name, trip.name))
        link = links.get(trip.name)
        if link and timetable.trip(link.trip).stations[0] == trip.stations[-1]:
            labels.setdefault(link.trip, (duty if link.same_duty else link.trip, unit))
    return timetable.with_trips(
        replace(t, duty=labels[t.name][0], unit=labels[t.name][1]) for t in timetable
    )


def _turning_in(scenario: Scenario, more_s: float) -> Scenario:
    """The same line with every planned turnaround so much longer."""
    turns_s = (network_of(scenario).turning.planned_turnaround_s + more_s).clip(0, _DAY_S).tolist()
    stations = zip(scenario.stations, turns_s, strict=True)
    return replace(
        scenario.with_parameters(turn_margin_s=0),
        stations=tuple(replace(station, min_turnaround_s=turn_s) for station, turn_s in stations),
    )
