"""Copying a table's cells out, pasting cells in, and filling cells from their neighbours."""

from collections.abc import Iterable, Sequence
from itertools import product

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QWidget

from engine.errors import InputError
from engine.text import tr
from railplan_gui.appearance.messages import ask
from railplan_gui.editors.table import notation
from railplan_gui.editors.table.clipboard import Copied, copied_number, copy_block, pasted_block
from railplan_gui.editors.table.model import Cell, Placed, TableModel
from railplan_gui.editors.table.navigation import ROW, replaced


def copy_cells(source: TableModel, cells: Sequence[Cell], *, headings: bool) -> None:
    chosen = set(cells)
    rows, columns = (sorted(set(axis)) for axis in zip(*cells, strict=True))
    block = [
        [_copied(source, (row, c)) if (row, c) in chosen else Copied("") for c in columns]
        for row in rows
    ]
    if headings:
        block.insert(0, [Copied(source.copied_title(column)) for column in columns])
    if headings and source.corner_title():
        names = [source.corner_title(), *(source.row_heading(row).title for row in rows)]
        block = [[Copied(name), *line] for name, line in zip(names, block, strict=True)]
    copy_block(block)


def paste_cells(parent: QWidget, source: TableModel, selected: Sequence[Cell]) -> None:
    """At the selection's top left corner; a single value fills the whole selection."""
    block, own = pasted_block()
    if not block:
        raise InputError(tr("There is nothing to paste. Copy cells in a spreadsheet first."))
    corner = min(selected, default=(0, 0))
    # Empty rows clear the cells that they fall on, but are no reason for the table to grow.
    while len(block) > max(1, source.rowCount() - corner[ROW]) and not any(block[-1]):
        block.pop()
    if len(block) == len(block[0]) == 1 and selected:
        placed = Placed({cell: block[0][0] for cell in selected if source.editable(cell)})
    else:
        placed = source.place(block, corner)
    numbers = [t for c, t in placed.entries.items() if source.field(c).kind in notation.NUMERIC]
    mark = "." if own else _decimal_mark(parent, numbers)
    if mark is None:
        return
    reasons = source.enter(placed.entries, mark)
    notes = [
        tr("Cells pasted: {count:,}.", count=len(placed.entries) - len(reasons)),
        *placed.notes,
    ]
    if reasons:
        notes.append(
            tr("Cells refused: {count:,}. {reason}", count=len(reasons), reason=reasons[0])
        )
    source.document.announced.emit(" ".join([*notes, *source.notes]))


def fill_cells(source: TableModel, blocks: Iterable[tuple[range, range]], axis: int) -> None:
    """From each block's first row or column. A block with only one takes the one before it."""
    entries = {}
    for block in blocks:
        numbers = block[axis]
        origin = numbers[0] if len(numbers) > 1 else numbers[0] - 1
        for cell in product(*block) if origin >= 0 else ():
            sample = replaced(cell, axis, origin)
            if cell != sample and source.editable(cell) and source.editable(sample):
                entries[cell] = source.text(sample)
    source.enter_and_tell(entries, ".")


def _copied(source: TableModel, cell: Cell) -> Copied:
    if (figure := source.figure(cell)) is not None:
        return copied_number(figure)
    is_text = not source.editable(cell) or source.field(cell).kind in ("text", "choice")
    return Copied(source.text(cell), is_text)


def _decimal_mark(parent: QWidget, numbers: list[str]) -> str | None:
    """From the numbers themselves, or else from the user. None if the question is cancelled."""
    if mark := notation.decimal_mark(numbers):
        return mark
    doubtful = [text for text in dict.fromkeys(numbers) if notation.is_ambiguous(text)]
    # Where the system and the tables both write 1.234 for a decimal, that is beyond doubt.
    if QLocale.system().decimalPoint() == ".":
        doubtful = list(filter(notation.has_comma, doubtful))
    if not doubtful:
        return ""
    readings = notation.readings(doubtful[0])
    question = tr("Which number is “{text}”? The rest are read the same way.", text=doubtful[0])
    choice = ask(parent, question, [f"{number:.12g}" for number in readings.values()])
    return None if choice is None else list(readings)[choice]
