"""How the diagram marks a station's depot, turning tracks and passing tracks."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from engine.model.fields import UNLIMITED, fields_of
from engine.model.line import Station
from engine.text import phrase, tr
from railplan_gui.editors.table import notation
from railplan_gui.views.plotting.axes import label_font
from railplan_gui.views.plotting.colours import Colours

_LEGEND = (
    Station(phrase("Depot"), depot_units=UNLIMITED),
    Station(phrase("Turning tracks"), turn_tracks=1),
    Station(phrase("Passing tracks"), passing_tracks=1),
)


def equipment_of(station: Station) -> list[str]:
    fields = fields_of(Station)
    return [
        f"{tr(fields[name].label)}: {notation.write(fields[name], getattr(station, name))}"
        for name in ("depot_units", "stabling_units", "turn_tracks", "passing_tracks")
        if getattr(station, name)
    ]


def paint_station(
    painter: QPainter, centre: QPointF, station: Station, colours: Colours, selected: bool = False
) -> None:
    ink = colours.accent if selected else colours.text
    if selected:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours.faded(colours.accent, 0.25))
        painter.drawEllipse(centre, 11, 11)
    if station.passing_tracks:
        painter.setPen(QPen(colours.series(2), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(QRectF(centre.x() - 12, centre.y() - 7, 24, 14), 7, 7)
    if station.depot_units:
        painter.fillRect(QRectF(centre.x() - 7.5, centre.y() - 7.5, 15, 15), colours.series(1))
    painter.setPen(QPen(ink, 2))
    painter.setBrush(colours.background if station.turn_tracks else ink)
    radius = 4.5 if station.turn_tracks else 2
    painter.drawEllipse(centre, radius, radius)


def paint_legend(painter: QPainter, first: QPointF, colours: Colours) -> None:
    painter.setFont(label_font())
    metrics, centre = painter.fontMetrics(), QPointF(first)
    for sample in _LEGEND:
        paint_station(painter, centre, sample, colours)
        painter.setPen(colours.muted)
        room = 17 if sample.passing_tracks else 12
        painter.drawText(centre + QPointF(room, metrics.capHeight() / 2), tr(sample.name))
        centre += QPointF(metrics.horizontalAdvance(tr(sample.name)) + 42, 0)
