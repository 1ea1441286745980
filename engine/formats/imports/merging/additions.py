"""Add what a file holds to what a scenario already has."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.edits.service.bands import parts_beside
from engine.formats.inference.shape.courses import unused_name
from engine.formats.tables.reading import Reading, listed
from engine.model.line import FirstLast, Period
from engine.model.service import ServicePlan
from engine.model.timetable import Timetable, Trip
from engine.text import tr


def add_first_last(old: Sequence[FirstLast], new: Sequence[FirstLast]) -> tuple[FirstLast, ...]:
    """Both tables' rows. A new time replaces the old one between the same two stations."""
    rows = {(row.station, row.towards): row for row in old}
    for row in new:
        before = rows.get((row.station, row.towards), row)
        first = before.first if row.first is None else row.first
        last = before.last if row.last is None else row.last
        rows[row.station, row.towards] = replace(row, first=first, last=last)
    return tuple(rows.values())


def add_periods(old: Sequence[Period], new: Sequence[Period]) -> tuple[Period, ...]:
    """Both tables' periods. The new ones take the place of whatever they overlap."""
    kept = list(old)
    for added in new:
        before = (replace(p, end=min(p.end, added.start)) for p in kept if p.start < added.start)
        after = (replace(p, start=max(p.start, added.end)) for p in kept if p.end > added.end)
        kept = [*before, added, *after]
    return tuple(kept)


def add_bands(old: ServicePlan, new: ServicePlan) -> ServicePlan:
    """Both plans' bands. The new ones take the place of what they overlap in their direction."""
    kept = list(old.bands)
    for added in new.bands:
        kept = [part for band in kept for part in parts_beside(band, added)]
    bands = sorted((*kept, *new.bands), key=lambda band: (band.direction == "down", band.start))
    return ServicePlan(tuple(bands))


def with_old_ceilings(old: Sequence[Period], new: Sequence[Period]) -> tuple[Period, ...]:
    """The new periods, each with the load ceiling of the old ones it overlaps, if they agree."""
    periods = []
    for period in new:
        ceilings = {p.max_load for p in old if p.start < period.end and period.start < p.end}
        periods.append(replace(period, max_load=ceilings.pop()) if len(ceilings) == 1 else period)
    return tuple(periods)


def new_trips(old: Timetable, new: Timetable, reading: Reading) -> list[Trip]:
    """The trips that are not there yet, under names that do not clash with the old ones."""
    there = {(trip.stations, trip.arrivals, trip.departures) for trip in old}
    trips = [trip for trip in new if (trip.stations, trip.arrivals, trip.departures) not in there]
    if repeats := len(new) - len(trips):
        text = tr("Trips that the timetable already has are not added: {count}.", count=repeats)
        reading.note(text)
    taken = {*old.index, *new.index}
    names = {trip.name: unused_name(trip.name, taken) for trip in trips if trip.name in old.index}
    if names:
        text = tr(
            "These trips are renamed, as their names are already in use: {names}.",
            names=listed(names.values()),
        )
        reading.note(text)
    duties, units = (_free_labels(label, old, trips) for label in ("duty", "unit"))
    return [
        replace(
            trip,
            name=names.get(trip.name, trip.name),
            duty=duties.get(trip.duty, trip.duty),
            unit=units.get(trip.unit, trip.unit),
        )
        for trip in trips
    ]


def _free_labels(label: str, old: Timetable, new: Sequence[Trip]) -> dict[str, str]:
    """New names for the duties, or units, that would otherwise run two trips at once.

    Any other shared name is one train, as on an up and a down sheet.
    """
    trips_by_label: dict[str, list[Trip]] = {}
    for trip in (*old, *new):
        trips_by_label.setdefault(getattr(trip, label), []).append(trip)
    shared = {getattr(trip, label) for trip in old} & {getattr(trip, label) for trip in new}
    taken = set(trips_by_label)
    return {
        name: unused_name(name, taken) for name in shared - {""} if _overlap(trips_by_label[name])
    }


def _overlap(trips: Iterable[Trip]) -> bool:
    return any(b.start < a.end for a, b in pairwise(sorted(trips, key=lambda trip: trip.start)))
