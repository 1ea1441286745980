"""Typing a trip's times station by station, which can also lengthen or shorten it."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from engine.edits.timetable.station_columns import Side, Slot, StationColumns
from engine.edits.timetable.times import events_of
from engine.errors import InputError
from engine.model.timetable import NameSource, Trip
from engine.simulation.grid import misfit
from engine.text import tr

Calls = dict[int, list[int]]  # By column: the arrival and the departure, or the one time given.
EventTimes = list[int | None]  # For each column, its arrival and then its departure.


class Passing(int):
    """A time at which the train goes through without calling."""


def time_at(trip: Trip, line: StationColumns, slot: Slot) -> int | None:
    """A trip has no time where it does not go, nor before its start or after its end."""
    stop = line.stops_of(trip).get(slot.column)
    if stop is None or (slot.side, stop) in [
        (Side.ARRIVAL, 0),
        (Side.DEPARTURE, len(trip.stations) - 1),
    ]:
        return None
    time = (trip.arrivals if slot.side is Side.ARRIVAL else trip.departures)[stop]
    return Passing(time) if trip.stations[stop] in trip.passed else time


def set_times(
    trip: Trip, line: StationColumns, times: Mapping[Slot, int | None], *, carry: bool = False
) -> Trip:
    """The trip with these times, where None clears one.

    With `carry`, a single time moves all the later ones as far.
    """
    sides = (Side.ARRIVAL, Side.DEPARTURE)
    slots = [Slot(column, side) for column in range(len(line.stations)) for side in sides]
    events, passed = [time_at(trip, line, slot) for slot in slots], set(trip.passed)
    for slot, new in times.items():
        old, station = time_at(trip, line, slot), line.stations[slot.column]
        places = _places(slot)
        if carry and len(times) == 1 and old is not None and new is not None:
            places += range(places[-1] + 1, len(events))
        for place in places if new != old else ():
            if old is None or new is None:
                events[place] = new
            elif (time := events[place]) is not None:
                events[place] = time + new - old
        if isinstance(new, Passing) and not isinstance(old, Passing):
            passed.add(station)
            if slot.side is Side.BOTH:
                events[_arrival_place(slot.column)] = new
        elif isinstance(old, Passing) and not isinstance(new, Passing):
            passed.discard(station)
    last = max(_calls(line, events), default=0)
    # Where the trip now ends, the one time given is its arrival.
    arrival = _arrival_place(last)
    events[arrival] = times.get(Slot(last, Side.BOTH), events[arrival])
    stations, arrivals, departures = _stops(trip.name, line, events)
    changed = replace(
        trip, stations=stations, arrivals=arrivals, departures=departures, passed=tuple(passed)
    )
    return _in_order(_fitting(changed, line), allowed=_reversals(trip))


def trip_from_times(name: str, line: StationColumns, times: Mapping[Slot, int | None]) -> Trip:
    events: EventTimes = [None] * (2 * len(line.stations))
    for slot, time in times.items():
        for place in _places(slot):
            events[place] = time
    passed = (line.stations[s.column] for s, time in times.items() if isinstance(time, Passing))
    trip = Trip(
        name, *_stops(name, line, events), passed=tuple(passed), name_source=NameSource.AUTOMATIC
    )
    return _in_order(_fitting(trip, line), allowed=0)


def _places(slot: Slot) -> list[int]:
    """Where the slot's times are among the `EventTimes`."""
    return [2 * slot.column + offset for offset in slot.side.value]


def _arrival_place(column: int) -> int:
    return _places(Slot(column, Side.ARRIVAL))[0]


def _calls(line: StationColumns, events: EventTimes) -> Calls:
    given = (
        [time for place in _places(Slot(column, Side.BOTH)) if (time := events[place]) is not None]
        for column in range(len(line.stations))
    )
    return {column: times for column, times in enumerate(given) if times}


def _stops(
    name: str, line: StationColumns, events: EventTimes
) -> tuple[tuple[str, ...], tuple[int, ...], tuple[int, ...]]:
    """Stations, arrivals and departures. A call with only one of its two times has no dwell."""
    calls = _calls(line, events)
    columns = _in_order_of_travel(line, calls)
    for here, there in pairwise(columns):
        if len(way := line.way(here, there)) > 2:
            message = tr(
                "{trip} needs a time at {station}: a trip has one at every station between its "
                "ends. Where it passes, write the time in brackets.",
                trip=name,
                station=way[1],
            )
            raise InputError(message)
        if not way:
            message = tr(
                "{trip} cannot serve both {here} and {there}, which lie on different branches.",
                trip=name,
                here=line.stations[here],
                there=line.stations[there],
            )
            raise InputError(message)
    arrivals, departures = (tuple(calls[column][end] for column in columns) for end in (0, -1))
    return tuple(line.stations[column] for column in columns), arrivals, departures


def _in_order_of_travel(line: StationColumns, calls: Calls) -> list[int]:
    """On a ring, a trip that is lengthened past one edge of the table goes on at the other."""
    columns = list(calls)
    if len(columns) > 1 and len(line.way(columns[-1], columns[0])) == 2:
        gaps = [n for n, step in enumerate(pairwise(columns), 1) if len(line.way(*step)) != 2]
        if len(gaps) == 1 and calls[columns[-1]][-1] <= calls[columns[0]][0]:
            return columns[gaps[0] :] + columns[: gaps[0]]
    return columns


def _fitting(trip: Trip, line: StationColumns) -> Trip:
    if reason := misfit(line.scenario, trip):
        raise InputError(reason)
    return trip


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
