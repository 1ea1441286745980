"""What each passenger of one direction is certain to cost, seat prices included."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.journeys import PairDemand
from engine.bound.knots import falls, running_total
from engine.bound.reduced_line import ReducedLine

# The share of a long delay's cost that is kept back for the price of boarding, and as much again
# for that of alighting. Without it, waiting for a train with a lower price could seem to pay.
RESERVE = 0.005


def seat_fall_limit(line: ReducedLine) -> float:
    """The most that all sections' seat prices may fall in a cell, or it would pay to wait."""
    return (1 - 2 * RESERVE) * line.passenger_second * line.cell


@dataclass(frozen=True)
class Charges:
    """Tables are [pair, column], as in `PairDemand`. Together they never charge a passenger more
    than being stranded would cost, so they hold for the stranded too.
    """

    journeys: PairDemand
    proposed_seat: Floats

    @cached_property
    def seat(self) -> Floats:
        """[section, knot]: the proposed prices, lowered where together they would fall too fast."""
        seat, limit = np.maximum(self.proposed_seat, 0), seat_fall_limit(self._line)
        for m in reversed(range(seat.shape[1] - 1)):
            fall = np.maximum(0, seat[:, m] - seat[:, m + 1])
            if fall.sum() > limit:
                seat[:, m] -= fall * (1 - limit / fall.sum())
        return seat

    @cached_property
    def seat_rise(self) -> Floats:
        """[section, knot]: the seat price's rises alone."""
        return running_total(falls(-self.seat))

    @property
    def on_coming(self) -> float:
        """What all pay at once: the seat prices then, any wait until reduced time 0, and
        the stranding of those who come too late.
        """
        journeys = self.journeys
        in_time = (journeys.ends * self._on_coming()).sum()
        return float(in_time + journeys.too_late @ journeys.stranding)

    @cached_property
    def if_stranded(self) -> Floats:
        """What stranding costs beyond that."""
        return self._room.min(axis=0)

    @cached_property
    def share(self) -> Floats:
        """The part of the charges for waiting, overtaking and seat rises that fits into that."""
        room, most = self._room, self._most_charged
        return np.divide(room, most, out=np.ones_like(most), where=most > room).min(axis=0)

    @cached_property
    def spare(self) -> Floats:
        """What stranding costs beyond all those charges."""
        return np.maximum(0, self._room - self._most_charged).min(axis=0)

    @cached_property
    def waiting(self) -> Floats:
        """The charge for each second until the next train on the last section, up to one gap."""
        line = self._line
        return self.share * (line.passenger_second - self._steepest_fall(line.longest_gap))

    @cached_property
    def overtaken(self) -> Floats:
        """The charge for each train that stands on the way at the reduced time of coming."""
        line = self._line
        fall = self._steepest_fall(line.longest_gap + self._stops * line.least_gap)
        second = np.maximum(0, seat_fall_limit(line) / line.cell - fall)
        return self.share * second * line.least_gap

    @cached_property
    def long_wait(self) -> Floats:
        """[knot]: a running total of what anyone's waiting costs after the first gap."""
        line = self._line
        fall = falls(self.seat).sum(axis=0, keepdims=True)
        steepest = _highest_ahead(fall, self._cells(self._stops.max() * line.least_gap))[0]
        return running_total(np.maximum(0, seat_fall_limit(line) - steepest))

    @cached_property
    def hold_costs(self) -> Floats:
        """[position, cell]: the least that a train costs by standing there for an extra second."""
        journeys, line = self.journeys, self._line
        costs = np.zeros((line.sections, len(line.knots) - 1))
        for k in range(1, line.sections):
            through = (journeys.origin < k) & (k < journeys.destination)
            each = journeys.by_second(through, self.overtaken)[1:]
            least = np.minimum.reduceat(each, line.knots[line.knots < len(each)])
            costs[k] = np.pad(least, (0, costs.shape[1] - len(least)), "edge")
        return costs

    @property
    def _line(self) -> ReducedLine:
        return self.journeys.line

    @property
    def _stops(self) -> Ints:
        return self.journeys.destination - self.journeys.origin - 1

    @property
    def _room(self) -> Floats:
        """[2, pair, column], like the next two: for one who comes at each end of the column."""
        return self.journeys.stranding[:, None] - self._on_coming()

    def _on_coming(self) -> Floats:
        """What a passenger pays on coming at each end of a column, up to what stranding costs."""
        journeys = self.journeys
        price = journeys.along(self.seat) + journeys.rounding[:, None]
        earliest = price[:, 0] + self._line.passenger_second * journeys.earliest_lead_s
        ends = np.array([np.column_stack([earliest, price[:, :-1]]), price])
        return np.minimum(ends, journeys.stranding[:, None])

    @property
    def _most_charged(self) -> Floats:
        line = self._line
        cells = np.arange(len(line.knots) - 1)
        later = np.minimum(cells + 1 + self._cells(line.longest_gap), len(cells))
        seat_rise = self.journeys.along(self.seat_rise)
        highest = by_column(seat_rise[:, later])
        delay = line.longest_gap + self._stops * line.least_gap
        highest += line.passenger_second * delay[:, None]
        return highest - np.array([by_column(seat_rise[:, :-1]), seat_rise])

    def _steepest_fall(self, seconds: Ints | int) -> Floats:
        """The fastest fall of a journey's seat prices, within `seconds` of a passenger's coming."""
        fall = self.journeys.along(falls(self.seat)) / self._line.cell
        return by_column(_highest_ahead(fall, self._cells(seconds)))

    def _cells(self, seconds: Ints | int) -> Ints:
        return np.ceil(np.divide(seconds, self._line.cell)).astype(np.int64)


def handover_fall_limits(both_ways: Sequence[Charges]) -> Floats:
    """[direction, position, cell]: what losing that time costs, by standing or running slowly."""
    line = both_ways[0].journeys.line
    return np.minimum([way.hold_costs for way in both_ways], line.train_second) * line.cell


def by_column(by_cell: Floats) -> Floats:
    """A table by cell as one by column. Those who come before reduced time 0 count as then."""
    return np.column_stack([by_cell[:, 0], by_cell])


def _highest_ahead(values: Floats, reach: Ints) -> Floats:
    """The highest of each entry and the next `reach` of its row. Rows may differ in reach."""
    highest = values.copy()
    for ahead in range(1, min(int(reach.max()) + 1, values.shape[1])):
        within = (reach >= ahead).reshape(-1, 1)
        np.maximum(highest[:, :-ahead], values[:, ahead:], out=highest[:, :-ahead], where=within)
    return highest
