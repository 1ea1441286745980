"""One day of late running, event by event, with the passengers carried on the way."""

import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.compiled import inlined, lean_kernel
from engine.network.seconds import TOLERANCE_S
from engine.precedences.events import ABSENT
from engine.simulation.arrivals import Arrivals, locate
from engine.simulation.passengers import sum_of_arrival_times
from engine.simulation.queues import come_by, cut_off, queue_at


class Timing(NamedTuple):
    """Event e waits for the `earlier` and `least` from `starts[e]` to before `starts[e + 1]`."""

    sequence: Ints
    starts: Ints
    earlier: Ints
    least: Ints
    previous: Ints  # By event, as are the next two.
    platform: Ints  # Of a departure: 2 × station + direction. ABSENT for an arrival.
    least_dwell_s: Floats  # NaN unless the event ends a stop with open doors.
    reaction_s: float
    per_passenger_s: float


class Service(NamedTuple):
    """Whom each departure takes. The first five are by event."""

    low: Ints  # The pairs that it may serve, from `low` to before `high`.
    high: Ints
    row: Ints
    position: Ints
    call: Ints  # Its row in `overtaken`, which has none on a line without passing tracks.
    overtaken: Flags  # [call, pair less `low`]
    sets_down: Ints  # [trip, position]: the arrival at which its passengers get off, or ABSENT.
    capacity: float


class Disturbances(NamedTuple):
    not_before: Ints  # By event: its planned time, and any given delay.
    overrun_s: Ints  # By event: what its stop takes beyond the passengers' need.
    incidents: Ints  # Rows of (platform, start, end), by start. No train leaves it meanwhile.
    demand_factor: Floats  # By the station where passengers come.


class Tally(NamedTuple):
    """The first five are by event. The others count the demand before its factor."""

    times: Ints
    boarding: Floats
    alighting: Floats
    load: Floats
    left_behind: Floats
    taken: Floats  # [direction, pair]
    came_s: Floats  # [direction, pair]: the sum of the times at which those taken came.
    not_boarding: Floats  # Working space, by pair: those taken, or all if the train is not theirs.


@lean_kernel
def run_day(
    timing: Timing, service: Service, arrivals: Arrivals, day: Disturbances, tally: Tally
) -> None:
    times = tally.times
    for event in timing.sequence:
        time, previous = day.not_before[event], timing.previous[event]
        for gap in range(timing.starts[event], timing.starts[event + 1]):
            time = max(time, times[timing.earlier[gap]] + timing.least[gap])
        if previous != ABSENT:
            tally.load[event] = tally.load[previous] - tally.alighting[event]
        if timing.platform[event] != ABSENT:
            time = _depart(timing, service, arrivals, day, tally, event, time)
        times[event] = time
    for direction in range(2):
        totals, taken = arrivals.totals[direction], tally.taken[direction]
        for pair in range(len(taken)):
            came_s = sum_of_arrival_times(arrivals.times, totals, pair, taken[pair])
            tally.came_s[direction, pair] = came_s


@inlined
def _depart(
    timing: Timing,
    service: Service,
    arrivals: Arrivals,
    day: Disturbances,
    tally: Tally,
    event: int,
    time: int,
) -> int:
    """People go on coming while the train stands, so its dwell is the least fixed point."""
    platform, previous = timing.platform[event], timing.previous[event]
    totals, taken = arrivals.totals[platform % 2], tally.taken[platform % 2]
    low, high, excluded = service.low[event], service.high[event], tally.not_boarding
    sets_down = service.sets_down[service.row[event], service.position[event] + 1 :]
    for n in range(high - low):
        serves = sets_down[n] != ABSENT
        if len(service.overtaken):
            serves &= not service.overtaken[service.call[event], n]
        excluded[low + n] = taken[low + n] if serves else np.inf
    factor, room = day.demand_factor[platform // 2], max(0.0, service.capacity - tally.load[event])
    while True:
        time = _after_incidents(day.incidents, platform, time)
        i, share = locate(arrivals.times, arrivals.slot, time)
        waiting = factor * queue_at(totals, excluded, low, high, i, share)
        if math.isnan(timing.least_dwell_s[event]):
            break
        people = min(waiting, room) + tally.alighting[previous]
        needs = max(
            timing.least_dwell_s[event], timing.reaction_s + timing.per_passenger_s * people
        )
        ready = tally.times[previous] + math.ceil(needs - TOLERANCE_S) + day.overrun_s[event]
        if ready <= time:
            break
        time = ready
    if waiting > room:
        tally.left_behind[event] = waiting - room
        i, share = cut_off(totals, excluded, low, high, i, share, room / factor)
    boarded = 0.0
    for n in range(high - low):
        people = come_by(totals, i, share, low + n) - excluded[low + n]
        if people > 0:
            taken[low + n] += people
            tally.alighting[sets_down[n]] += factor * people
            boarded += factor * people
    tally.boarding[event] = boarded
    tally.load[event] += boarded
    return time


@inlined
def _after_incidents(incidents: Ints, platform: int, time: int) -> int:
    for k in range(len(incidents)):
        if incidents[k, 0] == platform and incidents[k, 1] <= time < incidents[k, 2]:
            time = incidents[k, 2]
    return time
