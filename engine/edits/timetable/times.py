"""Moving trains in time. A move stops short rather than put a train's times out of order."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from enum import Enum, auto
from itertools import islice

from engine.edits.timetable.runs import duty_of, run_of
from engine.model.limits import LATEST_TIME
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip

# The times between a trip's successive events are its runs and its stops by turns.
RUNS, STOPS = slice(0, None, 2), slice(1, None, 2)


class Carry(Enum):
    """What moves along with an arrival or departure."""

    NOTHING = auto()
    LATER_STOPS = auto()  # Also those of the trips that it runs on into.
    REST_OF_DUTY = auto()


def events_of(trip: Trip) -> list[int]:
    """The times in order: first departure, then arrival and departure by turns, last arrival.

    So event n is at stop (n + 1) // 2, and is an arrival if n is odd.
    """
    stops = zip(trip.arrivals, trip.departures, strict=True)
    return [time for stop in stops for time in stop][1:-1]


def with_events(trip: Trip, events: Sequence[int]) -> Trip:
    return replace(trip, arrivals=(events[0], *events[1::2]), departures=(*events[::2], events[-1]))


def events_of_run(run: Sequence[Trip]) -> list[int]:
    """The events of trips that run on, as if they were one trip: each join is a stop."""
    return [time for trip in run for time in events_of(trip)]


def with_run_events(run: Sequence[Trip], events: Sequence[int]) -> list[Trip]:
    times = iter(events)
    return [with_events(trip, list(islice(times, 2 * len(trip.stations) - 2))) for trip in run]


def shift_trips(timetable: Timetable, names: Collection[str], seconds: int) -> Timetable:
    """Shift them all by as much of `seconds` as keeps them between 00:00 and 48:00."""
    trips = [timetable.trip(name) for name in names]
    seconds = within_limits(trips, seconds)
    if not seconds or not trips:
        return timetable
    return timetable.with_trips(trip.shifted(seconds) for trip in trips)


def move_event(
    scenario: Scenario,
    timetable: Timetable,
    name: str,
    event: int,
    seconds: int,
    carry: Carry = Carry.NOTHING,
) -> Timetable:
    """Move one arrival or departure, numbered as in `events_of`. A join counts as a stop."""
    run = run_of(scenario, timetable, name)
    events = events_of_run(run)
    event += len(events_of_run(run[: run.index(timetable.trip(name))]))
    end = event + 1 if carry is Carry.NOTHING else len(events)
    later = rest_of_duty(timetable, run[-1].name) if carry is Carry.REST_OF_DUTY else []
    # An imported trip may be out of order already; it can then move only towards order.
    earliest = min(0, (events[event - 1] if event else 0) - events[event])
    ceiling = events[end] if end < len(events) else LATEST_TIME
    latest = max(0, ceiling - max(events[event:end]))
    seconds = within_limits(later, min(max(seconds, earliest, -min(events[event:end])), latest))
    if not seconds:
        return timetable
    events[event:end] = [time + seconds for time in events[event:end]]
    return timetable.with_trips(
        [*with_run_events(run, events), *(t.shifted(seconds) for t in later)]
    )


def rest_of_duty(timetable: Timetable, name: str) -> list[Trip]:
    """The trips that follow this one in its duty."""
    duty = duty_of(timetable, name)
    return duty[duty.index(timetable.trip(name)) + 1 :]


def within_limits(trips: Collection[Trip], seconds: int) -> int:
    """As much of a shift as keeps all the trips between 00:00 and 48:00."""
    earliest = min((int(trip.times.min()) for trip in trips), default=LATEST_TIME)
    latest = max((int(trip.times.max()) for trip in trips), default=0)
    return min(max(seconds, -earliest), LATEST_TIME - latest)
