"""Small synthetic table files for tests, and short ways to read them."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

from engine.formats.imports.demand.reader import read_demand
from engine.formats.imports.timetable.reader import read_timetable
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Choices, Reading
from engine.model.clock import format_clock
from engine.model.scenario import Scenario


def rows_of(text):
    """Comma-separated lines, without the indentation and outer line breaks of a test's string."""
    return list(csv.reader(line.strip() for line in text.strip().splitlines()))


def turned(text):
    rows = rows_of(text)
    width = max(map(len, rows))
    return list(zip(*(row + [""] * (width - len(row)) for row in rows), strict=True))


def write_csv(path, table, encoding="utf-8", separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(_rows(table))
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def write_xlsx(path, sheets, merged=()):
    """`sheets` maps names to tables; `merged` ranges are on the first."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in _rows(table):
            sheet.append([_typed(cell) for cell in row])
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(path)
    return path


def write_ods(path, rows):
    """A cell that starts with < is taken as its own XML."""

    def xml(cell):
        if isinstance(cell, float):
            return f'<table:table-cell office:value-type="float" office:value="{cell}"/>'
        if not cell or cell.startswith("<"):
            return cell or "<table:table-cell/>"
        text = f"<text:p>{escape(cell)}</text:p>"
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'

    body = "".join(
        f"<table:table-row>{''.join(xml(_typed(cell)) for cell in row)}</table:table-row>"
        for row in rows
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "manifest")
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {spaces}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Sheet1">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def _rows(table):
    return rows_of(table) if isinstance(table, str) else table


def _typed(cell):
    is_number = isinstance(cell, str) and cell.replace(".", "", 1).isdecimal()
    return float(cell) if is_number else None if cell == "" else cell


def demand_in(path, scenario=None, **choices):
    """Passengers by (start, end, origin, destination), and the reading."""
    reading = Reading(Choices(**choices), scenario or Scenario())
    totals = {}
    for start, end, origin, destination, count in read_demand(
        Book(path), reading, ReadMonitor()
    ).rows():
        pair = format_clock(start), format_clock(end), origin, destination
        totals[pair] = totals.get(pair, 0) + count
    return totals, reading


def trips_in(path, scenario=None, **choices):
    """Each trip as "West 06:00, Market 06:02/06:03, East 06:05" by name, and the reading."""
    reading = Reading(Choices(**choices), scenario or Scenario())
    timetable = read_timetable(Book(path), reading, ReadMonitor())
    return {trip.name: _spelt_out(trip) for trip in timetable}, reading


def _spelt_out(trip):
    times = zip(trip.stations, trip.arrivals, trip.departures, strict=True)
    return ", ".join(
        f"{station} {'/'.join(dict.fromkeys(map(format_clock, pair)))}" for station, *pair in times
    )


def faults(error):
    """An InputError's messages by cell."""
    return {problem.cell: problem.message for problem in error.value.problems}
