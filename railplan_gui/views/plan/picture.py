"""What a view draws of a plan. It knows no widget, so screen and page show the same."""

import math
from abc import ABC, abstractmethod
from collections.abc import Collection
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from engine.arrays import Flags
from engine.network.network import Network, network_of
from engine.text import tr
from railplan_gui.views.plan.duty_ends import duty_ends
from railplan_gui.views.plotting.axes import Names, paint_clock
from railplan_gui.views.plotting.colours import PRINT, Colours
from railplan_gui.views.plotting.legend import LegendEntry, paint_legend
from railplan_gui.views.plotting.marks import PIN
from railplan_gui.views.plotting.scales import Scales

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

# A page is laid out as a screen of this many pixels, whatever its size and density.
_PAGE_PIXELS = 1300 * 850
_PAGE_ROW_PX = 24  # The height of the legend and of the clock, and the right margin.


class PlanPicture(ABC):
    """A drag makes a picture at each step, so nothing is worked out until it is needed."""

    def __init__(self, evaluation: "Evaluation") -> None:
        self.evaluation = evaluation

    @property
    def network(self) -> Network:
        return network_of(self.evaluation.scenario)

    @property
    @abstractmethod
    def names(self) -> Names:
        """The names on the left axis."""

    @property
    @abstractmethod
    def extent(self) -> tuple[float, float]:
        """The places at the top and the bottom when all is shown."""

    @abstractmethod
    def legend(self, colours: Colours) -> list[LegendEntry]: ...

    @abstractmethod
    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        """Draw the grid and the trips that are not `highlighted`, which a drag leaves."""

    @abstractmethod
    def paint_front(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
        selected: Flags,
    ) -> None:
        """Draw the `highlighted` duties of the selected trips, and all that follows a drag."""

    def backdrop_content(self, highlighted: Flags) -> object:
        """A value that is equal for two steps of a drag if their backdrops are the same."""
        return list(compress(self.evaluation.timetable, ~highlighted))

    @abstractmethod
    def row_at(self, scales: Scales, point: QPointF) -> int | None:
        """The trip under the pointer, as a row of the timetable."""

    @abstractmethod
    def rows_in(self, scales: Scales, rect: QRectF) -> list[int]: ...

    @property
    def times(self) -> tuple[float, float]:
        """The span of the service day, its promised trains, and all running from depot to depot."""
        day, grid = self.network.day, self.evaluation.grid
        promised = [time for promise in day.promises for time in (promise.first, promise.last)]
        in_depot = duty_ends(self.evaluation, ~self.flags(())).depot_times
        times = np.concatenate([[day.opens, day.closes], promised, grid.start, grid.end, in_depot])
        times = times[np.isfinite(times)]
        return times.min(), times.max()

    def pin_entries(self, colours: Colours) -> list[LegendEntry]:
        """The legend's entry for pinned trips, if there are any."""
        pinned = any(trip.pinned for trip in self.evaluation.timetable)
        return [LegendEntry(tr("Pinned"), colours.text, PIN)] if pinned else []

    def flags(self, trips: Collection[str]) -> Flags:
        """Which rows of the timetable are these trips."""
        index = self.evaluation.timetable.index
        flags = np.zeros(len(index), bool)
        flags[[index[name] for name in trips if name in index]] = True
        return flags

    def duties_of(self, selected: Flags) -> Flags:
        """The selected trips with the rest of their duties."""
        rows, flags = set(np.flatnonzero(selected).tolist()), selected.copy()
        for duty in self.evaluation.roster.duties:
            if not rows.isdisjoint(duty.trips):
                flags[list(duty.trips)] = True
        return flags

    def paint_page(self, painter: QPainter, rect: QRectF, start: float, end: float) -> None:
        scale = math.sqrt(rect.width() * rect.height() / _PAGE_PIXELS)
        width, height = rect.width() / scale, rect.height() / scale
        left = self.names.width()
        plot = QRectF(left, _PAGE_ROW_PX, width - left - _PAGE_ROW_PX, height - 2 * _PAGE_ROW_PX)
        scales = Scales(plot, start, end, *self.extent)
        painter.save()
        painter.translate(rect.topLeft())
        painter.scale(scale, scale)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(QRectF(0, 0, width, height), PRINT.background)
        paint_legend(
            painter, QRectF(left, 0, plot.width(), plot.top()), self.legend(PRINT), PRINT.text
        )
        painter.setPen(QPen(PRINT.text, 0.6))
        ys = scales.y(np.asarray(self.names.positions, float))
        self.names.paint(painter, QRectF(0, plot.top(), left, plot.height()), ys)
        paint_clock(painter, QRectF(left, plot.bottom(), plot.width(), _PAGE_ROW_PX), start, end)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(plot)
        painter.setClipRect(plot, Qt.ClipOperation.IntersectClip)
        none = self.flags(())
        self.paint_backdrop(painter, scales, PRINT, none)
        self.paint_front(painter, scales, PRINT, none, none)
        painter.restore()
