"""Read a timetable in whichever layout it has."""

from collections.abc import Sequence
from functools import partial

from engine.errors import InputError
from engine.formats.imports.names import StationNames
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.imports.timetable.grid.cells import Canvas, canvas_of
from engine.formats.imports.timetable.grid.layout import Grid, find_grid
from engine.formats.imports.timetable.grid.reader import read_grid
from engine.formats.imports.timetable.grid.repeats import Repeat, find_repeats, without_repeats
from engine.formats.imports.timetable.grid.unread_cells import doubt_unfilled
from engine.formats.imports.timetable.refusals import (
    DEPARTURES,
    NO_STATIONS,
    no_timetable,
    other_table,
)
from engine.formats.imports.timetable.stops.reader import read_stops, stops_header
from engine.formats.imports.timetable.trains import Run
from engine.formats.imports.timetable.trips.conversion import timetable_of
from engine.formats.imports.timetable.trips.platforms import PlatformNames, join_platforms
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Sheet, text_of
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


def read_timetable(book: Book, reading: Reading, monitor: ReadMonitor) -> Timetable:
    """With the duties and units that the file gives, which may be none."""
    read = partial(_read_sheets, reading=reading)
    return read_sheets(book, timetable_sheets(book), read, reading, monitor)


def _read_sheets(sheets: Sequence[Sheet], reading: Reading) -> Timetable:
    names = PlatformNames(reading)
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
    join_platforms(runs, names, reading)
    is_titled = bool(reading.choices.layout) or reading.found.layout == STOPS
    timetable = timetable_of(runs, reading, is_titled=is_titled)
    if not len(timetable):
        message = tr("The timetable has no trip that calls at two stations of the line.")
        raise InputError(sheets[0].problem(message))
    return timetable


def _read_runs(sheet: Sheet, names: StationNames, reading: Reading) -> list[Run]:
    layout = reading.choices.layout
    header = stops_header(sheet, reading.choices)
    timed = (header.has("arrival") or header.has("departure")) and len(header.columns) > 2
    # In a grid, the words for arrival and departure come once for every station.
    titled = timed and not header.rivals
    titled = titled and (
        header.has("station") or len(sheet.rows[header.row]) < len(header.columns) + 2
    )
    by_stop = layout == STOPS or (not layout and titled)
    seems = "" if layout or by_stop else other_table(sheet)
    canvas = None if by_stop or seems else _canvas(sheet, reading)
    if canvas and (found := _best_grid(canvas, names, reading)):
        grid, repeats = found
        reading.find(
            layout=ROWS if grid.canvas.turned else COLUMNS,
            header_row=None,
            columns={} if grid.canvas.turned else {"station": grid.parts[0].panel.stations},
        )
        if not layout and grid.has_trains_for_stations(names):
            raise no_timetable(sheet, canvas, NO_STATIONS)
        return read_grid(grid, repeats, names, reading)
    if by_stop or (not layout and timed and not seems):
        reading.find(layout=STOPS)
        if header.has("station") and not header.has("trip"):
            reading.find(header_row=header.row, columns=dict(header.columns))
            raise no_timetable(sheet, canvas, DEPARTURES)
        return read_stops(sheet, header, names, reading)
    reading.find(layout=layout, header_row=None, columns={})
    raise no_timetable(sheet, canvas, seems)


def _canvas(sheet: Sheet, reading: Reading) -> Canvas | None:
    if len(sheet.rows) > 2 * (MAX_TRIPS + MAX_STATIONS):
        return None
    return canvas_of(sheet, max(0, reading.choices.header_row or 0))


def _best_grid(
    canvas: Canvas, names: StationNames, reading: Reading
) -> tuple[Grid, list[Repeat]] | None:
    choices = reading.choices
    if not canvas.timed.any():
        return None
    repeats = {way.turned: find_repeats(way) for way in (canvas, canvas.transposed())}
    if phrases := repeats[False] + repeats[True]:
        canvas = _canvas(without_repeats(canvas.sheet, phrases), reading) or canvas
    grids = [
        choices.layout != ROWS and find_grid(canvas, names, choices.columns.get("station")),
        choices.layout != COLUMNS and find_grid(canvas.transposed(), names),
    ]
    ranked = sorted((g for g in grids if g), key=lambda grid: grid.merit(names), reverse=True)
    if not ranked:
        return None
    is_tied = len(ranked) == 2 and ranked[0].merit(names)[:-1] == ranked[1].merit(names)[:-1]
    if is_tied or (not choices.layout and ranked[0].may_have_trains_for_stations(names)):
        reading.doubts["layout"] = tr(
            "The labels do not show which side has the stations. “{name}” is taken as one.",
            name=text_of(ranked[0].parts[0].block.stops[0].label),
        )
    turned = ranked[0].canvas.turned
    own = repeats[turned]
    for other in repeats[not turned]:
        if not any(other.at in repeat.cells for repeat in own):
            doubt_unfilled(other.text, other.at, reading)
    return ranked[0], own
