"""The tracks of turning stations: a lane a track, and a bar for each train that stands there."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from engine.arrays import Flags, Floats
from engine.circulation.roster import Stay
from engine.model.clock import format_clock, format_duration
from engine.text import tr
from railplan_gui.views.plotting.axes import Names, label_font
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import (
    columns,
    draw_boxes,
    draw_captions,
    draw_grid,
    draw_outlines,
)
from railplan_gui.views.plotting.legend import Key
from railplan_gui.views.plotting.picture import Picture
from railplan_gui.views.plotting.scales import Scales, nearest_box, overlapping
from railplan_gui.views.turnarounds.tracks import rows_of, track_numbers

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_BAR = 0.43
_FEWEST_LANES = 4
_IDLE_TRACKS = 4  # A station with many more tracks than it uses shows only so many empty ones.


class Lane(NamedTuple):
    """`track` counts from 0. It is None for the lane of the trains that find no track."""

    station: int
    track: int | None


class Bar(NamedTuple):
    """`slack` is None for a train from or to the depot, and negative for too quick a turn."""

    stay: Stay
    lane: int
    slack: float | None
    overflows: bool


def lanes_for(evaluation: "Evaluation", stations: Sequence[int]) -> list[Lane]:
    stays, lanes = evaluation.roster.stays, []
    numbered = list(zip(stays, track_numbers(stays), strict=True))
    for k in stations:
        used = max((number + 1 for stay, number in numbered if stay.station == k), default=0)
        tracks = min(evaluation.scenario.stations[k].turn_tracks, used + _IDLE_TRACKS)
        lanes += [*(Lane(k, track) for track in range(tracks)), Lane(k, None)]
    return lanes


class TurnPicture(Picture):
    def __init__(self, evaluation: "Evaluation", lanes: Sequence[Lane]) -> None:
        super().__init__(evaluation)
        self.lanes = lanes

    @property
    def names(self) -> Names:
        texts, firsts = [], set()
        for k, (station, track) in enumerate(self.lanes):
            text = tr("No free track") if track is None else tr("Track {number}", number=track + 1)
            if not k or self.lanes[k - 1].station != station:
                firsts.add(k)
                text = f"{self.evaluation.scenario.names[station]} · {text}"
            texts.append(text)
        return Names(texts, range(len(texts)), firsts)

    @property
    def extent(self) -> tuple[float, float]:
        return -0.6, max(len(self.lanes), _FEWEST_LANES) - 0.4

    @cached_property
    def bars(self) -> list[Bar]:
        scenario, stays = self.evaluation.scenario, self.evaluation.roster.stays
        place, bars = {lane: k for k, lane in enumerate(self.lanes)}, []
        for stay, track in zip(stays, track_numbers(stays), strict=True):
            spare = place.get(Lane(stay.station, None))
            if spare is None:
                continue
            overflows = track >= scenario.stations[stay.station].turn_tracks
            lane = spare if overflows else place.get(Lane(stay.station, track), spare - 1)
            slack = stay.end - stay.start - scenario.parameters.min_turnaround_s
            bars.append(Bar(stay, lane, None if None in stay[3:] else slack, overflows))
        return bars

    def keys(self, colours: Colours) -> list[Key]:
        return [
            Key(tr("Time to turn"), colours.series(0), "box"),
            Key(tr("Slack"), colours.faded(colours.series(0), 0.4), "box"),
            Key(tr("From or to the depot"), colours.faded(colours.text, 0.4), "box"),
            Key(tr("Too quick, or no free track"), colours.conflict, "box"),
        ]

    def boxes(self, scales: Scales) -> Floats:
        return scales.pixels(self._spans)

    def bar_at(self, scales: Scales, point: QPointF) -> Bar | None:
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

    def note(self, bar: Bar) -> list[str]:
        start, end = (format_clock(time, seconds=True) for time in bar.stay[1:3])
        station = self.evaluation.scenario.names[bar.stay.station]
        times = tr(
            "At {station} {arrival}–{departure}", station=station, arrival=start, departure=end
        )
        note = [self._trips(bar), times]
        if bar.slack is not None:
            lasts = {"takes": format_duration(bar.stay.end - bar.stay.start)}
            lasts["slack"] = format_duration(abs(bar.slack))
            note.append(
                tr("Turns in {takes}, with {slack} to spare", **lasts)
                if bar.slack >= 0
                else tr("Turns in {takes}, which is {slack} too quick", **lasts)
            )
        return [*note, tr("No free track")] if bar.overflows else note

    def backdrop_content(self, highlighted: Flags) -> object:
        return self.lanes

    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        """No bar is here: moving one train can change the tracks of all the others."""
        spare = np.array([k for k, lane in enumerate(self.lanes) if lane.track is None], float)
        bands = scales.pixels(columns(scales.start, spare - 0.5, scales.end, spare + 0.5))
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
        rect, boxes = scales.rect, self.boxes(scales)
        turning, slack, depot, wrong = (key.colour for key in self.keys(colours))
        turns = np.array([bar.slack is not None for bar in self.bars], bool)
        faulty = np.array([bar.overflows or (bar.slack or 0) < 0 for bar in self.bars], bool)
        needed = boxes.copy()
        shortest = self.evaluation.scenario.parameters.min_turnaround_s
        needed[:, 2] = needed[:, 0] + shortest / scales.seconds_per_pixel
        # The time that a turn needs is a strip along the top, which leaves room for a caption.
        strips = needed - np.outer(boxes[:, 3] - boxes[:, 1], [0, 0, 0, 0.84])
        draw_boxes(painter, rect, boxes[~turns], depot)
        draw_boxes(painter, rect, boxes[turns], slack)
        draw_boxes(painter, rect, strips[turns], turning)
        draw_boxes(painter, rect, boxes[faulty] + np.array([-1, 0, 1, 0]), wrong)
        wide = overlapping(boxes, rect) & (boxes[:, 2] - boxes[:, 0] > 16)
        # A train may take a track the moment that another leaves it.
        draw_boxes(painter, rect, boxes[wide][:, [0, 1, 0, 3]], colours.background)
        draw_boxes(painter, rect, needed[faulty & turns], None, wrong)
        chosen = [
            k for k, bar in enumerate(self.bars) if any(selected[row] for row in rows_of(bar.stay))
        ]
        draw_outlines(painter, rect, boxes[chosen] + np.array([-2, -1, 2, 1]), colours.text)
        painter.setFont(label_font())
        for shown, fill in [(wide & ~faulty, slack), (wide & faulty, wrong)]:
            painter.setPen(colours.ink_on(fill))
            captions = [self._captions(self.bars[k]) for k in np.flatnonzero(shown)]
            draw_captions(painter, rect, boxes[shown], captions)

    @cached_property
    def _spans(self) -> Floats:
        start, end, lane = np.array([(*b.stay[1:3], b.lane) for b in self.bars]).reshape(-1, 3).T
        return columns(np.minimum(start, end), lane - _BAR, np.maximum(start, end), lane + _BAR)

    def _trips(self, bar: Bar) -> str:
        trips = self.evaluation.timetable.trips
        return " → ".join(tr("Depot") if row is None else trips[row].name for row in bar.stay[3:])

    def _captions(self, bar: Bar) -> tuple[str, ...]:
        if bar.slack is None:
            return (self._trips(bar),)
        slack = "+" * (bar.slack >= 0) + format_duration(bar.slack)
        return f"{self._trips(bar)}  {slack}", slack
