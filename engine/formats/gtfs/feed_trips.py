"""A route's trips as the feed states them, from stop_times.txt and frequencies.txt."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from engine.errors import InputError, Problem
from engine.formats.gtfs.archive import Archive, Table
from engine.formats.gtfs.feed import id_prefix
from engine.model.clock import format_clock
from engine.model.limits import MAX_TRIPS
from engine.text import tr

_TIME = re.compile(r"(\d{1,3}):([0-5]?\d)(?::([0-5]?\d))?")
_NOT_AVAILABLE = "1"  # As a pickup_type or drop_off_type.


class Call(NamedTuple):
    """Times and distance are NaN where the feed leaves them blank."""

    stop: str
    arrival: float
    departure: float
    distance: float
    boarding: bool = True
    alighting: bool = True

    @property
    def passes(self) -> bool:
        return not (self.boarding or self.alighting)


class Repeat(NamedTuple):
    """One departure of a trip that frequencies.txt repeats."""

    name: str
    start: int


@dataclass(frozen=True)
class FeedTrip:
    """A row of trips.txt with its calls. With `repeats`, its times give only the pattern."""

    name: str
    route: str
    direction: str
    block: str
    shape: str
    calls: tuple[Call, ...]
    repeats: tuple[Repeat, ...] = ()

    @property
    def stops(self) -> tuple[str, ...]:
        return tuple(call.stop for call in self.calls)

    @property
    def empty(self) -> bool:
        """Whether nobody may board. Many feeds say so of every trip's last stop."""
        return len(self.calls) > 1 and not any(call.boarding for call in self.calls[:-1])

    @property
    def count(self) -> int:
        return len(self.repeats) or 1

    @property
    def trip_names(self) -> list[str]:
        return [repeat.name for repeat in self.repeats] or [self.name]


def read_feed_trips(
    archive: Archive, trips: Table, progress: Callable[[float], None] | None
) -> list[FeedTrip]:
    if len(repeated := trips[trips.trip_id.duplicated() | (trips.trip_id == "")]):
        message = tr("Each trip needs a trip_id of its own.")
        raise InputError(*(archive.problem(message, "trips.txt", row) for row in repeated.index))
    _check_count(archive, len(trips))
    calls = _calls(archive, set(trips.trip_id), progress)
    feed_trips = {
        name: FeedTrip(
            name, t.route_id, t.direction_id, t.block_id, t.shape_id, calls.get(name, ())
        )
        for name, t in zip(trips.trip_id, trips.itertuples(), strict=True)
    }
    total = len(feed_trips)
    for name, starts in _frequencies(archive, set(feed_trips)):
        total += len(starts) - (not feed_trips[name].repeats)
        _check_count(archive, total)
        repeats = [Repeat(f"{name}@{format_clock(start, seconds=True)}", start) for start in starts]
        # Its block would have one train run all of the repeats at once.
        every = tuple(dict.fromkeys([*feed_trips[name].repeats, *repeats]))
        feed_trips[name] = replace(feed_trips[name], block="", repeats=every)
    prefix = _own_prefix(trips)
    return [
        replace(
            trip,
            name=trip.name.removeprefix(prefix),
            block=trip.block.removeprefix(prefix),
        )
        for trip in feed_trips.values()
    ]


def _own_prefix(trips: Table) -> str:
    """What a feed of several scenarios has put before these trips' numbers; else nothing."""
    prefix = id_prefix(trips.service_id.iloc[0])
    return prefix if (trips.trip_id == prefix + trips.trip_short_name).all() else ""


def parse_number(text: str) -> float:
    """The number, or NaN for a blank."""
    try:
        if not text or math.isfinite(float(text)):
            return float(text or "nan")
    except ValueError:
        pass
    raise InputError(tr("“{text}” is not a number.", text=text))


def _parse_time(text: str) -> float:
    if not text:
        return math.nan
    if not (match := _TIME.fullmatch(text)):
        raise InputError(tr("“{text}” is not a time such as 07:30 or 24:05:30.", text=text))
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    return hours * 3600 + minutes * 60 + seconds


def _calls(
    archive: Archive, trips: set[str], progress: Callable[[float], None] | None
) -> dict[str, tuple[Call, ...]]:
    name = "stop_times.txt"
    required = ["trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"]
    optional = ["shape_dist_traveled", "pickup_type", "drop_off_type"]
    table = archive.table(name, required, optional, only=trips, progress=progress)
    time, number = cache(_parse_time), cache(parse_number)
    calls: dict[str, dict[int, Call]] = defaultdict(dict)
    problems: list[Problem] = []
    for row, trip, stop, sequence, arrives, departs, distance, *doors in table.itertuples(
        name=None
    ):
        try:
            if not sequence.isdecimal() or int(sequence) in calls[trip]:
                raise InputError(tr("Each call of a trip needs a stop_sequence of its own."))
            times = time(arrives or departs), time(departs or arrives)
            boarding, alighting = (kind != _NOT_AVAILABLE for kind in doors)
            calls[trip][int(sequence)] = Call(stop, *times, number(distance), boarding, alighting)
        except InputError as error:
            problems.append(archive.problem(str(error), name, row))
    if problems:
        raise InputError(*problems)
    return {trip: tuple(listed[k] for k in sorted(listed)) for trip, listed in calls.items()}


def _frequencies(archive: Archive, trips: set[str]) -> Iterator[tuple[str, range]]:
    name = "frequencies.txt"
    if name not in archive:
        return
    table = archive.table(name, ["trip_id", "start_time", "end_time", "headway_secs"], only=trips)
    for row, trip, first, last, every in table.itertuples(name=None):
        try:
            start, end, headway = _parse_time(first), _parse_time(last), parse_number(every)
            if not (start <= end and headway >= 1):
                raise InputError(tr("It needs a start, a later end and a headway of 1 s or more."))
        except InputError as error:
            raise InputError(archive.problem(str(error), name, row)) from None
        # No train leaves at the end time, except where the row is for one departure alone.
        yield trip, range(int(start), max(int(end), int(start) + 1), round(headway))


def _check_count(archive: Archive, trips: int) -> None:
    if trips > MAX_TRIPS:
        message = tr("A timetable may have at most {limit:,} trips.", limit=MAX_TRIPS)
        raise InputError(archive.problem(message))
