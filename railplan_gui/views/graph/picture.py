"""The train graph: clock time across, and stations by distance, so that up trains climb."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from engine.arrays import Flags
from engine.simulation.grid import TimeGrid
from engine.text import tr
from railplan_gui.views.graph.colouring import Colouring
from railplan_gui.views.graph.conflict_marks import ConflictMarks
from railplan_gui.views.graph.labels import paint_labels, place_labels
from railplan_gui.views.graph.lines import draw_trips, lines_in
from railplan_gui.views.graph.links import links_of
from railplan_gui.views.graph.promises import (
    PromiseMark,
    paint_promises,
    promise_note,
    promised_trains,
)
from railplan_gui.views.graph.stations import paint_stations, station_names
from railplan_gui.views.graph.trains import TrainPainter
from railplan_gui.views.plan.picture import PlanPicture
from railplan_gui.views.plan.placed_trips import PlacedTrips
from railplan_gui.views.plan.station_axis import StationAxis, axis_by_distance
from railplan_gui.views.plotting.axes import Names
from railplan_gui.views.plotting.colours import Colours
from railplan_gui.views.plotting.drawing import columns, draw_pins
from railplan_gui.views.plotting.legend import LegendEntry
from railplan_gui.views.plotting.marks import CALL, DEPOT, PASSING_TRACKS, STABLING
from railplan_gui.views.plotting.scales import Scales, clipped, nearest_line

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

HIGHLIGHTED_PX, SELECTED_PX = 2, 3  # The widths of such trains.

_MARGIN = 0.05  # Of the line's length, beyond each terminal: room for turns and depot runs.
_MOST_SMOOTH_TRIPS = 800  # With more in sight, antialiasing makes a drag too slow.
_DIMMED = 0.62  # The strength of the other trains while a duty is highlighted.


class Overlay(NamedTuple):
    title: str
    grid: TimeGrid


class GraphPicture(PlanPicture):
    def __init__(
        self, evaluation: "Evaluation", colouring: Colouring, overlay: Overlay | None
    ) -> None:
        super().__init__(evaluation)
        self._colouring, self._overlay = colouring, overlay

    @cached_property
    def axis(self) -> StationAxis:
        return axis_by_distance(self.evaluation.scenario)

    @cached_property
    def trips(self) -> PlacedTrips:
        return PlacedTrips(self.evaluation.grid, self.axis)

    @cached_property
    def trains(self) -> TrainPainter:
        return TrainPainter(self.evaluation, self.trips, self._colouring)

    @property
    def names(self) -> Names:
        return station_names(self.network, self.axis)

    @cached_property
    def promised(self) -> list[PromiseMark]:
        return promised_trains(self.evaluation, self.axis)

    @property
    def extent(self) -> tuple[float, float]:
        return self.axis.length * (1 + _MARGIN), -self.axis.length * _MARGIN

    def legend(self, colours: Colours) -> list[LegendEntry]:
        entries = self._colouring.legend(self.evaluation, colours)
        if self._overlay:
            entries.append(LegendEntry(self._overlay.title, _overlay_colour(colours)))
        if self.evaluation.grid.empty.any():
            entries.append(LegendEntry(tr("Empty run"), colours.muted, "dashes"))
        if self.axis.repeats:
            entries.append(LegendEntry(tr("Goes on above or below"), colours.muted, "stub"))
        if self.trains.express.any():
            entries.append(LegendEntry(tr("Express calls"), colours.text, CALL))
        if self.trains.overtakes:
            entries.append(LegendEntry(tr("Overtaken"), colours.muted, "bar"))
        entries.append(LegendEntry(tr("Conflict"), colours.conflict, "cross"))
        if self.promised:
            entries.append(LegendEntry(tr("First or last train"), colours.text, "triangle up"))
        entries.append(LegendEntry(tr("Depot"), colours.muted, DEPOT))
        if self.network.depots.is_stabling.any():
            entries.append(LegendEntry(tr("Stabling"), colours.muted, STABLING))
        if self.evaluation.scenario.has_passing_tracks:
            entries.append(LegendEntry(tr("Passing tracks"), colours.muted, PASSING_TRACKS))
        return entries + self.pin_entries(colours)

    def row_at(self, scales: Scales, point: QPointF) -> int | None:
        lines = lines_in(self.trips, scales, QRectF(point, point))
        nearest = nearest_line(lines.ends, point)
        return None if nearest is None else int(lines.rows[nearest])

    def rows_in(self, scales: Scales, rect: QRectF) -> list[int]:
        lines = lines_in(self.trips, scales, rect)
        return np.unique(lines.rows[clipped(lines.ends, rect)[1]]).tolist()

    def station_at(self, scales: Scales, y: float) -> int:
        return int(self.axis.stations[np.abs(scales.y(self.axis.places) - y).argmin()])

    def places_of(self, station: str, trips: Collection[str] = (), time: float = 0) -> list[float]:
        """Where the station is drawn for these trips then. What has no station lies above all."""
        places = self._places_by_name.get(station, [self.axis.length * (1 + _MARGIN * 0.8)])
        if len(places) == 1:
            return places
        rows = [self.evaluation.timetable.index[name] for name in trips]
        return self.trips.places_at(self.evaluation.scenario.index[station], rows, time) or places

    def mark_note(self, scales: Scales, point: QPointF) -> list[str]:
        """What the promise under the pointer says, or else the conflict if it has no trip."""
        promise = promise_note(self.evaluation, scales, self.promised, point)
        return promise or self._conflicts.note(scales, point)

    def backdrop_content(self, highlighted: Flags) -> object:
        # Moving one train changes the loads of the others.
        return self if self._colouring is Colouring.LOAD else super().backdrop_content(highlighted)

    def paint_backdrop(
        self, painter: QPainter, scales: Scales, colours: Colours, highlighted: Flags
    ) -> None:
        paint_stations(painter, scales, colours, self.network, self.axis)
        grid, strength = self.evaluation.grid, _DIMMED if highlighted.any() else 1
        in_sight = int(((grid.end > scales.start) & (grid.start < scales.end)).sum())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, in_sight < _MOST_SMOOTH_TRIPS)
        if self._overlay:
            other = lines_in(PlacedTrips(self._overlay.grid, self.axis), scales, scales.rect)
            empty = self._overlay.grid.empty[other.rows]
            draw_trips(painter, scales.rect, other.ends, empty, _overlay_colour(colours), 1)
        self.trains.paint(painter, scales, colours, ~highlighted, 1, strength)
        ink = colours.faded(colours.muted, strength)
        links = links_of(self.evaluation, self.trips, scales, ~highlighted)
        links.paint(painter, scales.rect, ink, colours)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        labels = place_labels(
            self.evaluation.timetable, self.trips, scales, highlighted, ~highlighted
        )
        paint_labels(
            painter, [one for one in labels if not highlighted[one.row]], colours.muted, colours
        )

    def paint_front(
        self,
        painter: QPainter,
        scales: Scales,
        colours: Colours,
        highlighted: Flags,
        selected: Flags,
    ) -> None:
        self.trains.paint(painter, scales, colours, highlighted & ~selected, HIGHLIGHTED_PX)
        self.trains.paint(painter, scales, colours, selected, SELECTED_PX)
        if highlighted.any():
            links = links_of(self.evaluation, self.trips, scales, highlighted)
            links.paint(painter, scales.rect, colours.text, colours)
            timetable = self.evaluation.timetable
            labels = place_labels(timetable, self.trips, scales, highlighted, self.flags(()))
            paint_labels(painter, labels, colours.text, colours)
        # A dragged express changes who is overtaken, so no wait is part of the backdrop.
        if highlighted.any():
            self.trains.paint_waits(painter, scales, colours, ~highlighted, _DIMMED)
        self.trains.paint_waits(painter, scales, colours, highlighted | ~highlighted.any(), 1)
        self._paint_pins(painter, scales, colours)
        self.paint_conflicts(painter, scales, colours)
        paint_promises(painter, scales, colours, self.promised)

    def paint_conflicts(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        if self.evaluation.conflicts:
            self._conflicts.paint(painter, scales, colours)

    @cached_property
    def _places_by_name(self) -> dict[str, list[float]]:
        places, names = defaultdict(list), self.network.names
        for k, place in zip(self.axis.stations.tolist(), self.axis.places.tolist(), strict=True):
            places[names[k]].append(place)
        return places

    @cached_property
    def _conflicts(self) -> ConflictMarks:
        return ConflictMarks(self.evaluation.conflicts, self.places_of)

    def _paint_pins(self, painter: QPainter, scales: Scales, colours: Colours) -> None:
        grid, trips = self.evaluation.grid, self.trips
        rows = [row for row, trip in enumerate(self.evaluation.timetable) if trip.pinned]
        for times, places in [(grid.start, trips.start), (grid.end, trips.end)] if rows else ():
            points = columns(scales.x(times[rows]), scales.y(places[rows]))
            draw_pins(painter, scales.rect, points, colours)


def _overlay_colour(colours: Colours) -> QColor:
    return colours.faded(colours.text, 0.4)
