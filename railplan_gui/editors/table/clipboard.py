"""Blocks of cells on the clipboard, in the forms that spreadsheets exchange."""

import csv
import html
import io
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QLocale, QMimeData
from PySide6.QtGui import QGuiApplication

from engine.errors import InputError
from engine.formats.formula_guard import guarded, unguarded
from engine.text import tr

Block = list[list[str]]

_MOST_CHARACTERS, _MOST_CELLS = 5_000_000, 250_000

# The cells exactly as the tables write them, whatever the system's decimal mark.
_OWN_FORMAT = "application/x-railplan-cells"
# Excel reads the first and LibreOffice the second as "this cell is text".
_AS_TEXT = """ style='mso-number-format:"\\@"' sdnum="1033;0;@\""""


class Copied(NamedTuple):
    text: str
    is_text: bool = True


class Pasted(NamedTuple):
    block: Block
    own: bool


def copied_number(number: float) -> Copied:
    """With no thousands separator, which elsewhere is the decimal mark. Adding 0 turns −0 to 0."""
    return Copied(f"{number + 0.0:.12g}", is_text=False)


def copy_block(rows: Sequence[Sequence[Copied]]) -> None:
    """A station called =1+1 or 007 reaches a spreadsheet as that text."""
    point = QLocale.system().decimalPoint()

    def plain(cell: Copied) -> str:
        if not cell.is_text:
            return cell.text.replace(".", point)
        return guarded(cell.text)

    def marked_up(cell: Copied) -> str:
        if cell.is_text:
            return f"<td{_AS_TEXT}>{html.escape(cell.text)}</td>"
        return f"<td>{html.escape(plain(cell))}</td>"

    table = "".join(f"<tr>{''.join(map(marked_up, row))}</tr>" for row in rows)
    data = QMimeData()
    data.setText(_tabbed(map(plain, row) for row in rows))
    data.setHtml(f'<meta charset="utf-8"><table>{table}</table>')
    data.setData(_OWN_FORMAT, _tabbed((cell.text for cell in row) for row in rows).encode())
    QGuiApplication.clipboard().setMimeData(data)


def pasted_block() -> Pasted:
    """Short rows are filled out, so that the block is a rectangle."""
    data = QGuiApplication.clipboard().mimeData()
    own = bool(data and data.hasFormat(_OWN_FORMAT))
    if own:
        text = bytes(data.data(_OWN_FORMAT).data()).decode(errors="replace")
    else:
        text = data.text() if data else ""
    _limit(len(text), _MOST_CHARACTERS)
    rows = _untabbed(text)
    if not own:
        rows = [[unguarded(cell) for cell in row] for row in rows]
    width = max([1, *map(len, rows)])
    _limit(width * len(rows), _MOST_CELLS)
    return Pasted([row + [""] * (width - len(row)) for row in rows], own)


def _limit(count: int, most: int) -> None:
    if count > most:
        raise InputError(tr("That is too much to paste. Import the file instead."))


def _tabbed(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    return text.getvalue()


def _untabbed(text: str) -> Block:
    try:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:  # Excel does not quote a cell just because it holds a quotation mark.
        return [line.split("\t") for line in text.splitlines()]
