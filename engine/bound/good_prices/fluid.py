"""First prices, from a model of the line in which trains flow like a fluid."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.arrays import Floats
from engine.bound.charges import Charges, handover_fall_limits, seat_fall_limit
from engine.bound.dwells import free_seconds
from engine.bound.good_prices.balance import (
    Primal,
    PrimalDual,
    SeatLimits,
    SectionCosts,
    TerminalLimits,
    balance,
)
from engine.bound.journeys import PairDemand
from engine.bound.knots import count_at_knots
from engine.bound.prices import Prices, no_prices, paid_on_arrival, turn_limits
from engine.bound.reduced_line import ReducedLine

_ROUNDS = 3
_MERGED_MOVES_PER_KNOT = 32
_MOVES_PER_KNOT = 2
_TINY = 1e-9


class Fluid:
    """The model and its solution so far. Arrays are [direction, section, knot]."""

    def __init__(self, both_ways: Sequence[PairDemand]) -> None:
        self.both_ways = both_ways
        self.line = line = both_ways[0].line
        self.terminals = _terminals(line)
        self._boarding, self._alighting = np.stack([way.at_knots for way in both_ways], axis=1)
        on_board = np.cumsum(self._boarding - self._alighting, axis=1)[:, :-1]
        self._trainloads = on_board / line.scenario.parameters.capacity
        self._trainloads[:, :, 0] -= 1  # The day's first train comes on top of the flow.

        seconds = np.array([_seconds_at_knots(line, d) for d in (0, 1)])[:, None]
        gaps = np.array([_mean_allowed_gaps(line, d) for d in (0, 1)])[:, None]
        zeros = np.zeros_like(self._trainloads)
        waiting = self._alighting[:, 1:] * line.passenger_second * seconds / 2
        # The first knot also counts all who came before it, whom more trips would not help.
        waiting[:, :, 0] = waiting[:, :, 1] / 4
        self.sections = SectionCosts(
            linear=zeros + np.array([way.trip_costs for way in both_ways])[:, :, None],
            quadratic=zeros,
            waiting=waiting,
            fewest=zeros + seconds / np.maximum(gaps, line.least_gap),
            most=zeros + seconds / line.least_gap,
            handover_falls=zeros[:, :, 1:].copy(),
        )

    def solve(self, checkpoint: Callable[[], None]) -> PrimalDual:
        """Prices spread slowly along a line, so it is first solved as if it had one section."""
        merged = SectionCosts(*(_total(each) for each in self.sections))._replace(
            fewest=self.sections.fewest[:, :1].copy(), most=self.sections.most[:, :1].copy()
        )
        busiest = self._trainloads.max(axis=1, keepdims=True)
        trips = np.sqrt(merged.waiting / (merged.linear + _TINY))
        trips = np.clip(np.maximum(trips, busiest), merged.fewest, merged.most)
        turn = no_prices(self.line).turn
        now = Primal(trips, np.zeros_like(turn[:, 1:]), np.zeros(2))
        state = PrimalDual(now, np.zeros_like(trips), turn, np.zeros_like(trips))
        self._rounds(merged, busiest, state, _MERGED_MOVES_PER_KNOT, checkpoint)

        state = self._spread(state)
        for _ in range(2):  # What a hold costs depends on the seat prices.
            seat = self.prices(state).seat
            limits = handover_fall_limits(list(map(Charges, self.both_ways, seat)))
            sections = self.sections._replace(handover_falls=limits)
            self._rounds(sections, self._trainloads, state, _MOVES_PER_KNOT, checkpoint)
        return state

    def prices(self, state: PrimalDual) -> Prices:
        """The model's prices, smoothed: real departures would slip in just before a sudden rise."""
        rates = self.line.scenario.parameters
        busy_s = (self._boarding + self._alighting)[:, :-1] * rates.dwell_per_passenger_s
        free_s = np.array([free_seconds(self.line, d) for d in (0, 1)])[:, :, None]
        crowded = busy_s > free_s * state.primal.trips
        handover, turn, seat = map(_smoothed, (state.handover, state.turn, state.seat))
        return Prices(handover, turn, seat / rates.capacity, crowded.astype(float))

    def _rounds(
        self,
        sections: SectionCosts,
        trainloads: Floats,
        state: PrimalDual,
        moves_per_knot: int,
        checkpoint: Callable[[], None],
    ) -> None:
        """Iterate in rounds, each with steps and seat price limits fitted to the one before."""
        line = self.line
        capacity = line.scenario.parameters.capacity
        highest = capacity * np.maximum([way.mean_stranding for way in self.both_ways], _TINY)
        may_fill = (trainloads > sections.fewest).any(axis=2)
        for _ in range(_ROUNDS):
            checkpoint()
            trips = state.primal.trips
            worth = _total(sections.waiting / trips**2 + state.seat)[:, :, :-1]
            scale = max(line.trip_costs.mean(), np.sqrt(np.mean(worth**2)), _TINY)
            # A queue's price must be able to grow with the queue, however cheap the trains.
            seat_scale = max(scale, line.passenger_second * capacity * line.cell)
            step, seat_step = np.array([scale, seat_scale]) / (3 * trips.mean())
            # Yet it must not leap over the prices at which demand fades.
            seat_step = min(seat_step, highest.max() / (2 * max(1, trainloads.max())))
            weight = state.seat / (_total(state.seat) + _TINY) + _busiest(trainloads) / 100
            falls = (weight / _total(weight))[:, :, :-1] * capacity * seat_fall_limit(line)
            seats = SeatLimits(trainloads, falls, may_fill * seat_step, highest)
            balance(sections, seats, self.terminals, state, step, moves_per_knot * len(line.knots))

    def _spread(self, merged: PrimalDual) -> PrimalDual:
        """Seat prices go to the busiest section, and a trip's cost to where the waiting is."""
        line, (linear, _, waiting, *_) = self.line, self.sections
        seat = merged.seat * _busiest(self._trainloads)
        at_start = merged.handover[:, 0] + merged.turn
        paid = [paid_on_arrival(line, merged.handover, merged.turn, d, line.knots) for d in (0, 1)]
        trip = _total(linear) + (paid - at_start)[:, None] - merged.seat
        # Where hardly anybody waits, the day's shares decide.
        weight = waiting + waiting.mean(axis=2, keepdims=True) / 100 + _TINY
        passed_on = trip * weight / _total(weight) + seat - linear
        handover = at_start[:, None] + np.cumsum(passed_on, axis=1) - passed_on
        handover[:, 0] = merged.handover[:, 0]
        trips = np.repeat(merged.primal.trips, line.sections, axis=1)
        return PrimalDual(merged.primal._replace(trips=trips), handover, merged.turn, seat)


