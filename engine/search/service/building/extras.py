"""The trains that come on top of a service plan: pinned ones, and promised first and last ones.

A train's nominal time is when it would pass the position at which the bands are timed.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints, Record
from engine.model.shape import Path
from engine.search.draft.draft import NONE
from engine.search.draft.runs import Run
from engine.search.draft.trip_rules import LONGEST_WAIT_S
from engine.search.operation.courses import Course
from engine.search.operation.dispatcher import Dispatcher, TrainSeries
from engine.search.service.cycle import shortest_spacing

# Dwells are not known before the extra trains have run, so gaps to them keep this much in hand.
_IN_HAND_S, _DWELLS_MAY_GROW_S = 10, 60
_NEAR_GAPS = 6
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
        self._trunk = (railway.references(railway.whole) or (0, 0))[direction]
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
        trains = [
            *self._spaced(self._first_trains(late), -1),
            *self._spaced(self._last_trains(early), 1),
        ]
        slots = slots._replace(nominal=slots.nominal - round(self._offsets[reference]))
        return [*self.pinned, *trains, *self._fillers(trains, slots)]

    def merged(
        self, extras: Sequence[Extra], series: list[TrainSeries], trains: Ints, reference: int
    ) -> Ints:
        """`trains` has rows of series, times and nominal times. `series` gains the extras' own.

        A slot gives way to an extra train that is too near, and one to each pinned trip.
        """
        at = np.array([self._nominal(extra) + self._offsets[reference] for extra in extras], int)
        replaces = np.array(
            [e.pin != NONE and e.course.serves_from < e.course.last for e in extras]
        )
        distance = np.abs(trains[2, :, None] - at)
        near = distance < self._spacing + _IN_HAND_S * ~replaces
        if replaces.any() and len(distance) > 1:
            headway = np.gradient(trains[2])[:, None]
            leaves_no_hole = distance + headway <= self._line.limits.tightest
            near |= (distance < headway / 2) & replaces & leaves_no_hole
        kept = trains[:, ~near.any(axis=1)]
        own = np.array([np.arange(len(extras)) + len(series), [e.time for e in extras], at])
        patience = int(self._spacing) + LONGEST_WAIT_S
        series += [
            TrainSeries(e.course, e.anchor, patience * (e.pin == NONE), NONE, e.pin) for e in extras
        ]
        merged = np.hstack([kept, own])
        return merged[:, np.argsort(merged[2], kind="stable")]

    def _nominal(self, extra: Extra) -> float:
        """An extra train's nominal time, but for the offset of the bands' position."""
        return extra.time - self._offsets[extra.anchor]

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
        """The promised last trains.

        One that would end after closing goes only as far as promised.
        """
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

    def _spaced(self, extras: list[Extra], outwards: int) -> list[Extra]:
        """A first train may run sooner, and a last one later, to keep clear of the next one."""
        spaced = list[Extra]()
        for extra in sorted(extras, key=lambda extra: outwards * self._nominal(extra)):
            time = outwards * self._nominal(extra)
            if spaced:
                time = max(time, outwards * self._nominal(spaced[-1]) + self._spacing + _IN_HAND_S)
            leaves = max(outwards * time + self._offsets[extra.anchor], self._line.limits.opens)
            spaced.append(extra._replace(time=int(leaves)))
        return spaced

    def _fillers(self, extras: list[Extra], slots: Slots) -> Iterator[Extra]:
        """Trains for each branch's long gaps beside `extras`, and where slots give way to them."""
        clear_s = self._spacing + _IN_HAND_S
        at = np.array([self._nominal(extra) for extra in extras])
        kept = (np.abs(slots.nominal[:, None] - at) >= clear_s).all(axis=1)
        trains = [(self._nominal(extra), extra.course.row) for extra in extras]
        trains += zip(slots.nominal[kept].tolist(), slots.course[kept].tolist(), strict=True)
        disturbed = [*at.tolist(), *slots.nominal[~kept].tolist()]
        for terminal in dict.fromkeys(end for path in self._through for end in (path[0], path[-1])):
            course = self._courses.along(next(path for path in self._through if terminal in path))
            calling = self._courses.steps["calls"][:, terminal].tolist()
            # On a single route, a last train that stops short counts as well.
            own = sorted(
                t for t, row in trains if calling[row] or (len(self._through) == 1 and t in at)
            )
            for one, other in pairwise(own):
                time = one
                while any(one <= t <= other for t in disturbed):
                    gaps = math.ceil((other - time) / max(self._longest(time, other, course), 1))
                    free = (
                        _free_near(time + (other - time) / gaps, trains, clear_s)
                        if gaps > 1
                        else time
                    )
                    if not time < free < other:
                        break
                    trains.append((time := free, course.row))
                    yield Extra(
                        course,
                        round(time + self._offsets[self._trunk]),
                        self._trunk,
                        fills_gap=True,
                    )

    def _longest(self, one: float, other: float, course: Course) -> float:
        """The gap allowed between two trains at these nominal times, with a little in hand."""
        periods = self._railway.periods
        since, until = one + self._offsets[course.first], other + self._offsets[course.last]
        met = (periods["end"] >= since) & (periods["start"] <= until)
        return float(periods["longest"][met].min(initial=periods["longest"].max())) - _IN_HAND_S


def _free_near(time: float, trains: list[tuple[float, int]], clear_s: float) -> float:
    """The nearest time that is clear of all the trains, for choice an earlier one."""
    near = [t for t, _ in trains if abs(t - time) < _NEAR_GAPS * clear_s]
    tried = [time, *(t + side * clear_s for t in near for side in (-1, 1))]
    free = (one for one in tried if all(abs(one - t) >= clear_s - 1e-6 for t in near))
    return min(free, key=lambda one: max(time - one, 2 * (one - time)))
