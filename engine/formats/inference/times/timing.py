"""The running times, dwells, periods and headways that a day's trips keep."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress, pairwise

import numpy as np

from engine.arrays import Floats
from engine.edits.easing import CREDIBLE_HEADWAY_S
from engine.formats.imports.summaries import shape_summary
from engine.formats.inference.expresses import (
    never_called_at,
    passing_notes,
    stop_loss_notes,
)
from engine.formats.inference.shape.courses import course_of, in_laps, lap_notes
from engine.formats.inference.times.passing_times import with_passing_times
from engine.formats.inference.times.running_times import (
    stop_loss,
    stretches_of,
    with_shortest_times,
    with_stopping_times,
)
from engine.formats.inference.times.turnarounds import with_turnarounds
from engine.formats.tables.reading import listed
from engine.formats.tables.values.times import HOUR, MINUTE
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.shape import DOWN, UP
from engine.model.timetable import Timetable, Trip
from engine.simulation.grid import TimeGrid, lay_out
from engine.text import tr

_SHORTEST_PERIOD = 900
_HEADWAY_STEP_S = 30
_PEAK_SHARE = 0.9  # Of the busiest period's trains an hour.


def with_times(line: Scenario, trips: Sequence[Trip]) -> tuple[Scenario, Timetable, list[str]]:
    """The line with running times, periods and rules, the trips as they run on it, and notes.

    The trips must fit the line, but may skip stations and go round more than once.
    """
    laps = in_laps(line, trips)
    notes = [*filter(None, [shape_summary(line)]), *lap_notes(trips, laps)]
    # Empty runs do not stop, so their speed and their hours say nothing about the service.
    stretches = stretches_of(line, _public(laps))
    scenario = with_stopping_times(line, stretches)
    scenario = scenario.with_parameters(
        stop_loss_s=stop_loss(scenario, stretches), min_headway_s=_stated_headway(line, laps)
    )
    whole = with_passing_times(scenario, laps)
    timetable, public = Timetable(tuple(whole)), Timetable(_public(whole))
    stretches = stretches_of(line, public)
    # Keeping the order of the trains may have taken more speed.
    scenario = scenario.with_parameters(stop_loss_s=stop_loss(scenario, stretches))
    notes += [*passing_notes(laps, whole), *stop_loss_notes(scenario, stretches)]
    grid = lay_out(scenario, public)
    notes += _gaps_in_the_service(scenario, public, grid)
    scenario = with_shortest_times(scenario, stretches)
    dwells = _dwells(grid)
    scenario = replace(scenario, stations=_with_dwells(scenario, dwells), periods=_periods(grid))
    scenario = replace(scenario, parameters=_parameters(scenario, grid, dwells))
    scenario, turning = with_turnarounds(scenario, timetable)
    return scenario, timetable, [*notes, *turning]


def _public(trips: Sequence[Trip]) -> tuple[Trip, ...]:
    return tuple(trip for trip in trips if not trip.empty) or tuple(trips)


def _gaps_in_the_service(line: Scenario, public: Timetable, grid: TimeGrid) -> Iterator[str]:
    if closed := never_called_at(public):
        yield tr(
            "No train calls at {stations}. Remove any station that is closed or is only a timing "
            "point.",
            stations=listed(name for name in line.names if name in closed),
        )
    up, down = (np.isfinite(grid.sections[0][grid.direction == d]).any(axis=0) for d in (UP, DOWN))
    if line.shape.junctions and up.any() and down.any() and (up != down).any():
        one_way = compress(line.sections, up != down)
        yield tr(
            "Trains run only one way on {sections}. If that is no branch, but a station under a "
            "second name, give it one name.",
            sections=listed(f"{s.from_station} – {s.to_station}" for s in one_way),
        )


def _stated_headway(line: Scenario, trips: Sequence[Trip]) -> float:
    """The shortest headway between the file's own times, which passing times should keep."""
    departures: dict[tuple[int, int], list[int]] = defaultdict(list)
    for trip in trips:
        if course := course_of(line, trip.stations):
            for position, time in zip(course.listed[:-1], trip.departures, strict=False):
                departures[course.direction, course.sections[position]].append(time)
    return _shortest_headway(np.sort(times) for times in departures.values())


