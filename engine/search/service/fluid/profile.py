"""The demand that trips meet through the day, and the longest headway that they may have."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats
from engine.search.operation.courses import Courses
from engine.search.operation.railway import Railway
from engine.search.operation.records import Direction
from engine.search.routes import is_express
from engine.search.service.cycle import Cycle

STEP_S = 120
# Crowds stretch a trip, and so carry it into later periods than its least times would.
_STRETCH = 1.1
_CEILING_IN_HAND = 0.95
_OVERTAKING_IN_HAND = 0.9  # Of the longest headway, for the locals that wait.
_SECTIONS_KEPT = 4
_SAVING_KEPT = 0.7  # Of what an express saves. The rest is lost to waits, its own or the locals'.


class Need(NamedTuple):
    """What a cycle's trips face, on a grid of `STEP_S` at the trunk's first station.

    Rates are per second. Those who can take only some of the trains count for more, as they wait
    and gather over several headways.
    """

    times: Floats
    boarding: Floats
    crossing: Floats  # [time, train and section], for the few that are ever the busiest.
    longest: Floats  # The longest headway that the rules allow all the way along the line.
    saved: Floats  # Seconds of riding, by expresses.
    staying: Floats  # Aboard, from one lap of a ring into the next.

    @property
    def load(self) -> Floats:
        return self.crossing.max(axis=1)

    def earlier(self, lag: float) -> "Need":
        """The same need, on the clock of the trips that bring its trains `lag` before."""
        rows = np.minimum(np.arange(len(self.times)) + round(lag / STEP_S), len(self.times) - 1)
        return Need(self.times, *(column[rows] for column in self[1:]))


class Passengers:
    """One direction's passengers, by when their trains pass the trunk's first station."""

    def __init__(self, railway: Railway, direction: int) -> None:
        self._railway, self._line = railway, railway.directions[direction]
        self._courses = Courses(railway, direction)
        self._times = np.arange(railway.limits.opens, railway.limits.closes + STEP_S, STEP_S)

    def need_of(self, cycle: Cycle) -> Need | None:
        """What a cycle faces; None if it leaves a section, or some passengers, without a train."""
        line, times, count = self._line, self._times, len(self._line.stops)
        rows = [self._courses.of_route(route).row for route in cycle]
        steps = self._courses.steps[rows]
        calls, lap = steps["calls"], count - 1
        leaving = calls & (steps["next"] > 0)
        served = [(leaving & (steps["section"] == s)).any(axis=1) for s in range(lap)]
        if not np.any(served, axis=1).all():
            return None
        ride = np.cumsum(steps["run"] + steps["dwell"], axis=1) - steps["run"] - steps["dwell"]
        if line.is_ring:
            calls = np.hstack([calls, calls[:, 1:] & calls[:, [0]] & calls[:, [-1]]])
            ride = np.hstack([ride, ride[:, 1:] + ride[:, [-1]]])
        edges = np.append(times, times[-1] + STEP_S) - STEP_S / 2
        boarding, saved, staying = np.zeros((3, len(times)))
        crossing = np.zeros((len(times), len(cycle), calls.shape[1]))
        for origin in range(lap):
            come = coming_to(line, origin, edges + line.stops["offset"][origin]) / STEP_S
            ahead = slice(origin + 1, origin + 1 + come.shape[1])
            serves = calls[:, [origin]] & calls[:, ahead]
            if (come.any(axis=0) & ~serves.any(axis=0)).any():
                return None
            takes = ride[:, ahead] - ride[:, [origin]] - steps["dwell"][:, [origin]]
            quickest = np.min(takes, axis=0, where=serves, initial=np.inf)
            slowest = np.max(takes, axis=0, where=serves, initial=0)
            gaps = _gaps(serves & (takes <= quickest + line.limits.headway))
            boarding += come @ (gaps**2).mean(axis=0)
            saved += come @ np.maximum(slowest - quickest, 0) * _SAVING_KEPT
            staying += come[:, lap - origin :].sum(axis=1)
            aboard = np.cumsum((come[:, None] * gaps)[..., ::-1], axis=2)[..., ::-1]
            crossing[:, :, origin : origin + come.shape[1]] += aboard
        if line.is_ring:
            crossing[..., :lap] += crossing[..., lap:-1]
        crossing = crossing[..., :lap]
        longest = self._longest(crossing.max(axis=1), _gaps(np.transpose(served)).max())
        longest *= _OVERTAKING_IN_HAND if any(map(is_express, cycle)) else 1
        loads = crossing.reshape(len(times), -1)
        when_busiest = np.bincount(loads.argmax(axis=1), loads.max(axis=1), loads.shape[1])
        busiest = loads[:, np.argsort(-when_busiest)[:_SECTIONS_KEPT]]
        return Need(times, boarding, busiest, longest, saved, staying)

    def _longest(self, crossing: Floats, headways_apart: float) -> Floats:
        times, periods, limits = self._times, self._railway.periods, self._line.limits
        offsets = self._line.stops["offset"]
        met = (periods["start"] < times[:, None] + _STRETCH * offsets.max() + STEP_S) & (
            periods["end"] >= np.minimum(times[:, None] + offsets.min() - STEP_S, limits.closes)
        )
        longest = np.where(met, periods["longest"], np.inf).min(axis=1) / headways_apart
        for stretch in (1, _STRETCH) if limits.lowest_ceiling < np.inf else ():
            leaving = times[:, None] + stretch * offsets[:-1]
            ceiling = periods["max_load"][np.searchsorted(periods["start"][1:], leaving, "right")]
            filling = (crossing / ceiling).max(axis=1)
            longest = np.minimum(longest, _CEILING_IN_HAND / np.maximum(filling, 1e-9))
        return longest


def _gaps(serves: Flags) -> Floats:
    """[train of a cycle, column]: the headways since the last that serves it; 0 if it does not."""
    turns = np.arange(2 * len(serves))[:, None]
    latest = np.maximum.accumulate(np.where(np.tile(serves, (2, 1)), turns, 0), axis=0)
    return ((turns[len(serves) :] - latest[len(serves) - 1 : -1]) * serves).astype(float)


def coming_to(line: Direction, origin: int, edges: Floats) -> Floats:
    """[span between two `edges`, later position]: the passengers who come to a position."""
    place = np.interp(edges, line.times, np.arange(len(line.times)))
    i, totals = np.minimum(place.astype(int), len(line.times) - 2), line.totals
    row, furthest = line.stops["row"][origin], line.stops["furthest"][origin]
    pairs = slice(row + origin + 1, row + (furthest + 1 if line.is_ring else len(line.stops)))
    come = totals[i, pairs] + (place - i)[:, None] * (totals[i + 1, pairs] - totals[i, pairs])
    return np.maximum(np.diff(come, axis=0), 0)
