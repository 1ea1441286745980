"""Read a timetable in whichever layout it has."""

from collections.abc import Sequence
from functools import partial

from engine.errors import InputError
from engine.formats.imports.names import StationNames
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.imports.timetable.canvas import canvas_of
from engine.formats.imports.timetable.grid import Grid, find_grid
from engine.formats.imports.timetable.runs import Run
from engine.formats.imports.timetable.stops import ROLES, read_stops
from engine.formats.imports.timetable.trains import read_grid
from engine.formats.imports.timetable.trips import timetable_of
from engine.formats.tables.book import Book
from engine.formats.tables.headers import find_header
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Sheet, text_of
from engine.formats.tables.watch import Watch
from engine.model.limits import MAX_STATIONS, MAX_TRIPS
from engine.model.timetable import Timetable
from engine.text import phrase, tr

STOPS, COLUMNS, ROWS = "stops", "columns", "rows"
LAYOUTS = {
    STOPS: phrase("A row for each stop"),
    COLUMNS: phrase("Trains as columns"),
    ROWS: phrase("Trains as rows"),
}


def timetable_sheets(book: Book) -> list[str]:
    """The sheets whose names say that they hold the timetable."""
    both_ways = named("up", book.names) + named("down", book.names)
    return both_ways if len(both_ways) == 2 else named("timetable", book.names)[:1]


def read_timetable(book: Book, reading: Reading, watch: Watch) -> Timetable:
    """With the duties and units that the file gives, which may be none."""
    read = partial(_read_sheets, reading=reading)
    return read_sheets(book, timetable_sheets(book), read, reading, watch)


def _read_sheets(sheets: Sequence[Sheet], reading: Reading) -> Timetable:
    names = StationNames(reading)
    runs: list[Run] = []
    empty = []
    for sheet in sheets:
        try:
            runs += _read_runs(sheet, names, reading)
        except NotRecognised as refusal:
            empty.append(sheet.name)
            if len(empty) == len(sheets):
                raise refusal from None
    for name in empty:
        reading.note(tr("Sheet “{name}” has no trains.", name=name))
    reading.raise_problems()
    timetable = timetable_of(runs, reading)
    if not len(timetable):
        message = tr("The timetable has no trip that calls at two stations of the line.")
        raise InputError(sheets[0].problem(message))
    return timetable


def _read_runs(sheet: Sheet, names: StationNames, reading: Reading) -> list[Run]:
    layout = reading.choices.layout
    header = find_header(sheet, ROLES, reading.choices)
    timed = (header.has("arrival") or header.has("departure")) and len(header.columns) > 2
    # In a grid, the words for arrival and departure come once for every station.
    titled = timed and not header.rivals
    titled = titled and (
        header.has("station") or len(sheet.rows[header.row]) < len(header.columns) + 2
    )
    by_stop = layout == STOPS or (not layout and titled)
    grid = None if by_stop else _best_grid(sheet, names, reading)
    if grid:
        reading.find(
            layout=ROWS if grid.canvas.turned else COLUMNS,
            header_row=None,
            columns={} if grid.canvas.turned else {"station": grid.parts[0].panel.stations},
        )
        return read_grid(grid, names, reading)
    if by_stop or (not layout and timed):
        reading.find(layout=STOPS)
        return read_stops(sheet, header, names, reading)
    reading.find(layout=layout, header_row=None, columns={})
    message = tr(
        "No timetable was found. It needs columns headed trip, station, arrival and departure, or "
        "a grid of times with the stations along one side."
    )
    raise NotRecognised(sheet.problem(message))


def _best_grid(sheet: Sheet, names: StationNames, reading: Reading) -> Grid | None:
    choices = reading.choices
    if len(sheet.rows) > 2 * (MAX_TRIPS + MAX_STATIONS):
        return None
    canvas = canvas_of(sheet, max(0, choices.header_row or 0))
    if not canvas.timed.any():
        return None
    grids = [
        choices.layout != ROWS and find_grid(canvas, names, choices.columns.get("station")),
        choices.layout != COLUMNS and find_grid(canvas.transposed(), names),
    ]
    ranked = sorted((g for g in grids if g), key=lambda grid: grid.merit(names), reverse=True)
    if len(ranked) == 2 and ranked[0].merit(names)[:-1] == ranked[1].merit(names)[:-1]:
        reading.doubts["layout"] = tr(
            "The labels do not show which side has the stations. “{name}” is taken as one.",
            name=text_of(ranked[0].parts[0].block.stops[0].label),
        )
    return ranked[0] if ranked else None