def _shortest_headway(queues: Iterable[Floats]) -> float:
    gaps = np.concatenate([np.diff(times) for times in queues])
    return float(gaps[gaps >= CREDIBLE_HEADWAY_S].min(initial=Parameters().min_headway_s))


def _dwells(grid: TimeGrid) -> Floats:
    """The dwells as [trip, station]; NaN where a trip does not call between its ends."""
    dwells = np.where(grid.between_ends & ~grid.passes, grid.departure - grid.arrival, np.nan)
    if grid.shape.is_ring and not np.isnan(dwells).all():
        # The stop between two laps counts too, though it is often longer than it need be.
        usual = np.nanmedian(dwells)
        for row in np.flatnonzero(np.isin(grid.first, grid.last)):
            before = (grid.last == grid.first[row]) & (grid.direction == grid.direction[row])
            waits = grid.start[row] - grid.end[before]
            dwells[row, grid.first[row]] = waits[waits >= 0].min(initial=usual)
    return dwells


def _with_dwells(scenario: Scenario, dwells: Floats) -> tuple[Station, ...]:
    shortest = np.clip(np.nan_to_num(np.fmin.reduce(dwells, axis=0)), 0, HOUR).tolist()
    pairs = zip(scenario.stations, shortest, strict=True)
    return tuple(replace(station, min_dwell_s=dwell) for station, dwell in pairs)


def _in_order(times: Floats, grid: TimeGrid) -> Iterator[Floats]:
    """For each section and direction, the trains' times from first to last."""
    for direction in (UP, DOWN):
        for column in times[grid.direction == direction].T:
            yield np.sort(column[~np.isnan(column)])


def _periods(grid: TimeGrid) -> tuple[Period, ...]:
    """A period for each hour, with the longest headway that is run in it."""
    opens = int(grid.start.min()) // MINUTE * MINUTE
    closes = max(math.ceil(grid.end.max() / MINUTE) * MINUTE, opens + MINUTE)
    hours = range(0, closes - _SHORTEST_PERIOD + 1, HOUR)
    edges = np.array([opens, *(t for t in hours if t >= opens + _SHORTEST_PERIOD), closes])
    longest = np.zeros(len(edges) - 1)
    for departures in _in_order(
        grid.boarding_times if grid.passes.any() else grid.sections[0], grid
    ):
        middles = (departures[1:] + departures[:-1]) / 2
        np.maximum.at(longest, np.searchsorted(edges[1:-1], middles), np.diff(departures))
    longest = np.where(
        longest > 0, np.ceil(longest / _HEADWAY_STEP_S) * _HEADWAY_STEP_S, np.diff(edges)
    )
    busy = np.histogram(grid.sections[0][~np.isnan(grid.sections[0])], edges)[0] / np.diff(edges)
    peaks = busy >= _PEAK_SHARE * busy.max()
    if 2 * peaks.sum() > len(peaks):  # An even service has no peak.
        peaks[:] = False
    return tuple(
        Period(start, end, headway, peak)
        for (start, end), headway, peak in zip(pairwise(edges), longest, peaks, strict=True)
    )


def _parameters(scenario: Scenario, grid: TimeGrid, dwells: Floats) -> Parameters:
    """The usual values, eased as far as the trips show to be possible."""
    usual = scenario.parameters
    dwells = dwells[~np.isnan(dwells)]
    return replace(
        usual,
        min_headway_s=_shortest_headway(
            t for times in grid.sections for t in _in_order(times, grid)
        ),
        dwell_reaction_s=max(0, dwells.min(initial=usual.dwell_reaction_s)),
        # Where the feed shows no dwells, its running times already hold them.
        dwell_per_passenger_s=usual.dwell_per_passenger_s if dwells.any() or not dwells.size else 0,
    )
