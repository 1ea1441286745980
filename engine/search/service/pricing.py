"""The day that a pattern gives, with its cost and how far it breaks the rules."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Records
from engine.compiled import lean_kernel
from engine.search.draft.draft import NONE, TripLists, new_trips
from engine.search.draft.line import Costs, Line
from engine.search.draft.pricer import Priced, Pricer
from engine.search.draft.pricing import SEVERE_S
from engine.search.draft.running import train_cost
from engine.search.draft.states import LEFT, OPENING
from engine.search.service.pattern import Pattern, is_in_order, references
from engine.search.service.supply import supplied
from engine.search.service.timing import TimedWay, Timing


class PricedPattern(NamedTuple):
    pattern: Pattern
    ways: tuple[TimedWay, TimedWay]  # The bands' trips, before any empty run is added.
    day: Priced

    @property
    def headway_changes(self) -> int:
        """At most: further along the line, the gap between two bands is one of its own."""
        ways = (
            [band.even_gaps for band in way.bands if band and len(band.slots)] for way in self.ways
        )
        return max(sum(spells) + len(spells) - 2 for spells in ways)

    @property
    def odd_bands(self) -> int:
        """Those that would mislead a reader: with hardly a train, or well off their time."""
        return sum(
            not timed
            or timed.own_trains < 2 * len(band.cycle)
            or abs(timed.first_train - band.start) > band.headway
            for bands, way in zip(self.pattern, self.ways, strict=True)
            for band, timed in zip(bands, way.bands, strict=True)
            if not band.locked and len(bands) > 1
        )

    @property
    def empty_sections(self) -> int:
        run = (t["last"] - t["first"] - t["serves_to"] + t["serves_from"] for t in self.day.lists)
        return sum(int(sections.sum()) for sections in run)


class PatternPricer:
    """The working space for one thread."""

    def __init__(self, line: Line, pinned: TripLists | None = None) -> None:
        self.line = line
        self.timing = Timing(line, pinned or (new_trips(line, []), new_trips(line, [])))
        self._pricer = Pricer(line)

    def timed_way(self, pattern: Pattern, direction: int) -> TimedWay:
        reference = references(pattern, self.line.stops.shape[1])[direction]
        return self.timing.way(direction, pattern[direction], reference)

    def price(self, pattern: Pattern) -> PricedPattern:
        up, down = self.timed_way(pattern, 0), self.timed_way(pattern, 1)
        ways, draft, states = (up.timed, down.timed), self._pricer.draft, self._pricer.states
        if not (is_in_order(pattern) and all(len(way.trips) for way in ways)):
            return PricedPattern(pattern, (up, down), Priced(ways, 0.0, 100 * SEVERE_S, 0))
        ways, no_path_s = supplied(self.line, ways)
        if max(len(way.trips) for way in ways) > draft.trips.shape[1]:
            return PricedPattern(pattern, (up, down), Priced(ways, 0.0, 100 * SEVERE_S, 0))
        state = OPENING + 1
        for direction, (timed, way) in enumerate(zip(ways, (up, down), strict=True)):
            # Of the states that trips leave, pricing reads only the departures and the last one.
            count = draft.counts[direction] = len(timed.trips)
            last = state + count - 1
            states.times[last].flat, states.queues[last].flat = map(np.frombuffer, way.state)
            states.times[state : last + 1, LEFT], states.closing[last] = timed.departures, np.nan
            stops, into = self.line.stops[direction], draft.trips[direction]
            _set_extents(self.line.costs, stops, *timed, state, into)
            state += count
        cost, violation, units = self._pricer.totals()
        return PricedPattern(pattern, (up, down), Priced(ways, cost, violation + no_path_s, units))


@lean_kernel
def _set_extents(
    costs: Costs,
    stops: Records,
    trips: Records,
    arrivals: Floats,
    departures: Floats,
    state: int,
    copies: Records,
) -> None:
    """Give each trip the start, end and cost of the part of its slot that it runs."""
    for i in range(len(trips)):
        trip = trips[i]
        trip.state = state + i
        if trip.pin == NONE:
            trip.start, trip.end = departures[i, trip.first], arrivals[i, trip.last]
            trip.nominal = trip.start - stops[trip.first].offset
            running_s = stops[trip.last].running - stops[trip.first].running
            trip.cost = trip.passenger_cost + train_cost(costs, stops, trip, running_s)
        copies[i] = trip
