"""What a train does between its trips: turns, depot runs and stabling.

These are in pixels, as they stand the same way off the station's line at any zoom.
"""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats
from engine.model.shape import UP
from railplan_gui.views.plan.duty_ends import duty_ends
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.turning_tracks import rows_of, track_numbers
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import (
    columns,
    draw_boxes,
    draw_lines,
    draw_stabling,
    squares,
)
from railplan_gui.views.plotting.scales import Scales

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_TURN_PX, _TRACK_PX, _DEPOT_PX = 4, 3, 13
_DEPOT_HALF_SIDE_PX = 1.5
_MOST_TRACKS_DRAWN = 4


class LinkLines(NamedTuple):
    turns: Floats  # Three lines for each, which make a bracket.
    depot_runs: Floats  # Lines from the station to the depot.
    stabled: Floats  # Points.

    def paint(self, painter: QPainter, rect: QRectF, ink: QColor, colours: Colours) -> None:
        draw_lines(painter, rect, self.turns, ink)
        draw_lines(painter, rect, self.depot_runs, ink, style=Qt.PenStyle.DotLine)
        depots = squares(self.depot_runs[:, 2:], _DEPOT_HALF_SIDE_PX)  # At the lines' far ends.
        draw_boxes(painter, rect, depots, ink)
        draw_stabling(painter, rect, self.stabled, ink, colours)


def links_of(
    evaluation: "Evaluation", trips: PlacedTrips, scales: Scales, shown: Flags
) -> LinkLines:
    """The links of the duties whose trips are `shown`."""
    ends = duty_ends(evaluation, shown)
    up = evaluation.grid.direction[ends.rows] == UP
    beyond = np.where(up == ends.starting, _DEPOT_PX, -_DEPOT_PX)
    x = scales.x(ends.times)
    y = scales.y(np.where(ends.starting, trips.start[ends.rows], trips.end[ends.rows]))
    depot_runs = columns(x, y, scales.x(ends.depot_times), y + beyond)[ends.at_depot]
    turns = _brackets(evaluation, trips, scales, shown.tolist())
    return LinkLines(turns, depot_runs, columns(x, y)[ends.stabled])


def _brackets(
    evaluation: "Evaluation", trips: PlacedTrips, scales: Scales, shown: list[bool]
) -> Floats:
    """A train that turns from one branch to another has its bracket on both."""
    stays = [stay for stay in evaluation.roster.stays if shown[rows_of(stay)[0]]]
    came, left = trips.end.tolist(), trips.start.tolist()
    turns = [
        (stay.start, stay.end, place, track, evaluation.grid.direction[stay.arriving])
        for stay, track in zip(stays, track_numbers(stays), strict=True)
        if stay.arriving is not None and stay.leaving is not None
        for place in {came[stay.arriving], left[stay.leaving]}
    ]
    start, end, place, track, direction = np.array(turns, float).reshape(-1, 5).T
    y = scales.y(place)
    depth = _TURN_PX + _TRACK_PX * np.minimum(track, _MOST_TRACKS_DRAWN - 1)
    x0, x1, off = scales.x(start), scales.x(end), y + np.where(direction == UP, -depth, depth)
    return np.vstack([columns(x0, y, x0, off), columns(x0, off, x1, off), columns(x1, off, x1, y)])
