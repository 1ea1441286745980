"""One direction of the timetable as a table: a row a trip, a column a station.

A time in brackets is one at which the train passes.
"""

import re
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from engine.conflicts.conflict import Conflict
from engine.edits.timetable.calls import Passing, set_times, time_at, trip_from_times
from engine.edits.timetable.links import move_to_unit
from engine.edits.timetable.names import fresh_names
from engine.edits.timetable.station_columns import Side, Slot, station_columns
from engine.errors import InputError
from engine.model.clock import format_clock
from engine.model.fields import Field
from engine.model.limits import MAX_TRIPS
from engine.model.shape import UP
from engine.model.timetable import NameSource, Timetable, Trip
from engine.numbering.typed import refused_numbers, typed_number
from engine.text import phrase, tr
from railplan_gui.editors.table import placing
from railplan_gui.editors.table.clipboard import Block
from railplan_gui.editors.table.model import Cell, Heading, Look, Placed, TableModel, field_heading
from railplan_gui.project.document import Document

LABELS = {
    "name": Field(
        phrase("Train number"),
        phrase("Type a number to change it. Railplan then leaves it as you typed it."),
        "text",
    ),
    "duty": Field(
        phrase("Duty"),
        phrase("The trips that a train runs from leaving a depot to entering one."),
        "text",
        optional=True,
    ),
    "unit": Field(
        phrase("Unit"), phrase("The physical train that runs the trip."), "text", optional=True
    ),
    "pinned": Field(
        phrase("Pinned"), phrase("Repair and Re-optimise leave a pinned trip as it is."), "flag"
    ),
    "empty": Field(
        phrase("Empty run"),
        phrase("It carries nobody, need not stop, and may run outside the service day."),
        "flag",
    ),
}
_TIME = Field(phrase("Time"), "", "clock", optional=True)
_SIDES = {Side.ARRIVAL: phrase("arrives"), Side.DEPARTURE: phrase("leaves")}
_SIDES_AGAIN = {
    Side.ARRIVAL: phrase("arrives again"),
    Side.DEPARTURE: phrase("leaves again"),
    Side.BOTH: phrase("again"),
}
_BRACKETED = re.compile(r"[(（](.*)[)）]")
_NAMES = tuple(LABELS)
_NUMBER_COLUMN = _NAMES.index("name")
_SENTENCES_SHOWN = 5
_FEW_ROWS = 40


