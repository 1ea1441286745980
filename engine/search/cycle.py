"""How closely, and how quickly, trains can go round a line."""

import math

import numpy as np

from engine.arrays import Floats
from engine.network.track import UP
from engine.search.draft.line import Line


def shortest_spacing(line: Line) -> float:
    """The closest that trains can follow each other all day, with platforms and tracks."""
    rules, stops = line.rules, line.stops
    platforms = stops["dwell"][:, 1:-1].max(initial=-math.inf) + rules.clearance
    terminals = [
        (2 * stop["hold"] if stop["room"] else stop["turn"]) / max(1, stop["tracks"])
        for stop in stops[:, 0]
    ]
    return float(math.ceil(max(rules.headway, platforms, *terminals)))


def usable_units(line: Line) -> float:
    return min(line.rules.fleet, float(line.stops["room"][UP, line.ends].sum()))


def quickest_cycle(line: Line) -> float:
    """The time that an empty train takes to go round the line."""
    return float(line.stops["offset"][:, -1].sum() + terminal_turns(line).sum())


def fleet_is_hopeless(line: Line) -> bool:
    """Whether the units are so few for the longest headway that no search is needed."""
    rules, cycle, periods = line.rules, quickest_cycle(line), line.periods
    since, until = rules.opens + rules.lead, rules.closes - rules.lead
    for start in np.arange(since, until - cycle, cycle / 4):
        during = (periods["start"] <= start + cycle) & (start <= periods["end"])
        if usable_units(line) < cycle / periods["longest"][during].max() - 2:
            return True
    return False


def terminal_turns(line: Line) -> Floats:
    return quickest_returns(line)[:, 0]


def quickest_returns(line: Line) -> Floats:
    """[direction, position]: a turn or, with no track for one, a run through the depot."""
    turns, rules = line.stops["turn"], line.rules
    return np.where(turns < np.inf, turns, math.ceil(rules.depot_entry + rules.depot_exit))
