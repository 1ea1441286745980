"""Services to start a search from in which a fixed number of trains go round at one headway.

They suit any depots. In the morning each depot sends its trains out just ahead of those that come
through, and at night it takes the last ones in, so that no station ever sees a gap.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints
from engine.network.track import DOWN, UP
from engine.search.cycle import quickest_cycle, shortest_spacing, terminal_turns
from engine.search.draft.bench import Bench, Priced
from engine.search.draft.draft import Sketch, new_trips
from engine.search.draft.line import Line


class _Gates(NamedTuple):
    """Where trains can leave a depot, in the order in which a train comes by."""

    direction: Ints
    position: Ints
    depot: Ints


def rings(bench: Bench) -> Iterator[Priced]:
    """From each depot alone and from all together, for each promising number of trains."""
    line = bench.line
    terminal, allowed = line.stops.shape[1] - 1, line.allowed[UP]
    depots = [
        int(k)
        for k in line.ends[line.stops["room"][UP, line.ends] > 0]
        if k in (0, terminal) or (allowed[0, k] and allowed[k, terminal])
    ]
    for chosen in [[depot] for depot in depots] + [depots] * (len(depots) > 1):
        for units in _fleets(line, min(line.rules.fleet, line.stops["room"][UP, chosen].sum())):
            delays = np.zeros(2)
            for _ in range(3):  # Each time knowing better how much the slowest trips lose.
                priced = bench.price(_ring(line, _gates(chosen, terminal), units, delays))
                delays = _longest_delays(line, priced.sketch)
            yield priced


def _fleets(line: Line, most: float) -> list[int]:
    cycle = quickest_cycle(line)
    fewest = math.ceil(cycle / line.periods["longest"].min())
    ample = max(fewest, min(most, cycle // shortest_spacing(line)))
    fleets = {fewest, fewest + 1, most, *np.geomspace(fewest, ample, 4).astype(int).tolist()}
    return sorted(int(units) for units in fleets if 0 < units <= min(most, ample + 1))


def _longest_delays(line: Line, sketch: Sketch) -> Floats:
    delays = (
        trips["end"] - trips["key"] - (stops["offset"] - stops["dwell"])[trips["last"]]
        for trips, stops in zip(sketch, line.stops, strict=True)
    )
    return np.array([delay.max(initial=0) for delay in delays], float)


def _gates(depots: list[int], terminal: int) -> _Gates:
    up = [(UP, k, k) for k in depots if k < terminal]
    down = [(DOWN, terminal - k, k) for k in reversed(depots) if k > 0]
    return _Gates(*np.array(up + down).T)


def _ring(line: Line, gates: _Gates, units: int, delays: Floats) -> Sketch:
    """Slot j leaves the first station j headways after slot 0, and comes round as j + `units`."""
    rules, offsets, turns = line.rules, line.stops["offset"], terminal_turns(line)
    takes = offsets[:, -1] + delays
    cycle = takes.sum() + turns.sum()
    headway = max(shortest_spacing(line), math.ceil(cycle / units))
    lags = np.array([0, takes[UP] + turns[DOWN] + (units * headway - cycle) // 2])
    phases = lags[gates.direction] + offsets[gates.direction, gates.position]
    sent = _shared_out(line, gates, units, np.diff(phases, prepend=phases[-1] - units * headway))

    # Each gate adds its trains ahead of slot 0, and takes as many off the end of the slots.
    ahead, used = np.cumsum(sent), sent > 0
    zero = rules.opens + (ahead * headway - phases)[used].max()
    turning = np.where(gates.position == 0, turns[gates.direction], 0)
    home = zero + phases - turning + delays.max() * (gates.position > 0) - (ahead - sent) * headway
    last = (rules.closes - home[used].max()) // headway
    slots = np.arange(-units, last + 1)
    ways = []
    for direction in (UP, DOWN):
        passed = (gates.direction < direction)[:, None] | (
            (gates.direction == direction)[:, None]
            & (gates.position[:, None] <= np.arange(offsets.shape[1] - 1))
        )
        shift = sent @ passed  # [section]
        runs = (-shift <= slots[:, None]) & (slots[:, None] <= last - shift)
        trips = new_trips(line, zero + lags[direction] + slots * headway)
        trips["first"] = runs.argmax(axis=1)
        trips["last"] = trips["first"] + runs.sum(axis=1)
        ways.append(trips[runs.any(axis=1)])
    return ways[UP], ways[DOWN]


def _shared_out(line: Line, gates: _Gates, units: int, since_last_gate: Floats) -> Ints:
    """[gate]: its trains. As far as the depots have room, service then starts all round at once."""
    room, sent = line.stops["room"][UP].copy(), np.zeros(len(gates.depot), np.int64)
    for _ in range(units):
        gate = np.where(room[gates.depot] > 0, since_last_gate / (sent + 0.5), -np.inf).argmax()
        sent[gate] += 1
        room[gates.depot[gate]] -= 1
    return sent
