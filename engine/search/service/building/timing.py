"""The times of one direction's trains, band after band, with pinned and promised ones on top."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import cycle, islice
from typing import NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.search.draft.draft import NONE
from engine.search.draft.runs import Run
from engine.search.draft.trip_rules import LONGEST_WAIT_S
from engine.search.operation.dispatcher import Dispatcher, TrainSeries
from engine.search.operation.records import (
    ANCHOR,
    BAND,
    COURSE,
    FIRST,
    HEADWAY_CHANGES,
    LAST,
    PATIENCE,
    VIOLATION,
    Traffic,
)
from engine.search.routes import is_express
from engine.search.service.building.extras import Extra, Extras, Slots
from engine.search.service.pattern import Bands, all_slot_times

_TIMINGS_REMEMBERED = 16
_MOST_TRIES, _MOST_TRIES_TO_EVEN = 6, 3
_MOST_SOONER_S = 360  # A longer gap does not come of the dwells, but of a hole in the plan.
_EXPRESS_PATIENCE_S = 300  # For which a train may trail a slower one, in all.


class TimedTraffic(NamedTuple):
    traffic: Traffic
    nominal: Ints  # By train: its slot's time.
    band_of: Ints  # By train; NONE for pinned and promised ones.
    shifts: tuple[int, ...]  # By band: how far the join to the band before has moved it.
    gap_fillers: int  # Trains between the promised ones and the bands.

    @property
    def runs(self) -> Flags:
        return self.traffic.trains["runs"]

    @property
    def own_trains(self) -> list[int]:
        """How many of each band's trains run."""
        counts = np.bincount(self.band_of[self.runs] + 1, minlength=len(self.shifts) + 1)
        return counts[1:].tolist()

    def rows_of(self, band: int, *, left_out_too: bool = False) -> Ints:
        return np.flatnonzero((self.band_of == band) & (self.runs | left_out_too))

    def offsets_of(self, rows: Ints) -> Floats:
        """[train, position]: when it would leave there, from its slot's time."""
        trains, offsets = (
            self.traffic.trains[rows],
            self.traffic.offsets[self.traffic.trains["profile"][rows]],
        )
        anchors = self.traffic.series[trains["series"], ANCHOR]
        return offsets - offsets[np.arange(len(rows)), anchors][:, None]


