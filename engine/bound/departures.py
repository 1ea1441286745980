"""The cheapest departures for one section taken alone, exact to the second."""

import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.compiled import inlined, kernel, lean_kernel


class SectionProblem(NamedTuple):
    """One section's choice of departures. Each array has an entry for every reduced second."""

    direction: int
    number: int
    departure: Floats  # The cost of a departure then. It may be negative.
    first: Floats  # Added if it is the day's first. It stands for all who came earlier.
    last: Floats  # Added if it is the day's last.
    waiting: Floats  # What each second of waiting costs those who came in the second before.
    riders: Floats  # How many came in the second before. They pay any `seat_rise` as they wait.
    seat_rise: Floats  # Never falls.
    allowed_gap: Ints  # Until the next departure. Time plus gap never falls.
    least_gap: int  # At least 1.


class Choice(NamedTuple):
    cost: float
    departures: Ints  # Entries of the section's arrays, from last to first.


def cheapest_departures(section: SectionProblem, handover: Floats) -> Choice:
    """The section has at least one. `handover` adds to the cost of a departure at each time."""
    seconds = len(handover)
    queue, best_from, before = np.empty((3, seconds), np.int64)
    cost, count = _solve(section, handover, np.empty((seconds, 3)), queue, best_from, before)
    return Choice(cost, queue[:count].copy())


@kernel
def first_waits(
    waiting: Floats, gap: int, long_wait: Floats, can_pay: Floats, most: float
) -> Floats:
    """For each time of the day's first departure, what those who came before it are charged.

    No rule limits that wait. Its first `gap` seconds are charged like any wait. The rest costs
    what `long_wait` rises by, up to `most`, and each passenger pays `can_pay / most` of that.
    """
    costs = np.zeros(len(waiting))
    first_gap = beyond = paying = 0.0
    queue, paid_up = waiting[0], 0  # Those who came before `paid_up` have paid all that they can.
    for now in range(1, len(waiting)):
        ended = now - gap  # Those who came in the second before this have now waited a whole gap.
        if ended == 1:
            queue -= waiting[0]
        change = waiting[now] - (waiting[ended] if ended > 0 else 0.0)
        first_gap += queue + change / 2
        queue += change
        if ended >= 0 and most > 0:
            beyond += paying * (long_wait[now] - long_wait[now - 1])
            paying += can_pay[ended] / most
            while long_wait[now] - long_wait[paid_up + gap] > most:
                excess = long_wait[now] - long_wait[paid_up + gap] - most
                beyond -= can_pay[paid_up] / most * excess
                paying -= can_pay[paid_up] / most
                paid_up += 1
        costs[now] = first_gap + beyond
    return costs


@lean_kernel
def _solve(
    section: SectionProblem,
    handover: Floats,
    sums: Floats,
    queue: Ints,
    best_from: Ints,
    before: Ints,
) -> tuple[float, int]:
    """Find the cheapest departures. Leaves their times in `queue`; returns their cost and number.

    Once a later departure is as good a predecessor as an earlier one, it stays so. It is therefore
    enough to keep a queue of predecessors, each with the time from which it is the best.
    """
    seat_rise, allowed_gap = section.seat_rise, section.allowed_gap
    head = tail = last = 0
    waiting = riders = moment = 0.0
    least = np.inf
    for now in range(len(handover)):
        new = now - section.least_gap
        if new >= 0:
            since = now
            while head < tail:
                old, held = queue[tail - 1], max(now, best_from[tail - 1])
                since = _takeover(sums, seat_rise, old, new, held, old + allowed_gap[old] + 1)
                if since > held:
                    break
                tail -= 1
            queue[tail], best_from[tail] = new, since
            tail += 1
            while head + 1 < tail and best_from[head + 1] <= now:
                head += 1

        waiting += section.waiting[now]
        riders += section.riders[now]
        if now:  # They come evenly within a second, so on average in its middle.
            moment += section.waiting[now] * (now - 0.5)
            moment += section.riders[now] * (seat_rise[now - 1] + seat_rise[now]) / 2
        cost, before[now] = section.first[now], -1
        if head < tail and now - queue[head] <= allowed_gap[queue[head]]:
            everyone = now * waiting + seat_rise[now] * riders - moment
            following = everyone + _after(sums, seat_rise, queue[head], now)
            if following < cost:
                cost, before[now] = following, queue[head]
        cost += section.departure[now] + handover[now]
        sums[now, 0], sums[now, 1], sums[now, 2] = cost + moment, waiting, riders
        if cost + section.last[now] < least:
            least, last = cost + section.last[now], now

    count = 0
    while last >= 0:
        queue[count], last = last, before[last]
        count += 1
    return least, count


@inlined
def _after(sums: Floats, seat_rise: Floats, earlier: int, now: int) -> float:
    """The least cost up to an earlier departure, less what those who had come by then would be
    charged if they were still waiting now.
    """
    return sums[earlier, 0] - now * sums[earlier, 1] - seat_rise[now] * sums[earlier, 2]


@inlined
def _takeover(sums: Floats, seat_rise: Floats, old: int, new: int, low: int, expiry: int) -> int:
    """The first time from `low` at which `new` is as good as `old`, or `old` is too long ago."""
    high = min(expiry, len(seat_rise))
    if high <= low:
        return low
    lead = _after(sums, seat_rise, new, low) - _after(sums, seat_rise, old, low)
    if lead <= 0:
        return low
    gain = sums[new, 1] - sums[old, 1]  # Each second, and more while the seat price rises.
    if gain * (high - low) > lead:
        high = low + math.ceil(lead / gain)
    if seat_rise[high - 1] == seat_rise[low]:
        return high
    while high - low > 1:
        middle = (low + high) // 2
        if _after(sums, seat_rise, new, middle) <= _after(sums, seat_rise, old, middle):
            high = middle
        else:
            low = middle
    return high
