"""The bands as bars of the capacity that they offer, over the demand: a lane for each direction."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF

from engine.arrays import Floats
from engine.edits.service.band_demand import STEP_S, BusiestLoad
from engine.edits.service.route_text import Cycle
from engine.model.clock import format_duration
from engine.model.service import DIRECTIONS, Band, ServicePlan
from engine.text import tr
from railplan_gui.appearance.icons import icon
from railplan_gui.service.wording import band_label
from railplan_gui.views.plotting.axes import clock_ticks, label_font, paint_clock
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.scales import Scales

_LEFT_PX, _RIGHT_PX, _TITLE_PX, _CLOCK_PX, _LOCK_PX = 58, 18, 20, 22, 12
_HEADROOM = 1.25  # For the labels above the bars, and to drag a bar higher.
_TICK_GAP_PX = 26
_TIME_MARGIN_S = 900
_TALLEST_BAR = 3  # Times the next tallest thing: a mistyped headway must not flatten the rest.


class BandBar(NamedTuple):
    row: int
    direction: int
    rect: QRectF


@dataclass
class BandPicture:
    """What the chart draws. `span` and `most`, the ends of its axes, hold still during a drag.

    `load` is the demand, `capacity` a train's, and `whole_line` the routes that need no mention in
    a label. `titles` name the two directions. `faulty` and `selected` are rows of `service`, and
    `suggestion` is a plan that could run in its place.
    """

    service: ServicePlan = field(default_factory=ServicePlan)
    load: BusiestLoad | None = None
    capacity: float = 1
    whole_line: Cycle = ()
    titles: tuple[str, str] = ("", "")
    faulty: Collection[int] = ()
    selected: Collection[int] = ()
    suggestion: ServicePlan | None = None
    span: tuple[float, float] = (0, 3600)
    most: float = 1

    def fit(self, day: Collection[int], shortest_headway_s: float) -> None:
        bands = [*self.service.bands, *(self.suggestion.bands if self.suggestion else ())]
        times = [*day, *(time for band in bands for time in (band.start, band.end))] or [0]
        self.span = min(times) - _TIME_MARGIN_S, max(times) + _TIME_MARGIN_S
        demand = self.load.per_hour.max() if self.load else 0
        offered = max(map(self.offered, bands), default=1)
        possible = self.capacity * 3600 / max(shortest_headway_s, 1)
        self.most = _HEADROOM * max(demand, min(offered, _TALLEST_BAR * possible), 1)

    def offered(self, band: Band) -> float:
        """The places that the band offers in an hour, each way."""
        return self.capacity * 3600 / band.headway_s

    def lane(self, rect: QRectF, direction: int) -> Scales:
        height = (rect.height() - _CLOCK_PX) / 2
        top, width = rect.top() + direction * height, rect.width() - _LEFT_PX - _RIGHT_PX
        area = QRectF(_LEFT_PX, top + _TITLE_PX, width, height - _TITLE_PX)
        return Scales(area, *self.span, self.most, 0)

    def bars(self, rect: QRectF, service: ServicePlan | None = None) -> Iterator[BandBar]:
        for direction, name in enumerate(DIRECTIONS):
            lane = self.lane(rect, direction)
            for row, band in enumerate((service or self.service).bands):
                if band.runs(name):
                    top = QPointF(lane.x(band.start), lane.y(min(self.offered(band), self.most)))
                    bottom = QPointF(lane.x(band.end), lane.y(0))
                    yield BandBar(row, direction, QRectF(top, bottom).normalized())

    def legend_entries(self, colours: Colours) -> list[LegendEntry]:
        return [
            LegendEntry(tr("Capacity offered"), colours.faded(colours.series(0), 0.5), "box"),
            LegendEntry(tr("Demand on the busiest section"), colours.text),
            *[LegendEntry(tr("Suggested"), colours.series(2), "dashes")] * bool(self.suggestion),
        ]

    def paint(self, painter: QPainter, rect: QRectF, colours: Colours) -> None:
        painter.fillRect(rect, colours.background)
        lanes, bars = [self.lane(rect, way) for way in (0, 1)], list(self.bars(rect))
        for lane, title in zip(lanes, self.titles, strict=True):
            self._paint_axes(painter, lane, title, colours)
        for bar in sorted(bars, key=lambda one: (one.row in self.selected, one.row in self.faulty)):
            colour, chosen = self._colour(bar, colours), bar.row in self.selected
            painter.setPen(QPen(colour, 2 if chosen else 1, j=Qt.PenJoinStyle.MiterJoin))
            painter.setBrush(_translucent(colour, 120 if chosen else 60))
            painter.drawRect(bar.rect)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(colours.series(2), 2, Qt.PenStyle.DashLine))
        suggested = list(self.bars(rect, self.suggestion)) if self.suggestion else []
        for way in (0, 1):
            tops = sorted((b.rect for b in suggested if b.direction == way), key=QRectF.left)
            painter.drawPolyline([p for top in tops for p in (top.topLeft(), top.topRight())])
        for direction, lane in enumerate(lanes):
            self._paint_demand(painter, lane, direction, colours)
        for bar in bars:
            self._paint_label(painter, bar, colours)
        painter.setPen(colours.muted)
        area = lanes[1].rect
        paint_clock(
            painter, QRectF(area.left(), area.bottom(), area.width(), _CLOCK_PX), *self.span
        )

    def _colour(self, bar: BandBar, colours: Colours) -> QColor:
        return colours.conflict if bar.row in self.faulty else colours.series(0)

    def _paint_axes(self, painter: QPainter, lane: Scales, title: str, colours: Colours) -> None:
        area = lane.rect
        least = self.most * _TICK_GAP_PX / max(area.height(), 1)
        unit = 10 ** max(0, int(np.log10(least)))
        step = next(k * unit for k in (1, 2, 5, 10) if k * unit >= least)
        painter.setFont(label_font())
        for amount in range(0, int(self.most) + 1, step):
            y = round(lane.y(amount))
            painter.setPen(colours.grid)
            painter.drawLine(QLineF(area.left(), y, area.right(), y))
            painter.setPen(colours.muted)
            align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(QRectF(0, y - 10, area.left() - 6, 20), align, f"{amount:,}")
        painter.setPen(colours.grid)
        for time in clock_ticks(*self.span, area.width())[1]:
            painter.drawLine(QLineF(lane.x(time), area.top(), lane.x(time), area.bottom()))
        painter.setFont(label_font(bold=True))
        painter.setPen(colours.text)
        corner = area.topLeft() + QPointF(0, -4)
        painter.drawText(corner, title)
        corner += QPointF(painter.fontMetrics().horizontalAdvance(title) + 10, 0)
        painter.setFont(label_font())
        painter.setPen(colours.muted)
        painter.drawText(corner, tr("passengers an hour"))

    def _paint_demand(
        self, painter: QPainter, lane: Scales, direction: int, colours: Colours
    ) -> None:
        if not self.load:
            return
        loads = self.load.per_hour[direction]
        times: Floats = np.linspace(0.5, len(loads) - 0.5, len(loads)) * STEP_S
        shown = (self.span[0] <= times) & (times <= self.span[1])
        points = zip(lane.x(times[shown]), lane.y(loads[shown]), strict=True)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(colours.text, 1.3))
        painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in points]))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _paint_label(self, painter: QPainter, bar: BandBar, colours: Colours) -> None:
        """Write above the bar as much as fits of the headway, the routes and the lock."""
        band, faulty = self.service.bands[bar.row], bar.row in self.faulty
        painter.setFont(label_font(bold=True))
        painter.setPen(self._colour(bar, colours))
        headway, lock_px = "! " * faulty + format_duration(band.headway_s), _LOCK_PX * band.locked
        for text in [band_label(band, headway, self.whole_line), headway, "!" * faulty]:
            width = painter.fontMetrics().horizontalAdvance(text)
            if width + lock_px <= bar.rect.width() + 2:
                left, bottom = bar.rect.center().x() - (width + lock_px) / 2, bar.rect.top() - 3
                painter.fillRect(
                    QRectF(left, bottom - _LOCK_PX + 1, width + lock_px, _LOCK_PX),
                    _translucent(colours.background, 200),
                )
                painter.drawText(QPointF(left + lock_px, bottom - 1), text)
                if band.locked:
                    place = QRectF(left, bottom - _LOCK_PX + 1, _LOCK_PX, _LOCK_PX)
                    icon("lock", QPalette.ColorRole.Text).paint(painter, place.toRect())
                return


def _translucent(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)
