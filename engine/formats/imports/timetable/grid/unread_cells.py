"""Whatever in a grid is no train's time is refused at its cell, or named."""

import numpy as np

from engine.formats.imports.timetable.grid.cells import FOOTNOTED, Canvas, between
from engine.formats.imports.timetable.grid.column_groups import Panel
from engine.formats.imports.timetable.grid.layout import Grid
from engine.formats.imports.timetable.grid.repeats import says_repeat
from engine.formats.imports.timetable.grid.row_groups import Block
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Fault, cell_name, text_of
from engine.formats.tables.values.times import not_a_time, style_of
from engine.text import tr

_CONVENTION = 3  # A word that stands among the times this often is a sign, not a slip.


def check_block(canvas: Canvas, panel: Panel, block: Block, reading: Reading) -> None:
    _check_text(canvas, panel, block, reading)
    _check_unnamed_lines(canvas, panel, block, reading)
    for stop in block.durations:
        text = tr("“{label}” holds durations, and is no station.", label=text_of(stop.label))
        reading.note(text)


def check_strays(grid: Grid, reading: Reading) -> None:
    canvas = grid.canvas
    stray = canvas.timed.copy()
    for panel, block in grid.parts:
        durations = (line for stop in block.durations for line in stop.lines)
        stray[np.ix_([*block.lines, *block.facts.values(), *durations], panel.trains)] = False
    if canvas.style:
        style_of((canvas.cell(*at) for at in np.argwhere(canvas.timed & ~stray)[-50:]), reading)
    elif stray.any():
        cells = listed(cell_name(*canvas.place(*at)) for at in np.argwhere(stray).tolist())
        reading.note(tr("Times that belong to no station are left out: {cells}.", cells=cells))
    if marked := [text for text in map(text_of, canvas.values) if FOOTNOTED.fullmatch(text)]:
        reading.note(tr("Letters beside times are passed over: {times}.", times=listed(marked)))
    for code in (code for code, cell in enumerate(canvas.values) if says_repeat(cell)):
        at = canvas.place(*np.argwhere(canvas.codes == code)[0].tolist())
        doubt_unfilled(text_of(canvas.values[code]), at, reading)


def doubt_unfilled(phrase: str, at: tuple[int, int], reading: Reading) -> None:
    text = tr(
        "No trips are filled in for “{text}” in cell {cell}, which does not stand between trains.",
        text=phrase,
        cell=cell_name(*at),
    )
    reading.doubt("filled", text)


def _check_unnamed_lines(canvas: Canvas, panel: Panel, block: Block, reading: Reading) -> None:
    """A line with no name is the departures of the station above, or a station that lost it."""
    in_pairs = sum(len(stop.lines) > 1 for stop in block.stops) > len(block.stops) / 2
    for stop in block.stops:
        unnamed = [line for line in stop.lines[1:] if canvas.blank[line, panel.stations]]
        both = canvas.timed[np.ix_(stop.lines, panel.trains)].all(axis=0).any()
        if not (unnamed and both) or any(stop.markers) or (in_pairs and len(stop.lines) == 2):
            continue
        at = canvas.place(unnamed[-1], panel.stations)
        if len(stop.lines) > 2:
            reading.refuse(canvas.sheet.problem(tr("These times have no station."), *at))
        else:
            text = tr(
                "Cell {cell} names no station, so its times are read as departures from {name}.",
                cell=cell_name(*at),
                name=text_of(stop.label),
            )
            reading.doubt("unnamed", text)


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
