"""How the trains of a file become a timetable's trips."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress, count

import numpy as np

from engine.errors import InputError
from engine.formats.imports.names import name_key
from engine.formats.imports.night import after_midnight
from engine.formats.imports.timetable.half_days import doubt_afternoon
from engine.formats.imports.timetable.trains import Train, retimed, stations_of, times_of
from engine.formats.imports.timetable.trips.plausibility import check_trains
from engine.formats.imports.timetable.trips.splitting import split_into_trips
from engine.formats.inference.expresses import passing_notes
from engine.formats.inference.shape.courses import (
    course_of,
    in_laps,
    lap_notes,
    unused_name,
)
from engine.formats.inference.times.passing_times import with_passing_times
from engine.formats.inference.times.running_times import stop_loss, stretches_of
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.values.times import DAY
from engine.model.limits import MAX_TRIPS
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable, Trip
from engine.text import tr


def timetable_of(trains: Sequence[Train], reading: Reading, *, is_titled: bool) -> Timetable:
    """The trains as trips. Unless the layout `is_titled`, implausible ones show it to be wrong."""
    scenario = reading.scenario
    if not scenario.stations:
        _drop_qualifiers(trains, reading)
    trains = _without_single_calls(split_into_trips(trains, scenario), reading)
    trains = list(map(_continuous, trains))
    if len(trains) > MAX_TRIPS:
        message = tr("A timetable may have at most {limit:,} trips.", limit=MAX_TRIPS)
        raise InputError(trains[0].sheet.problem(message))
    check_trains(trains, reading, is_titled=is_titled)
    _make_local(trains, reading)
    _move_past_midnight(trains, reading)
    trips, misfits = [], []
    for train, name in zip(trains, _names(trains, reading), strict=True):
        with reading.refusing_at(train.sheet, train.calls[0].at):
            trip = _trip(train, name)
            if not scenario.stations or course_of(scenario, trip.stations):
                trips.append(trip)
            elif reading.choices.leave_out_misfits:
                misfits.append(name)
            else:
                raise InputError(_why_it_reverses(scenario, trip))
    reading.raise_problems()
    note_misfits(misfits, reading)
    return Timetable(tuple(with_all_stations(trips, reading) if scenario.stations else trips))


def _without_single_calls(trains: Sequence[Train], reading: Reading) -> list[Train]:
    if lone := [train.place for train in trains if len(train.calls) < 2]:
        text = tr(
            "Trains with a time at only one station are left out ({count}): {names}.",
            count=len(lone),
            names=listed(lone),
        )
        reading.note(text)
    return [train for train in trains if len(train.calls) > 1]


def _move_past_midnight(trains: Sequence[Train], reading: Reading) -> None:
    starts = np.array([train.start for train in trains], np.int64)
    late = list(compress(trains, after_midnight(starts, starts + 1, reading)))
    doubt_afternoon(trains, late, reading)
    for train in late:
        train.shift(DAY)


def _trip(train: Train, name: str) -> Trip:
    return Trip(
        name,
        train.stations,
        arrivals=tuple(call.arrival for call in train.calls),
        departures=tuple(call.departure for call in train.calls),
        duty=train.duty,
        unit=train.unit,
        pinned=train.pinned,
        empty=train.empty,
        passed=stations_of(call for call in train.calls if call.passes),
    )


def _make_local(trains: Sequence[Train], reading: Reading) -> None:
    if offset := reading.choices.utc_offset_s:
        for train in trains:
            start = train.start
            train.shift((start + offset) % DAY - start)


def _why_it_reverses(scenario: Scenario, trip: Trip) -> str:
    stations = trip.stations
    k = next(k for k in range(1, len(stations)) if not course_of(scenario, stations[: k + 1]))
    return tr(
        "{trip} goes from {here} to {there}, for which it would have to reverse. A trip keeps to "
        "one direction.",
        trip=trip.name,
        here=stations[k - 1],
        there=stations[k],
    )


def with_all_stations(trips: Sequence[Trip], reading: Reading) -> list[Trip]:
    """The trips cut into laps, and with times at the stations that they skip."""
    scenario = reading.scenario
    laps = in_laps(scenario, trips)
    if not scenario.parameters.stop_loss_s:
        stretches = stretches_of(scenario, (trip for trip in laps if not trip.empty))
        scenario = scenario.with_parameters(stop_loss_s=stop_loss(scenario, stretches))
    whole = with_passing_times(scenario, laps)
    reading.notes += [*lap_notes(trips, laps), *passing_notes(laps, whole)]
    return whole


def note_misfits(names: Sequence[str], reading: Reading) -> None:
    if names:
        text = tr(
            "Trips that reverse or leave the line are left out ({count}): {names}.",
            count=len(names),
            names=listed(names),
        )
        reading.note(text)


def _drop_qualifiers(trains: Sequence[Train], reading: Reading) -> None:
    """Read "West (City)" as "West", if other trains call that and none calls at both."""
    patterns = {train.stations for train in trains}
    spellings = {name_key(name): name for pattern in patterns for name in pattern}
    short = {
        name: other
        for name in spellings.values()
        if (other := spellings.get(name_key(name).partition("(")[0], name)) != name
        and not any(name in pattern and other in pattern for pattern in patterns)
    }
    for name, other in short.items():
        reading.note(tr("“{name}” is taken to be “{station}”.", name=name, station=other))
    for train in trains if short else ():
        train.calls = [replace(c, station=short.get(c.station, c.station)) for c in train.calls]


def _continuous(train: Train) -> Train:
    """The train with its times running on over midnight: 23:59, 00:01 becomes 23:59, 24:01."""
    first, last = train.calls[0], train.calls[-1]
    calls = [
        replace(first, arrival=first.departure),
        *train.calls[1:-1],
        replace(last, departure=last.arrival),
    ]
    written = np.array(times_of(calls))
    days = np.cumsum(-np.round(np.diff(written, prepend=written[0]) / DAY).astype(int))
    if not days.any():
        return replace(train, calls=calls)
    return replace(train, calls=retimed(calls, (written + (days - days.min()) * DAY).tolist()))


def _names(trains: Sequence[Train], reading: Reading) -> list[str]:
    """A different name for each train. Those without one are numbered in order of departure."""
    names = [train.name for train in trains]
    taken, seen = set(names), set()
    numbers = (name for number in count(1) if (name := f"T{number:03}") not in taken)
    repeated = [name for name, times in Counter(names).items() if name and times > 1]
    for k in sorted(range(len(trains)), key=lambda k: trains[k].start):
        if not names[k]:
            names[k] = next(numbers)
        elif names[k] in seen:
            names[k] = unused_name(names[k], taken)
            taken.add(names[k])
        seen.add(names[k])
    if repeated:
        text = tr(
            "Several trips have the same name, so -2, -3 and so on are added to it: {names}.",
            names=listed(repeated),
        )
        reading.note(text)
    return names
