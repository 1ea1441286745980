"""Making all trains stand equally long, where headways leave their dwells no room to vary."""

import math
from collections.abc import Iterator

import numpy as np

from engine.arrays import Floats
from engine.network.track import DOWN, UP
from engine.search.cycle import shortest_spacing
from engine.search.draft.bench import Bench
from engine.search.draft.line import Line, with_dwells
from engine.search.patterns import Patterns

_ROUNDS = 6


def lines_to_try(line: Line) -> Iterator[Line]:
    """The line as it is and then, if its headways are tight, with every stop made longer."""
    yield line
    if line.rules.tightest >= 1.5 * shortest_spacing(line):
        return
    line = with_dwells(line, _dwells_by_demand(line))
    yield line
    first = line
    for _ in range(_ROUNDS):  # Queues that full trains leave make some stops longer still.
        dwells = _dwells_in_service(line)
        if (dwells <= line.stops["dwell"]).all():
            break
        line = with_dwells(line, dwells)
    if line is not first:
        yield line


def _dwells_by_demand(line: Line) -> Floats:
    """[direction, position]: for those who come in the busiest longest headway."""
    rules, arrivals, dwells = line.rules, line.arrivals, line.stops["dwell"].copy()
    origin, destination = np.triu_indices(dwells.shape[1], 1)
    for direction in (UP, DOWN):
        rates = np.diff(arrivals.totals[direction], axis=0).T / np.diff(arrivals.times)
        for position in range(1, dwells.shape[1] - 1):
            uses = (origin == position) | (destination == position)
            people = rates[uses].sum(axis=0).max() * line.periods["longest"].max()
            dwell = rules.reaction + rules.per_passenger * min(people, 2 * rules.capacity)
            dwells[direction, position] = max(dwells[direction, position], math.ceil(dwell))
    return dwells


def _dwells_in_service(line: Line) -> Floats:
    """[direction, position]: the longest in the pattern that comes nearest to keeping the rules."""
    bench, dwells = Bench(line), line.stops["dwell"].copy()
    nearest = min(Patterns(bench).all(), key=lambda one: one.fault, default=None)
    for direction, trips in enumerate(bench.price(nearest.sketch).sketch if nearest else ()):
        for trip in trips[~trips["held"]]:
            arrivals, departures = bench.times_of(trip["wake"])
            stops = slice(trip["first"] + 1, trip["last"])
            stands = departures[stops] - arrivals[stops]
            dwells[direction, stops] = np.maximum(dwells[direction, stops], stands)
    return dwells
