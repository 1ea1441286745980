"""Read a timetable in whichever layout it has."""

from collections.abc import Sequence
from functools import partial

from engine.errors import InputError
from engine.formats.edition_sheet import read_assumed
from engine.formats.imports.names import StationNames
from engine.formats.imports.sheets import named, read_sheets
from engine.formats.imports.timetable.exported import as_plain_table
from engine.formats.imports.timetable.grid.cells import Grid, grid_of
from engine.formats.imports.timetable.grid.layout import GridLayout, find_layout
from engine.formats.imports.timetable.grid.reader import read_grid
from engine.formats.imports.timetable.grid.repeats import (
    RepeatPhrase,
    find_repeats,
    without_repeats,
)
from engine.formats.imports.timetable.grid.unread_cells import doubt_unfilled
from engine.formats.imports.timetable.refusals import (
    DEPARTURES,
    NO_STATIONS,
    no_timetable,
    other_table,
)
from engine.formats.imports.timetable.stops.reader import read_stops, stops_header
from engine.formats.imports.timetable.trains import Train
from engine.formats.imports.timetable.trips.conversion import timetable_of
from engine.formats.imports.timetable.trips.platforms import PlatformNames, join_platforms
from engine.formats.tables.columns.headers import Header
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
    """The file's trips, with the duties and units that it gives, which may be none."""
    read = partial(_read_sheets, reading=reading)
    timetable = read_sheets(book, timetable_sheets(book), read, reading, monitor)
    return timetable.assuming(*read_assumed(book))


def _read_sheets(sheets: Sequence[Sheet], reading: Reading) -> Timetable:
    names = PlatformNames(reading)
    trains: list[Train] = []
    empty = []
    for sheet in sheets:
        try:
            trains += _read_trains(as_plain_table(sheet), names, reading)
        except NotRecognised as refusal:
            empty.append(sheet.name)
            if len(empty) == len(sheets):
                raise refusal from None
    for name in empty:
        reading.note(tr("Sheet “{name}” has no trains.", name=name))
    reading.raise_problems()
    join_platforms(trains, names, reading)
    is_titled = bool(reading.choices.layout) or reading.found.layout == STOPS
    timetable = timetable_of(trains, reading, is_titled=is_titled)
    if not len(timetable):
        message = tr("The timetable has no trip that calls at two stations of the line.")
        raise InputError(sheets[0].problem(message))
    return timetable


def _read_trains(sheet: Sheet, names: StationNames, reading: Reading) -> list[Train]:
    chosen, header = reading.choices.layout, stops_header(sheet, reading.choices)
    if chosen == STOPS or (not chosen and _is_header_of_stops(sheet, header)):
        return _read_by_stop(sheet, header, names, reading)
    seems = "" if chosen else other_table(sheet)
    grid = None if seems else _grid(sheet, reading)
    if grid and (found := _best_layout(grid, names, reading)):
        layout, repeats = found
        if layout.grid.is_transposed:
            reading.find(layout=ROWS, header_row=None, columns={})
        else:
            stations = layout.subtables[0].group.stations
            reading.find(layout=COLUMNS, header_row=None, columns={"station": stations})
        if not chosen and layout.has_trains_for_stations(names):
            raise no_timetable(sheet, grid, NO_STATIONS)
        return read_grid(layout, repeats, names, reading)
    if not (chosen or seems) and _names_times(header):
        return _read_by_stop(sheet, header, names, reading)
    reading.find(layout=chosen, header_row=None, columns={})
    raise no_timetable(sheet, grid, seems)


def _names_times(header: Header) -> bool:
    return (header.has("arrival") or header.has("departure")) and len(header.columns) > 2


def _is_header_of_stops(sheet: Sheet, header: Header) -> bool:
    """Whether it surely is. A grid has the words for arrival and departure at every station."""
    if not _names_times(header) or header.rivals:
        return False
    return header.has("station") or len(sheet.rows[header.row]) < len(header.columns) + 2


def _read_by_stop(
    sheet: Sheet, header: Header, names: StationNames, reading: Reading
) -> list[Train]:
    reading.find(layout=STOPS)
    if header.has("station") and not header.has("trip"):
        reading.find(header_row=header.row, columns=dict(header.columns))
        raise no_timetable(sheet, None, DEPARTURES)
    return read_stops(sheet, header, names, reading)


def _grid(sheet: Sheet, reading: Reading) -> Grid | None:
    if len(sheet.rows) > 2 * (MAX_TRIPS + MAX_STATIONS):
        return None
    return grid_of(sheet, max(0, reading.choices.header_row or 0))


def _best_layout(
    grid: Grid, names: StationNames, reading: Reading
) -> tuple[GridLayout, list[RepeatPhrase]] | None:
    """The likelier way round, with its “then every” phrases; None if neither is credible."""
    choices = reading.choices
    if not grid.timed.any():
        return None
    repeats = {way.is_transposed: find_repeats(way) for way in (grid, grid.transposed())}
    if phrases := repeats[False] + repeats[True]:
        grid = _grid(without_repeats(grid.sheet, phrases), reading) or grid
    candidates = [
        choices.layout != ROWS and find_layout(grid, names, choices.columns.get("station")),
        choices.layout != COLUMNS and find_layout(grid.transposed(), names),
    ]
    if not (credible := [each for each in candidates if each]):
        return None
    evidence = [each.evidence(names) for each in credible]
    best = credible[evidence.index(max(evidence))]
    is_tied = len(evidence) == 2 and evidence[0].has_same_labels(evidence[1])
    if is_tied or (not choices.layout and best.may_have_trains_for_stations(names)):
        text = tr(
            "It is not clear whether the stations run down the side or along the top. “{name}” is "
            "read as a station.",
            name=text_of(best.subtables[0].block.stops[0].label),
        )
        reading.doubt("layout", text)
    is_transposed = best.grid.is_transposed
    own = repeats[is_transposed]
    for other in repeats[not is_transposed]:
        if not any(other.at in repeat.cells for repeat in own):
            doubt_unfilled(other.text, grid.sheet.reference(other.at), reading)
    return best, own
