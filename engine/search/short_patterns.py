"""Services to start a search for short turns from: full and short trips in a repeating pattern.

Cutting one trip of a good plan seldom pays, least of all with a scarce fleet. What pays is a denser
service of which a share runs short, and no small move leads there.
"""

import math
from collections import deque
from collections.abc import Iterator
from itertools import product

import numpy as np

from engine.arrays import Floats
from engine.network.track import DOWN, UP
from engine.search.cycle import quickest_cycle, quickest_returns, shortest_spacing, usable_units
from engine.search.draft.bench import Bench, Priced
from engine.search.draft.draft import Sketch, new_trips
from engine.search.draft.line import Line
from engine.search.profile import frequency, need_of, spaced_keys, trips_between
from engine.search.routes import Route

_ROUTES_TRIED = 10
# Which of each few successive trips run short.
_RHYTHMS = ((True, False), (True, True, False), (True, False, False))
_GENEROSITIES = (1.0, 1.25)
_FLAT_OUT = 1e9
_LAYOVERS = (1.02, 1.06, 1.1, 1.15)  # How much longer than the quickest a train's cycle may be.
_MARGIN_S = 20


def short_patterns(bench: Bench, plan: Priced) -> Iterator[Priced]:
    """`plan` is any plan for the line. It shows how long crowded trips take."""
    line = bench.line
    if not line.stops["room"][:, 0].any():
        return
    stretch = max(
        float(np.mean((trips["end"] - trips["key"]) / stops["offset"][trips["last"]]))
        for trips, stops in zip(plan.sketch, line.stops, strict=True)
    )
    slots = _Slots(line, max(1.0, stretch))
    spacing, units = shortest_spacing(line), usable_units(line)
    scarce = plan.units >= units
    for route, rhythm, phase in product(_promising_routes(line), _RHYTHMS, (0.0, 0.5)):
        if scarce:  # Every unit runs all day; the search can thin out the quiet hours.
            loop = 2 * np.ptp(slots.offsets[UP, route]) + quickest_returns(line)[UP, route].sum()
            cycle = np.mean([loop if short else slots.cycle for short in rhythm])
            choices = [(max(spacing, cycle / units * slack), _FLAT_OUT) for slack in _LAYOVERS]
        else:
            choices = [(spacing, generosity) for generosity in _GENEROSITIES]
        for shortest, generosity in choices:
            keys = slots.keys(round(shortest), generosity, phase)
            yield bench.price(_Loops(line, slots, route, rhythm).run(keys))


def _promising_routes(line: Line) -> list[Route]:
    """Those that are short, and leave few passengers outside them."""
    count = line.stops.shape[1]
    origin, destination = np.triu_indices(count, 1)
    up, down = line.arrivals.totals[:, -1]
    offsets, everyone = line.stops["offset"][UP], max(up.sum() + down.sum(), 1e-9)

    def promise(route: Route) -> float:
        low, high = route
        inside = up[(low <= origin) & (destination <= high)].sum()
        inside += down[(count - 1 - high <= origin) & (destination <= count - 1 - low)].sum()
        return float(inside / everyone * (1 - (offsets[high] - offsets[low]) / offsets[-1]))

    routes = [(low, high) for low, high in np.argwhere(line.allowed[UP]).tolist()]
    return sorted(set(routes) - {(0, count - 1)}, key=promise, reverse=True)[:_ROUTES_TRIED]


class _Slots:
    """The keys at which trips could run in each direction."""

    def __init__(self, line: Line, stretch: float) -> None:
        self._line = line
        self.offsets = line.stops["offset"] * stretch
        self.cycle = quickest_cycle(line) * stretch
        self._needs = [need_of(line, direction) for direction in (UP, DOWN)]
        if not line.stops["room"][:, 0].all():  # The directions must then keep in step.
            home = UP if line.stops["room"][UP, 0] else DOWN
            lag = self.offsets[home, -1] + quickest_returns(line)[1 - home, 0]
            out, back = self._needs[home], self._needs[1 - home]
            self._needs[home], self._needs[1 - home] = out.joined(back, lag), back.joined(out, -lag)

    def longest(self, direction: int, keys: Floats) -> Floats:
        return np.interp(keys, self._needs[direction].keys, self._needs[direction].longest)

    def keys(self, shortest: float, generosity: float, phase: float) -> tuple[Floats, Floats]:
        rules = self._line.rules
        lasts = rules.closes - self._line.stops["offset"][:, -1] * 1.03
        ways = [
            (need, frequency(self._line, need, shortest, generosity), rules.opens, last)
            for need, last in zip(self._needs, lasts, strict=True)
        ]
        count = math.ceil(max(2, *(trips_between(*way) for way in ways))) + 1
        up, down = (spaced_keys(*way, count) for way in ways)
        down[1:-1] += phase * np.diff(down)[1:]
        return up, down


