"""Where trains become later, by direction, station and half hour of the plan."""

import numpy as np

from engine.arrays import Floats, Ints
from engine.precedences.events import ABSENT, MIDNIGHT
from engine.stress.late_running import LateRunning
from engine.stress.result import Growth

_INTERVAL_S = 1800
_DAYS_TO_TRIM = 20  # From so many days up, each cell leaves out its worst.


class DelayGrowth:
    """A train is measured as it leaves each station, and where its trip ends."""

    def __init__(self, running: LateRunning) -> None:
        events = running.events
        self._at = at = np.concatenate([events.departures, events.last])
        before = running.before[at]
        inside = (before != ABSENT) & ~np.isin(before, at)
        self._since = np.where(inside, running.before[before], before).clip(MIDNIGHT)
        interval = events.times[at] // _INTERVAL_S
        self._edges = _INTERVAL_S * np.arange(interval.min(), interval.max() + 2)
        self._shape = 2, len(running.network.names), len(self._edges) - 1
        cells = events.direction[at], events.station[at], interval - interval.min()
        self._cell = np.ravel_multi_index(cells, self._shape)
        # A lap's end and the next one's start are one train at one station.
        self._trains = self._by_cell(~np.isin(at, events.previous[events.first]) * 1)
        self._sum_s, self._worst_s = np.zeros((2, *self._shape))
        self._days = 0

    def add(self, late_s: Ints) -> None:
        grown_s = self._by_cell(np.maximum(late_s[self._at] - late_s[self._since], 0))
        self._sum_s += grown_s
        self._worst_s = np.maximum(self._worst_s, grown_s)
        self._days += 1

    def mean(self) -> Growth:
        """Of many days, each cell's worst is left out: one long incident could fall anywhere."""
        trimmed = self._days >= _DAYS_TO_TRIM
        day_s = (self._sum_s - trimmed * self._worst_s) / (self._days - trimmed)
        return Growth(self._edges, day_s / np.where(self._trains > 0, self._trains, np.nan))

    def _by_cell(self, values: Ints) -> Floats:
        sums = np.bincount(self._cell, values, np.prod(self._shape))
        return sums.reshape(self._shape).astype(np.float64)
