"""Better handover prices, from the departures that each section really chooses under them.

The fluid model knows nothing of first and last trains, or of where in a cell a train leaves. Here
each round solves every section on a coarse grid and then takes a proximal gradient step.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.balance import Seats, Sections, State, balance
from engine.bound.departures import Section
from engine.bound.fluid import Fluid
from engine.bound.frame import Frame
from engine.bound.knots import count_at_knots
from engine.bound.prices import Prices, admissible, handed_over, terminal_refund
from engine.bound.proof import Proof
from engine.bound.service_span import choices_by_case

_TICK_S = 30
_MOST_ROUNDS = 28
_MOVES = 30
_FIRST_STRIDE = 2.0  # Of what a section pays for a trip, for a 100% difference in its trips.


class Sketch(NamedTuple):
    """A section on a coarse grid: quick to solve, but no proof of anything."""

    times: Ints
    section: Section


def sketch(section: Section) -> Sketch:
    """The grid fits the least gap, and ends with the day, where a second can matter most."""
    ticks = math.ceil(section.least_gap / _TICK_S)
    tick, seconds = round(section.least_gap / ticks), len(section.departure)
    times = np.arange((seconds - 1) % tick, seconds, tick)
    starts = np.insert(times[:-1] + 1, 0, 0)
    coarse = section._replace(
        departure=section.departure[times],
        first=section.first[times],
        last=section.last[times],
        waiting=np.add.reduceat(section.waiting, starts) * tick,
        crossing=np.add.reduceat(section.crossing, starts),
        toll=section.toll[times],
        allowed_gap=(section.allowed_gap[times] + tick // 2) // tick,
        least_gap=ticks,
    )
    return Sketch(times, coarse)


def polished(
    fluid: Fluid,
    state: State,
    proof: Proof,
    sketches: Sequence[Sketch],
    checkpoint: Callable[[], None],
) -> Prices:
    """The best prices met on the way from those of `proof`. Seat prices stay as they are."""
    frame, best = fluid.frame, proof.prices
    zeros = np.zeros_like(best.seat)
    stiffness, step = _scales(fluid, state.now.trips)
    state = State(state.now, best.handover.copy(), best.turn.copy(), zeros)
    no_seats = Seats(zeros, zeros, zeros[:, :, 0].copy(), np.ones(2))
    stride, highest = _FIRST_STRIDE, -np.inf
    for _ in range(min(_MOST_ROUNDS, 3 * frame.sections)):
        checkpoint()
        moved = best._replace(handover=state.handover, turn=state.turn)
        prices = admissible(frame, without_idle_rent(frame, state, moved), proof.handover_falls)
        value, trips = _choices(frame, prices, sketches)
        stride *= 0.97 if value > highest else 0.8
        if value > highest:
            best, highest = prices, value
        # Each section is taken to want `trips` at today's prices, and fewer at higher ones.
        paid = [
            handed_over(frame, moved, d, k, frame.knots) for d, k in np.ndindex(trips.shape[:2])
        ]
        quadratic = stride * stiffness
        linear = -np.reshape(paid, trips.shape) - quadratic * trips
        model = Sections(
            linear, quadratic, zeros, zeros - np.inf, zeros + np.inf, proof.handover_falls
        )
        balance(model, no_seats, fluid.terminals, state, stride * step, _MOVES)
    return best


def without_idle_rent(frame: Frame, state: State, prices: Prices) -> Prices:
    """Where units are not scarce, a terminal's price rises by no more than a unit costs.

    Any more, however little, would have to be refunded for every unit that might be used.
    """
    units, handover = state.now.units, prices.handover.copy()
    plenty = (units.sum() < frame.fleet - 0.5) & (units < frame.depots - 0.5)
    highest = handover[:, 0].min(axis=1) + np.where(plenty, frame.unit_cost, np.inf)
    handover[:, 0] = np.minimum(handover[:, 0], highest[:, None])
    return prices._replace(handover=handover)


def _choices(frame: Frame, prices: Prices, sketches: Sequence[Sketch]) -> tuple[float, Floats]:
    """The bound that the sketches suggest, but for a constant, and the trips that each chooses."""
    choices = [choices_by_case(frame, prices, section, times) for times, section in sketches]
    costs = np.sum([[choice.cost for choice in by_case] for by_case in choices], axis=0)
    case = costs.argmin()
    trips = [
        count_at_knots(each.times[by_case[case].departures] / frame.cell, len(frame.knots))
        for each, by_case in zip(sketches, choices, strict=True)
    ]
    return costs[case] - terminal_refund(frame, prices), np.reshape(trips, prices.seat.shape)


def _scales(fluid: Fluid, trips: Floats) -> tuple[Floats, float]:
    """How far each section's price must move to change its trips by one, and a step to match."""
    saved = fluid.sections.waiting / trips**2
    worth = np.maximum(saved.sum(axis=1, keepdims=True), fluid.frame.trip_costs.mean() + 1e-9)
    share = np.array([way.shares for way in fluid.both_ways])[:, :, None]
    pays = (saved + worth * share) / 2 + worth / (50 * fluid.frame.sections)
    return pays / np.maximum(trips, 0.5), float(worth.mean() / (6 * trips.mean()))
