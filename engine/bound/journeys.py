"""One direction's passengers, by station pair and by the reduced time at which they come."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.bound.reduced_line import ReducedLine
from engine.compiled import lean_kernel
from engine.network.network import network_of
from engine.simulation.arrivals import arrivals_of, pair_positions
from engine.simulation.cost import fastest_journey_costs
from engine.simulation.rides import rides_of


@dataclass(frozen=True)
class PairDemand:
    """Tables are [pair, column]. Column 0 is for those who come before reduced time 0, and column
    m + 1 for cell m. Those who come too late for any train are in no column.
    """

    line: ReducedLine
    direction: int

    @cached_property
    def origin(self) -> Ints:
        return pair_positions(self.line.sections + 1)[0]

    @cached_property
    def destination(self) -> Ints:
        return pair_positions(self.line.sections + 1)[1]

    @cached_property
    def earliest_lead_s(self) -> Ints:
        """[pair]: how long before reduced time 0 the first passenger can come."""
        return self._clock_at_zero - self.line.scenario.opens

    @cached_property
    def stranding(self) -> Floats:
        """[pair]: the controllable cost of a stranded passenger, who is spared fare and ride."""
        rates = self.line.scenario.parameters
        return (1 - rates.operator_weight) * (rates.stranded_penalty - self._fastest)

    @cached_property
    def rounding(self) -> Floats:
        """[pair]: what whole seconds add to the cost of the fastest ride."""
        line, rates = self.line, self.line.scenario.parameters
        leaves = line.offsets[self.direction]
        ride_s = (leaves - line.dwells[self.direction])[self.destination] - leaves[self.origin]
        fare = rates.fare_per_km * rides_of(network_of(line.scenario)).km[self.direction]
        beyond_ride = (1 - rates.operator_weight) * (fare - self._fastest)
        return line.passenger_second * ride_s + beyond_ride

    @cached_property
    def ends(self) -> Floats:
        """[2, pair, column]: the passengers, each shared between the start and the end of the
        column by how near they come to it. So a cost that is linear in between sums exactly.
        """
        line, arrivals = self.line, arrivals_of(self.line.scenario)
        edges = np.minimum(line.knots, line.spans[self.direction])
        ends = np.zeros((2, len(self.origin), len(edges)))
        _share_out(arrivals.times, self._totals, self._clock_at_zero, edges, line.cell, ends)
        return ends

    @cached_property
    def too_late(self) -> Floats:
        """[pair]: those who come after the last train that there can be."""
        return self._totals[-1] - self._people

    @cached_property
    def shares(self) -> Floats:
        """[section]: the share of the passengers whose journeys end with it."""
        people = np.bincount(self.destination - 1, self._people) + 1e-9
        return people / people.sum()

    @property
    def trip_costs(self) -> Floats:
        """[section]: its part of a trip's cost, before any is handed over."""
        return self.line.trip_costs[self.direction] * self.shares

    @property
    def mean_stranding(self) -> float:
        return float(np.average(self.stranding, weights=self._people + 1e-9))

    @property
    def at_knots(self) -> Floats:
        """[2, position, knot]: those who board and those who alight, by the knot nearest them."""
        people = self.ends[1] + np.pad(self.ends[0, :, 1:], ((0, 0), (0, 1)))
        people[:, 0] += self.ends[0, :, 0]
        counts = np.zeros((2, self.line.sections + 1, people.shape[1]))
        np.add.at(counts[0], self.origin, people)
        np.add.at(counts[1], self.destination, people)
        return counts

    def by_second(self, pairs: Flags, weights: Floats) -> Floats:
        """The weighted passengers of some pairs who come in the second before each reduced time.

        Entry 0 holds all who come earlier.
        """
        arrivals, line = arrivals_of(self.line.scenario), self.line
        came = np.zeros(line.spans[self.direction] + 2)
        chosen = np.flatnonzero(pairs)
        _spread(
            arrivals.times,
            arrivals.slot,
            self._totals,
            self._clock_at_zero,
            chosen,
            weights,
            line.cell,
            came,
        )
        return came[:-1]

    def along(self, by_section: Floats) -> Floats:
        """[pair, ...]: the sum over each journey's sections."""
        sums = np.cumsum(np.insert(by_section, 0, 0, axis=0), axis=0)
        return sums[self.destination] - sums[self.origin]

    @cached_property
    def _people(self) -> Floats:
        return self.ends.sum(axis=(0, 2))

    @cached_property
    def _clock_at_zero(self) -> Ints:
        return self.line.clock_at_zero[self.direction, self.origin]

    @cached_property
    def _totals(self) -> Floats:
        return arrivals_of(self.line.scenario).totals[self.direction]

    @cached_property
    def _fastest(self) -> Floats:
        return fastest_journey_costs(self.line.scenario)[self.direction]


@lean_kernel
def _share_out(
    times: Floats, totals: Floats, clock_at_zero: Ints, edges: Ints, cell: int, ends: Floats
) -> None:
    for pair in range(len(clock_at_zero)):
        i, now = 0, times[0]
        for column in range(len(edges)):
            start, until = now, clock_at_zero[pair] + edges[column]
            length = cell if column else until - start
            while now < until:
                then = min(until, times[i + 1])
                rate = (totals[i + 1, pair] - totals[i, pair]) / (times[i + 1] - times[i])
                share = ((now + then) / 2 - start) / length
                ends[0, pair, column] += rate * (then - now) * (1 - share)
                ends[1, pair, column] += rate * (then - now) * share
                i += then == times[i + 1]
                now = then


@lean_kernel
def _spread(
    times: Floats,
    slot: Ints,
    totals: Floats,
    clock_at_zero: Ints,
    pairs: Ints,
    weights: Floats,
    cell: int,
    came: Floats,
) -> None:
    """`came` first collects the changes of rate, and has a spare entry for the last of them."""
    span, earlier = len(came) - 2, 0.0
    for pair in pairs:
        i, now, column = slot[clock_at_zero[pair] - np.int64(times[0])], 0, 1
        rate = (totals[i + 1, pair] - totals[i, pair]) / (times[i + 1] - times[i])
        earlier += weights[pair, 0] * (totals[i, pair] + rate * (clock_at_zero[pair] - times[i]))
        while now < span:
            change = np.int64(times[i + 1]) - clock_at_zero[pair]
            then = min(span, change, column * cell)
            rate = (totals[i + 1, pair] - totals[i, pair]) / (times[i + 1] - times[i])
            came[now + 1] += weights[pair, column] * rate
            came[then + 1] -= weights[pair, column] * rate
            i += then == change
            column += then == column * cell
            now = then
    rate = 0.0
    for second in range(1, span + 1):
        rate += came[second]
        came[second] = max(0.0, rate)
    came[0] = earlier
