"""A grid's cells that are no train's time are refused, or named in a note."""

import numpy as np

from engine.formats.imports.timetable.grid.blocks import TrainBlock
from engine.formats.imports.timetable.grid.cells import FOOTNOTED, Grid, between
from engine.formats.imports.timetable.grid.column_groups import ColumnGroup
from engine.formats.imports.timetable.grid.layout import GridLayout
from engine.formats.imports.timetable.grid.repeats import says_repeat
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Fault, text_of
from engine.formats.tables.values.times import not_a_time, time_style_of
from engine.text import tr

_CONVENTION = 3  # A word that stands among the times this often is a sign, not a slip.


def check_block(grid: Grid, group: ColumnGroup, block: TrainBlock, reading: Reading) -> None:
    _check_text(grid, group, block, reading)
    _check_unnamed_rows(grid, group, block, reading)
    for stop in block.durations:
        text = tr(
            "“{label}” holds durations, so it is not read as a station.", label=text_of(stop.label)
        )
        reading.note(text)


def check_stray_times(layout: GridLayout, reading: Reading) -> None:
    grid = layout.grid
    stray = grid.timed.copy()
    for group, block in layout.subtables:
        durations = (row for stop in block.durations for row in stop.rows)
        stray[np.ix_([*block.rows, *block.facts.values(), *durations], group.trains)] = False
    if grid.style:
        time_style_of((grid.cell(*at) for at in np.argwhere(grid.timed & ~stray)[-50:]), reading)
    elif stray.any():
        cells = listed(grid.reference(*at) for at in np.argwhere(stray).tolist())
        reading.note(tr("Times that belong to no station are left out: {cells}.", cells=cells))
    if marked := [text for text in map(text_of, grid.values) if FOOTNOTED.fullmatch(text)]:
        reading.note(
            tr("Footnote letters beside times are ignored: {times}.", times=listed(marked))
        )
    for code in (code for code, cell in enumerate(grid.values) if says_repeat(cell)):
        first = np.argwhere(grid.codes == code)[0].tolist()
        doubt_unfilled(text_of(grid.values[code]), grid.reference(*first), reading)


def doubt_unfilled(phrase: str, cell: str, reading: Reading) -> None:
    text = tr(
        "No trips are filled in for “{text}” in cell {cell}, which does not stand between trains.",
        text=phrase,
        cell=cell,
    )
    reading.doubt("filled", text)


def _check_unnamed_rows(
    grid: Grid, group: ColumnGroup, block: TrainBlock, reading: Reading
) -> None:
    """A row with no name is the departures of the station above, or a station that lost it."""
    in_pairs = sum(len(stop.rows) > 1 for stop in block.stops) > len(block.stops) / 2
    for stop in block.stops:
        unnamed = [row for row in stop.rows[1:] if grid.blank[row, group.stations]]
        both = grid.timed[np.ix_(stop.rows, group.trains)].all(axis=0).any()
        if not (unnamed and both) or any(stop.markers) or (in_pairs and len(stop.rows) == 2):
            continue
        at = grid.place(unnamed[-1], group.stations)
        if len(stop.rows) > 2:
            reading.refuse(grid.sheet.problem(tr("These times have no station."), *at))
        else:
            text = tr(
                "Cell {cell} names no station, so its times are read as departures from {name}.",
                cell=grid.sheet.reference(at),
                name=text_of(stop.label),
            )
            reading.doubt("unnamed", text)


def _check_text(grid: Grid, group: ColumnGroup, block: TrainBlock, reading: Reading) -> None:
    """Words before or after a train's run are a remark. Anything else is a time gone wrong."""
    rows = block.rows
    area = np.ix_(rows, group.trains)
    amid = between(grid.timed[area])
    uses = np.bincount(grid.codes[area].ravel())
    remarks = []
    for i, j in np.argwhere(grid.written[area]).tolist():
        cell, at = grid.cell(rows[i], group.trains[j]), grid.place(rows[i], group.trains[j])
        is_sign = uses[grid.codes[rows[i], group.trains[j]]] >= _CONVENTION
        if (
            (amid[i, j] and not is_sign)
            or isinstance(cell, Fault)
            or any(map(str.isdigit, text_of(cell)))
        ):
            message = cell.reason if isinstance(cell, Fault) else not_a_time(cell)
            reading.refuse(grid.sheet.problem(message, *at))
        else:
            remarks.append(f"{grid.sheet.reference(at)} “{text_of(cell)}”")
    if remarks:
        reading.note(tr("Remarks among the times are ignored: {cells}.", cells=listed(remarks)))
