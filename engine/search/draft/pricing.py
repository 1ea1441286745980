"""The cost and faults of a draft's trips, re-running only those that a change has reached."""

import numpy as np

from engine.arrays import Record, Records
from engine.compiled import inlined, lean_kernel, subroutine
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line, period_of
from engine.search.draft.running import run_trip
from engine.search.draft.wakes import LEFT, OPENING, UNTIL, Wakes, same_wake, take_wake

# The fault of something that no small shift can mend, such as a section without trains.
SEVERE_S = 1e7
PASSES = 2


@lean_kernel
def run_changed(line: Line, wakes: Wakes, draft: Draft) -> int:
    """Returns how many trips had to be run. It takes at most `PASSES` wakes for each."""
    ran = 0
    for _ in range(PASSES):
        moved = False
        for direction in range(2):
            _set_dues(line, draft, direction)
            ahead = OPENING
            for trip in trips_of(draft, direction):
                stale = trip.wake == NONE or not same_wake(wakes, trip.after, ahead)
                trip.after = ahead
                if stale:
                    wanted, trip.wake = trip.key, take_wake(wakes)
                    run_in_time(line, wakes, direction, trip)
                    ran, moved = ran + 1, moved or trip.key != wanted
                ahead = trip.wake
        if not moved:  # Else some train may now be due at another time.
            break
    return ran


@inlined
def _set_dues(line: Line, draft: Draft, direction: int) -> None:
    """At a terminal without a depot, a train can arrive only when an earlier one has left."""
    terminal, others = line.stops[direction, -1], trips_of(draft, 1 - direction)
    if terminal.room > 0:
        return
    free, j = terminal.tracks, 0
    for trip in trips_of(draft, direction):
        due = 0
        if trip.last == line.stops.shape[1] - 1:
            free -= 1
            while free < 0 and j < len(others):
                if others[j].first == 0:
                    free, due = free + 1, others[j].key
                j += 1
        if due != trip.due and (trip.held or due > trip.end):
            trip.wake = NONE
        trip.due = due


@subroutine
def run_in_time(line: Line, wakes: Wakes, direction: int, trip: Record) -> float:
    """Run a trip, and again a little earlier if it only just exceeds the longest headway."""
    for attempt in range(3):
        late = run_trip(line, wakes, direction, trip)
        if attempt == 2 or not 0 < late <= 30 or trip.pin != NONE or line.rules.regular:
            break
        trip.key -= np.int32(np.ceil(late))
    return late


@lean_kernel
def price_trips(line: Line, wakes: Wakes, draft: Draft) -> tuple[float, float]:
    """The cost and fault of a draft that has been run, but for its circulation."""
    cost, fault = line.costs.base, 0.0
    first_start, last_end = line.rules.closes, line.rules.opens
    for direction in range(2):
        trips = trips_of(draft, direction)
        for trip in trips:
            cost, fault = cost + trip.cost, fault + trip.fault
            first_start, last_end = min(first_start, trip.start), max(last_end, trip.end)
        final = trips[-1].wake if len(trips) else OPENING
        if np.isnan(wakes.closing[final, 0]):
            _close(line, wakes, direction, final)
        cost, fault = cost + wakes.closing[final, 0], fault + wakes.closing[final, 1]
        if line.rules.regular:
            fault += _unevenness(line, trips)
    fault += max(0.0, first_start - line.rules.opens - line.periods[0].longest)
    fault += max(0.0, line.rules.closes - line.periods[-1].longest - last_end)
    return cost, fault


@subroutine
def jitter(draft: Draft) -> float:
    """The seconds by which headways zigzag. A steady rise or fall counts for nothing."""
    total = 0
    for direction in range(2):
        trips = trips_of(draft, direction)
        alike = gap = change = 0
        for i in range(1, len(trips)):
            trip, ahead = trips[i], trips[i - 1]
            alike = alike + 1 if trip.first == ahead.first and trip.last == ahead.last else 0
            next_change, gap = trip.key - ahead.key - gap, trip.key - ahead.key
            if alike >= 3 and change * next_change < 0:
                total += min(abs(change), abs(next_change))
            change = next_change
    return float(total)


@inlined
def _close(line: Line, wakes: Wakes, direction: int, wake: int) -> None:
    """Credit everyone carried, and fault the sections whose service ends too soon."""
    times, until = line.arrivals.times, wakes.queues[wake, UNTIL]
    people, credit = line.groups.people[direction], line.groups.credit[direction]
    saved = 0.0
    for column in range(len(until)):
        i = min(int(until[column]), len(times) - 2)
        share = until[column] - i
        saved += credit[i, column] + share * (credit[i + 1, column] - credit[i, column])
        # Those taken from this interval came earlier than its average passenger.
        sooner = (1 - share) * (times[i + 1] - times[i]) / 2
        taken = share * (people[i + 1, column] - people[i, column])
        saved -= line.costs.passenger_second * taken * sooner
    last_served = line.rules.closes
    for position in range(line.stops.shape[1] - 1):
        last_served = min(last_served, wakes.times[wake, LEFT, position])
    early = line.rules.closes - line.rules.lead - max(last_served, line.rules.opens)
    wakes.closing[wake, 0] = -saved
    wakes.closing[wake, 1] = max(0.0, early) + (SEVERE_S if last_served < 0 else 0.0)


@inlined
def _unevenness(line: Line, trips: Records) -> float:
    total = 0
    for i in range(2, len(trips)):
        a, b, c = trips[i - 2], trips[i - 1], trips[i]
        if max(a.pin, b.pin, c.pin) == NONE and period_of(line, a.key) == period_of(line, c.key):
            total += abs(a.key + c.key - 2 * b.key)
    return float(total)
