"""Finding the same train in another plan, where its number may have gone to any other."""

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

import numpy as np

from engine.model.timetable import Timetable, Trip

_FURTHEST_S = 1800  # A train that runs further from a trip's time is another train.


def unchanged_trips(old: Timetable, new: Timetable) -> dict[str, str]:
    """By its old name: the new name of each trip that runs exactly as it did."""
    alike: dict[tuple[object, ...], list[str]] = {}
    for trip in _pinned_first(new):
        alike.setdefault(_running(trip), []).append(trip.name)
    found = {}
    for trip in _pinned_first(old):
        if names := alike.get(_running(trip)):
            found[trip.name] = trip.name if trip.name in names else names[0]
            names.remove(found[trip.name])
    return found


def counterparts(
    old: Timetable, new: Timetable, names: Collection[str], *, one_each: bool = False
) -> dict[str, str]:
    """By old name: the trip of the new plan that is the same train, if there is one.

    That is a trip which runs exactly as it did, or else the one in the same direction that leaves
    nearest in time. Empty runs correspond only to empty runs, and a trip that stayed pinned only to
    itself. With `one_each`, a new trip that several would claim goes to the nearest.
    """
    unchanged = unchanged_trips(old, new)
    found = {name: unchanged[name] for name in names if name in unchanged}
    spoken_for = {
        now for was, now in unchanged.items() if old.trip(was).pinned and new.trip(now).pinned
    }
    if one_each:
        spoken_for.update(unchanged.values())
    changed = [old.trip(name) for name in names if name not in unchanged]
    candidates = [trip for trip in new if trip.name not in spoken_for]
    claimed = set()
    for _, name, nearest in sorted(_nearest(changed, candidates)):
        if not (one_each and nearest in claimed):
            found[name] = nearest
            claimed.add(nearest)
    return found


def _nearest(trips: list[Trip], candidates: list[Trip]) -> Iterator[tuple[float, str, str]]:
    """The seconds apart, each trip and its nearest candidate, on the first section they share."""
    if not (trips and candidates):
        return
    sections = dict.fromkeys(section for trip in trips for section in _sections(trip))
    columns = {section: column for column, section in enumerate(sections)}
    departures = np.full((len(candidates), len(columns)), math.inf)
    for row, candidate in enumerate(candidates):
        for section, time in zip(_sections(candidate), candidate.departures, strict=False):
            if section in columns:
                departures[row, columns[section]] = time
    for trip in trips:
        gaps = np.abs(departures[:, [columns[s] for s in _sections(trip)]] - trip.departures[:-1])
        apart = gaps[np.arange(len(gaps)), np.isfinite(gaps).argmax(axis=1)]
        if apart.min() <= _FURTHEST_S:
            yield float(apart.min()), trip.name, candidates[apart.argmin()].name


def _sections(trip: Trip) -> list[tuple[str, str, bool]]:
    """Each from station to station, and so in one direction, with whether it is run empty."""
    return [(here, there, trip.empty) for here, there in pairwise(trip.stations)]


def _running(trip: Trip) -> tuple[object, ...]:
    return trip.stations, trip.arrivals, trip.departures, trip.empty, trip.passed


def _pinned_first(trips: Iterable[Trip]) -> list[Trip]:
    return sorted(trips, key=lambda trip: not trip.pinned)
