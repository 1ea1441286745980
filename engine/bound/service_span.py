"""Some trip must start soon after opening, and some trip end soon before closing.

Only a direction that leaves a depot can have the day's first trip, and only one that runs to a
depot its last. With a depot at each end that makes four cases, and a bound must hold in each.
"""

from itertools import product

import numpy as np

from engine.arrays import Ints
from engine.bound.departures import Choice, Section, cheapest_departures
from engine.bound.frame import Frame
from engine.bound.prices import Prices, handed_over


def choices_by_case(frame: Frame, prices: Prices, section: Section, times: Ints) -> list[Choice]:
    """The section's cheapest departures in each case. `times` are its entries' reduced times."""
    direction, number = section.direction, section.number
    handover = handed_over(frame, prices, direction, number, times)
    depots = [terminal for terminal in (0, 1) if frame.has_depot[terminal]]
    roles = [
        (number == 0 and direction == morning, number == frame.sections - 1 and direction != night)
        for morning, night in product(depots, depots)
    ]
    choices = {}
    for opens, closes in set(roles):
        ruled = _opening(frame, section, times) if opens else section
        ruled = _closing(frame, ruled, times) if closes else ruled
        choices[opens, closes] = cheapest_departures(ruled, handover)
    return [choices[each] for each in roles]


def _opening(frame: Frame, section: Section, times: Ints) -> Section:
    """No plan starts late, so any penalty for it is valid. This one is ample, and finite."""
    late = np.maximum(0, times - frame.scenario.periods[0].max_headway_s)
    return section._replace(first=section.first + frame.trip_costs.sum() * late)


def _closing(frame: Frame, section: Section, times: Ints) -> Section:
    """A last train that enters the section too early must run slowly, and that is paid for.

    Up to a duty's cost of it is already spoken for, by the turn price at the terminal.
    """
    due = frame.spans[section.direction] - frame.scenario.periods[-1].max_headway_s
    slow = np.maximum(0, frame.train_second * (due - times) - frame.duty_cost)
    return section._replace(last=section.last + slow)
