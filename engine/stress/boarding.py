"""Where each departure can take passengers, by the same rules as when a timetable is priced."""

import numpy as np

from engine.arrays import Ints
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.precedences.events import ABSENT, Events
from engine.simulation.arrivals import arrivals_of
from engine.simulation.destinations import departures_of, overtaken_rides, reach_of
from engine.simulation.grid import NO_TRIP
from engine.stress.kernel import Destinations


def destinations_of(scenario: Scenario, events: Events, times_in_order: Ints) -> Destinations:
    """They hold for every day, because no delay changes the order of the trains."""
    grid, stations, pair_row = events.grid, len(scenario.stations), arrivals_of(scenario).row
    low, high, position, nth = np.zeros((4, len(events.row)), np.int64)
    reaches = [reach_of(grid, direction) for direction in (UP, DOWN)]
    sets_down = np.full(reaches[UP].arrives_as.shape, ABSENT, np.int64)
    overtaken = np.zeros((0, stations), bool)
    for direction, reach in enumerate(reaches):
        rows = np.flatnonzero((grid.direction == direction) & ~grid.empty)
        arrives_as = reach.arrives_as[rows]
        arrivals = events.arrival[arrives_as, reach.station]
        sets_down[rows] = np.where(arrives_as == NO_TRIP, ABSENT, arrivals)
        departures = departures_of(grid, direction, reach)
        leaves = events.departure[departures.trip, reach.station[departures.position]]
        origin = departures.position % stations
        ahead = np.minimum(reach.furthest[departures.trip] - departures.position, stations - 1)
        position[leaves], low[leaves] = departures.position, pair_row[origin] + origin + 1
        high[leaves] = low[leaves] + ahead * ~events.passes[leaves]
        if scenario.has_passing_tracks:
            nth[leaves] = len(overtaken) + np.arange(len(leaves))
            in_order = events.grid_at(times_in_order)
            overtaken = np.vstack([overtaken, overtaken_rides(in_order, reach, departures)])
    capacity = float(scenario.parameters.capacity)
    return Destinations(
        low=low,
        high=high,
        row=events.row,
        position=position,
        nth=nth,
        overtaken=overtaken,
        sets_down=sets_down,
        capacity=capacity,
    )
