"""A plan's waiting, by the station and the hour at which the passengers came."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.shape import DOWN, UP
from engine.simulation.arrivals import arrivals_of, pair_stations

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

HOUR = 3600

_FEWEST_PASSENGERS = 0.01  # A mean over fewer would be rounding alone.


class Waits(NamedTuple):
    """Each table is [station, hour]. Summed over the hours, they are the evaluation's own."""

    carried: Floats
    stranded: Floats
    wait_s: Floats  # Of those carried.

    @property
    def mean_s(self) -> Floats:
        """The mean wait, or NaN where nobody is carried."""
        return self.wait_s / np.where(self.carried >= _FEWEST_PASSENGERS, self.carried, np.nan)

    def summed(self, stations: list[list[int]]) -> "Waits":
        """A row for each group of stations."""
        return Waits(*(np.array([table[rows].sum(axis=0) for rows in stations]) for table in self))


def waits_of(evaluation: "Evaluation", hours: range) -> Waits:
    """A platform's passengers are taken to leave in the order in which they came.

    Some let a train for elsewhere go, so a little waiting may be put in the hour next to its own.
    """
    scenario, grid, flow = evaluation.scenario, evaluation.grid, evaluation.flow
    arrivals, origins = arrivals_of(scenario), pair_stations(scenario.shape)[0]
    edges = np.clip(np.arange(hours.start, hours.stop + 1) * HOUR, scenario.opens, scenario.closes)
    waits = Waits(*np.zeros((3, len(scenario.names), len(hours))))
    for direction in (UP, DOWN):
        for station in np.unique(origins[direction]).tolist():
            pairs = origins[direction] == station
            totals, taken = arrivals.totals[direction][:, pairs], flow.by_pair[direction, pairs]
            times = np.union1d(
                arrivals.times, [*edges, *_last_taken(arrivals.times, totals, taken)]
            )
            come = np.array([np.interp(times, arrivals.times, column) for column in totals.T])
            carried = np.minimum(come, taken[:, None]).sum(axis=0)
            at_edges = times.searchsorted(edges)
            came_s = np.cumsum([0, *(np.diff(carried) * (times[1:] + times[:-1]) / 2)])[at_edges]
            rows = (grid.direction == direction) & (flow.boarding[:, station] > 0)
            left_s = _sum_of_departures(
                grid.departure[rows, station], flow.boarding[rows, station], carried[at_edges]
            )
            waits.carried[station] += np.diff(carried[at_edges])
            waits.stranded[station] += np.diff((come.sum(axis=0) - carried)[at_edges])
            waits.wait_s[station] += np.diff(left_s - came_s)
    return Waits(*(np.maximum(table, 0) for table in waits))


def _last_taken(times: Floats, totals: Floats, taken: Floats) -> list[float]:
    """For each destination with passengers stranded, when the last of those carried had come."""
    moments = []
    for column, people in zip(totals.T, taken, strict=True):
        if people < column[-1]:
            i = max(1, int(column.searchsorted(people, "right")))
            moments.append(float(np.interp(people, column[i - 1 : i + 1], times[i - 1 : i + 1])))
    return moments


def _sum_of_departures(departures: Floats, boarding: Floats, people: Floats) -> Floats:
    """The departure times of the first so many `people` to leave a platform, added up."""
    order = np.argsort(departures)
    boarded, left_s = (np.cumsum([0, *x[order]]) for x in (boarding, boarding * departures))
    return np.interp(people, boarded, left_s)
