"""Trains as a file gives them, and how they become a timetable's trips."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, pairwise

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.formats.imports.days import after_midnight
from engine.formats.imports.names import name_key
from engine.formats.imports.timetable.passing import with_passing_times
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet, cell_name
from engine.formats.tables.times import DAY
from engine.model.limits import MAX_TRIPS
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import misfit
from engine.text import tr

_NEAR_MIDNIGHT = 3600


@dataclass(frozen=True)
class Call:
    """A stop, and the row and column of a cell that holds its time."""

    station: str
    arrival: int
    departure: int
    at: tuple[int, int]
    passes: bool = False


@dataclass
class Run:
    sheet: Sheet
    name: str = ""
    duty: str = ""
    unit: str = ""
    pinned: bool = False
    empty: bool = False
    day: str = ""
    calls: list[Call] = field(default_factory=list)

    @property
    def place(self) -> str:
        return self.name or cell_name(*self.calls[0].at)


def step(earlier: int, later: int) -> int:
    """The seconds from one time to the next, either of which may be past midnight."""
    return (later - earlier + DAY // 2) % DAY - DAY // 2


def runs_backwards(calls: Sequence[Call]) -> bool:
    return sum(np.sign(step(a.departure, b.departure)) for a, b in pairwise(calls)) < 0


def without_placeholders(calls: Sequence[Call]) -> list[Call]:
    """Some systems write 00:00:00 for no time. It is one only on a train that runs at midnight."""
    times = [time for call in calls for time in (call.arrival, call.departure) if time]
    if any(abs(step(0, time)) <= _NEAR_MIDNIGHT for time in times):
        return list(calls)
    return [
        replace(c, arrival=c.arrival or c.departure, departure=c.departure or c.arrival)
        if not (c.arrival and c.departure)
        else c
        for c in calls
        if c.arrival or c.departure
    ]


def timetable_of(runs: Sequence[Run], reading: Reading) -> Timetable:
    if not reading.scenario.stations:
        _drop_qualifiers(runs, reading)
    legs = [leg for run in runs for leg in _legs(run)]
    if lone := [run.place for run in legs if len(run.calls) < 2]:
        text = tr(
            "Trains with a time at only one station are left out ({count}): {names}.",
            count=len(lone),
            names=listed(lone),
        )
        reading.note(text)
    legs = [_continuous(run) for run in legs if len(run.calls) > 1]
    if len(legs) > MAX_TRIPS:
        message = tr("A timetable may have at most {limit:,} trips.", limit=MAX_TRIPS)
        raise InputError(legs[0].sheet.problem(message))
    starts = np.array([run.calls[0].departure for run in legs], np.int64)
    lifts = (DAY * after_midnight(starts, starts + 1, reading)).tolist()
    trips, misfits = [], []
    for run, name, lift in zip(legs, _names(legs, starts + lifts, reading), lifts, strict=True):
        try:
            trip = Trip(
                name,
                tuple(call.station for call in run.calls),
                tuple(call.arrival + lift for call in run.calls),
                tuple(call.departure + lift for call in run.calls),
                run.duty,
                run.unit,
                run.pinned,
                run.empty,
                tuple(call.station for call in run.calls if call.passes),
            )
        except InputError as error:
            reading.refuse(run.sheet.problem(str(error), *run.calls[0].at))
            continue
        if trip.empty and (passing := with_passing_times(reading.scenario, trip)) != trip:
            trip = passing
            reading.note(tr("Where an empty run has no time, it is taken to pass the station."))
        reason = misfit(reading.scenario, trip) if reading.scenario.stations else ""
        if not reason:
            trips.append(trip)
        elif reading.choices.leave_out_misfits:
            misfits.append(name)
        else:
            reading.refuse(run.sheet.problem(reason, *run.calls[0].at))
    reading.raise_problems()
    note_misfits(misfits, reading)
    _note_backward_times(legs, reading)
    return Timetable(tuple(trips))


def note_misfits(names: Sequence[str], reading: Reading) -> None:
    if names:
        text = tr(
            "Trips that skip stations or leave the line are left out ({count}): {names}.",
            count=len(names),
            names=listed(names),
        )
        reading.note(text)


def _drop_qualifiers(runs: Sequence[Run], reading: Reading) -> None:
    """One direction's sheet may say "Hashimoto (Fukuoka)" where the other says "Hashimoto"."""
    patterns = {tuple(call.station for call in run.calls) for run in runs}
    spellings = {name_key(name): name for pattern in patterns for name in pattern}
    short = {
        name: other
        for name in spellings.values()
        if (other := spellings.get(name_key(name).partition("(")[0], name)) != name
        and not any(name in pattern and other in pattern for pattern in patterns)
    }
    for name, other in short.items():
        reading.note(tr("“{name}” is taken to be “{station}”.", name=name, station=other))
    for run in runs if short else ():
        run.calls = [replace(c, station=short.get(c.station, c.station)) for c in run.calls]


