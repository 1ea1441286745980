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


class EventRules(NamedTuple):
    """What each event must wait for."""

    sequence: Ints  # All events, each after those that it waits for.
    starts: Ints  # Event e has the gaps from `starts[e]` to before `starts[e + 1]`.
    earlier: Ints  # By gap: the event that is waited for.
    least: Ints  # By gap: the seconds that must pass after it.
    previous: Ints  # By event, as `Events.previous`.
    platform: Ints  # By event: 2 × station + direction for a departure, and ABSENT for an arrival.
    least_dwell_s: Floats  # By event: NaN unless it ends a stop with open doors.
    reaction_s: float  # This and the next are those of `Platforms`.
    per_passenger_s: float


class Destinations(NamedTuple):
    """Where each departure can take passengers. Positions and pairs are those of `Arrivals`."""

    low: Ints  # By event: the first of the pairs that it may serve.
    high: Ints  # By event: one past the last of them.
    row: Ints  # By event: its trip.
    position: Ints  # By event: that of its station.
    nth: Ints  # By event: its row in `overtaken`, which has none without passing tracks.
    overtaken: Flags  # [departure, pair less `low`]: whether a later train arrives sooner.
    sets_down: Ints  # [trip, position]: the arrival at which its passengers get off, or ABSENT.
    capacity: float


class Disturbances(NamedTuple):
    """How one day differs from the plan."""

    not_before: Ints  # By event: its planned time, and any given delay.
    overrun_s: Ints  # By event: what its stop takes beyond the passengers' need.
    incidents: Ints  # Rows of (platform, start, end), by start. No train leaves it meanwhile.
    demand_factor: Floats  # By the station where passengers come.


class Tally(NamedTuple):
    """What `run_day` fills in. The tables by pair count the demand before its factor."""

    times: Ints  # By event, as are the next four.
    boarding: Floats
    alighting: Floats
    load: Floats
    left_behind: Floats
    taken: Floats  # [direction, pair]
    came_s: Floats  # [direction, pair]: the sum of the times at which those taken came.
    not_boarding: Floats  # Working space, by pair: those taken, or all if the train is not theirs.


@lean_kernel
def run_day(
    rules: EventRules,
    destinations: Destinations,
    arrivals: Arrivals,
    day: Disturbances,
    tally: Tally,
) -> None:
    times = tally.times
    for event in rules.sequence:
        time, previous = day.not_before[event], rules.previous[event]
        for gap in range(rules.starts[event], rules.starts[event + 1]):
            time = max(time, times[rules.earlier[gap]] + rules.least[gap])
        if previous != ABSENT:
            tally.load[event] = tally.load[previous] - tally.alighting[event]
        if rules.platform[event] != ABSENT:
            time = _depart(rules, destinations, arrivals, day, tally, event, time)
        times[event] = time
    for direction in range(2):
        totals, taken = arrivals.totals[direction], tally.taken[direction]
        for pair in range(len(taken)):
            came_s = sum_of_arrival_times(arrivals.times, totals, pair, taken[pair])
            tally.came_s[direction, pair] = came_s


@inlined
def _depart(
    rules: EventRules,
    destinations: Destinations,
    arrivals: Arrivals,
    day: Disturbances,
    tally: Tally,
    event: int,
    time: int,
) -> int:
    """Board the passengers, and give the time of departure, which is `time` or later.

    People go on coming while the train stands, so the dwell is lengthened until it suffices.
    """
    platform, previous = rules.platform[event], rules.previous[event]
    totals, taken = arrivals.totals[platform % 2], tally.taken[platform % 2]
    low, high, excluded = destinations.low[event], destinations.high[event], tally.not_boarding
    sets_down = destinations.sets_down[destinations.row[event], destinations.position[event] + 1 :]
    for n in range(high - low):
        serves = sets_down[n] != ABSENT
        if len(destinations.overtaken):
            serves &= not destinations.overtaken[destinations.nth[event], n]
        excluded[low + n] = taken[low + n] if serves else np.inf
    factor, room = (
        day.demand_factor[platform // 2],
        max(0.0, destinations.capacity - tally.load[event]),
    )
    while True:
        time = _after_incidents(day.incidents, platform, time)
        i, share = locate(arrivals.times, arrivals.slot, time)
        waiting = factor * queue_at(totals, excluded, low, high, i, share)
        if math.isnan(rules.least_dwell_s[event]):
            break
        people = min(waiting, room) + tally.alighting[previous]
        needs = max(rules.least_dwell_s[event], rules.reaction_s + rules.per_passenger_s * people)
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
        where, start, end = incidents[k, 0], incidents[k, 1], incidents[k, 2]
        if where == platform and start <= time < end:
            time = end
    return time
