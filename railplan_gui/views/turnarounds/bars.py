"""Which train stands in which lane of the turnaround view, and when."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from engine.circulation.roster import Stay
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP
from engine.simulation.holds import platform_holds
from railplan_gui.views.plan.overtakes import overtakes
from railplan_gui.views.plan.turning_tracks import track_numbers
from railplan_gui.views.turnarounds.lanes import Bar, Lane

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


def bars_in(evaluation: "Evaluation", lanes: Sequence[Lane]) -> list[Bar]:
    place = {lane: k for k, lane in enumerate(lanes)}
    return [*_on_turning_tracks(evaluation, place), *_at_platforms(evaluation, place)]


def _on_turning_tracks(evaluation: "Evaluation", place: Mapping[Lane, int]) -> Iterator[Bar]:
    turning, stays = network_of(evaluation.scenario).turning, evaluation.roster.stays
    margins = (turning.planned_turnaround_s - np.ceil(turning.turnaround_s)).tolist()
    needs, tracks = np.ceil(turning.turnaround_s).tolist(), turning.tracks.tolist()
    for stay, track in zip(stays, track_numbers(stays), strict=True):
        k = stay.station
        if (spare := place.get(Lane(k, None))) is None:
            continue
        overflows = track >= tracks[k]
        # A drag may need more tracks than had lanes when it began.
        while not overflows and Lane(k, track) not in place:
            track -= 1
        bar = Bar(stay, spare if overflows else place[Lane(k, track)], overflows)
        yield Bar(stay, bar.lane, overflows, needs[k], margins[k]) if bar.turns else bar


def _at_platforms(evaluation: "Evaluation", place: Mapping[Lane, int]) -> Iterator[Bar]:
    """A train that is overtaken takes a passing track, and any other the through track if free."""
    ways = {(lane.station, lane.direction) for lane in place if lane.direction is not None}
    if not ways:
        return
    grid, platforms = evaluation.grid, network_of(evaluation.scenario).platforms
    trip, enters, leaves = platform_holds(platforms, grid)
    overtaken = {(one.station, one.waiting, one.start): one.by for one in overtakes(evaluation)}
    first, came_as = grid.first.tolist(), grid.runs_on_from.tolist()
    stays = evaluation.roster.stays
    from_depot = {(stay.station, stay.leaving) for stay in stays if stay.arriving is None}
    to_depot = {(stay.station, stay.arriving) for stay in stays if stay.leaving is None}
    for k, way in sorted(ways):
        holds = np.flatnonzero((grid.direction[trip] == way) & ~np.isnan(enters[:, k]))
        holds = holds[np.lexsort((leaves[holds, k], enters[holds, k]))]
        free_from = [-math.inf] * platforms.tracks[k]
        parts = holds, trip[holds], enters[holds, k], leaves[holds, k]
        for hold, row, start, end in zip(*(part.tolist() for part in parts), strict=True):
            by = overtaken.get((k, row, start))
            track = _track_for(free_from, start, waits=by is not None)
            overflows = free_from[track] > start
            free_from[track] = max(free_from[track], end + platforms.clearance_s)
            arriving, leaving = row, row
            if k == first[row] and hold == row:
                before = row if came_as[row] == NO_TRIP else came_as[row]
                arriving = None if (k, row) in from_depot else before
            elif (k, row) in to_depot:
                leaving = None
            lane = place.get(Lane(k, track, way))
            if overflows:
                lane = place.get(Lane(k, None), place.get(Lane(k, max(track, 1), way)))
            if lane is not None:
                stay = Stay(k, start, end, arriving, leaving)
                yield Bar(stay, lane, overflows, at_platform=True, overtaken_by=by)


def _track_for(free_from: list[float], start: float, *, waits: bool) -> int:
    """If none is free, it is the one that will be freed first."""
    tracks = range(len(free_from))
    free = [track for track in tracks if free_from[track] <= start]
    if not free:
        return min(tracks, key=free_from.__getitem__)
    return next((track for track in free if track), 0) if waits else free[0]
