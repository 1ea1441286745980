"""The times of one direction's trains, band after band, with pinned and promised ones on top."""

import math
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Ints, Records
from engine.search.draft.draft import NONE, TimedTrips, TripLists, new_trips
from engine.search.draft.line import Line
from engine.search.draft.states import OPENING, new_states
from engine.search.routes import Route
from engine.search.service.band_running import INCOMING, SLOT, STATES_NEEDED, BandWork, run_band
from engine.search.service.extras import Extra, broken_promises, displaced, promised_trains
from engine.search.service.pattern import Bands, in_positions, slot_times

_BANDS_REMEMBERED = 400
_WAYS_REMEMBERED = 16

# The state of the line behind a band, in a form that can be looked up.
LineState = tuple[bytes, bytes]


class TimedBand(NamedTuple):
    timed: TimedTrips
    slots: Records  # Those that run, with the times at which they do.
    left_out: tuple[int, ...]  # The times of those that lie outside the service day.
    first_train: int  # The time of its first slot, whether or not that runs.
    own_trains: int  # Those that run, but for pinned and promised ones.
    shift: int
    even_gaps: int  # How many spells of equal gaps it has.
    offsets: Floats
    state: LineState


class TimedWay(NamedTuple):
    timed: TimedTrips
    bands: tuple[TimedBand | None, ...]  # None for a band too short to hold a train.
    band_of: Ints  # By trip.
    state: LineState
    gap_fillers: int  # Trains between the promised ones and the bands.


class _Slots(NamedTuple):
    """A band as it is looked up. A range would not do: all with the same one slot are equal."""

    first: int
    trains: int
    headway: int
    cycle: tuple[Route, ...]


