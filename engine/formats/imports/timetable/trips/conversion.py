"""How the trains of a file become a timetable's trips."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.formats.imports.names import name_key
from engine.formats.imports.parts.days import after_midnight
from engine.formats.imports.timetable.half_days import doubt_afternoon
from engine.formats.imports.timetable.trains import Run
from engine.formats.imports.timetable.trips.legs import legs_of
from engine.formats.imports.timetable.trips.plausibility import check_legs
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


def timetable_of(runs: Sequence[Run], reading: Reading, *, is_titled: bool) -> Timetable:
    """Unless the layout `is_titled` or was chosen, implausible trips show that it is wrong."""
    if not reading.scenario.stations:
        _drop_qualifiers(runs, reading)
    legs = legs_of(runs, reading.scenario)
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
    check_legs(legs, reading, is_titled=is_titled)
    _make_local(legs, reading)
    starts = np.array([run.calls[0].departure for run in legs], np.int64)
    lifts = (DAY * after_midnight(starts, starts + 1, reading)).tolist()
    doubt_afternoon(legs, (starts + lifts).tolist(), reading)
    trips, misfits, scenario = [], [], reading.scenario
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
        if not scenario.stations or course_of(scenario, trip.stations):
            trips.append(trip)
        elif reading.choices.leave_out_misfits:
            misfits.append(name)
        else:
            reading.refuse(run.sheet.problem(_misfit(scenario, trip), *run.calls[0].at))
    reading.raise_problems()
    note_misfits(misfits, reading)
    return Timetable(tuple(with_all_stations(trips, reading) if scenario.stations else trips))


def _make_local(legs: Sequence[Run], reading: Reading) -> None:
    if offset := reading.choices.utc_offset_s:
        for leg in legs:
            start = leg.calls[0].departure
            leg.shift((start + offset) % DAY - start)


def _misfit(scenario: Scenario, trip: Trip) -> str:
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
