"""Whom each departure takes, by the same rules as when a timetable is priced."""

import numpy as np

from engine.arrays import Ints
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.precedences.events import ABSENT, Events
from engine.simulation.arrivals import arrivals_of
from engine.simulation.destinations import calls_of, overtaken_rides, reach_of
from engine.simulation.grid import NO_TRIP
from engine.stress.kernel import Service


def service_of(scenario: Scenario, events: Events, times_in_order: Ints) -> Service:
    """No delay changes the order of the trains, nor so which of two gets anywhere sooner."""
    grid, stations, pair_row = events.grid, len(scenario.stations), arrivals_of(scenario).row
    low, high, position, call = np.zeros((4, len(events.row)), np.int64)
    reaches = [reach_of(grid, direction) for direction in (UP, DOWN)]
    sets_down = np.full(reaches[UP].arrives_as.shape, ABSENT, np.int64)
    overtaken = np.zeros((0, stations), bool)
    for direction, reach in enumerate(reaches):
        rows = np.flatnonzero((grid.direction == direction) & ~grid.empty)
        arrives_as = reach.arrives_as[rows]
        arrivals = events.arrival[arrives_as, reach.station]
        sets_down[rows] = np.where(arrives_as == NO_TRIP, ABSENT, arrivals)
        calls = calls_of(grid, direction, reach)
        leaves = events.departure[calls.trip, reach.station[calls.position]]
        origin = calls.position % stations
        ahead = np.minimum(reach.furthest[calls.trip] - calls.position, stations - 1)
        position[leaves], low[leaves] = calls.position, pair_row[origin] + origin + 1
        high[leaves] = low[leaves] + ahead * ~events.passes[leaves]
        if scenario.has_passing_tracks:
            call[leaves] = len(overtaken) + np.arange(len(leaves))
            in_order = events.grid_at(times_in_order)
            overtaken = np.vstack([overtaken, overtaken_rides(in_order, reach, calls)])
    capacity = float(scenario.parameters.capacity)
    return Service(low, high, events.row, position, call, overtaken, sets_down, capacity)
