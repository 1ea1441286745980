"""Prices at which all sections want the same trips, found by Chambolle and Pock's method.

Trips here are fractions counted at knots, and each section's cost is a smooth convex function of
them. Nothing in this file bears on whether the bound is valid, only on how tight it is.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.knots import add_at, value_at
from engine.compiled import inlined, lean_kernel

_FADING = 0.15  # The share of the highest seat price over which demand fades away.


class SectionCosts(NamedTuple):
    """What each section's trips cost. Every array is [direction, section, knot].

    With seats counted by the train, so many trips cost
    linear × trips + quadratic × trips² / 2 + waiting / trips.
    """

    linear: Floats
    quadratic: Floats
    waiting: Floats
    fewest: Floats  # Above 0 wherever `waiting` is.
    most: Floats
    handover_falls: Floats  # By cell, as the limit on how far that price may fall.


class SeatLimits(NamedTuple):
    """Prices are for a whole train's seats here."""

    trainloads: Floats  # [direction, section, knot]
    falls: Floats  # [direction, section, cell]: how far the price may fall.
    step: Floats  # [direction, section]: 0 where seats are not priced.
    highest: Floats  # [direction], above 0: the total for the line at which stranding is cheaper.


class TerminalLimits(NamedTuple):
    arrived: Floats  # [direction, knot]: its trips' arrival, as a position in the other direction.
    turned: Floats  # Likewise, when they can start back.
    weight: Floats  # [terminal, knot]: how many terms a price there touches, to slow its steps.
    tracks: Floats
    turn_limits: Floats
    depots: Floats
    fleet: float
    unit_cost: float


class Primal(NamedTuple):
    trips: Floats  # [direction, section, knot]
    standing: Floats  # [terminal, cell]: trains on the turning tracks.
    units: Floats  # [terminal]


class PrimalDual(NamedTuple):
    """The solution so far. It is changed in place, so that the next problem starts from it."""

    primal: Primal
    handover: Floats
    turn: Floats
    seat: Floats


class _Scratch(NamedTuple):
    extrapolated: Primal  # Carried on by as much again as their last step.
    by_knot: Floats
    ones: Floats
    pools: Floats
    pool_starts: Ints


def balance(
    sections: SectionCosts,
    seats: SeatLimits,
    terminals: TerminalLimits,
    state: PrimalDual,
    step: float,
    moves: int,
) -> None:
    """`step` is how far a price moves for each trip of imbalance."""
    knots = state.turn.shape[1]
    scratch = _Scratch(
        Primal(*map(np.copy, state.primal)),
        np.empty(knots),
        np.ones(knots),
        np.empty((3, knots)),
        np.empty(knots, np.int64),
    )
    _iterate(sections, seats, terminals, state, scratch, step, moves)


@lean_kernel
def _iterate(
    sections: SectionCosts,
    seats: SeatLimits,
    terminals: TerminalLimits,
    state: PrimalDual,
    scratch: _Scratch,
    step: float,
    moves: int,
) -> None:
    for _ in range(moves):
        _move_units(terminals, state, scratch.extrapolated.units, step)
        for d in range(2):
            _move_trips(sections, seats.step[d], terminals, state, scratch, step, d)
        for d in range(2):
            _move_turn_price(terminals, state, scratch, step, d)
            _move_handovers(sections, terminals, state, scratch, step, d)
            _move_seat_prices(seats, state.seat[d], scratch, d)


@inlined
def _move_units(
    terminals: TerminalLimits, state: PrimalDual, extrapolated: Floats, step: float
) -> None:
    units, depots, fleet = state.primal.units, terminals.depots, terminals.fleet
    for d in range(2):
        worth = state.handover[d, 0, -1] - state.handover[d, 0, 0]
        extrapolated[d] = units[d] + (worth - terminals.unit_cost) / (2 * step)
    first, second = _clip(extrapolated[0], 0.0, depots[0]), _clip(extrapolated[1], 0.0, depots[1])
    if first + second > fleet:
        least, most = max(0.0, fleet - depots[1]), min(fleet, depots[0])
        first = _clip((fleet + extrapolated[0] - extrapolated[1]) / 2, least, most)
        second = fleet - first
    extrapolated[0], extrapolated[1] = 2 * first - units[0], 2 * second - units[1]
    units[0], units[1] = first, second


