"""Trips as the linear programme moves them: in pieces, each with one shift as its variable."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.edits.repair.programme import cheapest, tightest
from engine.model.limits import LATEST_TIME
from engine.precedences.events import ABSENT, MIDNIGHT
from engine.precedences.gaps import Gaps, Precedences, at_least, at_most, joined
from engine.precedences.graph import PrecedenceGraph

_MOST_CUTS = 1500
# What a second's change to an empty run counts for. The public does not see it.
_EMPTY_WEIGHT = 0.1
# The penalty for each second by which a broken rule stays broken, for each trip of the timetable.
_MENDING_PER_TRIP = 4.0
# The other penalties, as multiples of that: mending is never worth breaking a rule that holds.
_CROWDING, _KEEPING_A_RULE, _KEEPING_A_DURATION = 0.25, 100, 10_000
# A gap that loses its quieter period may still keep the stricter limit next round.
_KEEPING_LONGEST_HEADWAY = 50


class Durations(NamedTuple):
    """By event: the limits of the run or stop that it ends."""

    least: Ints
    most: Ints


class Pieces:
    """Piece 0 holds what cannot move. A `flexible` trip is cut at its stops, its slack runs and its
    runs to the stations that it passes. Every trip is cut where it calls at passing tracks.

    `wanted` are the times to stay near, and `runs` the least running times, both by event.
    """

    def __init__(
        self, graph: PrecedenceGraph, wanted: Ints, runs: Ints, flexible: Collection[str]
    ) -> None:
        self._events = events = graph.events
        self._wanted, self._steps = wanted, events.since_previous(wanted)
        self._free = ~graph.fixed[events.row]
        self._free[MIDNIGHT] = False
        self._inner = self._free.copy()
        self._inner[events.first] = False
        self._weight = np.where(events.grid.empty, _EMPTY_WEIGHT, 1)[events.row]
        self._share = self._weight / (events.last - events.first + 1)[events.row]
        cuts = self._cuts(np.array([trip.name in flexible for trip in events.timetable]), runs)
        passing = graph.network.platforms.tracks[events.station] > 1
        cuts |= self._inner & events.ends_stop & passing & ~events.passes
        begins = (self._free & ~self._inner) | cuts
        self._piece = np.cumsum(begins) * self._free
        self._sizes = np.bincount(self._piece)[1:]
        self._middles = np.flatnonzero(begins) + self._sizes // 2
        # The runs and stops that lie between two pieces, those of run-ons included.
        parted = self._piece != self._piece[events.previous]
        self._joints = np.flatnonzero(parted & (events.previous != ABSENT))

    def shift(self, times: Ints) -> float:
        moved = times - self._wanted
        reshaped = np.abs(np.diff(moved, prepend=0)) * self._inner
        return float((np.abs(moved) * self._share + reshaped * self._weight).sum())

    def solve(self, durations: Durations, rules: Iterable[Precedences], crowding: Gaps) -> Ints:
        """The times with the least shift. Of rules that cannot all hold, the cheapest is broken."""
        if not len(self._sizes):
            return self._wanted
        events, piece, pieces = self._events, self._piece, np.arange(1, len(self._sizes) + 1)
        steps = self._steps.clip(durations.least, durations.most)
        grown = np.cumsum((steps - self._steps) * self._inner)
        # A piece grows from its middle, which moves its times least.
        base = self._wanted + (grown - np.append(0, grown[self._middles])[piece]) * self._free

        def between_pieces(gaps: Gaps) -> Gaps:
            least = gaps.least - base[gaps.later] + base[gaps.earlier]
            return Gaps(piece[gaps.earlier], piece[gaps.later], least)

        ends, starts = self._joints, events.previous[self._joints]
        limits = [
            at_least(starts, ends, durations.least[ends]),
            at_most(starts, ends, durations.most[ends]),
            at_least(MIDNIGHT, events.first[events.grid.empty], 0),
            at_most(MIDNIGHT, events.last[events.grid.empty], LATEST_TIME),
        ]
        weights = self._piece_weights()
        mend = _MENDING_PER_TRIP * len(events.first)
        constraints: list[tuple[Gaps, Floats | float]] = [
            (at_least(0, pieces, 0), weights),
            (at_most(0, pieces, 0), weights),
            (between_pieces(at_least(starts, ends, steps[ends])), self._weight[ends]),
            (between_pieces(at_most(starts, ends, steps[ends])), self._weight[ends]),
            (tightest(between_pieces(crowding)), _CROWDING * mend),
            (tightest(between_pieces(joined(limits))), _KEEPING_A_DURATION * mend),
        ]
        for rule, gaps in rules:
            broken = gaps.broken_at(events.times)
            keep = (_KEEPING_LONGEST_HEADWAY if rule == "max_headway" else _KEEPING_A_RULE) * mend
            constraints.append((tightest(between_pieces(gaps.only(broken))), mend))
            constraints.append((tightest(between_pieces(gaps.only(~broken))), keep))
        return base + cheapest(len(pieces) + 1, constraints)[piece]

    def _cuts(self, flexible: Flags, runs: Ints) -> Flags:
        """The events at which a new piece begins: at every station, unless that is too many."""
        events = self._events
        can_vary = (events.ends_stop != events.passes) | (self._steps > runs)
        cuts = self._inner & flexible[events.row] & can_vary
        stride = 1 + cuts.sum() // _MOST_CUTS
        return cuts & (events.station % stride == stride // 2)

    def _piece_weights(self) -> Floats:
        """Slightly less later in the day, so that ties fall the same way in every round."""
        tilt = np.linspace(1.02, 1, len(self._sizes))
        return self._sizes * self._share[self._middles] * tilt
