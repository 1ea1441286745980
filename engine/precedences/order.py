"""The order in which trains should follow each other, even where they now overtake."""

from collections.abc import Iterable

import numpy as np

from engine.arrays import Floats, Ints
from engine.precedences.events import ABSENT
from engine.simulation.grid import NO_TRIP, TimeGrid


def running_order(grid: TimeGrid, direction: int) -> Ints:
    """The rows of one direction, first to last. Trains that never overtake keep their order."""
    rows = np.flatnonzero(grid.direction == direction)
    # Trips that run on are one train, which goes by the row of the first of them.
    train, departures = np.arange(len(grid.first)), grid.departure.copy()
    for row in rows[grid.runs_on_from[rows] != NO_TRIP]:
        train[row] = train[grid.runs_on_from[row]]
        np.copyto(departures[train[row]], departures[row], where=~np.isnan(departures[row]))
    trains, train_of_row = np.unique(train[rows], return_inverse=True)
    times = departures[trains]
    stations = times.shape[1]
    # A short trip is carried on to both terminals, keeping its place between its neighbours.
    for here in range(stations - 1):
        _extend(times[:, here], times[:, here + 1])
    for here in range(stations - 1, 0, -1):
        _extend(times[:, here], times[:, here - 1])
    return rows[np.lexsort((train_of_row, times.mean(axis=1)[train_of_row]))]


def successive(orders: Iterable[Ints], table: Ints) -> tuple[Ints, Ints]:
    """From events by [trip, station], those of each train and of the next at the same platform."""
    pairs = []
    for order in orders:
        by_station = table[order].T
        stations, ranks = np.nonzero(by_station != ABSENT)
        queue, same = by_station[stations, ranks], stations[1:] == stations[:-1]
        pairs.append([queue[:-1][same], queue[1:][same]])
    leaders, followers = np.concatenate(pairs, axis=1)
    return leaders, followers


def _extend(here: Floats, there: Floats) -> None:
    known, missing = ~np.isnan(here + there), np.isnan(there) & ~np.isnan(here)
    if missing.any():
        before, after = np.sort(here[known]), np.sort(there[known])
        run = np.interp(here[missing], before, after - before) if known.any() else 0
        there[missing] = here[missing] + run