class TripsModel(TableModel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.direction, self.arrivals_shown, self.carry = UP, False, True
        self.line = station_columns(document.scenario, UP)
        self.slots: list[Slot] = []
        self.trips: list[Trip] = []
        self.conflicts: dict[str, list[Conflict]] = {}

    def load(self) -> bool:
        evaluation = self.document.evaluation
        old_trips, old_columns, old_conflicts = self.trips, (self.line, self.slots), self.conflicts
        self.trips, self.conflicts = [], defaultdict(list)
        if evaluation:
            ways = zip(evaluation.timetable, evaluation.grid.direction.tolist(), strict=True)
            self.trips = [trip for trip, way in ways if way == self.direction]
            for conflict in evaluation.conflicts:
                for name in conflict.trips:
                    self.conflicts[name].append(conflict)
        self.line = station_columns(self.document.scenario, self.direction, self.trips)
        self.slots = self.line.slots(arrivals=self.arrivals_shown)
        same_columns = (self.line, self.slots) == old_columns
        # A step of a drag changes a few rows; drawing only those keeps it quick.
        touched = [
            row
            for row, (old, new) in enumerate(zip(old_trips, self.trips, strict=False))
            if old is not new or old_conflicts.get(new.name) != self.conflicts.get(new.name)
        ]
        self.touched_rows = touched if same_columns and len(touched) < _FEW_ROWS else None
        return self.trips != old_trips or not same_columns

    def size(self) -> tuple[int, int]:
        return len(self.trips), len(LABELS) + len(self.slots)

    def slot(self, column: int) -> Slot | None:
        return self.slots[column - len(LABELS)] if column >= len(LABELS) else None

    def field(self, cell: Cell) -> Field:
        return _TIME if self.slot(cell[1]) else LABELS[_NAMES[cell[1]]]

    def value(self, cell: Cell) -> Any:
        trip, slot = self.trips[cell[0]], self.slot(cell[1])
        return time_at(trip, self.line, slot) if slot else getattr(trip, _NAMES[cell[1]])

    def text(self, cell: Cell) -> str:
        if not self.slot(cell[1]):
            return super().text(cell)
        time = self.value(cell)
        text = "" if time is None else format_clock(time, seconds=True)
        return f"({text})" if isinstance(time, Passing) else text

    def parse(self, cell: Cell, text: str, mark: str) -> Any:
        if cell[1] == _NUMBER_COLUMN:
            is_new_row = cell[0] >= len(self.trips)  # Railplan numbers it if the cell is blank.
            return None if is_new_row and not text.strip() else typed_number(text)
        if self.slot(cell[1]) and (bracketed := _BRACKETED.fullmatch(text.strip())):
            time = super().parse(cell, bracketed[1], mark)
            return None if time is None else Passing(time)
        return super().parse(cell, text, mark)

    def stop_at(self, cell: Cell) -> tuple[str, str] | None:
        """The trip and the station, if the cell is between the trip's ends."""
        trip, slot = self.trips[cell[0]], self.slot(cell[1])
        stop = self.line.stops_of(trip).get(slot.column) if slot else None
        return (trip.name, trip.stations[stop]) if stop and stop < len(trip.stations) - 1 else None

    def key(self, cell: Cell) -> Hashable:
        return self.trips[cell[0]].name if cell[0] < len(self.trips) else cell[0], cell[1]

    def problem(self, cell: Cell) -> str:
        """A conflict away from the trip's own stations, such as the fleet's, is on its unit."""
        trip, slot = self.trips[cell[0]], self.slot(cell[1])
        conflicts = self.conflicts.get(trip.name, ())
        if slot and conflicts and time_at(trip, self.line, slot) is not None:
            here = [
                conflict
                for conflict in conflicts
                if conflict.station == self.line.stations[slot.column]
            ]
        elif not slot and _NAMES[cell[1]] == "unit":
            here = [conflict for conflict in conflicts if conflict.station not in trip.stations]
        else:
            return ""
        return "\n".join(conflict.sentence for conflict in here[:_SENTENCES_SHOWN])

    def stored_look(self, cell: Cell) -> Look:
        empty = self.trips[cell[0]].empty
        if not self.slot(cell[1]):
            return super().stored_look(cell)._replace(shaded=empty)
        text = self.text(cell)
        muted = empty or not text or text.startswith("(")
        return Look(text or "·", self.problem(cell), muted=muted, shaded=empty)

    def corner_title(self) -> str:
        return tr("Trip")

    def row_heading(self, row: int) -> Heading:
        name = self.trips[row].name
        return Heading(name, alert=name in self.conflicts)

    def column_heading(self, column: int) -> Heading:
        if slot := self.slot(column):
            station = self.line.stations[slot.column]
            sides = _SIDES_AGAIN if self.line.stations.index(station) < slot.column else _SIDES
            return Heading(station, tr(sides[slot.side]) if slot.side in sides else "", station)
        return field_heading(LABELS[_NAMES[column]])

    def place(self, block: Block, corner: Cell) -> Placed:
        """Rows past the end become new trips. Known headings and trip names say where cells go."""
        width, notes = self.shape[1], tuple[str, ...]()
        named = placing.find(block[0], {self.copied_title(c): c for c in range(width)})
        trips = {trip.name: row for row, trip in enumerate(self.trips)}
        if len(block) == 1 or all(column is None for column in named):
            if len(block) > 1 and any(block[0]) and not placing.has_digits(block[0]):
                block, notes = block[1:], (tr("The row of headings was skipped."),)
            return placing.from_corner(block, corner, (MAX_TRIPS, width))._replace(notes=notes)
        header, body = block[0], block[1:]
        rows = [trips.get(row[0].strip()) for row in body]
        if named[0] is not None or all(row is None for row in rows):
            placed = placing.spread(
                body, placing.consecutive(corner[0], len(body), MAX_TRIPS), named
            )
            return placed._replace(notes=placing.left_out(header, named))
        notes = placing.left_out([*header[1:], *(row[0] for row in body)], [*named[1:], *rows])
        return placing.spread(body, rows, named)._replace(notes=notes)

    def store(self, values: dict[Cell, Any]) -> dict[Cell, str]:
        document, by_row = self.document, defaultdict[int, dict[int, Any]](dict)
        for (row, column), value in values.items():
            if column != _NUMBER_COLUMN:
                by_row[row][column] = value
        numbers = {row: v for (row, column), v in values.items() if column == _NUMBER_COLUMN and v}
        like = self.trips[-1].name if self.trips else ("U000" if self.direction == UP else "D000")
        names = fresh_names({*document.timetable.index, *numbers.values()}, like)
        named = {row: trip.name for row, trip in enumerate(self.trips)}
        changed, refused = [], dict[Cell, str]()
        for row, given in by_row.items():
            times = {slot: time for column, time in given.items() if (slot := self.slot(column))}
            try:
                if row < len(self.trips):
                    trip = set_times(self.trips[row], self.line, times, carry=self.carry)
                else:
                    trip = trip_from_times(next(names), self.line, times)
                    named[row] = trip.name
            except InputError as error:
                refused |= {(row, column): str(error) for column in given}
            else:
                labels = {n: given[c] for c, n in enumerate(_NAMES) if c in given}
                changed.append((trip, {n: "" if v is None else v for n, v in labels.items()}))
        timetable = self._labelled(changed)
        wanted = {named[row]: number for row, number in numbers.items() if row in named}
        reasons = refused_numbers(timetable, wanted)
        renamed = {old: new for old, new in wanted.items() if old != new and old not in reasons}
        for row in numbers:
            if reason := reasons.get(named[row]) if row in named else tr("A new trip needs times."):
                refused[row, _NUMBER_COLUMN] = reason
        timetable = timetable.renamed(renamed, NameSource.TYPED)
        document.edit(tr("Edit the timetable"), renamed=renamed, timetable=timetable)
        return refused

    def _labelled(self, changed: list[tuple[Trip, dict[str, Any]]]) -> Timetable:
        """Given only a duty, a trip takes its unit; given only a unit, it gets a duty there."""
        timetable = self.document.timetable
        units = {trip.duty: trip.unit for trip in timetable if trip.duty}
        trips, moves = [], defaultdict(list)
        for trip, labels in changed:
            if labels.get("unit") and "duty" not in labels:
                moves[labels.pop("unit")].append(trip.name)
            elif "unit" not in labels and labels.get("duty", trip.duty) != trip.duty:
                labels["unit"] = units.get(labels["duty"], trip.unit)
            trips.append(replace(trip, **labels))
        timetable = timetable.with_trips(trips)
        for unit, names in moves.items():
            timetable = move_to_unit(self.document.scenario, timetable, names, unit)
        return timetable
