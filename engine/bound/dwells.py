"""The delay that boarding and alighting cause to those who stay on the train."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.bound.charges import RESERVE, Charges, by_column
from engine.bound.reduced_line import ReducedLine
from engine.network.seconds import TOLERANCE_S


class DwellPrices(NamedTuple):
    passenger: Floats  # [pair, column]: paid for boarding and alighting.
    refund: Floats  # [position, cell]: to a train, for the part of its stop that it makes anyway.


def free_seconds(line: ReducedLine, direction: int) -> Floats:
    """[position]: how long people can get on and off before the shortest dwell is exceeded."""
    reaction = line.scenario.parameters.dwell_reaction_s
    return np.maximum(0, line.dwells[direction, :-1] - reaction + TOLERANCE_S)


def dwell_prices(charges: Charges, handover: Floats, crowded: Floats) -> DwellPrices:
    """A second of crowded dwell costs whatever part of the hold cost the handover leaves over."""
    journeys = charges.journeys
    line = journeys.line
    rates = line.scenario.parameters
    left_over = np.maximum(0, charges.hold_costs + np.diff(handover) / line.cell)
    left_over[0] = 0  # The dwell rule does not apply at a terminal.
    longest_s = 2 * rates.capacity * rates.dwell_per_passenger_s

    # A cell's price must hold from `longest_s` before it: the train may have stood since then.
    cells = np.arange(left_over.shape[1])
    second = left_over * np.clip(crowded[:, 1:], 0, 1)
    for back in range(1, min(len(cells), int(np.ceil(longest_s / line.cell)) + 1)):
        np.minimum(second[:, back:], left_over[:, :-back], out=second[:, back:])

    # A passenger pays the price of the cheapest train that the reserve makes worth waiting for.
    apart = cells - cells[:, None]
    delay = np.maximum(0, (apart - 1) * line.cell - line.longest_gap - longest_s)
    waiting = np.where(apart < 0, np.inf, RESERVE * line.passenger_second * delay)
    each = np.array([(row + waiting).min(axis=1) for row in rates.dwell_per_passenger_s * second])
    each = by_column(np.pad(each, ((0, 1), (0, 0))))
    passenger = np.minimum(each[journeys.origin] + each[journeys.destination], charges.spare)
    return DwellPrices(passenger, second * free_seconds(line, journeys.direction)[:, None])
