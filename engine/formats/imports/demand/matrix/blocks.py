"""Find the matrices on a sheet: the same stations along a row and down a column."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from engine.formats.imports.demand.matrix.axes import is_origin
from engine.formats.imports.names import StationNames, name_key
from engine.formats.tables.columns.headers import ROWS_SEARCHED
from engine.formats.tables.sheet import Cell, Sheet, is_blank, text_of
from engine.formats.tables.values.times import bare_number
from engine.formats.tables.words import is_total

_SHARED_NAMES = 0.6  # The least share of a matrix's stations that are on both its axes.
_NEARLY_ALL = 0.9
_CELLS_JUDGED = 20  # Each way.
_HEADER_DEPTH = 3  # Stations may have a number, a code and a name, each on its own row.


@dataclass(frozen=True)
class MatrixBlock:
    """One matrix on a sheet. Its stations stand in row `header` and column `side`.

    Its titles may reach from row `top` and column `left`.
    """

    header: int
    side: int
    rows: list[int]
    columns: list[int]
    top: int
    left: int

    def surroundings(self, sheet: Sheet) -> Iterator[tuple[int, int, Cell]]:
        """The cells above and beside it, nearest first."""
        above = range(self.rows[0] - 1, self.top - 1, -1)
        places = [
            *((self.rows[0], k) for k in range(self.left, self.side)),
            *((r, k) for r in above for k in range(self.left, self.columns[-1] + 1)),
            *((r, k) for r in self.rows[1:] for k in range(self.left, self.side)),
        ]
        for row, column in places:
            is_station = row == self.header and column >= self.columns[0]
            if not is_station and not is_blank(cell := sheet.cell(row, column)):
                yield row, column, cell


@lru_cache(maxsize=4096)
def _label(cell: Cell) -> str:
    return "" if is_blank(cell) or is_total(cell) else name_key(text_of(cell))


def find_blocks(
    sheet: Sheet, names: StationNames, header_row: int | None = None
) -> list[MatrixBlock]:
    """The matrices in reading order. They may be stacked, side by side, or under one header."""
    blocks: list[MatrixBlock] = []
    top, row = 0, max(0, header_row or 0)
    while row < min(len(sheet.rows), max(top, header_row or 0) + ROWS_SEARCHED):
        left = 0
        band: list[MatrixBlock] = []
        while block := _block_at(sheet, row, top, left, names):
            band += _sharing_header(sheet, block)
            left = block.columns[-1] + 1
        blocks += band
        if band:
            top = max(block.rows[-1] for block in band) + 1
        row = max(row + 1, top)
    return blocks


def _block_at(
    sheet: Sheet, row: int, top: int, left: int, names: StationNames
) -> MatrixBlock | None:
    """The leftmost block headed on this row, under the best of its rows of labels."""
    first = next(_candidates(sheet, row, top, range(left, len(sheet.rows[row])), left), None)
    if first is None:
        return None
    sides = range(max(left, first.side - _HEADER_DEPTH), first.columns[0])
    rivals = [b for r in range(row, first.rows[0]) for b in _candidates(sheet, r, top, sides, left)]

    def score(block: MatrixBlock) -> tuple[int, int, int]:
        cells = [sheet.cell(block.header, k) for k in block.columns]
        wordy = [cell for cell in cells if bare_number(cell) is None]
        return sum(map(names.is_known, cells)), len(wordy), sum(len(str(c)) for c in wordy)

    return max(rivals, key=score, default=first)


def _candidates(sheet: Sheet, row: int, top: int, sides: range, left: int) -> Iterator[MatrixBlock]:
    labels = [_label(cell) for cell in sheet.rows[row]]
    last_seen = {label: k for k, label in enumerate(labels) if label}
    below = range(row + 1, min(row + 1 + _HEADER_DEPTH, len(sheet.rows)))
    for side in sides if len(last_seen) > 1 else ():
        if not any(last_seen.get(_label(sheet.cell(r, side)), -1) > side for r in below):
            continue
        rows = _rows_from(sheet, row + 1, side, set(labels[side + 1 :]))
        down = {_label(sheet.cell(r, side)) for r in rows}
        columns = _columns(sheet, labels, side, rows, down)
        shared = sum(labels[k] in down for k in columns)
        if shared >= max(2, _SHARED_NAMES * min(len(rows), len(columns))) and _numeric(
            sheet, rows, columns
        ):
            yield MatrixBlock(row, side, rows, columns, top, left)


def _rows_from(sheet: Sheet, first: int, side: int, across: set[str]) -> list[int]:
    """Labelled rows, until a label repeats or something other than a station follows a gap."""
    rows: dict[str, int] = {}
    last = first - 1
    for row in range(first, len(sheet.rows)):
        cell = sheet.cell(row, side)
        label = _label(cell)
        if label in rows or row - last > _HEADER_DEPTH:
            break
        is_heading = label not in across and _is_heading(sheet, row, side, across)
        if rows and (is_heading or (label and label not in across and row > last + 1)):
            break
        if label and not is_heading:
            rows[label] = last = row
    return list(rows.values())


def _is_heading(sheet: Sheet, row: int, side: int, across: set[str]) -> bool:
    cell = sheet.cell(row, side)
    rest = [k for k in range(side + 1, len(sheet.rows[row])) if not is_blank(sheet.cell(row, k))]
    if is_total(cell) or not rest:
        return bool(_label(cell))
    repeats = sum(_label(sheet.cell(row, k)) in across for k in rest) > _NEARLY_ALL * len(rest)
    return repeats or is_origin(cell) is not None or not _numeric(sheet, [row], rest)


def _columns(
    sheet: Sheet, labels: list[str], side: int, rows: list[int], down: set[str]
) -> list[int]:
    columns: dict[str, int] = {}
    for k in range(side + 1, len(labels)):
        label = labels[k]
        after_gap = bool(label and columns and not labels[k - 1])
        stranger = label not in down and (
            after_gap or is_origin(label) is not None or not _numeric(sheet, rows, [k])
        )
        if label in columns or (stranger and columns):
            break
        if label and not stranger:
            columns[label] = k
    return list(columns.values())


def _numeric(sheet: Sheet, rows: list[int], columns: list[int]) -> bool:
    cells = (sheet.cell(r, k) for r in rows[:_CELLS_JUDGED] for k in columns[:_CELLS_JUDGED])
    texts = [text for cell in cells if (text := text_of(cell).strip("-–—"))]
    return sum(not text[0].isalpha() for text in texts) >= len(texts) / 2


def _sharing_header(sheet: Sheet, block: MatrixBlock) -> Iterator[MatrixBlock]:
    """The block, and those below it that repeat its stations without a header of their own."""
    across = {_label(sheet.cell(block.header, k)) for k in block.columns}
    first = block.columns[0]
    while True:
        yield block
        top = block.rows[-1] + 1
        start = top + (top < len(sheet.rows) and is_total(sheet.cell(top, block.side)))
        rows = _rows_from(sheet, start, block.side, across)
        if (
            len(rows) < max(2, len(block.rows) / 2)
            or _label(sheet.cell(rows[0], block.side)) not in across
        ):
            return
        if any(_label(sheet.cell(r, first)) in across for r in range(start, rows[0])):
            return
        block = MatrixBlock(block.header, block.side, rows, block.columns, top, block.left)
