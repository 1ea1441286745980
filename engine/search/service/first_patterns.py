"""Service plans of full-length trips to start a search from. They need only come close."""

import math
from collections.abc import Iterator

import numpy as np

from engine.network.track import DOWN, UP
from engine.search.service.banding import Grid, banded
from engine.search.service.cycle import quickest_cycle, shortest_spacing, usable_units
from engine.search.service.following import followed, leading_direction
from engine.search.service.pattern import Bands, Pattern, with_way
from engine.search.service.pricing import PatternPricer, PricedPattern
from engine.search.service.profile import STEP_S, Frequency, Need, frequency, need_of

_GENEROSITIES = (1.0, 1.12, 0.0)
_CYCLE_STRETCHES = (1.02, 1.07, 1.15)  # How much longer than the quickest a unit's cycle may be.
_AMPLE_STRETCH = 1.3
_FLEETS_TRIED = 6  # Where units cost something.
_MOST_TRIMS = 6


class FirstPatterns:
    def __init__(self, pricer: PatternPricer, grid: Grid) -> None:
        self.pricer, self.grid = pricer, grid
        self._line = line = pricer.line
        self._leading = leading_direction(line)
        self._needs = [need_of(line, direction) for direction in (UP, DOWN)]
        self._laps = line.stops["offset"][:, -1] + line.stops["quickest_return"][:, -1]
        self._full = (0, line.stops.shape[1] - 1)

    def all(self) -> Iterator[PricedPattern]:
        patterns = (
            self.pattern(shortest, generosity, alike)
            for shortest, scarce in self._shortest_headways()
            for generosity in self._generosities(shortest)
            for alike in ((False, True) if scarce and self._leading is None else (False,))
        )
        for pattern in dict.fromkeys(patterns):
            yield self.within_the_day(pattern)
        if not self._line.stops["is_depot"][:, 0].any():
            yield from self._at_one_headway()

    def pattern(self, shortest: float, generosity: float, alike: bool = False) -> Pattern:
        """With `alike`, both directions have the same headways, which takes the fewest units."""
        needs, leading = self._needs, self._leading
        if leading is not None:
            need = needs[leading].joined(needs[1 - leading], self._laps[leading])
            rate = frequency(self._line, need, shortest, generosity)
            return with_way(((), ()), leading, self._bands(leading, need, rate, shortest))
        if alike:
            needs = [needs[UP].joined(needs[DOWN], 0)] * 2
        rates = [frequency(self._line, need, shortest, generosity) for need in needs]
        # As many trains must come back as go.
        most = max(rate.wanted.sum() for rate in rates)
        rates = [rate._replace(wanted=rate.wanted * most / rate.wanted.sum()) for rate in rates]
        up, down = (self._bands(d, needs[d], rates[d], shortest) for d in (UP, DOWN))
        return up, down

    def within_the_day(self, pattern: Pattern) -> PricedPattern:
        """Ended in time for its trains to get home, and with as many trips each way."""
        for trims_left in range(_MOST_TRIMS, -1, -1):
            if self._leading is not None:
                pattern = followed(self.pricer, pattern, self._leading, self.grid.step)
            priced = self.pricer.price(pattern)
            direction, surplus = self._surplus(priced)
            if not surplus or not trims_left:
                break
            pattern = with_way(pattern, direction, without_last(priced, direction, surplus))
        return priced

    def _surplus(self, priced: PricedPattern) -> tuple[int, int]:
        """A direction, and how many of its last trips to do without."""
        limits, counts = self._line.limits, [len(way.band_of) for way in priced.ways]
        if self._leading is None:
            direction = int(np.argmax(counts))
            surplus = counts[direction] - counts[1 - direction]
        else:
            late = sum(np.count_nonzero(trips["end"] > limits.closes) for trips in priced.day.lists)
            direction, surplus = self._leading, 0 if limits.outside_day else min(int(late), 1)
        return direction, surplus if surplus < counts[direction] else 0

    def _bands(self, direction: int, need: Need, rate: Frequency, shortest: float) -> Bands:
        span = self._span(direction)
        return banded(need, rate, shortest, span, self.grid, self._full)

    def _span(self, direction: int) -> tuple[int, int]:
        """The first and last nominal departure, allowing for the way from a depot and back."""
        limits, stops = self._line.limits, self._line.stops
        first, last = limits.opens, limits.closes - stops["offset"][direction, -1]
        if not limits.outside_day:
            first += self._way_to_depot(direction)
            last -= self._way_to_depot(1 - direction)
        return int(first), int(max(first, last))

    def _way_to_depot(self, direction: int) -> int:
        """The turn where a direction starts, and the run from there to the nearest depot."""
        stops = self._line.stops[direction]
        ends = self._line.ends if direction == UP else len(stops) - 1 - self._line.ends
        nearest = min((p for p in ends if stops["is_depot"][p]), default=0)
        return self.grid.up(stops["offset"][nearest] + stops["quickest_return"][0] * (nearest > 0))

    def _shortest_headways(self) -> list[tuple[float, bool]]:
        """Each that is worth trying, and whether it is for want of units."""
        line, spacing = self._line, shortest_spacing(self._line)
        cycle, units = quickest_cycle(line), max(1.0, usable_units(line))
        scarce = [max(spacing, cycle * stretch / units) for stretch in _CYCLE_STRETCHES]
        tried = dict.fromkeys(scarce, units < _AMPLE_STRETCH * cycle / spacing + 2)
        if line.costs.unit:
            longest = max(scarce[0], line.periods["longest"].min())
            tried |= dict.fromkeys(
                np.geomspace(scarce[0], longest, _FLEETS_TRIED)[1:].tolist(), False
            )
        return list(tried.items())

    def _generosities(self, shortest: float) -> list[float]:
        """Under a train-km limit, also the most generous that keeps it."""
        line, km = self._line, self._line.stops["km"][UP, -1]
        if line.limits.train_km == np.inf:
            return list(_GENEROSITIES)
        low, high = 0.0, max(_GENEROSITIES)
        for _ in range(8):
            middle = (low + high) / 2
            trips = max(frequency(line, n, shortest, middle).wanted.sum() for n in self._needs)
            fits = 2 * trips * STEP_S * km <= line.limits.train_km
            low, high = (middle, high) if fits else (low, middle)
        return [low, *_GENEROSITIES]

    def _at_one_headway(self) -> Iterator[PricedPattern]:
        """Where trains turn at both ends, a whole number of them can go round all day."""
        line, cycle = self._line, quickest_cycle(self._line)
        longest = min(float(need.longest.min()) for need in self._needs)
        most = min(usable_units(line), cycle // shortest_spacing(line))
        for stretch in _CYCLE_STRETCHES:
            fewest = math.ceil(cycle * stretch / longest)
            for units in dict.fromkeys(
                np.geomspace(fewest, max(fewest, most), 4).astype(int).tolist()
            ):
                headway = self.grid.up(cycle * stretch / units)
                bands = self.pattern(headway, 0.0)[UP]
                band = bands[0]._replace(end=bands[-1].end, headway=headway)
                yield self.within_the_day(((band,), ()))


def without_last(priced: PricedPattern, direction: int, trips: int) -> Bands:
    """A direction's bands, ending before its last few `trips` and any that were left out."""
    timed = [band for band in priced.ways[direction].bands if band]
    times = [t - b.shift for b in timed for t in b.slots["time"][~b.slots["fixed"]].tolist()]
    bands = priced.pattern[direction]
    if len(times) <= trips:
        return bands
    last = times[-1 - trips]
    kept = [band for band in bands if band.start <= last]
    return (*kept[:-1], kept[-1]._replace(end=min(kept[-1].end, last + kept[-1].headway)))
