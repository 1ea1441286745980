"""Conflicts on the graph: a line along the station for as long as each lasts, and a cross."""

from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from engine.conflicts.conflict import RULES, Conflict
from engine.text import tr
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import draw_crosses, draw_lines
from railplan_gui.views.plotting.scales import Scales, nearest_line, overlapping

# Where a station is drawn for some trips at some time. A junction may have several places.
PlacesOf = Callable[[str, Sequence[str], float], list[float]]


class ConflictMarks:
    def __init__(self, conflicts: Sequence[Conflict], places_of: PlacesOf) -> None:
        marks = [
            (one, place)
            for one in conflicts
            for place in places_of(one.station, one.trips, (one.start + one.end) / 2)
        ]
        self._conflicts = [one for one, _ in marks]
        lines = [(one.start, place, one.end, place) for one, place in marks]
        self._lines = np.array(lines).reshape(-1, 4)

    def paint(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        rect, lines = scales.rect, scales.pixels(self._lines)
        draw_lines(painter, rect, lines, colours.conflict)
        # A conflict that lasts all day still has its cross in sight.
        lines = lines[overlapping(lines, rect)]
        lines[:, ::2] = lines[:, ::2].clip(rect.left(), rect.right())
        draw_crosses(painter, rect, (lines[:, :2] + lines[:, 2:]) / 2, colours)

    def note(self, scales: Scales, point: QPointF) -> list[str]:
        """The conflict under the pointer, if it has no trip in whose note it could be read."""
        without_trips = [k for k, conflict in enumerate(self._conflicts) if not conflict.trips]
        nearest = nearest_line(scales.pixels(self._lines[without_trips]), point)
        if nearest is None:
            return []
        conflict = self._conflicts[without_trips[nearest]]
        return [tr(RULES[conflict.rule]), conflict.sentence]
