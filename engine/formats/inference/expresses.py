"""What a line needs for its expresses: time saved by passing, and tracks to overtake on."""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.formats.inference.shape.courses import some_of
from engine.formats.inference.times.running_times import Stretch, too_quick
from engine.formats.tables.reading import listed
from engine.model.clock import format_duration
from engine.model.fields import fields_of
from engine.model.line import Station
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable, Trip
from engine.network.places import platforms_of
from engine.simulation.grid import TimeGrid, lay_out
from engine.simulation.holds import platform_holds
from engine.text import tr


def has_expresses(timetable: Timetable) -> bool:
    """Whether a passenger train passes a station at which others call."""
    closed = never_called_at(timetable)
    return any(set(trip.passed) - closed for trip in timetable if not trip.empty)


def never_called_at(timetable: Timetable) -> set[str]:
    patterns = {(trip.stations, trip.passed) for trip in timetable if not trip.empty}
    called = {name for stations, passed in patterns for name in stations if name not in passed}
    return {name for _, passed in patterns for name in passed} - called


def with_passing_tracks(scenario: Scenario, timetable: Timetable) -> Scenario:
    """The scenario with the passing tracks that its expresses need.

    Without expresses, an overtake is a fault to be shown.
    """
    if not has_expresses(timetable):
        return scenario
    grid = lay_out(scenario, timetable)
    holds = platform_holds(platforms_of(scenario), grid)
    needed = np.zeros(len(scenario.stations), np.int64)
    for direction in (UP, DOWN):
        rows = grid.direction[holds.trip] == direction
        for k in range(len(needed)):
            needed[k] = max(needed[k], _most_at_once(holds.enters[rows, k], holds.leaves[rows, k]))
    most = int(fields_of(Station)["passing_tracks"].high)
    tracks = np.clip(np.maximum(needed - 1, _changes_of_order(grid)), 0, most).tolist()
    stations = (
        replace(station, passing_tracks=max(station.passing_tracks, count))
        for station, count in zip(scenario.stations, tracks, strict=True)
    )
    return replace(scenario, stations=tuple(stations))


def _most_at_once(enters: Floats, leaves: Floats) -> int:
    used = ~np.isnan(enters)
    freed: list[float] = []  # When each track is free again.
    for comes, goes in sorted(zip(enters[used].tolist(), leaves[used].tolist(), strict=True)):
        (heapq.heapreplace if freed and freed[0] <= comes else heapq.heappush)(freed, goes)
    return len(freed)


def _changes_of_order(grid: TimeGrid) -> list[bool]:
    """Whether trains change order at each station, even if the file shows no dwell there."""
    enters, leaves = grid.sections
    found = [False] * grid.shape.stations
    for (before, here), (direction, inward) in grid.shape.steps.items():
        for beyond in set(grid.shape.onward[direction][here]) - {before}:
            outward = grid.shape.steps[here, beyond][1]
            rows = (grid.direction == direction) & (leaves[:, inward] <= enters[:, outward])
            times = enters[rows, inward], leaves[rows, inward]
            later = leaves[rows, outward], enters[rows, outward]
            found[here] |= bool((np.lexsort(times) != np.lexsort(later)).any())
    return found


def passing_notes(listed_trips: Sequence[Trip], whole: Sequence[Trip]) -> Iterator[str]:
    """Notes on the stations that the `whole` trips have and the file did not list."""
    pairs = [(a, b) for a, b in zip(listed_trips, whole, strict=True) if a.stations != b.stations]
    if any(trip.empty for trip, _ in pairs):
        yield tr("Where an empty run has no time, it is taken to pass the station.")
    expresses = [(trip, filled) for trip, filled in pairs if not trip.empty]
    skipped = Counter(n for a, b in expresses for n in b.stations if n not in a.stations)
    if expresses:
        yield tr(
            "Trips that skip stations pass them without calling ({count:,}): {trips}.",
            count=len(expresses),
            trips=some_of(trip.name for trip, _ in expresses),
        )
        yield tr(
            "Passing times are worked out from the running times and the order of the trains, at "
            "{stations}.",
            stations=listed(name for name, _ in skipped.most_common()),
        )


def stop_loss_notes(scenario: Scenario, stretches: Sequence[Stretch]) -> Iterator[str]:
    if stop_loss_s := scenario.parameters.stop_loss_s:
        yield tr(
            "Passing a station is taken to save {time}, going by the quickest express.",
            time=format_duration(stop_loss_s),
        )
    if quick := too_quick(scenario, stretches):
        yield tr(
            "On {stations}, some expresses are faster than passing the stations can explain. "
            "Check the running times there, and that those trains do not take another route.",
            stations=listed(dict.fromkeys(" – ".join(sorted(s.ends)) for s in quick)),
        )


def overtaking_notes(before: Scenario, after: Scenario, timetable: Timetable) -> Iterator[str]:
    pairs = zip(before.stations, after.stations, strict=True)
    if added := [new for old, new in pairs if new.passing_tracks > old.passing_tracks]:
        yield tr(
            "Passing tracks are assumed where trains overtake or stand side by side: {stations}.",
            stations=", ".join(f"{s.name} ({s.passing_tracks})" for s in added),
        )
    if has_expresses(timetable) and (count := _overtakes_on_the_line(lay_out(after, timetable))):
        yield tr(
            "The line may have more than one track each way: trains overtake between stations "
            "({count:,}). Railplan plans for one, so those show as conflicts.",
            count=count,
        )


def _overtakes_on_the_line(grid: TimeGrid) -> int:
    count = 0
    for direction in (UP, DOWN):
        enters, leaves = (times[grid.direction == direction] for times in grid.sections)
        in_order = np.take_along_axis(leaves, np.lexsort((leaves, enters), axis=0), axis=0)
        count += int((np.diff(in_order, axis=0) < 0).sum())
    return count
