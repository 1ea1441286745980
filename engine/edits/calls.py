"""Typing a trip's times station by station, which can also lengthen or shorten it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from engine.edits.times import events_of
from engine.errors import InputError
from engine.model.timetable import Trip
from engine.text import tr


class Side(Enum):
    """BOTH is a call's one time: its departure, or at the end its arrival. It keeps the dwell."""

    ARRIVAL = (0,)
    DEPARTURE = (1,)
    BOTH = (0, 1)


class Slot(NamedTuple):
    station: str
    side: Side


def time_at(trip: Trip, slot: Slot) -> int | None:
    """A trip has no time where it does not call, nor before its start or after its end."""
    if slot.station not in trip.stations:
        return None
    stop = trip.stations.index(slot.station)
    if slot.side is Side.ARRIVAL:
        return trip.arrivals[stop] if stop else None
    ended = slot.side is Side.DEPARTURE and stop == len(trip.stations) - 1
    return None if ended else trip.departures[stop]


def set_times(
    trip: Trip, line: Sequence[str], times: Mapping[Slot, int | None], *, carry: bool = False
) -> Trip:
    """`line` lists the stations in the trip's direction; None clears a time.

    With `carry`, a single time that is given moves all the later ones as far.
    """
    slots = [Slot(name, side) for name in line for side in (Side.ARRIVAL, Side.DEPARTURE)]
    events = [time_at(trip, slot) for slot in slots]
    changes = {slot: time for slot, time in times.items() if time != time_at(trip, slot)}
    for slot, new in changes.items():
        old = time_at(trip, slot)
        places = [2 * line.index(slot.station) + offset for offset in slot.side.value]
        if carry and len(times) == 1 and old is not None and new is not None:
            places += range(places[-1] + 1, len(events))
        for place in places:
            if old is None or new is None:
                events[place] = new
            elif (time := events[place]) is not None:
                events[place] = time + new - old
    last = max((place for place, time in enumerate(events) if time is not None), default=0) // 2
    # Where the trip now ends, the one time given is its arrival.
    events[2 * last] = times.get(Slot(line[last], Side.BOTH), events[2 * last])
    stations, arrivals, departures = _calls(trip.name, line, events)
    changed = replace(trip, stations=stations, arrivals=arrivals, departures=departures)
    return _in_order(changed, allowed=_reversals(trip))


def trip_from_times(name: str, line: Sequence[str], times: Mapping[Slot, int | None]) -> Trip:
    events: list[int | None] = [None] * (2 * len(line))
    for slot, time in times.items():
        for offset in slot.side.value:
            events[2 * line.index(slot.station) + offset] = time
    return _in_order(Trip(name, *_calls(name, line, events)), allowed=0)


def _calls(
    name: str, line: Sequence[str], events: list[int | None]
) -> tuple[tuple[str, ...], tuple[int, ...], tuple[int, ...]]:
    """Stations, arrivals and departures. A call with only one of its two times has no dwell."""
    calls = {
        k: given
        for k in range(len(line))
        if (given := [time for time in events[2 * k : 2 * k + 2] if time is not None])
    }
    for here, there in pairwise(calls):
        if there > here + 1:
            message = tr(
                "{trip} needs a time at {station}: a trip calls at every station between its ends.",
                trip=name,
                station=line[here + 1],
            )
            raise InputError(message)
    arrivals, departures = (tuple(given[end] for given in calls.values()) for end in (0, -1))
    return tuple(line[k] for k in calls), arrivals, departures


def _reversals(trip: Trip) -> int:
    return sum(later < earlier for earlier, later in pairwise(events_of(trip)))


def _in_order(trip: Trip, allowed: int) -> Trip:
    """An imported trip may be out of order already; it must be possible to mend it by steps."""
    if _reversals(trip) > allowed:
        events = events_of(trip)
        event = next(n for n in range(1, len(events)) if events[n] < events[n - 1])
        message = tr(
            "The times of {trip} would run backwards at {station}. Half past midnight is 24:30.",
            trip=trip.name,
            station=trip.stations[(event + 1) // 2],
        )
        raise InputError(message)
    return trip