class _Loops:
    """Gives each slot a train and a route, in the order in which they enter the shared stretch."""

    def __init__(self, line: Line, slots: _Slots, route: Route, rhythm: tuple[bool, ...]) -> None:
        self._line, self._slots, self._offsets, self._rhythm = line, slots, slots.offsets, rhythm
        self._terminal = line.stops.shape[1] - 1
        self._spans = (route, (self._terminal - route[1], self._terminal - route[0]))
        self._trips: list[list[list[float]]] = [[], []]  # Each is [key, first, last].
        # The trains that wait to run in a direction from a position: when, and after which trip.
        self._waiting: dict[tuple[int, int], deque[tuple[float, list[float]]]] = {
            (direction, position): deque()
            for direction in (UP, DOWN)
            for position in (0, self._spans[direction][0])
        }

    def run(self, keys: tuple[Floats, Floats]) -> Sketch:
        entries = sorted(
            (key + self._offsets[direction, self._spans[direction][0]], direction, rank)
            for direction in (UP, DOWN)
            for rank, key in enumerate(keys[direction].tolist())
        )
        last_full = [self._line.rules.opens] * 2
        due = [self._due_if_skipped(direction, keys[direction]) for direction in (UP, DOWN)]
        for _, direction, rank in entries:
            key = keys[direction][rank]
            first = self._take_train(direction, key)
            if first is None:
                continue
            short = (
                self._rhythm[rank % len(self._rhythm)]
                and last_full[direction] >= due[direction][rank]
            )
            last = self._spans[direction][1] if short else self._terminal
            if last == self._terminal:
                last_full[direction] = key
            self._trips[direction].append(trip := [key, first, last])
            stop = self._line.stops[direction, last]
            ready = key + self._offsets[direction, last] - stop["dwell"] + stop["turn"] + _MARGIN_S
            self._waiting[1 - direction, self._terminal - last].append((ready, trip))
        return self._closed()

    def _take_train(self, direction: int, key: float) -> int | None:
        """The position from which a slot can be run, if any."""
        for position in (self._spans[direction][0], 0):
            queue = self._waiting[direction, position]
            if queue and queue[0][0] <= key + self._offsets[direction, position]:
                queue.popleft()
                return position
        return 0 if self._line.stops["room"][direction, 0] else None

    def _due_if_skipped(self, direction: int, keys: Floats) -> Floats:
        """How recent the last full trip must be for each slot to run short.

        The outer stretch has to wait for the next slot, and the train has to get home.
        """
        following = np.append(keys[1:], np.inf)
        due = following - 0.99 * self._slots.longest(direction, keys)
        return np.where(following < self._line.rules.closes - self._slots.cycle / 2, due, np.inf)

    def _closed(self) -> Sketch:
        """Without the trips that would leave a train away from its depot overnight."""
        for (direction, position), queue in self._waiting.items():
            if position or not self._line.stops["room"][direction, 0]:
                for _, trip in queue:
                    self._trips[1 - direction].remove(trip)
        longer, shorter = sorted(self._trips, key=len, reverse=True)
        full = [trip for trip in longer[:-1] if trip[1:] == [0, self._terminal]]
        for trip in full[::-1][: 2 * (len(longer) - len(shorter)) : 2]:
            longer.remove(trip)
        ways = []
        for direction, chosen in enumerate(self._trips):
            key, first, last = np.array(chosen).reshape(-1, 3).T
            late = (self._offsets - self._line.stops["offset"])[direction, first.astype(int)]
            ways.append(new_trips(self._line, key + late))
            ways[-1]["first"], ways[-1]["last"] = first, last
        return ways[UP], ways[DOWN]
