"""The trains that come on top of a service plan: pinned ones, and promised first and last ones."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints, Record
from engine.search.draft.draft import NONE, TimedTrips
from engine.search.draft.line import Line
from engine.search.service.cycle import shortest_spacing

# Dwells are not known before the extra trains have run, so gaps to them keep this much in hand.
_IN_HAND_S = 10


class Extra(NamedTuple):
    time: int  # When it leaves...
    anchor: int  # ...this position.
    empty_after: int = 0
    pin: int = NONE  # Its rank among the direction's pinned trips.

    def time_at(self, position: int, offsets: Floats | Ints) -> int:
        return int(self.time + offsets[position] - offsets[self.anchor])


def promised_trains(
    line: Line, direction: int, timed: TimedTrips, dawn: Floats, dusk: Floats
) -> list[Extra]:
    """For each promise that `timed` breaks, with trains to fill the gaps to the rest of the day.

    `dawn` and `dusk` are the offsets of the day's first and last band.
    """
    promises = line.promises[line.promises["direction"] == direction]
    leaves = [_departures(timed, promise) for promise in promises]
    late = [p for p, t in zip(promises, leaves, strict=True) if t.min(initial=1e9) > p["first"]]
    early = [p for p, t in zip(promises, leaves, strict=True) if t.max(initial=-1) < p["last"]]
    if not (late or early):
        return []
    nominal = timed.trips["nominal"]
    firsts = list(_first_trains(line, late, dawn))
    lasts = list(_last_trains(line, early, dusk))
    return [
        *firsts,
        *_fillers(line, firsts, int(nominal[0]), dawn),
        *lasts,
        *_fillers(line, lasts, int(nominal[-1]), dusk),
    ]


def displaced(line: Line, slots: Ints, extras: Ints, replaces: Flags) -> Flags:
    """Which slots give way: those too near an extra train, and one for each that `replaces` one."""
    distance = np.abs(slots[:, None] - extras)
    gives_way = (distance < shortest_spacing(line) + _IN_HAND_S * ~replaces).any(axis=1)
    if len(slots) > 1:
        headway = slots[1] - slots[0]
        leaves_no_hole = distance + headway <= line.limits.tightest
        gives_way |= ((distance < headway / 2) & replaces & leaves_no_hole).any(axis=1)
    return gives_way


def _departures(timed: TimedTrips, promise: Record) -> Floats:
    position, trips = promise["position"], timed.trips
    serving = (trips["serves_from"] <= position) & (promise["towards"] <= trips["serves_to"])
    return timed.departures[serving, position]


def _first_trains(line: Line, promises: list[Record], offsets: Floats) -> Iterator[Extra]:
    added: list[Extra] = []
    for promise in sorted(promises, key=lambda one: one["first"] - offsets[one["position"]]):
        position = int(promise["position"])
        if not any(extra.time_at(position, offsets) >= line.limits.opens for extra in added):
            added.append(Extra(int(promise["first"]), position))
    yield from added


def _last_trains(line: Line, promises: list[Record], offsets: Floats) -> Iterator[Extra]:
    terminal = len(offsets) - 1
    reached = 0
    for promise in sorted(promises, key=lambda one: offsets[one["position"]] - one["last"]):
        if promise["towards"] > reached:
            extra = Extra(int(promise["last"]), int(promise["position"]))
            in_time = extra.time_at(terminal, offsets) <= line.limits.closes
            reached = terminal if in_time else int(promise["towards"])
            yield extra._replace(empty_after=terminal - reached)


def _fillers(line: Line, extras: list[Extra], nearest: int, offsets: Floats) -> Iterator[Extra]:
    """`extras` are in order towards the rest of the day, whose `nearest` nominal time is given."""
    times = [*(extra.time_at(0, offsets) for extra in extras), nearest]
    for extra, one, other in zip(extras, times, times[1:], strict=False):
        periods = line.periods
        met = (periods["end"] >= min(one, other)) & (
            periods["start"] <= max(one, other) + offsets[-1]
        )
        longest = periods["longest"][met].min(initial=periods["longest"].max())
        gap = abs(other - one)
        gaps = min(math.ceil(gap / max(longest - _IN_HAND_S, 1)), gap // shortest_spacing(line))
        for time in np.linspace(one, other, max(int(gaps), 1) + 1)[1:-1]:
            yield Extra(round(time + offsets[extra.anchor]), extra.anchor, extra.empty_after)
