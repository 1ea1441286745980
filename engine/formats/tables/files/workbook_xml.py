"""What a workbook's XML says and calamine does not.

Calamine gives a formula with no stored value, and an error such as #DIV/0!, as an empty cell. It
also sets aside memory for the whole rectangle of a sheet, so that is measured before it does.
"""

import io
import posixpath
import re
from dataclasses import dataclass, field
from xml.etree import ElementTree
from zipfile import ZipFile

from engine.formats.tables.files.limits import MAX_ROWS
from engine.formats.tables.sheet import Fault, Position, cell_position
from engine.text import tr

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_DIMENSION = re.compile(rb"<(\w+:)?dimension\b[^>]*/>")


@dataclass
class Markup:
    """One sheet's size, and the cells that are not what their values suggest."""

    rows: int = 0
    columns: int = 0
    faults: dict[Position, Fault] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)


def error_value(shown: str) -> Fault:
    return Fault(shown, tr("The cell holds the spreadsheet error {error}.", error=shown))


def _uncalculated() -> Fault:
    reason = tr(
        "The formula has no stored value. Open the file in a spreadsheet program and save it again."
    )
    return Fault("=…", reason)


def xlsx_markup(archive: ZipFile, sheet: str) -> Markup:
    workbook = archive.read("xl/workbook.xml")
    xml = archive.read(_sheet_part(archive, workbook, sheet))
    root = re.search(rb"<(\w+:)?sheetData", xml)
    prefix = (root and root[1]) or b""
    markup = Markup()

    def position(offset: int) -> Position | None:
        """The position of the cell whose XML holds this offset."""
        start = xml.rfind(b"<%bc " % prefix, 0, offset)
        name = re.match(rb'[^>]*?\br="([A-Z]+\d+)"', xml[start : start + 200])
        return cell_position(name[1].decode()) if name else None

    last = position(max(0, xml.rfind(b"</%bc>" % prefix)))
    wide = set(re.findall(rb'<%bc r="([A-Z]{2,3})\d+"[^>/]*>' % prefix, xml))
    markup.rows = last[0] + 1 if last else 0
    markup.columns = max((cell_position(f"{c.decode()}1")[1] + 1 for c in wide), default=1)

    value = rb"\s*(?:<%bv\b[^>]*>([^<\s]*))?" % prefix
    formulas = list(re.finditer(rb"<%bf\b[^>]*?(?:/>|>[^<]*<[^>]*>)" % prefix + value, xml))
    # Programs that cannot calculate store 0 for every formula and ask Excel to do it on opening.
    unset = b'fullCalcOnLoad="1"' in workbook and all(m[1] in (b"0", None) for m in formulas)
    for match in formulas:
        cell = xml[xml.rfind(b"<", 0, match.start()) : match.start()]
        gives_text = b't="str"' in cell and match[1] is not None
        if (unset or not (match[1] or gives_text)) and (at := position(match.start())):
            markup.faults[at] = _uncalculated()
    for match in re.finditer(rb' t="e"', xml):
        shown = re.search(rb">(#[^<]*)<", xml[match.end() : match.end() + 2000])
        if at := position(match.end()):
            markup.faults[at] = error_value(shown[1].decode() if shown else "#N/A")
    _find_hidden(xml, markup)
    return markup


def _find_hidden(xml: bytes, markup: Markup) -> None:
    for match in re.finditer(rb' hidden="(?:1|true)"', xml):
        tag = xml[xml.rfind(b"<", 0, match.start()) : xml.find(b">", match.end())]
        numbers = {name: int(n) for name, n in re.findall(rb'\s(r|min|max)="(\d{1,9})"', tag)}
        if b"r" in numbers:
            markup.hidden_rows.append(numbers[b"r"] - 1)
        elif numbers.keys() == {b"min", b"max"}:
            markup.hidden_columns.append(range(numbers[b"min"] - 1, numbers[b"max"]))


def without_dimensions(archive: ZipFile) -> bytes:
    """The xlsx file without its sheets' statements of their size, which some programs get wrong."""
    mended = io.BytesIO()
    with ZipFile(mended, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            part = archive.read(name)
            copy.writestr(name, _DIMENSION.sub(b"", part, 1) if "worksheets/" in name else part)
    return mended.getvalue()


def _sheet_part(archive: ZipFile, workbook: bytes, sheet: str) -> str:
    entry = next(
        s
        for s in ElementTree.fromstring(workbook).iterfind(".//{*}sheet")
        if s.get("name") == sheet
    )
    link = next(value for name, value in entry.items() if name.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(each.attrib["Target"] for each in links if each.get("Id") == link)
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def ods_markup(archive: ZipFile) -> dict[str, Markup]:
    """The markup of every sheet, by its name."""
    sheets, markup, row, column = {}, Markup(), 0, 0
    with archive.open("content.xml") as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                _read_ods_row(element, range(row, row + repeats), markup)
                if _is_hidden(element) and markup.rows > row:
                    markup.hidden_rows += range(row, min(row + repeats, MAX_ROWS))
                row += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
                markup.hidden_columns += [range(column, column + repeats)] * _is_hidden(element)
                column += repeats
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")] = markup
                markup, row, column = Markup(), 0, 0
    return sheets


def _is_hidden(element: ElementTree.Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _read_ods_row(cells: ElementTree.Element, rows: range, markup: Markup) -> None:
    end = 0
    for cell in cells:
        column, end = end, end + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        has_value = f"{_OFFICE}value-type" in cell.attrib
        has_formula = f"{_TABLE}formula" in cell.attrib
        if not (has_value or has_formula):
            continue
        markup.rows, markup.columns = rows.stop, max(markup.columns, end)
        down = int(cell.get(f"{_TABLE}number-rows-spanned", 1)) - 1
        across = int(cell.get(f"{_TABLE}number-columns-spanned", 1)) - 1
        if down or across:
            markup.merged.append(((rows.start, column), (rows.start + down, column + across)))
        shown = "".join(cell.itertext()) if has_formula else ""
        failed = shown.startswith(("#", "Err:"))
        if has_formula and (failed or not (has_value or len(cell))):
            fault = error_value(shown) if failed else _uncalculated()
            markup.faults[rows.start, column] = fault
