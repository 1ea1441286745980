"""The small box of plain text that follows the pointer, and what it says about a trip."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication

from engine.model.clock import format_clock, format_duration
from engine.model.timetable import Trip
from engine.network.network import network_of
from engine.simulation.grid import NO_TRIP
from engine.text import tr
from railplan_gui.views.plan.overtakes import overtakes
from railplan_gui.views.plotting.colours import Colours

if TYPE_CHECKING:
    from engine.evaluation import Evaluation

_WIDEST_PX, _PADDING_PX, _OFFSET_PX = 420, 7, 18


def exact_clock(time: float) -> str:
    return format_clock(time, seconds=True)


def signed_duration(seconds: float) -> str:
    return "+" * (seconds >= 0) + format_duration(seconds)


def stop_of(event: int) -> int:
    """The stop of a departure or arrival that is numbered as in `events_of`."""
    return (event + 1) // 2


def is_arrival(event: int) -> bool:
    return event % 2 == 1


def moving_title(names: Collection[str]) -> str:
    """The name of a move in the undo history."""
    if len(names) == 1:
        return tr("Move {trip}", trip=min(names))
    return tr("Move {count} trips", count=len(names))


def event_title(trip: Trip, event: int) -> str:
    station = trip.stations[stop_of(event)]
    if is_arrival(event):
        return tr("{trip} reaches {station}", trip=trip.name, station=station)
    return tr("{trip} leaves {station}", trip=trip.name, station=station)


def trip_note(evaluation: "Evaluation", row: int, time: float) -> list[str]:
    """The trip, and its stop that is nearest to `time`."""
    trip = evaluation.timetable.trips[row]
    stop = int(abs(trip.times - time).min(axis=0).argmin())
    kind = tr("Empty run") if trip.empty else tr("Express") if trip.passed else ""
    unit = tr("Unit {unit}", unit=trip.unit) if trip.unit else tr("No unit")
    duty = trip.duty and tr("Duty {duty}", duty=trip.duty)
    pin = tr("Pinned") if trip.pinned else ""
    start, end = exact_clock(trip.start), exact_clock(trip.end)
    note = [
        " · ".join(part for part in (trip.name, kind, unit, duty, pin) if part),
        f"{trip.stations[0]} {start} → {trip.stations[-1]} {end}",
    ]
    if 0 < stop < len(trip.stations) - 1:
        note.append(_stop_note(trip, stop))
    note += _overtake_notes(evaluation, row)
    if not trip.empty:
        note.append(_load_note(evaluation, row, stop))
    note += _link_notes(evaluation, row)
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
    """Draw the box beside a point. Its first line is set in bold."""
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


def _stop_note(trip: Trip, stop: int) -> str:
    station = trip.stations[stop]
    arrival, departure = exact_clock(trip.arrivals[stop]), exact_clock(trip.departures[stop])
    if (trip.empty or station in trip.passed) and arrival == departure:
        return tr("Passes {station} at {time}", station=station, time=arrival)
    return tr(
        "At {station} {arrival}–{departure}", station=station, arrival=arrival, departure=departure
    )


def _overtake_notes(evaluation: "Evaluation", row: int) -> list[str]:
    trips, note = evaluation.timetable.trips, []
    for one in overtakes(evaluation):
        station = evaluation.scenario.names[one.station]
        if row == one.waiting:
            other = trips[one.by].name
            note.append(tr("Overtaken by {trip} at {station}", trip=other, station=station))
        elif row == one.by:
            other = trips[one.waiting].name
            note.append(tr("Overtakes {trip} at {station}", trip=other, station=station))
    return note


def _load_note(evaluation: "Evaluation", row: int, stop: int) -> str:
    stations, scenario = evaluation.timetable.trips[row].stations, evaluation.scenario
    # Nobody is on board after the last stop, so there the load is that on the way in.
    leaving = scenario.index[stations[min(stop, len(stations) - 2)]]
    load, capacity = evaluation.flow.load[row, leaving], network_of(scenario).unit.capacity
    return tr(
        "Load {load:,.0f} of {capacity:,.0f} ({share:.0%})",
        load=load,
        capacity=capacity,
        share=load / capacity,
    )


def _link_notes(evaluation: "Evaluation", row: int) -> list[str]:
    """The trips that this one runs on from and into, and where its train is stabled."""
    grid, trips, note = evaluation.grid, evaluation.timetable.trips, []
    stabling = network_of(evaluation.scenario).depots.is_stabling
    duty = next(duty.trips for duty in evaluation.roster.duties if row in duty.trips)
    if (before := grid.runs_on_from[row]) != NO_TRIP:
        note.append(tr("Runs on from {trip}", trip=trips[before].name))
    elif row == duty[0] and stabling[grid.first[row]]:
        note.append(tr("Starts from stabling at {station}", station=trips[row].stations[0]))
    if (after := grid.runs_on_into[row]) != NO_TRIP:
        note.append(tr("Runs on into {trip}", trip=trips[after].name))
    elif row == duty[-1] and stabling[grid.last[row]]:
        note.append(tr("Ends in stabling at {station}", station=trips[row].stations[-1]))
    return note
