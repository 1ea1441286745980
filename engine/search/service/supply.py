"""Bringing trains in for a service plan's trips, and taking them out again, by empty runs.

This is quick enough for a search and errs on the safe side. The circulation builder then drops
whatever parts of these runs it can do without.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from engine.arrays import Flags, Floats, Ints, Record, Records
from engine.network.track import DOWN, UP
from engine.search.draft.draft import NONE, TimedTrips
from engine.search.draft.line import Line
from engine.search.draft.turns import SIDE, TIME, TURNS, choose_turns, movement_table
from engine.search.service.paths import Paths

Ways = tuple[TimedTrips, TimedTrips]


def supplied(line: Line, ways: Ways) -> tuple[Ways, float]:
    """The trips with their empty runs, and the seconds by which some of those lack a path."""
    supply = _Supply(line, ways)
    supply.run_on_from_short_ends()
    supply.keep_depot_headways()
    for terminal in (0, line.stops.shape[1] - 1):
        supply.feed(terminal)
    supply.even_out_depots()
    up, down = (paths.with_empty_runs() for paths in supply.paths)
    return (up, down), sum(paths.shortfall_s for paths in supply.paths)


class _Supply:
    def __init__(self, line: Line, ways: Ways) -> None:
        self._stops, self._ends, self._terminal = line.stops, line.ends, line.stops.shape[1] - 1
        self._ways = [way._replace(trips=_copy(way.trips)) for way in ways]
        for trips, _, _ in self._ways:
            free = trips["pin"] == NONE
            np.copyto(trips["first"], trips["serves_from"], where=free)
            np.copyto(trips["last"], trips["serves_to"], where=free)
        self.paths = [Paths(line, direction, way) for direction, way in enumerate(self._ways)]
        stops = line.stops[UP]
        reachable = stops["is_depot"] & ((stops["tracks"] > 0) | (stops["track_hold"] == 0))
        self._depots = [int(k) for k in line.ends if reachable[k]]
        self._places = stops["places"]
        # By depot: the units sent out to feed a terminal, less those sent back.
        self._lent: Counter[int] = Counter()
        # By station: the empty runs that end there, less those that start there.
        self._gained: Counter[int] = Counter()
        self._moves: dict[tuple[int, bool], list[float]] = {}

    def run_on_from_short_ends(self) -> None:
        """A trip that cannot turn where it starts or ends keeps its slot on to a depot."""
        for k, direction, arriving, alone in list(self._at_short_ends()):
            trips = self._ways[direction].trips
            further = self._depot_beyond(direction, self._position(direction, k), arriving)
            trips["last" if arriving else "first"][alone & (trips["pin"] == NONE)] = further

    def keep_depot_headways(self) -> None:
        """Of two trains that would leave a depot together, one each way, one comes from behind."""
        for k in self._depots:
            if 0 < k < self._terminal and (headway := self._stops["depot_headway"][UP, k]):
                way = UP if self._depots[0] < k or self._depots[-1] == k else DOWN
                trips, position = self._ways[way].trips, self._position(way, k)
                own, others = (self._clock(d, k, False) for d in (way, 1 - way))
                others = others[self._ending_at(1 - way, k, False)]
                clashes = (np.abs(own[:, None] - others) < headway).any(axis=1)
                clashes &= (trips["first"] == position) & (trips["pin"] == NONE)
                trips["first"][clashes] = self._depot_beyond(way, position - 1, False)

    def feed(self, terminal: int) -> None:
        """Empty runs for the trips that a terminal can neither turn nor hold."""
        stop, inbound = self._stops[UP, terminal], UP if terminal else DOWN
        others = sorted(set(self._depots) - {terminal}, key=lambda k: abs(k - terminal))
        if stop["places"] == np.inf or not others:
            return
        (_, _, stranded), (_, _, trainless) = sorted(self._without_turn(terminal), key=_departing)
        arrivals = self._ways[inbound].arrivals[stranded, -1].tolist()
        departures = self._ways[1 - inbound].departures[trainless, 0].tolist()
        fed = []
        for time, arrives in _beyond_places(stop, arrivals, departures):
            depot = self._home(others) if arrives else self._source(others)
            change = 1 if arrives else -1
            self._lent[depot] -= change
            self._gained.update({depot: change, terminal: -change})
            if arrives:
                last, ready = self._position(1 - inbound, depot), time + stop["quickest_return"]
                self.paths[1 - inbound].leaving_from(0, last, ready, self._depot_moves(depot, True))
            else:
                fed.append((depot, time - stop["quickest_return"]))
        for depot, time in reversed(fed):  # Each takes the latest path that is left.
            first, exits = self._position(inbound, depot), self._depot_moves(depot, False)
            self.paths[inbound].arriving_by(first, self._terminal, time, exits)

    def even_out_depots(self) -> None:
        """The units that end the day at the wrong depot go home after their last trips."""
        gained = Counter(self._gained)
        for direction, way in enumerate(self._ways):
            ending, starting = (
                np.bincount(way.trips[column], minlength=self._terminal + 1)
                for column in ("last", "first")
            )
            for k in self._depots:
                position = self._position(direction, k)
                gained[k] += int(ending[position] - starting[position])
        homes = [k for k in self._depots for _ in range(-gained[k])]
        for k in [k for k in self._depots if gained[k] > 0]:
            came = np.sort([*{*self._times_at(k, True), *self._depot_moves(k, True)}])
            left = self._times_at(k, False)
            ready = came[-gained[k] :] + self._stops["quickest_return"][UP, k]
            for time in np.maximum(ready, left.max(initial=0))[: len(homes)]:
                home = homes.pop(0)
                direction = UP if home > k else DOWN
                first, last = (self._position(direction, one) for one in (k, home))
                self.paths[direction].leaving_from(first, last, time, self._depot_moves(home, True))

    def _depot_moves(self, k: int, arriving: bool) -> list[float]:
        """When trains enter a depot, or else leave it, as far as its headway makes that matter."""
        if (k, arriving) not in self._moves:
            unturned = self._without_turn(k) if self._stops["depot_headway"][UP, k] else ()
            self._moves[k, arriving] = [
                time
                for way, arrives, alone in unturned
                if arrives == arriving
                for time in self._clock(way, k, arriving)[alone]
            ]
        return self._moves[k, arriving]

    def _at_short_ends(self) -> Iterator[tuple[int, int, bool, Flags]]:
        """As `_without_turn`, for every station between the terminals, which comes first."""
        stations = {
            (direction, arriving): {
                self._position(direction, position)
                for position in set(way.trips["last" if arriving else "first"].tolist())
            }
            - {0, self._terminal}
            for direction, way in enumerate(self._ways)
            for arriving in (True, False)
        }
        both = (stations[way, True] & stations[1 - way, False] for way in (UP, DOWN))
        turning = set.union(*both) & set(self._ends.tolist())
        for k in turning:
            yield from ((k, *one) for one in self._without_turn(k))
        for (direction, arriving), here in stations.items():
            for k in here - turning:
                yield k, direction, arriving, self._ending_at(direction, k, arriving)

    def _without_turn(self, k: int) -> Iterator[tuple[int, bool, Flags]]:
        """For each direction, and for arriving and leaving: the trips that do not turn at k."""
        stop, tables, rows = self._stops[UP, k], [], []
        for arriving in (True, False):
            times = self._times_at(k, arriving)
            order = np.argsort(times, kind="stable")
            ups = np.count_nonzero(self._ending_at(UP, k, arriving))
            table = movement_table(len(times))
            table[:, TIME], table[:, SIDE] = times[order], (order >= ups) == arriving
            tables.append(table)
            rows.append(order)
        choose_turns(stop, tables[0], tables[1], stop["track_hold"] * stop["is_depot"])
        for arriving, table, order in zip((True, False), tables, rows, strict=True):
            alone = np.empty(len(order), bool)
            alone[order] = table[:, TURNS] == 0
            for direction in (UP, DOWN):
                here = self._ending_at(direction, k, arriving)
                count = np.count_nonzero(here)
                here[here], alone = alone[:count], alone[count:]
                if self._position(direction, k) != (0 if arriving else self._terminal):
                    yield direction, arriving, here

    def _ending_at(self, direction: int, k: int, arriving: bool) -> Flags:
        trips = self._ways[direction].trips
        return trips["last" if arriving else "first"] == self._position(direction, k)

    def _times_at(self, k: int, arriving: bool) -> Ints:
        """Of the up trips and then the down trips that end, or else start, at k."""
        times = [
            self._clock(way, k, arriving)[self._ending_at(way, k, arriving)] for way in (UP, DOWN)
        ]
        return np.concatenate(times).astype(np.int64)

    def _clock(self, direction: int, k: int, arriving: bool) -> Floats:
        """By trip: when its slot reaches k, or else leaves it."""
        way = self._ways[direction]
        return (way.arrivals if arriving else way.departures)[:, self._position(direction, k)]

    def _depot_beyond(self, direction: int, position: int, ahead: bool) -> int:
        """The nearest depot that is sure to have room, else the nearest, else the terminal."""
        step = 1 if ahead else -1
        beyond = sorted(
            (self._places[k] < np.inf, distance)
            for k in self._depots
            if (distance := (self._position(direction, k) - position) * step) >= 0
        )
        return position + step * beyond[0][1] if beyond else self._terminal * ahead

    def _source(self, depots: list[int]) -> int:
        return next((k for k in depots if self._lent[k] < self._places[k]), depots[0])

    def _home(self, depots: list[int]) -> int:
        return next((k for k in depots if self._lent[k] > 0), depots[0])

    def _position(self, direction: int, k: int) -> int:
        """From a station's number to its position, and back."""
        return k if direction == UP else self._terminal - k


def _copy(trips: Records) -> Records:
    """As bytes: numpy copies records field by field, which is twenty times as slow."""
    return np.frombuffer(bytearray(trips), trips.dtype)


def _departing(unturned: tuple[int, bool, Flags]) -> bool:
    return not unturned[1]


def _beyond_places(
    stop: Record, arrivals: list[float], departures: list[float]
) -> list[tuple[float, bool]]:
    """In order of time, the movements that a depot or stabling place cannot serve; True arrives."""
    if not stop["is_depot"]:
        stabled = min(int(stop["places"]), len(arrivals), len(departures))
        arrivals, departures = arrivals[: len(arrivals) - stabled], departures[stabled:]
    places = held = stop["places"] * stop["is_depot"]
    movements = [(time + stop["entry"], False, time) for time in arrivals]
    movements += [(time - stop["exit"], True, time) for time in departures]
    beyond = []
    for _, leaves, time in sorted(movements):
        if held == (0 if leaves else places):
            beyond.append((time, not leaves))
        else:
            held += -1 if leaves else 1
    return beyond