class Timing:
    """Times one direction. With `own_dwells`, each train stands only as long as it needs itself."""

    def __init__(
        self, dispatcher: Dispatcher, direction: int, pinned: Sequence[Run], own_dwells: bool
    ) -> None:
        self._dispatcher, self._direction, self._own_dwells = dispatcher, direction, own_dwells
        self._courses = dispatcher.courses[direction]
        self._extras = Extras(dispatcher, direction, pinned)
        self.timed = lru_cache(_TIMINGS_REMEMBERED)(self._time_traffic)

    def _time_traffic(self, bands: Bands, reference: int) -> TimedTraffic:
        """Run the bands as they stand, and again while a join or a promise can be mended."""
        shifts, broken = [0] * len(bands), set[tuple[int, int]]()
        sooner: dict[tuple[int, int], int] = {}  # By band and train.
        extras = self._extras.pinned
        best = timed = bare = self._run(bands, reference, shifts, sooner, extras)
        for _ in range(_MOST_TRIES):
            if not timed.traffic.totals[VIOLATION]:
                break
            mended = self._mend_joins(bands, timed, shifts, sooner)
            # A promised train can displace one that kept another promise.
            if more := {(a, b) for a, b in np.argwhere(timed.traffic.missed > 0).tolist()} - broken:
                broken |= more
                extras = self._extras.for_promises(broken, _running_slots(bare), reference)
            if not (mended or more):
                break
            timed = self._run(bands, reference, shifts, sooner, extras)
            if timed.traffic.totals[VIOLATION] < best.traffic.totals[VIOLATION]:
                best = timed
            elif not more:
                break
        return best

    def _mend_joins(
        self,
        bands: Bands,
        timed: TimedTraffic,
        shifts: list[int],
        sooner: dict[tuple[int, int], int],
    ) -> bool:
        """Mend the joins between bands, and return whether anything was changed.

        A band with shorter dwells would catch up with the train ahead, and starts later. One with
        longer dwells would fall too far behind it, and its first trains run sooner.
        """
        trains, changed = timed.traffic.trains, False
        tightest = self._dispatcher.railway.limits.tightest
        waited = trains["waited"] - timed.traffic.series[trains["series"], PATIENCE]
        for i in {*timed.band_of[(waited > 0) | (trains["late"] > 0)].tolist()} - {NONE}:
            band, rows = bands[i], np.flatnonzero(timed.band_of == i)
            # A join keeps to the whole minutes, or half minutes, that the headway does.
            step, leaders = math.gcd(band.headway, 60), rows[: len(band.cycle)].tolist()
            if leaders[0] == 0:
                continue
            if (wait := waited[leaders].max()) > 0:
                shifts[i], changed = shifts[i] + math.ceil(wait / step) * step, True
                continue
            for turn, late in enumerate(trains["late"][leaders].tolist()):
                seconds = sooner.get((i, turn), 0) + math.ceil(late / step) * step
                if late > 0 and seconds <= _MOST_SOONER_S:
                    room = max(
                        0, int(tightest - band.headway * len(set(band.cycle))) // step * step
                    )
                    sooner[i, turn], changed = min(seconds, room), True
                    shifts[i] -= seconds - sooner[i, turn]
        return changed

    def _run(
        self,
        bands: Bands,
        reference: int,
        shifts: Sequence[int],
        sooner: dict[tuple[int, int], int],
        extras: Sequence[Extra],
    ) -> TimedTraffic:
        series: list[TrainSeries] = []
        of_series: list[int] = []
        slots, times = all_slot_times(bands, tuple(shifts) * any(shifts)), list[int]()
        for i, (band, own) in enumerate(zip(bands, slots, strict=True)):
            patience = LONGEST_WAIT_S * self._own_dwells
            patience = _EXPRESS_PATIENCE_S if any(map(is_express, band.cycle)) else patience
            numbers = {route: len(series) + n for n, route in enumerate(dict.fromkeys(band.cycle))}
            series += [
                TrainSeries(self._courses.of_route(r), reference, patience, i) for r in numbers
            ]
            of_series += islice(cycle(map(numbers.__getitem__, band.cycle)), len(own))
            times += own
        nominal = np.array(times, np.int64)
        for (i, turn), seconds in sooner.items():
            if turn < len(slots[i]):
                times[sum(map(len, slots[:i])) + turn] -= seconds
        trains = np.array([of_series, times, nominal], np.int64)
        if extras:
            trains = self._extras.merged(extras, series, trains, reference)
        has_expresses = any(is_express(route) for band in bands for route in band.cycle)
        run = partial(self._dispatcher.run, self._direction, series, trains, reference)
        traffic = run(self._own_dwells)
        # Routes with different dwells are evenly spaced only where they are timed. That will not do
        # if another section is the busiest, since it is there that the headway is judged.
        for _ in range(0 if self._own_dwells or has_expresses else _MOST_TRIES_TO_EVEN):
            uneven = traffic.totals[HEADWAY_CHANGES] > 2 * (len(bands) + len(extras))
            if not uneven or np.array_equal(dwells := self._shared_dwells(traffic), traffic.dwells):
                break
            traffic = run(False, dwells)
        fillers = sum(extra.fills_gap for extra in extras)
        return TimedTraffic(
            traffic, trains[2], traffic.series[trains[0], BAND], tuple(shifts), fillers
        )

    def _shared_dwells(self, traffic: Traffic) -> Floats:
        """The dwells by series, raised to their band's longest where all its routes call."""
        dwells, series, positions = (
            traffic.dwells.copy(),
            traffic.series,
            np.arange(traffic.dwells.shape[1]),
        )
        stands = traffic.courses["calls"][series[:, COURSE]]
        stands &= (series[:, [FIRST]] < positions) & (positions < series[:, [LAST]])
        for band in set(series[:, BAND].tolist()) - {NONE}:
            rows = np.flatnonzero(series[:, BAND] == band)
            shared = np.ix_(rows, stands[rows].all(axis=0))
            dwells[shared] = dwells[shared].max(axis=0)
        return dwells


def _running_slots(timed: TimedTraffic) -> Slots:
    trains = timed.traffic.trains[timed.runs]
    return Slots(timed.nominal[timed.runs], trains["course"])
