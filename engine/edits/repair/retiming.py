"""The nearest times that keep the rules, for one order of trains and one set of links."""

from collections.abc import Collection, Iterator

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.edits.dwells import needed_dwells
from engine.edits.repair.crowding import relief
from engine.edits.repair.events import MIDNIGHT, Events
from engine.edits.repair.programme import Gaps, cheapest, gaps, joined, tightest
from engine.edits.repair.rules import Rules
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable

_MOST_ROUNDS = 25
# Before this round the times are far from their last, so the dwells that they need are not kept.
_SETTLED_ROUND = 2
# From this round on a stop that is lengthened gets a second to spare, which ends the rounds.
_GENEROUS_ROUND = 6
_MOST_JOINTS = 1500


class Retiming:
    """`layout` gives the order and the links; the times should stay near those of `original`.

    A trip moves as one piece, with its stops and runs lengthened where they are too short. One that
    is `pliable` is cut into several pieces, and can also wait, or use up its slack, between them.
    """

    def __init__(
        self,
        scenario: Scenario,
        layout: Timetable,
        original: Timetable,
        kept: Collection[str],
        pliable: Collection[str] = (),
    ) -> None:
        self._scenario = scenario
        self.events = events = Events(scenario, layout)
        self._kept = np.array([trip.name in kept for trip in layout])
        self._rules = Rules(scenario, events, self._kept)
        self._guess, self._wanted = events.times_in(layout), events.times_in(original)
        self._free = ~self._kept[events.row]
        self._free[MIDNIGHT] = False
        self._inner = (events.ends_run | events.ends_stop) & self._free
        self._steps = np.diff(self._wanted, prepend=0)
        self._share = 1 / (events.last - events.first + 1)[events.row]
        self._runs = self._running_times()
        self._joints = self._cut(np.array([trip.name in pliable for trip in layout]))
        begins = (self._free & ~self._inner) | self._joints
        self._piece = np.cumsum(begins) * self._free
        self._sizes = np.bincount(self._piece)[1:]
        self._middles = np.flatnonzero(begins) + self._sizes // 2

    def rounds(self) -> Iterator[Ints]:
        """Ever better times, as dwells and passengers are brought into line with each other."""
        events, times, least, floors = self.events, self._guess, self._runs, joined([])
        for number in range(_MOST_ROUNDS):
            needs = needed_dwells(self._scenario, events.grid_at(times))[events.row, events.station]
            dwells = np.ceil(needs).astype(np.int64) * events.ends_stop
            if number >= _GENEROUS_ROUND:
                dwells += dwells > np.diff(times, prepend=0)
            if number <= _SETTLED_ROUND:
                least, floors = self._runs, joined([]) if number <= 1 else floors
            least = np.maximum(least, dwells)
            orders = self._rules.orders
            floors = joined(
                [floors, *relief(self._scenario, events, orders, times, needs, self._kept)]
            )
            before, times = times, self._solve(least, self._rules.near(times), floors)
            yield times
            if (times == before).all():
                return

    def shift(self, times: Ints) -> float:
        """In seconds: each trip's mean shift, and every change to a run or a stop."""
        moved = times - self._wanted
        return float(np.abs(moved) @ self._share + np.abs(np.diff(moved, prepend=0)) @ self._inner)

    def _running_times(self) -> Ints:
        events, sections = self.events, self._scenario.stations[:-1]
        runs = np.ceil([[s.run_up_s for s in sections], [s.run_down_s for s in sections]])
        way = events.grid.direction[events.row]
        section = (events.station - 1 + way).clip(0, len(sections) - 1)
        return (runs[way, section] * events.ends_run).astype(np.int64)

    def _cut(self, pliable: Flags) -> Flags:
        """The events at which a new piece begins: at every station, unless that is too many."""
        events = self.events
        joints = self._inner & pliable[events.row] & (events.ends_stop | (self._steps > self._runs))
        stride = 1 + joints.sum() // _MOST_JOINTS
        return joints & (events.station % stride == stride // 2)

    def _solve(self, least: Ints, rules: Gaps, floors: Gaps) -> Ints:
        if not len(self._sizes):
            return self._wanted
        piece, pieces = self._piece, np.arange(1, len(self._sizes) + 1)
        lengthened = np.cumsum(np.maximum(least - self._steps, 0) * self._inner)
        # A piece grows from its middle, which moves its times least.
        base = (
            self._wanted
            + (lengthened - np.append(0, lengthened[self._middles])[piece]) * self._free
        )

        def between_pieces(wish: Gaps, which: Flags | slice = slice(None)) -> Gaps:
            earlier, later, seconds = (part[which] for part in wish)
            return Gaps(piece[earlier], piece[later], seconds - base[later] + base[earlier])

        at = np.flatnonzero(self._joints)
        usual, weights = np.maximum(self._steps, least)[at], self._weights()
        broken = self._guess[rules.later] - self._guess[rules.earlier] < rules.least
        # Mending a rule is worth moving every train, but never worth breaking one that holds.
        mend = 4.0 * len(self._kept)
        wishes: list[tuple[Gaps, Floats | float]] = [
            (gaps(0, pieces, 0), weights),
            (gaps(pieces, 0, 0), weights),
            (between_pieces(gaps(at - 1, at, usual)), 1.0),
            (between_pieces(gaps(at, at - 1, -usual)), 1.0),
            (tightest(between_pieces(floors)), mend / 4),
            (tightest(between_pieces(rules, broken)), mend),
            (tightest(between_pieces(rules, ~broken)), 100 * mend),
            (between_pieces(gaps(at - 1, at, least[at])), 10_000 * mend),
        ]
        return base + cheapest(len(pieces) + 1, wishes)[piece]

    def _weights(self) -> Floats:
        """Slightly less later in the day, so that ties fall the same way in every round."""
        tilt = np.linspace(1.02, 1, len(self._sizes))
        return self._sizes * self._share[self._middles] * tilt
