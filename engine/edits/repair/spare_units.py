"""Giving added trips to the units that stand idle, so that the fleet need not grow for them."""

from collections.abc import Collection
from dataclasses import replace

from engine.edits.repair.positioning import unit_days
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of


def on_spare_units(scenario: Scenario, timetable: Timetable, added: Collection[str]) -> Timetable:
    """A unit that has only `added` trips, from a depot and back, hands them to one idle there."""
    depots, days = network_of(scenario).depots, unit_days(scenario, timetable)
    new = [day for day in days if all(trip.name in added and not trip.pinned for trip in day)]
    others = [day for day in days if day not in new and day[0].unit]
    for day in new:
        home, station = day[0].stations[0], scenario.index[day[0].stations[0]]
        if not depots.is_depot[station] or day[-1].stations[-1] != home:
            continue
        since = day[0].start - depots.in_and_out_s[station]
        until = day[-1].end + depots.in_and_out_s[station]
        spare = next((other for other in others if _is_idle(other, home, since, until)), None)
        if spare:
            timetable = timetable.with_trips(replace(trip, unit=spare[0].unit) for trip in day)
            spare[:] = sorted([*spare, *day], key=lambda trip: trip.start)
    return timetable


def _is_idle(day: list[Trip], depot: str, since: float, until: float) -> bool:
    """Whether the unit with these trips is in that depot for all that time."""
    before = next((trip for trip in reversed(day) if trip.start <= since), None)
    after = next((trip for trip in day if trip.start > since), None)
    if before and (before.end > since or before.stations[-1] != depot):
        return False
    if after and (after.start < until or after.stations[0] != depot):
        return False
    return not (before and after and before.duty == after.duty)
