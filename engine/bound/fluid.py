"""First prices, from a model of the line in which trains flow like a fluid."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.arrays import Floats
from engine.bound.balance import Quantities, Seats, Sections, State, Terminals, balance
from engine.bound.charges import Charges, handover_fall_limits, seat_fall_limit
from engine.bound.dwells import free_seconds
from engine.bound.frame import Frame
from engine.bound.journeys import Journeys
from engine.bound.knots import count_at_knots
from engine.bound.prices import Prices, no_prices, paid_on_arrival, turn_limits

_ROUNDS = 3
_MERGED_MOVES_PER_KNOT = 32
_MOVES_PER_KNOT = 2
_TINY = 1e-9


class Fluid:
    """The model and its solution so far. Arrays are [direction, section, knot]."""

    def __init__(self, both_ways: Sequence[Journeys]) -> None:
        self.both_ways = both_ways
        self.frame = frame = both_ways[0].frame
        self.terminals = _terminals(frame)
        self._boarding, self._alighting = np.stack([way.at_knots for way in both_ways], axis=1)
        on_board = np.cumsum(self._boarding - self._alighting, axis=1)[:, :-1]
        self._trainloads = on_board / frame.scenario.parameters.capacity
        self._trainloads[:, :, 0] -= 1  # The day's first train comes on top of the flow.

        seconds = np.array([_seconds_at_knots(frame, d) for d in (0, 1)])[:, None]
        gaps = np.array([_mean_allowed_gaps(frame, d) for d in (0, 1)])[:, None]
        zeros = np.zeros_like(self._trainloads)
        waiting = self._alighting[:, 1:] * frame.passenger_second * seconds / 2
        # The first knot also counts all who came before it, whom more trips would not help.
        waiting[:, :, 0] = waiting[:, :, 1] / 4
        self.sections = Sections(
            linear=zeros + np.array([way.trip_costs for way in both_ways])[:, :, None],
            quadratic=zeros,
            waiting=waiting,
            fewest=zeros + seconds / np.maximum(gaps, frame.least_gap),
            most=zeros + seconds / frame.least_gap,
            handover_falls=zeros[:, :, 1:].copy(),
        )

    def solve(self, checkpoint: Callable[[], None]) -> State:
        """Prices spread slowly along a line, so it is first solved as if it had one section."""
        merged = Sections(*(_total(each) for each in self.sections))._replace(
            fewest=self.sections.fewest[:, :1].copy(), most=self.sections.most[:, :1].copy()
        )
        busiest = self._trainloads.max(axis=1, keepdims=True)
        trips = np.sqrt(merged.waiting / (merged.linear + _TINY))
        trips = np.clip(np.maximum(trips, busiest), merged.fewest, merged.most)
        turn = no_prices(self.frame).turn
        now = Quantities(trips, np.zeros_like(turn[:, 1:]), np.zeros(2))
        state = State(now, np.zeros_like(trips), turn, np.zeros_like(trips))
        self._rounds(merged, busiest, state, _MERGED_MOVES_PER_KNOT, checkpoint)

        state = self._spread(state)
        for _ in range(2):  # What a hold costs depends on the seat prices.
            seat = self.prices(state).seat
            limits = handover_fall_limits(list(map(Charges, self.both_ways, seat)))
            sections = self.sections._replace(handover_falls=limits)
            self._rounds(sections, self._trainloads, state, _MOVES_PER_KNOT, checkpoint)
        return state

    def prices(self, state: State) -> Prices:
        """Smoothed, because real departures would slip in just before a sudden rise."""
        rates = self.frame.scenario.parameters
        busy_s = (self._boarding + self._alighting)[:, :-1] * rates.dwell_per_passenger_s
        free_s = np.array([free_seconds(self.frame, d) for d in (0, 1)])[:, :, None]
        crowded = busy_s > free_s * state.now.trips
        handover, turn, seat = map(_smoothed, (state.handover, state.turn, state.seat))
        return Prices(handover, turn, seat / rates.capacity, crowded.astype(float))

    def _rounds(
        self,
        sections: Sections,
        trainloads: Floats,
        state: State,
        moves_per_knot: int,
        checkpoint: Callable[[], None],
    ) -> None:
        """Each round fits the steps, and the seat prices' shares of their limit, to the last."""
        frame = self.frame
        capacity = frame.scenario.parameters.capacity
        highest = capacity * np.maximum([way.mean_stranding for way in self.both_ways], _TINY)
        may_fill = (trainloads > sections.fewest).any(axis=2)
        for _ in range(_ROUNDS):
            checkpoint()
            trips = state.now.trips
            worth = _total(sections.waiting / trips**2 + state.seat)[:, :, :-1]
            scale = max(frame.trip_costs.mean(), np.sqrt(np.mean(worth**2)), _TINY)
            # A queue's price must be able to grow with the queue, however cheap the trains.
            seat_scale = max(scale, frame.passenger_second * capacity * frame.cell)
            step, seat_step = np.array([scale, seat_scale]) / (3 * trips.mean())
            # Yet it must not leap over the prices at which demand fades.
            seat_step = min(seat_step, highest.max() / (2 * max(1, trainloads.max())))
            claim = state.seat / (_total(state.seat) + _TINY) + _busiest(trainloads) / 100
            falls = (claim / _total(claim))[:, :, :-1] * capacity * seat_fall_limit(frame)
            seats = Seats(trainloads, falls, may_fill * seat_step, highest)
            balance(sections, seats, self.terminals, state, step, moves_per_knot * len(frame.knots))

    def _spread(self, merged: State) -> State:
        """Seat prices go to the busiest section, and a trip's cost to where the waiting is."""
        frame, (linear, _, waiting, *_) = self.frame, self.sections
        seat = merged.seat * _busiest(self._trainloads)
        at_start = merged.handover[:, 0] + merged.turn
        paid = [
            paid_on_arrival(frame, merged.handover, merged.turn, d, frame.knots) for d in (0, 1)
        ]
        trip = _total(linear) + (paid - at_start)[:, None] - merged.seat
        # Where hardly anybody waits, the day's shares decide.
        claim = waiting + waiting.mean(axis=2, keepdims=True) / 100 + _TINY
        passed_on = trip * claim / _total(claim) + seat - linear
        handover = at_start[:, None] + np.cumsum(passed_on, axis=1) - passed_on
        handover[:, 0] = merged.handover[:, 0]
        trips = np.repeat(merged.now.trips, frame.sections, axis=1)
        return State(merged.now._replace(trips=trips), handover, merged.turn, seat)


def _terminals(frame: Frame) -> Terminals:
    arrived = (frame.knots + frame.arrived[:, None]) / frame.cell
    turned = (frame.knots + frame.turned[:, None]) / frame.cell
    weight = 2 + np.array([count_at_knots(each, len(frame.knots)) for each in turned[::-1]])
    limits = frame.tracks.astype(float), turn_limits(frame), frame.depots, frame.fleet
    return Terminals(arrived, turned, weight, *limits, frame.unit_cost)


def _seconds_at_knots(frame: Frame, direction: int) -> Floats:
    middles = np.arange(0.5, frame.spans[direction])
    return np.maximum(count_at_knots(middles / frame.cell, len(frame.knots)), 1e-3)


def _mean_allowed_gaps(frame: Frame, direction: int) -> Floats:
    """The same for all sections: a price that leans on one section's limit is easily dodged."""
    times = np.minimum(frame.knots, frame.spans[direction])
    return np.mean([frame.allowed_gaps(direction, k)[times] for k in range(frame.sections)], axis=0)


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
