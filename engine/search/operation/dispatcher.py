"""Running trains, and pricing whole days, from Python."""

from collections.abc import Sequence
from functools import lru_cache
from threading import get_ident
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.model.shape import DOWN, UP
from engine.network.network import network_of
from engine.search.draft.draft import NONE
from engine.search.operation.courses import Course, Courses
from engine.search.operation.paths import PathSpace
from engine.search.operation.railway import Railway
from engine.search.operation.records import (
    COST,
    PIN,
    SERVICE_END,
    SERVICE_START,
    TRAIN,
    VIOLATION,
    RunSpace,
    Traffic,
    new_run_space,
)
from engine.search.operation.running import run_traffic
from engine.search.operation.stock import TRAIN_ROW, DayTrains, StockSpace, price_day
from engine.search.operation.supply import supply

_ROOM_STEP = 256  # Working space is made for a multiple of so many trains.
_SPARE_ROWS = 16
_EMPTY_RUNS_A_TRIP = 1.5


class TrainSeries(NamedTuple):
    """Trains on one course, timed at one position."""

    course: Course
    anchor: int
    patience: int  # The seconds for which each may wait for trains ahead.
    band: int = NONE
    pin: int = NONE


class PricedDay(NamedTuple):
    """The up trains, the down trains and the empty runs. It has no conflict without a violation."""

    trains: Records
    times: Floats
    cost: float
    violation: float
    units: int

    @property
    def trips(self) -> int:
        return int(np.count_nonzero(self.trains["runs"]))


class Dispatcher:
    """Runs trains and prices days on one railway. Several threads may use it at once."""

    def __init__(self, railway: Railway) -> None:
        self.railway = railway
        self.courses = Courses(railway, UP), Courses(railway, DOWN)
        self._run_space, self._stock_space = (
            lru_cache(4)(self._new_run_space),
            lru_cache(4)(self._new_stock_space),
        )
        self._day = network_of(railway.scenario).day
        self._can_overtake = bool((railway.stops["tracks"] > 1).any())

    def run(
        self,
        direction: int,
        series: Sequence[TrainSeries],
        trains: Ints,
        reference: int,
        own_dwells: bool,
        least_dwells: Floats | None = None,
    ) -> Traffic:
        """The first two rows of `trains` are their series and their times.

        `least_dwells` are by series and position, for trains that do not have their `own_dwells`.
        """
        line, courses = self.railway.directions[direction], self.courses[direction]
        count, positions = len(trains[0]), len(line.stops)
        records = np.zeros(count, TRAIN)
        records["series"], records["time"], records["direction"] = trains[0], trains[1], direction
        records["profile"] = np.arange(count) if own_dwells else records["series"]
        in_use = frozenset(one.course for one in series)
        overtakes = self._can_overtake and len(in_use) > 1
        dwells, offsets = np.zeros((2, count if own_dwells else len(series), positions))
        if least_dwells is not None:
            dwells[:] = least_dwells
        traffic = Traffic(
            trains=records,
            series=np.array([(*one.course, *one[1:]) for one in series], np.int64).reshape(
                -1, PIN + 1
            ),
            courses=courses.steps,
            groups=courses.groups(in_use, overtakes),
            times=np.zeros((count, 2, positions)),
            dwells=dwells,
            offsets=offsets,
            missed=np.zeros((len(line.promises), 2)),
            totals=np.zeros(SERVICE_END + 1),
        )
        room = max(count, len(series)) // _ROOM_STEP + 1
        run_traffic(line, traffic, self._run_space(room, get_ident()), reference, overtakes)
        return traffic

    def price(self, up: Traffic, down: Traffic) -> PricedDay:
        railway, trips = self.railway, len(up.trains) + len(down.trains)
        rows = int((1 + _EMPTY_RUNS_A_TRIP) * trips) + _SPARE_ROWS
        space, path, day = self._stock_space(rows // _ROOM_STEP + 1, get_ident())
        # As bytes: numpy copies records field by field, which is twenty times as slow.
        both = up.trains.tobytes() + down.trains.tobytes()
        day.trains.view(np.uint8)[: len(both)] = np.frombuffer(both, np.uint8)
        day.times[: len(up.trains)], day.times[len(up.trains) : trips] = up.times, down.times
        if railway.is_ring:
            onto = day.trains["onto"][len(up.trains) : trips]
            onto[onto != NONE] += len(up.trains)
        day.used[0] = trips
        no_path_s = supply(railway.layout, day, space, path)
        cost, violation, units = price_day(railway.layout, railway.costs, day, space)
        violation += max(
            0,
            min(up.totals[SERVICE_START], down.totals[SERVICE_START])
            - self._day.first_departure_due,
        )
        violation += max(
            0, self._day.last_arrival_due - max(up.totals[SERVICE_END], down.totals[SERVICE_END])
        )
        trains = np.frombuffer(day.trains[: day.used[0]].tobytes(), TRAIN)
        return PricedDay(
            trains=trains,
            times=day.times[: len(trains)].copy(),
            cost=float(cost + railway.costs.base + up.totals[COST] + down.totals[COST]),
            violation=float(violation + no_path_s + up.totals[VIOLATION] + down.totals[VIOLATION]),
            units=units,
        )

    def _new_run_space(self, room: int, thread: int) -> RunSpace:
        return new_run_space(self.railway.directions[UP], room * _ROOM_STEP)

    def _new_stock_space(self, room: int, thread: int) -> tuple[StockSpace, PathSpace, DayTrains]:
        rows, stations = room * _ROOM_STEP, len(self.railway.places)
        positions = self.railway.stops.shape[1]
        space = StockSpace(
            movements=np.zeros((2, 2, rows, TRAIN_ROW + 1), np.int64),
            lent=np.zeros(stations, np.int64),
            gained=np.zeros(stations, np.int64),
            durations=np.zeros((stations, 2, rows + 1)),
            deepest=np.zeros((stations, 2), np.int64),
            missed_when=np.zeros(1, np.int64),
        )
        path = PathSpace(
            np.zeros(positions, np.int64), np.zeros((6, positions)), np.zeros((rows, 2), bool)
        )
        day = DayTrains(
            np.zeros(rows, TRAIN), np.zeros((rows, 2, positions)), np.zeros(1, np.int64)
        )
        return space, path, day
