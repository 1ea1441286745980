"""The rules of the line as gaps between events, for a settled order of trains and links."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from engine.arrays import Flags, Ints
from engine.circulation.roster import Stay, roster_of
from engine.edits.repair.events import ABSENT, MIDNIGHT, Events
from engine.edits.repair.order import running_order
from engine.edits.repair.programme import Gaps, gaps, joined
from engine.model.scenario import Scenario
from engine.network.track import DOWN, UP


class Rules:
    """All but running times and dwells, which shape single trips, and counts of units."""

    def __init__(self, scenario: Scenario, events: Events, kept: Flags) -> None:
        self._scenario, self._events, self._kept = scenario, events, kept
        self._roster = roster_of(scenario, events.timetable)
        self.orders = [running_order(events.grid, direction) for direction in (UP, DOWN)]
        leaving = np.where(events.arrival == events.last[:, None], ABSENT, events.departure)
        self._leaders, self._followers = self._successive(leaving)
        self._settled = joined([*self._service_day(), *self._spacing(), *self._links()])

    def near(self, times: Ints) -> Gaps:
        """Some rules depend on the hour and on who stands where, so they are read at `times`."""
        hourly = [*self._longest_headways(times), *self._service_span(times)]
        return joined([self._settled, *hourly, *self._tracks(times)])

    def _successive(self, table: Ints) -> tuple[Ints, Ints]:
        """From [trip, station], the events of each train and of the next at the same platform."""
        pairs = []
        for order in self.orders:
            by_station = table[order].T
            stations, ranks = np.nonzero(by_station != ABSENT)
            queue, same = by_station[stations, ranks], stations[1:] == stations[:-1]
            pairs.append([queue[:-1][same], queue[1:][same]])
        leaders, followers = np.concatenate(pairs, axis=1)
        return leaders, followers

    def _service_day(self) -> Iterator[Gaps]:
        yield gaps(MIDNIGHT, self._events.first, self._scenario.opens)
        yield gaps(self._events.last, MIDNIGHT, -self._scenario.closes)

    def _spacing(self) -> Iterator[Gaps]:
        events, rates = self._events, self._scenario.parameters
        for end in (0, 1):  # Entering a section, and the next event, which is leaving it.
            yield gaps(self._leaders + end, self._followers + end, rates.min_headway_s)
        between = events.arrival.copy()
        between[:, [0, -1]] = ABSENT
        came, comes = self._successive(between)
        station = events.station[came]
        leaves = events.departure[events.row[came], station]
        holds = np.array([s.min_dwell_s for s in self._scenario.stations])[station]
        # A trip that ends or starts here holds the platform beyond its own times.
        extra = holds * (came == events.last[events.row[came]])
        extra += holds * (comes == events.first[events.row[comes]])
        yield gaps(leaves, comes, rates.platform_clearance_s + extra)

    def _links(self) -> Iterator[Gaps]:
        events, rates = self._events, self._scenario.parameters
        turns = [link for duty in self._roster.duties for link in pairwise(duty.trips)]
        rests = [
            (earlier.trips[-1], later.trips[0])
            for unit in self._roster.units
            for earlier, later in pairwise(unit.duties)
        ]
        via_depot = rates.depot_entry_s + rates.depot_exit_s
        for links, least in [(turns, rates.min_turnaround_s), (rests, via_depot)]:
            before, after = np.array(links, np.int64).reshape(-1, 2).T
            meet = events.grid.last[before] == events.grid.first[after]
            yield gaps(events.last[before[meet]], events.first[after[meet]], least)

    def _longest_headways(self, times: Ints) -> Iterator[Gaps]:
        periods, leaders, followers = self._scenario.periods, self._leaders, self._followers
        starts, ends, limits = np.array([(p.start, p.end, p.max_headway_s) for p in periods]).T
        earlier, later = np.sort([times[leaders], times[followers]], axis=0)
        low = np.searchsorted(ends, earlier).clip(0, len(periods) - 1)
        high = (np.searchsorted(starts, later, "right") - 1).clip(low)
        loosest = low
        for step in range(1, (high - low).max(initial=0) + 1):
            touched = np.minimum(low + step, high)
            loosest = np.where(limits[touched] > limits[loosest], touched, loosest)
        yield gaps(followers, leaders, -limits[loosest])
        # A gap that is allowed only because it touches a quieter period must go on touching it.
        leans = later - earlier > np.minimum(limits[low], limits[high])
        leans &= (low < high) & (later - earlier <= limits[loosest])
        yield gaps(leaders[leans], MIDNIGHT, -ends[loosest[leans]])
        yield gaps(MIDNIGHT, followers[leans], starts[loosest[leans]])

    def _service_span(self, times: Ints) -> Iterator[Gaps]:
        scenario, events = self._scenario, self._events
        first_due = scenario.opens + scenario.periods[0].max_headway_s
        last_due = scenario.closes - scenario.periods[-1].max_headway_s
        late, early = times[events.first] - first_due, last_due - times[events.last]
        first, last = (np.lexsort((by, self._kept & (by > 0)))[0] for by in (late, early))
        yield gaps(events.first[first], MIDNIGHT, -first_due)
        yield gaps(MIDNIGHT, events.last[last], last_due)

    def _tracks(self, times: Ints) -> Iterator[Gaps]:
        by_station = defaultdict(list)
        for stay in self._roster.stays:
            if None not in stay[3:] or stay.start < stay.end:
                by_station[stay.station].append(stay)
        for k, stays in by_station.items():
            if 0 < (tracks := self._scenario.stations[k].turn_tracks) < len(stays):
                yield self._one_station(stays, tracks, times)

    def _one_station(self, stays: list[Stay], tracks: int, times: Ints) -> Gaps:
        """With n tracks, a train may come only when all but n - 1 of those before it have left."""
        events, dwell = self._events, self._scenario.stations[stays[0].station].min_dwell_s
        rows = [[ABSENT if row is None else row for row in stay[3:]] for stay in stays]
        arriving, leaving = np.array(rows).T
        out, home = arriving == ABSENT, leaving == ABSENT
        comes = np.where(out, events.first[leaving], events.last[arriving])
        goes = np.where(home, events.last[arriving], events.first[leaving])
        starts = times[comes] - dwell * out
        shortest = np.where(out | home, dwell, self._scenario.parameters.min_turnaround_s)
        ends = np.maximum(times[goes], starts + shortest)
        taking = np.argsort(starts, kind="stable")[tracks:]
        freeing = np.lexsort((starts, ends))[:-tracks]
        return gaps(goes[freeing], comes[taking], dwell * home[freeing] + dwell * out[taking])
