"""Better handover prices, from the departures that each section really chooses under them.

The fluid model knows nothing of the span of service, or of where in a cell a train leaves. Here
each round solves every section on a coarse grid and then takes a proximal gradient step.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.departures import SectionProblem
from engine.bound.good_prices.balance import PrimalDual, SeatLimits, SectionCosts, balance
from engine.bound.good_prices.fluid import Fluid
from engine.bound.knots import count_at_knots
from engine.bound.prices import Prices, admissible, handed_over, terminal_refund
from engine.bound.proof import Proof
from engine.bound.reduced_line import ReducedLine
from engine.bound.service_span import choices_by_case

_TICK_S = 30
_MOST_ROUNDS = 28
_MOVES = 30
_FIRST_STEP_SCALE = 2.0  # Of what a section pays for a trip, for a 100% difference in its trips.


class CoarseSection(NamedTuple):
    """A section on a coarse grid: quick to solve, but no proof of anything."""

    times: Ints
    section: SectionProblem


def coarsened(section: SectionProblem) -> CoarseSection:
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
        riders=np.add.reduceat(section.riders, starts),
        seat_rise=section.seat_rise[times],
        allowed_gap=(section.allowed_gap[times] + tick // 2) // tick,
        least_gap=ticks,
    )
    return CoarseSection(times, coarse)


def polished(
    fluid: Fluid,
    state: PrimalDual,
    proof: Proof,
    coarse_sections: Sequence[CoarseSection],
    checkpoint: Callable[[], None],
) -> Prices:
    """The best prices met on the way from those of `proof`. Seat prices stay as they are."""
    line, best = fluid.line, proof.prices
    zeros = np.zeros_like(best.seat)
    stiffness, step = _scales(fluid, state.primal.trips)
    state = PrimalDual(state.primal, best.handover.copy(), best.turn.copy(), zeros)
    no_seats = SeatLimits(zeros, zeros, zeros[:, :, 0].copy(), np.ones(2))
    step_scale, highest = _FIRST_STEP_SCALE, -np.inf
    for _ in range(min(_MOST_ROUNDS, 3 * line.sections)):
        checkpoint()
        moved = best._replace(handover=state.handover, turn=state.turn)
        prices = admissible(line, capped_at_unit_cost(line, state, moved), proof.handover_falls)
        value, trips = _choices(line, prices, coarse_sections)
        step_scale *= 0.97 if value > highest else 0.8
        if value > highest:
            best, highest = prices, value
        # Each section is taken to want `trips` at today's prices, and fewer at higher ones.
        paid = [handed_over(line, moved, d, k, line.knots) for d, k in np.ndindex(trips.shape[:2])]
        quadratic = step_scale * stiffness
        linear = -np.reshape(paid, trips.shape) - quadratic * trips
        model = SectionCosts(
            linear, quadratic, zeros, zeros - np.inf, zeros + np.inf, proof.handover_falls
        )
        balance(model, no_seats, fluid.terminals, state, step_scale * step, _MOVES)
    return best


def capped_at_unit_cost(line: ReducedLine, state: PrimalDual, prices: Prices) -> Prices:
    """Where units are not scarce, a terminal's price rises by no more than a unit costs.

    Any more, however little, would have to be refunded for every unit that might be used.
    """
    units, handover = state.primal.units, prices.handover.copy()
    plenty = (units.sum() < line.fleet - 0.5) & (units < line.depots - 0.5)
    highest = handover[:, 0].min(axis=1) + np.where(plenty, line.unit_cost, np.inf)
    handover[:, 0] = np.minimum(handover[:, 0], highest[:, None])
    return prices._replace(handover=handover)


def _choices(
    line: ReducedLine, prices: Prices, coarse_sections: Sequence[CoarseSection]
) -> tuple[float, Floats]:
    """The bound that they suggest, but for a constant, and the trips that each chooses."""
    choices = [choices_by_case(line, prices, section, times) for times, section in coarse_sections]
    costs = np.sum([[choice.cost for choice in by_case] for by_case in choices], axis=0)
    case = costs.argmin()
    trips = [
        count_at_knots(each.times[by_case[case].departures] / line.cell, len(line.knots))
        for each, by_case in zip(coarse_sections, choices, strict=True)
    ]
    return costs[case] - terminal_refund(line, prices), np.reshape(trips, prices.seat.shape)


def _scales(fluid: Fluid, trips: Floats) -> tuple[Floats, float]:
    """How far each section's price must move to change its trips by one, and a step to match."""
    saved = fluid.sections.waiting / trips**2
    worth = np.maximum(saved.sum(axis=1, keepdims=True), fluid.line.trip_costs.mean() + 1e-9)
    share = np.array([way.shares for way in fluid.both_ways])[:, :, None]
    pays = (saved + worth * share) / 2 + worth / (50 * fluid.line.sections)
    return pays / np.maximum(trips, 0.5), float(worth.mean() / (6 * trips.mean()))