def _legs(run: Run) -> Iterator[Run]:
    """A train that goes out and back in one column makes a trip each way."""
    calls: list[Call] = []
    for call in run.calls:
        if calls and call.station == calls[-1].station:  # A junction, listed for each branch.
            calls[-1] = replace(calls[-1], departure=call.departure)
            continue
        if len(calls) > 1 and call.station == calls[-2].station:
            yield replace(run, calls=calls)
            calls = calls[-1:]
        elif calls and call.station == calls[0].station and call is run.calls[-1]:
            pass  # A lap of a ring.
        elif call.station in (earlier.station for earlier in calls):
            yield replace(run, calls=calls)
            calls = []
        calls.append(call)
    if calls:
        yield replace(run, calls=calls)


def _continuous(run: Run) -> Run:
    """With each time on the same day as the one before it: 23:59, 00:01 becomes 23:59, 24:01."""
    first, last = run.calls[0], run.calls[-1]
    calls = [
        replace(first, arrival=first.departure),
        *run.calls[1:-1],
        replace(last, departure=last.arrival),
    ]
    written = np.array([(call.arrival, call.departure) for call in calls]).ravel()
    days = np.cumsum(-np.round(np.diff(written, prepend=written[0]) / DAY).astype(int))
    if not days.any():
        return replace(run, calls=calls)
    times = (written + (days - days.min()) * DAY).reshape(-1, 2).tolist()
    calls = [replace(c, arrival=a, departure=d) for c, (a, d) in zip(calls, times, strict=True)]
    return replace(run, calls=calls)


def _names(runs: Sequence[Run], starts: Ints, reading: Reading) -> list[str]:
    """Trains without a name are numbered in order of departure, and repeated names made unique."""
    names = [run.name for run in runs]
    taken, seen = set(names), set()
    numbers = (name for number in count(1) if (name := f"T{number:03}") not in taken)
    repeated = [name for name, times in Counter(names).items() if name and times > 1]
    for k in np.argsort(starts, kind="stable").tolist():
        if not names[k]:
            names[k] = next(numbers)
        elif names[k] in seen:
            names[k] = unused_name(names[k], taken)
            taken.add(names[k])
        seen.add(names[k])
    if repeated:
        text = tr("Names that several trips share get a suffix: {names}.", names=listed(repeated))
        reading.note(text)
    return names


def unused_name(name: str, taken: set[str]) -> str:
    return next(new for number in count(2) if (new := f"{name}-{number}") not in taken)


def _note_backward_times(runs: Sequence[Run], reading: Reading) -> None:
    """They are kept, since a plan that breaks rules opens with its conflicts shown."""
    places = [
        cell_name(*call.at)
        for run in runs
        for before, call in pairwise(run.calls)
        if not before.departure <= call.arrival <= call.departure
    ]
    if places:
        reading.note(tr("Times run backwards at these cells: {cells}.", cells=listed(places)))
