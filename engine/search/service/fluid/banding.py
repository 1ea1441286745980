"""The best few bands for passengers taken as a fluid, by dynamic programming."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.search.operation.railway import Railway
from engine.search.service.cycle import Cycle, quickest_cycle
from engine.search.service.fluid.profile import STEP_S, Need
from engine.search.service.pattern import Bands, OneWayBand, continued

_MOST_CELLS = 100
_MOST_HEADWAYS = 40
# Those still left behind when a band ends wait about this long, and fill this much of their places
# in trains that would not otherwise run.
_LEFT_BEHIND_S, _LEFT_BEHIND_PLACES = 900, 0.7
_RESPACING_COST = 0.7  # In trips, of each change of headway on a ring.
_FORBIDDEN = 1e6  # In trips, for each trip fewer than the rules ask.


class Granularity(NamedTuple):
    """How finely a service plan may follow the demand."""

    bands: int  # In each direction.
    step: int  # Headways and edges are multiples of so many seconds.

    def round_up(self, seconds: float) -> int:
        return math.ceil(seconds / self.step) * self.step

    def round_down(self, seconds: float) -> int:
        return math.floor(seconds / self.step) * self.step


class Offer:
    """What one cycle costs at each headway, for trips in `span` that meet one way's `needs` or
    both's.

    Unless it has `rivals`, it is not charged for those who are left behind even at its `shortest`.
    A ring's laps last `lap_stretch` times the least, and then stand until their next slot.
    """

    def __init__(
        self,
        railway: Railway,
        cycle: Cycle,
        needs: Sequence[Need],
        shortest: float,
        span: tuple[int, int],
        granularity: Granularity,
        rivals: bool,
        lap_stretch: float,
    ) -> None:
        self._railway, self.cycle, self._rivals = railway, cycle, rivals
        self._rows = rows = max(1, int(np.count_nonzero(needs[0].times < span[1])))
        self.cell_s = math.ceil(rows / _MOST_CELLS) * STEP_S
        self._cells = np.arange(0, rows, self.cell_s // STEP_S)
        longest = np.min([need.longest[:rows] for need in needs], axis=0)
        laps = lap_stretch * railway.stops["offset"][:, -1:] * railway.is_ring
        self.headways = headways = _headways(
            shortest, float(longest.max()), granularity, laps.max()
        )
        self._seconds = STEP_S * np.diff([*self._cells, rows])
        too_few = self._by_cell(np.maximum(1 / longest[:, None] - 1 / headways - 1e-12, 0))
        length = quickest_cycle(railway, cycle) / quickest_cycle(railway)
        trips = length * self._seconds[:, None] / headways + _FORBIDDEN * too_few
        # These are [first cell, last cell, headway], for each direction that the trips run.
        self.trips = _between(trips)
        self.passengers = np.mean([self._passenger_costs(need) for need in needs], axis=0)
        staying = np.mean([self._by_cell(need.staying) for need in needs], axis=0)[:, None]
        stands = staying * (-laps % headways).mean(axis=0)
        self.passengers += railway.costs.passenger_second * _between(stands)

    def _by_cell(self, rates: Floats) -> Floats:
        return np.add.reduceat(rates[: self._rows], self._cells) * STEP_S

    def _passenger_costs(self, need: Need) -> Floats:
        railway, headways, seconds = self._railway, self.headways, self._seconds
        capacity, second = railway.limits.capacity, railway.costs.passenger_second
        offered = np.cumsum(seconds[:, None] * capacity / headways, axis=0)
        come = np.cumsum(self._by_cell(need.crossing), axis=0)
        come -= _backlog(come - offered[:, :1], 0) * (not self._rivals)
        excess = come.T[:, :, None] - offered  # [section, cell, headway]
        waiting = self._by_cell(need.boarding[:, None] * headways / 2 - need.saved[:, None])
        at_the_end = second * _LEFT_BEHIND_S + _LEFT_BEHIND_PLACES * railway.costs.trip / capacity
        costs = np.zeros((len(seconds), *waiting.shape))
        for first in range(len(seconds)):
            before = excess[:, first - 1 : first] if first else 0
            left = _backlog(excess[:, first:] - before, 1).max(axis=0)
            waited = np.cumsum(waiting[first:] + left * seconds[first:, None], axis=0)
            costs[first, first:] = second * waited + at_the_end * left
        return costs


class Banding:
    def __init__(
        self,
        railway: Railway,
        offers: Sequence[Offer],
        span: tuple[int, int],
        granularity: Granularity,
    ) -> None:
        self._railway, self._span, self._granularity, self._cell_s = (
            railway,
            span,
            granularity,
            offers[0].cell_s,
        )
        self._choices = [(h, offer.cycle) for offer in offers for h in offer.headways.tolist()]
        self._trips = np.dstack([offer.trips for offer in offers])
        self._trips += _RESPACING_COST * railway.is_ring
        self._passengers = np.dstack([offer.passengers for offer in offers])

    def bands(self, passenger_weight: float) -> Bands:
        """The cheapest bands. A `passenger_weight` of 0 gives the least service, and 1 the best."""
        rates = self._railway.costs
        trip = max(rates.trip, 1e-9 * rates.passenger_second) or 1.0
        costs = passenger_weight / trip * self._passengers + self._trips
        chosen = costs.argmin(axis=2)
        least = np.take_along_axis(costs, chosen[..., None], axis=2)[..., 0]
        least[np.tril_indices(len(least), -1)] = np.inf
        (first, last), opens = self._span, self._railway.limits.opens
        bands: list[OneWayBand] = []
        for low, high in cheapest_division(least, self._granularity.bands):
            start = bands[-1].end if bands else first
            end = self._granularity.round_down(opens + (high + 1) * self._cell_s)
            end = last + 1 if high == len(least) - 1 else end
            headway, cycle = self._choices[chosen[low, high]]
            if bands and (bands[-1].headway, bands[-1].cycle) == (headway, cycle):
                start = bands.pop().start
            if start < end:
                bands.append(OneWayBand(start, end, headway, cycle))
        return continued(tuple(bands))


def _between(amounts: Floats) -> Floats:
    """[first cell, last cell, column] from [cell, column]."""
    total = np.cumsum(amounts, axis=0)
    return total - (total - amounts)[:, None]


def _backlog(excess: Floats, axis: int) -> Floats:
    """A queue's length, from the running total of those who come less the places offered."""
    return excess - np.minimum(np.minimum.accumulate(excess, axis=axis), 0)


def _headways(shortest: float, longest: float, granularity: Granularity, lap_s: float) -> Ints:
    """The headways to try, with those at which a whole number of trains go round a ring."""
    spread = np.geomspace(shortest, max(shortest, longest), _MOST_HEADWAYS)
    fitting = (
        granularity.round_up(lap_s / trains) for trains in range(1, int(lap_s / shortest) + 1)
    )
    headways = [
        max(granularity.round_up(shortest), granularity.round_down(one + 1e-6)) for one in spread
    ]
    return np.unique([*headways, *(one for one in fitting if one <= longest)])


def cheapest_division(costs: Floats, most_parts: int) -> list[tuple[int, int]]:
    """The first and last cell of each part, given what a part costs by [first cell, last cell]."""
    best = np.full(len(costs) + 1, np.inf)  # By the number of cells covered.
    best[0], firsts = 0, []
    for _ in range(most_parts):
        totals = best[:-1, None] + costs
        firsts.append(totals.argmin(axis=0))
        best[1:] = totals.min(axis=0)
    parts, last = [], len(costs) - 1
    while last >= 0:
        parts.append((int(firsts.pop()[last]), last))
        last = parts[-1][0] - 1
    return parts[::-1]
