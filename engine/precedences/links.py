"""The precedences where trips begin and end: turns, turning tracks and depots."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from engine.arrays import Floats, Ints
from engine.circulation.roster import Roster, Stay
from engine.network.network import Network
from engine.precedences.events import ABSENT, Events
from engine.precedences.gaps import Gaps, Precedences, at_least, joined
from engine.simulation.holds import predecessors_on_tracks


def turnaround(network: Network, events: Events, roster: Roster, margins: bool) -> Precedences:
    turning, runs_on_into = network.turning, events.grid.runs_on_into
    links = (link for duty in roster.duties for link in pairwise(duty.trips))
    turns = [(before, after) for before, after in links if runs_on_into[before] != after]
    least_s = turning.planned_turnaround_s if margins else turning.turnaround_s
    return Precedences("turnaround", _between_trips(events, turns, least_s))


def circulation(network: Network, events: Events, roster: Roster) -> Precedences:
    """A unit goes into the depot and out again between two duties."""
    visits = [
        (a.last_trip, b.first_trip) for unit in roster.units for a, b in pairwise(unit.duties)
    ]
    return Precedences("circulation", _between_trips(events, visits, network.depots.in_and_out_s))


def depot_headway(network: Network, events: Events, roster: Roster, times: Ints) -> Precedences:
    """Trains leave each depot, and enter it, in the order that they have at `times`."""
    starts = events.first[[duty.first_trip for duty in roster.duties]]
    ends = events.last[[duty.last_trip for duty in roster.duties]]
    parts = []
    for moves in (starts, ends):
        queue = moves[np.lexsort((times[moves], events.station[moves]))]
        station = events.station[queue]
        headway_s = network.depots.headway_s[station[1:]]
        limited = (station[1:] == station[:-1]) & (headway_s > 0)
        parts.append(at_least(queue[:-1], queue[1:], headway_s).only(limited))
    return Precedences("depot_headway", joined(parts))


def turn_tracks(network: Network, events: Events, roster: Roster, times: Ints) -> Precedences:
    """Trains take each station's tracks in the order that they have at `times`."""
    by_station = defaultdict(list)
    for stay in roster.stays:
        if stay.is_turn or stay.start < stay.end:
            by_station[stay.station].append(stay)
    parts = [
        _track_queue(network, events, stays, times)
        for station, stays in by_station.items()
        if 0 < network.turning.tracks[station] < len(stays)
    ]
    return Precedences("turn_tracks", joined(parts))


def _between_trips(
    events: Events, links: Iterable[tuple[int, int]], least_s: Floats | Ints
) -> Gaps:
    """`least_s` is by station. No time mends a link between trips that do not meet."""
    before, after = np.array(links, np.int64).reshape(-1, 2).T
    station = events.grid.last[before]
    gaps = at_least(events.last[before], events.first[after], least_s[station])
    return gaps.only(station == events.grid.first[after])


def _track_queue(network: Network, events: Events, stays: Sequence[Stay], times: Ints) -> Gaps:
    """Once all tracks are in use, each train takes the one that is freed first."""
    station = stays[0].station
    tracks, hold_s = network.turning.tracks[station], network.depots.track_hold_s[station]
    arriving = np.array([ABSENT if stay.arriving is None else stay.arriving for stay in stays])
    leaving = np.array([ABSENT if stay.leaving is None else stay.leaving for stay in stays])
    from_depot, to_depot = arriving == ABSENT, leaving == ABSENT
    comes = np.where(from_depot, events.first[leaving], events.last[arriving])
    goes = np.where(to_depot, events.last[arriving], events.first[leaving])
    starts = times[comes] - hold_s * from_depot
    shortest = np.where(from_depot | to_depot, hold_s, network.turning.turnaround_s[station])
    ends = np.maximum(times[goes], starts + shortest)
    queue = np.lexsort((ends, starts))
    freeing, taking = queue[predecessors_on_tracks(ends[queue], tracks)], queue[tracks:]
    held_s = hold_s * to_depot[freeing] + hold_s * from_depot[taking]
    return at_least(goes[freeing], comes[taking], held_s)
