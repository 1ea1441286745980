"""What a feed does not state, derived from its trips: times, periods, turning tracks and depots."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from engine.arrays import Floats
from engine.circulation.duties import build_duties
from engine.circulation.roster import roster_of
from engine.model.clock import format_duration
from engine.model.fields import UNLIMITED
from engine.model.line import Period, Station
from engine.model.parameters import Parameters
from engine.model.scenario import Scenario
from engine.model.timetable import Timetable
from engine.network.track import DOWN, UP
from engine.simulation.grid import NO_TRIP, TimeGrid, lay_out
from engine.text import tr

_HOUR, _MINUTE = 3600, 60
_SHORTEST_PERIOD = 900
_PEAK_SHARE = 0.9
# Anything tighter is a fault in the feed, to be shown as a conflict and not taken for the rule.
_CREDIBLE_HEADWAY, _CREDIBLE_TURNAROUND = 60, 30
_TERMINAL_TRACKS = 2


def derive_operation(
    stations: Sequence[Station], timetable: Timetable
) -> tuple[Scenario, Timetable, list[str]]:
    """A scenario that allows what the trips do, the trips with duties, and notes for the user."""
    # Empty runs do not stop, so their speed and their hours say nothing about the service.
    public = Timetable(tuple(trip for trip in timetable if not trip.empty)) or timetable
    grid = lay_out(Scenario(tuple(stations)), public)
    stations = list(_with_times(stations, grid))
    scenario = Scenario(tuple(stations), _periods(grid))
    scenario = replace(scenario, parameters=_parameters(scenario, timetable, grid))
    unblocked = sum(not trip.duty for trip in timetable)
    if unblocked:
        timetable = _with_duties(scenario, timetable)
    scenario = _with_tracks_and_depots(scenario, timetable)
    return scenario, timetable, list(_notes(scenario, unblocked))


def _with_times(stations: Sequence[Station], grid: TimeGrid) -> Iterator[Station]:
    """The shortest running times and dwells that any trip has."""
    enters, leaves = grid.sections
    runs = np.where(leaves > enters, leaves - enters, np.inf)
    up, down = (runs[grid.direction == way].min(axis=0, initial=np.inf) for way in (UP, DOWN))
    either = np.minimum(up, down)
    up, down = (np.nan_to_num(np.where(np.isinf(t), either, t), posinf=1) for t in (up, down))
    dwells = np.where(grid.between_ends, grid.departure - grid.arrival, np.inf).min(axis=0)
    dwells = np.clip(np.nan_to_num(dwells, posinf=0), 0, _HOUR)
    for station, run_up, run_down, dwell in zip(
        stations, [*up, 0], [*down, 0], dwells, strict=True
    ):
        yield replace(station, run_up_s=run_up, run_down_s=run_down, min_dwell_s=dwell)


def _in_order(times: Floats, grid: TimeGrid) -> Iterator[Floats]:
    """For each section and direction, the trains' times from first to last."""
    for direction in (UP, DOWN):
        for column in times[grid.direction == direction].T:
            yield np.sort(column[~np.isnan(column)])


def _periods(grid: TimeGrid) -> tuple[Period, ...]:
    """Hours, each with the longest headway that is run in it."""
    opens = int(grid.start.min()) // _MINUTE * _MINUTE
    closes = max(math.ceil(grid.end.max() / _MINUTE) * _MINUTE, opens + _MINUTE)
    hours = range(0, closes - _SHORTEST_PERIOD + 1, _HOUR)
    edges = np.array([opens, *(t for t in hours if t >= opens + _SHORTEST_PERIOD), closes])
    longest = np.zeros(len(edges) - 1)
    for departures in _in_order(grid.sections[0], grid):
        middles = (departures[1:] + departures[:-1]) / 2
        np.maximum.at(longest, np.searchsorted(edges[1:-1], middles), np.diff(departures))
    longest = np.where(longest > 0, np.ceil(longest / 30) * 30, np.diff(edges))
    busy = np.histogram(grid.sections[0][~np.isnan(grid.sections[0])], edges)[0] / np.diff(edges)
    peaks = busy >= _PEAK_SHARE * busy.max()
    if 2 * peaks.sum() > len(peaks):  # An even service has no peak.
        peaks[:] = False
    return tuple(
        Period(start, end, headway, peak)
        for (start, end), headway, peak in zip(pairwise(edges), longest, peaks, strict=True)
    )


