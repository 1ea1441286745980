"""Services that follow demand on a line whose trains all come from one depot along it.

Each direction has slots at the headway that demand calls for. A slot that no train can take at
the terminal starts at the depot, and one whose train would find no slot back ends there.
"""

import math
from collections import deque
from collections.abc import Iterator
from itertools import product

import numpy as np

from engine.arrays import Flags, Floats
from engine.network.track import DOWN, UP
from engine.search.cycle import quickest_cycle, shortest_spacing, terminal_turns
from engine.search.draft.bench import Bench, Priced
from engine.search.draft.draft import Sketch, new_trips
from engine.search.draft.line import Line
from engine.search.profile import Need, frequency, need_of, spaced_keys, trips_between

_GENEROSITIES = (1.0, 1.15)
_PHASES = (0.0, 0.25, 0.5, 0.75)
_MARGIN_S = 10


def mid_depot_patterns(bench: Bench) -> Iterator[Priced]:
    line = bench.line
    terminal, rooms = line.stops.shape[1] - 1, line.stops["room"][UP]
    allowed = line.allowed[UP]
    depots = [int(k) for k in line.ends if rooms[k] and allowed[0, k] and allowed[k, terminal]]
    if not depots or rooms[[0, -1]].any():
        return
    needs = _needs(line)
    for depot, generosity in product(depots, _GENEROSITIES):
        units = max(1, min(line.rules.fleet, rooms[depot]))
        shortest = max(shortest_spacing(line), 1.1 * quickest_cycle(line) / units)
        rates = [frequency(line, need, shortest, generosity) for need in needs]
        stretch = 1.0
        for phase in (0.0, *_PHASES):  # The first shows how much longer crowded trips take.
            offsets = line.stops["offset"] * stretch
            keys = [_slots(line, needs[d], rates[d], phase * d) for d in (UP, DOWN)]
            priced = bench.price(_sketch(line, (depot, terminal - depot), keys, offsets))
            stretch = stretch if stretch > 1 else _stretch(line, priced.sketch)
            yield priced


def _needs(line: Line) -> list[Need]:
    """A slot also brings, or takes away, the train for the other direction at each terminal."""
    needs = [need_of(line, direction) for direction in (UP, DOWN)]
    laps = line.stops["offset"][:, -1] + terminal_turns(line)[::-1]
    return [
        needs[d]
        .joined(needs[1 - d], laps[d])
        .joined(needs[1 - d], -laps[1 - d])
        ._replace(boarding=needs[d].joined(needs[1 - d], 0).boarding)
        for d in (UP, DOWN)
    ]


def _slots(line: Line, need: Need, rate: Floats, phase: float) -> Floats:
    """They begin before opening, as a trip from the depot has the key of its whole run."""
    opens, closes = line.rules.opens, line.rules.closes
    count = math.ceil(trips_between(need, rate, opens, closes)) + 1
    keys = spaced_keys(need, rate, opens, closes, count)
    before = np.arange(opens - 1 / rate[0], opens - line.stops["offset"].max(), -1 / rate[0])
    keys = np.concatenate([before[::-1], keys])
    return keys[:-1] + phase * np.diff(keys)


def _sketch(line: Line, gates: tuple[int, int], keys: list[Floats], offsets: Floats) -> Sketch:
    starts, finishes = {}, {}
    for d in (UP, DOWN):
        finishes[d], starts[1 - d] = _turned(line, d, gates, keys, offsets)
    ways = []
    for d in (UP, DOWN):
        first = np.where(starts[d], 0, gates[d])
        trips = new_trips(line, keys[d] + (offsets - line.stops["offset"])[d, first])
        trips["first"], trips["last"] = first, np.where(finishes[d], trips["last"], gates[d])
        ways.append(trips[starts[d] | finishes[d]])
    return ways[UP], ways[DOWN]


def _turned(
    line: Line, d: int, gates: tuple[int, int], keys: list[Floats], offsets: Floats
) -> tuple[Flags, Flags]:
    """Which slots of direction `d` reach its terminal, and which slots their trains take back."""
    terminal, out, back = line.stops[d, -1], keys[d], keys[1 - d]
    reach, taken = np.zeros(len(out), bool), np.zeros(len(back), bool)
    standing: deque[float] = deque()
    free = 0
    for i in np.flatnonzero(out + offsets[d, gates[d]] >= line.rules.opens):
        arrival = out[i] + offsets[d, -1]
        while standing and standing[0] <= arrival + _MARGIN_S:
            standing.popleft()
        j = max(free, int(np.searchsorted(back, arrival + terminal["turn"] + _MARGIN_S)))
        in_time = j < len(back) and back[j] + offsets[1 - d, gates[1 - d]] <= line.rules.closes
        if in_time and len(standing) < terminal["tracks"]:
            reach[i], taken[j], free = True, True, j + 1
            standing.append(back[j])
    return reach, taken


def _stretch(line: Line, sketch: Sketch) -> float:
    shares = [
        (trips["end"] - trips["start"])
        / (stops["offset"][trips["last"]] - stops["offset"][trips["first"]])
        for trips, stops in zip(sketch, line.stops, strict=True)
    ]
    return float(np.quantile(np.concatenate([[1.0], *shares]), 0.85))
