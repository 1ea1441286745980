"""What a planner would not notice on a sheet: hidden and merged cells, and times in UTC."""

import re
from collections.abc import Collection

from engine.formats.tables.columns.headers import ROWS_SEARCHED
from engine.formats.tables.reading import Reading, listed
from engine.formats.tables.sheet import Sheet, column_name, range_name
from engine.model.clock import format_clock
from engine.text import tr

_UTC = re.compile(r"\d:\d\d(\.\d+)? ?(z|\+00(:?00)?)$|(?<![a-z])(utc|gmt)(?![a-z]| ?[-+]\d)", re.I)


def note_hidden_and_merged(sheet: Sheet, reading: Reading, *, may_be_hidden: bool) -> None:
    """A sheet `may_be_hidden` without remark if Railplan hid it, to keep it off paper."""
    _note_hidden(sheet, reading, may_be_hidden)
    _note_utc(sheet, reading)
    if merged := sheet.appearance.merged:
        text = tr(
            "Every cell of these merged ranges is read with the range's value: {ranges}.",
            ranges=listed(range_name(*ends) for ends in sorted(merged)),
        )
        reading.note(_on(sheet, text))


def refuse_merged_counts(
    sheet: Sheet, rows: Collection[int], columns: Collection[int], reading: Reading
) -> None:
    """Refuse a merged count, which could be each cell's or their sum. A merged name is clear."""
    counted = set(rows) if sheet.appearance.merged else set()
    for (top, left), (bottom, right) in sheet.appearance.merged:
        down = len(counted.intersection(range(top, bottom + 1)))
        across = sum(left <= column <= right for column in columns)
        if down * across > 1 and sheet.cell(top, left) not in (0, "-", "–"):
            message = tr(
                "The count is merged over {range}, so it could be that of each cell or of all "
                "together. Unmerge them, and give each its own count.",
                range=range_name((top, left), (bottom, right)),
            )
            reading.refuse(sheet.problem(message, top, left))


def _note_hidden(sheet: Sheet, reading: Reading, may_be_hidden: bool) -> None:
    looks, texts = sheet.appearance, []
    if looks.is_hidden and not may_be_hidden:
        texts.append(tr("The sheet “{name}” is hidden, but is read.", name=sheet.name))
    if looks.hidden_rows:
        rows = listed(row + 1 for row in looks.hidden_rows)
        texts.append(_on(sheet, tr("Hidden rows are read like the others: {rows}.", rows=rows)))
    if looks.hidden_columns:
        names = listed(map(column_name, looks.hidden_columns))
        text = tr("Hidden columns are read like the others: {columns}.", columns=names)
        texts.append(_on(sheet, text))
    for text in texts:
        reading.extend_doubt("hidden", text)


def _note_utc(sheet: Sheet, reading: Reading) -> None:
    if (offset := reading.choices.utc_offset_s) is not None:
        reading.find(utc_offset_s=offset)
        by = ("−" if offset < 0 else "+") + format_clock(abs(offset))
        reading.note(tr("The times are moved by {offset} to make them local.", offset=by))
        return
    for row, cells in sheet.top(ROWS_SEARCHED):
        for column, cell in enumerate(cells):
            if isinstance(cell, str) and _UTC.search(cell.strip()):
                doubt_utc(sheet.reference((row, column)), reading)
                return


def doubt_utc(cell: str, reading: Reading) -> None:
    reading.find(utc_offset_s=0)
    text = tr("The times are in UTC (see cell {cell}), and are read as local times.", cell=cell)
    reading.doubt("utc", text)


def _on(sheet: Sheet, text: str) -> str:
    return tr("Sheet “{name}”: {note}", name=sheet.name, note=text)
