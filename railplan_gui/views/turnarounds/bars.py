"""Which train stands in which lane of the turnaround view, and when."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.circulation.roster import Stay
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP, TimeGrid
from engine.simulation.holds import platform_holds
from railplan_gui.views.plan.overtakes import PlatformStop, overtakes, platform_stops
from railplan_gui.views.plan.turning_tracks import track_numbers
from railplan_gui.views.turnarounds.lanes import Lane, StayBar

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def bars_in(evaluation: "Evaluation", lanes: Sequence[Lane]) -> list[StayBar]:
    lane_numbers = {lane: k for k, lane in enumerate(lanes)}
    return [*_on_turning_tracks(evaluation, lane_numbers), *_at_platforms(evaluation, lane_numbers)]


def _on_turning_tracks(
    evaluation: "Evaluation", lane_numbers: Mapping[Lane, int]
) -> Iterator[StayBar]:
    turning, stays = network_of(evaluation.scenario).turning, evaluation.roster.stays
    margins = (turning.planned_turnaround_s - np.ceil(turning.turnaround_s)).tolist()
    needs, tracks = np.ceil(turning.turnaround_s).tolist(), turning.tracks.tolist()
    for stay, track in zip(stays, track_numbers(stays), strict=True):
        k = stay.station
        if (no_track := lane_numbers.get(Lane(k, None))) is None:
            continue
        overflows = track >= tracks[k]
        # A drag may need more tracks than had lanes when it began.
        while not overflows and Lane(k, track) not in lane_numbers:
            track -= 1
        bar = StayBar(stay, no_track if overflows else lane_numbers[Lane(k, track)], overflows)
        yield bar._replace(turnaround_s=needs[k], margin_s=margins[k]) if bar.turns else bar


def _at_platforms(evaluation: "Evaluation", lane_numbers: Mapping[Lane, int]) -> Iterator[StayBar]:
    """A train that is overtaken takes a passing track, and any other the through track if free."""
    ways = {(lane.station, lane.direction) for lane in lane_numbers if lane.direction is not None}
    if not ways:
        return
    grid, platforms = evaluation.grid, network_of(evaluation.scenario).platforms
    holds, depot_ends = platform_holds(platforms, grid), _DepotEnds.of(evaluation.roster.stays)
    overtaken = {(one.station, one.waiting, one.start): one.by for one in overtakes(evaluation)}
    for k, way in sorted(ways):
        free_from = [-math.inf] * platforms.tracks[k]
        for stop in platform_stops(holds, grid, k, way):
            by = overtaken.get((k, stop.row, stop.start))
            track = _track_for(free_from, stop.start, waits=by is not None)
            overflows = free_from[track] > stop.start
            free_from[track] = max(free_from[track], stop.end + platforms.clearance_s)
            lane = lane_numbers.get(Lane(k, track, way))
            if overflows:  # The overview may show only this station's passing tracks.
                passing = lane_numbers.get(Lane(k, max(track, 1), way))
                lane = lane_numbers.get(Lane(k, None), passing)
            if lane is not None:
                stay = _stay_of(stop, k, grid, depot_ends)
                yield StayBar(stay, lane, overflows, at_platform=True, overtaken_by=by)


class _DepotEnds(NamedTuple):
    """The stations and trips at which trains come from a depot, and go to one."""

    coming: set[tuple[int, int | None]]
    going: set[tuple[int, int | None]]

    @classmethod
    def of(cls, stays: Sequence[Stay]) -> "_DepotEnds":
        return cls(
            {(stay.station, stay.leaving) for stay in stays if stay.arriving is None},
            {(stay.station, stay.arriving) for stay in stays if stay.leaving is None},
        )


def _stay_of(stop: PlatformStop, station: int, grid: TimeGrid, depot_ends: _DepotEnds) -> Stay:
    row = stop.row
    stay = Stay(station, stop.start, stop.end, arriving=row, leaving=row)
    if station != grid.first[row] or stop.ends_lap:
        return stay._replace(leaving=None) if (station, row) in depot_ends.going else stay
    if (station, row) in depot_ends.coming:
        return stay._replace(arriving=None)
    came_as = int(grid.runs_on_from[row])
    return stay if came_as == NO_TRIP else stay._replace(arriving=came_as)


def _track_for(free_from: list[float], start: float, *, waits: bool) -> int:
    """A free track, or else the one that will be freed first. Track 0 is the through track."""
    tracks = range(len(free_from))
    free = [track for track in tracks if free_from[track] <= start]
    if not free:
        return min(tracks, key=free_from.__getitem__)
    return next((track for track in free if track), 0) if waits else free[0]
