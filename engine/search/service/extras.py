"""The trains that come on top of a service plan: pinned ones, and promised first and last ones.

A train's nominal time is when it would pass the position at which the bands are timed.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints, Record
from engine.model.shape import Path
from engine.search.draft.draft import NONE
from engine.search.draft.runs import Run
from engine.search.draft.trip_rules import LONGEST_WAIT_S
from engine.search.operation.courses import Course
from engine.search.operation.dispatcher import Dispatcher, Series
from engine.search.service.cycle import shortest_spacing

# Dwells are not known before the extra trains have run, so gaps to them keep this much in hand.
_IN_HAND_S, _DWELLS_MAY_GROW_S = 10, 60
_FIRST, _LAST = range(2)


class Extra(NamedTuple):
    course: Course
    time: int  # When it leaves...
    anchor: int  # ...this position.
    pin: int = NONE
    fills_gap: bool = False  # Between a promised train and the bands.


class Slots(NamedTuple):
    nominal: Ints
    course: Ints


class Extras:
    def __init__(self, dispatcher: Dispatcher, direction: int, pinned: Sequence[Run]) -> None:
        railway = self._railway = dispatcher.railway
        self._courses, self._line = dispatcher.courses[direction], railway.directions[direction]
        self._through = [railway.path(route, direction) for route in railway.whole]
        self._offsets, self._spacing = (
            self._line.stops["offset"].tolist(),
            shortest_spacing(railway),
        )
        self.pinned = [
            Extra(course, run.trips[0].start, course.first, pin)
            for pin, run in enumerate(pinned)
            if run.direction == direction
            for course in [self._courses.of_pinned(run.trips)]
        ]

    def for_promises(
        self, broken: Collection[tuple[int, int]], slots: Slots, reference: int
    ) -> list[Extra]:
        """`broken` are rows of the promises, each with 0 for its first train or 1 for its last."""
        late, early = (
            [self._line.promises[row] for row, which in sorted(broken) if which == end]
            for end in (_FIRST, _LAST)
        )
        slots = slots._replace(nominal=slots.nominal - round(self._offsets[reference]))
        extras = [*self.pinned]
        for trains, outwards in [(self._first_trains(late), -1), (self._last_trains(early), 1)]:
            spaced = self._spaced(trains, slots, outwards)
            extras += [*spaced, *self._fillers(spaced, slots, outwards)]
        return extras

    def merged(
        self, extras: Sequence[Extra], series: list[Series], trains: Ints, reference: int
    ) -> Ints:
        """`trains` has rows of series, times and nominal times. `series` gains the extras' own.

        A slot gives way to an extra train that is too near, and one to each pinned trip.
        """
        at = np.array([self._nominal(extra) + self._offsets[reference] for extra in extras], int)
        replaces = np.array(
            [e.pin != NONE and e.course.serves_from < e.course.last for e in extras]
        )
        rows = [one.course.row for one in series]
        covered = [[e.pin != NONE or self._covers(e.course.row, r) for e in extras] for r in rows]
        distance = np.abs(trains[2, :, None] - at)
        near = distance < self._spacing + _IN_HAND_S * ~replaces
        if replaces.any() and len(distance) > 1:
            headway = np.gradient(trains[2])[:, None]
            leaves_no_hole = distance + headway <= self._line.limits.tightest
            near |= (distance < headway / 2) & replaces & leaves_no_hole
        kept = trains[:, ~(near & np.array(covered, bool).reshape(-1, len(at))[trains[0]]).any(1)]
        own = np.array([np.arange(len(extras)) + len(series), [e.time for e in extras], at])
        patience = int(self._spacing) + LONGEST_WAIT_S
        series += [
            Series(e.course, e.anchor, patience * (e.pin == NONE), NONE, e.pin) for e in extras
        ]
        merged = np.hstack([kept, own])
        return merged[:, np.argsort(merged[2], kind="stable")]

    def _nominal(self, extra: Extra) -> float:
        """But for the offset of the bands' position."""
        return extra.time - self._offsets[extra.anchor]

    def _covers(self, course: int, other: int) -> bool:
        """Whether it goes everywhere that the other does, but for a last train's last stretch."""
        path, others = self._courses.paths[course], self._courses.paths[other]
        return len(self._through) == 1 or (others[0] in path and others[-1] in path)

    def _path_for(self, promise: Record) -> Path:
        towards = min(promise["towards"], len(self._offsets) - 1)
        holding = (path for path in self._through if promise["position"] in path)
        return max(holding, key=lambda path: towards in path)

    def _first_trains(self, promises: list[Record]) -> list[Extra]:
        added: list[Extra] = []
        for promise in sorted(promises, key=lambda p: p["first"] - self._offsets[p["position"]]):
            position, lap = int(promise["position"]), len(self._offsets) - 1
            if not any(
                {position, min(promise["towards"], lap)} <= {*self._courses.paths[e.course.row]}
                and self._nominal(e) + self._offsets[position] >= self._line.limits.opens
                for e in added
            ):
                course = self._courses.along(self._path_for(promise))
                added.append(Extra(course, int(promise["first"]), position))
        return added

    def _last_trains(self, promises: list[Record]) -> list[Extra]:
        """One that could not reach its terminal by closing goes only as far as it is promised."""
        added: list[Extra] = []
        offsets, lap = self._offsets, len(self._offsets) - 1
        for promise in sorted(promises, key=lambda p: offsets[p["position"]] - p["last"]):
            position, towards = int(promise["position"]), int(promise["towards"])
            if any({position, towards} <= {*self._courses.paths[e.course.row]} for e in added):
                continue
            path, legs = self._path_for(promise), [(int(promise["last"]), position, towards)]
            if towards > lap:  # Its passengers stay aboard into one more lap.
                onward = legs[0][0] + offsets[lap] - offsets[position] + _DWELLS_MAY_GROW_S
                legs = [(int(onward), 0, towards - lap), (legs[0][0], position, lap)]
            for time, anchor, to in legs:
                spare_s = self._line.limits.closes - (time + offsets[path[-1]] - offsets[anchor])
                ends_at = (
                    path.index(to) + 1 if spare_s < _DWELLS_MAY_GROW_S and to in path else None
                )
                added.append(Extra(self._courses.along(path[:ends_at]), time, anchor))
        return added

    def _spaced(self, extras: list[Extra], slots: Slots, outwards: int) -> list[Extra]:
        """A first train may run sooner, and a last one later, to keep clear of the next one.

        It also keeps clear of the slots for other branches, which cannot give way to it.
        """
        spaced, clear_s = list[Extra](), self._spacing + _DWELLS_MAY_GROW_S
        for extra in reversed(extras):
            others = [
                c for c in set(slots.course.tolist()) if not self._covers(extra.course.row, c)
            ]
            taken = slots.nominal[np.isin(slots.course, others)].tolist() if others else []
            time = outwards * self._nominal(extra)
            if spaced:
                time = max(time, outwards * self._nominal(spaced[0]) + clear_s)
            for slot in sorted(outwards * one for one in taken):
                time = slot + clear_s if abs(time - slot) < self._spacing + _IN_HAND_S else time
            leaves = max(outwards * time + self._offsets[extra.anchor], self._line.limits.opens)
            spaced.insert(0, extra._replace(time=int(leaves)))
        return spaced

    def _fillers(self, extras: list[Extra], slots: Slots, outwards: int) -> Iterator[Extra]:
        """From each of `extras` to the next train that goes its way, towards the day's middle."""
        periods, in_hand = (
            self._railway.periods,
            _IN_HAND_S + self._spacing * (len(self._through) > 1),
        )
        for i, extra in enumerate(extras):
            one, row = self._nominal(extra), extra.course.row
            alike = [c for c in set(slots.course.tolist()) if self._covers(c, row)]
            times = slots.nominal[np.isin(slots.course, alike)].tolist()
            times += [self._nominal(e) for e in extras[i + 1 :] if self._covers(e.course.row, row)]
            inwards = [time for time in times if outwards * (one - time) > 0]
            other = min(inwards, key=lambda time: abs(time - one), default=one)
            since = min(one, other) + self._offsets[extra.course.first]
            until = max(one, other) + self._offsets[extra.course.last]
            met = (periods["end"] >= since) & (periods["start"] <= until)
            longest, gap = (
                periods["longest"][met].min(initial=periods["longest"].max()),
                abs(other - one),
            )
            gaps = min(math.ceil(gap / max(longest - in_hand, 1)), gap // self._spacing)
            for time in np.linspace(one, other, max(int(gaps), 1) + 1)[1:-1]:
                yield extra._replace(time=round(time + self._offsets[extra.anchor]), fills_gap=True)
