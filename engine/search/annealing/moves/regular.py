"""Keeping headways even within each period, whatever a move has done."""

import numpy as np

from engine.arrays import Record, Records
from engine.compiled import inlined, lean_kernel
from engine.search.annealing.moves.editing import set_nominal
from engine.search.draft.draft import NONE, Draft, trips_of
from engine.search.draft.line import Line, period_of


@lean_kernel
def even_out(line: Line, draft: Draft) -> None:
    """Space each period's trips by one whole-second headway. A pinned trip divides a period."""
    for direction in range(2):
        trips = trips_of(draft, direction)
        low = 0
        while low < len(trips):
            period, high = period_of(line, trips[low].nominal), low + 1
            early = (
                trips[low].nominal + line.stops[direction, trips[low].first].offset
                < line.limits.opens
            )
            while (
                high < len(trips)
                and not (early and line.limits.outside_day)
                and max(trips[low].pin, trips[high].pin) == NONE
                and period_of(line, trips[high].nominal) == period
            ):
                high += 1
            if high - low > 2:
                _lay_evenly(line, trips[low:high], line.periods[period])
            low = high


@inlined
def _lay_evenly(line: Line, trips: Records, period: Record) -> None:
    gaps = len(trips) - 1
    # A short trip's nominal departure may lie before opening.
    earliest = period.start - (line.stops[0, -1].offset if period.start == line.limits.opens else 0)
    if trips[0].first == 0:
        earliest = period.start
    headway = max(np.rint((trips[-1].nominal - trips[0].nominal) / gaps), line.limits.headway)
    headway = min(headway, (period.end - 1 - earliest) // gaps)
    first = np.floor((trips[0].nominal + trips[-1].nominal - gaps * headway) / 2)
    first = max(earliest, min(first, period.end - 1 - gaps * headway))
    for i in range(len(trips)):
        set_nominal(trips[i], first + i * headway)
