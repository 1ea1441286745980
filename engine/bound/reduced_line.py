"""The clock on which the bound measures time, and the rules and costs restated on it.

A station's *reduced* time is its clock time less the fastest run to it, counted from the earliest
moment at which a trip of that direction can start. A trip that is never delayed has one reduced
time all along the line. Stations are positions in the order of travel, and a terminal has the
number of the direction that starts there.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.limits import MAX_TRIPS
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.network.network import network_of
from engine.network.seconds import TOLERANCE_S
from engine.simulation.cost import running_times, shortest_dwells

_CELL_S = 600
_FEWEST_CELLS = 4
_MOST_CELLS = 240
_MOST_PAIR_CELLS = 600_000  # Several tables of this size are held at once.


def allowed_gaps_by_clock(scenario: Scenario) -> Ints:
    """For each second since opening, a gap that the departure after one then cannot exceed."""
    gaps = network_of(scenario).day.longest_gap_after_s
    # The dynamic programme needs a later departure never to have an earlier deadline.
    seconds = np.arange(len(gaps))
    return np.minimum(np.maximum.accumulate(seconds + gaps) - seconds, len(gaps))


def stations_going_up(scenario: Scenario) -> list[Station]:
    return [scenario.stations[k] for k in scenario.shape.order]


@dataclass(frozen=True)
class ReducedLine:
    """The line in reduced time, in whole seconds. Costs are weighted as in the objective."""

    scenario: Scenario

    @property
    def sections(self) -> int:
        return len(self.scenario.stations) - 1

    @cached_property
    def runs(self) -> Ints:
        return np.ceil(running_times(self.scenario)).astype(np.int64)

    @cached_property
    def dwells(self) -> Ints:
        """[direction, position]: the shortest stop, which is 0 at a trip's ends."""
        dwells = np.ceil(shortest_dwells(self.scenario) - TOLERANCE_S).astype(np.int64)
        dwells[:, [0, -1]] = 0
        return dwells

    @cached_property
    def offsets(self) -> Ints:
        """[direction, position]: the least time from a trip's start until it leaves there."""
        return np.cumsum(np.pad(self.runs, ((0, 0), (1, 0))) + self.dwells, axis=1)

    @cached_property
    def depots(self) -> Floats:
        stations = stations_going_up(self.scenario)
        return np.array([stations[0].depot_units, stations[-1].depot_units], float)

    @cached_property
    def has_depot(self) -> Flags:
        return self.depots > 0

    @cached_property
    def tracks(self) -> Ints:
        stations = stations_going_up(self.scenario)
        return np.array([stations[0].turn_tracks, stations[-1].turn_tracks])

    @cached_property
    def _turns_s(self) -> Floats:
        """[terminal]: the least time between two trips of a train, through the depot or not."""
        rates = self.scenario.parameters
        quickest = min(rates.min_turnaround_s, rates.depot_entry_s + rates.depot_exit_s)
        return np.where(self.has_depot, quickest, rates.min_turnaround_s)

    @cached_property
    def _trip_and_turn_s(self) -> Ints:
        """[direction]: the least time from a trip's start until its train can start back."""
        return self.offsets[:, -1] + np.ceil(self._turns_s[::-1]).astype(np.int64)

    @cached_property
    def starts(self) -> Ints:
        """[direction]: reduced time 0. With no depot, the first train must come along the line."""
        return self.scenario.opens + np.where(self.has_depot, 0, self._trip_and_turn_s[::-1])

    @cached_property
    def spans(self) -> Ints:
        """[direction]: the latest reduced time. With no depot ahead, the train must get back."""
        trip = self.offsets[:, -1]
        needs = np.where(self.has_depot[::-1], trip, self._trip_and_turn_s + trip[::-1])
        return self.scenario.closes - needs - self.starts

    @cached_property
    def arrived(self) -> Ints:
        """[direction]: added to a trip's reduced time, its arrival on the other direction's."""
        return self.starts + self.offsets[:, -1] - self.starts[::-1]

    @cached_property
    def turned(self) -> Ints:
        """[direction]: likewise, the earliest that its train can start back."""
        return self.starts + self._trip_and_turn_s - self.starts[::-1]

    @cached_property
    def clock_at_zero(self) -> Ints:
        """[direction, position]: the clock time of reduced time 0."""
        return self.starts[:, None] + self.offsets

    @cached_property
    def cell(self) -> int:
        """The day is cut into cells of this length. Prices are straight lines between knots."""
        pairs = self.sections * (self.sections + 1) // 2
        span = int(self.spans.max()) + 1
        cells = min(
            max(math.ceil(span / _CELL_S), _FEWEST_CELLS), _MOST_CELLS, _MOST_PAIR_CELLS // pairs
        )
        return math.ceil(span / cells)

    @cached_property
    def knots(self) -> Ints:
        """The ends of the cells. The last lies beyond both spans."""
        return np.arange(self.spans.max() // self.cell + 2) * self.cell

    @property
    def least_gap(self) -> int:
        return math.ceil(self.scenario.parameters.min_headway_s)

    @cached_property
    def longest_gap(self) -> int:
        longest = max(period.max_headway_s for period in self.scenario.periods)
        return min(math.floor(longest), int(self.spans.max()))

    def allowed_gaps(self, direction: int, section: int) -> Ints:
        """For each reduced second, a gap that the departure after one then cannot exceed."""
        first = self.clock_at_zero[direction, section] - self.scenario.opens
        return self._allowed_gaps[first : first + self.spans[direction] + 1]

    @cached_property
    def _allowed_gaps(self) -> Ints:
        return np.minimum(allowed_gaps_by_clock(self.scenario), self.longest_gap)

    @property
    def passenger_second(self) -> float:
        rates = self.scenario.parameters
        return (1 - rates.operator_weight) * rates.value_of_time_per_min / 60

    @property
    def train_second(self) -> float:
        rates = self.scenario.parameters
        return rates.operator_weight * rates.train_cost_per_min / 60

    @cached_property
    def trip_costs(self) -> Floats:
        """[direction]: the fastest run and the cheapest way to have a train ready for it."""
        return self.train_second * (self.runs.sum(axis=1) + self._turns_s)

    @property
    def duty_cost(self) -> float:
        """What a duty's depot runs cost beyond what `trip_costs` counts."""
        rates = self.scenario.parameters
        detour = rates.depot_entry_s + rates.depot_exit_s - rates.min_turnaround_s
        return self.train_second * max(0.0, detour)

    @property
    def unit_cost(self) -> float:
        rates = self.scenario.parameters
        return rates.operator_weight * rates.unit_cost_per_day

    @cached_property
    def fleet(self) -> float:
        """The most units that a plan can use: no more than it can have trips."""
        return float(min(self.scenario.parameters.fleet_limit, MAX_TRIPS))
