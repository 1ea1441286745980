"""How many trains should run each route, through the day: a linear programme.

With few units, what matters most is where they are when the peaks come. No small move of a search
can change that, but a flow of trains through the whole day finds it at once.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Ints
from engine.model.shape import DOWN, UP
from engine.search.draft.line import Line
from engine.search.operation.railway import Railway
from engine.search.routes import Route
from engine.search.service.cycle import shortest_spacing
from engine.search.service.fluid.markets import Market, Markets
from engine.search.service.fluid.profile import Need
from engine.sparse_rows import SparseRows

_WAITING_PIECES = 8
_LAYOVER_S = 45  # Whole trains wait for their slots, as a fluid need not.
_TRACK_USE = 0.75  # The share of the time for which turning tracks can be kept busy.
# Where only some of the trains run, their gaps are uneven, and it takes so many times as many of
# them to keep the longest headway.
_UNEVEN_GAPS = 1.2
_TURN_COST = 0.02  # In trips.
_STRANDED_S = 7200  # What being left behind for good counts as.
# In trips: for each unit, and for each trip, by which a rule is missed.
_UNIT_TOO_MANY, _UNIT_MISPLACED, _TRIP_TOO_FEW = 500, 3, 50


class Steady(NamedTuple):
    """A span of cells in which trains keep one frequency."""

    cells: range
    least: float  # Trains a second, as is the next.
    most: float


class Flow(NamedTuple):
    cost: float  # In trips.
    rates: Floats  # [direction, route, cell]: trains a second.


class TrainFlow:
    """Cells divide the nominal departures, of which each direction uses those in its `spans`."""

    def __init__(
        self,
        line: Line,
        railway: Railway,
        needs: Sequence[Need],
        spans: Sequence[tuple[int, int]],
        stretch: float,
        cells: int,
    ) -> None:
        self.line, self.spans, self.stretch = line, spans, stretch
        self.railway, self.spacing = railway, shortest_spacing(railway)
        self.edges = np.linspace(line.limits.opens, line.limits.closes, cells + 1)
        self.seconds = np.array([np.diff(np.clip(self.edges, *span)) for span in spans])
        starts = np.searchsorted(needs[0].times, self.edges[:-1], "right") - 1
        self.longest = np.array([np.minimum.reduceat(need.longest, starts) for need in needs])
        self._cell_s = self.edges[1] - self.edges[0]
        self._markets = [Markets(line, railway, way, self.edges, stretch) for way in (UP, DOWN)]
        self._trip = max(line.costs.trip, 1e-3 * line.costs.passenger_second) or 1.0

    def solve(
        self,
        routes: Sequence[Route],
        spare: float = 0,
        steady: Sequence[Sequence[Steady]] = ((), ()),
        *,
        empty_runs: bool = True,
    ) -> Flow:
        """The cheapest flow with so many units left `spare`. `steady` is by direction."""
        programme = _Programme()
        stock = self._stocks(programme, spare)
        train_km = programme.rows(1, high=self.line.limits.train_km)
        programme.add(
            train_km, programme.variables(1, _TRIP_TOO_FEW), -self.line.stops["km"][UP, -1]
        )
        trains = []
        for direction in (UP, DOWN):
            ends = [self.ends_of(route, direction) for route in routes]
            trains.append([self._runs(programme, stock, train_km, direction, one) for one in ends])
            for empty, passes in self._empty_routes(direction, ends) if empty_runs else ():
                self._runs(programme, stock, train_km, direction, empty, passes)
            seconds = self.seconds[direction]
            spacing = programme.rows(len(seconds), high=seconds / self.spacing)
            for of_route in trains[direction]:
                programme.add(spacing, of_route)
            for market in self._markets[direction].served_by(ends):
                self._serve(
                    programme, market, direction, np.array(trains[direction])[market.routes]
                )
            for span in steady[direction]:
                _hold_steady(programme, span, np.array(trains[direction]), seconds)
        cost, values = programme.solve()
        return Flow(cost, values[np.array(trains)] / np.maximum(self.seconds, 1e-9)[:, None])

    def ends_of(self, route: Route, direction: int) -> tuple[int, int]:
        path = self.railway.path(route, direction)
        return path[0], path[-1]

    def _stocks(self, programme: "_Programme", spare: float) -> dict[tuple[int, int], Ints]:
        """The rows, by cell, that balance the trains ready to leave each direction and position."""
        line, cells = self.line, len(self.edges) - 1
        fleet = programme.rows(1, high=max(line.limits.fleet - spare, 0))
        programme.add(fleet, programme.variables(1, _UNIT_TOO_MANY), -1)
        # A day's trains are all home within a round trip of its end.
        rows = cells + 2 + int(2 * line.stops["offset"].max() * self.stretch / self._cell_s)
        stocks: dict[tuple[int, int], Ints] = {}
        for k in line.ends.tolist():
            stop, sides = line.stops[UP, k], [(UP, k), (DOWN, line.stops.shape[1] - 1 - k)]
            for pooled in [sides] if stop["is_depot"] else [sides[:1], sides[1:]]:
                places = stop["places"] if stop["is_depot"] else stop["tracks"] * (1 - _TRACK_USE)
                held, balance = programme.variables(rows, 0, places), programme.rows(rows, 0, 0)
                programme.add(balance, held, -1)
                programme.add(balance[1:], held[:-1])
                overnight = programme.variables(
                    1, line.costs.unit / self._trip, stop["places"] * stop["is_depot"]
                )
                programme.add([balance[0], fleet[0]], overnight)
                imbalance = programme.variables(2, _UNIT_MISPLACED)
                night = programme.rows(1, 0, 0)
                programme.add(night, [held[-1], overnight[0], *imbalance], [1, -1, 1, -1])
                stocks |= dict.fromkeys(pooled, balance)
        return stocks

    def _runs(
        self,
        programme: "_Programme",
        stocks: dict[tuple[int, int], Ints],
        train_km: Ints,
        direction: int,
        ends: tuple[int, int],
        runs_on_at: int | None = None,
    ) -> Ints:
        """The trains between two positions, by cell. They turn at both, unless they run on."""
        first, last = ends
        stops, cells = self.line.stops[direction], np.arange(len(self.edges) - 1)
        start, end = stops[first], stops[last]
        short = [stops[p] for p in ends if 0 < p < len(stops) - 1 and not stops["is_depot"][p]]
        rates = [_TRACK_USE * stop["tracks"] / max(stop["quickest_return"], 1) for stop in short]
        share = (end["offset"] - start["offset"]) / stops["offset"][-1]
        trains = programme.variables(
            len(cells), share + _TURN_COST, self._cell_s * min(rates, default=np.inf)
        )
        programme.add(train_km, trains, end["km"] - start["km"])
        # A stock is of the trains that have turned and are ready, so one that runs on skips that.
        turned = [(1 - direction, len(stops) - 1 - p) for p in ends]
        turn_s = [stop["quickest_return"] + _LAYOVER_S for stop in (start, end)]
        source = (turned[0], turn_s[0]) if runs_on_at == first else ((direction, first), 0)
        sink = ((direction, last), 0) if runs_on_at == last else (turned[1], turn_s[1])
        for (stock, turn), stop, sign in [(source, start, -1), (sink, end, 1)]:
            rows, lag = stocks[stock], self.stretch * stop["offset"] + turn
            whole, part = divmod(lag / self._cell_s, 1)
            for later, weight in [(int(whole), 1 - part), (int(whole) + 1, part)]:
                programme.add(rows[np.minimum(cells + later, len(rows) - 1)], trains, sign * weight)
        return trains

    def _empty_routes(
        self, direction: int, routes: list[tuple[int, int]]
    ) -> list[tuple[tuple[int, int], int | None]]:
        """The routes that bring trains from a depot or take them to one, and where they run on."""
        stops, terminal = self.line.stops[direction], self.line.stops.shape[1] - 1
        ends = self.line.ends if direction == UP else terminal - self.line.ends
        depots = sorted(p for p in ends.tolist() if stops["is_depot"][p])
        firsts, lasts = ({route[i] for route in routes} - set(depots) for i in (0, 1))
        bringing = [p for p in sorted(firsts | (lasts & {terminal})) if depots[0] < p]
        taking = [p for p in sorted(lasts | (firsts & {0})) if depots[-1] > p]
        return [
            *(
                ((max(d for d in depots if d < p), p), p if p < terminal else None)
                for p in bringing
            ),
            *(((p, min(d for d in depots if d > p)), p or None) for p in taking),
        ]

    def _serve(self, programme: "_Programme", market: Market, direction: int, trains: Ints) -> None:
        """Charge a market's waiting, as pieces of a convex curve, and those left behind."""
        seconds, second = self.seconds[direction], self.line.costs.passenger_second / self._trip
        cells = len(seconds)
        fewest = seconds / self.longest[direction]
        if len(trains) < len(market.routes):
            fewest = np.minimum(fewest * _UNEVEN_GAPS, seconds / self.spacing)
        most = np.maximum(seconds / self.spacing, fewest)
        served = programme.rows(cells, low=fewest)
        programme.add(served, programme.variables(cells, _TRIP_TOO_FEW))
        steps = np.geomspace(np.maximum(fewest, 1e-9), np.maximum(most, 1e-9), _WAITING_PIECES + 1)
        waiting = second * market.boarding * seconds / 2
        for low, high in pairwise(steps):
            programme.add(served, programme.variables(cells, -waiting / low / high, high - low), -1)
        programme.fixed_cost += float(waiting @ (1 / steps[0]))

        # Counted in trainloads, which keeps the programme's numbers of one size.
        capacity = self.line.limits.capacity
        waits = np.append(np.full(cells - 1, self._cell_s), _STRANDED_S)
        left = programme.variables(cells, second * capacity * waits)
        queue = programme.rows(cells, low=market.load / capacity * (seconds > 0))
        programme.add(queue, left)
        programme.add(queue[1:], left[:-1], -1)
        for of_route in trains:
            programme.add(served, of_route)
            programme.add(queue, of_route)


