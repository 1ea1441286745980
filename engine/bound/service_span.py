"""Some trip must start soon after opening, and some trip end soon before closing.

Only a direction that leaves a depot can have the day's first trip, and only one that runs to a
depot its last. With a depot at each end that makes four cases, and a bound must hold in each.
"""

from itertools import product

import numpy as np

from engine.arrays import Ints
from engine.bound.departures import Choice, SectionProblem, cheapest_departures
from engine.bound.prices import Prices, handed_over
from engine.bound.reduced_line import ReducedLine


def choices_by_case(
    line: ReducedLine, prices: Prices, section: SectionProblem, times: Ints
) -> list[Choice]:
    """The section's cheapest departures in each case. `times` are its entries' reduced times."""
    direction, number = section.direction, section.number
    handover = handed_over(line, prices, direction, number, times)
    depots = [terminal for terminal in (0, 1) if line.has_depot[terminal]]
    roles = [
        (number == 0 and direction == morning, number == line.sections - 1 and direction != night)
        for morning, night in product(depots, depots)
    ]
    choices = {}
    for opens, closes in set(roles):
        constrained = _opening(line, section, times) if opens else section
        constrained = _closing(line, constrained, times) if closes else constrained
        choices[opens, closes] = cheapest_departures(constrained, handover)
    return [choices[each] for each in roles]


def _opening(line: ReducedLine, section: SectionProblem, times: Ints) -> SectionProblem:
    """No plan starts late, so any penalty for it is valid. This one is ample, and finite."""
    late = np.maximum(0, times - line.scenario.periods[0].max_headway_s)
    return section._replace(first=section.first + line.trip_costs.sum() * late)


def _closing(line: ReducedLine, section: SectionProblem, times: Ints) -> SectionProblem:
    """A last train that enters the section too early must run slowly, and that is paid for.

    Up to a duty's cost of it is already spoken for, by the turn price at the terminal.
    """
    due = line.spans[section.direction] - line.scenario.periods[-1].max_headway_s
    slow = np.maximum(0, line.train_second * (due - times) - line.duty_cost)
    return section._replace(last=section.last + slow)
