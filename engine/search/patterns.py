"""Simple services to start a search from. They need not keep every rule, only come close."""

import math
from collections.abc import Iterator

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.cycle import quickest_cycle, shortest_spacing, terminal_turns, usable_units
from engine.search.draft.bench import Bench, Priced
from engine.search.draft.dispatch import AT_ONCE, PLENTY
from engine.search.draft.draft import new_trips
from engine.search.mid_depot import mid_depot_patterns
from engine.search.profile import frequency, need_of, spaced_keys, trips_between
from engine.search.rings import rings

_GENEROSITIES = (1.0, 1.12, 0.0)


class Patterns:
    def __init__(self, bench: Bench) -> None:
        self._bench, self._line = bench, bench.line
        self._needs = [need_of(bench.line, direction) for direction in (UP, DOWN)]
        self._spacing = shortest_spacing(bench.line)
        self._turns = terminal_turns(bench.line)
        self._empty_runs = bench.line.stops["offset"][:, -1].astype(float)

    def all(self) -> Iterator[Priced]:
        line, most = self._line, usable_units(self._line)
        homes = [direction for direction in (UP, DOWN) if line.stops["room"][direction, 0]]
        for units in self._fleets(most):
            for generosity in _GENEROSITIES:
                for home in homes:
                    yield self._round_trips(home, units, generosity)
                if len(homes) == 2:
                    for share in (0.5,) if units == PLENTY else (0.5, 0.4, 0.6):
                        yield self._from_both_ends(units, share, generosity)
        yield from rings(self._bench)
        yield from mid_depot_patterns(self._bench)

    def _fleets(self, most: float) -> list[int]:
        """The numbers of units worth trying."""
        cycle = quickest_cycle(self._line)
        ample = math.ceil(1.3 * cycle / self._spacing) + 2
        fleets = [PLENTY] if most >= ample else [int(most), int(most) - 1, int(most) - 2]
        if self._line.costs.unit:
            fewest = cycle / self._line.periods["longest"].min()
            fleets += np.geomspace(fewest, max(fewest, min(most, ample)), 12).astype(int).tolist()
        return [units for units in dict.fromkeys(fleets) if units > 0]

    def _shortest(self, units: int) -> float:
        return max(self._spacing, quickest_cycle(self._line) / units)

    def _round_trips(self, home: int, units: int, generosity: float) -> Priced:
        """Every train comes from one terminal's depot, and turns at once at the other."""
        line = self._line
        units = int(min(units, line.stops["room"][home, 0]))
        lag = self._empty_runs[home] + self._turns[1 - home]
        need = self._needs[home].joined(self._needs[1 - home], lag)
        rate = frequency(line, need, self._shortest(units), generosity)
        lasts = lag + self._empty_runs[1 - home]
        for _ in range(2):  # The second time, knowing how long the last round trip takes.
            last = max(line.rules.opens, line.rules.closes - lasts * 1.02)
            count = math.ceil(trips_between(need, rate, line.rules.opens, last)) + 1
            keys = spaced_keys(need, rate, line.rules.opens, last, count)
            out, back = new_trips(line, keys), new_trips(line, np.full(count, AT_ONCE))
            sketch, stock = ((out, back), (units, 0)) if home == UP else ((back, out), (0, units))
            priced = self._bench.price(sketch, stock)
            if len(priced.sketch[home]):
                took = priced.sketch[1 - home]["end"][-1] - priced.sketch[home]["start"][-1]
                lasts = (took + 5) / 1.02
        return priced

    def _from_both_ends(self, units: int, share: float, generosity: float) -> Priced:
        """Each direction follows its own demand, with `share` of the units at the first station."""
        line, rooms = self._line, self._line.stops["room"][:, 0]
        first = int(min(rooms[UP], max(round(units * share), units - rooms[DOWN])))
        stock = (first, int(min(rooms[DOWN], units - first)))
        rates = [frequency(line, need, self._shortest(units), generosity) for need in self._needs]
        opens, takes = line.rules.opens, self._empty_runs * 1.02
        for _ in range(2):
            lasts = np.maximum(opens, line.rules.closes - takes)
            ways = list(zip(self._needs, rates, (opens, opens), lasts, strict=True))
            count = math.ceil(max(trips_between(*way) for way in ways)) + 1
            up, down = (new_trips(line, spaced_keys(*way, count)) for way in ways)
            priced = self._bench.price((up, down), stock)
            if len(priced.sketch[UP]):
                takes = np.array([t["end"][-1] - t["start"][-1] + 5 for t in priced.sketch])
        return priced
