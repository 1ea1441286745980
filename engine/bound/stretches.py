"""A bound that holds with short trips too. docs/lower-bound.md has the argument.

A stretch runs from one station where trips can end to the next, so its sections share their trips.
Times here are seconds since opening.
"""

from collections.abc import Callable, Iterator

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.bound.departures import SectionProblem, cheapest_departures, first_waits
from engine.bound.journeys import PairDemand
from engine.bound.reduced_line import ReducedLine, allowed_gaps_by_clock, stations_going_up
from engine.model.scenario import Scenario
from engine.simulation.arrivals import arrivals_of


def trips_can_end(scenario: Scenario) -> Flags:
    """[position going up], in doubt true. A turn that takes no time needs no track."""
    anywhere = scenario.parameters.min_turnaround_s == 0
    stations = stations_going_up(scenario)
    ends = np.array([anywhere or s.turn_tracks + s.depot_units > 0 for s in stations])
    ends[[0, -1]] = True
    return ends


def bound_with_short_trips(line: ReducedLine, checkpoint: Callable[[], None]) -> float:
    """The bound on the controllable cost. `checkpoint` is called often, and may raise."""
    total = 0.0
    for direction in (0, 1):
        journeys = PairDemand(line, direction)
        people = arrivals_of(line.scenario).totals[direction, -1]
        total += float(people @ np.minimum(journeys.rounding, journeys.stranding))
        for section in _sections(journeys, people):
            checkpoint()
            total += cheapest_departures(section, np.zeros(len(section.departure))).cost
    return total


def _sections(journeys: PairDemand, people: Floats) -> Iterator[SectionProblem]:
    line, direction, scenario = journeys.line, journeys.direction, journeys.line.scenario
    stretch = np.cumsum(trips_can_end(scenario)[:: -1 if direction else 1])[:-1] - 1
    chosen = _quietest_sections(journeys, people, stretch)
    waiting_there = np.bincount(chosen, people, line.sections).astype(float)
    costs = _shared_costs(line, direction, stretch, waiting_there)
    gaps = allowed_gaps_by_clock(scenario)
    longest, second = int(gaps.max()), line.passenger_second
    # Nobody is charged more than stranding would cost, so the charges hold for the stranded too.
    room = np.maximum(0, journeys.stranding - journeys.rounding)
    waiting = np.minimum(second, room / longest)
    spare = room - waiting * longest
    for k in range(line.sections):
        seconds = np.arange(max(1, len(gaps) - line.runs[direction, k]), dtype=float)
        pairs, nothing = np.flatnonzero(chosen == k), np.zeros(len(seconds))
        waits, can_pay, stranded = (
            _came(journeys, pairs, each[pairs], k, seconds) for each in (waiting, spare, room)
        )
        most = float(spare[pairs].max(initial=0))
        yield SectionProblem(
            direction,
            k,
            departure=nothing + costs[k],
            first=first_waits(waits, longest, second * seconds, can_pay, most),
            last=people[pairs] @ room[pairs] - np.cumsum(stranded),
            waiting=waits,
            riders=nothing,
            seat_rise=nothing,
            allowed_gap=gaps[: len(seconds)],
            least_gap=max(1, line.least_gap),
        )


def _quietest_sections(journeys: PairDemand, people: Floats, stretch: Ints) -> Ints:
    """[pair]: where it waits. Any section of its journey would do; this one has fewest trains."""
    sections = np.arange(len(stretch))
    uses = (journeys.origin[:, None] <= sections) & (sections < journeys.destination[:, None])
    loads = people @ uses
    busiest = np.array([loads[stretch == each].max() for each in stretch])
    return np.where(uses, busiest, np.inf).argmin(axis=1)


def _shared_costs(line: ReducedLine, direction: int, stretch: Ints, people: Floats) -> Floats:
    """[section]: its share of its stretch's run. One stretch also pays for each trip's turn."""
    rates, weight = line.scenario.parameters, people + 1e-9
    seconds, weights = np.bincount(stretch, line.runs[direction]), np.bincount(stretch, weight)
    turn = min(rates.min_turnaround_s, rates.depot_entry_s + rates.depot_exit_s)
    seconds[(weights / seconds).argmax()] += turn
    return line.train_second * seconds[stretch] * weight / weights[stretch]


def _came(
    journeys: PairDemand, pairs: Ints, weights: Floats, section: int, seconds: Floats
) -> Floats:
    """The weighted passengers who could, at the earliest, enter the section in each second."""
    line = journeys.line
    arrivals, offsets = arrivals_of(line.scenario), line.offsets[journeys.direction]
    by_then = np.zeros(len(seconds))
    for origin in np.unique(journeys.origin[pairs]):
        from_here = journeys.origin[pairs] == origin
        totals = arrivals.totals[journeys.direction][:, pairs[from_here]] @ weights[from_here]
        times = arrivals.times - arrivals.times[0] + offsets[section] - offsets[origin]
        by_then += np.interp(seconds, times, totals)
    return np.maximum(0, np.diff(by_then, prepend=0))
