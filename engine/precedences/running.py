"""The precedences along one train's way: its runs and its stops."""

import numpy as np

from engine.network.network import Network
from engine.precedences.events import Events
from engine.precedences.gaps import Precedences, at_least, at_most
from engine.simulation.passengers import PassengerFlow


def run_time(network: Network, events: Events, margins: bool) -> Precedences:
    sections, arrives = network.sections, np.flatnonzero(events.ends_run)
    leaves, run_s = events.previous[arrives], sections.planned_s if margins else sections.fastest_s
    passed_ends = np.add(events.passes[leaves], events.passes[arrives], dtype=np.int64)
    least_s = run_s[passed_ends, events.direction[arrives], events.section[arrives]]
    return Precedences("run_time", at_least(leaves, arrives, least_s))


def dwell(network: Network, events: Events, flow: PassengerFlow, margins: bool) -> Precedences:
    """The dwells that the passengers of `flow` need. Empty and passing trains need none."""
    grid, platforms, leaves = events.grid, network.platforms, np.flatnonzero(events.ends_stop)
    people = grid.people_at_stops(flow.boarding, flow.alighting)
    needs = platforms.planned_dwell_s(people) if margins else platforms.dwell_s(people)
    least_s = (needs * grid.opens_doors)[events.row[leaves], events.station[leaves]]
    return Precedences("dwell", at_least(events.previous[leaves], leaves, least_s))


def max_dwell(network: Network, events: Events) -> Precedences:
    longest, empty = network.platforms.max_dwell_s[events.station], events.grid.empty[events.row]
    limited = events.ends_stop & ~empty & ~empty[events.previous] & np.isfinite(longest)
    leaves = np.flatnonzero(limited)
    return Precedences("max_dwell", at_most(events.previous[leaves], leaves, longest[leaves]))
