"""xlsx, xls and ods workbooks."""

import datetime
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from engine.errors import InputError, Problem
from engine.formats.tables.files.limits import MAX_UNPACKED_BYTES, MEGABYTE, check_extent
from engine.formats.tables.files.workbook_xml import (
    Markup,
    ods_markup,
    without_dimensions,
    xlsx_markup,
)
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.sheet import (
    ROWS_AT_ONCE,
    Appearance,
    Cell,
    Position,
    Row,
    Sheet,
    is_blank,
)
from engine.text import tr

_DAMAGE = (
    CalamineError,
    BadZipFile,
    ParseError,
    zlib.error,
    EOFError,
    KeyError,
    StopIteration,
    ValueError,
    OSError,
    RuntimeError,
    OverflowError,
)
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_ODS_TIME = re.compile(r"PT(\d{1,6})H(\d\d)M(\d\d(?:\.\d+)?)S")


class Spreadsheet:
    def __init__(self, data: bytes, file: str) -> None:
        self._file = file
        with self._readable():
            self._archive = ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
            if not self._archive and _ENCRYPTED in data:
                raise PasswordError
            self._parts = self._archive.namelist() if self._archive else []
            self._ods_markup = self._check_archive(self._archive) if self._archive else {}
            self._workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [s for s in self._workbook.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        # The user's "first sheet" is the first that they can see.
        sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
        self.names = tuple(sheet.name for sheet in sheets)
        self._hidden = {s.name for s in sheets if s.visible != SheetVisibleEnum.Visible}

    def sheet(self, name: str, monitor: ReadMonitor) -> Sheet:
        with self._readable():
            markup = self._ods_markup.get(name, Markup())
            if self._archive and "xl/workbook.xml" in self._parts:
                markup = xlsx_markup(self._archive, name)
                check_extent(self._file, name, markup.rows, markup.columns)
            monitor.report(0.2)
            source = self._source(name)
            rows = _rows(source, monitor.part(0.7, 1))
        if self._ods_markup:
            rows = [tuple(map(_with_long_time, row)) for row in rows]
        for (row, column), fault in markup.faults.items():
            _put(rows, row, column, fault)
        ranges = markup.merged or source.merged_cell_ranges or []
        merged = [(first, last) for first, last in ranges if _fill_merged(rows, first, last)]
        appearance = Appearance(name in self._hidden, *_hidden_values(rows, markup), merged)
        several = len(self.names) > 1
        return Sheet(self._file, name, rows, appearance=appearance, is_one_of_several=several)

    def _source(self, name: str) -> CalamineSheet:
        try:
            return self._workbook.get_sheet_by_name(name)
        except CalamineError:
            if not self._archive:
                raise
        mended = io.BytesIO(without_dimensions(self._archive))
        self._workbook = CalamineWorkbook.from_filelike(mended)
        return self._workbook.get_sheet_by_name(name)

    def _check_archive(self, archive: ZipFile) -> dict[str, Markup]:
        """Refuse what is too large. An ods file has all its sheets in one part, read here."""
        size = sum(entry.file_size for entry in archive.infolist())
        if size > MAX_UNPACKED_BYTES:
            message = tr(
                "The workbook unpacks to {size:,.0f} MB; the limit is {limit:,.0f} MB.",
                size=size / MEGABYTE,
                limit=MAX_UNPACKED_BYTES / MEGABYTE,
            )
            raise InputError(Problem(message, file=self._file))
        sheets = ods_markup(archive) if "content.xml" in self._parts else {}
        for name, markup in sheets.items():
            check_extent(self._file, name, markup.rows, markup.columns)
        return sheets

    @contextmanager
    def _readable(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except PasswordError:
            message = tr("The workbook has a password. Save a copy without one.")
            raise InputError(Problem(message, file=self._file)) from None
        except BaseException as error:
            # A panic in calamine's Rust has no class that could be imported.
            if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
                raise
            message = tr("The file is damaged, or is not an xlsx, xls or ods workbook.")
            raise InputError(Problem(message, file=self._file)) from None


def _rows(source: CalamineSheet, monitor: ReadMonitor) -> list[Row]:
    if source.start is None or source.end is None:
        return []
    # Calamine's rows start at the top of the sheet, but at its first column that is used.
    margin = ("",) * source.start[1]
    cells = source.iter_rows()
    rows: list[Row] = []
    while part := [margin + tuple(row) for row in islice(cells, ROWS_AT_ONCE)]:
        rows += part
        monitor.report(len(rows) / (source.end[0] + 1))
    return rows


def _hidden_values(rows: list[Row], markup: Markup) -> tuple[list[int], list[int]]:
    """The hidden rows and columns that are not empty."""
    width = max(map(len, rows), default=0) if markup.hidden_columns else 0
    columns = (k for k in range(width) if any(k in span for span in markup.hidden_columns))
    return (
        [k for k in markup.hidden_rows if 0 <= k < len(rows) and not all(map(is_blank, rows[k]))],
        [k for k in columns if any(k < len(row) and not is_blank(row[k]) for row in rows)],
    )


def _with_long_time(cell: Cell) -> Cell:
    """Calamine leaves an ods file's time as its stored text from 24:00 on."""
    if not (isinstance(cell, str) and (parts := _ODS_TIME.fullmatch(cell))):
        return cell
    return datetime.timedelta(hours=int(parts[1]), minutes=int(parts[2]), seconds=float(parts[3]))


def _put(rows: list[Row], row: int, column: int, cell: Cell) -> None:
    rows.extend(() for _ in range(row + 1 - len(rows)))
    cells = rows[row]
    rows[row] = (*cells[:column], *[""] * (column - len(cells)), cell, *cells[column + 1 :])


def _fill_merged(rows: list[Row], first: Position, last: Position) -> bool:
    """Give every cell of a merged range its value, and say whether that changed any.

    A title alone on its row stays one cell.
    """
    (top, left), (bottom, right) = first, last
    if top >= len(rows) or left >= len(rows[top]) or is_blank(rows[top][left]):
        return False
    if right > left and sum(not is_blank(cell) for cell in rows[top]) <= 1:
        return False
    for number, cells in enumerate(rows[top : bottom + 1], top):
        merged = [rows[top][left]] * len(cells[left : right + 1])
        rows[number] = (*cells[:left], *merged, *cells[right + 1 :])
    return True
