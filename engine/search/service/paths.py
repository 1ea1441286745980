"""Finding paths for empty runs between the trains of one direction."""

from bisect import bisect_left

import numpy as np

from engine.arrays import Floats
from engine.search.draft.draft import TimedTrips, new_trips
from engine.search.draft.line import Limits, Line

_GAPS_TRIED = 4


class Paths:
    """An empty run copies the times of a train beside it, so it never closes up on that train."""

    def __init__(self, line: Line, direction: int, timed: TimedTrips) -> None:
        self._line, self._stops, self._timed = line, line.stops[direction], timed
        self._rows: list[Floats] = []  # [arrival or departure, position], in running order.
        self._added: list[tuple[int, int, Floats]] = []
        self.shortfall_s = 0.0  # By which the runs that found no path are too close.

    def arriving_by(self, first: int, last: int, time: float, exits: list[float]) -> None:
        """From a depot, which other trains leave at the times `exits`. Its own is added."""
        self._add((first, last), time, -1, exits)

    def leaving_from(self, first: int, last: int, time: float, entries: list[float]) -> None:
        """To a depot, which other trains enter at the times `entries`. Its own is added."""
        self._add((first, last), time, 1, entries)

    def with_empty_runs(self) -> TimedTrips:
        if not self._added:
            return self._timed
        firsts, lasts, rows = zip(*self._added, strict=True)
        times = np.array(rows)
        runs = new_trips(self._line, times[:, 1, 0])
        runs["first"], runs["last"] = firsts, lasts
        runs["serves_from"] = runs["serves_to"] = lasts
        limits = self._line.limits
        runs["service_start"], runs["service_end"] = limits.closes, limits.opens
        trips = np.concatenate([self._timed.trips, runs], dtype=runs.dtype)
        order = np.argsort(trips["nominal"], kind="stable")
        return TimedTrips(
            trips[order],
            np.concatenate([self._timed.arrivals, times[:, 0]])[order],
            np.concatenate([self._timed.departures, times[:, 1]])[order],
        )

    def _add(self, ends: tuple[int, int], time: float, way: int, depot_moves: list[float]) -> None:
        """The nearest path at `time` or beyond it: `way` is -1 from a depot, and 1 to one."""
        (first, last), rows = ends, self._rows or self._whole_line()
        # Its events at the station that it serves, and at the depot.
        timed, at_depot = [(0, last), (1, first)][::-way]
        headway = self._stops["depot_headway"][at_depot[1]]
        nearest = bisect_left(rows, time, key=lambda row: row[timed])
        for gap in range(nearest, nearest + way * _GAPS_TRIED, way):
            model, low, high = _window(self._line.limits, rows, gap, ends)
            wanted = time - model[timed]
            shift = max(wanted, low) if way > 0 else min(wanted, high)
            for taken in sorted(depot_moves, reverse=way < 0) if headway else ():
                if abs(model[at_depot] + shift - taken) < headway:
                    shift = taken + way * np.ceil(headway) - model[at_depot]
            if low <= shift <= high:
                break
        else:
            gap = nearest
            model, low, high = _window(self._line.limits, rows, gap, ends)
            shift = time - model[timed]
            self.shortfall_s += max(1.0, low - shift, shift - high)
        rows.insert(gap, model + shift)
        self._rows = rows
        self._added.append((first, last, rows[gap]))
        depot_moves.append(float(rows[gap][at_depot]))

    def _whole_line(self) -> list[Floats]:
        """A pinned trip is carried on to both terminals, as the other trains' slots are."""
        trips, offsets, dwells = self._timed.trips, self._stops["offset"], self._stops["dwell"]
        rows = list(np.stack([self._timed.arrivals, self._timed.departures], axis=1))
        for trip, row in zip(trips, rows, strict=True) if (trips["pin"] >= 0).any() else ():
            if trip["pin"] >= 0:
                first, last = trip["first"], trip["last"]
                least = np.array([offsets - dwells, offsets])
                row[:, : first + 1] = least[:, : first + 1] + row[1, first] - least[1, first]
                row[:, last:] = least[:, last:] + row[0, last] - least[0, last]
        return rows


def _window(
    limits: Limits, rows: list[Floats], gap: int, ends: tuple[int, int]
) -> tuple[Floats, float, float]:
    """A train beside the gap before row `gap`, and the shifts of it that fit into the gap."""
    model = rows[max(gap - 1, 0)]
    low = _too_close_by(limits, model, model, *ends) if gap else -np.inf
    high = -_too_close_by(limits, model, rows[gap], *ends) if gap < len(rows) else np.inf
    return model, low, high


def _too_close_by(limits: Limits, ahead: Floats, behind: Floats, first: int, last: int) -> float:
    stretch = slice(first, last + 1)
    platforms = slice(max(first, 1), min(last + 1, ahead.shape[1] - 1))
    on_the_line = (ahead[:, stretch] - behind[:, stretch]).max() + limits.headway
    standing = (ahead[1, platforms] - behind[0, platforms]).max(initial=-np.inf) + limits.clearance
    return float(np.ceil(max(on_the_line, standing)))
