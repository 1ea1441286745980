"""The trains of a printed timetable."""

from dataclasses import replace
from itertools import groupby, product

from engine.formats.imports.names import LEFT_OUT, StationNames
from engine.formats.imports.timetable import half_days
from engine.formats.imports.timetable.days.choice import trains_of_one_part
from engine.formats.imports.timetable.grid.blocks import Stop, TrainBlock
from engine.formats.imports.timetable.grid.cells import Grid
from engine.formats.imports.timetable.grid.column_groups import ColumnGroup
from engine.formats.imports.timetable.grid.filling import filled_in, in_the_first_hour
from engine.formats.imports.timetable.grid.headings import Headings
from engine.formats.imports.timetable.grid.layout import GridLayout
from engine.formats.imports.timetable.grid.repeats import RepeatPhrase
from engine.formats.imports.timetable.grid.unread_cells import check_block, check_stray_times
from engine.formats.imports.timetable.trains import (
    Call,
    Train,
    runs_backwards,
    without_placeholders,
)
from engine.formats.imports.timetable.vocabulary import ARRIVAL, DEPARTURE, marker_of
from engine.formats.tables.reading import Reading
from engine.formats.tables.values.times import clock_difference


def read_grid(
    layout: GridLayout, repeats: list[RepeatPhrase], names: StationNames, reading: Reading
) -> list[Train]:
    grid = layout.grid
    trains: list[Train] = []
    day, title, is_twelve_hour = "", "", half_days.is_twelve_hour(grid)
    for group, block in layout.subtables:
        day, title = block.day or day, block.title or title
        stations = [_station(grid, group, stop, names, reading) for stop in block.stops]
        printed = _printed(grid, group, block, stations, reading, is_twelve_hour=is_twelve_hour)
        for train in printed.values():
            train.day = train.day or day
            train.remarks[""] = train.remarks[""] or title
        trains += printed.values()
        for repeat in repeats:
            if _belongs(repeat, group, block, layout):
                trains += _filled(repeat, printed, block, stations, grid, reading)
        check_block(grid, group, block, reading)
    check_stray_times(layout, reading)
    return trains_of_one_part(trains, reading)


def _printed(
    grid: Grid,
    group: ColumnGroup,
    block: TrainBlock,
    stations: list[str],
    reading: Reading,
    *,
    is_twelve_hour: bool,
) -> dict[int, Train]:
    """The trains that are printed in full, by their column."""
    headings, trains, upwards = Headings(grid, group, block, reading), {}, {}
    for columns in _train_columns(grid, group, block):
        calls = [
            call
            for stop, station in zip(block.stops, stations, strict=True)
            if station != LEFT_OUT and (call := _call(grid, stop, station, columns))
        ]
        if not (calls := without_placeholders(calls)):
            continue
        train = trains[columns[0]] = Train(grid.sheet, calls=half_days.past_one_o_clock(calls))
        headings.describe(train, columns[0])
        directed = block.stops[0].markers == [DEPARTURE] and block.stops[-1].markers == [ARRIVAL]
        upwards[columns[0]] = runs_backwards(train.calls) and not (directed and len(calls) < 4)
        if upwards[columns[0]]:
            train.calls = half_days.past_one_o_clock([_in_time_order(c) for c in reversed(calls)])
        if (half := headings.half_day(columns[0])) is not None:
            half_days.start_in_half_day(train, half)
    if is_twelve_hour and not headings.has_half_days:
        for _, same_way in groupby(trains, lambda k: (upwards[k], trains[k].day)):
            half_days.move_afternoon_trains([trains[k] for k in same_way], reading)
    return trains


def _belongs(
    repeat: RepeatPhrase, group: ColumnGroup, block: TrainBlock, layout: GridLayout
) -> bool:
    """Whether the phrase stands beside this block, and after a train of this group."""
    before = [k for each in layout.subtables for k in each.group.trains if k < repeat.column]
    is_beside = sum(row in repeat.rows for row in block.rows) > 1
    return is_beside and max(before, default=None) in group.trains


def _filled(
    repeat: RepeatPhrase,
    printed: dict[int, Train],
    block: TrainBlock,
    stations: list[str],
    grid: Grid,
    reading: Reading,
) -> list[Train]:
    """The trains for which the phrase stands."""
    hourly = []
    for minutes in repeat.minutes:
        calls = [
            Call(station, 60 * own[0], 60 * own[-1], repeat.at)
            for stop, station in zip(block.stops, stations, strict=True)
            if station != LEFT_OUT and (own := [minutes[k] for k in stop.rows if k in minutes])
        ]
        hourly += [Train(grid.sheet, calls=in_the_first_hour(calls))] if calls else []
    before = [train for column, train in printed.items() if column < repeat.column]
    after = [train for column, train in printed.items() if column > repeat.column]
    with reading.refusing_at(grid.sheet, repeat.at):
        return filled_in(repeat, before, after, hourly, reading)
    return []


def _station(
    grid: Grid, group: ColumnGroup, stop: Stop, names: StationNames, reading: Reading
) -> str:
    with reading.refusing_at(grid.sheet, grid.place(stop.rows[0], group.stations), once=True):
        return names.station(stop.label)
    return LEFT_OUT


def _train_columns(grid: Grid, group: ColumnGroup, block: TrainBlock) -> list[list[int]]:
    """Each train's column, or its two if arrivals and departures stand side by side."""
    trains: list[list[int]] = []
    before = ""
    for column in group.trains:
        marker = "" if block.markers is None else marker_of(grid.cell(block.markers, column))
        if (before, marker) == (ARRIVAL, DEPARTURE):
            trains[-1].append(column)
        else:
            trains.append([column])
        before = marker
    return trains


def _call(grid: Grid, stop: Stop, station: str, columns: list[int]) -> Call | None:
    cells = [cell for cell in product(stop.rows, columns) if grid.timed[cell]]
    if not cells:
        return None
    arrival, departure = int(grid.times[cells[0]]), int(grid.later[cells[-1]])
    call = Call(station, arrival, departure, grid.place(*cells[0]), bool(grid.passes[cells[-1]]))
    return call if stop.markers == [ARRIVAL, DEPARTURE] else _in_time_order(call)


def _in_time_order(call: Call) -> Call:
    """The call with the earlier time as its arrival, for a column that is read upwards."""
    if clock_difference(call.arrival, call.departure) >= 0:
        return call
    return replace(call, arrival=call.departure, departure=call.arrival)
