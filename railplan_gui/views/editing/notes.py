"""The small box of plain text that follows the pointer, and what it says about a trip."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication

from engine.model.clock import format_clock
from engine.model.timetable import Trip
from engine.text import tr
from railplan_gui.views.plotting.colours import Colours

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_WIDEST_PX, _PADDING_PX, _OFFSET_PX = 420, 7, 18


def moving_title(names: Collection[str]) -> str:
    """For the undo history."""
    if len(names) == 1:
        return tr("Move {trip}", trip=min(names))
    return tr("Move {count} trips", count=len(names))


def event_title(trip: Trip, event: int) -> str:
    station = trip.stations[(event + 1) // 2]
    if event % 2:
        return tr("{trip} reaches {station}", trip=trip.name, station=station)
    return tr("{trip} leaves {station}", trip=trip.name, station=station)


def trip_note(evaluation: "Evaluation", row: int, time: float) -> list[str]:
    """The trip, and its stop that is nearest to `time`."""
    trip, scenario = evaluation.timetable.trips[row], evaluation.scenario
    stop = int(abs(trip.times - time).min(axis=0).argmin())
    # Nobody is on board after the last stop, so there the load is that on the way in.
    leaving = scenario.index[trip.stations[min(stop, len(trip.stations) - 2)]]
    load, capacity = evaluation.flow.load[row, leaving], scenario.parameters.capacity
    unit = tr("Unit {unit}", unit=trip.unit) if trip.unit else tr("No unit")
    duty = trip.duty and tr("Duty {duty}", duty=trip.duty)
    pin = tr("Pinned") if trip.pinned else ""
    note = [
        " · ".join(part for part in (trip.name, unit, duty, pin) if part),
        f"{trip.stations[0]} {_clock(trip.start)} → {trip.stations[-1]} {_clock(trip.end)}",
    ]
    if 0 < stop < len(trip.stations) - 1:
        stand = {"arrival": _clock(trip.arrivals[stop]), "departure": _clock(trip.departures[stop])}
        note.append(tr("At {station} {arrival}–{departure}", station=trip.stations[stop], **stand))
    note.append(
        tr(
            "Load {load:,.0f} of {capacity:,.0f} ({share:.0%})",
            load=load,
            capacity=capacity,
            share=load / capacity,
        )
    )
    conflicts = [conflict for conflict in evaluation.conflicts if trip.name in conflict.trips]
    if conflicts:
        note.append(min(conflicts, key=lambda conflict: abs(conflict.start - time)).sentence)
    return note


def paint_note(
    painter: QPainter,
    lines: Sequence[str],
    beside: QPointF,
    within: QRectF,
    colours: Colours,
    *,
    above: bool,
) -> None:
    """The first line is set in bold."""
    plain, bold = QApplication.font(), QApplication.font()
    bold.setBold(True)
    fonts, wrap = [bold, *[plain] * (len(lines) - 1)], Qt.TextFlag.TextWordWrap
    room = QRectF(0, 0, min(_WIDEST_PX, within.width() - 2 * _PADDING_PX), 1e4)
    sizes = [
        QFontMetricsF(font).boundingRect(room, wrap, line).size()
        for font, line in zip(fonts, lines, strict=True)
    ]
    width = max(size.width() for size in sizes) + 2 * _PADDING_PX
    height = sum(size.height() for size in sizes) + 2 * _PADDING_PX
    x, y = beside.x() + _OFFSET_PX, beside.y() + (-_OFFSET_PX - height if above else _OFFSET_PX)
    if x + width > within.right():
        x = max(within.left(), beside.x() - _OFFSET_PX - width)
    y = max(within.top(), min(y, within.bottom() - height))
    painter.setPen(colours.faded(colours.text, 0.35))
    painter.setBrush(colours.faded(colours.text, 0.04))
    painter.drawRoundedRect(QRectF(x, y, width, height), 4, 4)
    painter.setPen(colours.text)
    for font, line, size in zip(fonts, lines, sizes, strict=True):
        painter.setFont(font)
        painter.drawText(room.translated(x + _PADDING_PX, y + _PADDING_PX), wrap, line)
        y += size.height()


def _clock(time: float) -> str:
    return format_clock(time, seconds=True)
