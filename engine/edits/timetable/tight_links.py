"""The shifts at which a train has just the time that it needs between two trips."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from engine.edits.timetable.runs import duties_in, runs_on
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.network.network import network_of


def tight_shifts(scenario: Scenario, timetable: Timetable, moved: Timetable) -> dict[int, str]:
    """The shifts that make a turn or a depot visit as short as planned, each with its station.

    `moved` shows which times a shift takes along: it is the timetable after any such shift.
    """
    shifts = {}
    for before, after, needed in _links(scenario, timetable):
        arrival_moves = moved.trip(before.name).end != before.end
        departure_moves = moved.trip(after.name).start != after.start
        if arrival_moves != departure_moves:
            slack = after.start - before.end - needed
            shifts[slack if arrival_moves else -slack] = after.stations[0]
    return shifts


def _links(scenario: Scenario, timetable: Timetable) -> Iterator[tuple[Trip, Trip, int]]:
    """Each turn and depot visit, as its two trips and the least time between them."""
    network, days = network_of(scenario), defaultdict(list)
    for duty in duties_in(timetable):
        if duty[0].unit:
            days[duty[0].unit].append(duty)
        for before, after in pairwise(duty):
            if before.stations[-1] == after.stations[0] and not runs_on(scenario, before, after):
                station = scenario.index[after.stations[0]]
                yield before, after, int(network.turning.planned_turnaround_s[station])
    for day in days.values():
        for (*_, before), (after, *_) in pairwise(day):
            station = scenario.index[after.stations[0]]
            if before.stations[-1] == after.stations[0] and network.depots.is_depot[station]:
                yield before, after, math.ceil(network.depots.in_and_out_s[station])