class Timing:
    """It remembers what it has timed, so a change re-runs only the bands that it reaches."""

    def __init__(self, line: Line, pinned: TripLists) -> None:
        self._line, self._pinned = line, pinned
        self._states = new_states(line, STATES_NEEDED)
        self._opening = self._state(OPENING)
        self._band = lru_cache(_BANDS_REMEMBERED)(self._time_band)
        self.way = lru_cache(_WAYS_REMEMBERED)(self._time_way)

    def _time_way(self, direction: int, bands: Bands, reference: int) -> TimedWay:
        offsets = self._line.stops["offset"][direction]
        extras = [
            Extra(int(trip["nominal"] + offsets[trip["first"]]), int(trip["first"]), pin=rank)
            for rank, trip in enumerate(self._pinned[direction])
        ]
        way = bare = self._in_turn(direction, bands, reference, extras)
        profiles = [band.offsets for band in bare.bands if band and len(band.slots)]
        broken: set[tuple[str, int]] = set()
        # A promised train can displace one that kept another promise.
        while profiles and (more := broken_promises(self._line, direction, way.timed) - broken):
            broken |= more
            nominal = bare.timed.trips["nominal"]
            promised = promised_trains(
                self._line, direction, broken, nominal, profiles[0], profiles[-1]
            )
            way = self._in_turn(direction, bands, reference, extras + promised)
        return way

    def _in_turn(
        self, direction: int, bands: Bands, reference: int, extras: list[Extra]
    ) -> TimedWay:
        offsets = self._line.stops["offset"][direction]
        state, last_slot = self._opening, None
        fillers = sum(extra.fills_gap for extra in extras)
        timed: list[TimedBand | None] = []
        for number, band in enumerate(bands):
            until = bands[number + 1].start if number + 1 < len(bands) else math.inf
            own = tuple(extra for extra in extras if extra.time_at(reference, offsets) < until)
            extras = [extra for extra in extras if extra not in own]
            times = slot_times(bands, number, last_slot)
            if not times and not own:
                timed.append(None)
                continue
            slots = _Slots(times.start, len(times), band.headway, band.cycle)
            timed.append(one := self._band(direction, state, slots, reference, own))
            state = one.state
            if times:
                last_slot = times[-1] + one.shift
        parts = [one.timed for one in timed if one] or [self._no_trips()]
        trips = np.frombuffer(
            b"".join(part.trips.tobytes() for part in parts), parts[0].trips.dtype
        )
        times_of = (np.concatenate([part[column] for part in parts]) for column in (1, 2))
        band_of = np.repeat(np.arange(len(timed)), [len(one.slots) if one else 0 for one in timed])
        return TimedWay(TimedTrips(trips, *times_of), tuple(timed), band_of, state, fillers)

    def _time_band(
        self,
        direction: int,
        state: LineState,
        own: _Slots,
        reference: int,
        extras: tuple[Extra, ...],
    ) -> TimedBand:
        line, stations = self._line, self._line.stops.shape[1]
        times = range(own.first, own.first + own.trains * own.headway, own.headway)
        cycle = own.cycle
        slots, trips = np.zeros(len(times), SLOT), new_trips(line, np.zeros(len(times)))
        slots["time"], slots["anchor"] = times, reference
        for turn, route in enumerate(cycle):
            first, last = in_positions(route, direction, stations)
            trips["empty_before"][turn :: len(cycle)] = first
            trips["empty_after"][turn :: len(cycle)] = stations - 1 - last
        if extras:
            alone = self._band(direction, state, own, reference, ()) if times else None
            slots, trips = self._with_extras(direction, slots, trips, extras, reference, alone)

        states, count = self._states, len(slots)
        states.times[INCOMING].flat, states.queues[INCOMING].flat = map(np.frombuffer, state)
        profile = np.tile(line.dwells[direction], (3, 1))
        for extra in extras:
            profile[1, extra.anchor] = max(profile[1, extra.anchor], extra.least_dwell)
        work = BandWork(
            slots, trips, np.full((2, count, stations), np.nan), profile[:2], profile[2]
        )
        last, shift = run_band(line, states, direction, work, own.headway)
        slots["time"] += shift * ~slots["fixed"]
        runs = slots["runs"]
        left_out = tuple(slots["time"][~runs & ~slots["fixed"]].tolist())
        keep = slice(None) if runs.all() else runs
        timed = TimedTrips(trips[keep], work.times[0][keep], work.times[1][keep])
        gaps = [b - a for a, b in pairwise(timed.trips["nominal"].tolist())]
        state = self._state(last)
        own_trains = int(np.count_nonzero(runs & ~slots["fixed"]))
        return TimedBand(
            timed=timed,
            slots=slots[keep],
            left_out=left_out,
            first_train=times.start + shift,
            own_trains=own_trains,
            shift=shift,
            even_gaps=len(list(groupby(gaps))),
            offsets=work.offsets,
            state=state,
        )

    def _with_extras(
        self,
        direction: int,
        slots: Records,
        trips: Records,
        extras: tuple[Extra, ...],
        reference: int,
        alone: TimedBand | None,
    ) -> tuple[Records, Records]:
        """`alone` is the band as it runs without them."""
        line = self._line
        offsets = alone.offsets if alone else line.stops["offset"][direction]
        more_slots = np.array([(e.time, e.anchor, True, False) for e in extras], SLOT)
        more_trips = new_trips(line, np.zeros(len(extras)))
        for i, extra in enumerate(extras):
            more_trips["empty_after"][i] = extra.empty_after
            if extra.pin != NONE:
                more_trips[i] = self._pinned[direction][extra.pin]
        at = np.array([extra.time_at(reference, offsets) for extra in extras])
        in_service = more_trips["empty_before"] < more_trips["last"] - more_trips["first"]
        times = slots["time"] + (alone.shift if alone else 0)
        keep = ~displaced(line, times, at, (more_trips["pin"] != NONE) & in_service)
        order = np.argsort(np.concatenate([times[keep], at]), kind="stable")
        return (
            np.concatenate([slots[keep], more_slots], dtype=SLOT)[order],
            np.concatenate([trips[keep], more_trips], dtype=trips.dtype)[order],
        )

    def _state(self, state: int) -> LineState:
        return self._states.times[state].tobytes(), self._states.queues[state].tobytes()

    def _no_trips(self) -> TimedTrips:
        none = np.zeros((0, self._line.stops.shape[1]))
        return TimedTrips(new_trips(self._line, []), none, none)
