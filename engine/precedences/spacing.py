"""The precedences between one train and the next in the same direction."""

from collections.abc import Sequence

import numpy as np

from engine.arrays import Ints
from engine.network.network import Network
from engine.precedences.events import ABSENT, MIDNIGHT, Events
from engine.precedences.gaps import Precedences, at_least, at_most, joined
from engine.precedences.order import successive


def section_entries(events: Events) -> Ints:
    """[trip, station]: the departures on to a section, which a trip's last station lacks."""
    return np.where(events.arrival == events.last[:, None], ABSENT, events.departure)


def boarding_departures(events: Events) -> Ints:
    """[trip, station]: the departures that take up passengers."""
    return np.where(events.grid.empty[:, None], ABSENT, section_entries(events))


def min_headway(network: Network, events: Events, orders: Sequence[Ints]) -> Precedences:
    leaders, followers = successive(orders, section_entries(events))
    # The event after entering a section is leaving it.
    both_ends = [leaders, leaders + 1], [followers, followers + 1]
    return Precedences("min_headway", at_least(*both_ends, network.sections.min_headway_s))


def platform(network: Network, events: Events, orders: Sequence[Ints]) -> Precedences:
    platforms, stop_ends = network.platforms, np.flatnonzero(events.ends_stop)
    frees = np.arange(len(events.row))  # By the event with which a train takes a platform.
    frees[events.previous[stop_ends]] = stop_ends
    takes = platforms.through & ~events.ends_stop[events.arrival]
    came, comes = successive(orders, np.where(takes, events.arrival, ABSENT))
    # A train that ends or starts here holds the platform beyond its own times.
    ends, starts = events.ends_run[frees[came]], events.previous[comes] == ABSENT
    held_s = platforms.min_dwell_s[events.station[came]] * np.add(ends, starts, dtype=int)
    return Precedences("platform", at_least(frees[came], comes, platforms.clearance_s + held_s))


def max_headway(
    network: Network, events: Events, orders: Sequence[Ints], times: Ints
) -> Precedences:
    """Each gap has the limit of the periods that it touches at `times`."""
    day = network.day
    leaders, followers = successive(orders, boarding_departures(events))
    earlier, later = np.sort([times[leaders], times[followers]], axis=0)
    loosest, longest = day.loosest_period(earlier, later), day.longest_gap_s(earlier, later)
    limited = np.isfinite(longest)
    # A gap that is allowed only because it touches a quieter period must go on touching it.
    strictest = day.max_headway_s[day.period_at([earlier, later])].min(axis=0)
    touches = limited & (strictest < later - earlier) & (later - earlier <= longest)
    parts = [
        at_most(leaders[limited], followers[limited], longest[limited]),
        at_most(MIDNIGHT, leaders, day.ends[loosest]).only(touches),
        at_least(MIDNIGHT, followers, day.starts[loosest]).only(touches),
    ]
    return Precedences("max_headway", joined(parts))
