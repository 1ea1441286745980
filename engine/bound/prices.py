"""The Lagrange multipliers that stand in for the rules which tie the sections together."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.bound.frame import Frame
from engine.bound.knots import falling_at_most, falls, values_at


class Prices(NamedTuple):
    """The last axis of each is the knots. Any values prove some bound; good ones a tight one."""

    # [direction, position]: a trip pays it on the section before a station and gets it back on the
    # section after. Position 0 is a terminal, where the trip that arrives pays it.
    handover: Floats
    turn: Floats  # [terminal]: added to the handover there, for turning tracks and depot runs.
    seat: Floats  # [direction, section]: paid by each passenger, refunded for the whole train.
    crowded: Floats  # [direction, position], from 0 to 1: how much of a crowded dwell to count.


def no_prices(frame: Frame) -> Prices:
    handover, seat, crowded = np.zeros((3, 2, frame.sections, len(frame.knots)))
    return Prices(handover, np.zeros((2, len(frame.knots))), seat, crowded)


def admissible(frame: Frame, prices: Prices, handover_falls: Floats) -> Prices:
    """With handover and turn prices lowered to where no plan can gain by them."""
    most = turn_limits(frame)[:, None]
    turn = falling_at_most(np.clip(prices.turn, -most, most), frame.train_second * frame.cell)
    return prices._replace(handover=falling_at_most(prices.handover, handover_falls), turn=turn)


def turn_limits(frame: Frame) -> Floats:
    """[terminal]: how far from 0 the turn price may be. A depot run can always avoid it."""
    return np.where(frame.has_depot, frame.duty_cost / 2, np.inf)


def handed_over(frame: Frame, prices: Prices, direction: int, section: int, times: Ints) -> Floats:
    """What a trip that enters the section at each time pays at its end, less what it gets back."""
    handover, turn, back = prices.handover, prices.turn, 1 - direction
    refund = handover[direction, section] + (0 if section else turn[direction])
    if section + 1 < frame.sections:
        return values_at(handover[direction, section + 1] - refund, frame.cell, times)
    paid = values_at(handover[back, 0] + turn[back], frame.cell, times + frame.turned[direction])
    return paid - values_at(refund, frame.cell, times)


def terminal_refund(frame: Frame, prices: Prices) -> float:
    """The most by which what trips pay at terminals can exceed the cost of duties and units."""
    refund = float(frame.tracks @ falls(prices.turn).sum(axis=1))
    excess = np.maximum(0, np.ptp(prices.handover[:, 0], axis=1) - frame.unit_cost)
    fleet = frame.fleet
    for terminal in np.argsort(-excess):
        units = min(fleet, frame.depots[terminal])
        refund += units * excess[terminal]
        fleet -= units
    return refund
