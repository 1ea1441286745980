"""The nearest times that keep the rules, for one order of trains and one set of links."""

from collections.abc import Collection, Iterator

import numpy as np

from engine.arrays import Flags, Ints
from engine.conflicts.conflict import Conflict
from engine.edits.repair.crowding import closer_gaps, load_usage, stop_usage
from engine.edits.repair.pieces import Durations, Pieces
from engine.edits.timetable.links import links_of
from engine.evaluation import Evaluation
from engine.model.timetable import Timetable
from engine.precedences.events import Events
from engine.precedences.gaps import Gaps, Precedences, joined
from engine.precedences.graph import PrecedenceGraph
from engine.simulation.passengers import carry_passengers

# The running line is no siding: Repair holds a train at most so long beyond its passengers' need.
LONGEST_HOLD_S = 60
# At passing tracks a train can wait for so many others to overtake it.
_MOST_OVERTAKES = 2

_MOST_ROUNDS = 25
# Before this round the times are far from their last, so the dwells that they need are not kept.
_SETTLED_ROUND = 2
# From this round on a stop that is lengthened gets a second to spare, which ends the rounds.
_ROUNDING_UP_ROUND = 6


class Retiming:
    """`arrangement` gives the order and the links; the times should stay near those of `original`.

    `plan` is the one under repair. Only the stops that it has may stay longer than a hold allows.
    A trip moves as one piece, with its stops and runs brought within their limits. One that is
    `flexible` can also be held, or use up its slack, on its way. Nothing is moved for the sake of
    the `waived` conflicts, which are of load ceilings and of first and last trains.
    """

    def __init__(
        self,
        plan: Evaluation,
        arrangement: Timetable,
        original: Timetable,
        kept: Collection[str],
        flexible: Collection[str] = (),
        waived: Collection[Conflict] = (),
    ) -> None:
        self._scenario = scenario = plan.scenario
        self._graph = graph = PrecedenceGraph(scenario, arrangement, margins=True, fixed=kept)
        self.events = events = graph.events
        self._wanted = events.times_in(original)
        self._runs = self._by_event(graph.run_time.gaps)
        self._max_dwells = np.full(len(events.row), np.inf)
        self._max_dwells[graph.max_dwell.gaps.earlier] = -graph.max_dwell.gaps.least
        self._as_given = events.since_previous(self._wanted) * _is_given(events, plan.timetable)
        self._pieces = Pieces(graph, self._wanted, self._runs, flexible)
        self._stops, network = events.ends_stop & ~events.passes, graph.network
        overtaken_s = (1 + _MOST_OVERTAKES) * network.sections.min_headway_s
        passing = network.platforms.tracks[events.station] > 1
        self._longest_hold_s = LONGEST_HOLD_S + overtaken_s * passing
        overloaded = [arrangement.index[one.trips[0]] for one in waived if one.rule == "max_load"]
        self._load_counts = ~np.isin(events.row, overloaded)
        unserved = [scenario.index[one.station] for one in waived if one.rule == "first_last"]
        self._promise_waived = np.isin(events.station, unserved)

    def rounds(self) -> Iterator[Ints]:
        """Ever better times, as dwells and passengers are brought into line with each other."""
        graph, events = self._graph, self.events
        times, least, crowding = events.times, self._runs, joined([])
        fixed = graph.fixed[events.row] & graph.fixed[events.row[events.previous]]
        longest_stops = np.where(fixed, events.since_previous(self._wanted), self._max_dwells)
        for number in range(_MOST_ROUNDS):
            flow = carry_passengers(self._scenario, events.grid_at(times))
            needs = self._by_event(graph.dwell(flow).gaps)
            spare = (number >= _ROUNDING_UP_ROUND) & (needs > events.since_previous(times))
            if number <= _SETTLED_ROUND:
                least = self._runs
            if number < _SETTLED_ROUND:
                crowding = joined([])
            least = np.maximum(least, needs + spare)
            loads = load_usage(graph, flow, times) * self._load_counts
            usage = np.maximum(stop_usage(graph, needs, longest_stops), loads)
            crowding = joined([crowding, *closer_gaps(graph, times, usage)])
            rules = map(self._enforced, graph.between_trains(times))
            before = times
            times = self._pieces.solve(self._durations(least, needs), rules, crowding)
            yield times
            if (times == before).all():
                return

    def shift(self, times: Ints) -> float:
        """In seconds: each trip's mean shift, and every change to a run or a stop."""
        return self._pieces.shift(times)

    def _by_event(self, gaps: Gaps) -> Ints:
        least = np.zeros(len(self.events.row), np.int64)
        least[gaps.later] = gaps.least
        return least

    def _durations(self, least: Ints, needs: Ints) -> Durations:
        # `needs` are rounded up, so a second less keeps the hold within its limit.
        held = np.where(self._stops, needs + self._longest_hold_s - 1, least)
        # A train that passes a station is not stopped there, but slowed on its way to it.
        held += LONGEST_HOLD_S * (self.events.ends_run & self.events.passes)
        # A stop that its passengers need is not cut short for the sake of the longest dwell.
        longest = np.maximum(self._max_dwells, np.minimum(least, self._as_given))
        most = np.minimum(np.maximum(held, self._as_given), longest).astype(np.int64)
        return Durations(np.minimum(least, most), most)

    def _enforced(self, precedences: Precedences) -> Precedences:
        rule, gaps = precedences
        if rule != "first_last":
            return precedences
        departures = np.maximum(gaps.earlier, gaps.later)  # The other event is midnight.
        waived = self._promise_waived[departures] & gaps.broken_at(self.events.times)
        return Precedences(rule, gaps.only(~waived))


def _is_given(events: Events, given: Timetable) -> Flags:
    """By event: whether the timetable `given` has the run or stop that it ends."""
    names = [trip.name for trip in events.timetable]
    known, links = np.array([name in given.index for name in names])[events.row], links_of(given)
    for arriving, leaving, _ in zip(*events.grid.joins, strict=True):
        known[events.first[leaving]] = (names[arriving], names[leaving]) in links
    return known
