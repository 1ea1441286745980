"""A workbook being written: its house style, and cells that hold exactly what they are given."""

import io
import math
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from engine.formats.atomic import replacing
from engine.formats.formula_guard import guarded, unguarded
from engine.formats.printed.imprint import Imprint
from engine.formats.workbook import margins
from engine.formats.workbook.long_table import LongTable

SECONDS_A_DAY = 86_400
MOST_ROWS = 1_048_576
PORTRAIT_POINTS, LANDSCAPE_POINTS = 710, 465  # The height of A4 within the margins.
GREY = "#59636E"

_FONT_SIZE = 10
_LINE_SPACING = 1.3
_FULL_SIZE = {"scale_with_doc": False}  # A header does not shrink with its sheet.
_OPTIONS = {"in_memory": True, "default_format_properties": {"font_size": _FONT_SIZE}}
_A4 = 9
_WIDEST_COLUMN = 60
_WIDEST_PORTRAIT = 120


@dataclass(frozen=True)
class Style:
    """The fields are XlsxWriter's format properties; a false value is left out."""

    num_format: str = ""
    align: str = ""
    valign: str = "vcenter"
    bold: bool = False
    italic: bool = False
    font_size: int = 0
    font_color: str = ""
    bg_color: str = ""
    text_wrap: bool = False
    shrink: bool = False
    rotation: int = 0
    indent: int = 0
    bottom: int = 0
    bottom_color: str = "#A6B1BD"


# Format @ keeps a name such as =1+1 text even after its cell is edited.
TEXT = Style(num_format="@", align="left")
CENTRED = replace(TEXT, align="center")
WRAPPED = Style(align="left", text_wrap=True)
NOTE = Style(align="left", font_color=GREY)
NUMBER = Style(align="right")
COUNT = replace(NUMBER, num_format="#,##0")
TIME = Style(num_format="[h]:mm:ss", align="center")
HEADER = replace(CENTRED, bold=True, bg_color="#DFE6EE", bottom=1, text_wrap=True)
SIDE_HEADER = replace(HEADER, align="left")
TITLE = Style(bold=True, font_size=16, font_color="#1F3A5F")


def as_empty_run(style: Style) -> Style:
    """Italic on a tint, which tells an empty run apart in black and white too."""
    return replace(style, italic=True, bg_color="#EFEADF")


@dataclass(frozen=True)
class Column:
    title: str
    style: Style
    width: float = 11


class _Exact(float):
    """XlsxWriter would round to 16 digits, and some numbers need 17 to come back the same."""

    def __format__(self, _spec: str) -> str:
        return repr(float(self)).removesuffix(".0")


class Workbook:
    """With an `imprint`, every printed page has it under its heading."""

    def __init__(self, workbook: Any, imprint: Imprint | None) -> None:
        self._workbook, self._imprint = workbook, imprint
        self.sheets: list[Worksheet] = []
        self._formats: dict[Style, Any] = {}
        self.long_tables: dict[str, LongTable] = {}  # By their sheet's place in the zip file.

    def add_sheet(
        self, name: str, heading: str, *, landscape: bool = False, key: Sequence[str] = ()
    ) -> "Worksheet":
        """A4, one page wide, with `heading`, `key` and the page number on each printed page."""
        page = self._workbook.add_worksheet(name)
        page.set_paper(_A4)
        if landscape:
            page.set_landscape()
        page.set_margins(left=0.5, right=0.5, top=1 if self._imprint else 0.75, bottom=0.7)
        page.fit_to_pages(1, 0)
        page.set_header(margins.header(heading, self._imprint), _FULL_SIZE)
        page.set_footer(margins.footer(key), _FULL_SIZE)
        page.ignore_errors({"number_stored_as_text": f"A1:XFD{MOST_ROWS}"})
        self.sheets.append(Worksheet(self, page))
        return self.sheets[-1]

    def add_list(
        self, name: str, columns: Sequence[Column], rows: Iterable[Iterable[object]]
    ) -> "Worksheet":
        """A report's sheet: one table with filters."""
        wide = sum(column.width for column in columns) > _WIDEST_PORTRAIT
        sheet = self.add_sheet(name, name, landscape=wide)
        sheet.add_table(columns, rows)
        sheet.page.autofilter(0, 0, sheet.rows - 1, len(columns) - 1)
        return sheet

    def add_chart(self, kind: str) -> Any:
        return self._workbook.add_chart({"type": kind})

    def format(self, style: Style) -> Any:
        if (known := self._formats.get(style)) is None:
            properties = {name: value for name, value in vars(style).items() if value}
            known = self._formats[style] = self._workbook.add_format(properties)
        return known