@inlined
def _move_trips(
    sections: SectionCosts,
    seat_step: Floats,
    terminals: TerminalLimits,
    state: PrimalDual,
    scratch: _Scratch,
    step: float,
    d: int,
) -> None:
    handover, turn, trips = state.handover, state.turn, state.primal.trips
    _, count, knots = trips.shape
    on_arrival = scratch.by_knot
    for m in range(knots):
        on_arrival[m] = value_at(handover[1 - d, 0], terminals.turned[d, m])
        on_arrival[m] += value_at(turn[1 - d], terminals.arrived[d, m])
    for k in range(count):
        paid = handover[d, k + 1] if k + 1 < count else on_arrival
        inertia = 4 * step + seat_step[k]
        for m in range(knots):
            old, bend = trips[d, k, m], sections.quadratic[d, k, m]
            slope = sections.linear[d, k, m] + bend * old - state.seat[d, k, m]
            slope += paid[m] - handover[d, k, m] - (0.0 if k else turn[d, m])
            if sections.waiting[d, k, m] > 0:
                saved = sections.waiting[d, k, m] / (old * old)
                slope, bend = slope - saved, bend + 2 * saved / old
            new = old - slope / (inertia + bend)
            new = _clip(new, sections.fewest[d, k, m], sections.most[d, k, m])
            trips[d, k, m], scratch.extrapolated.trips[d, k, m] = new, 2 * new - old


@inlined
def _move_handovers(
    sections: SectionCosts,
    terminals: TerminalLimits,
    state: PrimalDual,
    scratch: _Scratch,
    step: float,
    d: int,
) -> None:
    """Raise each handover price where more trains come to its station than leave it."""
    trips, surplus = scratch.extrapolated.trips, scratch.by_knot
    _, count, knots = trips.shape
    for k in range(count):
        price, weight = state.handover[d, k], scratch.ones if k else terminals.weight[d]
        if k:
            for m in range(knots):
                surplus[m] = trips[d, k - 1, m] - trips[d, k, m]
        else:
            _surplus_at_terminal(trips, terminals.turned, d, surplus)
            surplus[0] += scratch.extrapolated.units[d]
            surplus[-1] -= scratch.extrapolated.units[d]
        for m in range(knots):
            price[m] += step * surplus[m] / weight[m]
        _limit_falls(price, weight, sections.handover_falls[d, k], -np.inf, scratch)


@inlined
def _move_turn_price(
    terminals: TerminalLimits, state: PrimalDual, scratch: _Scratch, step: float, d: int
) -> None:
    """Trains stand where it falls, and so make up for some of a surplus."""
    turn, standing, surplus = state.turn[d], state.primal.standing[d], scratch.by_knot
    _surplus_at_terminal(scratch.extrapolated.trips, terminals.arrived, d, surplus)
    for m in range(len(standing)):
        old = standing[m]
        standing[m] = _clip(old + (turn[m] - turn[m + 1]) / (4 * step), 0.0, terminals.tracks[d])
        surplus[m] -= 2 * standing[m] - old
        surplus[m + 1] += 2 * standing[m] - old
    limit = terminals.turn_limits[d]
    for m in range(len(turn)):
        turn[m] = _clip(turn[m] + step * surplus[m] / terminals.weight[d, m], -limit, limit)


@lean_kernel
def _surplus_at_terminal(trips: Floats, positions: Floats, d: int, surplus: Floats) -> None:
    for m in range(len(surplus)):
        surplus[m] = -trips[d, 0, m]
    for m in range(len(surplus)):
        add_at(surplus, positions[1 - d, m], trips[1 - d, -1, m])


@inlined
def _move_seat_prices(seats: SeatLimits, seat: Floats, scratch: _Scratch, d: int) -> None:
    """Step the seat prices. As their total nears the cost of stranding, fewer want a seat."""
    count, knots = seat.shape
    highest, travelling = seats.highest[d], scratch.by_knot
    for m in range(knots):
        total = 0.0
        for k in range(count):
            total += seat[k, m]
        travelling[m] = _clip((1 - total / highest) / _FADING, 0.0, 1.0)
        if total > highest:
            for k in range(count):
                seat[k, m] *= highest / total
    for k in range(count):
        if seats.step[d, k] > 0:
            for m in range(knots):
                short = (
                    travelling[m] * seats.trainloads[d, k, m] - scratch.extrapolated.trips[d, k, m]
                )
                seat[k, m] += seats.step[d, k] * short
            _limit_falls(seat[k], scratch.ones, seats.falls[d, k], 0.0, scratch)


@lean_kernel
def _limit_falls(
    price: Floats, weight: Floats, limits: Floats, lowest: float, scratch: _Scratch
) -> None:
    """Move to the nearest price that keeps to the limits, by pooling adjacent violators.

    With the limits so far added to it, the price must never fall.
    """
    totals, weights, levels = scratch.pools[0], scratch.pools[1], scratch.pools[2]
    starts, pools, slack = scratch.pool_starts, 0, 0.0
    for m in range(len(price)):
        slack += limits[m - 1] if m else 0.0
        level = max(price[m], lowest) + slack
        total, mass, start = (price[m] + slack) * weight[m], weight[m], m
        while pools and levels[pools - 1] > level:
            pools -= 1
            total, mass, start = total + totals[pools], mass + weights[pools], starts[pools]
            level = max(total / mass, lowest + slack)
        totals[pools], weights[pools], levels[pools], starts[pools] = total, mass, level, start
        pools += 1
        price[m] = -slack
    for m in range(len(price) - 1, -1, -1):
        pools -= m < starts[pools - 1]
        price[m] += levels[pools - 1]


@inlined
def _clip(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)
