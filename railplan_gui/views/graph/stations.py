"""What lies under the trains: the stations' names and lines, and the divisions between branches."""

import numpy as np
from PySide6.QtGui import QPainter

from engine.network.network import Network
from railplan_gui.views.plan.station_axis import StationAxis
from railplan_gui.views.plotting.axes import Names
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_boxes, draw_closed_hours, draw_grid
from railplan_gui.views.plotting.marks import DEPOT, PASSING_TRACKS, STABLING
from railplan_gui.views.plotting.scales import Scales

_DIVISION_PX = 2


def station_names(network: Network, axis: StationAxis) -> Names:
    """The stations where trains can turn, start or change branch are major."""
    depots, stations = network.depots, axis.stations.tolist()
    marked = {
        DEPOT: depots.is_depot,
        STABLING: depots.is_stabling,
        PASSING_TRACKS: network.platforms.tracks > 1,
    }
    marks = {
        tick: shapes
        for tick, k in enumerate(stations)
        if (shapes := [mark for mark, has_it in marked.items() if has_it[k]])
    }
    major = (network.turning.tracks > 0) | (depots.places > 0)
    major[axis.stations[axis.strip_ends]] = True
    ticks = set(np.flatnonzero(major[axis.stations]).tolist())
    return Names([network.names[k] for k in stations], axis.places, ticks, marks)


def paint_stations(
    painter: QPainter, scales: Scales, colours: Colours, network: Network, axis: StationAxis
) -> None:
    rect, ys = scales.rect, scales.y(axis.places)
    draw_closed_hours(painter, scales, network.day, colours)
    draw_grid(painter, scales, axis.places, colours)
    passing = ys[network.platforms.tracks[axis.stations] > 1]
    bands = columns(rect.left(), passing - 2, rect.right(), passing + 3)
    draw_boxes(painter, rect, bands, colours.grid)
    major = ys[sorted(station_names(network, axis).major)]
    turning = columns(rect.left(), major, rect.right(), major)
    draw_boxes(painter, rect, turning, colours.faded(colours.text, 0.28))
    middles = scales.y(axis.gaps.mean(axis=1))
    divisions = columns(rect.left(), middles - _DIVISION_PX, rect.right(), middles + _DIVISION_PX)
    draw_boxes(painter, rect, divisions, colours.faded(colours.text, 0.45))