class Worksheet:
    """Rows are written from the top down, and `rows` counts them. `page` is XlsxWriter's sheet."""

    def __init__(self, book: Workbook, page: Any) -> None:
        self._book, self.page = book, page
        self.rows = 0
        self._widths: Sequence[float] = ()
        self._heights: dict[int, float] = {}  # In points, by row.

    def keep_off_paper(self) -> None:
        """Hiding is the one way to make both Excel and LibreOffice leave a sheet out of a print.

        The sheet must have no print area, or LibreOffice prints it all the same.
        """
        self.page.hide()

    def set_widths(self, widths: Sequence[float]) -> None:
        self._widths = widths
        for k, width in enumerate(widths):
            self.page.set_column(k, k, width)

    def points_from(self, top: int) -> float:
        """The height of the rows from this one on, of those that were given a height."""
        return sum(self._heights.get(row, 0) for row in range(top, self.rows))

    def add_paragraph(self, text: str, style: Style, *, least_points: float = 0) -> None:
        """Across all columns. Spreadsheets fit no row to merged cells, so its height is set."""
        style, last = replace(style, text_wrap=True), len(self._widths) - 1
        points = _points_for(text, style, sum(self._widths))
        self.page.merge_range(self.rows, 0, self.rows, last, "", self._book.format(style))
        self.add_row([text], [style], points=max(points, least_points))

    def add_row(
        self, values: Iterable[object], styles: Iterable[Style], *, points: float = 0
    ) -> None:
        """`points` is its height, which is otherwise left to the spreadsheet."""
        if points:
            self._heights[self.rows] = points
            self.page.set_row(self.rows, points)
        self._add_row(values, [self._book.format(style) for style in styles])

    def add_wrapped_row(self, values: Sequence[object], styles: Sequence[Style]) -> None:
        """As high as its wrapped texts need, or LibreOffice would print them over the next row."""
        needed = (
            _points_for(value, style, width)
            for value, style, width in zip(values, styles, self._widths, strict=True)
            if style.text_wrap and isinstance(value, str)
        )
        self.add_row(values, styles, points=max(needed, default=0))

    def add_table(self, columns: Sequence[Column], rows: Iterable[Iterable[object]]) -> None:
        """A whole sheet of rows under a header that stays in sight, on screen and on paper."""
        formats = [self._book.format(column.style) for column in columns]
        self._widths = [column.width for column in columns]
        for k, column in enumerate(columns):
            self.page.set_column(k, k, column.width, formats[k])
        self.page.freeze_panes(1, 0)
        self.page.repeat_rows(0)
        headers = [replace(HEADER, align=c.style.align, indent=c.style.indent) for c in columns]
        self.add_row([column.title for column in columns], headers)
        wraps = any(column.style.text_wrap for column in columns)
        for values in rows:
            if wraps:
                self.add_wrapped_row(list(values), [column.style for column in columns])
            else:
                self._add_row(values, formats)

    def add_long_table(self, columns: Sequence[Column], table: LongTable) -> None:
        self.add_table(columns, table.specimens())
        self._book.long_tables[f"xl/worksheets/sheet{self.page.index + 1}.xml"] = table

    def _add_row(self, values: Iterable[Any], formats: Sequence[Any]) -> None:
        page, row = self.page, self.rows
        for k, (value, form) in enumerate(zip(values, formats, strict=True)):
            if value is None or value == "":
                page.write_blank(row, k, None, form)
            elif not isinstance(value, str):
                page.write_number(row, k, _Exact(value), form)
            else:
                # A text cell needs no guard, but reading would take this name's apostrophe for one.
                text = value if unguarded(value) == value else guarded(value)
                page.write_string(row, k, text, form)
        self.rows += 1


@contextmanager
def new_workbook(
    path: str | Path,
    progress: Callable[[float], None] | None = None,
    imprint: Imprint | None = None,
) -> Iterator[Workbook]:
    """`progress` follows the long tables, which are written when the block ends."""
    import xlsxwriter

    with replacing(path) as temporary:
        packed = io.BytesIO()
        with xlsxwriter.Workbook(packed, _OPTIONS) as workbook:
            book = Workbook(workbook, imprint)
            yield book
        with (
            ZipFile(packed) as source,
            ZipFile(temporary, "w", ZIP_DEFLATED, compresslevel=3) as target,
        ):
            for member in source.namelist():
                pieces: Iterable[str] = [xml := source.read(member).decode()]
                if table := book.long_tables.get(member):
                    pieces = table.sheet_xml(xml, progress or (lambda _: None))
                with target.open(member, "w") as file:
                    file.writelines(piece.encode() for piece in pieces)


def as_time(seconds: float) -> float:
    """Excel counts time in days."""
    return seconds / SECONDS_A_DAY


def width_of(texts: Iterable[str], least: float = 8) -> float:
    """The column width that shows the longest of `texts`."""
    return min(_WIDEST_COLUMN, max(least, max(map(_letters, set(texts)), default=0) + 2))


def _points_for(text: str, style: Style, width: float) -> float:
    """The height of the text when it is wrapped in a cell of this width."""
    size = style.font_size or _FONT_SIZE
    letter = size / _FONT_SIZE * (1.2 if style.bold else 1.05)
    lines = sum(math.ceil(_letters(line) * letter / width) or 1 for line in text.split("\n"))
    return _LINE_SPACING * size * lines + 3


def _letters(text: str) -> int:
    """Chinese characters count double."""
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)
