"""A timetable as it is printed: trains as columns, or trains as rows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from engine.arrays import Ints
from engine.errors import InputError
from engine.formats.imports.days import chosen_day
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.timetable.blocks import Block, Stop, find_blocks
from engine.formats.imports.timetable.canvas import Canvas
from engine.formats.imports.timetable.panels import Panel, find_panels, is_code
from engine.formats.imports.timetable.runs import (
    Call,
    Run,
    runs_backwards,
    step,
    without_placeholders,
)
from engine.formats.imports.timetable.vocabulary import ARRIVAL, DEPARTURE, marker_of
from engine.formats.imports.values import flag_of
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Fault, cell_name, text_of, usable_text
from engine.formats.tables.times import not_a_time, style_of
from engine.text import tr


class Part(NamedTuple):
    panel: Panel
    block: Block


@dataclass(frozen=True)
class Grid:
    """One way to see a sheet, with the blocks of trains that it then has."""

    canvas: Canvas
    parts: list[Part]

    def merit(self, names: StationNames) -> tuple[float, ...]:
        """How much its labels look like stations. Times alone read as well either way round."""
        stops = [stop for part in self.parts for stop in part.block.stops]
        labels = {stop.label for stop in stops}
        used = sum(self._times(part).size for part in self.parts)
        spans = [np.ptp(times) for part in self.parts for times in self._trains(part)]
        return (
            used > 0.5 * self.canvas.timed.sum(),
            sum(len(stop.lines) for stop in stops if len(stop.lines) > 2) <= len(stops) / 2,
            sum(map(names.is_known, labels)) > len(labels) / 2,
            sum(not is_code(label) for label in labels) > len(labels) / 2,
            any(any(stop.markers) for stop in stops),
            any(part.block.labelled for part in self.parts),
            -float(np.median(spans)),
        )

    def _times(self, part: Part) -> Ints:
        return np.concatenate(list(self._trains(part)))

    def _trains(self, part: Part) -> Iterator[Ints]:
        lines = part.block.lines
        for times in self.canvas.times[np.ix_(lines, part.panel.trains)].T:
            if (times >= 0).any():
                yield times[times >= 0]


def find_grid(canvas: Canvas, names: StationNames, stations: int | None = None) -> Grid | None:
    parts = [
        Part(panel, block)
        for panel in find_panels(canvas, names, stations)
        for block in find_blocks(canvas, panel, names)
    ]
    return Grid(canvas, parts) if any(len(part.block.stops) > 1 for part in parts) else None


def read_grid(grid: Grid, names: StationNames, reading: Reading) -> list[Run]:
    canvas = grid.canvas
    stray = canvas.timed.copy()
    runs = []
    for panel, block in grid.parts:
        lines = block.lines
        stray[np.ix_([*lines, *block.facts.values()], panel.trains)] = False
    for panel, block in _one_day(grid, reading):
        stations = [_station(canvas, panel, stop, names, reading) for stop in block.stops]
        for train in _trains(canvas, panel, block):
            calls = [
                call
                for stop, station in zip(block.stops, stations, strict=True)
                if station != LEFT_OUT and (call := _call(canvas, stop, station, train))
            ]
            if calls := without_placeholders(calls):
                runs.append(_run(canvas, block, train[0], calls, reading))
        _check_text(canvas, panel, block, reading)
    if canvas.style:
        style_of((canvas.cell(*at) for at in np.argwhere(canvas.timed & ~stray)[-50:]), reading)
    elif stray.any():
        cells = listed(cell_name(*canvas.place(*at)) for at in np.argwhere(stray).tolist())
        reading.note(tr("Times that belong to no station are left out: {cells}.", cells=cells))
    return runs


def _one_day(grid: Grid, reading: Reading) -> list[Part]:
    """Blocks that are titled Weekdays and Saturdays are not one timetable."""
    days: list[str] = []
    for part in grid.parts:
        days.append(part.block.day or (days[-1] if days else ""))
    if len(set(days) - {""}) < 2:
        return grid.parts
    day = chosen_day(list(dict.fromkeys(filter(None, days))), grid.canvas.sheet, reading)
    return [part for part, own in zip(grid.parts, days, strict=True) if own == day]


def _station(
    canvas: Canvas, panel: Panel, stop: Stop, names: StationNames, reading: Reading
) -> str:
    try:
        return names.station(stop.label)
    except InputError as error:
        at = canvas.place(stop.lines[0], panel.stations)
        reading.refuse_once(canvas.sheet.problem(str(error), *at))
        return LEFT_OUT


def _trains(canvas: Canvas, panel: Panel, block: Block) -> list[list[int]]:
    """Each train's column, or its two if arrivals and departures stand side by side."""
    trains: list[list[int]] = []
    before = ""
    for column in panel.trains:
        marker = "" if block.markers is None else marker_of(canvas.cell(block.markers, column))
        if (before, marker) == (ARRIVAL, DEPARTURE):
            trains[-1].append(column)
        else:
            trains.append([column])
        before = marker
    return trains


def _call(canvas: Canvas, stop: Stop, station: str, train: list[int]) -> Call | None:
    cells = [cell for cell in product(stop.lines, train) if canvas.timed[cell]]
    if not cells:
        return None
    arrival, departure = int(canvas.times[cells[0]]), int(canvas.later[cells[-1]])
    call = Call(station, arrival, departure, canvas.place(*cells[0]))
    return call if stop.markers == [ARRIVAL, DEPARTURE] else _in_time_order(call)


def _in_time_order(call: Call) -> Call:
    """Where a column is read upwards, or has no markers, the earlier time is the arrival."""
    if step(call.arrival, call.departure) >= 0:
        return call
    return replace(call, arrival=call.departure, departure=call.arrival)


def _run(canvas: Canvas, block: Block, train: int, calls: list[Call], reading: Reading) -> Run:
    run = Run(canvas.sheet, calls=calls)
    directed = block.stops[0].markers == [DEPARTURE] and block.stops[-1].markers == [ARRIVAL]
    if runs_backwards(calls) and not (directed and len(calls) < 4):
        run.calls = [_in_time_order(call) for call in reversed(calls)]
    for fact, line in block.facts.items():
        try:
            cell = canvas.cell(line, train)
            setattr(run, fact, flag_of(cell) if fact == "pinned" else usable_text(cell))
        except InputError as error:
            reading.refuse(canvas.sheet.problem(str(error), *canvas.place(line, train)))
    return run


def _check_text(canvas: Canvas, panel: Panel, block: Block, reading: Reading) -> None:
    """Words before or after a train's run are a remark. Anything else is a time gone wrong."""
    lines = block.lines
    area = np.ix_(lines, panel.trains)
    timed = canvas.timed[area]
    amid = np.maximum.accumulate(timed) & np.maximum.accumulate(timed[::-1])[::-1]
    remarks = []
    for i, j in np.argwhere(canvas.written[area]).tolist():
        cell, at = (
            canvas.cell(lines[i], panel.trains[j]),
            canvas.place(lines[i], panel.trains[j]),
        )
        if amid[i, j] or isinstance(cell, Fault) or any(map(str.isdigit, text_of(cell))):
            message = cell.reason if isinstance(cell, Fault) else not_a_time(cell)
            reading.refuse(canvas.sheet.problem(message, *at))
        else:
            remarks.append(f"{cell_name(*at)} “{text_of(cell)}”")
    if remarks:
        reading.note(tr("Remarks among the times are passed over: {cells}.", cells=listed(remarks)))
