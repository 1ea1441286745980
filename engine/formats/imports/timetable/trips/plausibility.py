"""Whether the trains that were read are plausible."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from engine.formats.imports.checks.motion import RunOrDwell, check_motion
from engine.formats.imports.checks.station_names import check_station_names
from engine.formats.imports.timetable.trains import Train
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.values.times import clock_difference
from engine.text import tr


def check_trains(trains: Sequence[Train], reading: Reading, *, is_titled: bool) -> None:
    scenario = reading.scenario
    sections = scenario.all_sections if scenario.stations else ()
    km = {frozenset((each.from_station, each.to_station)): each.km for each in sections}
    for sheet, group in groupby(trains, lambda train: train.sheet):
        own = list(group)
        stations = list(dict.fromkeys(call.station for train in own for call in train.calls))
        movements = [each for train in own for each in _movements(train, km)]
        check_station_names(sheet, stations, reading)
        check_motion(movements, sheet, reading, is_titled=is_titled)
    _note_backward_times(trains, reading)
    _doubt_duplicates(trains, reading)


def _movements(train: Train, km: dict[frozenset[str], float]) -> Iterator[RunOrDwell]:
    for here, there in pairwise(train.calls):
        length = km.get(frozenset((here.station, there.station)), 0)
        seconds = clock_difference(here.departure, there.arrival)
        yield RunOrDwell(here.station, there.station, seconds, there.at, length)
    for call in train.calls[1:-1]:
        yield RunOrDwell(
            call.station, call.station, clock_difference(call.arrival, call.departure), call.at
        )


def _note_backward_times(trains: Sequence[Train], reading: Reading) -> None:
    """Name them but keep them, since a plan that breaks rules opens with its conflicts shown."""
    places = [
        train.sheet.reference(call.at)
        for train in trains
        for before, call in pairwise(train.calls)
        if not before.departure <= call.arrival <= call.departure
    ]
    if places:
        reading.note(tr("Times run backwards at these cells: {cells}.", cells=listed(places)))


def _doubt_duplicates(trains: Sequence[Train], reading: Reading) -> None:
    """Doubt trains with the same times, which may be of different days."""
    times = [tuple((call.station, call.departure) for call in train.calls) for train in trains]
    uses = Counter(times)
    if duplicates := [
        train.place for train, own in zip(trains, times, strict=True) if uses[own] > 1
    ]:
        text = tr("These trips have the same times as another: {names}.", names=listed(duplicates))
        reading.doubt("duplicates", text)
