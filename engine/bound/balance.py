"""Prices at which all sections want the same trips, found by Chambolle and Pock's method.

Trips here are fractions counted at knots, and each section's cost is a smooth convex function of
them. Nothing in this file bears on whether the bound is valid, only on how tight it is.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.knots import between
from engine.compiled import inlined, lean_kernel


class Sections(NamedTuple):
    """All are [direction, section, knot]. So many trips cost, with seats counted by the train,
    linear × trips + quadratic × trips² / 2 + waiting / trips.
    """

    linear: Floats
    quadratic: Floats
    waiting: Floats
    fewest: Floats  # Above 0 wherever `waiting` is.
    most: Floats
    handover_falls: Floats  # By cell, as the limit on how far that price may fall.


class Seats(NamedTuple):
    """Prices are for a whole train's seats here."""

    trainloads: Floats  # [direction, section, knot]
    falls: Floats  # [direction, section, cell]: how far the price may fall.
    step: Floats  # [direction, section]: 0 where seats are not priced.
    deterrent: Floats  # [direction, 2]: between these total prices, demand shrinks to nothing.


class Terminals(NamedTuple):
    turned: Floats  # [direction, knot]: where its trips can start back, counted in knots.
    weight: Floats  # [terminal, knot]: how many terms a price there touches, to slow its steps.
    tracks: Floats
    turn_limits: Floats
    depots: Floats
    fleet: float
    unit_cost: float


class Quantities(NamedTuple):
    trips: Floats  # [direction, section, knot]
    standing: Floats  # [terminal, cell]: trains that are ready and wait on a turning track.
    units: Floats  # [terminal]


class State(NamedTuple):
    """Changed in place, so that a changed problem starts from the last one's solution."""

    now: Quantities
    handover: Floats
    turn: Floats
    seat: Floats


class _Scratch(NamedTuple):
    ahead: Quantities  # Carried on by as much again as their last step.
    by_knot: Floats
    ones: Floats
    pools: Floats
    pool_starts: Ints


def balance(
    sections: Sections, seats: Seats, terminals: Terminals, state: State, step: float, moves: int
) -> None:
    """`step` is how far a price moves for each trip of imbalance."""
    knots = state.turn.shape[1]
    scratch = _Scratch(
        Quantities(*map(np.copy, state.now)),
        np.empty(knots),
        np.ones(knots),
        np.empty((3, knots)),
        np.empty(knots, np.int64),
    )
    _iterate(sections, seats, terminals, state, scratch, step, moves)


@lean_kernel
def _iterate(
    sections: Sections,
    seats: Seats,
    terminals: Terminals,
    state: State,
    scratch: _Scratch,
    step: float,
    moves: int,
) -> None:
    for _ in range(moves):
        _move_units(terminals, state, scratch.ahead.units, step)
        for d in range(2):
            _move_trips(sections, seats.step[d], terminals.turned[d], state, scratch, step, d)
        for d in range(2):
            _move_terminal(terminals, state, scratch, step, d)
            for k in range(state.seat.shape[1]):
                price, weight = state.handover[d, k], scratch.ones if k else terminals.weight[d]
                for m in range(len(price) if k else 0):
                    price[m] += step * (
                        scratch.ahead.trips[d, k - 1, m] - scratch.ahead.trips[d, k, m]
                    )
                _limit_falls(price, weight, sections.handover_falls[d, k], -np.inf, scratch)
            _move_seat_prices(seats, state.seat[d], scratch, d)


@inlined
def _move_units(terminals: Terminals, state: State, ahead: Floats, step: float) -> None:
    units, depots, fleet = state.now.units, terminals.depots, terminals.fleet
    for d in range(2):
        worth = state.handover[d, 0, -1] - state.handover[d, 0, 0]
        ahead[d] = units[d] + (worth - terminals.unit_cost) / (2 * step)
    first, second = _clip(ahead[0], 0.0, depots[0]), _clip(ahead[1], 0.0, depots[1])
    if first + second > fleet:
        least, most = max(0.0, fleet - depots[1]), min(fleet, depots[0])
        first = _clip((fleet + ahead[0] - ahead[1]) / 2, least, most)
        second = fleet - first
    ahead[0], ahead[1] = 2 * first - units[0], 2 * second - units[1]
    units[0], units[1] = first, second


@inlined
def _move_trips(
    sections: Sections,
    seat_step: Floats,
    turned: Floats,
    state: State,
    scratch: _Scratch,
    step: float,
    d: int,
) -> None:
    handover, turn, trips = state.handover, state.turn, state.now.trips
    _, count, knots = trips.shape
    on_arrival = scratch.by_knot
    for m in range(knots):
        i, share = between(turned[m], knots)
        on_arrival[m] = (1 - share) * (handover[1 - d, 0, i] + turn[1 - d, i])
        on_arrival[m] += share * (handover[1 - d, 0, i + 1] + turn[1 - d, i + 1])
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
            trips[d, k, m], scratch.ahead.trips[d, k, m] = new, 2 * new - old


@inlined
def _move_terminal(
    terminals: Terminals, state: State, scratch: _Scratch, step: float, d: int
) -> None:
    """Its prices rise where more trains arrive than leave."""
    ahead, surplus, turn = scratch.ahead, scratch.by_knot, state.turn[d]
    knots, limit = len(turn), terminals.turn_limits[d]
    for m in range(knots):
        surplus[m] = -ahead.trips[d, 0, m]
    for m in range(knots):
        i, share = between(terminals.turned[1 - d, m], knots)
        surplus[i] += (1 - share) * ahead.trips[1 - d, -1, m]
        surplus[i + 1] += share * ahead.trips[1 - d, -1, m]
    stood = 0.0
    for m in range(knots):
        stands = 0.0
        if m + 1 < knots:
            old = state.now.standing[d, m]
            new = _clip(old + (turn[m] - turn[m + 1]) / (4 * step), 0.0, terminals.tracks[d])
            state.now.standing[d, m], stands = new, 2 * new - old
        pace = step / terminals.weight[d, m]
        turn[m] = _clip(turn[m] + pace * (surplus[m] + stood - stands), -limit, limit)
        state.handover[d, 0, m] += pace * surplus[m]
        stood = stands
    state.handover[d, 0, 0] += step / terminals.weight[d, 0] * ahead.units[d]
    state.handover[d, 0, -1] -= step / terminals.weight[d, -1] * ahead.units[d]


@inlined
def _move_seat_prices(seats: Seats, seat: Floats, scratch: _Scratch, d: int) -> None:
    count, knots = seat.shape
    low, high, travelling = seats.deterrent[d, 0], seats.deterrent[d, 1], scratch.by_knot
    for m in range(knots):
        total = 0.0
        for k in range(count):
            total += seat[k, m]
        travelling[m] = _clip((high - total) / (high - low), 0.0, 1.0)
    for k in range(count):
        if seats.step[d, k] > 0:
            for m in range(knots):
                short = travelling[m] * seats.trainloads[d, k, m] - scratch.ahead.trips[d, k, m]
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
