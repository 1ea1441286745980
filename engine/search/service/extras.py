"""The trains that come on top of a service plan: pinned ones, and promised first and last ones."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints, Record
from engine.search.draft.draft import NONE, TimedTrips
from engine.search.draft.line import Line
from engine.search.draft.trip_rules import LONGEST_WAIT_S
from engine.search.service.cycle import shortest_spacing

# Dwells are not known before the extra trains have run, so gaps to them keep this much in hand.
_IN_HAND_S, _DWELLS_MAY_GROW_S = 10, 60


class Extra(NamedTuple):
    time: int  # When it leaves...
    anchor: int  # ...this position.
    empty_after: int = 0
    pin: int = NONE  # Its rank among the direction's pinned trips.
    least_dwell: int = 0  # At its anchor, for its whole band.
    fills_gap: bool = False  # Between a promised train and the bands.

    def time_at(self, position: int, offsets: Floats | Ints) -> int:
        return int(self.time + offsets[position] - offsets[self.anchor])


def broken_promises(line: Line, direction: int, timed: TimedTrips) -> set[tuple[str, int]]:
    """Each as "first" or "last", with its row of `line.promises`."""
    broken = set()
    for row, (way, position, towards, first, last) in enumerate(line.promises.tolist()):
        if way == direction:
            serving = (timed.trips["serves_from"] <= position) & (
                towards <= timed.trips["serves_to"]
            )
            leaves = timed.departures[serving, position].tolist() or [math.nan]
            broken |= {("first", row)} if first < math.inf and not leaves[0] <= first else set()
            broken |= {("last", row)} if last > -math.inf and not leaves[-1] >= last else set()
    return broken


def promised_trains(
    line: Line,
    direction: int,
    broken: set[tuple[str, int]],
    nominal: Ints,
    dawn: Floats,
    dusk: Floats,
) -> list[Extra]:
    """For the `broken` promises, with trains to fill the gaps to the `nominal` times of the others.

    `dawn` and `dusk` are the offsets of the day's first and last band.
    """
    late, early = (
        [line.promises[row] for which, row in sorted(broken) if which == end]
        for end in ("first", "last")
    )
    firsts = _spaced(line, direction, _first_trains(line, late, dawn), dawn, -1)
    lasts = _spaced(line, direction, list(_last_trains(line, early, dusk)), dusk, 1)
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


def _first_trains(line: Line, promises: list[Record], offsets: Floats) -> list[Extra]:
    added: list[Extra] = []
    for promise in sorted(promises, key=lambda one: one["first"] - offsets[one["position"]]):
        position = int(promise["position"])
        if not any(extra.time_at(position, offsets) >= line.limits.opens for extra in added):
            added.append(Extra(int(promise["first"]), position))
    return added


def _last_trains(line: Line, promises: list[Record], offsets: Floats) -> Iterator[Extra]:
    terminal = len(offsets) - 1
    reached = 0
    for promise in sorted(promises, key=lambda one: offsets[one["position"]] - one["last"]):
        if promise["towards"] > reached:
            extra = Extra(int(promise["last"]), int(promise["position"]))
            in_time = extra.time_at(terminal, offsets) <= line.limits.closes
            reached = terminal if in_time else int(promise["towards"])
            yield extra._replace(empty_after=terminal - reached)


def _spaced(
    line: Line, direction: int, extras: list[Extra], offsets: Floats, outwards: int
) -> list[Extra]:
    """A first train may run sooner, and a last one later, to keep clear of the next of `extras`."""
    spaced, dwells = extras[-1:], np.append(0, np.diff(offsets) - line.stops["run"][direction, :-1])
    for extra in reversed(extras[:-1]):
        clear = spaced[0].time_at(extra.anchor, offsets) + outwards * int(shortest_spacing(line))
        time = outwards * max(outwards * extra.time, outwards * clear + _DWELLS_MAY_GROW_S)
        if outwards < 0 < (too_soon := int(line.limits.opens) - clear) <= LONGEST_WAIT_S:
            # It cannot leave before opening, but it can get there sooner and stand for longer.
            extra = extra._replace(least_dwell=int(dwells[extra.anchor]) + too_soon)
        spaced.insert(0, extra._replace(time=max(time, int(line.limits.opens))))
    return spaced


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
            leaves = round(time + offsets[extra.anchor])
            yield Extra(leaves, extra.anchor, extra.empty_after, fills_gap=True)