def _parameters(scenario: Scenario, timetable: Timetable, grid: TimeGrid) -> Parameters:
    """The usual values, eased as far as the trips show to be possible."""
    usual = scenario.parameters
    gaps = np.concatenate([np.diff(t) for times in grid.sections for t in _in_order(times, grid)])
    turns = np.array([turn.end - turn.start for turn in roster_of(scenario, timetable).turns])
    dwells = (grid.departure - grid.arrival)[grid.between_ends]
    return replace(
        usual,
        min_headway_s=gaps[gaps >= _CREDIBLE_HEADWAY].min(initial=usual.min_headway_s),
        min_turnaround_s=turns[turns >= _CREDIBLE_TURNAROUND].min(initial=usual.min_turnaround_s),
        dwell_reaction_s=max(0, dwells.min(initial=usual.dwell_reaction_s)),
        # Where the feed shows no dwells, its running times already hold them.
        dwell_per_passenger_s=usual.dwell_per_passenger_s if dwells.any() or not dwells.size else 0,
    )


def _with_duties(scenario: Scenario, timetable: Timetable) -> Timetable:
    """Blocks are kept; the other trips get duties as if there were a depot wherever they end."""
    loose = Timetable(tuple(trip for trip in timetable if not trip.duty))
    stations = [
        replace(s, turn_tracks=_TERMINAL_TRACKS, depot_units=UNLIMITED) for s in scenario.stations
    ]
    built = build_duties(replace(scenario, stations=tuple(stations)), loose)
    blocks, mark = {trip.duty for trip in timetable}, ""
    while any(mark + label in blocks for trip in built for label in (trip.duty, trip.unit)):
        mark += "X"
    return timetable.with_trips(replace(t, duty=mark + t.duty, unit=mark + t.unit) for t in built)


def _with_tracks_and_depots(scenario: Scenario, timetable: Timetable) -> Scenario:
    grid = lay_out(scenario, timetable)
    stays = roster_of(scenario, timetable, grid).stays
    depots = {stay.station for stay in stays if None in (stay.arriving, stay.leaving)}
    ends = {*grid.first[grid.runs_on_from == NO_TRIP], *grid.last[grid.runs_on_into == NO_TRIP]}
    changes: list[Counter[float]] = [Counter() for _ in scenario.stations]
    for stay in stays:
        if stay.end > stay.start:
            changes[stay.station][stay.start] += 1
            changes[stay.station][stay.end] -= 1
    stations = []
    for k, station in enumerate(scenario.stations):
        least = _TERMINAL_TRACKS if k in (0, len(changes) - 1) else int(k in ends)
        tracks = max([least, *accumulate(change for _, change in sorted(changes[k].items()))])
        depot = UNLIMITED if k in depots else 0
        stations.append(replace(station, turn_tracks=min(tracks, 1000), depot_units=depot))
    return replace(scenario, stations=tuple(stations))


def _notes(scenario: Scenario, unblocked: int) -> Iterator[str]:
    stations, parameters = scenario.stations, scenario.parameters
    yield tr(
        "Running times and dwells are the shortest of any passenger trip, and each period's "
        "longest headway is the longest that is run in it."
    )
    if unblocked:
        yield tr("{count:,} trips have no block; their duties are built.", count=unblocked)
    yield tr(
        "Turning tracks are assumed where trips start or end, as many as they need: {stations}.",
        stations=", ".join(f"{s.name} ({s.turn_tracks})" for s in stations if s.turn_tracks),
    )
    yield tr(
        "A depot without limit is assumed where duties start or end: {stations}.",
        stations=", ".join(station.name for station in stations if station.depot_units),
    )
    yield tr(
        "The shortest headway is taken as {headway} and the shortest turnaround as {turnaround}. "
        "Capacity, costs and depot runs are Railplan's defaults, and a feed has no demand.",
        headway=format_duration(parameters.min_headway_s),
        turnaround=format_duration(parameters.min_turnaround_s),
    )
