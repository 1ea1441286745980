"""The trips, units and highest load of each band of a service plan, read off the timetable."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.arrays import Flags, Floats, Ints
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.network.network import network_of
from railplan_gui.charts.series import units_out

if TYPE_CHECKING:
    from engine.evaluation import Evaluation


class BandResult(NamedTuple):
    trips: int
    units: int
    highest_load: float


def band_results(evaluation: "Evaluation", service: ServicePlan) -> list[BandResult]:
    """The service plan must have no problems. A trip's band is told by its time."""
    grid, out, band_of = evaluation.grid, units_out(evaluation), _band_of_trips(evaluation, service)
    network, is_lap = network_of(evaluation.scenario), grid.first == grid.last
    turnaround_s, stop_s = network.turning.planned_turnaround_s, network.platforms.dwell_s(0)
    one_way_s = grid.end - grid.start + np.where(is_lap, stop_s[grid.last], turnaround_s[grid.last])
    results = []
    for row, band in enumerate(service.bands):
        own, units = band_of == row, 0
        if own.any():
            during = (out.times[:-1] < grid.end[own].max()) & (
                grid.start[own].min() < out.times[1:]
            )
            for_round_trips = _units_for_round_trips(band, one_way_s[own], is_lap[own])
            units = min(for_round_trips, int(out.counts[during].max(initial=0)))
        load = float(evaluation.flow.load[own].max(initial=0))
        results.append(BandResult(int(own.sum()), units, load))
    return results


def _units_for_round_trips(band: Band, one_way_s: Floats, is_lap: Flags) -> int:
    """A train that turns must come back, but each direction's laps have trains of their own."""
    if is_lap.all():
        return sum(map(band.runs, DIRECTIONS)) * math.ceil(one_way_s.mean() / band.headway_s)
    ways = np.where(is_lap, sum(map(band.runs, DIRECTIONS)), 2)
    return math.ceil((ways * one_way_s).mean() / band.headway_s)


def _band_of_trips(evaluation: "Evaluation", service: ServicePlan) -> Ints:
    """Each trip's band, or -1 for empty runs and for trains that come on top of the bands."""
    grid, stretch = evaluation.grid, np.array(service.shared_stretch(evaluation.scenario))
    passing = grid.departure[np.arange(len(grid.empty)), stretch[grid.direction]]
    # At opening, a band's train may pass there empty and enter service further on.
    entering = np.isnan(passing) & (grid.runs_on_from >= 0)
    passing[entering] = passing[grid.runs_on_from[entering]]
    band_of, nearest = np.full(len(passing), -1), np.full(len(passing), np.inf)
    for row, band in enumerate(service.bands):
        runs = np.array([band.runs(name) for name in DIRECTIONS])[grid.direction] & ~grid.empty
        # The builder may shift a band's trains by part of a headway.
        outside = np.maximum(band.start - passing, passing + 1 - band.end)
        own = runs & (outside < nearest) & (outside < band.headway_s)
        band_of[own], nearest[own] = row, outside[own]
    return band_of
