"""The turns of a plan, and how much of a train's lateness each hands to the next trip."""

from itertools import pairwise

import numpy as np

from engine.arrays import Ints
from engine.precedences import running as along_the_way
from engine.precedences.gaps import joined
from engine.stress.late_running import LateRunning
from engine.stress.result import Turn


class Turns:
    """A ring has no turns, so a lap that runs on into the next counts as one.

    By turn, `arrives` and `leaves` are its two events.
    """

    def __init__(self, running: LateRunning) -> None:
        self._running, events, plan = running, running.events, running.plan
        links = [link for duty in plan.roster.duties for link in pairwise(duty.trips)]
        before, after = np.array(links, np.int64).reshape(-1, 2).T
        into_service = (events.grid.runs_on_into[before] == after) & (
            events.grid.empty[before] | events.grid.empty[after]
        )
        self.arrives = events.last[before[~into_service]]
        self.leaves = events.first[after[~into_service]]
        dwells = along_the_way.dwell(running.network, events, plan.flow, margins=False).gaps
        needs, least_s = joined([running.rules["turnaround"], dwells]), np.zeros_like(events.times)
        least_s[needs.later] = needs.least
        self._spare_s = (
            events.times[self.leaves] - events.times[self.arrives] - least_s[self.leaves]
        )

    def passed_on_s(self, late_s: Ints) -> Ints:
        """By turn, from the lateness by event."""
        return np.minimum(late_s[self.arrives] - self._spare_s, late_s[self.leaves]).clip(0)

    def described(self, turn: int) -> Turn:
        events, both = self._running.events, [self.arrives[turn], self.leaves[turn]]
        arriving, leaving = (events.timetable.trips[row] for row in events.row[both])
        spare_s = int(self._spare_s[turn])
        return Turn(
            arriving.name, leaving.name, arriving.stations[-1], arriving.end, leaving.start, spare_s
        )
