"""Which of a workbook's sheets to read."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from engine.formats.edition_sheet import is_exported
from engine.formats.imports.checks.hidden import note_hidden_and_merged
from engine.formats.tables.columns.named import with_named_columns
from engine.formats.tables.files.book import Book
from engine.formats.tables.files.encoding import ENCODINGS
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import NotRecognised, Reading
from engine.formats.tables.sheet import Sheet
from engine.formats.tables.words import key, words
from engine.text import tr

Table = TypeVar("Table")

TABLE_NAMES = {
    "stations": words("stations, station, station list, 车站, 车站表, 站点, 車站"),
    "sections": words("sections, section, section list, 区间, 区间表, 區間"),
    "periods": words("periods, period, time periods, 时段, 时段表, 時段"),
    "first_last": words(
        "first_last, first and last, first and last trains, first last trains, 首末班车, 首末班, "
        "首末车, 首末班车时间, 首末班车时刻, 首末班车时刻表, 首末班车时间表, 首末班車"
    ),
    "demand": words("demand, od, od demand, 客流, 需求, 客流需求, od客流"),
    "parameters": words("parameters, parameter, params, 参数, 参数表, 參數"),
    "service": words(
        "service, service plan, service pattern, 开行方案, 列车开行方案, 行车计划, 运行计划, "
        "运营计划, 交路计划, 開行方案"
    ),
    "timetable": words("timetable, 时刻表, 時刻表"),
    "up": words("up, 上行"),
    "down": words("down, 下行"),
    "profile": words("profile, day profile, 分时比例, 时段比例, 分时系数"),
}

MOST_SHEETS_TRIED = 12


def named(table: str, names: Sequence[str]) -> list[str]:
    """Those of the names, of sheets or files, that stand for this table."""
    return [name for name in names if key(name) in TABLE_NAMES.get(table, ())]


def open_sheet(book: Book, name: str, reading: Reading, monitor: ReadMonitor) -> Sheet:
    sheet = book.sheet(name, monitor)
    if sheet.encoding and not sheet.encoding.startswith("utf") and not book.encoding:
        encoding = tr(ENCODINGS[sheet.encoding])
        reading.note(tr("{file} is read as {encoding}.", file=sheet.file, encoding=encoding))
    reading.file = sheet.file
    reading.find(encoding=sheet.encoding)
    note_hidden_and_merged(sheet, reading, may_be_hidden=is_exported(book))
    return sheet


def read_one_sheet(
    book: Book,
    table: str,
    read: Callable[[Sheet, Reading], Table],
    reading: Reading,
    monitor: ReadMonitor,
) -> Table:
    """Read a table that is never spread over several sheets."""

    def from_first(sheets: Sequence[Sheet]) -> Table:
        reading.find(sheets=(sheets[0].name,))
        return read(sheets[0], reading)

    return read_sheets(book, named(table, book.names)[:1], from_first, reading, monitor)


def read_sheets(
    book: Book,
    usual: Sequence[str],
    read: Callable[[Sequence[Sheet]], Table],
    reading: Reading,
    monitor: ReadMonitor,
) -> Table:
    """Read the sheets that the user chose, else the `usual` ones, else the first that will do."""
    chosen = tuple(dict.fromkeys(map(book.resolve, reading.choices.sheets))) or tuple(usual)
    attempts = [chosen] if chosen else [(name,) for name in book.names[:MOST_SHEETS_TRIED]]
    refusals, asked = [], reading.choices
    for names in attempts:
        reading.find(sheets=names)
        notes, doubts = list(reading.notes), dict(reading.doubts)
        share = 0.8 / len(names)
        sheets = [
            open_sheet(book, name, reading, monitor.part(k * share, (k + 1) * share))
            for k, name in enumerate(names)
        ]
        try:
            reading.choices = with_named_columns(asked, sheets)
            table = read(sheets)
        except NotRecognised as refusal:
            refusals.append((refusal, reading.found))
            reading.notes, reading.doubts, reading.choices = notes, doubts, asked
        else:
            monitor.report(1)
            return table
    first, reading.found = refusals[0]
    raise first
