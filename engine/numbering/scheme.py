"""Numbering trips by a scheme: a whole timetable, or only what an edit has added or changed."""

import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence

from engine.model.numbering import Numbering
from engine.model.project import Case
from engine.model.scenario import Scenario
from engine.model.timetable import NameSource, Timetable, Trip
from engine.numbering.series import Series, follows_scheme, series_of

_SEARCH_NAME = re.compile(r"[UDE][0-9]{3,}")
_NO_SERIAL = -1  # Below every serial number.


def number_trains(
    scenario: Scenario,
    timetable: Timetable,
    numbering: Numbering,
    *,
    keep: Collection[str] | None = None,
) -> Timetable:
    """The timetable with its trips numbered by the scheme, in order of departure.

    The trips named in `keep` keep their numbers, and no other trip takes one of those. By default
    they are the pinned trips and those whose numbers were typed in the window.
    """
    if keep is None:
        keep = {t.name for t in timetable if t.pinned or t.name_source is NameSource.TYPED}
    numbers = scheme_numbers(scenario, timetable, numbering, keep)
    return timetable.renamed(numbers, NameSource.AUTOMATIC)


def scheme_numbers(
    scenario: Scenario,
    timetable: Timetable,
    numbering: Numbering,
    keep: Collection[str],
    reserved: Collection[str] | None = None,
) -> dict[str, str]:
    """By present name: the number of each trip that is not to `keep` its own.

    None of them is among the numbers `reserved`, which by default are those kept.
    """
    trips = [pair for pair in _in_order(scenario, timetable, numbering) if pair[0].name not in keep]
    taken = timetable.index.keys() - {trip.name for trip, _ in trips} - set(keep)
    taken.update(keep if reserved is None else reserved)
    latest, numbers = defaultdict[Hashable, int](lambda: _NO_SERIAL), {}
    for trip, series in trips:
        count = _count_of(series, numbering)
        latest[count] = _free_serial(series, latest[count], taken)
        numbers[trip.name] = series.number(latest[count])
        taken.add(numbers[trip.name])
    return numbers


def numbers_after_edit(
    scenario: Scenario, before: Timetable, after: Timetable, numbering: Numbering | None
) -> dict[str, str]:
    """By present name: new numbers for the trips whose automatic ones do not follow the scheme.

    Those are the trips that were added, changed unit, or went into or out of service. Each takes
    the number after that of the train before it or, if that is in use, the one after the highest.
    """
    if numbering is None:
        return {}
    trips = list(_in_order(scenario, after, numbering))
    wrong = {
        trip.name
        for trip, series in trips
        if trip.name_source is NameSource.AUTOMATIC
        and not (trip.pinned and trip.name in before.index)
        and series.serial_of(trip.name) is None
    }
    taken = after.index.keys() - wrong
    latest, numbers = defaultdict[Hashable, int](lambda: _NO_SERIAL), {}
    for trip, series in trips if wrong else ():
        count = _count_of(series, numbering)
        if trip.name in wrong:
            if series.number(series.after(latest[count])) in taken:
                latest[count] = _highest_serial(series, taken)
            latest[count] = series.after(latest[count])
            numbers[trip.name] = series.number(latest[count])
            taken.add(numbers[trip.name])
        elif (serial := series.serial_of(trip.name)) is not None:
            latest[count] = serial
    return numbers


def numbered_additions(case: Case, trips: Sequence[Trip]) -> list[Trip]:
    """Trips that are to be added to the timetable, with the numbers that they will have in it."""
    extended = case.timetable.with_trips(trips)
    numbers = numbers_after_edit(case.scenario, case.timetable, extended, case.numbering)
    numbered = extended.renamed(numbers, NameSource.AUTOMATIC)
    return [numbered.trip(numbers.get(trip.name, trip.name)) for trip in trips]


def planners_numbers(
    scenario: Scenario, timetable: Timetable, numbering: Numbering | None
) -> set[str]:
    """The numbers that were typed or imported, and so are not Railplan's to change unasked.

    A file that Railplan wrote brings back its own numbers, which are recognised by their form.
    """

    def is_imported(trip: Trip) -> bool:
        if trip.name_source is not NameSource.GIVEN or _SEARCH_NAME.fullmatch(trip.name):
            return False
        return not (numbering and follows_scheme(scenario, trip, numbering))

    return {t.name for t in timetable if t.name_source is NameSource.TYPED or is_imported(t)}


def _in_order(
    scenario: Scenario, timetable: Timetable, numbering: Numbering
) -> Iterator[tuple[Trip, Series]]:
    """The trips that fit the line, each with its series, in order of departure."""
    for trip in sorted(timetable, key=lambda trip: (trip.start, trip.stations)):
        if series := series_of(scenario, trip, numbering):
            yield trip, series


def _count_of(series: Series, numbering: Numbering) -> Hashable:
    """Each series is counted on its own, but a unit's odd and even numbers rise together."""
    return series.stem if numbering.unit_digits else series


def _free_serial(series: Series, above: int, taken: Collection[str]) -> int:
    serial = series.after(above)
    while series.number(serial) in taken:
        serial = series.after(serial)
    return serial


def _highest_serial(series: Series, numbers: Collection[str]) -> int:
    return max(serial for serial in map(series.serial_of, numbers) if serial is not None)
