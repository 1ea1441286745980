"""Tell what a file holds."""

from pathlib import Path
from typing import Literal

from engine.formats.imports import parameters
from engine.formats.imports.demand.layouts import COUNTS, JOURNEYS, TAPS, layout_of
from engine.formats.imports.demand.matrix.blocks import find_blocks
from engine.formats.imports.demand.rows import demand_header
from engine.formats.imports.first_last import columns as first_last
from engine.formats.imports.line import station_columns
from engine.formats.imports.line.section_columns import looks_like_sections
from engine.formats.imports.names import StationNames
from engine.formats.imports.periods import columns as period_columns
from engine.formats.imports.scenario.sources import is_scenario
from engine.formats.imports.service.columns import table_of_headways
from engine.formats.imports.sheets import MOST_SHEETS_TRIED, named
from engine.formats.imports.timetable.refusals import has_trains
from engine.formats.imports.timetable.stops import reader as stops
from engine.formats.tables.columns.headers import ROWS_SEARCHED, Header, find_header
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.values.times import bare_number, clock_time
from engine.text import phrase, tr

Kind = Literal[
    "stations",
    "sections",
    "periods",
    "first_last",
    "parameters",
    "demand",
    "service",
    "timetable",
    "scenario",
    "gtfs",
]

KINDS: dict[Kind, str] = {
    "stations": phrase("Stations"),
    "sections": phrase("Sections"),
    "periods": phrase("Periods"),
    "first_last": phrase("First and last trains"),
    "parameters": phrase("Parameters"),
    "demand": phrase("Demand"),
    "service": phrase("Service plan"),
    "timetable": phrase("Timetable"),
    "scenario": phrase("A whole scenario"),
    "gtfs": phrase("GTFS feed"),
}
_FEWEST_TIMES = 4  # In a timetable: two trains at two stations.


def is_feed(path: Path) -> bool:
    return (path / "routes.txt").is_file() or path.suffix.lower() == ".zip"


def kind_of(book: Book, sheets: tuple[str, ...], monitor: ReadMonitor) -> Kind:
    """What the chosen sheets hold, or else the first that looks like anything."""
    if not sheets and is_scenario(book):
        return "scenario"
    for name in sheets or book.names[:MOST_SHEETS_TRIED]:
        if kind := _kind_on(book.sheet(name, monitor)):
            return kind
    return next((kind for kind in KINDS if named(kind, [book.path.stem])), "timetable")


def what_it_seems(book: Book, reading: Reading, wanted: str) -> list[str]:
    """What to add to the refusal of a sheet that does not hold the `wanted` kind of table."""
    sheet = book.opened.get(next(iter(reading.found.sheets), ""))
    kind = _kind_on(sheet, guess=False) if sheet else None
    if kind is None or kind == wanted:
        return []
    return [tr("The table seems to hold something else: {kind}.", kind=tr(KINDS[kind]))]


def _kind_on(sheet: Sheet, *, guess: bool = True) -> Kind | None:
    """What the sheet holds. Unless it may `guess`, bare numbers or names alone are nothing."""
    line = find_header(sheet, station_columns.ROLES, Choices())
    has_trips = find_header(sheet, stops.ROLES, Choices()).has("trip")
    return _by_titles(sheet, line, has_trips) or _by_cells(sheet, line, has_trips, guess)


def _by_titles(sheet: Sheet, line: Header, has_trips: bool) -> Kind | None:
    """`line` is the sheet's header as that of a table of stations."""
    choices, reading = Choices(), Reading()
    if table_of_headways(sheet) == "service":
        return "service"
    if looks_like_sections(sheet):
        return "sections"
    if find_header(sheet, period_columns.ROLES, choices).has("start", "max_headway_s"):
        return "periods"
    if find_header(sheet, parameters.ROLES, choices).has("name", "value"):
        return "parameters"
    promises = find_header(sheet, first_last.ROLES, choices)
    timed = promises.has("first") or promises.has("last")
    by_direction = first_last.directions_in(sheet, promises) and len(line.columns) < 3
    if by_direction or (timed and promises.has("station", "towards")):
        return "first_last"
    if not has_trips and (
        demand_header(sheet, reading).has("origin", "destination")
        or layout_of(sheet, reading, guess=False) in (JOURNEYS, TAPS, COUNTS)
    ):
        return "demand"
    if line.has("station") and len(line.columns) > 2 and not has_trains(sheet, line, least=2):
        return "stations"
    return None


def _by_cells(sheet: Sheet, line: Header, has_trips: bool, guess: bool) -> Kind | None:
    rows = [row for _, row in sheet.top(ROWS_SEARCHED)]
    cells = [cell for row in rows for cell in row[:ROWS_SEARCHED]]
    clocks = sum(clock_time(cell) is not None for cell in cells)
    numbers = sum(bare_number(cell) is not None for cell in cells)
    if numbers > clocks and find_blocks(sheet, StationNames(Reading())):
        return "demand"
    clocks_by_row = (sum(clock_time(cell) is not None for cell in row) for row in rows)
    if clocks >= _FEWEST_TIMES and (guess or has_trips or max(clocks_by_row) > 1):
        return "timetable"
    if not guess:
        return None
    if line.has("station") and (len(line.columns) > 1 or numbers <= len(sheet.rows)):
        return "stations"
    return "timetable" if numbers >= 2 * _FEWEST_TIMES else None
