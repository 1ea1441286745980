"""The trains of a printed timetable."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from engine.errors import InputError
from engine.formats.imports.days import chosen_day
from engine.formats.imports.names import LEFT_OUT, StationNames, label_of
from engine.formats.imports.timetable.blocks import Block, Stop
from engine.formats.imports.timetable.canvas import Canvas, between
from engine.formats.imports.timetable.grid import Grid
from engine.formats.imports.timetable.panels import Panel
from engine.formats.imports.timetable.runs import (
    Call,
    Run,
    runs_backwards,
    step,
    without_placeholders,
)
from engine.formats.imports.timetable.vocabulary import (
    ARRIVAL,
    DEPARTURE,
    EMPTY,
    day_type_in,
    marker_of,
    says_yes,
)
from engine.formats.imports.values import flag_of
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Cell, Fault, cell_name, text_of
from engine.formats.tables.times import not_a_time, style_of
from engine.formats.tables.words import key
from engine.text import tr

_FACT_READERS: dict[str, Callable[[Cell], object]] = {
    "pinned": flag_of,
    "day": day_type_in,
    "empty": partial(says_yes, heading=EMPTY),
}
_CONVENTION = 3  # A word that stands among the times this often is a sign, not a slip.


def read_grid(grid: Grid, names: StationNames, reading: Reading) -> list[Run]:
    canvas = grid.canvas
    stray = canvas.timed.copy()
    runs, day = [], ""
    for panel, block in grid.parts:
        lines = block.lines
        stray[np.ix_([*lines, *block.facts.values()], panel.trains)] = False
    for panel, block in grid.parts:
        day = block.day or day
        stations = [_station(canvas, panel, stop, names, reading) for stop in block.stops]
        for train in _trains(canvas, panel, block):
            calls = [
                call
                for stop, station in zip(block.stops, stations, strict=True)
                if station != LEFT_OUT and (call := _call(canvas, stop, station, train))
            ]
            if calls := without_placeholders(calls):
                runs.append(_run(canvas, block, train[0], calls, reading))
                runs[-1].day = runs[-1].day or day
        _check_text(canvas, panel, block, reading)
    if canvas.style:
        style_of((canvas.cell(*at) for at in np.argwhere(canvas.timed & ~stray)[-50:]), reading)
    elif stray.any():
        cells = listed(cell_name(*canvas.place(*at)) for at in np.argwhere(stray).tolist())
        reading.note(tr("Times that belong to no station are left out: {cells}.", cells=cells))
    return _one_day(runs, canvas, reading)


def _one_day(runs: list[Run], canvas: Canvas, reading: Reading) -> list[Run]:
    """Trains that are marked Weekdays and Saturdays are not one timetable."""
    days = list(dict.fromkeys(run.day for run in runs if run.day))
    day = chosen_day(days, canvas.sheet, reading) if days else ""
    return [run for run in runs if run.day in ("", day)]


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
    call = Call(
        station, arrival, departure, canvas.place(*cells[0]), bool(canvas.passes[cells[-1]])
    )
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
    facts = dict(block.facts)
    kind = canvas.cell(facts.pop("kind"), train) if "kind" in facts else ""
    for fact, line in facts.items():
        try:
            setattr(run, fact, _FACT_READERS.get(fact, label_of)(canvas.cell(line, train)))
        except InputError as error:
            reading.refuse(canvas.sheet.problem(str(error), *canvas.place(line, train)))
    run.empty |= key(kind) in EMPTY
    return run


def _check_text(canvas: Canvas, panel: Panel, block: Block, reading: Reading) -> None:
    """Words before or after a train's run are a remark. Anything else is a time gone wrong."""
    lines = block.lines
    area = np.ix_(lines, panel.trains)
    amid = between(canvas.timed[area])
    uses = np.bincount(canvas.codes[area].ravel())
    remarks = []
    for i, j in np.argwhere(canvas.written[area]).tolist():
        cell, at = (
            canvas.cell(lines[i], panel.trains[j]),
            canvas.place(lines[i], panel.trains[j]),
        )
        is_sign = uses[canvas.codes[lines[i], panel.trains[j]]] >= _CONVENTION
        if (
            (amid[i, j] and not is_sign)
            or isinstance(cell, Fault)
            or any(map(str.isdigit, text_of(cell)))
        ):
            message = cell.reason if isinstance(cell, Fault) else not_a_time(cell)
            reading.refuse(canvas.sheet.problem(message, *at))
        else:
            remarks.append(f"{cell_name(*at)} “{text_of(cell)}”")
    if remarks:
        reading.note(tr("Remarks among the times are passed over: {cells}.", cells=listed(remarks)))