def _terminals(line: ReducedLine) -> TerminalLimits:
    arrived = (line.knots + line.arrived[:, None]) / line.cell
    turned = (line.knots + line.turned[:, None]) / line.cell
    weight = 2 + np.array([count_at_knots(each, len(line.knots)) for each in turned[::-1]])
    limits = line.tracks.astype(float), turn_limits(line), line.depots, line.fleet
    return TerminalLimits(arrived, turned, weight, *limits, line.unit_cost)


def _seconds_at_knots(line: ReducedLine, direction: int) -> Floats:
    middles = np.arange(0.5, line.spans[direction])
    return np.maximum(count_at_knots(middles / line.cell, len(line.knots)), 1e-3)


def _mean_allowed_gaps(line: ReducedLine, direction: int) -> Floats:
    """The same for all sections: a price that leans on one section's limit is easily dodged."""
    times = np.minimum(line.knots, line.spans[direction])
    return np.mean([line.allowed_gaps(direction, k)[times] for k in range(line.sections)], axis=0)


def _busiest(trainloads: Floats) -> Floats:
    """Shares that add up to 1 along the line, and go to the sections with about the most load."""
    loads = np.maximum(trainloads, _TINY)
    nearness = (loads / loads.max(axis=1, keepdims=True)) ** 50
    return nearness / _total(nearness)


def _total(by_section: Floats) -> Floats:
    return by_section.sum(axis=1, keepdims=True)


def _smoothed(price: Floats) -> Floats:
    padded = np.concatenate([price[..., :1], price, price[..., -1:]], axis=-1)
    return (padded[..., :-2] + 2 * price + padded[..., 2:]) / 4
