"""A plan made ready to run on any day.

Duties, units and the order of the trains stay as planned. Each event happens as early as the
precedences allow, without their margins, but never before its planned time.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property, lru_cache

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from engine.evaluation import Evaluation
from engine.model.limits import LATEST_TIME
from engine.model.stress import Delay
from engine.model.timetable import Timetable
from engine.precedences.events import ABSENT
from engine.precedences.gaps import Gaps, joined
from engine.precedences.graph import PrecedenceGraph
from engine.simulation.arrivals import Arrivals, arrivals_of, pair_stations
from engine.stress.boarding import destinations_of
from engine.stress.kernel import Disturbances, EventRules, Tally, run_day
from engine.stress.sequence import in_sequence
from engine.text import tr


@dataclass(frozen=True, eq=False)
class DayRun:
    """How one day went."""

    times: Ints  # By event.
    late_s: Ints  # By event.
    demand: Floats  # [direction, station]
    carried: float  # This and the rest are sums over all passengers.
    left_behind: float
    wait_s: float
    ride_s: float


class LateRunning:
    """Runs one plan on any day.

    By event, `before` is the same unit's event before, across turns and depots too. `rules` are
    the gaps that every day keeps, by the names of their rules.
    """

    def __init__(self, plan: Evaluation) -> None:
        self.plan, scenario = plan, plan.scenario
        graph = PrecedenceGraph(scenario, plan.timetable, margins=False)
        self.network, self.events = graph.network, graph.events
        self.arrivals, self._origins = arrivals_of(scenario), pair_stations(scenario.shape)[0]
        rules = dict(graph.on_any_day())
        self.before = self._events_before()
        # Even a unit whose trips do not meet runs them one after the other.
        follows = np.flatnonzero(self.before != ABSENT)
        same_unit = Gaps(self.before[follows], follows, np.zeros_like(follows))
        sequence = in_sequence(joined([*rules.values(), same_unit]), self.events.times, self.before)
        place = np.argsort(sequence)
        self.rules = {
            rule: gaps.only(place[gaps.earlier] < place[gaps.later]) for rule, gaps in rules.items()
        }
        self._event_rules = self._event_rules_of(
            sequence, joined([*self.rules.values(), same_unit])
        )
        self._destinations = destinations_of(scenario, self.events, graph.order.times_in_order())

    @cached_property
    def undisturbed(self) -> DayRun:
        """The day without delays. It is the plan itself, unless that has conflicts."""
        return self.run(self.day_with(()))

    @property
    def stops(self) -> Ints:
        """The departures that end a stop with open doors."""
        return np.flatnonzero(~np.isnan(self._event_rules.least_dwell_s))

    def day_with(self, delays: Iterable[Delay]) -> Disturbances:
        """A day with only these delays. Of two at one departure, the longer counts."""
        planned = self.events.times
        not_before = planned.copy()
        for delay in delays:
            event = self.departure_of(delay)
            not_before[event] = max(not_before[event], planned[event] + delay.seconds)
        no_incidents, usual = np.zeros((0, 3), np.int64), np.ones(len(self.network.names))
        return Disturbances(not_before, np.zeros_like(planned), no_incidents, usual)

    def departure_of(self, delay: Delay) -> int:
        """The event that is held back. Raises InputError if there is none, or it cannot be."""
        timetable, (name, station, seconds) = self.plan.timetable, delay
        if name not in timetable.index:
            text = tr("The timetable has no trip “{trip}”.", trip=name)
            raise InputError(text + _did_you_mean(name, timetable.index))
        stations = timetable.trip(name).stations
        if station not in stations:
            text = tr("{trip} does not go through “{station}”.", trip=name, station=station)
            known = station in self.network.names
            raise InputError(text if known else text + _did_you_mean(station, stations))
        if station not in stations[:-1]:
            text = tr("{trip} ends at {station}, so it has no departure there to hold back.")
            raise InputError(text.format(trip=name, station=station))
        event = int(self.events.first[timetable.index[name]]) + 2 * stations.index(station)
        if not 0 <= seconds <= LATEST_TIME - self.events.times[event] or seconds != int(seconds):
            raise InputError(
                tr("A delay must be whole seconds, from 0 up, and must end before 48:00.")
            )
        return event

    def run(self, day: Disturbances, arrivals: Arrivals | None = None) -> DayRun:
        """Run the day on the planned demand, or on `arrivals` in its place."""
        arrivals, count = arrivals or self.arrivals, len(self.events.times)
        times = np.empty(count, np.int64)
        boarding, alighting, load, left_behind = np.zeros((4, count))
        taken, came_s = np.zeros((2, *self._origins.shape))
        tally = Tally(
            times=times,
            boarding=boarding,
            alighting=alighting,
            load=load,
            left_behind=left_behind,
            taken=taken,
            came_s=came_s,
            not_boarding=np.zeros(taken.shape[1]),
        )
        run_day(self._event_rules, self._destinations, arrivals, day, tally)
        factor, since_opening = day.demand_factor[self._origins], times - arrivals.times[0]
        boarded_s = float((boarding * since_opening).sum())
        return DayRun(
            times=times,
            late_s=times - self.events.times,
            demand=self._by_origin(arrivals.totals[:, -1] * factor),
            carried=float(boarding.sum()),
            left_behind=float(left_behind.sum()),
            wait_s=boarded_s - float((came_s * factor).sum()),
            ride_s=float((alighting * since_opening).sum()) - boarded_s,
        )

    def timetable_of(self, run: DayRun) -> Timetable:
        return self.events.timetable_at(run.times)

    def _by_origin(self, by_pair: Floats) -> Floats:
        count = len(self.network.names)
        return np.array(
            [np.bincount(k, n, count) for k, n in zip(self._origins, by_pair, strict=True)]
        )

    def _events_before(self) -> Ints:
        events, before = self.events, self.events.previous.copy()
        for unit in self.plan.roster.units:
            rows = np.array([row for duty in unit.duties for row in duty.trips])
            before[events.first[rows[1:]]] = events.last[rows[:-1]]
        return before

    def _event_rules_of(self, sequence: Ints, gaps: Gaps) -> EventRules:
        events, platforms = self.events, self.network.platforms
        gaps = gaps.only(np.argsort(gaps.later, kind="stable"))
        starts = np.searchsorted(gaps.later, np.arange(len(sequence) + 1))
        platform, leaves = np.full(len(sequence), ABSENT), events.departures
        platform[leaves] = 2 * events.station[leaves] + events.direction[leaves]
        opens_doors = events.ends_stop & events.grid.opens_doors[events.row, events.station]
        return EventRules(
            sequence=sequence,
            starts=starts,
            earlier=gaps.earlier,
            least=gaps.least,
            previous=events.previous,
            platform=platform,
            least_dwell_s=np.where(opens_doors, platforms.min_dwell_s[events.station], np.nan),
            reaction_s=float(platforms.reaction_s),
            per_passenger_s=float(platforms.per_passenger_s),
        )


@lru_cache(maxsize=1)
def late_running_of(plan: Evaluation) -> LateRunning:
    """For trying one delay after another on the same plan."""
    return LateRunning(plan)


def _did_you_mean(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, known, n=1)
    return " " + tr("Is it “{match}”?", match=close[0]) if close else ""
