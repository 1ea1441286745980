"""Changing by hand which train runs which trip. No time changes."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import pairwise

from engine.edits.timetable.names import fresh_names, inherited_names, natural_order
from engine.edits.timetable.runs import duties_in, runs_on
from engine.errors import InputError
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.places import depots_of
from engine.text import tr

Link = tuple[str, str]  # The names of a trip and of the next in its duty.


def units_of(timetable: Timetable) -> list[str]:
    return sorted({trip.unit for trip in timetable}, key=natural_order)


def links_of(timetable: Timetable) -> set[Link]:
    """The pairs of trips that follow each other in a duty, whether they turn or run on."""
    return {(a.name, b.name) for duty in duties_in(timetable) for a, b in pairwise(duty)}


def relink(scenario: Scenario, timetable: Timetable, before: str, after: str) -> Timetable:
    """The train of `before` turns or runs on into `after`. The units exchange their later work."""
    first, second = timetable.trip(before), timetable.trip(after)
    if second.start <= first.start:
        message = tr("{other} does not leave after {trip}.", trip=before, other=after)
        raise InputError(message)
    if not _meets(first, second):
        message = tr(
            "{trip} ends at {station}, and {other} does not start there.",
            trip=before,
            station=first.stations[-1],
            other=after,
        )
        raise InputError(message)
    if (before, after) in links_of(timetable):
        return timetable
    spare = fresh_names(trip.unit for trip in timetable)
    unit = first.unit or next(spare)
    # Trips that a unit now skips need another train.
    other = second.unit if second.unit not in ("", unit) else next(spare)
    units = dict.fromkeys(_trips_of_unit(timetable, first.unit, first.start + 1), other)
    units |= dict.fromkeys(
        [before, after, *_trips_of_unit(timetable, second.unit, second.start)], unit
    )
    return _reassigned(scenario, timetable, units, (before, after))


def move_to_unit(
    scenario: Scenario, timetable: Timetable, names: Collection[str], unit: str
) -> Timetable:
    """Give these trips to `unit`, which keeps all its own."""
    units = {name: unit for name in names if timetable.trip(name).unit != unit}
    return _reassigned(scenario, timetable, units) if units else timetable


def exchange_units(scenario: Scenario, timetable: Timetable, name: str, unit: str) -> Timetable:
    """From this trip on, its unit and `unit` do each other's work."""
    trip = timetable.trip(name)
    if trip.unit == unit:
        return timetable
    # A trip that is more than half run by then stays with its train.
    theirs = [t.name for t in timetable if t.unit == unit and t.start + t.end > 2 * trip.start]
    units = dict.fromkeys(theirs, trip.unit or next(fresh_names(t.unit for t in timetable)))
    units |= dict.fromkeys([name, *_trips_of_unit(timetable, trip.unit, trip.start)], unit)
    return _reassigned(scenario, timetable, units)


def _trips_of_unit(timetable: Timetable, unit: str, since: int) -> list[str]:
    return [trip.name for trip in timetable if unit and trip.unit == unit and trip.start >= since]


def _meets(first: Trip, second: Trip) -> bool:
    return first.stations[-1] == second.stations[0]


def _reassigned(
    scenario: Scenario, timetable: Timetable, units: Mapping[str, str], forced: Link | None = None
) -> Timetable:
    """Put these trips on these units, and cut the day of each unit touched into duties anew."""
    touched = {*units.values(), *(timetable.trip(name).unit for name in units)} - {""}
    days = defaultdict(list)
    for trip in timetable:
        if (unit := units.get(trip.name, trip.unit)) in touched:
            days[unit].append(trip)
    links, depots = links_of(timetable), depots_of(scenario)
    pairs = ((timetable.trip(a), timetable.trip(b)) for a, b in links)
    turns = (b.start - a.end for a, b in pairs if not runs_on(scenario, a, b))
    longest_turn = max(turns, default=0)

    def stays_out(first: Trip, second: Trip) -> bool:
        """Whether the train goes from one trip to the other without entering a depot."""
        link, station = (first.name, second.name), scenario.index[first.stations[-1]]
        if not _meets(first, second):
            return False
        if link in links or link == forced or not depots.is_depot[station]:
            return True
        # A new pair turns if this plan has turns as long, but never waits on the running line.
        turn = 0 if runs_on(scenario, first, second) else longest_turn
        longest = max(depots.in_and_out_s[station], turn)
        return first.unit != second.unit and second.start - first.end <= longest

    duties: list[list[Trip]] = []
    for unit, day in days.items():
        duties.append([replace(day[0], unit=unit)])
        for first, second in pairwise(day):
            if not stays_out(first, second):
                duties.append([])
            duties[-1].append(replace(second, unit=unit))
    old = [[trip.duty for trip in duty] for duty in duties]
    names = inherited_names(old, {trip.duty for trip in timetable})
    return timetable.with_trips(
        replace(trip, duty=name) for name, duty in zip(names, duties, strict=True) for trip in duty
    )
