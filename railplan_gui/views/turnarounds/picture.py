"""Turning and passing tracks: a lane a track, and a bar for each train that stands there."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags, Floats
from engine.text import tr
from railplan_gui.views.gestures.notes import exact_clock, signed_duration
from railplan_gui.views.plan.picture import PlanPicture
from railplan_gui.views.plan.turning_tracks import rows_of
from railplan_gui.views.plotting.axes import Names, label_font
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import (
    columns,
    draw_boxes,
    draw_captions,
    draw_closed_hours,
    draw_grid,
    draw_outlines,
)
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.scales import Scales, nearest_box, overlapping
from railplan_gui.views.turnarounds.bars import bars_in
from railplan_gui.views.turnarounds.lanes import Lane, StayBar

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_BAR = 0.43  # Half the height of a bar, in lanes.
_WIDE_PX = 16  # A narrower bar has no caption, and no gap before it.
_STRIP = 0.18  # Of a bar's height.
_FEWEST_LANES = 4


class TurnPicture(PlanPicture):
    def __init__(self, evaluation: "Evaluation", lanes: Sequence[Lane]) -> None:
        super().__init__(evaluation)
        self.lanes = lanes

    @property
    def names(self) -> Names:
        texts, firsts = [], set()
        for k, lane in enumerate(self.lanes):
            text, station = lane.title, lane.station
            if not k or self.lanes[k - 1].station != station:
                firsts.add(k)
                text = f"{self.evaluation.scenario.names[station]} · {text}"
            texts.append(text)
        return Names(texts, range(len(texts)), firsts)

    @property
    def extent(self) -> tuple[float, float]:
        return -0.6, max(len(self.lanes), _FEWEST_LANES) - 0.4

    @cached_property
    def bars(self) -> list[StayBar]:
        return bars_in(self.evaluation, self.lanes)

    def legend(self, colours: Colours) -> list[LegendEntry]:
        fills, places = _fills(colours), self.network.turning
        platforms = [lane for lane in self.lanes if lane.direction is not None]
        has_margin = bool((places.planned_turnaround_s > np.ceil(places.turnaround_s)).any())
        return [
            LegendEntry(tr("Time to turn"), fills.turning, "box"),
            *[LegendEntry(tr("Margin"), fills.margin, "box")] * has_margin,
            LegendEntry(tr("Slack"), fills.slack, "box"),
            LegendEntry(tr("From or to the depot"), fills.depot, "box"),
            *[LegendEntry(tr("At the platform"), fills.platform, "box")] * bool(platforms),
            *[LegendEntry(tr("Overtaken"), fills.overtaken, "box")]
            * any(lane.track for lane in platforms),
            LegendEntry(tr("Too quick, or no free track"), fills.fault, "box"),
        ]

    def boxes(self, scales: Scales) -> Floats:
        return scales.pixels(self._spans)

    def bar_at(self, scales: Scales, point: QPointF) -> StayBar | None:
        nearest = nearest_box(self.boxes(scales), point)
        return None if nearest is None else self.bars[nearest]

    def row_at(self, scales: Scales, point: QPointF) -> int | None:
        """The arriving trip in the first half of a bar, and the leaving one in the second."""
        if not (bar := self.bar_at(scales, point)):
            return None
        later = scales.time(point.x()) > (bar.stay.start + bar.stay.end) / 2
        return rows_of(bar.stay)[-1 if later else 0]

    def rows_in(self, scales: Scales, rect: QRectF) -> list[int]:
        inside = np.flatnonzero(overlapping(self.boxes(scales), rect))
        return [row for k in inside for row in rows_of(self.bars[k].stay)]

    def note(self, bar: StayBar) -> list[str]:
        start, end = exact_clock(bar.stay.start), exact_clock(bar.stay.end)
        station = self.evaluation.scenario.names[bar.stay.station]
        times = tr(
            "At {station} {arrival}–{departure}", station=station, arrival=start, departure=end
        )
        note = [self._trips(bar), times]
        if bar.turns:
            note += bar.turn_note()
        if bar.overtaken_by is not None:
            trip = self.evaluation.timetable.trips[bar.overtaken_by].name
            note.append(tr("Overtaken by {trip} at {station}", trip=trip, station=station))
        return [*note, tr("No free track")] if bar.overflows else note

    def backdrop_content(self, highlighted: Flags) -> object:
        return self.lanes

    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        """No bar is here: moving one train can change the tracks of all the others."""
        draw_closed_hours(painter, scales, self.network.day, colours)
        no_track = np.array([k for k, lane in enumerate(self.lanes) if lane.track is None], float)
        bands = scales.pixels(columns(scales.start, no_track - 0.5, scales.end, no_track + 0.5))
        draw_boxes(painter, scales.rect, bands, colours.faded(colours.text, 0.04))
        draw_grid(painter, scales, np.arange(0.5, len(self.lanes)), colours)

    def paint_front(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
        selected: Flags,
    ) -> None:
        rect, boxes, fills = scales.rect, self.boxes(scales), _fills(colours)
        left, top, right, bottom = boxes.T
        wide = overlapping(boxes, rect) & (right - left > _WIDE_PX)
        self._paint_bars(painter, rect, boxes, fills)
        self._paint_times_needed(painter, scales, boxes, fills)
        # A train may take a track the moment that another leaves it, so a gap parts the bars.
        draw_boxes(painter, rect, columns(left, top, left, bottom)[wide], colours.background)
        chosen = [any(selected[row] for row in rows_of(bar.stay)) for bar in self.bars]
        draw_outlines(painter, rect, boxes[chosen] + np.array([-2, -1, 2, 1]), colours.text)
        painter.setFont(label_font())
        for these, fill in [
            (wide & ~self._faulty, fills.slack),
            (wide & self._faulty, fills.fault),
        ]:
            painter.setPen(colours.ink_on(fill))
            captions = [self._captions(self.bars[k]) for k in np.flatnonzero(these)]
            draw_captions(painter, rect, boxes[these], captions)

    def _paint_bars(self, painter: QPainter, rect: QRectF, boxes: Floats, fills: "_Fills") -> None:
        draw_boxes(painter, rect, boxes[~self._turns], fills.depot)
        draw_boxes(painter, rect, boxes[self._turns], fills.slack)
        if any(lane.direction is not None for lane in self.lanes):
            goes_on = [bar.at_platform and len(rows_of(bar.stay)) == 2 for bar in self.bars]
            overtaken = [bar.overtaken_by is not None for bar in self.bars]
            draw_boxes(painter, rect, boxes[goes_on], fills.platform)
            draw_boxes(painter, rect, boxes[overtaken], fills.overtaken)
        draw_boxes(painter, rect, boxes[self._faulty] + np.array([-1, 0, 1, 0]), fills.fault)

    def _paint_times_needed(
        self, painter: QPainter, scales: Scales, boxes: Floats, fills: "_Fills"
    ) -> None:
        """A turn's time and margin are a strip along the top, which leaves room for a caption."""
        rect, (left, top, _, bottom) = scales.rect, boxes.T
        times = np.array([(bar.turnaround_s, bar.margin_s) for bar in self.bars]).reshape(-1, 2)
        turned, planned = left + times.cumsum(axis=1).T / scales.seconds_per_pixel
        strip = top + np.maximum(2, _STRIP * (bottom - top))
        turns, margins = columns(left, top, turned, strip), columns(turned, top, planned, strip)
        draw_boxes(painter, rect, turns[self._turns], fills.turning)
        draw_boxes(painter, rect, margins[planned > turned], fills.margin)
        too_quick = columns(left, top, planned, bottom)[self._faulty & self._turns]
        draw_boxes(painter, rect, too_quick, None, fills.fault)

    @cached_property
    def _turns(self) -> Flags:
        return np.array([bar.turns for bar in self.bars], bool)

    @cached_property
    def _faulty(self) -> Flags:
        return np.array([bar.overflows or bar.slack < 0 for bar in self.bars], bool)

    @cached_property
    def _spans(self) -> Floats:
        spans = [(bar.stay.start, bar.stay.end, bar.lane) for bar in self.bars]
        start, end, lane = np.array(spans).reshape(-1, 3).T
        return columns(np.minimum(start, end), lane - _BAR, np.maximum(start, end), lane + _BAR)

    def _trips(self, bar: StayBar) -> str:
        trips, rows = self.evaluation.timetable.trips, (bar.stay.arriving, bar.stay.leaving)
        return " → ".join(
            tr("Depot") if row is None else trips[row].name for row in dict.fromkeys(rows)
        )

    def _captions(self, bar: StayBar) -> tuple[str, ...]:
        if not bar.turns:
            return (self._trips(bar),)
        slack = signed_duration(bar.slack)
        return f"{self._trips(bar)}  {slack}", slack


class _Fills(NamedTuple):
    turning: QColor
    margin: QColor
    slack: QColor
    depot: QColor
    platform: QColor
    overtaken: QColor
    fault: QColor


def _fills(colours: Colours) -> _Fills:
    return _Fills(
        turning=colours.series(0),
        margin=colours.series(1),
        slack=colours.faded(colours.series(0), 0.4),
        depot=colours.faded(colours.text, 0.4),
        platform=colours.faded(colours.series(2), 0.6),
        overtaken=colours.faded(colours.series(3), 0.6),
        fault=colours.conflict,
    )
