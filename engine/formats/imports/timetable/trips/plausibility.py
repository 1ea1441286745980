"""Hand what was read as trips to the check that all imports share."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from engine.formats.imports.checks.motion import Stretch
from engine.formats.imports.checks.station_names import Found, check_found
from engine.formats.imports.timetable.trains import Run, step
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import cell_name
from engine.text import tr


def check_legs(legs: Sequence[Run], reading: Reading, *, is_titled: bool) -> None:
    scenario = reading.scenario
    sections = scenario.all_sections if scenario.stations else ()
    km = {frozenset((each.from_station, each.to_station)): each.km for each in sections}
    for sheet, group in groupby(legs, lambda leg: leg.sheet):
        own = list(group)
        stations = list(dict.fromkeys(call.station for leg in own for call in leg.calls))
        stretches = [each for leg in own for each in _stretches(leg, km)]
        check_found(Found(sheet, stations, stretches, is_titled), reading)
    _tell_backward_times(legs, reading)
    _doubt_twins(legs, reading)


def _stretches(leg: Run, km: dict[frozenset[str], float]) -> Iterator[Stretch]:
    for here, there in pairwise(leg.calls):
        length = km.get(frozenset((here.station, there.station)), 0)
        seconds = step(here.departure, there.arrival)
        yield Stretch(here.station, there.station, seconds, there.at, length)
    for call in leg.calls[1:-1]:
        yield Stretch(call.station, call.station, step(call.arrival, call.departure), call.at)


def _tell_backward_times(legs: Sequence[Run], reading: Reading) -> None:
    """They are kept, since a plan that breaks rules opens with its conflicts shown."""
    places = [
        cell_name(*call.at)
        for leg in legs
        for before, call in pairwise(leg.calls)
        if not before.departure <= call.arrival <= call.departure
    ]
    if places:
        reading.note(tr("Times run backwards at these cells: {cells}.", cells=listed(places)))


def _doubt_twins(legs: Sequence[Run], reading: Reading) -> None:
    """With no heading to tell them apart, they may still be of different days."""
    times = [tuple((call.station, call.departure) for call in leg.calls) for leg in legs]
    uses = Counter(times)
    if twins := [leg.place for leg, own in zip(legs, times, strict=True) if uses[own] > 1]:
        text = tr("These trips have the same times as another: {names}.", names=listed(twins))
        reading.doubt("twins", text)
