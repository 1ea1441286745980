"""Finding paths for empty runs between the trains of one direction."""

from bisect import bisect_left

import numpy as np

from engine.arrays import Floats
from engine.search.draft.draft import TimedTrips, new_trips
from engine.search.draft.line import Line

_GAPS_TRIED = 4


class Paths:
    """An empty run copies the times of a train beside it, so it never closes up on that train."""

    def __init__(self, line: Line, direction: int, timed: TimedTrips) -> None:
        self._line, self._stops, self._timed = line, line.stops[direction], timed
        self._rows: list[Floats] = []  # [arrival or departure, position], in running order.
        self._added: list[tuple[int, int, Floats]] = []
        self.shortfall_s = 0.0  # By which the runs that found no path are too close.

    def arriving_by(self, first: int, last: int, time: float) -> None:
        self._add(first, last, (0, last), time, -1)

    def leaving_from(self, first: int, last: int, time: float) -> float:
        """Returns when it arrives."""
        return float(self._add(first, last, (1, first), time, 1)[0, last])

    def with_empty_runs(self) -> TimedTrips:
        if not self._added:
            return self._timed
        firsts, lasts, rows = zip(*self._added, strict=True)
        times = np.array(rows)
        runs = new_trips(self._line, times[:, 1, 0])
        runs["first"], runs["last"] = firsts, lasts
        runs["serves_from"] = runs["serves_to"] = lasts
        runs["service_start"], runs["service_end"] = (
            self._line.limits.closes,
            self._line.limits.opens,
        )
        trips = np.concatenate([self._timed.trips, runs], dtype=runs.dtype)
        order = np.argsort(trips["nominal"], kind="stable")
        return TimedTrips(
            trips[order],
            np.concatenate([self._timed.arrivals, times[:, 0]])[order],
            np.concatenate([self._timed.departures, times[:, 1]])[order],
        )

    def _add(self, first: int, last: int, event: tuple[int, int], time: float, way: int) -> Floats:
        """The nearest path whose `event` is at `time` or, in that `way`, beyond it."""
        rows = self._rows = self._rows or self._whole_line()
        nearest = bisect_left(rows, time, key=lambda row: row[event])
        for gap in range(nearest, nearest + way * _GAPS_TRIED, way):
            model, low, high = self._window(gap, slice(first, last + 1))
            wanted = time - model[event]
            shift = min(max(wanted, low), high)
            if low <= high and (shift - wanted) * way >= 0:
                break
        else:
            gap = nearest
            model, low, high = self._window(gap, slice(first, last + 1))
            shift = time - model[event]
            self.shortfall_s += max(1.0, low - shift, shift - high)
        rows.insert(gap, model + shift)
        self._added.append((first, last, rows[gap]))
        return rows[gap]

    def _window(self, gap: int, stretch: slice) -> tuple[Floats, float, float]:
        """A train beside the gap before row `gap`, and the shifts of it that fit into the gap."""
        rows, model = self._rows, self._rows[max(gap - 1, 0)]
        low = self._too_close_by(model, model, stretch) if gap else -np.inf
        high = -self._too_close_by(model, rows[gap], stretch) if gap < len(rows) else np.inf
        return model, low, high

    def _too_close_by(self, leader: Floats, follower: Floats, stretch: slice) -> float:
        limits, stops = self._line.limits, self._stops[stretch]
        ahead, behind = leader[:, stretch], follower[:, stretch]
        headway = max(limits.headway, stops[0]["depot_headway"], stops[-1]["depot_headway"])
        between = slice(stretch.start == 0, -1 if stretch.stop == leader.shape[1] else None)
        platform = (ahead[1] - behind[0])[between].max(initial=-np.inf) + limits.clearance
        return float(np.ceil(max((ahead - behind).max() + headway, platform)))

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
