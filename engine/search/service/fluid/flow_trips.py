"""From a flow of trains to single trips, for a search that need not keep to bands."""

import heapq
from collections import Counter
from collections.abc import Sequence

import numpy as np

from engine.arrays import Records
from engine.model.shape import DOWN, UP
from engine.search.draft.draft import TripLists, new_trips
from engine.search.routes import Route
from engine.search.service.fluid.train_flow import Flow, TrainFlow

_LAYOVER_S = 20
_BALANCING_ROUNDS = 12

# Where trains leave a depot: a direction and a position.
_Exit = tuple[int, int]


def trips_for(model: TrainFlow, routes: Sequence[Route], flow: Flow) -> TripLists:
    """Trains leave the depots as the flow does, and turn straight back wherever there is none."""
    departures = _Departures(model, routes, flow)
    counts = {at: round(due[-1]) + 1 for at, due in departures.exits.items() if due[-1] >= 0.5}
    for _ in range(_BALANCING_ROUNDS):
        lists = departures.run(counts)
        # Rounding leaves some depot short at night, so that one sends a train fewer.
        gained = _gained(lists, model.line.stops.shape[1])
        short = [at for at in counts if gained[departures.station(*at)] < 0]
        if not short:
            break
        counts[max(short, key=counts.__getitem__)] -= 1
    return lists


class _Departures:
    def __init__(self, model: TrainFlow, routes: Sequence[Route], flow: Flow) -> None:
        self._model, self._stops = model, model.line.stops
        self._ends = [[model.ends_of(r, way) for r in routes] for way in (UP, DOWN)]
        trains = np.pad(flow.rates * model.seconds[:, None], ((0, 0), (0, 0), (1, 0)))
        self._due = np.cumsum(trains, axis=2)  # [direction, route, edge]: trains run by then.
        self.exits = {
            (way, first): self._due[way, [start == first for start, _ in ends]].sum(axis=0)
            for way, ends in enumerate(self._ends)
            for first, _ in ends
            if self._stops["is_depot"][way, first]
        }

    def station(self, direction: int, position: int) -> int:
        return position if direction == UP else self._stops.shape[1] - 1 - position

    def run(self, counts: dict[_Exit, int]) -> TripLists:
        """The trips with so many trains out of each exit. Each takes the route furthest behind."""
        stops, edges, run = self._stops, self._model.edges, np.zeros(self._due.shape[:2])
        ready = sorted((time, *at) for at in counts for time in self._departures(at, counts[at]))
        trips: list[list[tuple[float, int, int]]] = [[], []]
        while ready:
            nominal, way, first = heapq.heappop(ready)
            behind = {
                r: np.interp(nominal, edges, self._due[way, r]) - run[way, r]
                for r, (start, last) in enumerate(self._ends[way])
                if start == first and (nominal < edges[-1] or stops["is_depot"][way, last])
            }
            if not behind:
                continue
            r = max(behind, key=behind.__getitem__)
            run[way, r], last = run[way, r] + 1, self._ends[way][r][1]
            trips[way].append((nominal, first, last))
            if not stops["is_depot"][way, last]:
                heapq.heappush(ready, self._trip_back(nominal, way, first, last))
        return self._as_list(trips[UP]), self._as_list(trips[DOWN])

    def _departures(self, at: _Exit, count: int) -> list[float]:
        """The first is as the flow starts, and the last as it ends."""
        due, times = self.exits[at], np.clip(self._model.edges, *self._model.spans[at[0]])
        flowing = np.flatnonzero(np.diff(due) > 1e-6)
        used = slice(flowing[0], flowing[-1] + 2)
        return [*np.interp(np.linspace(0, due[-1], max(count, 0)), due[used], times[used])]

    def _trip_back(self, nominal: float, way: int, first: int, last: int) -> tuple[float, int, int]:
        start, end = self._stops[way, first], self._stops[way, last]
        takes = self._model.stretch * (end["offset"] - start["offset"])
        leaves = nominal + start["offset"] + takes + end["quickest_return"] + _LAYOVER_S
        back = self._stops.shape[1] - 1 - last
        return leaves - self._stops["offset"][1 - way, back], 1 - way, back

    def _as_list(self, trips: list[tuple[float, int, int]]) -> Records:
        nominals, firsts, lasts = np.array(sorted(trips)).reshape(-1, 3).T
        records = new_trips(self._model.line, nominals)
        records["first"], records["last"] = firsts, lasts
        return records


def _gained(lists: TripLists, stations: int) -> Counter[int]:
    up, down = lists
    gained = Counter([*up["last"].tolist(), *(stations - 1 - down["last"]).tolist()])
    gained.subtract([*up["first"].tolist(), *(stations - 1 - down["first"]).tolist()])
    return gained
