"""Keeping a train's passengers within its stops and its load ceiling: it follows more closely.

A train's passengers are taken to be in proportion to the gap ahead of it. That is only roughly so,
and the rounds of retiming correct it.
"""

from collections.abc import Iterator
from functools import cache

import numpy as np

from engine.arrays import Floats, Ints
from engine.precedences.events import ABSENT, MIDNIGHT
from engine.precedences.gaps import Gaps, at_most
from engine.precedences.graph import PrecedenceGraph
from engine.simulation.aboard import calls_later, last_stations
from engine.simulation.passengers import PassengerFlow

_SAFETY_FACTOR = 0.99
# A train with less than this share of its load ceiling is not likely to be pushed over it.
_NEARLY_FULL = 0.7


def stop_usage(graph: PrecedenceGraph, needs: Ints, longest: Floats) -> Floats:
    """By event: a stop's passengers as a share of those that `longest` serves, where over 1."""
    events, platforms = graph.events, graph.network.platforms
    curable = (longest >= platforms.min_dwell_s[events.station]) & (longest > platforms.reaction_s)
    crowded = events.ends_stop & curable & (needs > longest)
    doors_s, allowed_s = needs - platforms.reaction_s, longest - platforms.reaction_s
    return np.divide(doors_s, allowed_s, out=np.zeros(len(needs)), where=crowded)


def load_usage(graph: PrecedenceGraph, flow: PassengerFlow, times: Ints) -> Floats:
    """By event: the load with which a train leaves as a share of its ceiling, where near it."""
    events, day = graph.events, graph.network.day
    usage = flow.load[events.row, events.station] / day.max_load[day.period_at(times)]
    usage[MIDNIGHT] = 0
    return np.where(~events.ends_run & (usage > _NEARLY_FULL), usage, 0)


def closer_gaps(graph: PrecedenceGraph, times: Ints, usage: Floats) -> Iterator[Gaps]:
    """The longest gap ahead of each train that keeps its `usage`, which is by event, within 1."""
    events, grid = graph.events, graph.events.grid
    if not usage.any():
        return
    boardings, rides_to = events.boardings, last_stations(grid)

    @cache
    def leaders_to(station: int | None) -> Ints:
        """By event: the departure before it that takes people to that station, or anywhere."""
        serves = np.ones(len(grid.first), bool)
        if station is not None:
            serves = grid.sets_down[:, station] | calls_later(grid, station)
        leaders, followers = graph.order.on_sections(boardings[serves[events.row[boardings]]])
        by_event = np.full(len(events.row), ABSENT)
        by_event[followers] = leaders
        return by_event

    for row in np.unique(events.row[usage > 0]):
        own = usage[events.first[row] : events.last[row]]
        worst = own.max()
        factor = _SAFETY_FACTOR / worst if worst > 1 else max(1, _SAFETY_FACTOR / worst)
        # Those aboard at a crowded stop got on before it, so every earlier stop counts.
        leaves = events.first[row] + np.arange(0, np.flatnonzero(own >= min(worst, 1))[-1] + 1, 2)
        # People wait since the last train, or for long journeys since the last that goes as far.
        for station in (None, int(rides_to[row])):
            leaders = leaders_to(station)[leaves]
            gap_s = factor * (times[leaves] - times[leaders])
            gap_s = np.maximum(gap_s, graph.network.sections.min_headway_s)
            yield at_most(leaders, leaves, gap_s).only(leaders != ABSENT)
