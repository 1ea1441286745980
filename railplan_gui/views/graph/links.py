"""What a train does between its trips: turns, depot runs and stabling.

These are in pixels, as they stand the same way off the station's line at any zoom.
"""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats
from engine.network.track import UP
from railplan_gui.views.graph.lines import distances
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_lines, draw_stabling
from railplan_gui.views.plotting.duty_ends import duty_ends
from railplan_gui.views.plotting.scales import Scales
from railplan_gui.views.turnarounds.tracks import rows_of, track_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_TURN_PX, _TRACK_PX, _DEPOT_PX = 4, 3, 13
_MOST_TRACKS_DRAWN = 4


class Links(NamedTuple):
    turns: Floats  # Three lines for each, which make a bracket.
    depot_runs: Floats  # Lines from the station to the depot.
    stabled: Floats  # Points.

    def paint(self, painter: QPainter, rect: QRectF, ink: QColor, colours: Colours) -> None:
        draw_lines(painter, rect, self.turns, ink)
        draw_lines(painter, rect, self.depot_runs, ink, style=Qt.PenStyle.DotLine)
        depots = np.tile(self.depot_runs[:, 2:], 2) + np.array([-1.5, -1.5, 1.5, 1.5])
        draw_boxes(painter, rect, depots, ink)
        draw_stabling(painter, rect, self.stabled, ink, colours)


def links_of(evaluation: "Evaluation", scales: Scales, shown: Flags) -> Links:
    """The links of the duties whose trips are `shown`."""
    ys, ends = scales.y(distances(evaluation.scenario)), duty_ends(evaluation, shown)
    up = evaluation.grid.direction[ends.rows] == UP
    beyond = np.where(up == ends.starting, _DEPOT_PX, -_DEPOT_PX)
    x, y = scales.x(ends.times), ys[ends.stations]
    depot_runs = columns(x, y, scales.x(ends.depot_times), y + beyond)[ends.at_depot]
    turns = _brackets(evaluation, scales, ys, shown.tolist())
    return Links(turns, depot_runs, columns(x, y)[ends.stabled])


def _brackets(evaluation: "Evaluation", scales: Scales, ys: Floats, shown: list[bool]) -> Floats:
    stays = [stay for stay in evaluation.roster.stays if shown[rows_of(stay)[0]]]
    turns = [
        (stay.start, stay.end, ys[stay.station], track, evaluation.grid.direction[stay.arriving])
        for stay, track in zip(stays, track_numbers(stays), strict=True)
        if stay.arriving is not None and stay.leaving is not None
    ]
    start, end, y, track, direction = np.array(turns, float).reshape(-1, 5).T
    depth = _TURN_PX + _TRACK_PX * np.minimum(track, _MOST_TRACKS_DRAWN - 1)
    x0, x1, off = scales.x(start), scales.x(end), y + np.where(direction == UP, -depth, depth)
    return np.vstack([columns(x0, y, x0, off), columns(x0, off, x1, off), columns(x1, off, x1, y)])
