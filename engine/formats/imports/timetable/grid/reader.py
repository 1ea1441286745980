"""The trains of a printed timetable."""

from dataclasses import replace
from itertools import groupby, product

from engine.errors import InputError
from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.timetable import half_days
from engine.formats.imports.timetable.days.choice import runs_of_one_part
from engine.formats.imports.timetable.grid.cells import Canvas
from engine.formats.imports.timetable.grid.column_groups import Panel
from engine.formats.imports.timetable.grid.filling import filled_in, in_the_first_hour
from engine.formats.imports.timetable.grid.headings import Headings
from engine.formats.imports.timetable.grid.layout import Grid
from engine.formats.imports.timetable.grid.repeats import Repeat
from engine.formats.imports.timetable.grid.row_groups import Block, Stop
from engine.formats.imports.timetable.grid.unread_cells import check_block, check_strays
from engine.formats.imports.timetable.trains import (
    Call,
    Run,
    runs_backwards,
    step,
    without_placeholders,
)
from engine.formats.imports.timetable.vocabulary import ARRIVAL, DEPARTURE, marker_of
from engine.formats.tables.reading import Reading


def read_grid(
    grid: Grid, repeats: list[Repeat], names: StationNames, reading: Reading
) -> list[Run]:
    canvas = grid.canvas
    runs: list[Run] = []
    day, title, is_twelve_hour = "", "", half_days.is_twelve_hour(canvas)
    for panel, block in grid.parts:
        day, title = block.day or day, block.title or title
        stations = [_station(canvas, panel, stop, names, reading) for stop in block.stops]
        printed = _printed(canvas, panel, block, stations, reading, is_twelve_hour=is_twelve_hour)
        for run in printed.values():
            run.day = run.day or day
            run.remarks[""] = run.remarks[""] or title
        runs += printed.values()
        for repeat in repeats:
            if _belongs(repeat, panel, block, grid):
                runs += _filled(repeat, printed, block, stations, canvas, reading)
        check_block(canvas, panel, block, reading)
    check_strays(grid, reading)
    return runs_of_one_part(runs, reading)


def _printed(
    canvas: Canvas,
    panel: Panel,
    block: Block,
    stations: list[str],
    reading: Reading,
    *,
    is_twelve_hour: bool,
) -> dict[int, Run]:
    """By column."""
    headings, runs, upwards = Headings(canvas, panel, block, reading), {}, {}
    for train in _trains(canvas, panel, block):
        calls = [
            call
            for stop, station in zip(block.stops, stations, strict=True)
            if station != LEFT_OUT and (call := _call(canvas, stop, station, train))
        ]
        if not (calls := without_placeholders(calls)):
            continue
        run = runs[train[0]] = Run(canvas.sheet, calls=half_days.past_one_o_clock(calls))
        headings.describe(run, train[0])
        directed = block.stops[0].markers == [DEPARTURE] and block.stops[-1].markers == [ARRIVAL]
        upwards[train[0]] = runs_backwards(run.calls) and not (directed and len(calls) < 4)
        if upwards[train[0]]:
            run.calls = half_days.past_one_o_clock([_in_time_order(c) for c in reversed(calls)])
        if (half := headings.half_day(train[0])) is not None:
            half_days.start_in(run, half)
    if is_twelve_hour and not headings.has_half_days:
        for _, columns in groupby(runs, lambda k: (upwards[k], runs[k].day)):
            half_days.through_the_day([runs[k] for k in columns], reading)
    return runs


def _belongs(repeat: Repeat, panel: Panel, block: Block, grid: Grid) -> bool:
    """To the block beside it, in the panel of the nearest train before it."""
    before = [k for part in grid.parts for k in part.panel.trains if k < repeat.column]
    is_beside = sum(line in repeat.lines for line in block.lines) > 1
    return is_beside and max(before, default=None) in panel.trains


def _filled(
    repeat: Repeat,
    printed: dict[int, Run],
    block: Block,
    stations: list[str],
    canvas: Canvas,
    reading: Reading,
) -> list[Run]:
    hourly = []
    for minutes in repeat.minutes:
        calls = [
            Call(station, 60 * own[0], 60 * own[-1], repeat.at)
            for stop, station in zip(block.stops, stations, strict=True)
            if station != LEFT_OUT and (own := [minutes[k] for k in stop.lines if k in minutes])
        ]
        hourly += [Run(canvas.sheet, calls=in_the_first_hour(calls))] if calls else []
    before = [run for column, run in printed.items() if column < repeat.column]
    after = [run for column, run in printed.items() if column > repeat.column]
    try:
        return filled_in(repeat, before, after, hourly, reading)
    except InputError as error:
        reading.refuse(canvas.sheet.problem(str(error), *repeat.at))
        return []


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
