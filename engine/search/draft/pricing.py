"""The cost and violation of a draft's trips, re-running only those that a change has reached."""

import numpy as np

from engine.arrays import Floats, Record, Records
from engine.compiled import inlined, lean_kernel, subroutine
from engine.model.limits import LATEST_TIME
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line, period_of
from engine.search.draft.placing import run_in_time
from engine.search.draft.states import (
    LEFT,
    OPENING,
    SERVED,
    UNTIL,
    States,
    same_state,
    take_state,
)

# The violation of something that no small shift can mend, such as a section without trains.
SEVERE_S = 1e7
PASSES = 2


@lean_kernel
def run_changed(line: Line, states: States, draft: Draft) -> int:
    """Run the trips that have changed, and count them. Each takes at most `PASSES` states."""
    ran = 0
    for _ in range(PASSES):
        moved = False
        for direction in range(2):
            _set_dues(line.stops, draft, direction)
            ahead = OPENING
            for trip in trips_of(draft, direction):
                stale = trip.state == NONE or not same_state(states, trip.state_before, ahead)
                trip.state_before = ahead
                if stale:
                    wanted, trip.state = trip.nominal, take_state(states)
                    run_in_time(line, states, direction, trip)
                    ran, moved = ran + 1, moved or trip.nominal != wanted
                ahead = trip.state
        if not moved:  # Else some train may now be due at another time.
            break
    return ran


@inlined
def _set_dues(stops: Records, draft: Draft, direction: int) -> None:
    """Set when each trip may reach a terminal without a depot: when an earlier one has left."""
    terminal, others = stops[direction, -1], trips_of(draft, 1 - direction)
    if terminal.places > 0:
        return
    free, j = terminal.tracks, 0
    for trip in trips_of(draft, direction):
        due = 0
        if trip.last == stops.shape[1] - 1:
            free -= 1
            while free < 0 and j < len(others):
                if others[j].first == 0:
                    free, due = free + 1, others[j].nominal
                j += 1
        if due != trip.due and (trip.held or due > trip.end):
            trip.state = NONE
        trip.due = due


@lean_kernel
def price_trips(line: Line, states: States, draft: Draft) -> tuple[float, float]:
    """The cost and violation of a draft that has been run, but for its circulation."""
    limits = line.limits
    cost, violation = line.costs.base, 0.0
    earliest, latest = (
        (0.0, LATEST_TIME * 1.0) if limits.outside_day else (limits.opens, limits.closes)
    )
    first_start, last_end = limits.closes, limits.opens
    for direction in range(2):
        trips = trips_of(draft, direction)
        for trip in trips:
            cost, violation = cost + trip.cost, violation + trip.violation
            violation += max(0.0, earliest - trip.start) + max(0.0, trip.end - latest)
            first_start = min(first_start, trip.service_start)
            last_end = max(last_end, trip.service_end)
        final = trips[-1].state if len(trips) else OPENING
        if np.isnan(states.closing[final, 0]):
            _close(line, states, direction, final)
        cost, violation = cost + states.closing[final, 0], violation + states.closing[final, 1]
        if limits.regular:
            violation += _unevenness(line, trips)
    for promise in line.promises:
        violation += _broken_by(promise, states.times, trips_of(draft, promise.direction))
    if limits.train_km < np.inf:
        violation += _over_train_km(line.stops, draft, limits.train_km)
    violation += max(0.0, first_start - limits.opens - line.periods[0].longest)
    violation += max(0.0, limits.closes - line.periods[-1].longest - last_end)
    return cost, violation


@subroutine
def zigzag(draft: Draft) -> float:
    """The seconds by which headways go up and down. A steady rise or fall counts for nothing."""
    total = 0
    for direction in range(2):
        trips = trips_of(draft, direction)
        alike = gap = change = 0
        for i in range(1, len(trips)):
            trip, ahead = trips[i], trips[i - 1]
            alike = alike + 1 if trip.first == ahead.first and trip.last == ahead.last else 0
            next_change, gap = trip.nominal - ahead.nominal - gap, trip.nominal - ahead.nominal
            if alike >= 3 and change * next_change < 0:
                total += min(abs(change), abs(next_change))
            change = next_change
    return float(total)


@subroutine
def time_outside_day(draft: Draft, opens: float, closes: float) -> float:
    """The seconds from each trip's start to opening, and from closing to its end."""
    total = 0.0
    for direction in range(2):
        for trip in trips_of(draft, direction):
            total += max(0.0, opens - trip.start) + max(0.0, trip.end - closes)
    return total


@inlined
def _close(line: Line, states: States, direction: int, state: int) -> None:
    """Credit everyone carried, and count the sections whose service ends too soon."""
    times, until = line.arrivals.times, states.queues[state, UNTIL]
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
    last_served = line.limits.closes
    for position in range(line.stops.shape[1] - 1):
        last_served = min(last_served, states.times[state, SERVED, position])
    early = line.limits.closes - line.limits.lead - max(last_served, line.limits.opens)
    states.closing[state, 0] = -saved
    states.closing[state, 1] = max(0.0, early) + (SEVERE_S if last_served < 0 else 0.0)


@subroutine
def _broken_by(promise: Record, times: Floats, trips: Records) -> float:
    """The seconds by which the first train is too late and the last too early."""
    missed = 0.0
    for backwards in range(2):
        leaves = np.nan
        for i in range(len(trips)):
            trip = trips[len(trips) - 1 - i if backwards else i]
            if trip.serves_from <= promise.position and promise.towards <= trip.serves_to:
                leaves = times[trip.state, LEFT, promise.position]
                break
        wanted = -promise.last if backwards else promise.first
        if wanted < np.inf:
            beyond = (-leaves if backwards else leaves) - wanted
            missed += SEVERE_S if np.isnan(leaves) else max(0.0, beyond)
    return missed


@subroutine
def _over_train_km(stops: Records, draft: Draft, limit: float) -> float:
    """The train-km over the limit, as the seconds that it takes to run them; at least one."""
    km = 0.0
    for direction in range(2):
        for trip in trips_of(draft, direction):
            km += stops[direction, trip.last].km - stops[direction, trip.first].km
    return 1 + (km - limit) * stops[0, -1].offset / stops[0, -1].km if km > limit + 1e-7 else 0.0


@inlined
def _unevenness(line: Line, trips: Records) -> float:
    total = 0
    for i in range(2, len(trips)):
        a, b, c = trips[i - 2], trips[i - 1], trips[i]
        same_period = period_of(line, a.nominal) == period_of(line, c.nominal)
        if max(a.pin, b.pin, c.pin) == NONE and same_period and a.serves_from == a.first:
            total += abs(a.nominal + c.nominal - 2 * b.nominal)
    return float(total)
