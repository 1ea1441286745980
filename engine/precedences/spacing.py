"""The precedences between one train and the next in the same direction."""

from itertools import product

import numpy as np

from engine.arrays import Ints
from engine.model.shape import DOWN, UP
from engine.network.network import Network
from engine.precedences.events import ABSENT, MIDNIGHT, Events
from engine.precedences.gaps import Precedences, at_least, at_most, joined
from engine.precedences.order import Order
from engine.simulation.holds import predecessors_on_tracks


def min_headway(network: Network, events: Events, order: Order) -> Precedences:
    leaders, followers = order.on_sections(events.departures)
    both_ends = [leaders, leaders + 1], [followers, followers + 1]
    return Precedences("min_headway", at_least(*both_ends, network.sections.min_headway_s))


def platform(network: Network, events: Events, order: Order) -> Precedences:
    """Once all of a station's tracks are in use, each train takes the one that is freed first."""
    platforms, stop_ends = network.platforms, np.flatnonzero(events.ends_stop)
    frees = np.arange(len(events.row))  # By the event with which a train takes a platform.
    frees[events.previous[stop_ends]] = stop_ends
    takes = platforms.through[events.station] & ~events.ends_stop
    takes[MIDNIGHT] = False
    # A train that starts or ends here holds the platform beyond its own times.
    hold_s, tracks = platforms.min_dwell_s[events.station], platforms.tracks[events.station]
    before_s, after_s = hold_s * (events.previous == ABSENT), hold_s * events.ends_run[frees]
    pairs = [order.at_platforms(np.flatnonzero(takes & (tracks == 1)))]
    if (passing := np.flatnonzero(platforms.tracks > 1)).size:
        times = order.times_in_order()
        enters, leaves = times - before_s, times[frees] + after_s
        for k, direction in product(passing.tolist(), (UP, DOWN)):
            queue = np.flatnonzero(takes & (events.station == k) & (events.direction == direction))
            queue = queue[np.lexsort((leaves[queue], enters[queue]))]
            freeing = predecessors_on_tracks(leaves[queue], platforms.tracks[k])
            pairs.append((queue[freeing], queue[platforms.tracks[k] :]))
    came, comes = np.concatenate(pairs, axis=1)
    least_s = platforms.clearance_s + after_s[came] + before_s[comes]
    return Precedences("platform", at_least(frees[came], comes, least_s))


def max_headway(network: Network, order: Order, times: Ints) -> Precedences:
    """Each gap has the limit of the periods that it touches at `times`."""
    day = network.day
    leaders, followers = order.boardings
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