def _hold_steady(programme: "_Programme", span: Steady, trains: Ints, seconds: Floats) -> None:
    cells = slice(span.cells.start, span.cells.stop)
    # Per hour, again for the size of the numbers.
    rate = programme.variables(1, 0, 3600 * span.most, 3600 * span.least)
    rows = programme.rows(len(span.cells), 0, 0)
    for of_route in trains:
        programme.add(rows, of_route[cells])
    programme.add(rows, rate[0], -seconds[cells] / 3600)


class _Programme(SparseRows):
    fixed_cost = 0.0

    def variables(
        self, count: int, cost: ArrayLike, high: ArrayLike = np.inf, low: float = 0
    ) -> Ints:
        block = np.empty((3, count))
        block[0], block[1], block[2] = low, high, cost
        return self._new_variables(block)

    def solve(self) -> tuple[float, Floats]:
        """The cheapest flow with so many units left `spare`. `steady` is by direction."""
        from scipy.optimize import milp  # type: ignore[import-untyped]  # Loading SciPy is slow.
        from scipy.sparse import csc_array  # type: ignore[import-untyped]

        (low, high, cost), (rows, columns, factors) = (
            np.hstack(self._columns),
            np.hstack(self._terms),
        )
        matrix = csc_array(
            (factors, (rows.astype(int), columns.astype(int))), (self._height, self._width)
        )
        result = milp(cost, bounds=(low, high), constraints=(matrix, *np.hstack(self._bounds)))
        return (
            (result.fun + self.fixed_cost, result.x)
            if result.success
            else (np.inf, np.zeros(self._width))
        )
