"""The Lagrange multipliers that stand in for the rules which tie the sections together."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.knots import falling_at_most, falls, values_at
from engine.bound.reduced_line import ReducedLine


class Prices(NamedTuple):
    """The last axis of each is the knots. Any values prove some bound; good ones a tight one."""

    # [direction, position]: a trip pays it on the section before a station and gets it back on the
    # section after. At position 0, a terminal, the trip that came pays it, when its train is ready.
    handover: Floats
    turn: Floats  # [terminal]: likewise, but paid on arrival. For turning tracks and depot runs.
    seat: Floats  # [direction, section]: paid by each passenger, refunded for the whole train.
    crowded: Floats  # [direction, position], from 0 to 1: how much of a crowded dwell to count.


def no_prices(line: ReducedLine) -> Prices:
    handover, seat, crowded = np.zeros((3, 2, line.sections, len(line.knots)))
    return Prices(handover, np.zeros((2, len(line.knots))), seat, crowded)


def admissible(line: ReducedLine, prices: Prices, handover_falls: Floats) -> Prices:
    """The prices, with those of handovers and turns brought to where no plan gains by them."""
    most = turn_limits(line)[:, None]
    turn = np.clip(prices.turn, -most, most)
    return prices._replace(handover=falling_at_most(prices.handover, handover_falls), turn=turn)


def turn_limits(line: ReducedLine) -> Floats:
    """[terminal]: how far from 0 the turn price may be. A depot run can always avoid it."""
    return np.where(line.has_depot, line.duty_cost / 2, np.inf)


def handed_over(
    line: ReducedLine, prices: Prices, direction: int, section: int, times: Ints
) -> Floats:
    """What a trip that enters the section at each time pays at its end, less what it gets back."""
    handover, turn = prices.handover, prices.turn
    refund = handover[direction, section] + (0 if section else turn[direction])
    if section + 1 < line.sections:
        return values_at(handover[direction, section + 1] - refund, line.cell, times)
    paid = paid_on_arrival(line, handover, turn, direction, times)
    paid = falling_at_most(paid, line.train_second * np.diff(times))  # Or it would run slowly.
    return paid - values_at(refund, line.cell, times)


def paid_on_arrival(
    line: ReducedLine, handover: Floats, turn: Floats, direction: int, times: Ints
) -> Floats:
    """What a trip that enters the last section at each time pays at the terminal."""
    ready = values_at(handover[1 - direction, 0], line.cell, times + line.turned[direction])
    return ready + values_at(turn[1 - direction], line.cell, times + line.arrived[direction])


def terminal_refund(line: ReducedLine, prices: Prices) -> float:
    """The most by which what trips pay at terminals can exceed the cost of duties and units."""
    refund = float(line.tracks @ falls(prices.turn).sum(axis=1))
    excess = np.maximum(0, np.ptp(prices.handover[:, 0], axis=1) - line.unit_cost)
    fleet = line.fleet
    for terminal in np.argsort(-excess):
        units = min(fleet, line.depots[terminal])
        refund += units * excess[terminal]
        fleet -= units
    return refund
