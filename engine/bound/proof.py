"""The bound that given prices prove. docs/lower-bound.md has the argument."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from engine.bound.charges import Charges, handover_fall_limits
from engine.bound.departures import SectionProblem, first_waits
from engine.bound.dwells import DwellPrices, dwell_prices
from engine.bound.journeys import PairDemand
from engine.bound.knots import values_at
from engine.bound.prices import Prices, admissible, terminal_refund
from engine.bound.service_span import choices_by_case


class Proof:
    """The bound that some prices prove. With no minimum headway, it holds only if all are 0."""

    def __init__(self, both_ways: Sequence[PairDemand], prices: Prices) -> None:
        self.line = both_ways[0].line
        self._charges = [Charges(way, prices.seat[way.direction]) for way in both_ways]
        self.handover_falls = handover_fall_limits(self._charges)
        self.prices = admissible(self.line, prices, self.handover_falls)
        self._dwells = list(map(dwell_prices, self._charges, self.prices.handover, prices.crowded))

    @property
    def constant(self) -> float:
        """The part of the bound that no departure changes."""
        paid = sum(
            charges.on_coming + (charges.journeys.ends * dwells.passenger).sum()
            for charges, dwells in zip(self._charges, self._dwells, strict=True)
        )
        return float(paid) - terminal_refund(self.line, self.prices)

    def sections(self) -> Iterator[SectionProblem]:
        """The sections' problems without handover prices, one at a time to save memory."""
        for charges, dwells in zip(self._charges, self._dwells, strict=True):
            yield from _sections(charges, dwells)

    def bound(self, checkpoint: Callable[[], None]) -> float:
        """The bound on the controllable cost. `checkpoint` is called often, and may raise."""
        costs = []
        for section in self.sections():
            checkpoint()
            seconds = np.arange(len(section.departure))
            choices = choices_by_case(self.line, self.prices, section, seconds)
            costs.append([choice.cost for choice in choices])
        return self.constant + float(np.sum(costs, axis=0).min())


def _sections(charges: Charges, dwells: DwellPrices) -> Iterator[SectionProblem]:
    journeys = charges.journeys
    line, direction = journeys.line, journeys.direction
    seconds = np.arange(line.spans[direction] + 1)
    if_stranded, spare = charges.if_stranded - dwells.passenger, charges.spare - dwells.passenger
    long_wait = values_at(charges.long_wait, line.cell, seconds)
    trip = journeys.trip_costs[:, None] - line.scenario.parameters.capacity * charges.seat
    for k in range(line.sections):
        ending = journeys.destination == k + 1
        pays_rise = (journeys.origin <= k) & (k < journeys.destination) & charges.seat_rise[k].any()
        refund = np.repeat(dwells.refund[k], line.cell)[: len(seconds)]
        waiting = journeys.by_second(ending, charges.waiting)
        can_pay, most = journeys.by_second(ending, spare), spare[ending].max()
        stranded = np.cumsum(journeys.by_second(ending, if_stranded))
        yield SectionProblem(
            direction,
            k,
            departure=values_at(trip[k], line.cell, seconds) - refund,
            first=first_waits(waiting, line.longest_gap, long_wait, can_pay, most),
            last=stranded[-1] - stranded,
            waiting=waiting,
            riders=journeys.by_second(pays_rise, charges.share),
            seat_rise=values_at(charges.seat_rise[k], line.cell, seconds),
            allowed_gap=line.allowed_gaps(direction, k),
            least_gap=max(1, line.least_gap),
        )
